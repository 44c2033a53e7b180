//! Automata as lectures and other programs write them.

use super::oracle::words;
use super::{seeded, textbook};
use crate::Automaton;
use crate::error::{NoticeKind, Notices, Problem};
use crate::format::export::{ExportFormat, export};
use crate::format::manuscript::notation::{parse_foreign_label, write_label, written};
use crate::format::manuscript::{self, Content, Manuscript, ManuscriptEdge, ManuscriptState};
use proptest::prelude::*;

fn read(text: &str) -> (Manuscript, Vec<NoticeKind>) {
    let mut notices = Notices::default();
    let content = manuscript::read(text, false, &mut notices);
    let Content::Automaton(manuscript, _) = content.unwrap_or_else(|it| panic!("{text}\n{it}"))
    else {
        panic!("{text}")
    };
    manuscript.build(false, &mut notices).unwrap_or_else(|error| panic!("{text}\n{error}"));
    (manuscript, notices.0.iter().map(|it| it.kind).collect())
}

#[track_caller]
fn assert_language(text: &str, state_count: usize, regex: &str) {
    assert_eq!(read(text).0.states.len(), state_count, "{text}");
    let (automaton, expected) = (Automaton::from_file(text).unwrap(), textbook(regex));
    for word in words("ab01", 4) {
        assert_eq!(automaton.accepts(&word), expected.accepts(&word), "{text}\non {word:?}");
    }
}

#[test]
fn foreign_labels_become_ours() {
    let ours = |label| parse_foreign_label(label, &mut Notices::default());
    for (label, expected) in [
        ("ɛ", "ε"),
        ("Epsilon", "ε"),
        (r"$\lambda$", "ε"),
        ("0-9", "[0-9]"),
        ("a..z, A – Z", "[a-z],[A-Z]"),
        ("0,1,…,4", "0,1,2,3,4"),
        ("a | b; c d", "a,b,c,d"),
        ("{a, b}", "a,b"),
        ("a,\nb\n", "a,b"),
        ("0 or 1", "0,1"),
        ("insert coin", "\"insert coin\""),
        ("|", "\"|\""),
        ("'a', (", "a,\"(\""),
    ] {
        assert_eq!(write_label(&ours(label).unwrap()), expected, "{label}");
    }
    for (label, problem) in [
        (r"\foo", Problem::NotASymbol),
        ("a, …", Problem::VagueDots),
        ("a, Z -> AZ", Problem::PushdownText),
        ("0 → 1, R", Problem::TuringText),
    ] {
        assert_eq!(ours(label).unwrap_err().problem, problem, "{label}");
    }
}

