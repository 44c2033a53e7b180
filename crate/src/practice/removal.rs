//! ε-closures and ε-removal.
//!
//! Some lectures follow ε-edges after the symbol as well. The first cell in which that matters
//! decides for the whole table.

use super::accepting::Acceptance;
use super::moves::Source;
use super::prelude::*;
use super::sheet::{Draft, Heading};
use crate::error::{Error, Problem};

pub struct Removal {
    source: Source,
    closures: BTreeMap<StateId, Set>,
    cells: BTreeMap<(StateId, usize), Set>,
    accepting: Option<Set>,
    /// Whether the student follows ε-edges after the symbol, once that is known.
    closes: Option<bool>,
}

impl Removal {
    pub fn new(automaton: &Automaton) -> Result<Self> {
        if automaton.nfa().has_look_around() {
            return Err(Error::plain(Problem::LookAroundInMethod));
        }
        let source = Source::new(automaton)?;
        if source.edges(&Set::from_iter(0..source.nfa.state_count()), None).is_empty() {
            return Err(Error::plain(Problem::NoEpsilonEdge));
        }
        Ok(Self {
            source,
            closures: BTreeMap::new(),
            cells: BTreeMap::new(),
            accepting: None,
            closes: None,
        })
    }

    fn with_acceptance<T>(&self, work: impl FnOnce(Acceptance) -> T) -> T {
        let (source, members) = (&self.source, self.closures.values().collect());
        let accepts = &|set: &Set| set.iter().any(|&it| source.nfa.is_accepting(it));
        work(Acceptance { source, names: &source.names, members, accepts })
    }

    fn start_of(&self, Task { ask, at: [state, column, _] }: Task) -> (Set, Option<(&str, char)>) {
        if ask == Ask::Closure {
            return ([state].into(), None);
        }
        let (written, symbol) = &self.source.symbols[column];
        (self.closures[&state].clone(), Some((written, *symbol)))
    }

    /// Gives what is known of the student's convention after this answer.
    fn check_cell(&self, from: &Set, symbol: (&str, char), answer: &Set) -> Checked<Option<bool>> {
        let (direct, closed) =
            (self.source.step(from, Some(symbol.1)), self.source.reach(from, Some(symbol.1)));
        let further = answer.difference(&direct).next().filter(|it| closed.contains(it));
        if let (Some(&state), Some(false)) = (further, self.closes) {
            return Fault::OtherConvention
                .with([("state", &self.source.names[state])])
                .lit([state], [])
                .refuse();
        } else if *answer != direct || self.closes == Some(true) {
            self.source.check_reach(from, Some(symbol), answer)?;
        }
        Ok(self.closes.or((direct != closed).then_some(*answer == closed)))
    }

    fn draft(&self) -> Draft {
        let Source { names, nfa, symbols, .. } = &self.source;
        let mut draft = Draft::of(&names.0, nfa.start(), self.accepting.as_ref());
        for (&(from, column), targets) in &self.cells {
            targets.iter().for_each(|&to| draft.connect(from, &symbols[column].0, to));
        }
        draft
    }
}

impl Drill for Removal {
    fn open(&self) -> Vec<Task> {
        let states = 0..self.source.nfa.state_count();
        let closures = states.filter(|it| !self.closures.contains_key(it));
        let mut open = Vec::from_iter(closures.map(|it| Ask::Closure.at([it])));
        let may_accept = open.is_empty() && self.accepting.is_none();
        for &state in self.closures.keys() {
            let gaps =
                (0..self.source.symbols.len()).filter(|&it| !self.cells.contains_key(&(state, it)));
            open.extend(gaps.map(|column| Ask::NewEdges.at([state, column])));
        }
        open.extend(may_accept.then(|| Ask::AcceptingClosures.at([])));
        open
    }

    fn question(&self, task: Task) -> Prompt {
        if task.ask == Ask::AcceptingClosures {
            return self.with_acceptance(|it| it.question(""));
        }
        let ((from, symbol), state) = (self.start_of(task), task.at[0]);
        self.source
            .ask_reach(&from, &self.source.names[state], symbol)
            .about(DrillSide::Target, [state])
    }

    fn answer(&mut self, task: Task, answer: &str) -> Checked {
        if task.ask == Ask::AcceptingClosures {
            self.accepting = Some(self.with_acceptance(|it| it.check(answer))?);
            return Ok(());
        }
        let ((from, symbol), set) = (self.start_of(task), self.source.names.read(answer)?);
        match symbol {
            Some(symbol) => self.closes = self.check_cell(&from, symbol, &set)?,
            None => self.source.check_reach(&from, None, &set)?,
        }
        let [state, column, _] = task.at;
        match task.ask == Ask::Closure {
            true => self.closures.insert(state, set),
            false => self.cells.insert((state, column), set),
        };
        Ok(())
    }

    fn solution(&self, task: Task) -> Result<String> {
        if task.ask == Ask::AcceptingClosures {
            return Ok(self.with_acceptance(|it| it.solution()));
        }
        Ok(self.source.names.list(&match self.start_of(task) {
            (from, Some((_, symbol))) if self.closes != Some(true) => {
                self.source.step(&from, Some(symbol))
            }
            (from, symbol) => self.source.reach(&from, symbol.map(|it| it.1)),
        }))
    }

    fn sheet(&self) -> Sheet {
        let (draft, names) = (self.draft(), &self.source.names);
        let entry = |set: Option<&Set>, task| Entry::known(set.map(|it| names.set(it)), task);
        let row = |state| {
            let cells = (0..self.source.symbols.len())
                .map(|it| entry(self.cells.get(&(state, it)), Ask::NewEdges.at([state, it])));
            let closure = entry(self.closures.get(&state), Ask::Closure.at([state]));
            [draft.marked(state), closure].into_iter().chain(cells).collect()
        };
        Sheet::new(
            [Heading::State, Heading::Closure],
            self.source.headings(),
            (0..names.0.len()).map(row),
        )
    }

    fn given(&self) -> Option<Grid> {
        Some(self.source.grid())
    }

    fn picture(&self, side: DrillSide, look: &Look) -> Result<Option<Picture>> {
        Ok(match side {
            DrillSide::Source => Some(self.source.picture(look)),
            DrillSide::Target => (!self.cells.is_empty()
                || self.accepting.is_some()
                || self.closures.len() == self.source.names.0.len())
            .then(|| self.draft().picture(look)),
        })
    }
}
