//! Larger, random patterns in every syntax.

use super::exhaustive::assert_stages_agree;
use super::oracle::{expressions, words};
use super::{all_stages, minimal, parse, seeded};
use crate::{Automaton, RegexOptions, Syntax};
use proptest::prelude::*;

fn over_ab_and_space(pattern: &str) -> Automaton {
    let options = RegexOptions {
        syntax: Some(Syntax::Textbook),
        alphabet: Some("ab ".into()),
        ..Default::default()
    };
    Automaton::from_regex(pattern, &options).unwrap()
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn lecture_syntaxes_agree_with_the_naive_matcher(expr in expressions(&[])) {
        for syntax in [Syntax::Textbook, Syntax::Algebraic] {
            assert_stages_agree(&expr, syntax, &words("ab ", 4));
        }
    }

    #[test]
    fn posix_syntaxes_agree_with_the_naive_matcher(expr in expressions(&["^", "$", r"\b", r"\B", r"\<", r"\>"])) {
        for syntax in [Syntax::Ere, Syntax::Bre] {
            assert_stages_agree(&expr, syntax, &words("aä ", 4));
        }
    }

    #[test]
    fn js_agrees_with_the_naive_matcher(expr in expressions(&["^", "$", r"\b", r"\B"])) {
        assert_stages_agree(&expr, Syntax::Js, &words("ab ", 4));
    }

    #[test]
    fn every_route_ends_in_a_minimal_dfa_of_the_same_size(expr in expressions(&[])) {
        let pattern = expr.write(Syntax::Textbook);
        let size = minimal(&over_ab_and_space(&pattern)).state_count();
        for (name, stage) in all_stages(&pattern, Syntax::Textbook, Some("ab ")) {
            prop_assert_eq!(minimal(&stage).state_count(), size, "{}: {}", pattern, name);
        }
        if size <= 5 {
            let (classes, has_dead) = expr.nerode_classes("ab ", size);
            prop_assert_eq!(size, (classes - usize::from(has_dead)).max(1), "{}", pattern);
        }
    }

    #[test]
    fn the_shortest_words_are_the_first_in_length_order(expr in expressions(&[])) {
        let listed = over_ab_and_space(&expr.write(Syntax::Textbook)).shortest_words(6).unwrap();
        let expected: Vec<_> = words("ab ", 5).into_iter().filter(|word| expr.matches(word)).collect();
        let short: Vec<_> = listed.words.iter().filter(|word| word.len() <= 5).cloned().collect();
        prop_assert_eq!(&short[..], &expected[..expected.len().min(6)]);
        prop_assert!(listed.words.iter().all(|word| expr.matches(word)));
        if let Some(seventh) = expected.get(6) {
            prop_assert_eq!(listed.next, Some(seventh.len()));
        }
    }

    #[test]
    fn any_text_is_read_or_refused_with_a_place(pattern in r"[ab()\[\]{}|*+?^$.\\,:=<>!12pukcx ε∅😀-]{0,12}") {
        for syntax in [Syntax::Textbook, Syntax::Algebraic, Syntax::Ere, Syntax::Bre, Syntax::Js] {
            match parse(&pattern, syntax) {
                Ok(automaton) => prop_assert!(automaton.state_count() > 0),
                Err(error) => {
                    let span = error.span().unwrap();
                    prop_assert!(!pattern[span.bytes()].is_empty());
                    prop_assert_eq!(pattern[..span.bytes().end].encode_utf16().count(), span.utf16().end);
                }
            }
        }
    }
}
