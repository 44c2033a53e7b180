//! Grammars, against the worked examples and against deriving every short word by brute force.

mod lectures;
mod standards;

use super::files::random_automata;
use super::oracle::words;
use super::{seeded, textbook};
use crate::error::{NoticeKind, Problem};
use crate::grammar::analysis::{Flaw, flaws};
use crate::grammar::derivation::{ParseTree, PushdownStep, Strategy as Order};
use crate::grammar::earley::Chart;
use crate::grammar::rewriting::{Derived, derive};
use crate::grammar::{bnf, print, regular, shortest::shortest_words, to_regex::to_regex};
use crate::pipeline::Given;
use crate::trace::Window;
use crate::{Automaton, Grammar, GrammarOptions, Notation, Relation};
use proptest::prelude::*;
use std::collections::BTreeMap;

const BRACKETS: &str = "S → () | (S) | SS";
const INTEGER: &str = "<Integer> ::= [+ | -] <Digit> {<Digit>}\n<Digit> ::= 0 | 1 | … | 9";
const PASCAL: &str = r#"Number = Digits ["." Digits] ["e" ["+" | "-"] Digits] .
Digits = Digit {Digit} .
Digit = "0" | "1" | ... | "9" ."#;
const ANBNCN: &str = "S → aSBC | aBC\nCB → BC\naB → ab\nbB → bb\nbC → bc\ncC → cc";
const LONGEST: usize = 5;

fn read(text: &str) -> Grammar {
    Grammar::parse(text, &GrammarOptions::default())
        .unwrap_or_else(|error| panic!("{text}\n{error}"))
}

/// Also with the notation that was found, and from the BNF that is written for it.
#[track_caller]
fn check(text: &str, yes: &[&str], no: &[&str]) -> Grammar {
    let grammar = read(text);
    let with = |text: &str, notation| {
        Grammar::parse(text, &GrammarOptions { notation: Some(notation) })
            .unwrap_or_else(|error| panic!("{text}\n{error}"))
    };
    let bnf = bnf_text(&grammar, usize::MAX);
    for again in [&grammar, &with(text, grammar.notation), &with(&bnf, grammar.bnf_notation())] {
        for (words, verdict) in [(yes, true), (no, false)] {
            words.iter().for_each(|word| {
                assert_eq!(again.accepts(word), Some(verdict), "{word} in {text}\n{bnf}")
            });
        }
    }
    grammar
}

/// The cause and the place.
#[track_caller]
fn refusal(text: &str) -> (Problem, &str) {
    let error =
        Grammar::parse(text, &GrammarOptions::default()).err().unwrap_or_else(|| panic!("{text}"));
    (error.problem, error.span().map_or("", |it| &text[it.bytes()]))
}

fn doubts(text: &str) -> Vec<(NoticeKind, &str)> {
    read(text).doubts.0.iter().map(|it| (it.kind, &text[it.span.bytes()])).collect()
}

fn spell(grammar: &Grammar, symbols: &[usize]) -> String {
    symbols.iter().map(|&it| grammar.symbols[it].name.as_str()).collect()
}

fn trees(grammar: &Grammar, word: &str) -> Vec<ParseTree> {
    Chart::new(grammar, word).unwrap().trees().unwrap()
}

fn bnf_text(grammar: &Grammar, replacements: usize) -> String {
    let (written, _) = bnf::expand(&grammar.written, replacements);
    Vec::from_iter(written.rules.iter().map(|rule| print::rule(&written.symbols, rule))).join("\n")
}

/// A rule is a capital and its right side. Every short word from S, with 1 tree or with 2 and more.
fn brute_force(rules: &[(char, String)]) -> BTreeMap<String, usize> {
    let mut known = BTreeMap::<char, BTreeMap<String, usize>>::new();
    loop {
        let mut next = BTreeMap::<char, BTreeMap<String, usize>>::new();
        for (left, right) in std::collections::BTreeSet::from_iter(rules) {
            let mut made = vec![(String::new(), 1)];
            for symbol in right.chars() {
                let ends = if symbol.is_lowercase() {
                    [(symbol.into(), 1)].into()
                } else {
                    known.get(&symbol).cloned().unwrap_or_default()
                };
                let longer = made.iter().flat_map(|(start, ways)| {
                    ends.iter().map(move |(end, more)| (format!("{start}{end}"), ways * more))
                });
                made = longer.filter(|it| it.0.len() <= LONGEST).collect();
            }
            for (word, ways) in made {
                let count = next.entry(*left).or_default().entry(word).or_default();
                *count = 2.min(*count + ways);
            }
        }
        if next == known {
            return known.remove(&'S').unwrap_or_default();
        }
        known = next;
    }
}

