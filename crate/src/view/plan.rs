//! What a picture of an automaton shows, and its layout as far as that is the same in every room.

use super::StageView;
use super::picture::{DrawnPart, Picture};
use crate::alphabet::SymbolSet;
use crate::automaton::{Label, StateId, StateSet};
use crate::construct::fragments::{self, FragmentStep, FragmentStyle};
use crate::error::shorten;
use crate::format::automaton_dot::{Bundle, bundles};
use crate::format::placed_dot::{
    self, ArrowKind, Diagram, DiagramArrow, DiagramState, OTHER, Sheet,
};
use crate::layout::geometry::point;
use crate::layout::metrics::name_width;
use crate::layout::{Bands, Piece, Rect, Size};
use crate::limits::Budget;
use crate::pipeline::given::Section;
use crate::pipeline::stages::fragments::Fragments;
use crate::pipeline::{Given, Machine};
use crate::trace::Window;
use serde::Deserialize;

const LONGEST_CAPTION: usize = 80;
/// A name or a label that is longer is cut short. The table has the whole.
const LONGEST_NAME: usize = 24;
/// In an alphabet of no more, a label names its symbols.
const FEW_SYMBOLS: usize = 6;
const TITLES: [&str; 2] = ["L₁", "L₂"];
const TITLE_HEIGHT: f32 = 22.0;
const BETWEEN_TWO: f32 = 22.0;

/// What a picture is wanted for.
#[derive(Clone, Debug, Default, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(default, rename_all = "camelCase")]
pub struct Look {
    /// In pixels.
    pub room: Size,
    /// The word for all the remaining symbols.
    pub other: Option<String>,
    /// Whether a neighbourhood is wanted even where the whole would be drawn.
    pub wants_part: bool,
}

impl Look {
    pub fn other(&self) -> &str {
        self.other.as_deref().unwrap_or(OTHER)
    }
}

/// One automaton, or several that are drawn apart.
pub struct Plan {
    diagrams: Vec<(Diagram, Bands)>,
    parts: Vec<DrawnPart>,
    /// One for each diagram, unless they are L₁ and L₂.
    titles: Vec<String>,
}

impl Plan {
    pub fn layered(diagrams: impl IntoIterator<Item = Diagram>) -> Self {
        let with_bands = |diagram: Diagram| {
            let bands = Bands::layered(&diagram.figure());
            (diagram, bands)
        };
        Self {
            diagrams: diagrams.into_iter().map(with_bands).collect(),
            parts: Vec::new(),
            titles: Vec::new(),
        }
    }

    /// From left to right, in as many rows as it takes.
    fn shelves(&self, room: Size) -> (Vec<Sheet<'_>>, Size) {
        let own = Size { height: room.height / 2.0, ..room };
        let drawings = Vec::from_iter(self.diagrams.iter().map(|it| it.1.fit(own)));
        let widest = drawings.iter().map(|it| it.size().width).fold(room.width, f32::max);
        let (mut corner, mut bounds) = (point(0.0, 0.0), Rect::at(point(0.0, 0.0)));
        let sheets = self.diagrams.iter().zip(drawings).zip(&self.titles).map(
            |(((diagram, _), mut drawing), title)| {
                let (size, title_width) = (drawing.size(), name_width(title) + 8.0);
                let (width, top) = (
                    size.width.max(title_width),
                    if title.is_empty() { 0.0 } else { TITLE_HEIGHT },
                );
                if corner.x > 0.0 && corner.x + width > widest {
                    corner = point(0.0, bounds.bottom + BETWEEN_TWO / 2.0);
                }
                drawing.move_by(corner + point(0.0, top));
                let place =
                    Rect { left: 0.0, top: 0.0, right: title_width, bottom: top }.moved(corner);
                bounds = bounds.union(Rect {
                    right: corner.x + width,
                    bottom: corner.y + top + size.height,
                    ..place
                });
                corner.x += width + BETWEEN_TWO;
                Sheet {
                    diagram,
                    drawing,
                    title: (!title.is_empty()).then_some((title.as_str(), place)),
                }
            },
        );
        (sheets.collect(), bounds.size())
    }

