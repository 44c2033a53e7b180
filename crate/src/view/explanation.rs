//! What the part of a pattern means that the user points at.

use super::pattern::{NodeView, Pattern};
use crate::alphabet::Assertion;
use crate::regex::{Anchor, Aside, Kind, Regex};
use crate::span::Span;
use serde::Serialize;

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(tag = "kind", rename_all = "camelCase", rename_all_fields = "camelCase")]
pub enum Subject {
    Aside {
        aside: Aside,
    },
    /// `number` counts from 1, and is none if the brackets only hold things together.
    Group {
        number: Option<usize>,
        name: Option<String>,
    },
    Anchor {
        anchor: Anchor,
    },
    Look {
        is_behind: bool,
        is_negated: bool,
        body: Span,
    },
    /// `inner` is what a repetition repeats.
    Node {
        node: NodeView,
        inner: Option<Span>,
        symbol_count: usize,
    },
}

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Explanation {
    pub span: Span,
    pub subject: Subject,
}

/// None for a look-around that is spelled out.
pub fn anchor_of(assertion: Assertion, regex: &Regex, is_search: bool) -> Option<Anchor> {
    Some(match assertion {
        Assertion::Start if is_search => Anchor::LineStart,
        Assertion::End if is_search => Anchor::LineEnd,
        Assertion::Start => Anchor::TextStart,
        Assertion::End => Anchor::TextEnd,
        Assertion::WordBoundary => Anchor::WordBoundary,
        Assertion::NoWordBoundary => Anchor::NoWordBoundary,
        Assertion::WordStart | Assertion::NoWordBefore => Anchor::WordStart,
        Assertion::WordEnd | Assertion::NoWordAfter => Anchor::WordEnd,
        Assertion::Look(look) => return regex.looks[usize::from(look)].anchor,
    })
}

impl Pattern {
    pub fn explain(&self, utf16: usize, is_search: bool) -> Option<Explanation> {
        let regex = self.regex.as_ref().ok()?;
        let is_here = |span: &Span| span.utf16().contains(&utf16);
        if let Some(&(span, aside)) = regex.asides.iter().find(|it| is_here(&it.0)) {
            return Some(Explanation { span, subject: Subject::Aside { aside } });
        }
        let bracket = regex
            .brackets
            .iter()
            .find(|(opening, whole)| is_here(opening) || whole.utf16().end == utf16 + 1);
        let id = self.node_at(utf16)?;
        let node = &regex.tree[id];
        let is_look = |whole: &Span| {
            regex.tree.nodes.iter().any(|it| matches!(it.kind, Kind::Look(body, _) if it.span == *whole && regex.tree[body].span != *whole))
        };
        if let Some(&(_, span)) =
            bracket.filter(|it| !is_look(&it.1) || regex.groups.iter().any(|group| group.1 == it.1))
        {
            let index = regex.groups.iter().position(|it| it.1 == span);
            let name = index.and_then(|it| regex.group_names.get(it).cloned().flatten());
            return Some(Explanation {
                span,
                subject: Subject::Group { number: index.map(|it| it + 1), name },
            });
        }
        let own_place = regex.leaf_places.iter().find(|it| it.0 == id).map(|it| it.1);
        let plain = |inner, symbol_count| {
            Some(Subject::Node { node: self.node(id).ok()??, inner, symbol_count })
        };
        let subject = match &node.kind {
            Kind::Assertion(assertion) => {
                Subject::Anchor { anchor: anchor_of(*assertion, regex, is_search)? }
            }
            &Kind::Look(body, look) => {
                let look = &regex.looks[usize::from(look)];
                Subject::Look {
                    is_behind: look.is_behind,
                    is_negated: look.is_negated,
                    body: regex.tree[body].span,
                }
            }
            Kind::Symbols(set) => plain(None, set.len())?,
            Kind::Repeat(inner, _) => plain(Some(regex.tree[*inner].span), 0)?,
            Kind::EmptyLanguage | Kind::EmptyWord | Kind::Concat(_) | Kind::Union(_) => {
                plain(None, 0)?
            }
        };
        Some(Explanation { span: own_place.unwrap_or(node.span), subject })
    }
}
