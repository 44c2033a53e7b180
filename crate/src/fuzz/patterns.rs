//! Regexes.

use super::*;
use crate::format::railroad;
use crate::regex::Reading;
use crate::search::Replay;
use crate::search::regex::{Extent, Matcher};
use crate::view::GuessView;

pub const TARGETS: &[Target] = &[
    ("regex", regex, include_str!("../../fuzz/seeds/regex.txt")),
    ("interpret", pasted, include_str!("../../fuzz/seeds/interpret.txt")),
];

fn regex(pattern: &str) {
    let haystack = Haystack::new(TEXT).unwrap();
    for syntax in [
        Syntax::Textbook,
        Syntax::Algebraic,
        Syntax::Ere,
        Syntax::Bre,
        Syntax::Js,
        Syntax::Python,
        Syntax::Pcre,
    ] {
        let options = RegexOptions { syntax: Some(syntax), ..Default::default() };
        let built = or_refused(Automaton::from_regex(pattern, &options), pattern);
        let Some(dfa) = built.as_ref().and_then(small_dfa) else { continue };
        // A shorter regex may name fewer symbols, and Σ would shrink with it.
        if let Some(simpler) = simplify(pattern, Some(syntax)).ok().filter(|it| !it.contains('Σ'))
        {
            assert_equivalent(&dfa, Automaton::from_regex(&simpler, &options), &simpler);
        }

        let options = FindOptions { syntax: Some(syntax), ..Default::default() };
        let reading = Reading::new(pattern, Some(syntax), syntax, &options.settings());
        let Ok(regex) = reading.regex else { continue };
        let plain =
            Replay::new(Matcher::new(&regex, Extent::Any).unwrap(), &haystack.text, &mut drop);
        let tuned = haystack.regex_findings(pattern, &options);
        assert_eq!(tuned.unwrap().hits, plain.unwrap().findings.hits);
        let groups = haystack.find_groups(pattern, &options).unwrap();
        assert!(groups.iter().flatten().flatten().all(|it| TEXT.get(it.bytes()).is_some()));
        assert_xml(railroad::of_regex(&regex, Default::default()));
    }
}

/// What is accepted can be used, and each of its parts has a place in the text.
fn pasted(text: &str) {
    let haystack = Haystack::new(TEXT).unwrap();
    for purpose in [Purpose::Convert, Purpose::Search, Purpose::Replace] {
        if let Some(view) = or_refused(GuessView::new(text, purpose, Default::default()), text) {
            assert!(view.places.iter().all(|it| text.get(it.bytes()).is_some()));
        }
        let Some(Interpretation { pattern, options }) = or_refused(interpret(text, purpose), text)
        else {
            continue;
        };
        let error = match purpose {
            Purpose::Convert => Automaton::from_regex(&pattern, &options.into()).err(),
            Purpose::Search => haystack.find(&pattern, &options.into()).err(),
            Purpose::Replace => haystack.substitute(&pattern, &options.into()).err(),
        };
        assert!(error.is_none_or(|it| it.kind() == ErrorKind::Limit), "{pattern}");
    }
}
