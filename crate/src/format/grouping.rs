//! Shows how a pattern was read: every operator written out, and brackets wherever it matters.

use super::label;
use crate::automaton::Label;
use crate::regex::{Kind, NodeId, Regex, Repeat, Syntax};
use crate::span::Span;
use serde::Serialize;

const MOST_PIECES: usize = 400;

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct Piece {
    pub text: String,
    /// A symbol or a set of them, as opposed to an operator that may look the same.
    pub is_symbol: bool,
    /// The subexpression that it stands for.
    pub span: Span,
}

/// What a node is written as: its symbols, or its operator. One or more is `⁺` in every syntax,
/// so that it cannot be taken for union.
pub fn sign(regex: &Regex, node: NodeId) -> String {
    match &regex.tree[node].kind {
        Kind::EmptyLanguage => "∅".into(),
        Kind::EmptyWord => "ε".into(),
        Kind::Symbols(_) if regex.sigma_leaves.binary_search(&node).is_ok() => "Σ".into(),
        Kind::Symbols(set) => label::operand(set, &regex.alphabet),
        Kind::Assertion(assertion) => label::edge(&Label::Assertion(*assertion), &regex.alphabet),
        Kind::Look(_, number) => {
            let look = &regex.looks[usize::from(*number)];
            format!(
                "?{}{}",
                if look.is_behind { "<" } else { "" },
                if look.is_negated { '!' } else { '=' }
            )
        }
        Kind::Concat(_) => "·".into(),
        Kind::Union(_) if regex.syntax == Syntax::Algebraic => "∪".into(),
        Kind::Union(_) => "|".into(),
        Kind::Repeat(_, Repeat { min, max, lazy }) => {
            let count = match (min, max) {
                (0, None) => "*".into(),
                (1, None) => "⁺".into(),
                (0, Some(1)) => "?".into(),
                (_, None) => format!("{{{min},}}"),
                (_, Some(max)) if min == max => format!("{{{min}}}"),
                (_, Some(max)) => format!("{{{min},{max}}}"),
            };
            count + if *lazy { "?" } else { "" }
        }
    }
}

pub fn grouping(regex: &Regex) -> Vec<Piece> {
    let mut pieces = Vec::new();
    write(regex, regex.tree.root(), false, &mut pieces);
    if pieces.len() > MOST_PIECES {
        pieces.truncate(MOST_PIECES);
        pieces.push(Piece {
            text: "…".into(),
            is_symbol: false,
            span: regex.tree[regex.tree.root()].span,
        });
    }
    pieces
}

fn write(regex: &Regex, id: NodeId, bracketed: bool, pieces: &mut Vec<Piece>) {
    let node = &regex.tree[id];
    let piece = |text: String| Piece {
        text,
        is_symbol: matches!(node.kind, Kind::Symbols(_)),
        span: node.span,
    };
    let is_look = matches!(node.kind, Kind::Look(..));
    let bracketed = bracketed || is_look;
    pieces.extend(bracketed.then(|| piece("(".into())));
    match node.children() {
        &[inner] if is_look => {
            pieces.push(piece(sign(regex, id)));
            write(regex, inner, false, pieces);
        }
        [] => pieces.push(piece(sign(regex, id))),
        &[inner] => {
            write(regex, inner, !regex.tree[inner].children().is_empty(), pieces);
            pieces.push(piece(sign(regex, id)));
        }
        parts => {
            for (index, &part) in parts.iter().enumerate() {
                if pieces.len() > MOST_PIECES {
                    return;
                }
                pieces.extend((index > 0).then(|| piece(format!(" {} ", sign(regex, id)))));
                write(regex, part, regex.tree[part].children().len() > 1, pieces);
            }
        }
    }
    pieces.extend(bracketed.then(|| piece(")".into())));
}
