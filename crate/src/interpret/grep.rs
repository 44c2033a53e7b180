//! The pattern and the options of a call of GNU grep.

use super::shell::{Argument, Call};
use super::{Guess, Purpose, Switches};
use crate::error::{Problem, Result};
use crate::regex::Syntax;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Dialect {
    Basic,
    Extended,
    Fixed,
    Perl,
}

const WITH_VALUE: &str = "-e --regexp -f --file -m --max-count -A --after-context -B --before-context \
    -C --context -d --directories -D --devices --include --exclude --exclude-dir --label";
/// These choose the files or shape the output, and so leave the matches as they are.
const PASSED_OVER: &str = "-a -b -c -h -H -I -l -L -n -o -q -r -R -s -T -U -Z -0 -1 -2 -3 -4 -5 -6 -7 -8 -9 \
    --text --byte-offset --count --no-filename --with-filename --files-with-matches \
    --files-without-match --line-number --only-matching --quiet --silent --recursive \
    --dereference-recursive --no-messages --null --color --colour --line-buffered --binary-files";

pub fn read<'a>(call: &Call<'a>, mut dialect: Dialect, purpose: Purpose) -> Result<Guess<'a>> {
    let with_value = Vec::from_iter(WITH_VALUE.split_whitespace());
    let (mut switches, mut patterns, mut operands) = (Switches::default(), Vec::new(), Vec::new());
    for argument in call.arguments(&with_value) {
        let (name, value, place) = match argument {
            Argument::Option(name, value, place) => (name, value, place),
            Argument::Operand(word) => {
                operands.push(word);
                continue;
            }
        };
        let refusal =
            |problem| crate::Error { excerpt: name.clone(), ..call.error(problem, place.clone()) };
        match &*name {
            "-e" | "--regexp" => patterns.extend(value),
            "-G" | "--basic-regexp" => dialect = Dialect::Basic,
            "-E" | "--extended-regexp" => dialect = Dialect::Extended,
            "-F" | "--fixed-strings" => dialect = Dialect::Fixed,
            "-P" | "--perl-regexp" => dialect = Dialect::Perl,
            "-i" | "-y" | "--ignore-case" => switches.ignore_case = true,
            "--no-ignore-case" => switches.ignore_case = false,
            "-w" | "--word-regexp" => switches.whole_word = true,
            "-x" | "--line-regexp" => switches.whole_line = true,
            "-v" | "--invert-match" => switches.invert = true,
            "-f" | "--file" => return Err(refusal(Problem::CommandOption)),
            _ if with_value
                .iter()
                .copied()
                .chain(PASSED_OVER.split_whitespace())
                .any(|it| it == name) => {}
            _ => return Err(refusal(Problem::CommandOption)),
        }
        // A language holds whole words anyway.
        if purpose == Purpose::Convert
            && (Switches { whole_line: false, ..switches }) != Switches::default()
        {
            return Err(refusal(Problem::SearchOption));
        }
    }
    match purpose {
        Purpose::Convert => switches = Switches::default(),
        Purpose::Search => {}
        Purpose::Replace => return Err(call.refusal(Problem::GrepCommand)),
    }
    if patterns.is_empty() {
        patterns.push(operands.into_iter().next().ok_or_else(|| call.refusal(Problem::NoPattern))?);
    }

    let (syntax, union) = match dialect {
        Dialect::Basic => (Syntax::Bre, r"\|"),
        Dialect::Extended | Dialect::Fixed => (Syntax::Ere, "|"),
        Dialect::Perl => (Syntax::Pcre, "|"),
    };
    let mut translation = call.reduced_to(&patterns, union, |letter| match letter {
        '\n' => union.into(),
        _ if dialect == Dialect::Fixed && r"\.[]()*+?{}|^$∗∣ˆ".contains(letter) => {
            format!("\\{letter}")
        }
        _ => letter.into(),
    })?;
    // grep gives PCRE one line at a time.
    if dialect == Dialect::Perl
        && purpose == Purpose::Search
        && super::code::has_anchor(translation.text())
    {
        translation.apply(vec![(0..0, "(?m)".into())]);
    }
    Ok(Guess { translation, syntax, switches: Some(switches), plus: None, is_code: false })
}
