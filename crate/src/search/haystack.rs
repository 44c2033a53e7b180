//! The public face of searching.

use super::keywords::{GotoFailure, Skeleton};
use super::regex::{Extent, GroupFinder};
use super::scanner::{NO_RULE, Scanner};
use super::sed::{Command, Substitution};
use super::{Findings, Replay, Text, fast, regex_matches};
use crate::alphabet::SymbolSet;
use crate::error::{Error, Problem};
use crate::limits::{MATCHES, check_text};
use crate::regex::{Reading, Regex, Settings, Syntax};
use crate::span::Span;
use crate::trace::Counter;
use std::ops::Range;
use std::sync::Arc;

type Groups = [Option<Range<usize>>];

/// How [`Haystack::find`] reads its pattern.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct FindOptions {
    /// Without one: `Ere`, unless the pattern uses something that only another syntax has.
    pub syntax: Option<Syntax>,
    /// Compares by Unicode's simple case folding.
    pub ignore_case: bool,
    /// As `grep -w`: no word character may stand on either side of a match.
    pub whole_word: bool,
    /// As `grep -x`: a match must fill its line. This overrides `whole_word`.
    pub whole_line: bool,
}

impl FindOptions {
    pub(crate) const USUAL_SYNTAX: Syntax = Syntax::Ere;

    pub(crate) fn settings(&self) -> Settings {
        Settings {
            alphabet: Some(SymbolSet::unicode()),
            ignore_case: self.ignore_case,
            is_search: true,
            ..Settings::default()
        }
    }

    pub(crate) fn read(&self, pattern: &str) -> Result<Regex, Error> {
        Reading::new(pattern, self.syntax, Self::USUAL_SYNTAX, &self.settings()).regex
    }

    pub(crate) fn extent(&self) -> Extent {
        match (self.whole_line, self.whole_word) {
            (true, _) => Extent::Line,
            (_, true) => Extent::Word,
            _ => Extent::Any,
        }
    }
}

/// How [`Haystack::find_keywords`] compares.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct KeywordOptions {
    /// Compares by Unicode's simple case folding.
    pub ignore_case: bool,
}

/// How [`Haystack::substitute`] reads its command.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct SubstituteOptions {
    /// `Bre` or `Ere`. Without one: `Bre`, unless the replacement names groups that only `Ere` sees.
    pub syntax: Option<Syntax>,
}

/// One occurrence of a keyword.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct KeywordMatch {
    /// Where it is.
    pub span: Span,
    /// The keyword's place in the list.
    pub keyword: usize,
}

/// A stretch of a text that a scanner has cut off.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Token {
    /// Where it is.
    pub span: Span,
    /// The rule's place among the rules, from 0. None for a character that no rule takes.
    pub rule: Option<usize>,
}

/// A text to be searched. Cloning is cheap.
///
/// ```
/// let text = kleenoscope::Haystack::new("ushers")?;
/// let found = text.find_keywords(&["he", "she"], &Default::default())?;
/// assert_eq!((found[0].keyword, found[0].span.bytes()), (1, 1..4));
/// assert_eq!(text.substitute(r"s/\(h\)e/\1a/", &Default::default())?, "ushars");
/// # Ok::<(), kleenoscope::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Haystack {
    pub(crate) text: Arc<Text>,
}

impl Haystack {
    /// Fails if the text is larger than 256 MB.
    pub fn new(text: impl Into<String>) -> Result<Self, Error> {
        let text = text.into();
        check_text(text.len())?;
        Ok(Self { text: Arc::new(Text::new(text)) })
    }

    /// The text that spans refer to.
    pub fn as_str(&self) -> &str {
        self.text.as_str()
    }

    /// All matches that do not overlap, empty ones included, in time linear in the text.
    ///
    /// In [`Syntax::Js`] they are those of `matchAll` with the flags `gm`, in [`Syntax::Python`] those of
    /// `finditer`, and in [`Syntax::Pcre`] those of a global match. The other syntaxes work line by line
    /// and take the leftmost, longest match.
    pub fn find(&self, pattern: &str, options: &FindOptions) -> Result<Vec<Span>, Error> {
        let findings = self.regex_findings(pattern, options)?;
        Ok(findings.hits.iter().map(|hit| hit.bytes()).map(self.text.spans()).collect())
    }

