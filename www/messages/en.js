import { en as exercises } from './exercises.js';
import { en as methods } from './methods.js';
import { en as mistakes } from './mistakes.js';
import { en as paper } from './paper.js';
import { en as practice } from './practice.js';
import { en as programs } from './programs.js';
import { en as automata } from './reading/automata.js';
import { en as files } from './reading/files.js';
import { en as grammars } from './reading/grammars.js';
import { en as patterns } from './reading/patterns.js';
import { en as searches } from './reading/searches.js';
import { en as sheets } from './sheets.js';

/** @typedef {keyof typeof en} MessageKey */

export const en = {
  ...exercises,
  ...methods,
  ...mistakes,
  ...paper,
  ...practice,
  ...programs,
  ...sheets,
  ...automata,
  ...files,
  ...grammars,
  ...patterns,
  ...searches,

  // The frame of the page
  'view.convert': 'Convert',
  'view.search': 'Search',
  'header.examples': 'Examples',
  'header.copyLink': 'Copy link',
  'header.open': 'Open',
  'header.save': 'Save',
  'header.present': 'Present',
  'header.help': 'Help',
  'header.more': 'More',
  'common.close': 'Close',
  'common.number': '{number}',
  'common.copied': 'Copied.',
  'common.notCopied': 'The browser did not allow copying. Save it as a file instead.',
  'common.yes': 'yes',
  'common.no': 'no',
  'notice.crash':
    'Something went wrong ({reason}). Your input is kept; change it or reload to try again.',
  'link.copied': 'Link copied.',
  'link.copiedWithoutText':
    'Link copied, but without a file or a text that is too long for a link.',
  'link.notCopied': 'The browser did not allow copying. The address bar holds the same link.',
  'link.omitting':
    'This input is too long for a link, so a link or a reload will come without it. Save keeps it.',
  'link.omitted':
    'This link leaves out a file, or a text that was too long for it. Open or paste that again.',
  'link.newer': 'This link was made by a newer Kleenoscope and was not opened.',
  'link.damaged': 'This link is damaged, perhaps cut off, and was not opened.',
  'link.notKept':
    'The browser cannot hold this much in its address, so a reload would lose it. Save keeps it.',
  'link.covers': 'This has replaced your own input.',
  'link.restore': 'Back to it',
  'link.local':
    'Link copied. It leads to a file on this computer; for others, put the page on a web server or use Save.',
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
  'export.latex': 'Table (LaTeX)',
  'export.scanner': 'Scanner in C',
  'export.resolved':
    'This format has no anchors or word boundaries, so the file holds the NFA in which they are resolved.',

  // The alphabet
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
  'stage.dfaWithTrap': 'DFA with a trap state',
  'stage.guarded': 'Automaton with conditions: a dotted edge reads nothing',
  'stage.skeleton': 'Skeleton automaton',
  'stage.fullDfa': 'Full DFA',
  'stage.scanner': 'Minimal DFA of all rules',
  'stage.generalized': 'Automaton with regexes on its edges',
  'stage.positions': 'Position automaton',
  'stage.derivatives': 'DFA of derivatives',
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
  'style.glushkov': 'Glushkov, positions',
  'style.derivatives': 'Brzozowski, derivatives',
  'method.pairs': 'Marking pairs',
  'method.hopcroft': 'Hopcroft',
  'method.naive': 'Naive',
  'method.failure': 'Goto + failure',
  'method.dfa': 'Full DFA',
  'method.race': 'Race',
  'method.moore': 'Moore, round by round',
  'limit.pausedStates': 'The DFA has more than {max} states, which is the limit while you type.',
  'limit.pausedMemory': 'The DFA needs more than {max} MB, which is the limit while you type.',
  'limit.earlier': 'The last stage that could be built is shown.',
  'limit.goOn': 'Go on building',
  'limit.working': 'Building…',

  // Diagrams, tables and the player
  'diagram.source': 'From:',
  'diagram.target': 'To:',
  'diagram.other': 'other',
  'diagram.zoomIn': 'Zoom in',
  'diagram.zoomOut': 'Zoom out',
  'diagram.fit': 'Fit',
  'diagram.hideSource': 'Hide',
  'diagram.showSource': 'Show the source',
  'diagram.neighbourhood': '{count} of {total} shown; dashed ones lead on',
  'diagram.showAll': 'Show all',
  'diagram.retry': 'Try again',
  'diagram.failed': 'It could not be drawn.',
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
  'divider.name': 'Width of the diagram',
  'divider.help': 'Drag to resize, double-click to reset',
  'fold.details': 'Details',
  'fold.name': 'Options',
  'table.goesOn': 'Further columns',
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
  'subsets.newClosure': 'With the ε-edges that gives {closure}, which is new: call it {to}.',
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
    'With more than {max} states the tables of the chosen method cannot be read, so this is Hopcroft’s.',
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
  'hopcroft.splitter':
    'A splitter is a block to test the others against: a block splits if a symbol leads into it from only some of its states.',
  'hopcroft.takes': '{name} is first on the waiting list, so it is the splitter now.',
  'hopcroft.waitingList':
    'Waiting list: {blocks}. Each serves as the splitter for every symbol, in this order.',
  'hopcroft.noneWaiting': 'The waiting list is empty.',
  'hopcroft.isSplitter': 'splitter',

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
  'title.ownSearch': 'Search with an automaton',
  'title.glushkov': 'Glushkov’s construction',
  'title.derivatives': 'Brzozowski’s derivatives',
  'title.moore': 'Minimizing by Moore’s method',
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
  'saved.withoutFile': 'Saved, but without the file that is being searched.',
  'saved.omitted': 'The file that was searched is not part of it. Open that again.',
  'saved.only': 'The pumping game opens no files. Choose another question or view first.',
  'saved.newer': 'This file was saved by a newer Kleenoscope and was not opened.',
  'saved.damaged': 'This saved file is damaged, perhaps cut off, and was not opened.',
  'start.failed':
    'Kleenoscope could not start ({reason}). It needs all the files of the site and a browser with WebAssembly; in a sandboxed frame also allow-same-origin.',
  'start.needsServer':
    'This page needs a web server. Open kleenoscope.html from the same folder instead: it works without one.',
  'present.table': 'Table',
  'present.fullScreen': 'Full screen',
  'present.leave': 'Edit',
  'help.colours': 'Colours',
  'help.current': 'Where we are: the current state',
  'help.next': 'Where we go: the next state',
  'help.accepted': 'Accepted',
  'help.rejected': 'Rejected or removed',
  'help.ghost': 'Not built yet',
  'help.linked': 'Belongs to what the pointer is on',
  'help.failure': 'A failure link',
  'help.keys': 'Keys, outside text fields',
  'help.playKey': 'Space',
  'help.play': 'Play or pause',
  'help.stepKey': '← →, Page ↑ ↓',
  'help.step': 'One step back or on',
  'help.endsKey': 'Home, End',
  'help.ends': 'First step, last step',
  'help.speedKey': '+ −',
  'help.speed': 'Faster, slower',
  'help.panKey': 'Shift + arrows',
  'help.pan': 'Move the diagram that has the focus',
  'help.leaveKey': 'Esc',
  'help.leave': 'Leave a text field, or the presentation',
  'help.privacy': 'Everything is computed in your browser, and nothing you type leaves it.',
  'help.licences': 'Licences',
  'help.signs': 'Signs',
  'help.operators':
    'Union, any number, at least one, at most one, two or three. Below a pattern is how it was read',
  'help.empty': 'The empty word, the empty language',
  'help.classes': 'Any symbol of a class, any symbol at all',
  'help.table': 'In a table: the start state, an accepting state',
  'help.minus': 'On an edge: a class without some of its symbols',
  'help.assertion': 'On an edge: an anchor or a word boundary, which reads nothing',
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
  'form.table': 'Table',
  'form.list': 'List',
  'send.name': 'Send',
  'send.edit': 'Edit a copy',
  'send.search': 'Search a text with it',
  'send.convert': 'To Convert',
  'way.elimination': 'State elimination',
  'way.kleene': 'Kleene’s method',
  'way.simplify': 'Simplify the input',
  'way.arden': 'Equations and Arden’s lemma',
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
  'board.neverSimplified': 'Without simplifying',
  'board.edges': 'Edges',
  'board.result': 'Result',
  'board.law': 'Law',
  'board.copy': 'Copy',
  'board.save': 'Save the code',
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
  'kleene.grey':
    'So the whole path may pass {count|state|states} {allowed}, shown in grey, but none of its parts passes {via}.',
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
  'build.formula': '{formula}:',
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

  // Reason
  'view.reason': 'Reason',
  'side.left': 'L₁',
  'side.right': 'L₂',
  'side.answer': 'Answer',
  'send.left': 'To Reason, as L₁',
  'send.right': 'To Reason, as L₂',
  'send.answer': 'As the answer to the exercise',
  'send.asLeft': 'Use the result as L₁',
  'send.asRight': 'Use the result as L₂',
  'examples.questions': 'One language',
  'example.overlap': 'Ends in ab, starts with a',
  'example.equal': 'Two ways to say “all words”',
  'example.abaTwice': 'Does it contain aba twice?',
  'table.words': 'Words',
  'table.counts': 'Words by length',
  'reasonMode.compare': 'Compare',
  'reasonMode.combine': 'Combine',
  'reasonMode.decide': 'Decide',
  'reasonMode.nerode': 'Nerode classes',
  'reasonMode.pump': 'Pumping',
  'reasonMode.game': 'Pumping game',
  'reasonMode.exercise': 'Exercise',
  'reasonMode.author': 'Your own exercise',
  'field.mode': 'Kind of question',
  'field.method': 'Way to compare',
  'field.operation': 'Operation',
  'field.question': 'Search to play',
  'field.language': 'Language',
  'field.exponent': 'n =',
  'field.length': 'Count words of length',
  'field.first': 'u =',
  'field.second': 'v =',
  'field.word': 'w =',
  'field.k': 'k =',
  'field.gameWord': 'Your word:',
  'field.prefixes': 'Prefixes:',
  'reason.operands': 'The automata are shown as they are.',
  'reason.inLeft': 'L₁:',
  'reason.inRight': 'L₂:',
  'reason.product': 'Product automaton',
  'reason.both': 'Both DFAs',
  'reason.complete': 'Complete DFA',
  'reason.draw': 'Draw',
  'reason.drawHelp': 'Opens it in the editor. Send brings it back.',
  'reason.file': 'From a file',
  'reason.summary': '{structure} with {count} {count|state|states}',
  'reason.stepsMissing': 'The answer above holds; only its steps are missing.',
  'comparison.product': 'By the product automaton',
  'comparison.pairs': 'By marking pairs',
  'relation.equal': 'L₁ and L₂ are equal.',
  'relation.subset': 'L₁ is a proper subset of L₂.',
  'relation.superset': 'L₁ is a proper superset of L₂.',
  'relation.disjoint': 'L₁ and L₂ are disjoint.',
  'relation.overlap': 'L₁ and L₂ overlap.',
  'region.left': 'Only in L₁',
  'region.right': 'Only in L₂',
  'region.both': 'In both',
  'region.neither': 'In neither',
  'region.none': 'no word',
  'region.unknown': 'past the limit',
  'compare.noPair':
    'Only {count} {count|pair|pairs} can be reached, and in none does just one side accept. So no word tells L₁ from L₂.',
  'compare.somePair':
    'A pair in which just one side accepts can be reached. Each word that leads there is in just one of the languages.',
  'compare.marked':
    'The two start states {pair} are marked, with the witness {word}. So the languages differ.',
  'compare.unmarked':
    'The two start states {pair} stay unmarked: they are equivalent. So the languages are equal.',
  'compare.tooManyPairs':
    'Beyond {max} states the table of pairs cannot be read, so the product is shown.',
  'compare.pairs': 'Marking pairs',
  'product.start':
    'The product runs two DFAs at once; an NFA is made a DFA first. It starts in the pair of their starts, {pair}.',
  'product.new': 'From {from}, both read {symbol} and reach {to}, a new pair.',
  'product.known': 'From {from}, both read {symbol} and reach {to}, which is there already.',
  'product.both': 'Both sides accept,',
  'product.left': 'Only L₁’s side accepts,',
  'product.right': 'Only L₂’s side accepts,',
  'product.neither': 'Neither side accepts,',
  'product.accepts': 'so the pair accepts.',
  'product.rejects': 'so the pair rejects.',
  'product.rule.union': 'A pair accepts if at least one side does.',
  'product.rule.intersection': 'A pair accepts if both sides do.',
  'product.rule.difference': 'A pair accepts if L₁’s side does and L₂’s does not.',
  'product.rule.symmetricDifference':
    'A pair accepts if just one side does: the symmetric difference.',
  'product.standsFor': '{state} stands for {set}.',
  'operation.union': 'Union',
  'operation.intersection': 'Intersection',
  'operation.difference': 'Difference',
  'operation.concatenation': 'Concatenation',
  'operation.complement': 'Complement',
  'operation.reversal': 'Reversal',
  'operation.power': 'Power',
  'operation.star': 'Star',
  'operation.plus': 'Plus',
  'formula.union': 'L₁ ∪ L₂',
  'formula.intersection': 'L₁ ∩ L₂',
  'formula.difference': 'L₁ \\ L₂',
  'formula.concatenation': 'L₁ · L₂',
  'formula.complement': 'Σ* \\ L₁',
  'formula.reversal': 'L₁ᴿ',
  'formula.power': 'L₁{exponent}',
  'formula.star': 'L₁*',
  'formula.plus': 'L₁⁺',
  'combine.union':
    'The product has {count} reachable {count|pair|pairs}. It accepts the words that are in L₁ or in L₂.',
  'combine.intersection':
    'The product has {count} reachable {count|pair|pairs}. It accepts the words that are in both L₁ and L₂.',
  'combine.difference':
    'The product has {count} reachable {count|pair|pairs}. It accepts the words that are in L₁ and not in L₂.',
  'combine.concatenation': 'This ε-NFA accepts a word of L₁ followed by a word of L₂.',
  'combine.complement': 'This DFA accepts the words over Σ that are not in L₁.',
  'combine.reversal': 'This ε-NFA accepts the words of L₁, read backwards.',
  'combine.power':
    'This automaton accepts whatever is made of exactly {exponent} {exponent|word|words} of L₁ in a row.',
  'combine.star': 'This ε-NFA accepts any number of words of L₁ in a row, and so ε too.',
  'combine.plus': 'This ε-NFA accepts one or more words of L₁ in a row.',
  'assembly.copyLeft': 'We begin with a copy of the automaton of L₁.',
  'assembly.copyRight': 'Beside it comes a copy of the automaton of L₂.',
  'assembly.copyAgain': 'Copy {copy} of the automaton of L₁ reads word {copy}.',
  'assembly.copyStates': 'We begin with the states of L₁’s automaton, without their edges.',
  'assembly.linkOnward':
    'Where one word may end, the next may begin: ε leads from {from} to {to}. Only the last copy still accepts.',
  'assembly.linkBack':
    'Where one word may end, another may begin: ε leads from {from} back to the start {to}.',
  'assembly.noLink': 'No other state accepts that an ε-edge could lead from to {to}.',
  'assembly.turn': 'The edges that left {state} are turned round, and now enter it.',
  'assembly.startAtEnds':
    'The new start {state} leads by ε to where words used to end: {to}. The old start is now the only accepting state.',
  'assembly.startOfStar':
    'The new start {state} accepts ε and leads to {to}. Letting the old start accept could let other words in, since edges may lead back to it.',
  'assembly.onlyEpsilon':
    'No words in a row are the empty word, so a single accepting state {state} will do.',
  'complement.deterministic':
    'Swapping accepting and rejecting states works only in a DFA, where a word has one path. This automaton is one.',
  'complement.determinize':
    'Swapping accepting and rejecting states works only in a DFA, where a word has one path. So the next step shows the result of the subset construction.',
  'complement.complete':
    'A word that gets stuck must be accepted afterwards, so it needs a state to end in: each missing edge now leads to the trap ∅.',
  'complement.isComplete': 'The DFA is complete: every word over Σ ends in some state.',
  'complement.nowAccepts':
    'Words that end in {state} were rejected, so they are in the complement: {state} accepts now.',
  'complement.nowRejects':
    'Words that end in {state} were accepted, so they are not in the complement: {state} no longer accepts.',
  'question.empty': 'Is it empty?',
  'question.universal': 'Is it universal?',
  'question.finite': 'Is it finite?',
  'decide.empty': 'Empty: no accepting state can be reached.',
  'decide.notEmpty': 'Not empty: it has',
  'decide.universal': 'Universal: no rejecting state can be reached.',
  'decide.notUniversal': 'Not universal: it lacks',
  'decide.finite': 'Finite. Number of words:',
  'decide.infinite': 'Infinite:',
  'decide.longest': 'Longest word, of length {count}:',
  'decide.count': 'Words of length {length}:',
  'decide.uncounted': 'For this automaton, words are counted only up to length {length}.',
  'decide.word': 'By length; click to play',
  'decide.length': 'Length',
  'depth.goal.empty': 'We look for an accepting state.',
  'depth.goal.universal': 'We look for a rejecting state.',
  'depth.goal.finite': 'We look for a cycle from which an accepting state can be reached.',
  'depth.start': 'The depth-first search begins in {state}.',
  'depth.enter':
    'From {from}, {symbol} leads to {state}, which is new. The search goes on from there.',
  'depth.seen': 'From {from}, {symbol} leads to {state}, where the search has been.',
  'depth.useless':
    'From {from}, {symbol} leads to {state}. Nothing is accepted from there, so its cycles do not count.',
  'depth.uselessStart': 'Nothing is accepted from the start {state}, so no cycle counts.',
  'depth.cycle': 'From {from}, {symbol} leads back to {state}, which is on the path: a cycle.',
  'depth.leave': 'All edges of {state} have been tried, so the search steps back.',
  'depth.found.empty': 'It accepts, so the search is over.',
  'depth.found.universal': 'It rejects, so the search is over.',
  'depth.yes.empty':
    'The search has reached {count} {count|state|states} and no accepting one. The language is empty.',
  'depth.yes.universal':
    'The search has reached {count} {count|state|states} and no rejecting one. The language is all of Σ*.',
  'depth.yes.finite':
    'No cycle lies on a way to an accepting state, so no accepted word passes a state twice. The language is finite.',
  'depth.no.empty':
    'An accepting state can be reached, so the language is not empty. The shortest way to one reads {word}.',
  'depth.no.universal':
    'A rejecting state can be reached, so the language is not Σ*. The shortest way to one reads {word}.',
  'depth.no.finite':
    '{x} leads to a cycle, {y} goes round it as often as we like, and {z} leads on to an accepting state. The language is infinite.',
  'nerode.automaton': 'Class automaton',
  'nerode.class': 'Class',
  'nerode.members': 'First words',
  'nerode.first':
    'Two words are in one class if every suffix completes both to a word of L₁, or neither. The first class is {name}.',
  'nerode.new':
    'Adding {symbol} to the first word of {parent} gives {word}, the first word of a new class {name}, for it fits no earlier one.',
  'nerode.done':
    'Adding any symbol to any of these words leads into one of these classes, as the edges show. So L₁ has {count} Nerode {count|class|classes}: the states of the complete minimal DFA.',
  'nerode.same': '{first} and {second} are both in {p}.',
  'nerode.sameState': 'Both lead to that state, so no suffix separates them:',
  'nerode.differ': '{first} is in {p}, and {second} in {q}.',
  'nerode.suffix': 'The shortest suffix that separates them is {suffix}.',
  'nerode.in': 'In L₁:',
  'nerode.out': 'Not in L₁:',
  'nerode.from': 'The suffix {suffix} tells it from {earlier}.',
  'nerode.others': 'The table has the others.',
  'nerode.suffixFor': 'Tells it from {word}',
  'pump.title': 'Pumping lemma',
  'pump.placeholder': 'an accepted word',
  'pump.parts': 'x = {x}, y = {y}, z = {z}',
  'pump.word': 'Your word xyz:',
  'pump.picked': 'The page has picked xyz:',
  'pump.pumped': 'xyᵏz for k = {k}:',
  'pump.split':
    'The first state that the run repeats is {state}: {x} leads to it, {y} back to it, and {z} on to the end.',
  'pump.down': 'Without the loop the run ends in the same state, so xz is accepted too.',
  'pump.once': 'With k = 1 this is the word itself.',
  'pump.up': 'After {k} rounds the run ends in the same state, so this word is accepted too.',
  'pump.read': 'In part {part}, {symbol} leads from {from} to {to}.',
  'pump.loop': 'That closes the loop: the automaton cannot know how often it has been here.',
  'pump.lemma':
    'This DFA has n = {count} {count|state|states}, so every run repeats one within its first n symbols. Hence |xy| ≤ n and y ≠ ε.',
  'pump.finite':
    'L₁ is finite, so no accepted word passes a state twice. The lemma holds because no word is long enough.',
  'pump.rejected': '{word} is not in L₁, and the lemma speaks only of words that are.',
  'pump.noRepeat':
    '{word} passes no state twice. Only from length {count} on, the number of states, is a repeat certain.',
  'pump.see': 'See its run:',
  'pump.try': 'A word that can be pumped:',
  'pump.foreign':
    '{symbol} is not in Σ. Here each character of the word is a symbol, so write powers out.',
  'irregular.anbn': 'aⁿbⁿ',
  'irregular.equalCounts': 'As many a as b',
  'irregular.brackets': 'Balanced brackets',
  'irregular.palindromes': 'Palindromes',
  'irregular.twice': 'ww',
  'irregular.anbncn': 'aⁿbⁿcⁿ',
  'irregular.squares': 'One that can be pumped',
  'irregularSet.anbn': '{ aⁱbⁱ : i ≥ 0 }',
  'irregularSet.equalCounts': '{ w ∈ { a, b }* : w has as many a as b }',
  'irregularSet.brackets': '{ w ∈ { (, ) }* : w is balanced }',
  'irregularSet.palindromes': '{ w ∈ { a, b }* : w = wᴿ }',
  'irregularSet.twice': '{ ww : w ∈ { a, b }* }',
  'irregularSet.anbncn': '{ aⁱbⁱcⁱ : i ≥ 0 }',
  'irregularSet.squares': '{ 1ⁱ : i > 0 } ∪ { 0ʲ1^(i²) : i, j ≥ 0 }',
  'game.claim':
    'Your opponent claims that L is regular, and that every word of L with at least n = {n} symbols can be pumped.',
  'game.otherN': 'Another n',
  'game.pickWord':
    'Pick a word of L with at least {n} symbols. Write a^3 for aaa, and a^n for n of them.',
  'game.goodWord': 'It is in L and has at least {n} symbols.',
  'game.notInLanguage': '{word} is not in L, so your opponent has claimed nothing about it.',
  'game.tooShort':
    '{word} has fewer than {n} symbols, so your opponent has claimed nothing about it.',
  'game.split':
    'Your opponent picks the split that is hardest to refute. It keeps the rules: |xy| = {length} ≤ {n}, and y ≠ ε.',
  'game.pickK': 'Pick a k for which xyᵏz is not in L.',
  'game.won':
    'You win: even the hardest split of your word cannot be pumped. A proof does the same for every n.',
  'game.same': 'With k = 1 it is your own word, which is in L. Try another k.',
  'game.otherK': 'That is still in L. Try another k.',
  'game.otherWord':
    'Your opponent wins: no k up to {max} leaves L. Pick a word whose first n symbols leave it no good y.',
  'game.unwinnable':
    'Your opponent wins, whatever you pick. Yet L is not regular: the lemma cannot show that, but the Nerode classes can.',
  'game.proof': 'Model proof',
  'game.futures': 'Nerode classes',
  'game.growth':
    'No two rows are alike, so L has at least {count} {count|class|classes}. Each further prefix adds one, while a regular language has finitely many.',
  'game.futuresNote':
    'A cell says whether its row’s prefix, followed by its column’s suffix, is in L. A column in which two rows differ separates their prefixes.',
  'gameReason.anbn': 'It is not a run of a followed by as many b.',
  'gameReason.equalCounts': 'Its numbers of a and of b differ.',
  'gameReason.brackets': 'Some bracket in it has no partner.',
  'gameReason.palindromes': 'Read backwards, it is another word.',
  'gameReason.twice': 'It does not consist of two equal halves.',
  'gameReason.anbncn': 'It is not three runs of a, b and c of one length.',
  'gameReason.squares': 'It has a 0, and its 1s are no square or not at the end.',
  'gameProof.anbn':
    'Suppose L is regular, with pumping length n. The word aⁿbⁿ is in L and long enough. In every split with |xy| ≤ n and y ≠ ε, y = aʲ for some j ≥ 1. Then xy²z = aⁿ⁺ʲbⁿ has more a than b and is not in L. That contradicts the lemma, so L is not regular.',
  'gameProof.equalCounts':
    'Suppose L is regular, with pumping length n. Take aⁿbⁿ, which is in L; (ab)ⁿ would not do, since y = ab can be pumped. With |xy| ≤ n and y ≠ ε, y = aʲ for some j ≥ 1. Then xy²z has n + j times a and n times b, and is not in L. That contradicts the lemma, so L is not regular.',
  'gameProof.brackets':
    'Suppose L is regular, with pumping length n. Take n opening brackets followed by n closing ones. With |xy| ≤ n and y ≠ ε, y consists of j ≥ 1 opening brackets. Then xy²z opens n + j brackets and closes n, so it is not in L. That contradicts the lemma, so L is not regular.',
  'gameProof.palindromes':
    'Suppose L is regular, with pumping length n. The word aⁿbaⁿ is in L and long enough. With |xy| ≤ n and y ≠ ε, y = aʲ for some j ≥ 1, before the b. In xy²z = aⁿ⁺ʲbaⁿ the only b is not in the middle, so it is no palindrome. That contradicts the lemma, so L is not regular.',
  'gameProof.twice':
    'Suppose L is regular, with pumping length n. The word aⁿbaⁿb is in L and long enough. With |xy| ≤ n and y ≠ ε, y = aʲ for some j ≥ 1. Two equal halves of xy²z = aⁿ⁺ʲbaⁿb would each end in one b, but aⁿ⁺ʲb ≠ aⁿb. That contradicts the lemma, so L is not regular.',
  'gameProof.anbncn':
    'Suppose L is regular, with pumping length n. The word aⁿbⁿcⁿ is in L and long enough. With |xy| ≤ n and y ≠ ε, y = aʲ for some j ≥ 1. Then xy²z = aⁿ⁺ʲbⁿcⁿ has more a than b and is not in L. That contradicts the lemma, so L is not regular.',
  'gameProof.squares':
    'Every word of L but ε can be pumped at its first symbol: more or fewer 0s leave the square alone, and without a 0 any number of 1s is in L. So the lemma refutes nothing. But for i < j the suffix 1^(2i+1) separates 01^(i²) from 01^(j²): it completes the first to (i+1)² ones, while j² + 2i + 1 lies strictly between j² and (j+1)². So L has infinitely many Nerode classes and is not regular.',
  'exercise.help':
    'This automaton is your answer so far; an empty regex is ε. If the answer is wrong, there is a counterexample to play.',
  'exercise.waiting': 'Type a regex, or choose Automaton.',
  'exercise.drawing':
    'Draw your automaton, or type it. It is checked as soon as it has a start state.',
  'exercise.correct': '✓ Correct.',
  'exercise.same': 'Your answer has exactly the words asked for.',
  'exercise.wrong': '✗ Not yet.',
  'exercise.wronglyAccepted': 'Shortest word wrongly accepted:',
  'exercise.wronglyRejected': 'Shortest word wrongly rejected:',
  'exercise.noneAccepted': 'No word is wrongly accepted.',
  'exercise.noneRejected': 'No word is wrongly rejected.',
  'exercise.broken': 'The solution in this link cannot be read. Ask for a new link.',
  'exercise.others': 'More exercises',
  'exercise.write': 'Write your own exercise',
  'exercise.noSecret': 'The page does not show the solution, but a link cannot keep it secret.',
  'author.task': 'Task',
  'author.hint': 'Write the task here, and its solution below as L₁.',
  'author.copy': 'Copy the exercise’s link',
  'author.try': 'Try it (Back returns)',
  'author.check':
    'This is your solution’s automaton. An answer is correct if it has the same words.',
  'author.noSecret':
    'The link holds the solution. The page does not show it, but anyone can decode it: use this for practice, not for exams.',

  // Grammar
  'view.grammar': 'Grammar',
  'stageButton.grammar': 'Grammar',
  'stageButton.glushkov': 'Position NFA',
  'stageButton.derivatives': 'Derivatives',
  'board.grammar': 'Open in Grammar',
  'board.state': 'State {state}',
  'board.wanted': 'Wanted for {state}',
  'board.applied': 'Applied',
  'board.equation': 'Equation',
  'board.lemma': 'Arden’s lemma',
  'board.solved': 'Solved',
  'board.with': 'With',
  'board.cells': 'Table before',
  'send.asRegex': 'To Convert, as a regex',
  'send.asAutomaton': 'To Convert, as an automaton',
  'send.grammarFile': 'Save as a text file',
  'send.grammar': 'To Convert, as a grammar',
  'examples.productions': 'Productions',
  'example.arithmetic': 'Arithmetic expressions',
  'example.twoTrees': 'A word with two trees',
  'example.regularGrammar': 'A regular grammar',
  'example.integers': 'Signed integers',
  'example.pascalNumbers': 'Pascal numbers',
  'example.loops': 'Nested REPEAT and WHILE',
  'table.derivation': 'Derivation',
  'table.pushdown': 'Pushdown automaton',
  'table.source': 'Table of “From”',
  'table.target': 'Table of “To”',
  'table.positionSets': 'first, last',
  'table.follow': 'follow',
  'table.position': 'Position',
  'table.rounds': 'Rounds',
  'table.targetBlocks': 'Target blocks',
  'table.equations': 'Equations',
  'table.variable': 'Variable',
  'table.rightSide': 'Right side',
  'table.standsFor': 'Stands for',
  'table.suffixes': 'Suffixes',
  'grammarMode.derive': 'Derive a word',
  'grammarMode.diagrams': 'Syntax diagrams',
  'grammarMode.bnf': 'EBNF → BNF',
  'grammarMode.automaton': 'Automaton',
  'grammar.rules': 'Rules',
  'grammar.notation': 'Notation',
  'grammar.word': 'Word',
  'grammar.strategy': 'Order of the derivation',
  'grammar.tree': 'Tree to play',
  'grammar.variables': 'Variables:',
  'grammar.terminals': 'Terminals:',
  'grammar.someWords': 'Some words:',
  'grammar.noWord': 'The grammar derives no word.',
  'grammar.noWordFound': 'No short word was found.',
  'notationMenu.auto': 'Auto',
  'notationMenu.plain': 'Productions: brackets are terminals',
  'notationMenu.bnf': 'BNF: <Names>, and brackets are terminals',
  'notationMenu.ebnf': 'EBNF: [ option ], { repetition }, ( group )',
  'notationMenu.wirth': 'Wirth: EBNF with = and a final dot',
  'grammarVerdict.yes': '✓ In the language',
  'grammarVerdict.ambiguous': '✓ In the language, and ambiguous',
  'grammarVerdict.no': '✗ Not in the language',
  'grammarVerdict.unknown': '? Unknown',
  'strategy.leftmost': 'Top-down, leftmost',
  'strategy.rightmost': 'Top-down, rightmost',
  'strategy.bottomUp': 'Bottom-up',
  'derive.tree': 'Parse tree',
  'derive.first': 'Tree 1',
  'derive.second': 'Tree 2',
  'derive.form': 'Sentential form',
  'derive.stack': 'Stack',
  'derive.stackLeft': 'Stack, top at the left',
  'derive.stackRight': 'Stack, top at the right',
  'derive.input': 'Remaining input',
  'derive.rule': 'Rule',
  'derive.step': 'Step',
  'derive.read': 'read {symbol}',
  'derive.start': 'Start',
  'derive.arrow': '⇒',
  'derive.begin.leftmost':
    'The derivation begins with {start}. The pushdown automaton has it on its stack, and the whole word still to read.',
  'derive.begin.rightmost':
    'The derivation begins with {start}. To keep the rightmost variable on top, the pushdown automaton reads the word from its right end.',
  'derive.begin.bottomUp':
    'We begin with the word and an empty stack, and undo rules until only {start} is left.',
  'derive.leftmost':
    'The leftmost variable {left} is on top of the stack. One of its rules replaces it by {right}.',
  'derive.rightmost':
    'The rightmost variable {left} is on top of the stack. One of its rules replaces it by {right}.',
  'derive.bottomUp':
    'Reduce: {right} on top of the stack is the right side of a rule, so {left} takes its place.',
  'derive.match':
    'The terminal {symbol} is on top of the stack and comes next in the input, so it leaves both.',
  'derive.shift': 'Shift: {symbol} moves from the input onto the stack.',
  'derive.unambiguous': '{word} is derived in {count} {count|step|steps}. This is its only tree.',
  'derive.ambiguous':
    '{word} has at least these two trees, so the grammar is ambiguous. The one played takes {count} {count|step|steps}.',
  'derive.unknown':
    'The parser’s budget ran out, so the answer is unknown. Ambiguity and right recursion use it up; try a shorter word.',
  'derive.steps': '{count} {count|step|steps}',
  'derive.nothingToReduce':
    'Before that, no rule’s right side was on top of the stack, so there was nothing to reduce.',
  'derive.tooEarly':
    '{rule} would have fitted the top of the stack, but reducing does not lead to this tree: the right side that is due next is not complete yet.',
  'reject.empty': 'The grammar derives no word at all.',
  'reject.short': 'The word ends too soon.',
  'reject.first': 'No word of the language begins like this one, with {symbol}.',
  'reject.at':
    'The word fails at position {position}, with {symbol}: after {before}, no word of the language goes on like this.',
  'reject.expected': 'What could have come at that place: {expected}',
  'reject.expectedOrEnd': 'The word could have ended before that place, or had there: {expected}',
  'reject.end': 'The word would have to end before that place.',
  'rewrite.begin':
    'The derivation begins with {start}. It was found by trying all rules on ever longer forms.',
  'rewrite.step': '{left} at position {position} is replaced by {right}.',
  'rewrite.done': '{word} is derived in {count} {count|step|steps}.',
  'rewrite.noWithin':
    'No rule shortens a form, so only {count} {count|form|forms} could lead to {word}. None does.',
  'rewrite.noAtAll':
    'The search has tried every sentential form: only {count} could lead to {word}, and none does.',
  'rewrite.unknown':
    'The budget ran out after {count} forms. Whether {word} can be derived is unknown.',
  'railroad.name': 'Syntax diagram',
  'railroad.grammar':
    'Each way from left to right is a right side of the rule. A round box is a terminal, and a square one calls another diagram.',
  'railroad.regex':
    'Each way from left to right spells a word of the language. A round box is read as it stands, and a square one is a class or an assertion.',
  'bnf.begin':
    'BNF has no brackets. This grammar has {count}, and each gets a variable of its own, the inner ones first.',
  'bnf.option': 'The option {text} becomes {variable}, which derives what is inside, or ε.',
  'bnf.repetition':
    'The repetition {text} becomes {variable}, which derives what is inside and then itself again, or ε.',
  'bnf.atLeastOnce':
    'The repetition {text} becomes {variable}, which derives what is inside, with or without itself after it.',
  'bnf.group': 'The group {text} becomes {variable}, which derives what is inside.',
  'bnf.newRule': 'New rule',
  'bnf.done': 'With {count} new {count|variable|variables}, this BNF has the same language.',
  'bnf.nothing':
    'The grammar has no option, repetition or group. This is how it is written in BNF.',
  'linear.title': 'From the grammar to an automaton',
  'linear.right':
    'Each variable is a state, and {start} is the start. Rules that end without a variable get an accepting state of their own.',
  'linear.left':
    'A left-linear grammar makes a word from its end. So the start variable accepts, and a new state {start} is the start.',
  'linear.accept': 'By {rule} a word may end here, so {from} accepts.',
  'linear.edge': '{rule} becomes an edge for {word} from {from} to {to}.',
  'linear.path':
    '{rule} becomes a path from {from} to {to} that reads {word}, with new states in between.',
  'linear.done':
    'This automaton of {count} {count|state|states} accepts just the words that the grammar derives.',
  'linear.none': 'No automaton',
  'fromAutomaton.title': 'Regular grammar',
  'fromAutomaton.state':
    '{state} becomes a variable, and each of its edges an alternative: the symbol, then the next state.',
  'fromAutomaton.accepts': 'It accepts, so it derives ε too.',
  'fromAutomaton.done':
    'This right-linear grammar derives just the words that the automaton accepts.',
  'fromAutomaton.leftOut': 'States on no way from the start to an accepting state are left out.',
};
