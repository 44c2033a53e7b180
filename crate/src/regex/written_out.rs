//! A regex without counts: r{2,} becomes r r⁺, and r{1,3} becomes r r? r?.

use super::{Kind, NodeId, Regex, Repeat, Tree};
use crate::alphabet::Assertion;
use crate::error::Result;
use crate::limits::Budget;

impl Regex {
    /// Each copy keeps the place of what it copies.
    pub fn written_out(&self, budget: Budget) -> Result<Self> {
        let mut tree = Tree::default();
        self.copy(self.tree.root(), &mut tree, budget)?;
        Ok(self.with_tree(tree))
    }

    fn copy(&self, node: NodeId, tree: &mut Tree, budget: Budget) -> Result<NodeId> {
        budget.check_states(tree.nodes.len() / 2)?;
        let span = self.tree[node].span;
        let mut copies = |parts: &[NodeId]| -> Result<Vec<_>> {
            parts.iter().map(|&part| self.copy(part, tree, budget)).collect()
        };
        let kind = match &self.tree[node].kind {
            leaf @ (Kind::EmptyLanguage
            | Kind::EmptyWord
            | Kind::Symbols(_)
            | Kind::Assertion(_)) => leaf.clone(),
            &Kind::Look(_, number) => Kind::Assertion(Assertion::Look(number)),
            Kind::Concat(parts) => Kind::Concat(copies(parts)?),
            Kind::Union(parts) => Kind::Union(copies(parts)?),
            &Kind::Repeat(inner, Repeat { min, max, .. }) => {
                let (count, mut parts) = (max.unwrap_or(min.max(1)), Vec::new());
                for round in 1..=count {
                    let copy = self.copy(inner, tree, budget)?;
                    let wrapper = match max {
                        None if min == 0 => Some(Repeat::STAR),
                        None => (round == count).then_some(Repeat::PLUS),
                        Some(_) => (round > min).then_some(Repeat::OPTIONAL),
                    };
                    parts.push(wrapper.map_or(copy, |it| tree.add(Kind::Repeat(copy, it), span)));
                }
                match parts[..] {
                    [] => Kind::EmptyWord,
                    [only] => return Ok(only),
                    _ => Kind::Concat(parts),
                }
            }
        };
        Ok(tree.add(kind, span))
    }
}
