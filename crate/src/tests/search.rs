//! Searching, on the DFA and on the NFA. JavaScript's rules are held against the browser's RegExp
//! in `tests/wasm.rs`.

use super::oracle::{Expr, all_expressions, expressions, words};
use super::seeded;
use crate::regex::Reading;
use crate::search::Replay;
use crate::search::regex::{Extent, Matcher};
use crate::{FindOptions, Haystack, Span, Syntax};
use proptest::prelude::*;

fn searches(pattern: &str, syntax: Syntax, text: &str) -> [Replay<Matcher>; 2] {
    let regex = Reading::new(pattern, Some(syntax), syntax, &FindOptions::default().settings())
        .regex
        .unwrap();
    let haystack = Haystack::new(text).unwrap();
    [Matcher::new(&regex, Extent::Any), Matcher::with_nfa(&regex, Extent::Any)]
        .map(|matcher| Replay::new(matcher.unwrap(), &haystack.text, &mut drop).unwrap())
}

fn offsets(spans: &[Span]) -> Vec<(usize, usize)> {
    spans.iter().map(|span| (span.utf16().start, span.utf16().end)).collect()
}

fn find(pattern: &str, syntax: Syntax, text: &str) -> Vec<(usize, usize)> {
    let [on_dfa, on_nfa] = searches(pattern, syntax, text);
    assert_eq!(&on_dfa.findings.hits, &on_nfa.findings.hits, "{pattern} in {text:?}");
    offsets(&Vec::from_iter(
        on_dfa.findings.hits.iter().map(|hit| hit.bytes()).map(on_dfa.findings.text.spans()),
    ))
}

/// The text has no character beyond the basic plane, so characters are UTF-16 units.
fn naive(expr: &Expr, text: &str) -> Vec<(usize, usize)> {
    let mut found = Vec::new();
    let mut offset = 0;
    for line in text.split_terminator('\n') {
        let line: Vec<char> = line.chars().collect();
        found.extend(
            expr.leftmost_longest(&line)
                .into_iter()
                .map(|(start, end)| (offset + start, offset + end)),
        );
        offset += line.len() + 1;
    }
    found
}

#[test]
fn every_small_pattern_finds_the_leftmost_longest_matches() {
    let text = words("ab", 5).join("\n");
    for expr in all_expressions(&[Expr::Symbol('a'), Expr::Symbol('b'), Expr::Empty], 6) {
        let pattern = expr.write(Syntax::Ere);
        assert_eq!(find(&pattern, Syntax::Ere, &text), naive(&expr, &text), "{pattern}");
    }
}

proptest! {
    #![proptest_config(seeded(3000))]

    #[test]
    fn random_patterns_find_the_leftmost_longest_matches(
        expr in expressions(&["^", "$", r"\b", r"\B", r"\<", r"\>"]),
        text in "[aabbä \n]{0,30}",
    ) {
        let pattern = expr.write(Syntax::Ere);
        prop_assert_eq!(find(&pattern, Syntax::Ere, &text), naive(&expr, &text), "{}", pattern);
    }

    #[test]
    fn js_finds_the_same_on_the_dfa_as_on_the_nfa(expr in expressions(&["^", r"\b"]), text in "[aabb \n]{0,30}", lazy: bool) {
        let greedy = expr.write(Syntax::Js);
        let pattern = if lazy { greedy.replace('*', "*?").replace('}', "}?") } else { greedy };
        let [on_dfa, on_nfa] = searches(&pattern, Syntax::Js, &text);
        prop_assert_eq!(&on_dfa.findings.hits, &on_nfa.findings.hits, "{}", pattern);
    }
}

#[test]
fn worked_examples() {
    assert_eq!(find("a|ab|abc", Syntax::Ere, "abcd"), [(0, 3)]);
    assert_eq!(find("a|ab|abc", Syntax::Js, "abcd"), [(0, 1)]);
    assert_eq!(find("BACH", Syntax::Ere, "PETER BAUER HOERT BACH UND SINGT"), [(18, 22)]);
    // s/a*/x/g turns baaac into xbxcx.
    assert_eq!(find("a*", Syntax::Bre, "baaac"), [(0, 0), (1, 4), (5, 5)]);
    let ignoring_case = FindOptions { ignore_case: true, ..Default::default() };
    assert_eq!(
        offsets(&Haystack::new("LİKE THIS").unwrap().find("this", &ignoring_case).unwrap()),
        [(5, 9)]
    );
}

#[test]
fn lines_end_at_lf_crlf_and_cr() {
    assert_eq!(find("a$", Syntax::Ere, "a\r\na\ra\n"), [(0, 1), (3, 4), (5, 6)]);
    assert_eq!(find("^$", Syntax::Ere, "a\r\n\r\n\nb\n"), [(3, 3), (5, 5)]);
    assert_eq!(find("^$", Syntax::Ere, ""), []);
    assert_eq!(find("a[^x]b", Syntax::Ere, "a\nb"), []);
    assert_eq!(find("a[^x]b", Syntax::Js, "a\nb"), [(0, 3)]);
}

#[test]
fn offsets_are_given_in_bytes_and_in_utf16() {
    let text = "😀 süß";
    let found = Haystack::new(text).unwrap().find(r"\w+", &FindOptions::default()).unwrap();
    assert_eq!((&text[found[0].bytes()], found[0].utf16()), ("süß", 3..6));
}

#[test]
fn a_pattern_with_a_huge_dfa_is_searched_on_its_nfa() {
    let text = format!("ba{}c", "b".repeat(31));
    let [search, _] = searches("(a|b)*a(a|b){30}", Syntax::Ere, &text);
    assert!(!search.scan.is_minimal_dfa);
    assert_eq!(
        Vec::from_iter(search.findings.hits.iter().map(|hit| (hit.start, hit.end))),
        [(0, 32)]
    );
}

#[test]
fn each_character_is_read_once_even_where_restarting_is_quadratic() {
    let text = "a".repeat(300_000);
    for syntax in [Syntax::Ere, Syntax::Js] {
        for search in searches("a*b|a", syntax, &text) {
            assert_eq!((search.findings.hits.len(), search.step_count), (300_000, 300_001));
        }
    }
}

#[test]
fn replaying_from_anywhere_gives_the_steps_of_one_run() {
    let text = "ab😀ba\nxy z--".repeat(1_000);
    let [search, _] = searches("a[^a]*a|b", Syntax::Js, &text);
    let whole = search.steps(0, usize::MAX);
    assert_eq!(whole.len(), 12_001);
    for from in [0, 1, 4_095, 4_096, 4_097, 8_192, 11_999] {
        assert_eq!(format!("{:?}", search.steps(from, 2)), format!("{:?}", &whole[from..from + 2]));
    }
    for (step, (byte, _)) in (1..)
        .zip(text.char_indices())
        .skip(1)
        .filter(|(step, _)| step % 13 == 0 || (4_090..4_100).contains(step))
    {
        assert_eq!(search.steps_before(byte), step);
    }
}