#[test]
fn lectures_are_read_as_they_are_meant() {
    for (text, regex) in [
        ("→z0 a z1\nz1 a z0\nE = {z1}", "a(aa)*"),
        ("∑ = {a}\nstart: p\nF = {q},\nδ(p,a) = q.", "a"),
        (
            "1. Σ = {a, b}.\n2. Z = {q0, q1}.\n3. A = {q1}.\n4. s0 = q0.\n\
            5. next(q0, a) = q1, next(q0, b) = q0.",
            "b*a",
        ),
        ("M = ({z0, z1}, {0,1}, δ, z0, {z1})\nδ 0 1\nz0 z1 z0\nz1 z1 z0", "(0|1)*0"),
        ("Startzustand: z0\nEndzustände: z1\nδ(z0,a)=z1", "a"),
        (
            "1. Q = {q1, q2},\n2. Σ = {0,1},\n3. δ is described as\n0 1\nq1 q1 q2\nq2 q1 q2 ,\n\
            4. q1 is the start state, and\n5. F = {q2}.",
            "(0|1)*1",
        ),
        (
            "Sei M = (Z, Σ, δ, S, E) ein NEA mit Z = {z0, z1}, Σ = {a; b}, S = {z0, z1} und \
            E = {z1}, wobei\nδ(z0, b) = {z0, z1} δ(z1, a) = {z1}",
            "b*a*",
        ),
        ("Σ = {a,b}, s = p, F = {q}\nδ(p, a) = q\nδ(q, x) = q für alle x ∈ Σ", "a(a|b)*"),
        (
            "A = <Σ, S, s0, δ, F>\nΣ = {0,1}; S = {0,1}; s0 = 1; F = {0}\nδ = {\n((1,0),0),\n((0,1),0)\n}",
            "01*",
        ),
        (
            "A = (A, Q, I, T, E) avec A = {a,b}, Q = {1,2}, I = {1}, T = {2}, E = {(1,a,2),(2,b,2)}",
            "ab*",
        ),
        ("({p,q}, {a,b}, {(p,a) → q, (q,b) → p}, p, {q})", "a(ba)*"),
        ("Der Startzustand ist z0, Endzustände sind z0 und z1.\nz0 -a-> z1, z1 -b-> z1", "ε|ab*"),
        (
            "- **States (Q):** [p, q]\n- Initial state: p\n- Final states: [q]\n  - d(p, a) = p, q",
            "aa*",
        ),
        ("* Start state p\n* q is a final state\nδ(p,a) = δ(p,b) = q", "a|b"),
        (
            r"Let $M = (\{q_0, q_1\}, \{0\}, \delta, q_0, \{q_1\})$ where $q_1 \in \delta(q_0, 0)$.",
            "0",
        ),
        ("M = ({q 0 , q 1 }, {a}, δ, q 0 , {q 1 })\nδ(q 0 , a) = q 1", "a"),
        ("q0: 0 -> q1, 1 -> q0\nq1 → q1: a\nq0 (start), q1 (accepting)", "1*0a*"),
        ("δ({p},a) = {p,q}\nδ({p,q},b) = {q, p}\nstart: {p}\nF = {{p,q}}", "ab*"),
        ("Q = {(p,r),(q,r)}, F = Q, s = (p,r)\nδ((p,r),a) = (q,r)", "ε|a"),
        (r"$Q = \{p, q\}$, X = {q}, s = p, δ(p, a) = q", "a"),
        ("> s = p\n> F = {q}\n> p → q on a", "a"),
        ("Estados finales: F = {q}\nEstado inicial: q0 = p\nδ = {\n- δ(p, 1) = q,\n}", "1"),
        ("start: start\naccept: end\nstart a end\nend, b = start", "a(ba)*"),
    ] {
        assert_language(text, 2, regex);
    }
}

#[test]
fn the_parts_of_a_tuple_may_come_in_any_order() {
    let parts = [("Z", "{0, 1, 2}"), ("X", "{0, 1}"), ("δ", "δ"), ("z", "1"), ("W", "{2}")];
    let orders =
        words("01234", 5).into_iter().filter(|it| "01234".chars().all(|digit| it.contains(digit)));
    for order in orders {
        let ordered = || order.bytes().map(|it| parts[usize::from(it - b'0')]);
        let letters = Vec::from_iter(ordered().map(|it| it.0)).join(", ");
        let sets = Vec::from_iter(ordered().map(|it| it.1)).join(", ");
        let definitions = "Z = {0, 1, 2}, X = {0, 1}, z = 1, W = {2}";
        for head in [format!("M = ({sets})"), format!("M = ({letters}) mit {definitions}")] {
            assert_language(&format!("{head}\nδ(1,0) = 0, δ(0,1) = 2"), 3, "01");
        }
    }
}

