//! What each syntax reads, what it refuses, and which one "auto" picks.

use super::parse;
use crate::alphabet::SymbolSet;
use crate::error::Problem;
use crate::regex::{Doubt, Settings, parse_sigma};
use crate::view::Pattern;
use crate::{Automaton, ErrorKind, RegexOptions, Syntax, Syntax::*};

#[test]
fn notations_mean_what_the_manual_says() {
    let cases: &[(Syntax, &str, &[&str], &[&str])] = &[
        (Textbook, "(0 ∪ 1)*·0", &["0", "110"], &["1", "0 "]),
        (Textbook, "ε ϵ λ () a", &["a"], &["", "ε"]),
        (Textbook, "∅|ø|a⁺", &["aa"], &["", "ø"]),
        (Textbook, r"\ε\ \.", &["ε ."], &["ε a"]),
        (Textbook, "a{2, 3}b²", &["aabb", "aaabb"], &["abb", "aab"]),
        (Textbook, "Σ*abΣ*", &["baba"], &["cab", "ba"]),
        (Textbook, "a$b#", &["a$b#"], &["ab"]),
        (Textbook, "", &[""], &["a"]),
        (Algebraic, "(a+b)^+ + c⁺", &["ab", "cc"], &["", "ac"]),
        (Ere, "a{,2}b{", &["b{", "aab{"], &["aaab{"]),
        (Ere, "a)|", &["a)", ""], &["a"]),
        (Ere, r"[]a][^]b][a-][\]", &[r"]c-\"], &[r"]]-\"]),
        (Ere, r"[[:upper:]][[:alpha:][:digit:]]\w\s[[.-.][=a=]]", &["Äß_ -", "A1é\ta"], &["äß_ -"]),
        (Ere, "[[:punct:]]+", &["$+<=>^`|~!„€"], &["a", " "]),
        (Ere, r"a\b.*", &["a b", "a"], &["aä"]),
        (Bre, r"\(a\|b\)\{2\}c\+d\?", &["abcc", "aacd"], &["acd"]),
        (Bre, "(a|b)+{2}?", &["(a|b)+{2}?"], &["aa"]),
        (Bre, r"*a\(*b\)a^$b", &["*a*ba^$b"], &["abab"]),
        (Bre, r"^*a$\|^b$", &["*a", "b"], &["a"]),
        (Js, r"^\d{3}-(?:\w+?)\p{L}$", &["123-a_ü"], &["123-ü"]),
        (Js, r"\@[\w-.]{a{,1}]", &["@-{a{,1}]"], &["@-{a"]),
        (Js, r"\u{1F600}\uD83D\uDE00.\x41\cJ\0", &["😀😀😀A\n\0"], &[]),
        (Js, r"(?<year>\p{Script=Greek})[^]\P{Lu}", &["α\na"], &["a\na", "α\nA"]),
        (Js, r"a\b.*", &["aä"], &["ab", "a\n"]),
    ];
    for &(syntax, pattern, accepted, rejected) in cases {
        let automaton = parse(pattern, syntax).unwrap_or_else(|error| panic!("{pattern}: {error}"));
        for word in accepted.iter().chain(rejected) {
            assert_eq!(automaton.accepts(word), accepted.contains(word), "{pattern} on {word:?}");
        }
    }
}

