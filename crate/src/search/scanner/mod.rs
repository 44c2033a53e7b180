//! A scanner as lex makes them: named rules become one DFA, which cuts a text into tokens.

mod longest_match;
mod rules;
mod token_dfa;

pub use longest_match::NO_RULE;
pub use rules::Rule;
pub use token_dfa::Scanner;
#[cfg(test)]
pub use token_dfa::Warning;