fn rules_like(right: &'static str) -> impl Strategy<Value = Vec<(char, String)>> {
    let others =
        proptest::collection::vec((proptest::sample::select(&['S', 'A', 'B'][..]), right), 1..7);
    (right, others).prop_map(|(first, others)| [vec![('S', first)], others].concat())
}

fn text_of(rules: &[(char, String)]) -> String {
    rules.iter().map(|(left, right)| format!("{left} → {right}\n")).collect()
}

/// Replays a run as a textbook does, on the sentential form.
fn check_run(grammar: &Grammar, tree: &ParseTree, order: Order, word: &str) {
    let mut window = Window::<PushdownStep>::new(0, usize::MAX);
    tree.run(&grammar.productions, order, &mut window);
    let spell = |symbols: &[usize]| spell(grammar, symbols);
    let mut forms =
        vec![(if order == Order::BottomUp { word.into() } else { "S".to_owned() }, None)];
    for PushdownStep { production, stack, stack_height, read, .. } in window.steps {
        assert_eq!(stack_height, stack.len());
        let (down, up) = (spell(&stack), String::from_iter(spell(&stack).chars().rev()));
        let form = match order {
            Order::Leftmost => format!("{}{down}", &word[..read]),
            Order::Rightmost => format!("{up}{}", &word[word.len() - read..]),
            Order::BottomUp => format!("{up}{}", &word[read..]),
        };
        forms.push((form, production));
    }
    assert_eq!(forms[forms.len() - 1].0, if order == Order::BottomUp { "S" } else { word });
    for pair in forms.windows(2) {
        let (short, long) = if order == Order::BottomUp {
            (&pair[1].0, &pair[0].0)
        } else {
            (&pair[0].0, &pair[1].0)
        };
        let Some(production) = pair[1].1.map(|it| &grammar.productions[it]) else {
            assert_eq!(short, long);
            continue;
        };
        let at = if order == Order::Leftmost {
            short.find(char::is_uppercase)
        } else {
            short.rfind(char::is_uppercase)
        }
        .unwrap();
        assert_eq!(short[at..=at], spell(&production.left));
        assert_eq!(
            format!("{}{}{}", &short[..at], spell(&production.right), &short[at + 1..]),
            *long
        );
    }
}

#[test]
fn the_worked_examples_hold() {
    let brackets = read(BRACKETS);
    assert_eq!((brackets.chomsky_type(), brackets.notation), (2, Notation::Plain));
    assert_eq!(
        ["(())(()())", "(())(())()", "(()"].map(|word| trees(&brackets, word).len()),
        [1, 2, 0]
    );

    let integer = textbook(&to_regex(&read(INTEGER)).unwrap());
    assert_eq!(integer.compare(&textbook("[+-]?[0-9]+")).unwrap().relation, Relation::Equal);
    let pascal = read(PASCAL);
    assert_eq!((read(INTEGER).notation, pascal.notation), (Notation::Ebnf, Notation::Wirth));
    assert_eq!(
        ["00100", "0.1", "87.35e+8", ".5", "1."].map(|word| pascal.accepts(word).unwrap()),
        [true, true, true, false, false]
    );
    assert_eq!(read("aAb → agb").chomsky_type(), 1);
}

