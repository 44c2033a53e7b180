//! Regular expressions, finite automata, grammars and text search, by the textbook's constructions.
//!
//! ```
//! use kleenoscope::{Automaton, FindOptions, Haystack, Minimization, RegexOptions};
//!
//! let nfa = Automaton::from_regex("(a|b)*abb", &RegexOptions::default())?;
//! assert_eq!(nfa.state_count(), 11);
//! assert_eq!(nfa.determinize()?.state_count(), 5);
//! let minimal = nfa.minimize(Minimization::Hopcroft)?;
//! assert_eq!(minimal.state_count(), 4);
//! assert!(minimal.accepts("aabb"));
//!
//! let text = "the ushers";
//! let matches = Haystack::new(text)?.find("h[a-z]+", &FindOptions::default())?;
//! assert_eq!(&text[matches[1].bytes()], "hers");
//! # Ok::<(), kleenoscope::Error>(())
//! ```
//!
//! # The map
//!
//! Each module uses only those above it.
//!
//! | Module | Holds |
//! |---|---|
//! | `span`, `error`, `limits`, `lists`, `trace` | What all others share |
//! | `paste` | Recognising formats; Markdown, LaTeX and look-alike signs into our own notation |
//! | `alphabet` | Sets of symbols, disjoint classes, assertions, Unicode |
//! | `regex` | The syntaxes, the syntax tree, and the simplifier |
//! | `automaton` | NFA and DFA, running a word, the shortest words |
//! | `construct` | One file for each construction, under its textbook name |
//! | `search` | Regexes, keywords, sed's `s` command and scanners, at work on a text |
//! | `interpret` | What a pasted pattern means: lecture notation, `+`, code, calls of grep and sed |
//! | `grammar` | Notations, Chomsky types, derivations, to and from automata |
//! | `layout` | Where states, arrows and labels go in a picture |
//! | `format` | Labels, DOT, files of every kind, generated code |
//! | `reason` | Comparing, deciding, counting, Nerode classes, pumping |
//! | `pipeline` | [`Automaton`]: a stage with its names, its source and its steps |
//! | `view` | What the page shows of all these: pictures and tables |
//! | `practice` | Constructions that the student does, and problems from a seed |
//! | `wasm` | The JavaScript API, behind the feature of that name |

// Steps, pictures and tables are reached through the JavaScript API alone.
#![cfg_attr(not(feature = "wasm"), allow(dead_code, unused_imports))]

mod alphabet;
mod automaton;
mod construct;
mod error;
mod format;
#[cfg(any(fuzzing, all(test, not(target_arch = "wasm32"))))]
pub mod fuzz;
mod grammar;
mod interpret;
mod layout;
mod limits;
mod lists;
mod paste;
mod pipeline;
mod practice;
mod reason;
mod regex;
mod search;
mod span;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;
mod trace;
mod view;
#[cfg(feature = "wasm")]
mod wasm;

pub use construct::minimize::Minimization;
pub use error::{Error, ErrorKind};
pub use format::decode::Encoding;
pub use grammar::{Grammar, GrammarOptions, Notation};
pub use interpret::{Interpretation, PatternOptions, Purpose, interpret};
pub use pipeline::{Automaton, NfaStyle, RegexMethod, RegexOptions, simplify};
pub use reason::compare::{Comparison, Relation};
pub use regex::Syntax;
pub use search::{FindOptions, Haystack, KeywordMatch, KeywordOptions, SubstituteOptions, Token};
pub use span::Span;