#[test]
fn tables_of_every_make_give_the_same() {
    for text in [
        "q\tδ(q, a)\tδ(q, b)\n→s\tt\ts\n*t\tt\ts",
        "| State | `a` | **b** |\n|---|---|---|\n| → p | q | p |\n| * q | q | p |",
        "Zustand;a;b;Endzustand\n→p;q;p;nein\nq;q;p;ja",
        "State,Start?,a,b,F\np,x,q,p,0\nq,,q,p,1",
        "a,b,State\nq,p,->p\nq,p,*q",
        "δ a b\n→p q p\n*q q p\nTable 1: an example\n* marks accepting states",
        "δ →p *q\na q q\nb p p",
        "Input,p,q\na,q,q\nb,p,p\nFinal,no,yes\nStart,yes,no",
        " δ | a  b\n---+------\n→p | q  p\n←q | q  p",
        "Present State a b\nq0 (start) q1 q0\nq1 (F) q1 q0",
        " a b\n-x y x\n+y y x",
        "\tEingabe\t\nZustand\ta\tb\n→z0\tz1\tz0\nz1 *\tz1\tz0",
        "┌────┬───┬───┐\n│    │ a │ b │\n├────┼───┼───┤\n│ →p │ q │ p │\n│ q* │ q │ p │\n└────┴───┴───┘",
        "| | état | a | b |\n|-|-|-|-|\n| E | 0 | 1 | 0 |\n| S | 1 | 1 | 0 |",
        "| State | Meaning | Next state for input a | x = b |\n|-|-|-|-|\n\
        | →*p* | no a yet | q | p |\n| *q | after p, a | q | p |",
        "| from | to | symbol |\n|-|-|-|\n| →p | q | a |\n| p | p | b |\n| *q | q | a |\n| q | p | b |",
        "\t→p\tq\n→p\tb\ta\n*q\tb\ta",
        "δ a b\n→{p} {p, q} {p}\n*{p,q} {q,p} {p}",
        r"\begin{tabular}{c|cc} & $a$ & $b$ \\ \hline $\rightarrow q_0$ & $q_1$ & $q_0$ \\
        $*q_1$ & $q_1$ & $q_0$ \end{tabular}",
        r"\begin{table}[h]\centering\begin{tabular}{|c||c|c|}\hline
        \multirow{2}{*}{State} & \multicolumn{2}{c|}{Input} \\ \cline{2-3} & a & b \\ \hline
        $\to q_0$ & $\{q_1\}$ & $q_0$ \\ ${}^*q_1$ & $q_1$ & $q_0$ \\ \hline
        \end{tabular}\caption{The table of $M$}\end{table}",
    ] {
        assert_language(text, 2, "(a|b)*a");
    }
    let formulas = r"| $\delta$ | $a$ |
        |---|---|
        | $\to q_0$ | $\{q_0, q_1\}$ |
        | $*q_1$ | $\phi$ |";
    assert_language(formulas, 2, "aa*");
    assert_language("δ a\n→p q\n*q q\nTable 1: an example", 2, "aa*");
    assert_language("q\tδ(q, 0)\tδ(q, 1)\n→s\ts\tt\n*t\ts\tt", 2, "(0|1)*1");
    assert_language(
        "M = ({0,1,2}, {0,1,a}, δ, 0, {2})\n0 1 a\n0 1 - -\n1 - 2 -\n2 - - 2",
        3,
        "01a*",
    );
}

#[test]
fn any_sign_that_the_first_release_took_for_a_symbol_still_is_one() {
    for sign in "=:<>+-/!?&%$~^@.".chars() {
        for start in ["→", "->"] {
            let automaton = Automaton::from_file(format!("{start}p {sign} *q\nq a p")).unwrap();
            assert!(automaton.accepts(&format!("{sign}a{sign}")), "{sign}");
        }
    }
}

#[test]
fn a_latex_table_of_the_first_release_opens() {
    let table = r"% Needs \usepackage[T1]{fontenc}.
\begin{tabular}{r|ccc}
  $\delta$ & a & {[}0{-}1{]} & $\varepsilon$ \\ \hline
  $\rightarrow$\,$\ast$\,$q_{0}$ & \{$q_{0}$, $q_{1}$\} & -- & -- \\
  $q_{1}$ & -- & $x$ & -- \\
  $\ast$\,$x$ & -- & -- & $q_{0}$ \\
\end{tabular}";
    assert_language(table, 3, "(a|a(0|1))*");
}