#[test]
fn each_way_of_writing_has_its_notation_and_its_terminals() {
    use Notation::*;
    for (text, notation, terminals, word) in [
        ("S -> aSb | eps", Plain, "a b", "aabb"),
        ("S → aS' | λ, S' → bS", Plain, "a b", "abab"),
        ("S → [S] | {S} | <S> |", Plain, "[ ] { } < >", "[{<>}]"),
        ("S ::= (S) | a", Plain, "( ) a", "((a))"),
        ("S → S1 | S2\nS1 → aS1 | a\nS2 → b", Plain, "a b", "aaa"),
        ("S → aSb | ε // end\n# S → c\n#S → d", Plain, "a b", "ab"),
        ("S → #A\n#A → a#", Plain, "# a", "a#"),
        ("S => aSb | ab", Plain, "a b", "aabb"),
        ("1. S -> aSb\n(2) S -> ab", Plain, "a b", "aabb"),
        ("P = {S -> aSb,\n S -> ε}", Plain, "a b", "ab"),
        ("S \\to aSb ∣ \\varepsilon", Plain, "a b", "ab"),
        ("S → a S b | ab", Plain, "a b", "aabb"),
        ("d ::= [0-2x]+", Ebnf, "0 1 2 x", "2x0"),
        ("e : e \"+\" t | t ;\nt : 'x' ;", Wirth, "+ x", "x+x"),
        ("S → 0S1 | 01", Plain, "0 1", "0011"),
        ("E → E + T | T\nT → id | ( E )", Plain, "+ id ( )", "id + (id+id)"),
        ("Expr -> Expr '|' Term\n  | Term\n# a comment\nTerm -> x", Plain, "| x", "x|x"),
        ("S -> NP VP\nNP -> the cat\nVP -> sleeps", Plain, "the cat sleeps", "the cat sleeps"),
        ("S → REPEAT S UNTIL b | a", Plain, "REPEAT UNTIL b a", "REPEAT a UNTIL b"),
        ("<e> ::= ( <e> ) | <an atom>\n<an atom> ::= A | <= ", Bnf, "( ) A < =", "(<=)"),
        ("<e> ::= a (b | c)", Ebnf, "a b c", "ac"),
        ("list ::= item (',' item)*\nitem ::= 'a'..'c'", Ebnf, ", a b c", "a,b"),
        ("s = \"a\", {t}; (* ISO *)\nt = \"\"\" | \" \";", Wirth, "a \"  ", "a\" "),
        ("A = \"x\" B . B = [\"y\"] .", Wirth, "x y", "xy"),
    ] {
        let grammar = read(text);
        assert_eq!(
            (grammar.notation, Vec::from_iter(grammar.terminals().map(|it| it.1)).join(" ")),
            (notation, terminals.into()),
            "{text}"
        );
        assert_eq!(grammar.accepts(word), Some(true), "{text}");
    }
    let forced =
        Grammar::parse("<S> ::= [<S>] | a", &GrammarOptions { notation: Some(Bnf) }).unwrap();
    assert_eq!(forced.accepts("[a]"), Some(true));
}

#[test]
fn an_error_names_its_line_and_its_place() {
    for (text, line, place) in [
        ("S → a\nA b\nA → b", 2, "A b"),
        ("S → a\n→ b", 2, "→"),
        ("S → a\nab → b", 2, "ab"),
        ("S → a → b", 1, "→"),
        ("<S> ::= a\n<A> ::= [a {b]", 2, "{"),
        ("<S> ::= [a] b}", 1, "}"),
        ("S → 9 | … | 0", 1, "9 | … | 0"),
        ("S → ab | … | z", 1, "…"),
    ] {
        let error = Grammar::parse(text, &GrammarOptions::default()).unwrap_err();
        assert_eq!(
            (error.line, &text[error.span().unwrap().bytes()]),
            (Some(line), place),
            "{text}"
        );
    }
}

#[test]
fn types_and_flaws_are_found() {
    for (text, expected) in [
        ("S → abS | ε", 3),
        ("S → Sa | A\nA → b", 3),
        ("S → aA\nA → Sb | ε", 2),
        ("S → aSb | ε", 2),
        (ANBNCN, 1),
        ("S → ε | aA\naA → ab", 1),
        ("S → ε | aS\naS → ab", 0),
        ("S → AB\nAB → a", 0),
    ] {
        assert_eq!(read(text).chomsky_type(), expected, "{text}");
    }
    let grammar = read("S → a | A | B\nA → aA\nC → c");
    let found = Vec::from_iter(
        flaws(&grammar).into_iter().map(|(flaw, it)| (flaw, grammar.symbols[it].name.as_str())),
    );
    assert_eq!(
        found,
        [(Flaw::Unproductive, "A"), (Flaw::Undefined, "B"), (Flaw::Unreachable, "C")]
    );
}