#[test]
fn errors_name_their_cause_and_point_at_it() {
    let cases: &[(Syntax, &str, Problem, usize, &str)] = &[
        (Textbook, "a(b(c)", Problem::UnclosedGroup, 1, "("),
        (Textbook, "😀)", Problem::UnopenedBracket, 2, ")"),
        (Textbook, "(a|)", Problem::MissingOperand, 2, "|"),
        (Textbook, "·a", Problem::MissingOperand, 0, "·"),
        (Algebraic, "a+", Problem::MissingOperand, 1, "+"),
        (Textbook, "a|*", Problem::NothingToRepeat, 2, "*"),
        (Textbook, "a·*b", Problem::NothingToRepeat, 2, "*"),
        (Textbook, "{a,b}*", Problem::BadRepeat, 0, "{a,b}"),
        (Textbook, "a{3,2}", Problem::ReversedRepeat, 1, "{3,2}"),
        (Textbook, "a[bc", Problem::UnclosedClass, 1, "[bc"),
        (Textbook, "[az-b]", Problem::ReversedRange, 2, "z-b"),
        (Textbook, "a^2", Problem::StrayCaret, 1, "^"),
        (Textbook, "a∩b", Problem::SetOperator, 1, "∩"),
        (Textbook, r"a\", Problem::TrailingBackslash, 1, r"\"),
        (Ere, r"a\d", Problem::UnknownEscape, 1, r"\d"),
        (Ere, "(?:a)", Problem::ForeignSyntax, 0, "(?"),
        (Ere, "[:digit:]", Problem::BareClass, 0, "[:digit:]"),
        (Ere, "[[:word:]]", Problem::UnknownClass, 1, "[:word:]"),
        (Ere, "[a-c-e]", Problem::BadRange, 1, "a-c-"),
        (Ere, "[[.ch.]]", Problem::CollatingElement, 1, "[.ch.]"),
        (Bre, r"\(a\)\1", Problem::BackReference, 5, r"\1"),
        (Bre, r"a\{1", Problem::BadRepeat, 1, r"\{"),
        (Js, r"\1(a)", Problem::BackReference, 0, r"\1"),
        (Js, r"(?<x>a)\k<x>", Problem::BackReference, 7, r"\k<x>"),
        (Js, "(?i)a", Problem::InlineFlags, 0, "(?i)"),
        (Js, "(?P<x>a)", Problem::BadGroup, 0, "(?P"),
        (Js, "a**", Problem::RepeatedRepeat, 2, "*"),
        (Js, r"\p{Letters}", Problem::UnknownProperty, 0, r"\p{Letters}"),
    ];
    for &(syntax, pattern, problem, start, excerpt) in cases {
        let error = parse(pattern, syntax).expect_err(pattern);
        let span = error.span().unwrap();
        assert_eq!(
            (error.problem, span.utf16().start, &pattern[span.bytes()]),
            (problem, start, excerpt),
            "{pattern}"
        );
    }
    assert_eq!(parse(r"(a)\1", Js).unwrap_err().kind(), ErrorKind::Unsupported);
    assert_eq!(parse("(", Js).unwrap_err().kind(), ErrorKind::Syntax);
}

#[test]
fn auto_keeps_the_usual_syntax_unless_only_another_fits() {
    // The pattern, the usual syntax, the syntax taken, and the other readings offered.
    let cases: &[(&str, Syntax, Syntax, &[Syntax])] = &[
        ("(a|b)*abb", Textbook, Textbook, &[]),
        ("(0 ∪ 1)*", Textbook, Textbook, &[]),
        ("a+|b+", Textbook, Textbook, &[]),
        ("(a+ba)*ba", Textbook, Textbook, &[Algebraic]),
        ("(a+b)^+", Textbook, Algebraic, &[Textbook]),
        ("new york", Textbook, Textbook, &[Ere]),
        ("^ab$", Textbook, Ere, &[]),
        ("[[:digit:]]", Textbook, Ere, &[]),
        (r"^\d+$", Textbook, Js, &[]),
        (r"\w+ing", Ere, Ere, &[]),
        (r"\(ab\)*", Ere, Ere, &[Bre]),
        ("<.+?>", Ere, Js, &[]),
        (r"[\w.]+@", Ere, Js, &[]),
        ("a(?=b)", Ere, Js, &[]),
        ("0* ∪ 1*", Ere, Textbook, &[]),
    ];
    for &(source, usual, taken, offered) in cases {
        let summary = Pattern::new(source, None, usual, &Settings::default()).summary;
        let offers: Vec<_> = summary.offers.iter().map(|offer| offer.syntax).collect();
        assert_eq!((summary.syntax, &offers[..]), (taken, offered), "{source}");
    }
}

#[test]
fn a_reading_that_no_syntax_mends_is_doubted() {
    let doubt = |source| Pattern::new(source, None, Textbook, &Settings::default()).summary.doubt;
    assert_eq!(doubt(r"/\d+/g"), Some(Doubt::Slashes));
    assert_eq!(doubt(r"[[:digit:]]+\.\d+"), Some(Doubt::PosixClass));
    assert_eq!(doubt("Σ*aΣ*"), Some(Doubt::ImpliedSigma));
    assert_eq!(["/usr/", "/(a|b)/c", "[[:digit:]]", "Σ*"].map(doubt), [None; 4]);
}

#[test]
fn the_grouping_shows_precedence() {
    let grouping = |source, syntax| {
        let summary = Pattern::new(source, Some(syntax), syntax, &Settings::default()).summary;
        summary.grouping.into_iter().map(|piece| piece.text).collect::<String>()
    };
    assert_eq!(grouping("ab|cd*", Textbook), "(a · b) | (c · d*)");
    assert_eq!(grouping("(a+ba)*", Textbook), "(a⁺ · b · a)*");
    assert_eq!(grouping("(a+ba)*", Algebraic), "(a ∪ (b · a))*");
    assert_eq!(grouping("Σ*a", Textbook), "Σ* · a");
    assert_eq!(grouping("a+?", Ere), "(a⁺)?");
}

#[test]
fn sigma_is_what_the_pattern_mentions_or_the_user_sets() {
    let sigma = |source, syntax| {
        Pattern::new(source, Some(syntax), syntax, &Settings::default()).summary.sigma
    };
    assert_eq!(sigma("b(a|[0-9])", Textbook).as_deref(), Some("0–9, a, b"));
    assert_eq!(
        [sigma("a.", Textbook), sigma("[^a]", Algebraic), sigma("a", Ere)],
        [None, None, None]
    );

    let over_abc = |pattern| {
        Automaton::from_regex(
            pattern,
            &RegexOptions { alphabet: Some("abc".into()), ..Default::default() },
        )
    };
    let automaton = over_abc("[^a].").unwrap();
    assert_eq!(
        ["ba", "cc", "ab", "dd"].map(|word| automaton.accepts(word)),
        [true, true, false, false]
    );
    let error = over_abc("a(d)").unwrap_err();
    assert_eq!((error.problem, error.span().unwrap().utf16()), (Problem::OutsideAlphabet, 2..3));

    for notation in ["abc", "a, b c", "{a,b,c}", " a-c"] {
        assert_eq!(parse_sigma(notation), SymbolSet::between('a', 'c'), "{notation}");
    }
    assert_eq!(parse_sigma(r"+-*\,\ "), SymbolSet::of("+-*, ".chars()));
}