    pub fn sheets(&self, room: Size) -> (Vec<Sheet<'_>>, Size) {
        if !self.titles.is_empty() {
            return self.shelves(room);
        }
        if let [(diagram, bands)] = &self.diagrams[..] {
            let drawing = bands.fit(room);
            let size = drawing.size();
            return (vec![Sheet { diagram, drawing, title: None }], size);
        }
        let [stacked, abreast] = [point(0.0, 1.0), point(1.0, 0.0)].map(|direction| {
            let own = Size {
                width: room.width / (1.0 + direction.x),
                height: room.height / (1.0 + direction.y) - TITLE_HEIGHT,
            };
            let (mut corner, mut bounds) = (point(0.0, 0.0), Rect::NOTHING);
            let sheets = self.diagrams.iter().zip(TITLES).map(|((diagram, bands), title)| {
                let mut drawing = bands.fit(own);
                let Size { width, height } = drawing.size();
                let whole =
                    Rect { left: 0.0, top: 0.0, right: width, bottom: height + TITLE_HEIGHT }
                        .moved(corner);
                drawing.move_by(corner + point(0.0, TITLE_HEIGHT));
                corner = point(
                    (whole.right + BETWEEN_TWO) * direction.x,
                    (whole.bottom + BETWEEN_TWO) * direction.y,
                );
                bounds = bounds.union(whole);
                let place = Rect {
                    right: whole.left + name_width(title) + 8.0,
                    bottom: whole.top + TITLE_HEIGHT,
                    ..whole
                };
                Sheet { diagram, drawing, title: Some((title, place)) }
            });
            (Vec::from_iter(sheets), bounds.size())
        });
        if abreast.1.scale_in(room) > stacked.1.scale_in(room) { abreast } else { stacked }
    }

    /// A picture that lacks only its states and arrows.
    pub fn draw(&self, look: &Look) -> Picture {
        let (sheets, size) = self.sheets(look.room);
        Picture {
            dot: placed_dot::to_dot(&sheets, size, look.other()),
            size: Some(size),
            is_placed: true,
            is_knotted: sheets.iter().any(|it| it.drawing.is_knotted),
            parts: self.parts.clone(),
            ..Picture::default()
        }
    }
}

impl StageView {
    pub(crate) fn whole_plan(&self) -> &Plan {
        self.plan.get_or_init(|| {
            let states = Vec::from_iter(0..self.state_count());
            match self.starts() {
                [first, second] if first == second && self.sections().is_empty() => {
                    self.laid_out(self.diagram(&states, first))
                }
                _ => self.plan_of(&states),
            }
        })
    }

    /// `diagram` has all the states.
    fn laid_out(&self, diagram: Diagram) -> Plan {
        self.fragment_plan(diagram.clone()).unwrap_or_else(|| Plan::layered([diagram]))
    }

    fn sections(&self) -> &[Section] {
        self.made_by::<Given>().map_or(&[], |it| &it.sections)
    }

    /// `states` is sorted.
    pub(super) fn plan_of(&self, states: &[StateId]) -> Plan {
        let section = |it: &Section| {
            let own =
                Vec::from_iter(states.iter().copied().filter(|state| it.states.contains(state)));
            (!own.is_empty()).then(|| (self.diagram(&own, it.start), it.title.clone()))
        };
        let (diagrams, titles): (Vec<_>, Vec<_>) =
            self.sections().iter().filter_map(section).unzip();
        if !titles.is_empty() {
            return Plan { titles, ..Plan::layered(diagrams) };
        }
        let [first, second] = self.starts();
        if first == second {
            return Plan::layered([self.diagram(states, first)]);
        }
        let mut own = StateSet::new(self.state_count());
        own.insert(second);
        let mut next = 0;
        while let Some(&state) = own.members().get(next) {
            self.graph().each_successor(state, &mut |to| _ = own.insert(to));
            next += 1;
        }
        let (right, left): (Vec<_>, Vec<_>) = states.iter().partition(|&&it| own.contains(it));
        let sides = [(left, first), (right, second)].into_iter().filter(|it| !it.0.is_empty());
        Plan::layered(sides.map(|(states, start)| self.diagram(&states, start)))
    }