#[test]
fn a_rejected_word_has_its_place_and_what_could_come_there() {
    let grammar = read("S → (S) | a | bU\nU → cU");
    for (word, reached, expected, may_end) in
        [("((a)", 4, ")", false), ("(b", 1, "(a", false), ("a)", 1, "", true)]
    {
        let chart = Chart::new(&grammar, word).unwrap();
        assert_eq!(
            (chart.reached, spell(&grammar, &chart.expected).as_str(), chart.may_end),
            (reached, expected, may_end)
        );
    }
}

#[test]
fn long_words_are_parsed_and_spent_budgets_say_unknown() {
    for (text, word) in [
        ("S → aS | ε", "a".repeat(1000)),
        ("S → aSa | bSb | ε", "a".repeat(1000)),
        ("E → T+E | T\nT → F*T | F\nF → (E) | a", "a+(a*a)+".repeat(125) + "a"),
    ] {
        assert_eq!(trees(&read(text), &word).len(), 1);
    }
    assert_eq!(read("S → SS | a").accepts(&"a".repeat(5000)), None);
    assert_eq!(read("S → SA | A\nAA → A\nAAA → bb").accepts("b"), None);
    assert_eq!(read("S → AB\nAB → a").accepts("aa"), Some(false));
}

#[test]
fn type_1_is_decided_and_each_step_is_a_rule() {
    let grammar = read(ANBNCN);
    for word in words("abc", 6).into_iter().chain(["aaaaabbbbbccccc".into()]) {
        let n = word.len() / 3;
        let derived = derive(&grammar, &word);
        assert_eq!(
            derived.as_verdict(),
            Some(n > 0 && word == ["a", "b", "c"].map(|it| it.repeat(n)).concat()),
            "{word}"
        );
        let Derived::Yes { steps } = derived else { continue };
        let mut form = vec![grammar.start];
        for step in steps {
            let production = &grammar.productions[step.production];
            assert_eq!(
                Vec::from_iter(
                    form.splice(step.at..step.at + production.left.len(), production.right.clone())
                ),
                production.left
            );
            assert_eq!(form, step.form);
        }
        assert_eq!(spell(&grammar, &form), word);
    }
    assert_eq!(shortest_words(&grammar, 2).words, ["abc", "aabbcc"]);
}

#[test]
#[ignore = "needs the public test data"]
fn real_jflap_grammars_load() {
    let open = |name| {
        Grammar::from_file(std::fs::read(super::data_folder().join("jflap").join(name)).unwrap())
            .unwrap()
    };
    let nested = open("oibra__test-grammar.jff");
    assert_eq!(["", "1010", "110"].map(|word| nested.accepts(word).unwrap()), [true, true, false]);
    assert_eq!(open("OpenDSA__default-grammar.jff").chomsky_type(), 3);
}

