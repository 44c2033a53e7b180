//! What must hold for any input to each parser. `crate/fuzz` drives these with libFuzzer, and the
//! tests with seeded mutations.

use crate::format::design::{self, Content, Design, Notices};
use crate::format::export::{ExportFormat, export};
use crate::format::{code, railroad};
use crate::grammar::{analysis, bnf, print, regular, shortest, to_regex};
use crate::limits::Budget;
use crate::regex::Reading;
use crate::search::regex::{Extent, Matcher};
use crate::search::{Replay, scanner::Scanner};
use crate::*;

/// A parser's name, its check, and samples to start from with a line `----` between them.
pub type Target = (&'static str, fn(&str), &'static str);

/// One for each parser.
pub const TARGETS: [Target; 7] = [
    ("regex", regex, include_str!("../fuzz/seeds/regex.txt")),
    ("sed", sed, include_str!("../fuzz/seeds/sed.txt")),
    ("scanner", scanner, include_str!("../fuzz/seeds/scanner.txt")),
    ("table", automaton, include_str!("../fuzz/seeds/table.txt")),
    ("dot", dot, include_str!("../fuzz/seeds/dot.txt")),
    ("jflap", jflap, include_str!("../fuzz/seeds/jflap.txt")),
    ("grammar", grammar, include_str!("../fuzz/seeds/grammar.txt")),
];

const TEXT: &str = "abba 12, Süß😀\r\n\n(a+b)*c_x\rA";
/// Larger automata are built, but not compared.
const MOST_STATES: usize = 60;

/// An error must have words, and a place that the input has.
fn or_refused<T>(result: Result<T, Error>, input: &str) -> Option<T> {
    if let Err(error) = &result {
        assert!(!error.to_string().is_empty());
        if let Some(span) = error.span() {
            let (bytes, units) = (span.bytes(), |end: usize| input[..end].encode_utf16().count());
            assert_eq!(span.utf16(), units(bytes.start)..units(bytes.end), "{error}");
        }
    }
    result.ok()
}

fn small_dfa(automaton: &Automaton) -> Option<Automaton> {
    let small = Some(automaton).filter(|it| it.state_count() <= MOST_STATES)?;
    // Graphviz would pass a control character on to its SVG, which then is no XML.
    assert!(!small.to_dot().contains(|it: char| it.is_control() && it != '\n'));
    small.determinize_within(false, Budget::of_states(MOST_STATES)).ok()
}

#[track_caller]
fn assert_equivalent(dfa: &Automaton, again: Result<Automaton, Error>, written: &str) {
    let again = again.unwrap_or_else(|error| panic!("{error}\n{written}"));
    assert_eq!(dfa.compare(&again).unwrap().relation, Relation::Equal, "{written}");
}

fn regex(pattern: &str) {
    let haystack = Haystack::new(TEXT).unwrap();
    for syntax in [Syntax::Textbook, Syntax::Algebraic, Syntax::Ere, Syntax::Bre, Syntax::Js] {
        let options = RegexOptions { syntax: Some(syntax), ..Default::default() };
        let built = or_refused(Automaton::from_regex(pattern, &options), pattern);
        let Some(dfa) = built.as_ref().and_then(small_dfa) else { continue };
        // A shorter regex may name fewer symbols, and Σ would shrink with it.
        if let Some(simpler) = simplify(pattern, Some(syntax)).ok().filter(|it| !it.contains('Σ'))
        {
            assert_equivalent(&dfa, Automaton::from_regex(&simpler, &options), &simpler);
        }

        let options = FindOptions { syntax: Some(syntax), ..Default::default() };
        let reading = Reading::new(pattern, Some(syntax), syntax, &options.settings());
        let Ok(regex) = reading.regex else { continue };
        let plain =
            Replay::new(Matcher::new(&regex, Extent::Any).unwrap(), &haystack.text, &mut drop);
        let tuned = haystack.regex_findings(pattern, &options);
        assert_eq!(tuned.unwrap().hits, plain.unwrap().findings.hits);
        assert_xml(railroad::of_regex(&regex));
    }
}

fn assert_xml(svg: Result<String, Error>) {
    if let Ok(svg) = svg {
        roxmltree::Document::parse(&svg).unwrap();
    }
}

fn sed(command: &str) {
    for syntax in [None, Some(Syntax::Ere)] {
        let options = SubstituteOptions { syntax };
        or_refused(Haystack::new(TEXT).unwrap().substitute(command, &options), command);
    }
}

fn scanner(rules: &str) {
    let Some(scanner) = or_refused(Scanner::new(rules, false), rules) else { return };
    or_refused(code::scanner_in_c(&scanner), rules);
    let run = Replay::new(scanner, &Haystack::new(TEXT).unwrap().text, &mut drop).unwrap();
    assert!(run.findings.hits.windows(2).all(|pair| pair[0].end <= pair[1].start));
}

/// Whatever we write of an automaton, we read again as the same language.
fn automaton(text: &str) {
    let read = or_refused(design::read(text, false, &mut Notices::default()), text);
    let Some(Content::Automaton(design, _)) = read else { return };
    let build = |design: &Design| Automaton::from_design(design, Notices::default());
    let dfa = build(&design).ok().as_ref().and_then(small_dfa);
    for format in [ExportFormat::Tikz, ExportFormat::Latex] {
        or_refused(export(&design, format), text);
    }
    let Some(dfa) = dfa else { return };
    use ExportFormat::*;
    for format in [List, Table, Own, Jflap, Tuple, Csv, Markdown] {
        let Ok(written) = export(&design, format) else { continue };
        assert_equivalent(&dfa, Automaton::from_file(written.as_str()), &written);
    }
}

fn dot(text: &str) {
    if text.contains("graph") && text.contains('{') {
        automaton(text);
    }
}

fn jflap(text: &str) {
    if !design::jflap::is_xml(text) {
        return;
    }
    automaton(text);
    let _ = Grammar::from_file(text);
    let _ = design::read(text, true, &mut Notices::default());
}

fn grammar(text: &str) {
    let Some(grammar) = or_refused(Grammar::parse(text, &GrammarOptions::default()), text) else {
        return;
    };
    analysis::flaws(&grammar);
    assert_xml(railroad::of_grammar(&grammar));
    if !grammar.is_context_free() {
        return;
    }
    let _ = (to_regex::to_regex(&grammar), regular::to_automaton(&grammar));
    let (expanded, _) = bnf::expand(&grammar.written, usize::MAX);
    let rules = expanded.rules.iter().map(|rule| print::rule(&expanded.symbols, rule));
    let written = Vec::from_iter(rules).join("\n");
    let again = Grammar::parse(&written, &GrammarOptions { notation: Some(Notation::Bnf) })
        .unwrap_or_else(|error| panic!("{error}\n{written}"));
    for word in shortest::shortest_words(&grammar, 3).words {
        assert_ne!(grammar.accepts(&word), Some(false), "{word}");
        assert_ne!(again.accepts(&word), Some(false), "{word}\n{written}");
    }
}
