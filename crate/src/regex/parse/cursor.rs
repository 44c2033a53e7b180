//! What the tokenizers of all syntaxes share: the place in the pattern, errors, hints and sets.

use super::{Clue, Flags, Group, Hint, Settings, Token};
use crate::alphabet::{SymbolSet, WordSymbols, unicode};
use crate::error::{Error, Problem, Result};
use crate::limits::{Budget, REPEAT_COUNT};
use crate::regex::{Kind, Repeat, Syntax};
use crate::span::{Offset, Span};
use rustc_hash::FxHashMap;
use std::sync::Arc;

pub struct Cursor<'a> {
    pub source: &'a str,
    pub syntax: Syntax,
    pub offset: Offset,
    /// Where the token being read started.
    pub token_start: Offset,
    pub hints: Vec<Hint>,
    pub words: WordSymbols,
    pub sed_delimiter: Option<char>,
    stand_ins: Arc<[(Span, char)]>,
    pub flags: Flags,
    /// Between PCRE's `\Q` and `\E`.
    pub is_quoting: bool,
    /// The capturing groups opened so far.
    pub group_count: usize,
    pub has_surrogate: bool,
    /// The named sets looked up so far: each costs a walk through Unicode.
    named: FxHashMap<String, SymbolSet>,
    range_count: usize,
}

impl<'a> Cursor<'a> {
    pub fn new(source: &'a str, syntax: Syntax, settings: &Settings) -> Self {
        Self {
            source,
            syntax,
            offset: settings.start,
            token_start: settings.start,
            hints: Vec::new(),
            words: WordSymbols::default(),
            sed_delimiter: settings.sed_delimiter,
            stand_ins: settings.stand_ins.clone(),
            flags: Flags::usual(syntax, settings.ignore_case, settings.is_search),
            is_quoting: false,
            group_count: 0,
            has_surrogate: false,
            named: FxHashMap::default(),
            range_count: 0,
        }
    }

