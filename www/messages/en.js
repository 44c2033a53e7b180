/** @typedef {keyof typeof en} MessageKey */

export const en = {
  // The frame of the page
  'view.convert': 'Convert',
  'view.search': 'Search',
  'header.examples': 'Examples',
  'header.copyLink': 'Copy link',
  'header.open': 'Open',
  'common.close': 'Close',
  'common.number': '{number}',
  'common.copied': 'Copied.',
  'common.notCopied': 'The browser did not allow copying. Save it as a file instead.',
  'notice.crash':
    'Something went wrong ({reason}). Your input is kept; change it or reload to try again.',
  'link.copied': 'Link copied.',
  'link.copiedWithoutText':
    'Link copied, but without a file or a text that is too long for a link.',
  'link.notCopied': 'The browser did not allow copying. The address bar holds the same link.',
  'link.omitting': 'This text is too long for a link, so a link or a reload will come without it.',
  'link.omitted':
    'This link leaves out a file, or a text that was too long for it. Open or paste that again.',
  'link.newer': 'This link was made by a newer Kleenoscope and was not opened.',
  'link.damaged': 'This link is damaged, perhaps cut off, and was not opened.',
  'export.name': 'Export',
  'export.svg': 'Picture (SVG)',
  'export.dot': 'Graphviz source (DOT)',
  'export.partial':
    'The picture shows {count} of {total} states, as more cannot be drawn. The DOT export has them all.',
  'export.png': 'Picture (PNG)',
  'export.copyPng': 'Copy the picture',
  'export.tikz': 'Figure for LaTeX (TikZ)',
  'export.jflap': 'JFLAP file (.jff)',
  'export.own': 'Kleenoscope file',
  'export.tuple': '5-tuple',
  'export.csv': 'Table (CSV)',
  'export.markdown': 'Table (Markdown)',
  'export.latex': 'Table (LaTeX)',
  'export.scanner': 'Scanner in C',

  // The pattern
  'pattern.name': 'Regular expression',
  'pattern.syntax': 'Syntax',
  'pattern.auto': 'Auto: {syntax}',
  'pattern.readAs': 'Read as {syntax}:',
  'doubt.slashes':
    'The slashes and flags around the pattern count as symbols. Remove them if they are delimiters.',
  'doubt.posixClass': 'JavaScript has no [:name:] classes, and reads those as single letters.',
  'doubt.impliedSigma':
    'Σ holds only the symbols in the pattern. Set it on the right if there are more.',
  'pattern.insertEpsilon': 'Insert ε, the empty word',
  'pattern.insertEmpty': 'Insert ∅, the empty language',
  'syntax.name.auto': 'Auto',
  'syntaxMenu.auto': 'Auto: go by the pattern',
  'syntax.name.textbook': 'textbook',
  'syntaxMenu.textbook': 'Textbook: (a|b)*abb',
  'syntax.name.algebraic': 'algebraic',
  'syntaxMenu.algebraic': 'Algebraic: (a+b)*abb',
  'syntax.name.ere': 'ERE',
  'syntaxMenu.ere': 'ERE: as in grep -E',
  'syntax.name.bre': 'BRE',
  'syntaxMenu.bre': 'BRE: as in grep and sed',
  'syntax.name.js': 'JavaScript',
  'syntaxMenu.js': 'JavaScript: as in RegExp',
  'offer.plusAsUnion': 'Read + as union ({syntax})',
  'offer.plusAsRepeat': 'Read + as “one or more” ({syntax})',
  'offer.ignoredSpace': 'Read spaces as symbols ({syntax})',
  'offer.escapedOperator': 'Read \\( \\{ \\| as operators ({syntax})',
  'offer.bareOperator': 'Read ( | + ? as operators ({syntax})',
  'offer.anchor': 'Read as an anchor ({syntax})',
  'offer.escape': 'Read \\ as an escape ({syntax})',
  'offer.lazy': 'Read ? as “as few as possible” ({syntax})',
  'offer.jsGroup': 'Read (? as a group ({syntax})',
  'offer.posixClass': 'Read [:…:] as a class ({syntax})',
  'offer.textbookSign': 'Read ε, ∅ and ∪ as in a textbook ({syntax})',
  'sigma.name': 'Alphabet Σ',
  'sigma.help':
    'List the symbols, as in “a, b, c” or “0-9”; “\\,” is a comma. If this is empty, the pattern decides.',
  'convert.hint': 'Type a regex, such as (a|b)*abb',

  // Stages and their options
  'stage.tree': 'Syntax tree',
  'stageButton.tree': 'Syntax',
  'stage.enfa': 'ε-NFA',
  'stageButton.enfa': 'ε-NFA',
  'stage.nfa': 'NFA',
  'stageButton.nfa': 'NFA',
  'stage.dfa': 'DFA',
  'stageButton.dfa': 'DFA',
  'stage.minimal': 'Minimal DFA',
  'stageButton.minimal': 'Minimal DFA',
  'stage.dfaWithTrap': 'DFA, with a trap state added',
  'stage.guarded': 'Automaton with conditions: a dotted edge reads nothing',
  'stage.skeleton': 'Skeleton automaton',
  'stage.fullDfa': 'Full DFA',
  'stage.scanner': 'Minimal DFA of all rules',
  'stage.generalized': 'Automaton with regexes on its edges',
  'stageButton.tooLarge': 'too large',
  'stageButton.regex': 'Regex',
  'stageButton.code': 'Code',
  'option.stage': 'Stage',
  'option.style': 'Style of the construction',
  'option.from': 'Start the subset construction from',
  'option.method': 'Method',
  'option.trap': 'Trap state',
  'option.way': 'Way to a regex',
  'option.fromMinimal': 'Minimize first',
  'option.language': 'Kind of code',
  'style.thompson': 'Thompson, states merged',
  'style.linked': 'Thompson, parts linked by ε',
  'style.lean': 'Lean, several accepting states',
  'method.pairs': 'Marking pairs',
  'method.hopcroft': 'Hopcroft',
  'method.naive': 'Naive',
  'method.failure': 'Goto + failure',
  'method.dfa': 'Full DFA',
  'method.race': 'Race',
  'limit.pausedStates': 'The DFA has more than {max} states, which is the limit while you type.',
  'limit.pausedMemory': 'The DFA needs more than {max} MB, which is the limit while you type.',
  'limit.earlier': 'The last stage that could be built is shown.',
  'limit.goOn': 'Go on building',
  'limit.working': 'Building…',

  // Diagrams, tables and the player
  'diagram.source': 'From:',
  'diagram.target': 'To:',
  'diagram.zoomIn': 'Zoom in',
  'diagram.zoomOut': 'Zoom out',
  'diagram.fit': 'Fit',
  'diagram.hideSource': 'Hide',
  'diagram.showSource': 'Show the source',
  'diagram.neighbourhood': '{count} of {total} shown; dashed ones lead on',
  'diagram.showAll': 'Show all',
  'diagram.showPart': 'Show only the neighbourhood',
  'table.transitions': 'Transitions',
  'table.nodes': 'Nodes',
  'table.pairs': 'Pairs',
  'table.blocks': 'Blocks',
  'table.attempts': 'Attempts under way',
  'table.state': 'State',
  'table.states': 'States',
  'table.block': 'Block',
  'table.subexpression': 'Subexpression',
  'table.kind': 'Kind',
  'table.closure': 'ε-closure',
  'table.enfaStates': 'ε-NFA states',
  'table.nfaStates': 'NFA states',
  'table.dfaStates': 'DFA states',
  'table.read': 'Read so far',
  'table.moreColumns': 'and {count} more',
  'table.prefix': 'Prefix',
  'table.goto': 'Goto',
  'table.failure': 'Failure',
  'table.output': 'Output',
  'table.keywords': 'Keywords',
  'table.equalSoFar': 'Equal so far',
  'table.comparisons': 'Comparisons',
  'table.passed': 'Characters passed',
  'table.groups': 'Group',
  'table.took': 'Took',
  'table.token': 'Token',
  'table.tokens': 'Tokens',
  'table.place': 'Line:column',
  'table.kleene': 'This table',
  'table.kleeneBefore': 'The table before',
  'table.edge': 'Edge',
  'table.laws': 'Law',
  'player.name': 'Player',
  'player.first': 'First step (Home)',
  'player.back': 'Back (←)',
  'player.play': 'Play',
  'player.pause': 'Pause',
  'player.playKey': 'Play or pause (Space)',
  'player.next': 'Next (→)',
  'player.last': 'Last step (End)',
  'player.position': 'Step',
  'player.speed': 'Speed (+ and −)',
  'player.times': '{factor}×',
  'player.step': 'Step {step} of {count}',

  // The syntax tree
  'title.syntax': 'Parsing',
  'node.symbol': 'symbol',
  'syntax.symbol': '{part} is a single symbol, so it becomes a leaf.',
  'node.set': 'set of symbols',
  'syntax.set': '{part} stands for any one symbol of a set. The whole set becomes one leaf.',
  'node.emptyWord': 'empty word',
  'syntax.emptyWord': '{part} is the empty word: a leaf that matches without reading anything.',
  'node.emptyLanguage': 'empty language',
  'syntax.emptyLanguage': '{part} is the empty language: a leaf that matches no word, not even ε.',
  'node.assertion': 'assertion',
  'syntax.assertion':
    '{part} reads no symbol, but tests what lies on either side. It becomes a leaf.',
  'node.concat': 'concatenation',
  'syntax.concat':
    '{part} has {count} parts side by side, so it is a concatenation: they are read one after the other.',
  'node.union': 'union',
  'syntax.union':
    '{part} is a union: any of its {count} parts may match. Union binds most loosely, so each part reaches as far as it can.',
  'node.star': 'star',
  'syntax.star':
    '{part} repeats {inner} any number of times, or not at all. A star takes only what stands right before it.',
  'node.plus': 'one or more',
  'syntax.plus':
    '{part} repeats {inner} once or more. A plus takes only what stands right before it.',
  'node.optional': 'option',
  'syntax.optional': '{part} makes {inner} optional: it is read once or not at all.',
  'node.exactly': 'counted repetition',
  'syntax.exactly': '{part} repeats {inner} exactly {min} {min|time|times}.',
  'node.atLeast': 'counted repetition',
  'syntax.atLeast': '{part} repeats {inner} at least {min} times.',
  'node.between': 'counted repetition',
  'syntax.between': '{part} repeats {inner} from {min} to {max} times.',
  'syntax.lazy':
    'It is lazy: a search takes as few rounds as it can, but the language is the same.',
  'syntax.done':
    'The tree has {count} nodes. Its root {root} is applied last: repetition binds most tightly, then concatenation, then union.',
  'syntax.onlyLeaf': 'The pattern has no operator, so its tree is the single leaf {root}.',

  // The ε-NFA
  'title.thompson': 'Thompson’s construction',
  'title.linked': 'Thompson’s construction, with ε-links',
  'title.lean': 'Lean construction',
  'fragment.symbols': 'For {part}, one edge from {start} to {end} reads the symbol.',
  'fragment.assertion':
    'For {part}, an edge from {start} to {end} reads nothing, but may be taken only where the condition holds.',
  'fragment.counted': 'The count is written out as copies.',
  'fragment.done':
    'The ε-NFA is finished, with {count} {count|state|states}. Each subexpression became a fragment of it, from the leaves of the tree up to the root.',
  'thompson.emptyWord': '{part} reads nothing, so an ε-edge leads from {start} to {end}.',
  'thompson.emptyLanguage': '{part} matches no word, so no edge leads from {start} to {end}.',
  'thompson.concat':
    'In {part} the second part begins where the first ends, so state {second} serves as both.',
  'linked.concat':
    'In {part} the second part follows the first, so an ε-edge leads from its end {firstEnd} to the next start {second}.',
  'thompson.union':
    'For {part}, the new start {start} may choose {first} or {second} by ε, and both ways meet again in the new end {end}.',
  'thompson.star':
    'For {part}, an ε-edge from {firstEnd} back to {first} allows another round, and one from the new start {start} to the new end {end} allows none at all.',
  'thompson.plus':
    'For {part}, an ε-edge from {firstEnd} back to {first} allows another round. From the new start {start} to the new end {end} there is no way around the first.',
  'thompson.optional':
    'For {part}, the new start {start} may enter the part at {first}, or skip it by ε to the new end {end}.',
  'lean.emptyWord': '{part} reads nothing, so one accepting state, {start}, is enough.',
  'lean.emptyLanguage':
    '{part} matches no word, so it is one state, {start}, that does not accept.',
  'lean.concat':
    'In {part} the first part no longer accepts in {firstEnd}. From there, ε leads on to {second}, the start of the second part.',
  'lean.deadConcat':
    'In {part} the first part has no accepting state, so no edge leads on to {second}.',
  'lean.union':
    'For {part}, the new start {start} may choose {first} or {second} by ε. Both parts keep their accepting states.',
  'lean.star':
    '{part} is ε ∪ r⁺: ε leads from {firstEnd} back to {first}, and the new start {start} may choose that loop or the accepting state {end}.',
  'lean.plus':
    'For {part}, ε leads from {firstEnd} back to the start {first}, which allows another round. No new state is needed.',
  'lean.optional':
    '{part} is ε ∪ r: the new start {start} may choose the part at {first} or the accepting state {end}.',

  // Removing ε-edges
  'title.removal': 'Removing ε-edges',
  'removal.closure': 'From {state}, ε-edges alone reach {closure}. That is its ε-closure.',
  'removal.alone': 'No ε-edge leads away from {state}, so its ε-closure is just {closure}.',
  'removal.guardedClosure': 'An assertion’s edge counts only where it can hold.',
  'removal.edges':
    '{state} can do all that its closure {closure} can, so it gets their symbol edges: {targets}.',
  'removal.ownEdges': '{state} is alone in its closure, so it keeps just its own edges: {targets}.',
  'removal.guardedEdges': 'Only the symbols that the assertions allow are kept.',
  'removal.accepting':
    '{state} reaches the accepting state {because} without reading anything, so it now accepts too.',
  'removal.unreachable':
    'Without the ε-edges, no path from the start leads to {states}, so {count|it is|they are} removed.',
  'removal.allReachable': 'Every state can still be reached from the start, so none is removed.',
  'removal.done':
    'The NFA accepts the same words with no ε-edge, and has {count} {count|state|states} where the ε-NFA had {before}.',
  'removal.notDrawn': '{state} is not drawn in the NFA: it will turn out to be unreachable.',
  'removal.skippedNote':
    'In an automaton this large, the states that only ε-edges lead to are left out at once.',
  'removal.assertionsNote':
    'Assertions depend on the symbol read last, so only the start and the states entered by a symbol are kept. A name ending in w is entered by a word character, one in W by any other.',

  // The subset construction
  'title.subsets': 'Subset construction',
  'subsets.startClosure':
    'Before reading anything, the ε-NFA can be in any state of {set}, the ε-closure of its start. Call this set {state}.',
  'subsets.startSet': 'Before reading anything, the NFA is in {set}. Call this set {state}.',
  'subsets.move': 'From {state}, reading {symbol} leads to {moved}.',
  'subsets.newClosure': 'Its ε-closure is new: call it {to}.',
  'subsets.newSet': 'This set is new: call it {to}.',
  'subsets.knownClosure': 'Its ε-closure is known already: it is {to}.',
  'subsets.knownSet': 'This set is known already: it is {to}.',
  'subsets.accepts': 'It holds an accepting state, so {state} accepts.',
  'subsets.nowhere': 'No state in {state} has an edge for {symbol}, so {state} gets none either.',
  'subsets.toTrap':
    'No state in {state} has an edge for {symbol}, so it leads to the empty set: the trap state {to}.',
  'subsets.inTrap': 'The trap state {state} holds no state, so {symbol} leads back to it.',
  'subsets.waiting': 'Still to visit: {states}',
  'subsets.noneWaiting': 'No other set is waiting.',
  'subsets.done':
    'No new set turns up, so the DFA is finished, with {count} {count|state|states}. A set accepts if it holds an accepting state.',
  'subsets.forcedNote': 'This starts from the NFA, where the pattern’s assertions are resolved.',

  // Minimizing
  'title.pairs': 'Minimizing by marking pairs',
  'title.hopcroft': 'Minimizing by Hopcroft’s method',
  'minimal.unreachable':
    'No word leads from the start to {states}, so {count|it is|they are} removed first.',
  'minimal.allReachable':
    'Unreachable states would go first, but here every state can be reached from the start.',
  'minimal.addTrap':
    'Comparing states needs every transition, so the missing ones lead to a trap state {trap} for now.',
  'minimal.merge': 'No word tells {members} apart, so they become the one state {state}.',
  'minimal.keep': '{members} differs from every other state, so it stays as {state}.',
  'minimal.dropDead':
    'No word is accepted from {states}, so {count|it is|they are} left out, with the edges that lead there.',
  'minimal.done':
    'The minimal DFA has {count} {count|state|states} where the DFA had {before}. For any two of its states, some word is accepted from just one.',
  'minimal.already':
    'The DFA was minimal already, with {count} {count|state|states}: there was nothing to merge.',
  'minimal.tooManyPairs':
    'Past {max} states the table of pairs cannot be read, so this is Hopcroft’s method.',
  'pairs.note':
    'A cell holds the shortest witness: a word accepted from just one of its two states.',
  'pairs.first':
    'Round 0: the accepting states are {accepting}, the others {rejecting}. Each pair with one from either side is marked, with ε as its witness.',
  'pairs.alike': 'Round 0: either all states accept or none does, so ε tells no pair apart.',
  'pairs.mark':
    'Round {round}: {symbol} takes {pair} to the marked pair {via}. So {pair} is marked too, with the witness {witness}.',
  'pairs.stable':
    'Round {round} marks nothing new, so no later round would. The {count|pair|pairs} left unmarked {count|is|are} equivalent (≡).',
  'pairs.allMarked': 'No pair is left for round {round} to mark, so no two states are equivalent.',
  'hopcroft.first':
    'Accepting and other states differ, so the first blocks are {larger} and {smaller}. Only the smaller is needed as a splitter.',
  'hopcroft.oneBlock':
    'Either all states accept or none does, so they form one block and nothing can split it.',
  'hopcroft.split':
    '{symbol} leads into the splitter {splitter} from {inside}, but not from {outside}. So their block splits, and {smaller}, which is no larger than the rest, waits to be a splitter.',
  'hopcroft.wholeBlocks':
    '{symbol} leads into the splitter {splitter} from {inside}. That divides no block, so nothing splits.',
  'hopcroft.noSources':
    'No edge for {symbol} leads into the splitter {splitter}, so nothing splits.',
  'hopcroft.waiting': 'waiting',
  'hopcroft.blocks': '{count} {count|block|blocks} so far.',
  'hopcroft.someBlocks': '{count} blocks so far; the table shows those of this step.',

  // Trying words
  'words.title': 'Try words',
  'words.new': 'type a word, or ε…',
  'words.word': 'Word {number}',
  'words.run': 'Run step by step',
  'words.remove': 'Remove this word',
  'words.shortest': 'Shortest words:',
  'words.all': 'All words:',
  'words.none': 'No word is accepted: the language is empty.',
  'words.long': 'The shortest word has {count} symbols.',
  'verdict.accepted': 'accepted',
  'verdict.endsIn': 'ends in {states}',
  'verdict.endsInMany': 'no accepting state',
  'verdict.stuck': 'stuck at symbol {position} ({symbol})',
  'verdict.foreign': '{symbol} is not in Σ',
  'title.run': 'Run on {word}',
  'run.end': 'Back to the construction',
  'run.begin': 'The run begins in the start state {states}.',
  'run.beginClosure':
    'The run begins in {states}: the start state and all that it reaches without reading.',
  'run.read': 'From {from}, reading {symbol} leads to {to}.',
  'run.readClosure': 'From {from}, reading {symbol} leads to {moved}, whose ε-closure is {to}.',
  'run.accepted':
    'The whole word is read, and the run has reached the accepting {count|state|states} {states}. So {word} is accepted.',
  'run.endsIn':
    'The whole word is read, but the run ends in {states}, {count|which does not accept|none of which accepts}. So {word} is rejected.',
  'run.stuck':
    'From {states} there is no edge for {symbol}, symbol {position} of the word. The run is stuck, so {word} is rejected.',
  'run.foreign':
    'Symbol {position} of the word, {symbol}, is not in the alphabet Σ. No edge can read it, so {word} is rejected.',

  // Searching
  'title.search': 'Regex search',
  'title.kmp': 'Knuth-Morris-Pratt',
  'title.ahoCorasick': 'Aho-Corasick',
  'title.fullDfa': 'Failure links folded in',
  'title.naive': 'Naive search',
  'title.race': 'Race',
  'title.replace': 'Replacing, as sed does',
  'title.scanner': 'Longest match',
  'title.given': 'Your automaton',
  'search.hint': 'Type a regex to search for',
  'search.ignoreCase': 'Ignore case',
  'search.machine': 'Automaton to search with',
  'machine.dfa': 'DFA if small',
  'machine.nfa': 'ε-NFA',
  'search.text': 'Text',
  'search.textCaption': 'Text: paste, or drop a file; click to go on from there',
  'search.leaveHint': 'Esc leaves the text; then Space plays',
  'search.textHint': 'Paste a text here, or drop a file',
  'search.matchCount': '{count} {count|match|matches}',
  'search.position': 'Line {line}, column {column}',
  'search.atEnd': 'End of text',
  'search.begin':
    'At every place in the text an attempt begins in state {state}. All attempts read each character together, so none is read twice.',
  'search.noEdge': 'From {from} there is no edge for {symbol}.',
  'search.blocked':
    'The condition {assertion} does not hold here, and no other edge from {from} reads {symbol}.',
  'search.idle': 'So no match begins with this character.',
  'search.starts': 'A match may begin here: {symbol} leads from {from} to {to}.',
  'search.continues': '{symbol} leads from {from} to {to}, so {read} may still become a match.',
  'search.accepts': '{symbol} leads from {from} to {to}, which accepts: {match} matches.',
  'search.mayGrow': 'The search reads on, in case the match gets longer.',
  'search.stuck': 'So this attempt ends.',
  'search.earlierEnds': 'The earliest attempt is stuck.',
  'search.meanwhile': 'In a later attempt:',
  'search.settled': 'What it accepted last stands as the match: {match}.',
  'search.lineEnd': 'The line ends, and every attempt with it: no match crosses a line break.',
  'search.empty': 'The empty word matches at the place now reached.',
  'search.done':
    'One pass over the {characters} {characters|character|characters} found {count} {count|match|matches}.',
  'search.none': 'One pass over the {characters} {characters|character|characters} found no match.',
  'search.invitation': 'Press Play to watch, or click anywhere in the text.',
  'search.noText': 'There is no text yet. Paste one, or open a file.',
  'search.fallbackNote':
    'No small DFA does what this pattern asks, so the search runs on the ε-NFA. That is linear in the text too.',
  'search.soFar':
    'So far: {characters} {characters|character|characters} read, {count} {count|match|matches}',
  'search.mode': 'Kind of search',
  'search.wholeWord': 'Whole words',
  'search.wholeLine': 'Whole lines',
  'search.invert': 'Lines without a match',
  'search.onlyLines': 'Matching lines only',
  'search.rootLinks': 'Links to the root',
  'search.downloadLines': 'Download lines',
  'search.matchingLines': 'Matching lines',
  'search.otherLines': 'Lines without a match',
  'search.lineCount': '{count} {count|line|lines}',
  'search.otherLineCount': '{count} {count|line|lines} without',
  'search.previous': 'Previous match',
  'search.next': 'Next match',
  'search.progress': 'Progress',
  'search.cancel': 'Cancel',
  'search.cancelled': 'Cancelled.',
  'search.retry': 'Search again',
  'search.ownAutomaton':
    'Your automaton of {count} {count|state|states} takes the leftmost, longest match in each line. A symbol that is a word is read letter by letter.',
  'search.earlierGoesOn': 'An earlier attempt is still under way, and would win if it accepts.',
  'search.heir': 'A later attempt has read {read}, and goes on in {to}.',
  'search.heldUp': 'That lets {match}, accepted since, stand as a match.',
  'search.insideWord':
    'A word character stands next to this place, so no whole word begins or ends here, and from {from} nothing else reads {symbol}.',
  'fate.continues': 'goes on',
  'fate.accepts': 'accepts',
  'fate.stuck': 'ends',
  'fate.joins': 'joins an earlier one',
  'fate.overruled': 'inside the match',
  'input.name': 'Kind of input',
  'input.regex': 'Regex',
  'input.automaton': 'Automaton',
  'ownButton.tree': 'Draw',
  'ownButton.enfa': 'Automaton',
  'structure.dfa': 'DFA',
  'structure.partialDfa': 'Partial DFA',
  'structure.nfa': 'NFA',
  'structure.epsilonNfa': 'ε-NFA',
  'given.summary': '{structure} with {count} {count|state|states}, Σ = {sigma}',
  'given.dfa':
    'This is a DFA with {count} {count|state|states}: each has exactly one edge for each symbol.',
  'given.partialDfa':
    'This is a partial DFA with {count} {count|state|states}: none has two edges for a symbol, but some edges are missing. A word that needs one is rejected.',
  'given.nfa':
    'This is an NFA with {count} {count|state|states}: some state has several edges for one symbol. A word is accepted if any path for it ends in an accepting state.',
  'given.epsilonNfa':
    'This is an ε-NFA with {count} {count|state|states}: some edges can be taken without reading a symbol.',
  'given.noEpsilon': 'The automaton has no ε-edge, so there is nothing to remove.',
  'given.deterministic':
    'The automaton is deterministic already, so it needs no subset construction.',
  'import.class': 'Labels such as “{example}” were read as classes: any one of their symbols.',
  'import.brackets':
    'Labels such as “{example}” are no plain classes, so their brackets were read as ordinary symbols.',
  'import.typedLambda': 'A typed “{example}” was read as the empty word ε.',
  'import.commas': 'As in JFLAP, “{example}” was read as one string, comma included.',
  'import.renamed': 'Several states are called “{example}”; the later ones got a number.',
  'import.title': 'The line “{example}” was taken for a title.',
  'import.severalStarts':
    'There are several start states, so the new start “{example}” leads to each by ε.',
  'import.unlabelled': 'Edges without a label, such as {example}, were read as ε.',
  'import.split': 'Read commas as a choice',
  'editor.canvas': 'Drawing',
  'editor.text': 'Text form',
  'editor.form': 'Form of the text',
  'editor.name': 'Name',
  'editor.label': 'Symbols',
  'editor.start': 'Start',
  'editor.accepting': 'Accepting',
  'editor.delete': 'Delete',
  'editor.add': 'Add state',
  'editor.undo': 'Undo',
  'editor.redo': 'Redo',
  'editor.arrange': 'Auto-layout',
  'editor.clear': 'Start afresh',
  'editor.hint':
    'Click to add a state, and drag a state to move it. Drag from its blue arrow to connect.',
  'editor.stateHint': 'For a loop, drag its blue arrow back onto it.',
  'editor.labelHint': 'Such as a or a,b or ε (type eps) or [0-9].',
  'editor.nameTaken': 'Each state needs a name of its own.',
  'editor.tooLarge':
    'An automaton of more than {max} states is not drawn here. It can still be edited as text.',
  'editor.help':
    'Type or paste a table, or one transition to a line: p a q. The start has → or ->, an accepting state *.',
  'form.table': 'Table',
  'form.list': 'List',
  'send.name': 'Send',
  'send.edit': 'Edit a copy',
  'send.search': 'Search a text with it',
  'send.convert': 'Send to Convert',
  'way.elimination': 'State elimination',
  'way.kleene': 'Kleene’s method',
  'way.simplify': 'Simplify the input',
  'language.cSwitch': 'C, nested switch',
  'language.cGoto': 'C, goto labels',
  'language.cTable': 'C, table-driven',
  'language.rust': 'Rust',
  'language.python': 'Python',
  'language.javascript': 'JavaScript',
  'language.arrays': 'Arrays of the Thompson NFA',
  'code.cSwitch':
    'The state is a variable. The outer switch picks the state, and the inner one the edge for the symbol just read.',
  'code.cGoto':
    'Each state is a label and each edge a goto, so the place in the program is the state.',
  'code.table':
    'The loop is the same for every DFA; only the tables differ. A symbol gives a column, and the table gives the next state.',
  'code.arrays':
    'In Thompson’s NFA a state reads one symbol, or has at most two ε-edges (-). So three arrays hold it; a single edge is entered twice.',
  'board.formula': 'Formula',
  'board.raw': 'Filled in',
  'board.simplified': 'Simplified',
  'board.neverSimplified': 'If never simplified',
  'board.edges': 'Edges',
  'board.result': 'Result',
  'board.law': 'Law',
  'board.copy': 'Copy',
  'board.save': 'Save',
  'board.convert': 'Use as input',
  'board.search': 'Search with it',
  'kleene.direct':
    '{cell} is what leads from {from} to {to} with no state in between: the symbols on that edge, or ∅ if there is none.',
  'kleene.loop':
    '{cell} is what leads from {from} to itself with no state in between: ε, and the symbols on its loop if it has one.',
  'kleene.cell':
    'For {cell}, a path from {from} to {to} may now pass {via} as well. Either it does not, or it goes there, comes back there any number of times, and goes on.',
  'kleene.done':
    'In table {n}, a path may pass every state. The language is what leads from the start to an accepting state.',
  'kleene.note':
    'rᵏᵢⱼ stands for the paths from state i to state j that pass only the first k states. Click a cell to see how it is made.',
  'elimination.order': 'Order',
  'elimination.orderHelp': 'Click states in the order you want.',
  'elimination.prepare':
    'A new start {start} and a new end {end} are joined on by ε. No edge enters the one or leaves the other, so all old states can be taken out.',
  'elimination.choose':
    '{state} goes next. It is entered from {entering} and left for {leaving}, so {count} {count|way|ways} through it must be kept.',
  'elimination.useless': '{state} goes next. No path leads through it, so nothing needs keeping.',
  'elimination.throughNew':
    'The way from {from} through {state} to {to} is the edge in and then the edge out. It becomes a new edge.',
  'elimination.throughJoins':
    'The way from {from} through {state} to {to} is the edge in and then the edge out. It joins the edge that is there already.',
  'elimination.loopNew':
    'The way from {from} through {state} to {to} is the edge in, the loop any number of times, and the edge out. It becomes a new edge.',
  'elimination.loopJoins':
    'The way from {from} through {state} to {to} is the edge in, the loop any number of times, and the edge out. It joins the edge that is there already.',
  'elimination.remove':
    'Every way through {state} now has an edge of its own, so the state is removed.',
  'elimination.done':
    'Only the edge from {start} to {end} is left, so its regex describes the whole language.',
  'elimination.nothing': 'No edge is left from {start} to {end}, so the language is empty.',
  'simplify.step': 'By {formula}, {old} becomes {fresh}.',
  'simplify.done':
    'In {count} {count|step|steps}, the regex went from {before} {before|character|characters} to {after}. No further law makes it shorter.',
  'simplify.nothing': 'No law makes this regex shorter.',
  'simplify.brackets': 'No law makes this regex shorter, but it can be written with fewer signs.',
  'simplify.note':
    'The language is the same. A shorter regex may still exist; state elimination sometimes finds one.',
  'law.associativity': 'Associativity',
  'law.unionIdentity': '∅ adds nothing',
  'law.idempotence': 'Idempotence',
  'law.concatIdentity': 'ε changes nothing',
  'law.annihilation': '∅ annihilates',
  'law.starOfEmpty': 'Star of ε or ∅',
  'law.starOfStar': 'Star of a star',
  'law.epsilonInStar': 'ε under a star',
  'law.starsInStar': 'Stars under a star',
  'law.starAbsorbsFactor': 'A star absorbs a factor',
  'law.starAbsorbsAlternative': 'A star absorbs an alternative',
  'law.unrolling': 'Rolling up a star',
  'law.absorption': 'Absorption',
  'law.swapping': 'Swapping with a star',
  'law.sliding': 'Sliding',
  'law.denesting': 'Denesting',
  'law.distributivity': 'Distributivity',
  'law.abbreviation': 'Needless repetition',
  'mode.regex': 'Regex (grep)',
  'mode.keywords': 'Keywords',
  'mode.replace': 'Replace (sed)',
  'mode.scanner': 'Scanner (lex)',
  'mode.automaton': 'Own automaton',
  'file.encoding': 'Encoding',
  'file.close': 'Close the file',
  'file.pasted': 'Pasted text',
  'file.damaged': 'some bytes do not fit the encoding',
  'encoding.auto': 'Auto',
  'encoding.utf-8': 'UTF-8',
  'encoding.utf-16le': 'UTF-16 LE',
  'encoding.utf-16be': 'UTF-16 BE',
  'encoding.windows-1252': 'Windows-1252',
  'lineEnding.lf': 'LF',
  'lineEnding.crLf': 'CRLF',
  'lineEnding.cr': 'CR',
  'plot.name': 'Comparisons against the place in the text',
  'plot.place': 'Place in the text',
  'keywords.phase': 'Build or run',
  'keywords.hint': 'Type keywords, with Enter between them',
  'keywords.open': 'Open a list',
  'keywords.count':
    '{count} {count|keyword|keywords}, {states} {states|state|states}. One to a line: Enter starts the next, and a list can be pasted or dropped here.',
  'keywords.rootLinksNote': 'A failure link that is not drawn leads to 0.',
  'keywords.rootEdgesNote':
    'The table has every edge. In the picture, point at a state to see all of its own.',
  'keywords.goto':
    'State {from} has an edge for {symbol}, so the search reads it and goes to {to}, which stands for {end}.',
  'keywords.failure':
    'State {from} has no edge for {symbol}. Follow its failure link to {to}: {end} is the longest proper end of {prefix} that starts a keyword.',
  'keywords.failureToRoot':
    'State {from} has no edge for {symbol}. Follow its failure link to {to}: no proper end of {prefix} starts a keyword.',
  'keywords.root': 'No keyword starts with {symbol}, so the search reads it and stays in {to}.',
  'keywords.backToRoot':
    'No end of {prefix} with {symbol} after it starts a keyword, so the edge from {from} leads straight back to {to}.',
  'keywords.folded':
    'From {from}, {symbol} leads straight to {to}, which stands for {end}. This one edge does the work of the failure links and the goto after them.',
  'keywords.output': 'Its output is found here: {output}.',
  'keywords.soFar':
    'So far: {characters} {characters|character|characters} read, {failures} failure {failures|link|links} followed, {count} {count|match|matches}',
  'keywords.done':
    'Reading {characters} {characters|character|characters} and following {failures} failure {failures|link|links} found {count} {count|match|matches}, overlaps included.',
  'keywords.dfaDone':
    'Exactly one step for each of the {characters} {characters|character|characters} found {count} {count|match|matches}. The price is a table with every transition.',
  'phase.build': 'Build it',
  'phase.run': 'Run it',
  'build.new':
    'Entering {word}: {from} has no edge for {symbol} yet, so one is added, to the new state {to}.',
  'build.shared':
    'Entering {word}: {from} has an edge for {symbol} already, so this keyword shares state {to}.',
  'build.ends': 'The keyword ends here, so it is the output of {to}.',
  'build.shallow':
    '{state} stands for the one symbol {prefix}. Its only proper end is ε, so its failure link leads to {to}.',
  'build.link':
    '{state} follows {parent} by {symbol}. The failure link of {parent} leads to {via}, where {symbol} leads to {to}. So {state} fails to {to}: {end} is the longest proper end of {prefix} that starts a keyword.',
  'build.afterTries':
    '{state} follows {parent} by {symbol}. Along the failure links from {parent}, there is no edge for {symbol} in {tried}, but there is one in {via}. So {state} fails to {to}, which stands for {end}.',
  'build.toRoot':
    '{state} follows {parent} by {symbol}. The failure links from {parent} lead to {tried}, where there is no edge for {symbol}. No proper end of {prefix} starts a keyword, so {state} fails to {to}.',
  'build.inherits': 'It also takes over the output {output}.',
  'build.done':
    'The automaton is finished, with {count} {count|state|states}: one for each prefix of a keyword. A failure link leads to the longest proper end that is a prefix too.',
  'naive.equal': '{symbol} equals {expected}, symbol {number} of {word}.',
  'naive.differs': '{symbol} differs from {expected}, symbol {number} of {word}.',
  'naive.onwards': 'So the next two are compared.',
  'naive.found': 'That was its last, so {match} is found.',
  'naive.slide': 'The keyword slides one place on and starts again, forgetting what it has seen.',
  'naive.slideAll': 'All keywords slide one place on, and the first starts again.',
  'naive.nextKeyword': 'The next keyword is tried at the same place.',
  'naive.soFar': 'So far: {comparisons} {comparisons|comparison|comparisons}, at place {place}',
  'naive.done':
    'Naive search made {comparisons} {comparisons|comparison|comparisons} on {characters} {characters|character|characters}, and found {count} {count|match|matches}.',
  'naive.gaveUp':
    'Naive search was stopped in line {line}, at its limit of {comparisons} comparisons. The matches shown are all there are: the automaton found them.',
  'race.step':
    'Each has had {comparisons} {comparisons|comparison|comparisons}. Characters passed, of {characters}: naive search {naive}, goto and failure {failure}, full DFA {dfa}.',
  'race.done':
    'For {characters} {characters|character|characters}, naive search took {naive} comparisons, goto and failure {failure}, and the full DFA {dfa}.',
  'race.note':
    'Each look at a character counts as one comparison. For n characters and keywords of total length m, naive search may take n·m, goto and failure at most 2n, and the DFA exactly n.',
  'race.stopped':
    'Naive search was stopped after {naive} comparisons and only {place} of the {characters} characters. For all of them, goto and failure took {failure} comparisons, and the full DFA {dfa}.',
  'replace.hint': 's/regex/replacement/flags',
  'replace.before': 'Before',
  'replace.after': 'After',
  'replace.download': 'Download result',
  'replace.count': '{count} {count|replacement|replacements}',
  'replace.soFar': 'Replacement {number} of {count}',
  'replace.wholeMatch': 'the whole match',
  'replace.unused': 'took no part',
  'replace.step':
    'In line {line}, {match} is the longest match that starts here. It becomes {result}.',
  'replace.insert': 'In line {line}, only the empty word matches here, so {result} is inserted.',
  'replace.delete':
    'In line {line}, {match} is the longest match that starts here. Its replacement is empty, so it is deleted.',
  'replace.copies': 'The text for {groups} is copied from the match.',
  'replace.none': 'The regex matches nowhere, so the text stays as it is.',
  'replace.all': 'The regex matches {count} {count|time|times}, and each match is replaced.',
  'replace.some':
    'Of {matches} {matches|match|matches}, {count} {count|is|are} replaced. In each line sed takes only the first match, or the one that the number names; with g it also takes all after that.',
  'scanner.rules': 'Rules, in order',
  'scanner.help':
    'One rule to a line: NAME = pattern, in JavaScript’s syntax. With skip in front, its tokens are dropped.',
  'scanner.count': '{count} {count|token|tokens}',
  'scanner.untakenCount': '{count} {count|error|errors}',
  'scanner.noToken': 'no rule',
  'scanner.done':
    '{rules} {rules|rule makes|rules make} one DFA of {states} {states|state|states}, which cuts the text into {count} {count|token|tokens}. The longest match wins, and then the earlier rule.',
  'scanner.untaken': 'No rule takes {symbol} in line {line}, column {column}.',
  'scanner.untakenMany':
    'In {count} places no rule fits. The first is {symbol} in line {line}, column {column}.',
  'scanner.reads': '{symbol} leads from {from} to {to}.',
  'scanner.accepts':
    'There {text} is accepted as {token}. The scanner notes this place, and reads on for a longer match.',
  'scanner.remembers':
    'That state does not accept, so {text} as {token} is still the place to fall back to.',
  'scanner.notYet': 'That state does not accept, so there is no token yet.',
  'scanner.textEnds': 'The text ends in state {from}.',
  'scanner.hopeless': 'From {from}, {symbol} leads where an earlier try found nothing more.',
  'scanner.fallsBack':
    'The scanner falls back to the last accepting place, and will read {rest} again.',
  'scanner.emits': 'So {text} is the token {token}.',
  'scanner.skips': 'So {text} is {token}, which is skipped.',
  'scanner.noRule':
    'Nothing was accepted, so no rule takes {text} in line {line}, column {column}. The scanner goes on after it.',
  'warning.neverWins': '{name} can never win: all its words go to {by}. Move it further up.',
  'warning.noWord': '{name} can never win: it matches no word that has a symbol.',
  'warning.matchesEmpty':
    '{name} matches the empty word, which is never a token. Perhaps * should be +.',
  'warning.lazy': '{name} has a lazy repetition, but the longest match wins all the same.',
  'warning.quoted':
    'In {name} the quotes are symbols. For plain text, leave them out and escape with a backslash.',
  'warning.posixClass':
    'In {name}, [:name:] is read as single letters. Write a range, or \\p{L} for any letter.',

  // Examples
  'examples.lecture': 'From the lecture',
  'examples.growth': 'Exponential growth',
  'examples.automata': 'From an automaton',
  'example.abb': 'Ends in abb',
  'example.fibonacci': 'Fibonacci many words',
  'example.trap': 'With a trap state',
  'example.byFour': 'Binary multiples of four',
  'example.secondLast': 'Empty, or b second to last',
  'example.oneKind': 'Only zeros or only ones',
  'example.noAaa': 'No aaa',
  'example.times': 'Times of day',
  'example.decimal': 'Decimal numbers',
  'example.plusAsUnion': '+ as union',
  'example.thirdLast': 'Third to last: 8 states',
  'example.fourthLast': 'Fourth to last: 16 states',
  'example.thirteenthLast': '13th to last: 8,192 states',
  'example.words': 'A few words',
  'example.endings': 'Words ending in -ing',
  'example.findTimes': 'Times in a log',
  'example.addresses': 'Mail addresses',
  'example.lazy': 'Tags, with a lazy plus',
  'example.longest': 'Longest or first?',
  'example.noDfa': 'Too large for a DFA',
  'example.blankLines': 'Blank lines',
  'example.ushers': 'Aho-Corasick',
  'example.sessel': 'Building a failure function',
  'example.ababaca': 'KMP, with overlaps',
  'example.bach': 'Naive search',
  'example.quadratic': 'Where naive search is quadratic',
  'example.dates': 'Turning dates around',
  'example.powers': 'Two groups',
  'example.emphasis': 'From LaTeX to HTML',
  'example.emptyMatches': 'Empty matches',
  'example.fallBack': 'Falling back: 1..10',
  'example.pascal': 'A small Pascal',
  'example.parity': 'Parity',
  'example.ticket': 'Ticket machine',
  'example.threeCycle': 'Three-cycle, by Kleene',
  'example.oddLength': 'Odd length, by Kleene',
  'example.endsIn0': 'Ends in 0, by elimination',
  'example.simplify': 'Simplifying',
  'example.ownAutomaton': 'With an automaton',
};
