//! A regex as instructions for a backtracking matcher, with its dialect's rules for groups and rounds.

use crate::alphabet::{Assertion, SymbolSet};
use crate::error::Result;
use crate::limits::Budget;
use crate::regex::{EmptyRound, Kind, NodeId, Regex, Repeat};
use rustc_hash::FxHashMap;
use std::ops::{Range, RangeInclusive};

/// A group has three slots: its start, its end, and the last pass of a look-around whose first group it is.
pub const SLOTS: usize = 3;

#[derive(Clone, Copy)]
pub enum Op {
    Symbol(u32),
    /// As many of a class as there are, given back one by one.
    Run {
        class: u32,
        memo: u32,
    },
    Assert(Assertion),
    Fork {
        first: u32,
        second: u32,
        memo: u32,
    },
    Jump(u32),
    Save(u32),
    Clear(u32, u32),
    /// Notes that a look-around with groups has been passed.
    Pass(u32),
    /// Around a round that may be empty. If it is, it fails or goes on at `if_empty`.
    Enter,
    Leave {
        if_empty: Option<u32>,
    },
    Accept,
}

pub struct Class {
    pub ascii: [bool; 128],
    pub set: SymbolSet,
}

/// How the groups in a look-around are found, once it is known where it was passed.
pub struct Inner {
    pub groups: Range<usize>,
    pub is_backward: bool,
    /// Each with how many symbols before the place it may start, if it must end there.
    pub entries: Vec<(u32, Option<RangeInclusive<usize>>)>,
}

#[derive(Default)]
pub struct Program {
    pub ops: Vec<Op>,
    pub classes: Vec<Class>,
    pub inners: Vec<Inner>,
    /// How many bits each place of the text takes, to remember what has failed there.
    pub memo_width: usize,
}

struct Compiler<'a> {
    regex: &'a Regex,
    rule: EmptyRound,
    program: Program,
    /// For each node: the groups that it is, and those that it holds.
    own_groups: Vec<Vec<usize>>,
    groups_within: Vec<Range<usize>>,
    may_be_empty: Vec<bool>,
    class_of: FxHashMap<SymbolSet, u32>,
    /// The look-arounds of `program.inners`.
    inner_nodes: Vec<(NodeId, u8)>,
    open_rounds: usize,
    is_backward: bool,
}

impl Program {
    pub fn new(regex: &Regex, rule: EmptyRound) -> Result<Self> {
        let mut own_groups = vec![Vec::new(); regex.tree.nodes.len()];
        for (group, &(node, _)) in regex.groups.iter().enumerate() {
            own_groups[node].push(group);
        }
        let mut groups_within = Vec::<Range<usize>>::new();
        for (node, own) in regex.tree.nodes.iter().zip(&own_groups) {
            let all = node
                .children()
                .iter()
                .map(|&it| groups_within[it].clone())
                .chain(own.iter().map(|&it| it..it + 1));
            groups_within.push(
                all.filter(|it| !it.is_empty())
                    .reduce(|a, b| a.start.min(b.start)..a.end.max(b.end))
                    .unwrap_or_default(),
            );
        }
        let mut compiler = Compiler {
            regex,
            rule,
            program: Self::default(),
            own_groups,
            groups_within,
            may_be_empty: regex.tree.may_be_empty(),
            class_of: FxHashMap::default(),
            inner_nodes: Vec::new(),
            open_rounds: 0,
            is_backward: false,
        };
        compiler.whole(regex.tree.root(), true)?;
        while let Some(&(body, look)) = compiler.inner_nodes.get(compiler.program.inners.len()) {
            compiler.inner(body, regex.looks[usize::from(look)].is_behind)?;
        }
        Ok(compiler.program)
    }
}

