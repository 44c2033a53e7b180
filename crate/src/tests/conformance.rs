//! Glenn Fowler's AT&T testregex data, read in place from `$KLEENOSCOPE_DATA` or `../shared/data`.

use crate::error::Problem;
use crate::regex::{Reading, Regex};
use crate::search::Replay;
use crate::search::regex::{Extent, Lines, Matcher};
use crate::search::sed::Submatcher;
use crate::{Error, FindOptions, Haystack, Syntax};

#[derive(Debug, Default, PartialEq)]
struct Tally {
    checked: usize,
    back_references: usize,
    collating: usize,
    not_posix: usize,
    wrong_matches: Vec<String>,
    wrong_submatches: Vec<String>,
}

fn unescape(text: &str) -> String {
    let mut parts = text.split('\\');
    let mut result = parts.next().unwrap().to_owned();
    for part in parts {
        match part.split_at(1) {
            ("n", rest) => result += &format!("\n{rest}"),
            ("x", rest) => {
                result += &format!(
                    "{}{}",
                    char::from(u8::from_str_radix(&rest[..2], 16).unwrap()),
                    &rest[2..]
                )
            }
            _ => panic!("unknown escape in {text}"),
        }
    }
    result
}

/// The first match and its groups, written as the data does: `(0,3)(?,?)`.
fn regexec(regex: Regex, subject: &str, on_nfa: bool) -> Result<Vec<String>, Error> {
    let build = if on_nfa { Matcher::with_nfa } else { Matcher::new };
    let mut matcher = build(&regex, Extent::Any)?;
    matcher.rules.lines = Lines::Ignored;
    let findings = Replay::new(matcher, &Haystack::new(subject)?.text, &mut drop)?.findings;
    let Some(hit) = findings.hits.first() else { return Ok(vec!["NOMATCH".into()]) };
    let place = |byte: usize| subject[..byte].chars().count();
    let groups = Submatcher::new(regex, Lines::Ignored).groups(subject, hit.bytes())?;
    Ok(groups
        .into_iter()
        .map(|it| {
            it.map_or("(?,?)".into(), |it| format!("({},{})", place(it.start), place(it.end)))
        })
        .collect())
}

fn run(file: &str) -> Tally {
    let data = std::fs::read_to_string(super::data_folder().join("posix").join(file)).unwrap();
    let mut tally = Tally::default();
    let mut pattern = String::new();
    for line in data.lines().filter(|line| !line.starts_with(['#', 'N'])) {
        let [flags, written, subject, expected, ..] =
            line.split('\t').filter(|it| !it.is_empty()).collect::<Vec<_>>()[..]
        else {
            continue;
        };
        let flags = flags.rsplit(':').next().unwrap();
        let read = |text: &str| {
            if flags.contains('$') { unescape(text) } else { text.replace("NULL", "") }
        };
        if written != "SAME" {
            pattern = read(written);
        }
        // L asks for a literal search, and a ? after a repetition is Perl's.
        if flags.contains('L') || ["*?", "+?"].iter().any(|lazy| pattern.contains(lazy)) {
            tally.not_posix += 1;
            continue;
        }
        let compared: usize =
            flags.trim_start_matches(|it: char| !it.is_ascii_digit()).parse().unwrap_or(usize::MAX);
        for (_, syntax) in [('B', Syntax::Bre), ('E', Syntax::Ere)]
            .into_iter()
            .filter(|(flag, _)| flags.contains(*flag))
        {
            let options = FindOptions { ignore_case: flags.contains('i'), ..Default::default() };
            let row = format!("{syntax:?} {pattern} on {subject}");
            let regex =
                match Reading::new(&pattern, Some(syntax), syntax, &options.settings()).regex {
                    Ok(regex) => regex,
                    Err(error) => {
                        match error.problem {
                            Problem::BackReference => tally.back_references += 1,
                            Problem::CollatingElement => tally.collating += 1,
                            Problem::RepeatTooLarge if expected == "BADBR" => tally.checked += 1,
                            _ => tally.wrong_matches.push(format!("{row}: {error}")),
                        }
                        continue;
                    }
                };
            tally.checked += 1;
            let mut found = regexec(regex.clone(), &read(subject), false).unwrap();
            assert_eq!(found, regexec(regex, &read(subject), true).unwrap(), "{row}");
            found.truncate(compared);
            let mut expected: Vec<_> = expected.split_inclusive(')').take(compared).collect();
            expected.resize(expected.len().max(found.len()), "(?,?)");
            let difference = format!("{row}: {} for {}", found.concat(), expected.concat());
            if found[0] != expected[0] {
                tally.wrong_matches.push(difference);
            } else if found != expected {
                tally.wrong_submatches.push(difference);
            }
        }
    }
    tally
}

#[test]
#[ignore = "needs the public test data"]
fn every_match_and_submatch_is_as_posix_says() {
    let tallies = ["basic.dat", "nullsubexpr.dat", "repetition.dat"].map(run);
    println!("{tallies:#?}");
    for tally in tallies {
        assert!(tally.checked >= 50);
        assert_eq!((tally.wrong_matches, tally.wrong_submatches), (Vec::new(), Vec::new()));
    }
}