    pub fn rest(&self) -> &'a str {
        &self.source[self.offset.byte as usize..]
    }

    /// The symbol at a place, and the place after it.
    fn symbol_at(&self, offset: Offset) -> Option<(char, Offset)> {
        if let Ok(index) = self.stand_ins.binary_search_by_key(&offset, |it| it.0.start) {
            let (span, symbol) = self.stand_ins[index];
            return Some((symbol, span.end));
        }
        let symbol = self.source[offset.byte as usize..].chars().next()?;
        Some((symbol, offset.after(symbol)))
    }

    pub fn peek(&self) -> Option<char> {
        Some(self.symbol_at(self.offset)?.0)
    }

    pub fn advance(&mut self) -> Option<char> {
        let symbol;
        (symbol, self.offset) = self.symbol_at(self.offset)?;
        Some(symbol)
    }

    /// Where a text ends, if it comes next.
    fn end_of(&self, prefix: &str) -> Option<Offset> {
        prefix.chars().try_fold(self.offset, |offset, wanted| {
            self.symbol_at(offset).filter(|it| it.0 == wanted).map(|it| it.1)
        })
    }

    pub fn sees(&self, prefix: &str) -> bool {
        self.end_of(prefix).is_some()
    }

    pub fn eat(&mut self, prefix: &str) -> bool {
        self.end_of(prefix).inspect(|&end| self.offset = end).is_some()
    }

    pub fn eat_while(&mut self, wanted: impl Fn(char) -> bool) -> &'a str {
        let start = self.offset;
        while self.peek().is_some_and(&wanted) {
            self.advance();
        }
        self.text_from(start)
    }

    pub fn text_from(&self, start: Offset) -> &'a str {
        &self.source[start.to(self.offset).bytes()]
    }

    pub fn token_span(&self) -> Span {
        self.token_start.to(self.offset)
    }

    /// An error that points at the token being read.
    pub fn error(&self, problem: Problem) -> Error {
        self.error_from(self.token_start, problem)
    }

    pub fn error_from(&self, start: Offset, problem: Problem) -> Error {
        Error::at(problem, start.to(self.offset), self.source)
    }

    /// Notes that the author may have meant another syntax.
    pub fn suggest(&mut self, syntax: Syntax, clue: Clue) {
        self.hints.push(Hint { syntax, clue, decisive: false });
    }

    /// Notes that the pattern uses something that only another syntax has.
    pub fn redirect(&mut self, syntax: Syntax, clue: Clue) {
        self.hints.push(Hint { syntax, clue, decisive: true });
    }

    /// The character after a backslash.
    pub fn escaped(&mut self) -> Result<char> {
        self.advance().ok_or_else(|| self.error(Problem::TrailingBackslash))
    }

    /// The error for an escape that this syntax lacks; it started at `start`.
    pub fn unknown_escape(&mut self, start: Offset, letter: char) -> Error {
        if "dDwWsSbBpPxuck0".contains(letter) {
            self.redirect(Syntax::Js, Clue::Escape);
        }
        let is_reference = ('1'..='9').contains(&letter);
        self.error_from(
            start,
            if is_reference { Problem::BackReference } else { Problem::UnknownEscape },
        )
    }

    /// The error for `(?`, which only JavaScript has; its bracket has been read.
    pub fn foreign_group(&mut self) -> Error {
        self.advance();
        self.redirect(Syntax::Js, Clue::JsGroup);
        self.error(Problem::ForeignSyntax)
    }

    pub fn named_set(
        &mut self,
        name: &str,
        look_up: impl FnOnce() -> Option<SymbolSet>,
    ) -> Option<SymbolSet> {
        if !self.named.contains_key(name) {
            self.named.insert(name.to_owned(), look_up()?);
        }
        self.named.get(name).cloned()
    }

    pub fn with_cases(&self, set: SymbolSet) -> SymbolSet {
        if !self.flags.ignores_case {
            return set;
        } else if self.syntax != Syntax::Python {
            return unicode::with_all_cases(&set);
        } else if self.flags.is_ascii {
            let ascii = SymbolSet::between('\0', '\x7F');
            return unicode::with_all_cases(&set.intersection(&ascii))
                .intersection(&ascii)
                .union(&set);
        }
        // Python goes by lower and upper case, which joins the Turkish letters to i.
        let (all, dotted) = (unicode::with_all_cases(&set), SymbolSet::of("iIİı".chars()));
        if all.intersection(&dotted).is_empty() { all } else { all.union(&dotted) }
    }

    pub fn word_characters(&self) -> SymbolSet {
        match self.syntax {
            Syntax::Python | Syntax::Pcre if self.flags.is_ascii => unicode::ascii_word(),
            Syntax::Python | Syntax::Pcre => unicode::perl_word(),
            Syntax::Js | Syntax::Textbook | Syntax::Algebraic | Syntax::Ere | Syntax::Bre => {
                self.syntax.word_characters(self.flags.ignores_case)
            }
        }
    }

    pub fn dot(&self) -> Token {
        let breaks = self.syntax.rules().lines.breaks();
        Token::AllBut(SymbolSet::of(breaks.iter().copied().filter(|_| !self.flags.is_dot_all)))
    }

    /// A code point from an escape.
    pub fn noted(&mut self, code: u32) -> u32 {
        self.has_surrogate |= char::from_u32(code).is_none();
        code
    }

    /// What follows `(?`, if it starts a look-around.
    pub fn look_around(&mut self) -> Option<Token> {
        let sign = ["=", "!", "<=", "<!"].into_iter().find(|it| self.eat(it))?;
        Some(Token::Open(Group::Look {
            is_behind: sign.starts_with('<'),
            is_negated: sign.ends_with('!'),
        }))
    }

    /// A name of letters, digits and `signs`, and the sign that closes it.
    pub fn named_group(&mut self, signs: &str, closer: &str) -> Result<Token> {
        let name = self.eat_while(|it| it.is_alphanumeric() || signs.contains(it));
        match name.starts_with(|it: char| !it.is_numeric()) && self.eat(closer) {
            true => Ok(Token::Open(Group::Capturing(Some(name.into())))),
            false => Err(self.error(Problem::BadGroup)),
        }
    }

    pub fn literal(&mut self, symbol: char) -> Result<Token> {
        self.class(SymbolSet::of([symbol]), false)
    }

    /// Cases are added before negating: ignoring case, `[^a]` takes no `A`.
    pub fn class(&mut self, set: SymbolSet, negated: bool) -> Result<Token> {
        self.finished_class(self.with_cases(set), negated)
    }

    pub fn count_ranges(&mut self, set: &SymbolSet) -> Result<()> {
        self.range_count += set.ranges().len();
        Budget::of_states(0).check_bytes(self.range_count * size_of::<(u32, u32)>())
    }

    /// For a set that has its cases already.
    pub fn finished_class(&mut self, set: SymbolSet, negated: bool) -> Result<Token> {
        self.count_ranges(&set)?;
        Ok(match negated {
            true => Token::AllBut(set),
            false => Token::Leaf(Kind::Symbols(set)),
        })
    }

    /// A range in a class; it started at `start`.
    pub fn range(&self, start: Offset, low: u32, high: u32) -> Result<SymbolSet> {
        if low > high {
            return Err(self.error_from(start, Problem::ReversedRange));
        }
        Ok(SymbolSet::from_ranges([(low, high)]))
    }

    /// Reads the dash of a range. A dash that ends the class is no such dash.
    pub fn eat_range_dash(&mut self) -> bool {
        !self.sees("-]") && self.rest() != "-" && self.eat("-")
    }

    /// Reads `m`, `m,`, `m,n` or `,n` and then `close`. If it finds none of them, it reads nothing.
    pub fn counts(&mut self, close: &str) -> Result<Option<Repeat>> {
        let start = self.offset;
        let min = self.number();
        let has_comma = self.eat(",");
        let max = if has_comma { self.number() } else { min };
        let may_omit_min = has_comma
            && match self.syntax {
                Syntax::Js | Syntax::Pcre => false,
                Syntax::Python
                | Syntax::Textbook
                | Syntax::Algebraic
                | Syntax::Ere
                | Syntax::Bre => true,
            };
        if !((min.is_some() || may_omit_min) && self.eat(close)) {
            self.offset = start;
            return Ok(None);
        }
        self.checked(Repeat { min: min.unwrap_or(0), max, lazy: false }).map(Some)
    }

    pub fn checked(&self, repeat: Repeat) -> Result<Repeat> {
        if repeat.min.max(repeat.max.unwrap_or(0)) > REPEAT_COUNT {
            return Err(Error {
                max: REPEAT_COUNT as usize,
                ..self.error(Problem::RepeatTooLarge)
            });
        }
        if repeat.max.is_some_and(|max| max < repeat.min) {
            return Err(self.error(Problem::ReversedRepeat));
        }
        Ok(repeat)
    }

    /// The error for a brace that starts no repeat count. It reaches to the closing brace.
    pub fn bad_repeat(&mut self) -> Error {
        if self.rest().contains('}') {
            self.eat_while(|symbol| symbol != '}');
            self.advance();
        }
        self.error(Problem::BadRepeat)
    }

    fn number(&mut self) -> Option<u32> {
        let ignores_spaces = self.syntax.is_lectures();
        self.eat_while(|symbol| ignores_spaces && symbol == ' ');
        let mut number = None::<u32>;
        while let Some(digit) = self.peek().and_then(|symbol| symbol.to_digit(10)) {
            self.advance();
            number = Some(number.unwrap_or(0).saturating_mul(10).saturating_add(digit));
        }
        self.eat_while(|symbol| ignores_spaces && symbol == ' ');
        number
    }

    /// Notes the signs of a lecture's notation, in a syntax that takes them as symbols.
    pub fn note_textbook_sign(&mut self, symbol: char) {
        match symbol {
            '∪' | '∅' | '⁺' => self.redirect(Syntax::Textbook, Clue::TextbookSign),
            'ε' | 'ϵ' | 'λ' | '·' => self.suggest(Syntax::Textbook, Clue::TextbookSign),
            _ => {}
        }
    }

    /// Whether `[:name:]` comes next.
    pub fn at_posix_class(&self) -> bool {
        let name = self.rest().strip_prefix("[:");
        name.is_some_and(|name| {
            let after = name.trim_start_matches(|symbol: char| symbol.is_ascii_alphabetic());
            after.len() < name.len() && after.starts_with(":]")
        })
    }
}

/// The control character that a letter stands for after a backslash, in every syntax.
pub fn control_escape(letter: char) -> Option<char> {
    match letter {
        'n' => Some('\n'),
        'r' => Some('\r'),
        't' => Some('\t'),
        'f' => Some('\x0C'),
        'v' => Some('\x0B'),
        _ => None,
    }
}