impl Compiler<'_> {
    fn here(&self) -> u32 {
        self.program.ops.len() as u32
    }

    fn emit(&mut self, op: Op) -> u32 {
        self.program.ops.push(op);
        self.here() - 1
    }

    /// One bit for each number of the open rounds that may still be empty.
    fn memo(&mut self) -> u32 {
        self.program.memo_width += 1 + self.open_rounds;
        (self.program.memo_width - 1 - self.open_rounds) as u32
    }

    fn class(&mut self, set: &SymbolSet) -> u32 {
        let classes = &mut self.program.classes;
        *self.class_of.entry(set.clone()).or_insert_with(|| {
            classes.push(Class {
                ascii: std::array::from_fn(|it| set.contains(char::from(it as u8))),
                set: set.clone(),
            });
            classes.len() as u32 - 1
        })
    }

    fn whole(&mut self, node: NodeId, is_forward: bool) -> Result<u32> {
        let entry = self.here();
        self.is_backward = !is_forward;
        self.node(node)?;
        self.emit(Op::Accept);
        Ok(entry)
    }

    /// JavaScript matches a look-behind from right to left. The others step back, and match forward.
    fn inner(&mut self, body: NodeId, is_behind: bool) -> Result<()> {
        let (tree, is_backward) = (&self.regex.tree, is_behind && self.rule == EmptyRound::Fails);
        let steps_back = is_behind && !is_backward;
        let has_choices = steps_back
            && matches!(tree[body].kind, Kind::Union(_))
            && self.own_groups[body].is_empty();
        let mut entries = Vec::new();
        for &choice in if has_choices { tree[body].children() } else { std::slice::from_ref(&body) }
        {
            let (least, most) = tree.widths(choice);
            entries.push((
                self.whole(choice, !is_backward)?,
                steps_back.then(|| least..=most.unwrap_or(least)),
            ));
        }
        self.program.inners.push(Inner {
            groups: self.groups_within[body].clone(),
            is_backward,
            entries,
        });
        Ok(())
    }

    fn node(&mut self, id: NodeId) -> Result<()> {
        Budget::FULL.check_states(self.program.ops.len() / 4)?;
        self.save(id, self.is_backward);
        match &self.regex.tree[id].kind {
            Kind::EmptyWord => {}
            Kind::EmptyLanguage => self.symbol(&SymbolSet::default()),
            Kind::Symbols(set) => self.symbol(set),
            Kind::Assertion(assertion) => _ = self.emit(Op::Assert(*assertion)),
            &Kind::Look(body, look) => {
                self.emit(Op::Assert(Assertion::Look(look)));
                if !self.regex.looks[usize::from(look)].is_negated
                    && !self.groups_within[body].is_empty()
                {
                    let inner = self
                        .inner_nodes
                        .iter()
                        .position(|it| it.0 == body)
                        .unwrap_or(self.inner_nodes.len());
                    self.inner_nodes
                        .extend((inner == self.inner_nodes.len()).then_some((body, look)));
                    self.emit(Op::Pass(inner as u32));
                }
            }
            Kind::Concat(parts) if self.is_backward => {
                parts.iter().rev().try_for_each(|&it| self.node(it))?
            }
            Kind::Concat(parts) => parts.iter().try_for_each(|&it| self.node(it))?,
            Kind::Union(parts) => {
                let mut jumps = Vec::new();
                for &part in &parts[..parts.len() - 1] {
                    let fork = self.emit(Op::Accept);
                    self.node(part)?;
                    jumps.push(self.emit(Op::Accept));
                    self.program.ops[fork as usize] =
                        Op::Fork { first: fork + 1, second: self.here(), memo: self.memo() };
                }
                self.node(parts[parts.len() - 1])?;
                let end = self.here();
                jumps.into_iter().for_each(|it| self.program.ops[it as usize] = Op::Jump(end));
            }
            &Kind::Repeat(inner, repeat) => self.repetition(inner, repeat)?,
        }
        self.save(id, !self.is_backward);
        Ok(())
    }

    fn symbol(&mut self, set: &SymbolSet) {
        let class = self.class(set);
        self.emit(Op::Symbol(class));
    }

    fn save(&mut self, node: NodeId, is_end: bool) {
        let saves = self.own_groups[node]
            .iter()
            .map(|it| Op::Save((SLOTS * it + usize::from(is_end)) as u32));
        self.program.ops.extend(saves);
    }

    fn round(&mut self, inner: NodeId) -> Result<()> {
        let Range { start, end } = self.groups_within[inner];
        if self.rule == EmptyRound::Fails && start < end {
            self.emit(Op::Clear((SLOTS * start) as u32, (SLOTS * end) as u32));
        }
        self.node(inner)
    }

    fn repetition(&mut self, inner: NodeId, Repeat { min, max, lazy }: Repeat) -> Result<()> {
        let is_checked =
            self.may_be_empty[inner] && (max.is_none() || self.rule != EmptyRound::EndsLoop);
        let enters_loop = is_checked && self.rule == EmptyRound::EndsLoop && min > 0;
        (u32::from(enters_loop)..min).try_for_each(|_| self.round(inner))?;
        if let Kind::Symbols(set) = &self.regex.tree[inner].kind
            && max.is_none()
            && !(lazy || self.is_backward)
            && self.own_groups[inner].is_empty()
        {
            let run = Op::Run { class: self.class(set), memo: self.memo() };
            self.emit(run);
            return Ok(());
        }
        if enters_loop {
            self.emit(Op::Jump(self.here() + 2));
        }
        let (mut forks, mut leaves) = (Vec::new(), Vec::new());
        for _ in min..max.unwrap_or(min + 1) {
            forks.push(self.emit(Op::Accept));
            self.program.ops.extend(is_checked.then_some(Op::Enter));
            self.open_rounds += usize::from(is_checked);
            self.round(inner)?;
            self.open_rounds -= usize::from(is_checked);
            leaves.extend(is_checked.then(|| self.emit(Op::Accept)));
        }
        if max.is_none() {
            self.emit(Op::Jump(forks[0]));
        }
        let end = self.here();
        for fork in forks {
            let (first, second) = if lazy { (end, fork + 1) } else { (fork + 1, end) };
            self.program.ops[fork as usize] = Op::Fork { first, second, memo: self.memo() };
        }
        let if_empty = (self.rule != EmptyRound::Fails).then_some(end);
        leaves.into_iter().for_each(|it| self.program.ops[it as usize] = Op::Leave { if_empty });
        Ok(())
    }
}
