//! A program against the first release, which every later one must compile and run.
#![cfg(not(target_arch = "wasm32"))]

use kleenoscope::{
    Automaton, Comparison, Encoding, Error, ErrorKind, FindOptions, Grammar, GrammarOptions,
    Haystack, KeywordMatch, KeywordOptions, Minimization, NfaStyle, Notation, RegexMethod,
    RegexOptions, Relation, Span, SubstituteOptions, Syntax, simplify,
};

fn of(pattern: &str) -> Result<Automaton, Error> {
    Automaton::from_regex(pattern, &RegexOptions::default())
}

#[test]
fn automata() -> Result<(), Error> {
    for style in [NfaStyle::Thompson, NfaStyle::Linked, NfaStyle::Lean] {
        let mut options = RegexOptions::default();
        (options.syntax, options.style) = (Some(Syntax::Algebraic), style);
        let dfa = Automaton::from_regex("(a+b)*abb", &options)?
            .remove_epsilon()?
            .determinize()?
            .complete()?;
        for method in [Minimization::Hopcroft, Minimization::Pairs] {
            assert_eq!(dfa.minimize(method)?.state_count(), 4);
        }
        assert!(dfa.accepts("abb") && dfa.to_dot().starts_with("digraph"));
    }
    let (a, b) = (of("a|ab")?, of("a|b")?);
    let file = Automaton::from_file("→p a *q")?;
    assert_eq!(file.notices(), Vec::<String>::new());
    for (made, meant) in [
        (a.union(&b)?, "a|ab|b"),
        (a.intersect(&b)?, "a"),
        (a.minus(&b)?, "ab"),
        (a.concat(&file)?, "aa|aba"),
        (a.reverse()?, "a|ba"),
        (file.complement()?, "ε|aaa*"),
        (file.power(2)?, "aa"),
        (file.star()?, "a*"),
        (file.plus()?, "aa*"),
        (of(&a.to_regex(RegexMethod::Elimination, Syntax::Textbook)?)?, "a|ab"),
        (of(&a.to_regex(RegexMethod::Kleene, Syntax::Textbook)?)?, "a|ab"),
    ] {
        assert_eq!(made.compare(&of(meant)?)?.relation, Relation::Equal, "{meant}");
    }
    let Comparison { only_left, only_right, .. } = a.compare(&b)?;
    assert_eq!((only_left.as_deref(), only_right.as_deref()), (Some("ab"), Some("b")));
    assert_eq!(simplify("a**", None)?, "a*");
    let error = of("(a").unwrap_err();
    assert_eq!((error.kind(), error.span().map(|it| it.bytes())), (ErrorKind::Syntax, Some(0..1)));
    Ok(())
}

#[test]
fn searches_and_grammars() -> Result<(), Error> {
    let text = Haystack::from_bytes(b"\xE4 He she".to_vec(), Some(Encoding::Windows1252))?;
    assert_eq!(text.as_str(), Haystack::new("ä He she")?.as_str());
    for syntax in [Syntax::Ere, Syntax::Bre, Syntax::Js] {
        let mut options = FindOptions::default();
        (options.syntax, options.ignore_case, options.whole_word, options.whole_line) =
            (Some(syntax), true, true, false);
        let found: Vec<Span> = text.find("he", &options)?;
        assert_eq!(Vec::from_iter(found.iter().map(|it| (it.bytes(), it.utf16()))), [(3..5, 2..4)]);
    }
    let found: Vec<KeywordMatch> = text.find_keywords(&["x", "she"], &KeywordOptions::default())?;
    assert_eq!((found[0].keyword, found[0].span.bytes()), (1, 6..9));
    assert_eq!(text.substitute("s/e/o/g", &SubstituteOptions::default())?, "ä Ho sho");

    let mut options = GrammarOptions::default();
    options.notation = Some(Notation::Plain);
    let grammar = Grammar::parse("S → aSb | ab", &options)?;
    assert_eq!((grammar.chomsky_type(), grammar.accepts("aabb")), (2, Some(true)));
    Ok(())
}
