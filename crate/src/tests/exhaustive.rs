//! Every small pattern against every short word.

use super::all_stages;
use super::oracle::{Expr, all_expressions, words};
use crate::Syntax;

pub fn assert_stages_agree(expr: &Expr, syntax: Syntax, words: &[String]) {
    let pattern = expr.write(syntax);
    let expected: Vec<bool> = words.iter().map(|word| expr.matches(word)).collect();
    for (name, stage) in all_stages(&pattern, syntax, None) {
        for (word, &expected) in words.iter().zip(&expected) {
            assert_eq!(
                stage.accepts(word),
                expected,
                "{pattern} in {syntax:?} on {word:?}: {name}"
            );
        }
    }
}

const LEAVES: [Expr; 4] = [Expr::Symbol('a'), Expr::Symbol('b'), Expr::Empty, Expr::Nothing];

#[test]
fn every_stage_of_every_small_pattern_keeps_the_language() {
    let (expressions, words) = (all_expressions(&LEAVES, 6), words("ab", 5));
    assert!(expressions.len() > 20_000);
    for expr in expressions {
        assert_stages_agree(&expr, Syntax::Textbook, &words);
    }
}

#[test]
fn every_small_pattern_with_assertions_keeps_the_language() {
    let mut leaves = vec![Expr::Symbol('a'), Expr::Class("b", true)];
    leaves.extend(["^", "$", r"\b", r"\<"].map(Expr::Assert));
    let words = words("a ", 4);
    for expr in all_expressions(&leaves, 4) {
        assert_stages_agree(&expr, Syntax::Ere, &words);
    }
}

#[test]
fn every_minimal_dfa_has_one_state_for_each_nerode_class() {
    for expr in all_expressions(&LEAVES, 5) {
        let pattern = expr.write(Syntax::Textbook);
        // Five nodes hold at most three symbols, so suffixes of five tell all classes apart.
        let (complete, has_dead) = expr.nerode_classes("ab", 5);
        let live = (complete - usize::from(has_dead)).max(1);
        for (name, stage) in all_stages(&pattern, Syntax::Textbook, Some("ab")) {
            if name.ends_with("minimal, trap true") {
                assert_eq!(stage.state_count(), complete, "{pattern}: {name}");
            } else if name.contains("minimal") {
                assert_eq!(stage.state_count(), live, "{pattern}: {name}");
                assert_eq!(stage.complete().unwrap().state_count(), complete, "{pattern}: {name}");
            }
        }
    }
}