fn ebnf_with_regex() -> impl Strategy<Value = (String, String)> {
    let leaves = proptest::sample::select(
        &[("'a'", "a"), ("'b'", "b"), ("'ab'", "(ab)"), ("ε", "ε"), ("<T>", "(a|bb)")][..],
    );
    leaves.prop_map(|(ebnf, regex)| (ebnf.to_owned(), regex.to_owned())).prop_recursive(
        4,
        12,
        2,
        |inner| {
            (inner.clone(), inner, 0..5).prop_map(|((a, r), (b, s), kind)| match kind {
                0 => (format!("({a} | {b})"), format!("({r}|{s})")),
                1 => (format!("[{a} | {b}]"), format!("({r}|{s})?")),
                2 => (format!("{{{a} | {b}}}"), format!("({r}|{s})*")),
                3 => (format!("({a})+ {b}"), format!("({r})+{s}")),
                _ => (format!("{a} {b}"), format!("{r}{s}")),
            })
        },
    )
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn the_parser_finds_the_words_and_trees_of_brute_force(rules in rules_like("[abSAB]{0,3}")) {
        let (grammar, expected) = (read(&text_of(&rules)), brute_force(&rules));
        for word in words("ab", LONGEST) {
            let trees = trees(&grammar, &word);
            prop_assert_eq!(trees.len(), expected.get(&word).copied().unwrap_or(0), "{}", word);
            prop_assert!(trees.len() < 2 || trees[0] != trees[1]);
            for tree in &trees {
                [Order::Leftmost, Order::Rightmost, Order::BottomUp].into_iter().for_each(|order| check_run(&grammar, tree, order, &word));
            }
        }
        let first = words("ab", LONGEST).into_iter().filter(|word| expected.contains_key(word)).take(4);
        let listed = shortest_words(&grammar, 4).words.into_iter().filter(|word| word.len() <= LONGEST);
        prop_assert_eq!(Vec::from_iter(listed), Vec::from_iter(first));
    }

    #[test]
    fn a_linear_grammar_and_its_automaton_agree(rules in prop_oneof![rules_like("[ab]{0,2}[SAB]?"), rules_like("[SAB]?[ab]{0,2}")]) {
        let nfa = regular::to_automaton(&read(&text_of(&rules))).unwrap().nfa;
        let (automaton, expected) = (Automaton::given(Given::nfa(nfa.into())), brute_force(&rules));
        for word in words("ab", LONGEST) {
            prop_assert_eq!(automaton.accepts(&word), expected.contains_key(&word), "{}", word);
        }
    }

    #[test]
    fn an_automaton_and_its_grammar_agree(text in random_automata()) {
        let automaton = Automaton::from_file(text).unwrap();
        let rules = regular::from_automaton(&automaton.nfa(), &|state| ["<", ">", "a b", "∅", "A,C"][state].into()).unwrap();
        let grammar = read(&Vec::from_iter(rules.into_iter().map(|it| it.text)).join("\n"));
        prop_assert_eq!(grammar.chomsky_type(), 3);
        for word in words("ab", LONGEST) {
            prop_assert_eq!(grammar.accepts(&word), Some(automaton.accepts(&word)));
        }
    }

    #[test]
    fn ebnf_keeps_its_language_at_each_step_and_as_a_regex((ebnf, regex) in ebnf_with_regex(), replacements in 0..6usize) {
        let (grammar, expected) = (read(&format!("<S> ::= ({ebnf})\n<T> ::= 'a' | 'bb'")), textbook(&regex));
        prop_assert_eq!(textbook(&to_regex(&grammar).unwrap()).compare(&expected).unwrap().relation, Relation::Equal);
        let (partly, wholly) = (read(&bnf_text(&grammar, replacements)), read(&bnf_text(&grammar, usize::MAX)));
        prop_assert_eq!(wholly.notation, Notation::Bnf);
        for word in words("ab", LONGEST) {
            prop_assert_eq!([&grammar, &partly, &wholly].map(|it| it.accepts(&word)), [Some(expected.accepts(&word)); 3]);
        }
    }

    #[test]
    fn any_text_is_read_or_refused(text in r#"(S → |<S> ::= |S = |)[SAab1_ε→=|,.…"'<>\[\]{}()*#é\n\r ]{0,24}"#) {
        match Grammar::parse(&text, &GrammarOptions::default()) {
            Ok(grammar) => prop_assert!(crate::format::railroad::of_grammar(&grammar, Default::default()).is_ok_and(|svg| roxmltree::Document::parse(&svg).is_ok())),
            Err(error) => prop_assert!(error.span().is_none_or(|span| text.get(span.bytes()).is_some())),
        }
    }
}

#[test]
fn a_dfa_with_capitals_becomes_productions_with_the_same_words() {
    for pattern in ["(a|b)*abb", "(0|1(01*0)*1)*", "eps|e", "ε", "∅", "a1|1a"] {
        let dfa = super::minimal(&super::textbook(pattern));
        let rules = regular::from_automaton(&dfa.nfa(), &|state| dfa.name(state)).unwrap();
        let text = Vec::from_iter(rules.into_iter().map(|rule| rule.text)).join("\n");
        assert!(text.starts_with("A → "), "{text}");
        let grammar = crate::Grammar::parse(&text, &Default::default()).unwrap();
        for word in ["", "abb", "babb", "ab", "11", "1001", "10", "eps", "e", "a1", "1a"] {
            assert_eq!(grammar.accepts(word), Some(dfa.accepts(word)), "{word} in {text}");
        }
    }
}
