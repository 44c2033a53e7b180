//! Inputs and results that are too large, and arguments of the wrong form.

problems! {
    Limit(LimitProblem);
    PatternTooLong: Limit = "The pattern is longer than the limit of {max} characters. Shorten it.";
    NestedTooDeeply: Limit = "Brackets and repetitions are nested deeper than the limit of {max}. Remove some.";
    RepeatTooLarge: Limit = "“{excerpt}” is past the limit of {max} for a repeat count. Use a smaller one.";
    TooManyStates: Limit = "The automaton is past the limit of {max} states for this construction. Try a smaller one.";
    TooMuchMemory: Limit = "The construction would pass the memory limit of {max} MB. Try a smaller pattern.";
    TextTooLong: Limit = "The text is larger than the limit of {max} MB. Search a part of it.";
    TooManyMatches: Limit = "There are more matches than the limit of {max}. Search for something rarer, or in a part of the text.";
    RegexTooLong: Limit = "The regex would be longer than the limit of {max} characters. Minimize first, or try the other method.";
    TooManyCells: Limit = "The table would pass the limit of {max} cells. Try a smaller automaton.";
    TooManyRounds: Limit = "The rounds of Moore’s method would pass the limit of {max} cells. Use Hopcroft’s method.";
    TooManyWordSymbols: Limit = "There are more symbols that are words than the limit of {max}.";
    WordTooLong: Limit = "The word is longer than the limit of {max} symbols. Use a shorter one.";
    TooLargeToPractise: Limit = "This is too much to do by hand: the limit here is {max} states. Take a smaller input, or a new problem.";
    TooLongToPractise: Limit = "This is too much to do by hand: the limit here is {max} symbols. Take a shorter input, or a new problem.";
    TooWideToPractise: Limit = "The table would have more columns than the limit of {max} for doing it by hand. Take a smaller alphabet, or a new problem.";
    NoEpsilonEdge: Format = "This automaton has no ε-edge to remove. Take another, or a new problem.";
    NoKeywordToPractise: Format = "There is no keyword yet. Type one, or take a new problem.";
    NotContextFreeToPractise: Format = "Deriving by hand needs a context-free grammar. Take another, or a new problem.";
    WordNotDerivable: Format = "This grammar cannot derive the word. Type another word, or take a new problem.";
    FileChanged: Format = "The file can no longer be read. It may have been changed, moved or deleted. Open it again.";
    BinaryFile: Format = "This file holds binary data, not text. Save it as plain text first, or name its encoding if it is text.";
    BadArgument: Format = "Bad argument: {excerpt}";
}