    /// None unless Thompson's construction made this. A lean fragment has several ends, and may not be planar.
    fn fragment_plan(&self, mut diagram: Diagram) -> Option<Plan> {
        let Fragments { regex, style, .. } = self.made_by()?;
        match style {
            FragmentStyle::Thompson | FragmentStyle::Linked => {}
            FragmentStyle::Lean => return None,
        }
        let mut steps = Window::<FragmentStep>::new(0, usize::MAX);
        fragments::build(regex, *style, Budget::FULL, &mut steps).ok()?;
        let (mut pieces, mut parts) = (Vec::new(), Vec::new());
        for (step, FragmentStep::Fragment { operation, span, start, accepting, counted, .. }) in
            steps.steps.into_iter().enumerate()
        {
            pieces.push(Piece { operation, start, end: accepting[0], is_counted: counted });
            parts.push(DrawnPart { step, span });
            diagram.captions.push(shorten(&regex.source[span.bytes()], LONGEST_CAPTION));
        }
        let bands = Bands::thompson(&diagram.figure(), &pieces);
        Some(Plan { diagrams: vec![(diagram, bands)], parts, titles: Vec::new() })
    }

    fn diagram(&self, states: &[StateId], start: StateId) -> Diagram {
        let place_of = |state: StateId| states.binary_search(&state).ok();
        let mut diagram = Diagram { start: place_of(start), ..Diagram::default() };
        for (from, &state) in states.iter().enumerate() {
            let bundles = Vec::from_iter(bundles(self.graph(), state));
            let name = self
                .caption(state)
                .iter()
                .fold(self.name(state), |name, caption| format!("{name} {caption}"));
            diagram.states.push(DiagramState {
                id: state,
                name: shorten(&name, LONGEST_NAME),
                is_accepting: self.graph().is_accepting(state),
                leads_away: bundles.iter().any(|it| place_of(it.to).is_none()),
                output: None,
            });
            let rest = self.takes_the_rest(&bundles);
            diagram.arrows.extend(bundles.iter().filter_map(|bundle| {
                let label = (rest != Some(bundle.to))
                    .then(|| shorten(&bundle.label(self.graph().alphabet()), 2 * LONGEST_NAME));
                Some(DiagramArrow {
                    from,
                    to: place_of(bundle.to)?,
                    label,
                    kind: self.kind_of(bundle),
                })
            }));
        }
        diagram
    }

    /// The target of the arrow that is shorter as "other": a state's arrows take all of Σ, and it takes most.
    fn takes_the_rest(&self, bundles: &[Bundle]) -> Option<StateId> {
        let alphabet = self.graph().alphabet();
        let sets = Vec::from_iter(bundles.iter().map(Bundle::symbols));
        let is_complete = matches!(self.machine(), Machine::Dfa(_))
            && sets.len() > 1
            && alphabet.symbols.len() > FEW_SYMBOLS
            && SymbolSet::union_of(&sets) == alphabet.symbols;
        let (widest, _) =
            bundles.iter().zip(&sets).max_by_key(|it| it.1.len()).filter(|_| is_complete)?;
        let is_long = widest.label(alphabet).chars().count() > OTHER.len() + 2;
        (is_long || widest.symbols().contains(char::MAX) && self.trap() == Some(widest.to))
            .then_some(widest.to)
    }

    fn kind_of(&self, Bundle { to, edges, .. }: &Bundle) -> ArrowKind {
        if edges.iter().all(|edge| edge.label == Label::Epsilon) {
            ArrowKind::Epsilon
        } else if edges.iter().all(|edge| edge.label.symbols().is_none()) {
            ArrowKind::Assertion
        } else if self.trap() == Some(*to) {
            ArrowKind::ToTrap
        } else {
            ArrowKind::Plain
        }
    }
}
