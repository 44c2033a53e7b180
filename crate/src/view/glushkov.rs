//! The syntax tree of Glushkov's construction, with its positions and their sets.

use super::Pattern;
use crate::construct::glushkov::PositionSets;
use crate::format::label;
use crate::pipeline::Automaton;
use crate::pipeline::stages::glushkov::Glushkov;
use crate::regex::{Kind, NodeId, Regex, Syntax};

pub struct PositionView<'a>(&'a Glushkov);

impl<'a> PositionView<'a> {
    /// None unless that construction made the automaton.
    pub fn of(automaton: &'a Automaton) -> Option<Self> {
        automaton.made_by().map(Self)
    }

    pub fn tree(&self) -> Pattern {
        Pattern::of_regex(self.0.regex.clone())
    }

    pub fn part(&self, node: NodeId) -> Option<String> {
        self.sets(node).map(|_| Self::numbered(&self.0.regex, &self.0.positions.leaves, node))
    }

    /// A subexpression with the position after each symbol, as in (a₁|b₂)*. Its counts are written out.
    pub fn numbered(regex: &Regex, leaves: &[NodeId], node: NodeId) -> String {
        let part = |&child: &NodeId, of_repeat: bool| {
            let text = Self::numbered(regex, leaves, child);
            match regex.tree[child].kind {
                Kind::Union(_) => format!("({text})"),
                Kind::Concat(_) | Kind::Repeat(..) if of_repeat => format!("({text})"),
                Kind::Concat(_)
                | Kind::Repeat(..)
                | Kind::EmptyLanguage
                | Kind::EmptyWord
                | Kind::Symbols(_)
                | Kind::Look(..)
                | Kind::Assertion(_) => text,
            }
        };
        let position =
            leaves.binary_search(&node).map_or(String::new(), |it| label::lowered(it + 1));
        let is_algebraic = regex.syntax == Syntax::Algebraic;
        match &regex.tree[node].kind {
            Kind::EmptyLanguage => "∅".into(),
            Kind::EmptyWord => "ε".into(),
            Kind::Symbols(set) => label::operand(set, &regex.alphabet) + &position,
            Kind::Assertion(assertion) => {
                format!("{}{position}", assertion.notation(&regex.alphabet))
            }
            Kind::Look(_, number) => regex.alphabet.look_names[usize::from(*number)].clone(),
            Kind::Concat(parts) => parts.iter().map(|it| part(it, false)).collect(),
            Kind::Union(parts) => Vec::from_iter(parts.iter().map(|it| part(it, false)))
                .join(if is_algebraic { "+" } else { "|" }),
            Kind::Repeat(inner, repeat) => {
                part(inner, true)
                    + match (repeat.min, repeat.max) {
                        (0, None) => "*",
                        (_, None) => "⁺",
                        (0, Some(_)) => "?",
                        (_, Some(_)) => "",
                    }
            }
        }
    }

    pub fn leaves(&self) -> &'a [NodeId] {
        &self.0.positions.leaves
    }

    pub fn sets(&self, node: NodeId) -> Option<&'a PositionSets> {
        self.0.positions.sets.get(node)
    }

    /// As far as it is known after a step.
    pub fn follow(&self, position: usize, step: usize) -> Vec<usize> {
        let all = self.0.positions.follow.get(position).into_iter().flatten();
        all.filter(|it| it.1 <= step).map(|it| it.0).collect()
    }
}