    /// The same matches, each with its groups from 0 to n. A group that took no part is `None`.
    ///
    /// ```
    /// let found = kleenoscope::Haystack::new("b")?.find_groups("(a)|(b)", &Default::default())?;
    /// assert_eq!(Vec::from_iter(found[0].iter().map(|it| it.map(|it| it.bytes()))), [Some(0..1), None, Some(0..1)]);
    /// # Ok::<(), kleenoscope::Error>(())
    /// ```
    pub fn find_groups(
        &self,
        pattern: &str,
        options: &FindOptions,
    ) -> Result<Vec<Vec<Option<Span>>>, Error> {
        let (mut all, span) = (Vec::new(), self.text.spans());
        self.each_with_groups(pattern, options, &mut |groups| {
            all.push(groups.iter().map(|it| it.clone().map(&span)).collect())
        })?;
        Ok(all)
    }

    /// Every occurrence of every keyword, overlaps included: by end, and at one end the longest
    /// first. An empty keyword occurs nowhere.
    pub fn find_keywords(
        &self,
        keywords: &[impl AsRef<str>],
        options: &KeywordOptions,
    ) -> Result<Vec<KeywordMatch>, Error> {
        let findings = self.keyword_findings(
            keywords.iter().map(|it| it.as_ref().to_owned()).collect(),
            options,
        )?;
        let span = self.text.spans();
        Ok(findings
            .hits
            .iter()
            .map(|hit| KeywordMatch { span: span(hit.bytes()), keyword: hit.tag as usize })
            .collect())
    }

    /// The text after sed's `s/regex/replacement/flags` has been applied to each line.
    pub fn substitute(&self, command: &str, options: &SubstituteOptions) -> Result<String, Error> {
        let command = Command::read(command, options.syntax).1?;
        Ok(Substitution::new(command, &self.text, &mut drop)?.after.text.as_str().to_owned())
    }

    /// The whole text as tokens, skipped ones included. `rules` has a `NAME = pattern` in each line,
    /// or is a flex file, whose `<<EOF>>` rules are not counted.
    ///
    /// No action is run. So this fails if the text needs a rule whose action changes what is
    /// matched by more than a plain change of the start condition.
    ///
    /// ```
    /// let tokens = kleenoscope::Haystack::new("x=42")?.tokenize("NAME = [a-z]+\nNUMBER = [0-9]+")?;
    /// assert_eq!(Vec::from_iter(tokens.iter().map(|it| it.rule)), [Some(0), None, Some(1)]);
    /// # Ok::<(), kleenoscope::Error>(())
    /// ```
    pub fn tokenize(&self, rules: &str) -> Result<Vec<Token>, Error> {
        let (findings, span) = (self.token_findings(rules)?, self.text.spans());
        let rule = |tag| (tag != NO_RULE).then_some(tag as usize);
        Ok(findings
            .hits
            .iter()
            .map(|hit| Token { span: span(hit.bytes()), rule: rule(hit.tag) })
            .collect())
    }

    pub(crate) fn token_findings(&self, rules: &str) -> Result<Arc<Findings>, Error> {
        let scanner = Scanner { lists_skipped: true, ..Scanner::new(rules, false)? };
        let Replay { scan, findings, .. } = scanner.cut(&self.text, &mut drop)?;
        scan.check_followed(findings.hits.iter().map(|hit| hit.tag as usize))?;
        Ok(findings)
    }

    pub(crate) fn regex_findings(
        &self,
        pattern: &str,
        options: &FindOptions,
    ) -> Result<Arc<Findings>, Error> {
        regex_matches(&options.read(pattern)?, options.extent(), &self.text, &mut drop)
    }

    pub(crate) fn each_with_groups(
        &self,
        pattern: &str,
        options: &FindOptions,
        visit: &mut dyn FnMut(&Groups),
    ) -> Result<(), Error> {
        let regex = options.read(pattern)?;
        let (found, mut finder) = (
            regex_matches(&regex, options.extent(), &self.text, &mut drop)?,
            GroupFinder::new(&regex)?,
        );
        if found.hits.len().saturating_mul(1 + regex.groups.len()) > MATCHES {
            return Err(Error::limit(Problem::TooManyMatches, MATCHES));
        }
        found
            .hits
            .iter()
            .try_for_each(|hit| finder.groups(self.as_str(), hit.bytes()).map(&mut *visit))
    }

    pub(crate) fn keyword_findings(
        &self,
        keywords: Vec<String>,
        options: &KeywordOptions,
    ) -> Result<Arc<Findings>, Error> {
        let skeleton =
            Skeleton::new(keywords.into(), options.ignore_case, &mut Counter::default())?;
        match fast::find_keywords(&skeleton, self.as_str()) {
            Some(tuned) => tuned.hits.into_findings(&self.text),
            None => {
                Ok(Replay::new(GotoFailure(Arc::new(skeleton)), &self.text, &mut drop)?.findings)
            }
        }
    }
}
