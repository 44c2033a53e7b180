//! Each error in words: its cause, and how to mend it. The German is in `www/messages/`.

use super::{Error, Problem};
use std::fmt;

fn with_commas(number: usize) -> String {
    match number {
        ..1000 => number.to_string(),
        _ => format!("{},{:03}", with_commas(number / 1000), number % 1000),
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        use Problem::*;
        let (it, max) = (&self.excerpt, with_commas(self.max));
        let message = match self.problem {
            UnclosedGroup => {
                format!("“{it}” opens a group that is never closed. Add the closing bracket.")
            }
            UnopenedBracket => {
                format!("“{it}” closes nothing. Remove it, or add the opening bracket.")
            }
            UnclosedClass => {
                r"This class is never closed. Add “]”, or write “\[” for the bracket itself.".into()
            }
            MissingOperand => {
                format!("“{it}” needs something on both sides. Write ε for the empty word.")
            }
            NothingToRepeat => format!(
                "“{it}” has nothing to repeat. Put a symbol or a group before it, or a backslash to mean the symbol itself."
            ),
            RepeatedRepeat => format!(
                "“{it}” follows another repetition, which JavaScript forbids. Put brackets around the first."
            ),
            BadRepeat => format!(
                "“{it}” is not a repeat count such as {{3}}, {{2,5}} or {{2,}}. For a choice, write (a|b)."
            ),
            ReversedRepeat => format!("“{it}” counts backwards. Put the smaller number first."),
            ReversedRange => format!(
                "The range “{it}” runs backwards. Swap its ends, or put “-” last to mean a hyphen."
            ),
            BadRange => format!(
                "The range “{it}” needs a single symbol at each end. Put “-” last to mean a hyphen."
            ),
            TrailingBackslash => {
                r"The backslash at the end escapes nothing. Write “\\” for a backslash.".into()
            }
            UnknownEscape => format!(
                "“{it}” means nothing in this syntax. Remove the backslash, or choose another syntax."
            ),
            UnknownClass => format!(
                "“{it}” is not a POSIX class. Use alpha, digit, alnum, upper, lower, space, blank, punct, print, graph, cntrl or xdigit."
            ),
            BareClass => format!("A POSIX class goes inside a class. Write “[{it}]”."),
            UnknownProperty => format!(
                r"“{it}” is not a Unicode property. Write one such as \p{{L}}, \p{{Lu}} or \p{{Script=Greek}}."
            ),
            BadGroup => format!("“{it}” starts no known group. Write (…), (?:…) or (?<name>…)."),
            ForeignSyntax => {
                format!("“{it}” belongs to another syntax. Choose that syntax, or remove it.")
            }
            StrayCaret => {
                r"“^” is no operator here. Write a{3} for a power, or “\^” for the symbol.".into()
            }
            OutsideAlphabet => {
                format!("“{it}” is not in the alphabet Σ. Add it there, or clear Σ.")
            }
            BackReference => format!(
                "“{it}” is a back-reference. It must remember a word of any length, which no finite automaton can, so it is not drawn. Repeat the group’s pattern instead."
            ),
            LookAround => format!(
                r"“{it}” starts a look-around. It tests text without reading it, while these automata read each symbol once, so it is not drawn. Match that text as well, or use ^, $ or \b."
            ),
            InlineFlags => format!(
                "Flags inside a pattern, as in “{it}”, are not supported. Remove them; Search has a switch to ignore case."
            ),
            CollatingElement => format!(
                "The collating element “{it}” depends on a locale and is not supported. List the symbols instead."
            ),
            SetOperator => format!(
                "“{it}” is no operator of regular expressions. Put a backslash before it to mean the symbol."
            ),
            PatternTooLong => {
                format!("The pattern is longer than the limit of {max} characters. Shorten it.")
            }
            NestedTooDeeply => format!(
                "Brackets and repetitions are nested deeper than the limit of {max}. Remove some."
            ),
            RepeatTooLarge => {
                format!("“{it}” is past the limit of {max} for a repeat count. Use a smaller one.")
            }
            TooManyStates => format!(
                "The automaton is past the limit of {max} states for this construction. Try a smaller one."
            ),
            TooMuchMemory => format!(
                "The construction would pass the memory limit of {max} MB. Try a smaller pattern."
            ),
            TextTooLong => {
                format!("The text is larger than the limit of {max} MB. Search a part of it.")
            }
            UnfinishedCommand => "This command is not finished. Write s/regex/replacement/, with all three delimiters.".into(),
            EmptyRegex => "The regex is empty, which in sed means the one used before; here there is none. Write one, such as ^ for the start of a line.".into(),
            NoSuchGroup => format!(r"“{it}” names a group that the regex does not have. A group is written \(…\) in BRE and (…) in ERE."),
            BadRule => format!("“{it}” is not a rule. Write NAME = pattern, or skip NAME = pattern."),
            OtherCommand => format!("Only a single s command is supported, with no address, so “{it}” cannot be run. Write s/regex/replacement/flags."),
            BadFlag => format!("“{it}” is not a supported flag here. Use g, i and a number from 1, each once; a delimiter inside the command needs a backslash."),
            ReplacementEscape => format!(r"“{it}” is not supported in a replacement. Use &, \1 to \9, \n or \t, or remove the backslash."),
            SedSyntax => "sed reads only BRE and ERE. Choose one of the two.".into(),
            AssertionInRule => format!("A scanner’s rule cannot test its surroundings, as “{it}” does. Remove it: the longest match already decides where a token ends."),
            TooManyKeywords => format!("There are more keywords than the limit of {max}. Use a shorter list."),
            TooManyMatches => format!("There are more matches than the limit of {max}. Search for something rarer, or in a part of the text."),
            BinaryFile => "This file holds binary data, not text. Save it as plain text first, or name its encoding if it is text.".into(),
            UnclosedSymbol => format!("“{it}” is no symbol. Write its name between ⟨ and ⟩."),
            BadLine => format!("“{it}” is not a transition. Write the state, the symbol and the next state, as in “p a q”."),
            BadLabel => format!("“{it}” has no usable label. Write a symbol, ε, a class such as [0-9], or several with commas; put odd symbols in quotes."),
            BadRow => format!("The row “{it}” needs a state and then one cell for each of the {max} columns. Write - where there is no transition."),
            RepeatedRow => format!("The state in the row “{it}” has a row already. Join the two, with several targets as {{p,q}}."),
            RepeatedId => format!("Two states have the id “{it}”, so it is unclear where their edges belong."),
            MissingState => format!("An edge names the state “{it}”, which is missing. Add that state, or correct the edge."),
            NoStates => "There is no state yet.".into(),
            NoStart => "There is no start state. Mark one as the start, in the text with →.".into(),
            NewerFile => format!("“{it}” is a version of our file that this Kleenoscope does not know. Open it with a newer one."),
            BadXml => format!("This file is damaged XML: {it}."),
            OtherXml => "This is XML, but no JFLAP automaton or regex.".into(),
            BadDot => format!("This is not valid DOT at “{it}”."),
            SpecialEdge => format!("The edge from “{it}” is an assertion or a failure link, which cannot be read back. Export the NFA or the DFA instead."),
            PushdownFile => "This is a JFLAP file for a pushdown automaton. Only finite automata and regexes can be opened here.".into(),
            TuringFile => "This is a JFLAP file for a Turing machine. Only finite automata and regexes can be opened here.".into(),
            MealyFile => "This is a JFLAP file for a Mealy machine. Only finite automata and regexes can be opened here.".into(),
            MooreFile => "This is a JFLAP file for a Moore machine. Only finite automata and regexes can be opened here.".into(),
            GrammarFile => "This is a JFLAP file for a grammar. Open it in the Grammar view, or with Grammar.fromFile.".into(),
            NotForJflap => format!("JFLAP cannot hold “{it}”: it needs one start state, and symbols that are single, visible characters in small sets. Setting Σ makes sets small."),
            WordSymbolsInSyntax => "Only the textbook and algebraic syntaxes have symbols that are words. Choose one of the two.".into(),
            RegexTooLong => format!("The regex would be longer than the limit of {max} characters. Minimize first, or try the other method."),
            TooManyCells => format!("The table would pass the limit of {max} cells. Try a smaller automaton."),
            TooManyWordSymbols => format!("There are more symbols that are words than the limit of {max}."),
            ForeignSymbol => format!("“{it}” is not in the alphabet Σ."),
            BadPower => format!("“{it}” is no power. Write one symbol and its exponent, as in a^3 or a^n, and a space before a digit that follows."),
            WordTooLong => format!("The word is longer than the limit of {max} symbols. Use a shorter one."),
            NoRules => "There is no rule yet. Write one such as S → aSb | ε.".into(),
            NoArrow => format!("“{it}” is not a rule. Write a left side, an arrow such as -> or ::=, and a right side."),
            NoLeftSide => format!("“{it}” has no left side. Put a variable before it."),
            BadLeftSide => format!("The left side “{it}” needs a variable, and cannot be a choice. Variables are capitals or <Names>."),
            SecondArrow => format!("“{it}” is a second arrow in one rule. Start a new line, or put it in quotes to mean a terminal."),
            BadEllipsis => format!("“{it}” needs one character on each side, the lower first, as in 0 | … | 9."),
            GrammarTooLong => format!("The grammar is longer than the limit of {max} characters."),
            TooManyAlternatives => format!("The grammar would pass the limit of {max} alternatives for single symbols. Use fewer symbols; for a regex, set Σ."),
            TreeTooLarge => format!("The word is in the language, but its tree is past the limit of {max} nodes."),
            DiagramTooLarge => format!("The syntax diagram would pass the limit of {max} parts."),
            NotRegular => "Only a right-linear or left-linear grammar turns into an automaton rule by rule, and this one is neither. If it has no recursion, send it as a regex.".into(),
            NotContextFree => "A grammar with several symbols on a left side cannot be written as a regex.".into(),
            Recursive => format!("“{it}” is defined by way of itself, so its rule cannot be written out as a regex. A grammar of type 3 can be sent as an automaton."),
            NotForGrammar => format!("The symbol “{it}” cannot be written in a grammar."),
            NoGrammarFile => "This is no JFLAP grammar. Open automata and regexes in Convert.".into(),
            BadArgument => format!("Bad argument: {it}"),
        };
        self.line.map_or(Ok(()), |line| write!(f, "Line {line}: "))?;
        f.write_str(&message)
    }
}