#[test]
fn what_is_guessed_or_passed_over_is_said() {
    for (text, notice) in [
        ("My first DFA\n→p a *q", NoticeKind::Title),
        ("→p a *q\nAll other transitions lead to p.", NoticeKind::UnreadState),
        ("→p a *q\np is not accepting", NoticeKind::UnreadState),
        ("δ;a;Bedeutung\n→*p;p;alles", NoticeKind::RemarkColumn),
        ("→p $a$ *q", NoticeKind::Translated),
        ("→q₀ a q0\n*q₀", NoticeKind::SameState),
        ("Q = {p}\n→p a *q", NoticeKind::Undeclared),
        ("→p a q\nX = {q}", NoticeKind::TakenForAccepting),
        ("Q = {q0, q1}, F = {q1}, δ(q0, a) = q1", NoticeKind::AssumedStart),
        ("Σ = {a}, s = p, F = {q}, Δ = {(p, e, q)}", NoticeKind::TypedLambda),
        ("→p ab *q\np a,b p", NoticeKind::WordSymbol),
        ("→p 0-9 *q", NoticeKind::Range),
        ("→p 10-20 *q", NoticeKind::OddSymbol),
        ("→p a|b *q", NoticeKind::Choice),
        ("→p sonst *q", NoticeKind::NoWildcard),
        ("states: p\nstart: p\naccept: p\np Epsilon p", NoticeKind::AsItStands),
        ("→p a q", NoticeKind::NoAccepting),
        ("→p a q\n*r", NoticeKind::NoneReachable),
        ("digraph { s [shape=point]; s -> p; p -> q [label=a] }", NoticeKind::NoAccepting),
    ] {
        assert_eq!(read(text).1, [notice], "{text}");
    }
    assert_eq!(read("M = (Q, Σ, δ, p, F) mit\nF = {q},\nwobei δ: Q × Σ → Q\nδ(p, a) = q.").1, []);
}

#[test]
fn a_refusal_has_its_cause_and_its_place_in_the_source() {
    for (text, problem, place) in [
        (r"→p \foo *q", Problem::NotASymbol, r"\foo"),
        ("→p a q\n{q} a r", Problem::NotAState, "{q}"),
        ("→p a q\nq. a r", Problem::NotAState, "q."),
        ("→p a δ(q", Problem::NotAState, "δ(q"),
        ("Start: p\np a *q\nX = q", Problem::UnclearRole, "X = q"),
        ("Q = {p, q", Problem::OpenBracket, "Q = {p, q"),
        (r"$\delta(q_0, a) =$", Problem::NoTarget, r"\delta(q_0, a) ="),
        ("→idle coin *paid\npaid reset", Problem::BadLine, "paid reset"),
        ("Q = {q0, …, qn}", Problem::VagueDots, "{q0, …, qn}"),
        ("→p a q\nF = Q ∖ {p}", Problem::Formula, "F = Q ∖ {p}"),
        ("δ(p, x) = q falls x ≠ a", Problem::Formula, "falls x ≠ a"),
        ("F = {p}\nF = {q}", Problem::SecondAutomaton, "F = {q}"),
        ("| δ | a |\n|-|-|\n| $\\to q_0$ | $q_7$ |", Problem::MissingState, "q_7"),
        ("δ(p, a, Z) = {(p, AZ)}", Problem::PushdownText, "(p, a, Z)"),
        ("→p -a,Z/AZ-> q", Problem::PushdownText, "a,Z/AZ"),
        ("(Q, Σ, Γ, δ, q0, F)", Problem::PushdownText, "(Q, Σ, Γ, δ, q0, F)"),
        ("δ(p, a) = (q, b, R)", Problem::TuringText, "(q, b, R)"),
        ("δ\ta\n→p\t(p, b, L)", Problem::TuringText, "(p, b, L)"),
        ("→p -a/0-> q\nq -b/1-> p", Problem::OutputText, "a/0"),
        ("δ(p, a) = q, λ(p, a) = 1", Problem::OutputText, "λ(p, a)"),
        ("Mealy machine\nδ a\n→p p,0", Problem::OutputText, "0"),
        ("State,a\n→p,p/0", Problem::OutputText, "p/0"),
        ("Zustand;a;Ausgabe\n→p;p;1", Problem::OutputText, "Ausgabe"),
    ] {
        let error = Automaton::from_file(text).expect_err(text);
        assert_eq!(
            (error.problem, &text[error.span().unwrap().bytes()]),
            (problem, place),
            "{text}"
        );
    }
    let outside = Automaton::from_file("Σ = {a}\n→p b *q").unwrap_err();
    assert_eq!(outside.problem, Problem::OutsideAlphabet);
}

#[test]
fn large_and_odd_texts_come_to_an_end() {
    for piece in
        ["(", "{", "[", "\"", "* ", "δ(p,a) = ", "p, ", "F = ", "q0,…,q999,", "| ", "start: "]
    {
        for start in ["", "Q = {", "δ a\n→p "] {
            let _ = Automaton::from_file(format!("{start}{}}}", piece.repeat(500)));
        }
    }
}

/// The first release wrote these without quotes.
const ODD: [&str; 12] =
    ["q.", "$", "•", "0-9", "Epsilon", "q_0", "q₀", "$a$", "←q", "φ", "Endzustand", "start"];

fn realigned(table: &str) -> String {
    let rows = Vec::from_iter(table.lines().map(|it| Vec::from_iter(it.split_whitespace())));
    let width = |column: usize| rows.iter().map(|it| it[column].chars().count()).max().unwrap() + 2;
    let line = |row: &Vec<&str>| {
        let cells =
            row.iter().enumerate().map(|(column, cell)| format!("{cell:0$}", width(column)));
        String::from_iter(cells).trim_end().to_owned() + "\n"
    };
    rows.iter().map(line).collect()
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn what_any_release_wrote_keeps_its_meaning(
        names in proptest::sample::subsequence(&ODD[..], 3).prop_shuffle(),
        symbols in proptest::sample::subsequence(&ODD[..], 2),
        targets: [bool; 3],
    ) {
        let state = |(index, name): (usize, &&str)| ManuscriptState {
            name: name.to_string(),
            is_start: index == 0,
            is_accepting: index == 2,
            position: None,
        };
        let edge = |from: usize| ManuscriptEdge { from, to: usize::from(targets[from]) * 2, label: written(symbols[from % 2]) };
        let states = names.iter().enumerate().map(state).collect();
        let manuscript = Manuscript { states, edges: (0..3).map(edge).collect(), ..Manuscript::default() };
        use ExportFormat::*;
        for format in [List, GermanList, Table, Own, Tuple, Csv, Markdown] {
            let today = export(&manuscript, format).unwrap();
            let mut first = today.replace('"', "");
            if matches!(format, Table) {
                first = realigned(&first);
            }
            for text in [today, first] {
                let (again, _) = read(&text);
                prop_assert_eq!((&again.states, &again.edges), (&manuscript.states, &manuscript.edges), "{}", text);
            }
        }
    }
}

#[test]
fn a_list_with_commas_or_equals_signs_is_no_table() {
    for text in ["p, a -> q\nq, b -> q", "p a,a q\nq b,b q", "p, a = q\nq, b = q", "p;a;q\nq;b;q"] {
        assert_language(&format!("start: p\naccept: q\n{text}"), 2, "ab*");
    }
}

#[test]
fn a_table_keeps_a_class_within_the_alphabet() {
    let (manuscript, _) = read("alphabet: a b 0\n→p [^a] *q");
    for format in [ExportFormat::Table, ExportFormat::Csv] {
        assert_language(&export(&manuscript, format).unwrap(), 2, "b|0");
    }
}

#[test]
fn a_bar_in_quotes_makes_no_table() {
    let (manuscript, _) = read("start: p\np a q\nq q \"x|y\"\n\"x|y\" \"x|y\" p");
    assert_eq!((manuscript.states.len(), manuscript.edges.len()), (3, 3));
}

#[test]
fn a_programs_lists_are_sets_and_a_lone_e_is_pointed_out() {
    assert_language("Q = ['q0', 'q1']\nStart state: q0\nF = ['q1']\nδ(q0, a) = ['q1']", 2, "a");
    for (text, is_doubtful) in [("δ a e\n→A A B\n*B - -", true), ("δ d e\n→A A B\n*B - -", false)]
    {
        let notices = Automaton::from_file(text).unwrap().notices();
        assert_eq!(notices.iter().any(|it| it.contains("empty word")), is_doubtful, "{text}");
    }
}
