import { de as exercises } from './exercises.js';
import { de as methods } from './methods.js';
import { de as mistakes } from './mistakes.js';
import { de as paper } from './paper.js';
import { de as practice } from './practice.js';
import { de as programs } from './programs.js';
import { de as automata } from './reading/automata.js';
import { de as files } from './reading/files.js';
import { de as grammars } from './reading/grammars.js';
import { de as patterns } from './reading/patterns.js';
import { de as searches } from './reading/searches.js';
import { de as sheets } from './sheets.js';

/** @import { MessageKey } from './en.js' */

/** @type {Record<MessageKey, string>} */
export const de = {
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
  'view.convert': 'Umwandeln',
  'view.search': 'Suchen',
  'header.examples': 'Beispiele',
  'header.copyLink': 'Link kopieren',
  'header.open': 'Öffnen',
  'header.save': 'Speichern',
  'header.present': 'Präsentieren',
  'header.help': 'Hilfe',
  'header.more': 'Mehr',
  'common.close': 'Schließen',
  'common.number': '{number}',
  'common.copied': 'Kopiert.',
  'common.notCopied':
    'Der Browser hat das Kopieren nicht erlaubt. Bitte stattdessen als Datei speichern.',
  'common.yes': 'ja',
  'common.no': 'nein',
  'notice.crash':
    'Etwas ist schiefgegangen ({reason}). Die Eingabe bleibt erhalten. Eine Änderung oder Neuladen versucht es noch einmal.',
  'link.copied': 'Link kopiert.',
  'link.copiedWithoutText':
    'Link kopiert, aber ohne Datei und ohne Text, der für einen Link zu lang ist.',
  'link.notCopied':
    'Der Browser hat das Kopieren nicht erlaubt. Derselbe Link steht in der Adresszeile.',
  'link.omitting':
    'Diese Eingabe ist zu lang für einen Link und fehlt darum in Links und nach dem Neuladen. „Speichern“ bewahrt sie.',
  'link.omitted':
    'Diesem Link fehlt eine Datei oder ein Text, der zu lang war. Bitte erneut öffnen oder einfügen.',
  'link.newer': 'Dieser Link stammt aus einem neueren Kleenoscope und wurde nicht geöffnet.',
  'link.damaged': 'Dieser Link ist beschädigt, vielleicht abgeschnitten, und wurde nicht geöffnet.',
  'link.notKept':
    'So viel passt nicht in die Adresse des Browsers; beim Neuladen ginge es verloren. „Speichern“ bewahrt es.',
  'link.covers': 'Das ersetzt die eigene Eingabe.',
  'link.restore': 'Eingabe zurückholen',
  'link.local':
    'Link kopiert. Er führt zu einer Datei auf diesem Rechner; für andere die Seite auf einen Webserver legen oder „Speichern“ verwenden.',
  'export.name': 'Export',
  'export.svg': 'Bild (SVG)',
  'export.dot': 'Graphviz-Quelltext (DOT)',
  'export.partial':
    'Das Bild zeigt {count} von {total} Zuständen, mehr lassen sich nicht zeichnen. Der DOT-Export enthält alle.',
  'export.png': 'Bild (PNG)',
  'export.copyPng': 'Bild kopieren',
  'export.tikz': 'Abbildung für LaTeX (TikZ)',
  'export.jflap': 'JFLAP-Datei (.jff)',
  'export.own': 'Kleenoscope-Datei',
  'export.tuple': '5-Tupel',
  'export.latex': 'Tabelle (LaTeX)',
  'export.scanner': 'Scanner in C',
  'export.resolved':
    'Dieses Format kennt keine Anker und Wortgrenzen. Die Datei enthält deshalb den NEA, in dem sie aufgelöst sind.',

  // The alphabet
  'sigma.name': 'Alphabet Σ',
  'sigma.help':
    'Die Zeichen aufzählen, etwa „a, b, c“ oder „0-9“; „\\,“ ist ein Komma. Bleibt das Feld leer, entscheidet der Ausdruck.',
  'convert.hint': 'Regulären Ausdruck eingeben, etwa (a|b)*abb',

  // Stages and their options
  'stage.tree': 'Syntaxbaum',
  'stageButton.tree': 'Syntax',
  'stage.enfa': 'ε-NEA',
  'stageButton.enfa': 'ε-NEA',
  'stage.nfa': 'NEA',
  'stageButton.nfa': 'NEA',
  'stage.dfa': 'DEA',
  'stageButton.dfa': 'DEA',
  'stage.minimal': 'Minimalautomat',
  'stageButton.minimal': 'Minimalautomat',
  'stage.dfaWithTrap': 'DEA mit Fehlerzustand',
  'stage.guarded': 'Automat mit Bedingungen: Eine gepunktete Kante liest nichts',
  'stage.skeleton': 'Skelettautomat',
  'stage.fullDfa': 'Vollständiger DEA',
  'stage.scanner': 'Minimalautomat aller Regeln',
  'stage.generalized': 'Automat mit Ausdrücken an den Kanten',
  'stage.positions': 'Positionsautomat',
  'stage.derivatives': 'Ableitungsautomat',
  'stageButton.tooLarge': 'zu groß',
  'stageButton.regex': 'Ausdruck',
  'stageButton.code': 'Code',
  'option.stage': 'Stufe',
  'option.style': 'Variante der Konstruktion',
  'option.from': 'Ausgangspunkt der Potenzmengenkonstruktion',
  'option.method': 'Verfahren',
  'option.trap': 'Fehlerzustand',
  'option.way': 'Weg zum Ausdruck',
  'option.fromMinimal': 'Erst minimieren',
  'option.language': 'Art des Codes',
  'style.thompson': 'Thompson, Zustände verschmolzen',
  'style.linked': 'Thompson, Teile mit ε verbunden',
  'style.lean': 'Schlank, mehrere Endzustände',
  'style.glushkov': 'Glushkov, Positionsautomat',
  'style.derivatives': 'Brzozowski, Ableitungen',
  'method.pairs': 'Paare markieren',
  'method.hopcroft': 'Hopcroft',
  'method.naive': 'Naiv',
  'method.failure': 'Skelettautomat',
  'method.dfa': 'Vollständiger DEA',
  'method.race': 'Wettlauf',
  'method.moore': 'Moore, k-Äquivalenz',
  'limit.pausedStates': 'Der DEA hat mehr als {max} Zustände; das ist die Grenze beim Tippen.',
  'limit.pausedMemory': 'Der DEA braucht mehr als {max} MB; das ist die Grenze beim Tippen.',
  'limit.earlier': 'Zu sehen ist die letzte Stufe, die sich bauen ließ.',
  'limit.goOn': 'Weiterbauen',
  'limit.working': 'Wird gebaut …',

  // Diagrams, tables and the player
  'diagram.source': 'Von:',
  'diagram.target': 'Nach:',
  'diagram.other': 'sonst',
  'diagram.zoomIn': 'Vergrößern',
  'diagram.zoomOut': 'Verkleinern',
  'diagram.fit': 'Einpassen',
  'diagram.hideSource': 'Ausblenden',
  'diagram.showSource': 'Ausgangspunkt zeigen',
  'diagram.neighbourhood': '{count} von {total} gezeigt; gestrichelte haben weitere Kanten',
  'diagram.showAll': 'Alle zeigen',
  'diagram.retry': 'Erneut versuchen',
  'diagram.failed': 'Das ließ sich nicht zeichnen.',
  'diagram.showPart': 'Nur die Umgebung zeigen',
  'table.transitions': 'Übergänge',
  'table.nodes': 'Knoten',
  'table.pairs': 'Paare',
  'table.blocks': 'Blöcke',
  'table.attempts': 'Laufende Versuche',
  'table.state': 'Zustand',
  'table.states': 'Zustände',
  'table.block': 'Block',
  'table.subexpression': 'Teilausdruck',
  'table.kind': 'Art',
  'table.closure': 'ε-Hülle',
  'table.enfaStates': 'ε-NEA-Zustände',
  'table.nfaStates': 'NEA-Zustände',
  'table.dfaStates': 'DEA-Zustände',
  'table.read': 'Bisher gelesen',
  'divider.name': 'Breite des Diagramms',
  'divider.help': 'Ziehen ändert die Breite, ein Doppelklick setzt sie zurück',
  'fold.details': 'Einzelheiten',
  'fold.name': 'Optionen',
  'table.goesOn': 'Weitere Spalten',
  'table.moreColumns': 'und {count} weitere',
  'table.prefix': 'Präfix',
  'table.goto': 'goto',
  'table.failure': 'failure',
  'table.output': 'Ausgabe',
  'table.keywords': 'Suchwörter',
  'table.equalSoFar': 'Bisher gleich',
  'table.comparisons': 'Vergleiche',
  'table.passed': 'Zeichen verarbeitet',
  'table.groups': 'Gruppe',
  'table.took': 'Inhalt',
  'table.token': 'Token',
  'table.tokens': 'Tokens',
  'table.place': 'Zeile:Spalte',
  'table.kleene': 'Diese Tabelle',
  'table.kleeneBefore': 'Vorige Tabelle',
  'table.edge': 'Kante',
  'table.laws': 'Gesetz',
  'player.name': 'Wiedergabe',
  'player.first': 'Erster Schritt (Pos1)',
  'player.back': 'Zurück (←)',
  'player.play': 'Abspielen',
  'player.pause': 'Pause',
  'player.playKey': 'Abspielen oder anhalten (Leertaste)',
  'player.next': 'Weiter (→)',
  'player.last': 'Letzter Schritt (Ende)',
  'player.position': 'Schritt',
  'player.speed': 'Tempo (+ und −)',
  'player.times': '{factor}×',
  'player.step': 'Schritt {step} von {count}',

  // The syntax tree
  'title.syntax': 'Zerlegung des Ausdrucks',
  'node.symbol': 'Zeichen',
  'syntax.symbol': '{part} ist ein einzelnes Zeichen und wird deshalb ein Blatt.',
  'node.set': 'Zeichenmenge',
  'syntax.set':
    '{part} steht für ein beliebiges Zeichen aus einer Menge. Die ganze Menge wird ein einziges Blatt.',
  'node.emptyWord': 'leeres Wort',
  'syntax.emptyWord': '{part} ist das leere Wort: ein Blatt, das passt, ohne etwas zu lesen.',
  'node.emptyLanguage': 'leere Sprache',
  'syntax.emptyLanguage':
    '{part} ist die leere Sprache: ein Blatt, auf das kein Wort passt, nicht einmal ε.',
  'node.assertion': 'Bedingung',
  'syntax.assertion':
    '{part} liest kein Zeichen, sondern prüft, was links und rechts steht. Es wird ein Blatt.',
  'node.concat': 'Konkatenation',
  'syntax.concat':
    'In {part} stehen {count} Teile nebeneinander. Das ist eine Konkatenation: Sie werden nacheinander gelesen.',
  'node.union': 'Vereinigung',
  'syntax.union':
    '{part} ist eine Vereinigung: Jeder der {count} Teile darf passen. Sie bindet am schwächsten, jeder Teil reicht also so weit wie möglich.',
  'node.star': 'Stern',
  'syntax.star':
    '{part} wiederholt {inner} beliebig oft, auch keinmal. Der Stern erfasst nur, was direkt vor ihm steht.',
  'node.plus': 'mindestens einmal',
  'syntax.plus':
    '{part} wiederholt {inner} mindestens einmal. Das Plus erfasst nur, was direkt vor ihm steht.',
  'node.optional': 'Option',
  'syntax.optional': '{part} macht {inner} optional: Es wird einmal oder gar nicht gelesen.',
  'node.exactly': 'gezählte Wiederholung',
  'syntax.exactly': '{part} wiederholt {inner} genau {min}-mal.',
  'node.atLeast': 'gezählte Wiederholung',
  'syntax.atLeast': '{part} wiederholt {inner} mindestens {min}-mal.',
  'node.between': 'gezählte Wiederholung',
  'syntax.between': '{part} wiederholt {inner} {min}- bis {max}-mal.',
  'syntax.lazy':
    'Die Wiederholung ist genügsam: Eine Suche nimmt möglichst wenige Runden, die Sprache bleibt aber gleich.',
  'syntax.done':
    'Der Baum hat {count} Knoten. Seine Wurzel {root} wird zuletzt angewandt: Wiederholung bindet am stärksten, dann Konkatenation, dann Vereinigung.',
  'syntax.onlyLeaf': 'Der Ausdruck hat keinen Operator; sein Baum ist nur das Blatt {root}.',

  // The ε-NFA
  'title.thompson': 'Thompson-Konstruktion',
  'title.linked': 'Thompson-Konstruktion mit ε-Verbindungen',
  'title.lean': 'Schlanke Konstruktion',
  'fragment.symbols':
    'Für {part} entsteht eine Kante von {start} nach {end}, die das Zeichen liest.',
  'fragment.assertion':
    'Für {part} führt eine Kante von {start} nach {end}. Sie liest nichts, gilt aber nur, wo die Bedingung erfüllt ist.',
  'fragment.counted': 'Die Anzahl wird in Kopien ausgeschrieben.',
  'fragment.done':
    'Der ε-NEA ist fertig und hat {count} {count|Zustand|Zustände}. Jeder Teilausdruck wurde zu einem Baustein, von den Blättern des Baums bis zur Wurzel.',
  'thompson.emptyWord': '{part} liest nichts, also führt eine ε-Kante von {start} nach {end}.',
  'thompson.emptyLanguage':
    'Auf {part} passt kein Wort, also führt keine Kante von {start} nach {end}.',
  'thompson.concat':
    'In {part} beginnt der zweite Teil, wo der erste endet. Zustand {second} ist deshalb beides zugleich.',
  'linked.concat':
    'In {part} folgt der zweite Teil auf den ersten. Eine ε-Kante führt deshalb von dessen Ende {firstEnd} zum nächsten Start {second}.',
  'thompson.union':
    'Für {part} wählt der neue Start {start} mit ε zwischen {first} und {second}. Beide Wege treffen sich im neuen Ende {end}.',
  'thompson.star':
    'Für {part} erlaubt eine ε-Kante von {firstEnd} zurück nach {first} eine weitere Runde, und eine vom neuen Start {start} zum neuen Ende {end} gar keine.',
  'thompson.plus':
    'Für {part} erlaubt eine ε-Kante von {firstEnd} zurück nach {first} eine weitere Runde. Vom neuen Start {start} zum neuen Ende {end} führt kein Weg an der ersten vorbei.',
  'thompson.optional':
    'Für {part} kann der neue Start {start} den Teil bei {first} betreten oder ihn mit ε zum neuen Ende {end} überspringen.',
  'lean.emptyWord': '{part} liest nichts, also genügt ein einziger Endzustand: {start}.',
  'lean.emptyLanguage':
    'Auf {part} passt kein Wort, also genügt ein Zustand, {start}, der kein Endzustand ist.',
  'lean.concat':
    'In {part} akzeptiert der erste Teil nicht mehr in {firstEnd}. Von dort führt ε weiter nach {second}, zum Start des zweiten Teils.',
  'lean.deadConcat':
    'In {part} hat der erste Teil keinen Endzustand, also führt keine Kante weiter nach {second}.',
  'lean.union':
    'Für {part} wählt der neue Start {start} mit ε zwischen {first} und {second}. Beide Teile behalten ihre Endzustände.',
  'lean.star':
    '{part} ist ε ∪ r⁺: Von {firstEnd} führt ε zurück nach {first}, und der neue Start {start} wählt zwischen dieser Schleife und dem Endzustand {end}.',
  'lean.plus':
    'Für {part} führt ε von {firstEnd} zurück zum Start {first} und erlaubt so eine weitere Runde. Ein neuer Zustand ist nicht nötig.',
  'lean.optional':
    '{part} ist ε ∪ r: Der neue Start {start} wählt zwischen dem Teil ab {first} und dem Endzustand {end}.',

  // Removing ε-edges
  'title.removal': 'ε-Kanten entfernen',
  'removal.closure':
    'Von {state} aus erreicht man allein über ε-Kanten {closure}. Das ist seine ε-Hülle.',
  'removal.alone': 'Von {state} führt keine ε-Kante weg, seine ε-Hülle ist also nur {closure}.',
  'removal.guardedClosure': 'Die Kante einer Bedingung zählt nur, wo diese gelten kann.',
  'removal.edges':
    '{state} kann alles, was seine Hülle {closure} kann, und erhält deshalb deren Zeichenkanten: {targets}.',
  'removal.ownEdges':
    '{state} ist in seiner Hülle allein und behält nur seine eigenen Kanten: {targets}.',
  'removal.guardedEdges': 'Es bleiben nur die Zeichen, die die Bedingungen zulassen.',
  'removal.accepting':
    '{state} erreicht den Endzustand {because}, ohne etwas zu lesen, und wird deshalb selbst Endzustand.',
  'removal.unreachable':
    'Ohne die ε-Kanten führt kein Weg mehr vom Start nach {states}. {count|Dieser Zustand wird|Diese Zustände werden} entfernt.',
  'removal.allReachable':
    'Jeder Zustand ist noch vom Start aus erreichbar, also wird keiner entfernt.',
  'removal.done':
    'Der NEA akzeptiert dieselben Wörter ohne ε-Kanten. Er hat {count} {count|Zustand|Zustände}, der ε-NEA hatte {before}.',
  'removal.notDrawn':
    '{state} ist im NEA nicht gezeichnet: Der Zustand wird sich als unerreichbar erweisen.',
  'removal.skippedNote':
    'Bei einem so großen Automaten entfallen die Zustände, zu denen nur ε-Kanten führen, von vornherein.',
  'removal.assertionsNote':
    'Bedingungen hängen vom zuletzt gelesenen Zeichen ab. Es bleiben deshalb nur der Start und die Zustände, in die ein Zeichen führt: bei einem Namen auf w ein Wortzeichen, auf W ein anderes.',

  // The subset construction
  'title.subsets': 'Potenzmengenkonstruktion',
  'subsets.startClosure':
    'Bevor er etwas liest, kann der ε-NEA in jedem Zustand aus {set} sein, der ε-Hülle seines Starts. Diese Menge heißt {state}.',
  'subsets.startSet': 'Bevor er etwas liest, ist der NEA in {set}. Diese Menge heißt {state}.',
  'subsets.move': 'Mit dem Zeichen {symbol} gelangt man von {state} nach {moved}.',
  'subsets.newClosure':
    'Über die ε-Kanten ergibt das die ε-Hülle {closure}. Sie ist neu und heißt {to}.',
  'subsets.newSet': 'Diese Menge ist neu: Sie heißt {to}.',
  'subsets.knownClosure': 'Die ε-Hülle davon ist die bekannte Menge {to}.',
  'subsets.knownSet': 'Das ist die bekannte Menge {to}.',
  'subsets.accepts': 'Sie enthält einen Endzustand, also ist auch {state} einer.',
  'subsets.nowhere':
    'Kein Zustand in {state} hat eine Kante für {symbol}, also bekommt auch {state} keine.',
  'subsets.toTrap':
    'Kein Zustand in {state} hat eine Kante für {symbol}. Das führt zur leeren Menge, dem Fehlerzustand {to}.',
  'subsets.inTrap':
    'Der Fehlerzustand {state} enthält keinen Zustand, also führt {symbol} zu ihm zurück.',
  'subsets.waiting': 'Noch zu besuchen: {states}',
  'subsets.noneWaiting': 'Keine weitere Menge wartet.',
  'subsets.done':
    'Es kommt keine neue Menge hinzu: Der DEA ist fertig und hat {count} {count|Zustand|Zustände}. Endzustand ist jede Menge, die einen Endzustand des NEA enthält.',
  'subsets.forcedNote':
    'Ausgangspunkt ist hier der NEA, in dem die Bedingungen des Ausdrucks aufgelöst sind.',

  // Minimizing
  'title.pairs': 'Minimierung durch Markieren von Paaren',
  'title.hopcroft': 'Minimierung nach Hopcroft',
  'minimal.unreachable':
    'Kein Wort führt vom Start nach {states}. {count|Dieser Zustand wird|Diese Zustände werden} zuerst entfernt.',
  'minimal.allReachable':
    'Alle Zustände sind vom Start aus erreichbar, also muss vorab keiner entfernt werden.',
  'minimal.addTrap':
    'Zum Vergleichen braucht jeder Zustand alle Übergänge. Die fehlenden führen deshalb vorerst in einen Fehlerzustand {trap}.',
  'minimal.merge':
    'Kein Wort unterscheidet die Zustände {members}. Sie werden deshalb zu dem einen Zustand {state}.',
  'minimal.keep':
    '{members} unterscheidet sich von jedem anderen Zustand und bleibt als {state} erhalten.',
  'minimal.dropDead':
    'Von {states} aus wird kein Wort akzeptiert. {count|Dieser Zustand entfällt|Diese Zustände entfallen}, samt den Kanten dorthin.',
  'minimal.done':
    'Der Minimalautomat hat {count} {count|Zustand|Zustände}, der DEA hatte {before}. Für je zwei seiner Zustände gibt es ein Wort, das nur von einem aus akzeptiert wird.',
  'minimal.already':
    'Der DEA war mit {count} {count|Zustand|Zuständen} schon minimal: Es gab nichts zu verschmelzen.',
  'minimal.tooManyPairs':
    'Bei mehr als {max} Zuständen sind die Tabellen des gewählten Verfahrens nicht mehr lesbar; deshalb ist hier Hopcrofts Verfahren zu sehen.',
  'pairs.note':
    'In jeder Zelle steht der kürzeste Zeuge: ein Wort, das nur von einem der beiden Zustände aus akzeptiert wird.',
  'pairs.first':
    'Runde 0: Die Endzustände sind {accepting}, die übrigen {rejecting}. Jedes Paar aus einem Endzustand und einem der übrigen wird markiert; sein Zeuge ist ε.',
  'pairs.alike':
    'Runde 0: Entweder sind alle Zustände Endzustände oder keiner. ε unterscheidet also kein Paar.',
  'pairs.mark':
    'Runde {round}: Das Zeichen {symbol} überführt {pair} in das markierte Paar {via}. Also wird auch {pair} markiert, mit dem Zeugen {witness}.',
  'pairs.stable':
    'In Runde {round} kommt keine Markierung hinzu, danach also auch nicht mehr. {count|Das unmarkierte Paar ist|Die unmarkierten Paare sind} äquivalent (≡).',
  'pairs.allMarked':
    'Für Runde {round} ist kein Paar mehr übrig. Keine zwei Zustände sind äquivalent.',
  'hopcroft.first':
    'Endzustände unterscheiden sich von den übrigen. Die ersten Blöcke sind also {larger} und {smaller}; als Splitter genügt der kleinere.',
  'hopcroft.oneBlock':
    'Entweder sind alle Zustände Endzustände oder keiner. Sie bilden einen Block, den nichts teilen kann.',
  'hopcroft.split':
    '{symbol} führt von {inside} in den Splitter {splitter}, von {outside} aber nicht. Ihr Block zerfällt. Der Teil {smaller} ist nicht größer als der Rest und wird als Splitter vorgemerkt.',
  'hopcroft.wholeBlocks':
    '{symbol} führt von {inside} in den Splitter {splitter}. Das zerschneidet keinen Block, also bleibt alles, wie es ist.',
  'hopcroft.noSources':
    'Keine {symbol}-Kante führt in den Splitter {splitter}, also zerfällt kein Block.',
  'hopcroft.waiting': 'vorgemerkt',
  'hopcroft.splitter':
    'Ein Splitter ist ein Block, an dem die anderen geprüft werden: Ein Block zerfällt, wenn ein Zeichen nur von einigen seiner Zustände in den Splitter führt.',
  'hopcroft.takes': '{name} steht vorn auf der Warteliste und ist jetzt der Splitter.',
  'hopcroft.waitingList':
    'Warteliste: {blocks}. In dieser Reihenfolge dient jeder Block für alle Zeichen als Splitter.',
  'hopcroft.noneWaiting': 'Die Warteliste ist leer.',
  'hopcroft.isSplitter': 'Splitter',

  // Trying words
  'words.title': 'Wörter testen',
  'words.new': 'Wort oder ε eingeben …',
  'words.word': 'Wort {number}',
  'words.run': 'Schrittweise ausführen',
  'words.remove': 'Dieses Wort entfernen',
  'words.shortest': 'Kürzeste Wörter:',
  'words.all': 'Alle Wörter:',
  'words.none': 'Kein Wort wird akzeptiert: Die Sprache ist leer.',
  'words.long': 'Das kürzeste Wort hat {count} Zeichen.',
  'verdict.accepted': 'akzeptiert',
  'verdict.endsIn': 'endet in {states}',
  'verdict.endsInMany': 'kein Endzustand',
  'verdict.stuck': 'keine Kante für {symbol} (Zeichen {position})',
  'verdict.foreign': '{symbol} ist nicht in Σ',
  'title.run': 'Lauf auf {word}',
  'run.end': 'Zurück zur Konstruktion',
  'run.begin': 'Der Lauf beginnt im Startzustand {states}.',
  'run.beginClosure':
    'Der Lauf beginnt in {states}: im Startzustand und allem, was er ohne Lesen erreicht.',
  'run.read': 'Mit dem Zeichen {symbol} geht es von {from} nach {to}.',
  'run.readClosure':
    'Mit dem Zeichen {symbol} geht es von {from} nach {moved}; die ε-Hülle davon ist {to}.',
  'run.accepted':
    'Das ganze Wort ist gelesen, und der Lauf hat {count|den Endzustand|die Endzustände} {states} erreicht. {word} wird akzeptiert.',
  'run.endsIn':
    'Das ganze Wort ist gelesen, aber der Lauf endet in {states}, und {count|das ist kein|darunter ist kein} Endzustand. {word} wird abgelehnt.',
  'run.stuck':
    'Von {states} gibt es keine Kante für {symbol}, das {position}. Zeichen des Worts. Der Lauf bleibt hängen; {word} wird abgelehnt.',
  'run.foreign':
    'Das {position}. Zeichen des Worts, {symbol}, gehört nicht zum Alphabet Σ. Keine Kante kann es lesen; {word} wird abgelehnt.',

  // Searching
  'title.search': 'Suche mit regulärem Ausdruck',
  'title.kmp': 'Knuth-Morris-Pratt',
  'title.ahoCorasick': 'Aho-Corasick',
  'title.fullDfa': 'failure-Funktion eingerechnet',
  'title.naive': 'Naive Suche',
  'title.race': 'Wettlauf',
  'title.replace': 'Ersetzen wie mit sed',
  'title.scanner': 'Längster Treffer',
  'title.given': 'Eigener Automat',
  'title.ownSearch': 'Suche mit einem Automaten',
  'title.glushkov': 'Glushkov-Konstruktion',
  'title.derivatives': 'Ableitungen nach Brzozowski',
  'title.moore': 'Minimierung nach Moore',
  'search.hint': 'Regulären Ausdruck für die Suche eingeben',
  'search.ignoreCase': 'Groß/klein ignorieren',
  'search.machine': 'Automat für die Suche',
  'machine.dfa': 'DEA bevorzugt',
  'machine.nfa': 'ε-NEA',
  'search.text': 'Text',
  'search.textCaption': 'Text: einfügen oder Datei hierher ziehen; ein Klick springt an die Stelle',
  'search.leaveHint': 'Esc verlässt den Text, dann spielt die Leertaste ab',
  'search.textHint': 'Hier einen Text einfügen oder eine Datei ablegen',
  'search.matchCount': '{count} Treffer',
  'search.position': 'Zeile {line}, Spalte {column}',
  'search.atEnd': 'Textende',
  'search.begin':
    'An jeder Stelle des Texts beginnt ein Versuch im Zustand {state}. Alle Versuche lesen jedes Zeichen gemeinsam; keines wird zweimal gelesen.',
  'search.noEdge': 'Von {from} gibt es keine Kante für {symbol}.',
  'search.blocked':
    'Die Bedingung {assertion} gilt hier nicht, und keine andere Kante von {from} liest {symbol}.',
  'search.idle': 'Mit diesem Zeichen beginnt also kein Treffer.',
  'search.starts': 'Hier kann ein Treffer beginnen: {symbol} führt von {from} nach {to}.',
  'search.continues':
    '{symbol} führt von {from} nach {to}. Aus {read} kann also noch ein Treffer werden.',
  'search.accepts':
    '{symbol} führt von {from} nach {to} und damit in einen Endzustand: {match} passt.',
  'search.mayGrow': 'Die Suche liest weiter, falls der Treffer noch länger wird.',
  'search.stuck': 'Dieser Versuch endet also.',
  'search.earlierEnds': 'Der früheste Versuch bleibt hängen.',
  'search.meanwhile': 'In einem späteren Versuch:',
  'search.settled': 'Was er zuletzt akzeptiert hat, gilt als Treffer: {match}.',
  'search.lineEnd':
    'Die Zeile endet und mit ihr jeder Versuch: Kein Treffer reicht über einen Zeilenumbruch.',
  'search.empty': 'An der nun erreichten Stelle passt das leere Wort.',
  'search.done': 'Ein einziger Durchlauf über {characters} Zeichen hat {count} Treffer gefunden.',
  'search.none': 'Ein einziger Durchlauf über {characters} Zeichen hat keinen Treffer gefunden.',
  'search.invitation': 'Zum Zusehen „Abspielen“ drücken oder in den Text klicken.',
  'search.noText': 'Es gibt noch keinen Text. Bitte einen einfügen oder eine Datei öffnen.',
  'search.fallbackNote':
    'Kein kleiner DEA leistet, was dieser Ausdruck verlangt. Die Suche läuft deshalb auf dem ε-NEA, ebenfalls linear im Text.',
  'search.soFar': 'Bisher: {characters} Zeichen gelesen, {count} Treffer',
  'search.mode': 'Art der Suche',
  'search.wholeWord': 'Ganze Wörter',
  'search.wholeLine': 'Ganze Zeilen',
  'search.invert': 'Zeilen ohne Treffer',
  'search.onlyLines': 'Nur Trefferzeilen',
  'search.rootLinks': 'Kanten zur Wurzel',
  'search.downloadLines': 'Zeilen speichern',
  'search.matchingLines': 'Trefferzeilen',
  'search.otherLines': 'Zeilen ohne Treffer',
  'search.lineCount': '{count} {count|Zeile|Zeilen}',
  'search.otherLineCount': '{count} {count|Zeile|Zeilen} ohne',
  'search.previous': 'Voriger Treffer',
  'search.next': 'Nächster Treffer',
  'search.progress': 'Fortschritt',
  'search.cancel': 'Abbrechen',
  'search.cancelled': 'Abgebrochen.',
  'search.retry': 'Erneut suchen',
  'search.ownAutomaton':
    'Der Automat mit {count} {count|Zustand|Zuständen} nimmt in jeder Zeile den Treffer, der am weitesten links beginnt, und davon den längsten. Ein Zeichen aus mehreren Buchstaben wird buchstabenweise gelesen.',
  'search.earlierGoesOn':
    'Ein früherer Versuch läuft noch und würde gewinnen, falls er akzeptiert.',
  'search.heir': 'Ein späterer Versuch hat {read} gelesen und läuft in {to} weiter.',
  'search.heldUp': 'Damit gilt das inzwischen akzeptierte {match} als Treffer.',
  'search.insideWord':
    'Neben dieser Stelle steht ein Wortzeichen, hier beginnt oder endet also kein ganzes Wort; sonst liest von {from} aus nichts {symbol}.',
  'fate.continues': 'läuft weiter',
  'fate.accepts': 'akzeptiert',
  'fate.stuck': 'endet',
  'fate.joins': 'geht in früherem auf',
  'fate.overruled': 'liegt im Treffer',
  'saved.withoutFile': 'Gespeichert, aber ohne die durchsuchte Datei.',
  'saved.omitted': 'Die durchsuchte Datei ist nicht enthalten und muss neu geöffnet werden.',
  'saved.only':
    'Das Pumping-Spiel öffnet keine Dateien. Das geht in den anderen Fragen und Ansichten.',
  'saved.newer': 'Diese Datei stammt von einem neueren Kleenoscope und wurde nicht geöffnet.',
  'saved.damaged':
    'Diese gespeicherte Datei ist beschädigt, vielleicht abgeschnitten, und wurde nicht geöffnet.',
  'start.failed':
    'Kleenoscope konnte nicht starten ({reason}). Es braucht alle Dateien der Seite und einen Browser mit WebAssembly, in einem Frame mit sandbox auch allow-same-origin.',
  'start.needsServer':
    'Diese Seite braucht einen Webserver. Ohne ihn läuft kleenoscope.html aus demselben Ordner.',
  'present.table': 'Tabelle',
  'present.fullScreen': 'Vollbild',
  'present.leave': 'Bearbeiten',
  'help.colours': 'Farben',
  'help.current': 'Wo wir sind: der aktuelle Zustand',
  'help.next': 'Wohin wir gehen: der Folgezustand',
  'help.accepted': 'Akzeptiert',
  'help.rejected': 'Abgelehnt oder entfernt',
  'help.ghost': 'Noch nicht gebaut',
  'help.linked': 'Gehört zu dem, worauf der Zeiger steht',
  'help.failure': 'Eine Kante der failure-Funktion',
  'help.keys': 'Tasten, außerhalb von Textfeldern',
  'help.playKey': 'Leertaste',
  'help.play': 'Abspielen oder anhalten',
  'help.stepKey': '← →, Bild ↑ ↓',
  'help.step': 'Ein Schritt zurück oder weiter',
  'help.endsKey': 'Pos1, Ende',
  'help.ends': 'Erster Schritt, letzter Schritt',
  'help.speedKey': '+ −',
  'help.speed': 'Schneller, langsamer',
  'help.panKey': 'Umschalt + Pfeile',
  'help.pan': 'Das Diagramm im Fokus verschieben',
  'help.leaveKey': 'Esc',
  'help.leave': 'Ein Textfeld oder die Präsentation verlassen',
  'help.privacy': 'Alles wird im Browser berechnet; keine Eingabe verlässt ihn.',
  'help.licences': 'Lizenzen',
  'help.signs': 'Zeichen',
  'help.operators':
    'Vereinigung, beliebig oft, mindestens einmal, höchstens einmal, zwei- bis dreimal. Unter dem Ausdruck steht, wie er gelesen wurde',
  'help.empty': 'Das leere Wort, die leere Sprache',
  'help.classes': 'Ein Zeichen aus einer Klasse, ein beliebiges Zeichen',
  'help.table': 'In einer Tabelle: Startzustand, Endzustand',
  'help.minus': 'An einer Kante: eine Klasse ohne einige ihrer Zeichen',
  'help.assertion': 'An einer Kante: ein Anker oder eine Wortgrenze; gelesen wird nichts',
  'input.name': 'Art der Eingabe',
  'input.regex': 'Ausdruck',
  'input.automaton': 'Automat',
  'ownButton.tree': 'Zeichnen',
  'ownButton.enfa': 'Automat',
  'structure.dfa': 'DEA',
  'structure.partialDfa': 'Partieller DEA',
  'structure.nfa': 'NEA',
  'structure.epsilonNfa': 'ε-NEA',
  'given.summary': '{structure} mit {count} {count|Zustand|Zuständen}, Σ = {sigma}',
  'given.dfa':
    'Dies ist ein DEA mit {count} {count|Zustand|Zuständen}: Jeder hat für jedes Zeichen genau eine Kante.',
  'given.partialDfa':
    'Dies ist ein partieller DEA mit {count} {count|Zustand|Zuständen}: Keiner hat zwei Kanten für ein Zeichen, aber manche Kanten fehlen. Ein Wort, das eine davon braucht, wird abgelehnt.',
  'given.nfa':
    'Dies ist ein NEA mit {count} {count|Zustand|Zuständen}: Ein Zustand hat mehrere Kanten für dasselbe Zeichen. Ein Wort wird akzeptiert, wenn irgendein Weg dafür in einem Endzustand endet.',
  'given.epsilonNfa':
    'Dies ist ein ε-NEA mit {count} {count|Zustand|Zuständen}: Manche Kanten lassen sich nehmen, ohne ein Zeichen zu lesen.',
  'given.noEpsilon': 'Der Automat hat keine ε-Kante, es gibt also nichts zu entfernen.',
  'given.deterministic':
    'Der Automat ist schon deterministisch und braucht keine Potenzmengenkonstruktion.',
  'editor.canvas': 'Zeichnung',
  'editor.text': 'Textform',
  'editor.form': 'Form des Texts',
  'editor.name': 'Name',
  'editor.label': 'Zeichen',
  'editor.start': 'Startzustand',
  'editor.accepting': 'Endzustand',
  'editor.delete': 'Löschen',
  'editor.add': 'Neuer Zustand',
  'editor.undo': 'Rückgängig',
  'editor.redo': 'Wiederholen',
  'editor.arrange': 'Anordnen',
  'editor.clear': 'Neu beginnen',
  'editor.hint':
    'Ein Klick setzt einen Zustand, Ziehen verschiebt ihn. Ziehen an seinem blauen Pfeil verbindet.',
  'editor.stateHint': 'Für eine Schleife den blauen Pfeil auf den Zustand zurückziehen.',
  'editor.labelHint': 'Etwa a oder a,b oder ε (eps tippen) oder [0-9].',
  'editor.nameTaken': 'Jeder Zustand braucht einen eigenen Namen.',
  'editor.tooLarge':
    'Ein Automat mit mehr als {max} Zuständen wird hier nicht gezeichnet. Als Text lässt er sich weiter bearbeiten.',
  'form.table': 'Tabelle',
  'form.list': 'Liste',
  'send.name': 'Senden',
  'send.edit': 'Kopie bearbeiten',
  'send.search': 'Damit einen Text durchsuchen',
  'send.convert': 'An „Umwandeln“',
  'way.elimination': 'Zustandselimination',
  'way.kleene': 'Kleenes Verfahren',
  'way.simplify': 'Eingabe vereinfachen',
  'way.arden': 'Gleichungen und Ardens Lemma',
  'language.cSwitch': 'C, geschachteltes switch',
  'language.cGoto': 'C, goto-Marken',
  'language.cTable': 'C, tabellengesteuert',
  'language.rust': 'Rust',
  'language.python': 'Python',
  'language.javascript': 'JavaScript',
  'language.arrays': 'Felder des Thompson-NEA',
  'code.cSwitch':
    'Der Zustand ist eine Variable. Das äußere switch wählt den Zustand, das innere die Kante für das gerade gelesene Zeichen.',
  'code.cGoto':
    'Jeder Zustand ist eine Marke und jede Kante ein goto. Die Stelle im Programm ist also der Zustand.',
  'code.table':
    'Die Schleife ist für jeden DEA dieselbe; nur die Tabellen unterscheiden sich. Ein Zeichen ergibt eine Spalte, die Tabelle den Folgezustand.',
  'code.arrays':
    'In Thompsons NEA liest ein Zustand ein Zeichen oder hat höchstens zwei ε-Kanten (-). Drei Felder genügen also; eine einzelne Kante steht doppelt.',
  'board.formula': 'Formel',
  'board.raw': 'Eingesetzt',
  'board.simplified': 'Vereinfacht',
  'board.neverSimplified': 'Ohne Vereinfachen',
  'board.edges': 'Kanten',
  'board.result': 'Ergebnis',
  'board.law': 'Gesetz',
  'board.copy': 'Kopieren',
  'board.save': 'Code speichern',
  'board.convert': 'Als Eingabe nehmen',
  'board.search': 'Damit suchen',
  'kleene.direct':
    '{cell} ist, was ohne Zwischenzustand von {from} nach {to} führt: die Zeichen dieser Kante oder ∅, wenn es keine gibt.',
  'kleene.loop':
    '{cell} ist, was ohne Zwischenzustand von {from} zu sich selbst führt: ε und, falls vorhanden, die Zeichen seiner Schleife.',
  'kleene.cell':
    'Für {cell} darf ein Weg von {from} nach {to} nun auch über {via} führen. Entweder tut er das nicht, oder er geht dorthin, kehrt beliebig oft dorthin zurück und geht weiter.',
  'kleene.done':
    'In Tabelle {n} darf ein Weg über jeden Zustand führen. Die Sprache ist, was vom Start zu einem Endzustand führt.',
  'kleene.note':
    'rᵏᵢⱼ steht für die Wege von Zustand i nach Zustand j, die nur über die ersten k Zustände führen. Ein Klick auf eine Zelle zeigt, wie sie entsteht.',
  'kleene.grey':
    'Der ganze Weg darf also über {allowed} führen (grau), aber keines seiner Teilstücke über {via}.',
  'elimination.order': 'Reihenfolge',
  'elimination.orderHelp': 'Zustände in der gewünschten Reihenfolge anklicken.',
  'elimination.prepare':
    'Ein neuer Startzustand {start} und ein neuer Endzustand {end} werden mit ε angeschlossen. In den einen führt keine Kante hinein, aus dem anderen keine heraus; so lassen sich alle alten Zustände entfernen.',
  'elimination.choose':
    'Als Nächstes entfällt {state}. Kanten kommen von {entering} und gehen nach {leaving}; also {count|ist|sind} {count} {count|Weg|Wege} über diesen Zustand zu ersetzen.',
  'elimination.useless':
    'Als Nächstes entfällt {state}. Kein Weg führt hindurch, es muss also nichts erhalten bleiben.',
  'elimination.throughNew':
    'Der Weg von {from} über {state} nach {to} besteht aus der eingehenden und der ausgehenden Kante. Er wird eine neue Kante.',
  'elimination.throughJoins':
    'Der Weg von {from} über {state} nach {to} besteht aus der eingehenden und der ausgehenden Kante. Er wird mit der vorhandenen Kante vereinigt.',
  'elimination.loopNew':
    'Der Weg von {from} über {state} nach {to} besteht aus der eingehenden Kante, beliebig oft der Schleife und der ausgehenden Kante. Er wird eine neue Kante.',
  'elimination.loopJoins':
    'Der Weg von {from} über {state} nach {to} besteht aus der eingehenden Kante, beliebig oft der Schleife und der ausgehenden Kante. Er wird mit der vorhandenen Kante vereinigt.',
  'elimination.remove':
    'Jeder Weg über {state} hat nun eine eigene Kante, also wird der Zustand entfernt.',
  'elimination.done':
    'Übrig ist nur die Kante von {start} nach {end}. Ihr Ausdruck beschreibt also die ganze Sprache.',
  'elimination.nothing': 'Von {start} nach {end} ist keine Kante übrig, die Sprache ist also leer.',
  'simplify.step': 'Nach {formula} wird {old} zu {fresh}.',
  'simplify.done':
    'In {count} {count|Schritt|Schritten} ist der Ausdruck von {before} auf {after} Zeichen geschrumpft. Kein weiteres Gesetz macht ihn kürzer.',
  'simplify.nothing': 'Kein Gesetz macht diesen Ausdruck kürzer.',
  'simplify.brackets':
    'Kein Gesetz macht diesen Ausdruck kürzer, aber er lässt sich mit weniger Zeichen schreiben.',
  'simplify.note':
    'Die Sprache bleibt gleich. Es kann dennoch einen kürzeren Ausdruck geben; die Zustandselimination findet manchmal einen.',
  'law.associativity': 'Assoziativität',
  'law.unionIdentity': '∅ fügt nichts hinzu',
  'law.idempotence': 'Idempotenz',
  'law.concatIdentity': 'ε ändert nichts',
  'law.annihilation': '∅ löscht aus',
  'law.starOfEmpty': 'Stern von ε oder ∅',
  'law.starOfStar': 'Stern eines Sterns',
  'law.epsilonInStar': 'ε unter dem Stern',
  'law.starsInStar': 'Sterne unter dem Stern',
  'law.starAbsorbsFactor': 'Ein Stern schluckt einen Faktor',
  'law.starAbsorbsAlternative': 'Ein Stern schluckt eine Alternative',
  'law.unrolling': 'Zusammenfassen zum Stern',
  'law.absorption': 'Absorption',
  'law.swapping': 'Vertauschen mit dem Stern',
  'law.sliding': 'Verschieben',
  'law.denesting': 'Entschachteln',
  'law.distributivity': 'Distributivität',
  'law.abbreviation': 'Überflüssige Wiederholung',
  'mode.regex': 'Ausdruck (grep)',
  'mode.keywords': 'Suchwörter',
  'mode.replace': 'Ersetzen (sed)',
  'mode.scanner': 'Scanner (lex)',
  'mode.automaton': 'Eigener Automat',
  'file.encoding': 'Kodierung',
  'file.close': 'Datei schließen',
  'file.pasted': 'Eingefügter Text',
  'file.damaged': 'einige Bytes passen nicht zur Kodierung',
  'encoding.auto': 'Auto',
  'encoding.utf-8': 'UTF-8',
  'encoding.utf-16le': 'UTF-16 LE',
  'encoding.utf-16be': 'UTF-16 BE',
  'encoding.windows-1252': 'Windows-1252',
  'lineEnding.lf': 'LF',
  'lineEnding.crLf': 'CRLF',
  'lineEnding.cr': 'CR',
  'plot.name': 'Vergleiche über der Stelle im Text',
  'plot.place': 'Stelle im Text',
  'keywords.phase': 'Aufbau oder Lauf',
  'keywords.hint': 'Suchwörter eingeben, getrennt durch die Eingabetaste',
  'keywords.open': 'Liste öffnen',
  'keywords.count':
    '{count} {count|Suchwort|Suchwörter}, {states} {states|Zustand|Zustände}. Eines je Zeile: Die Eingabetaste beginnt das nächste; eine Liste lässt sich einfügen oder hierher ziehen.',
  'keywords.rootLinksNote': 'Eine nicht gezeichnete failure-Kante führt nach 0.',
  'keywords.rootEdgesNote':
    'Die Tabelle enthält jede Kante. Im Bild zeigt ein Zustand alle seine Kanten, wenn der Zeiger auf ihm steht.',
  'keywords.goto':
    'Zustand {from} hat eine Kante für {symbol}. Die Suche liest das Zeichen und geht nach {to}, zum Präfix {end}.',
  'keywords.failure':
    'Zustand {from} hat keine Kante für {symbol}. Seine failure-Kante führt nach {to}: {end} ist das längste echte Suffix von {prefix}, mit dem ein Suchwort beginnt.',
  'keywords.failureToRoot':
    'Zustand {from} hat keine Kante für {symbol}. Seine failure-Kante führt nach {to}: Mit keinem echten Suffix von {prefix} beginnt ein Suchwort.',
  'keywords.root':
    'Kein Suchwort beginnt mit {symbol}. Die Suche liest das Zeichen und bleibt in {to}.',
  'keywords.backToRoot':
    'Mit keinem Suffix von {prefix} samt {symbol} beginnt ein Suchwort. Die Kante von {from} führt deshalb direkt zurück nach {to}.',
  'keywords.folded':
    'Mit dem Zeichen {symbol} geht es von {from} direkt nach {to}, zum Präfix {end}. Diese eine Kante ersetzt die failure-Kanten und den goto-Schritt danach.',
  'keywords.output': 'Dessen Ausgabe ist damit gefunden: {output}.',
  'keywords.soFar':
    'Bisher: {characters} Zeichen gelesen, {failures} {failures|failure-Kante|failure-Kanten} benutzt, {count} Treffer',
  'keywords.done':
    'Mit {characters} gelesenen Zeichen und {failures} {failures|failure-Kante|failure-Kanten} hat die Suche {count} Treffer gefunden, überlappende eingeschlossen.',
  'keywords.dfaDone':
    'Mit genau einem Schritt je Zeichen, insgesamt {characters}, hat die Suche {count} Treffer gefunden. Der Preis ist eine Tabelle mit allen Übergängen.',
  'phase.build': 'Aufbauen',
  'phase.run': 'Ausführen',
  'build.new':
    '{word} wird eingetragen: {from} hat noch keine Kante für {symbol}, also kommt eine zum neuen Zustand {to} hinzu.',
  'build.shared':
    '{word} wird eingetragen: {from} hat schon eine Kante für {symbol}, also nutzt dieses Wort den Zustand {to} mit.',
  'build.ends': 'Das Suchwort endet hier und ist deshalb die Ausgabe von {to}.',
  'build.shallow':
    '{state} steht für das eine Zeichen {prefix}. Sein einziges echtes Suffix ist ε, also führt seine failure-Kante nach {to}.',
  'build.link':
    'Zustand {state} wird von {parent} aus mit {symbol} erreicht. Die failure-Kante von {parent} führt nach {via}, und von dort geht es mit {symbol} nach {to}. Denn {end} ist das längste echte Suffix von {prefix}, mit dem ein Suchwort beginnt.',
  'build.afterTries':
    'Zustand {state} wird von {parent} aus mit {symbol} erreicht. Entlang der failure-Kanten ab {parent} gibt es in {tried} keine Kante für {symbol}, wohl aber in {via}. Sie führt nach {to}, zum Präfix {end}.',
  'build.toRoot':
    'Zustand {state} wird von {parent} aus mit {symbol} erreicht. Die failure-Kanten ab {parent} führen nach {tried}; dort gibt es keine Kante für {symbol}. Mit keinem echten Suffix von {prefix} beginnt ein Suchwort, also führt die failure-Kante von {state} nach {to}.',
  'build.inherits': 'Dazu erbt der Zustand die Ausgabe {output}.',
  'build.done':
    'Der Automat ist fertig und hat {count} {count|Zustand|Zustände}: einen je Präfix eines Suchworts. Eine failure-Kante führt zum längsten echten Suffix, das selbst ein Präfix ist.',
  'build.formula': '{formula}:',
  'naive.equal': '{symbol} gleicht {expected}, dem {number}. Zeichen von {word}.',
  'naive.differs': '{symbol} ist nicht {expected}, das {number}. Zeichen von {word}.',
  'naive.onwards': 'Also werden die nächsten beiden verglichen.',
  'naive.found': 'Das war das letzte: {match} ist gefunden.',
  'naive.slide':
    'Das Suchwort rückt eine Stelle weiter und beginnt von vorn; was es gesehen hat, ist vergessen.',
  'naive.slideAll': 'Alle Suchwörter rücken eine Stelle weiter, und das erste beginnt von vorn.',
  'naive.nextKeyword': 'Das nächste Suchwort wird an derselben Stelle versucht.',
  'naive.soFar': 'Bisher: {comparisons} {comparisons|Vergleich|Vergleiche}, an Stelle {place}',
  'naive.done':
    'Die naive Suche hat auf {characters} Zeichen {comparisons} {comparisons|Vergleich|Vergleiche} gebraucht und {count} Treffer gefunden.',
  'naive.gaveUp':
    'Die naive Suche wurde in Zeile {line} an ihrer Grenze von {comparisons} Vergleichen angehalten. Die gezeigten Treffer sind vollständig; der Automat hat sie gefunden.',
  'race.step':
    'Jedes Verfahren hatte {comparisons} {comparisons|Vergleich|Vergleiche}. Verarbeitete Zeichen (von {characters}): naive Suche {naive}, Skelettautomat {failure}, vollständiger DEA {dfa}.',
  'race.done':
    'Für {characters} Zeichen brauchte die naive Suche {naive} Vergleiche, der Skelettautomat {failure} und der vollständige DEA {dfa}.',
  'race.note':
    'Jeder Blick auf ein Zeichen zählt als ein Vergleich. Bei n Zeichen und Suchwörtern der Gesamtlänge m braucht die naive Suche bis zu n·m, der Skelettautomat höchstens 2n, der DEA genau n.',
  'race.stopped':
    'Die naive Suche wurde nach {naive} Vergleichen und nur {place} der {characters} Zeichen angehalten. Für den ganzen Text brauchte der Skelettautomat {failure} Vergleiche und der vollständige DEA {dfa}.',
  'warning.neverWins':
    '{name} kann nie gewinnen: Alle Wörter der Regel gehen an {by}. Sie gehört weiter nach oben.',
  'warning.noWord': '{name} kann nie gewinnen: Die Regel passt auf kein nichtleeres Wort.',
  'warning.matchesEmpty':
    '{name} passt auf das leere Wort, das nie ein Token ist. Vielleicht ist + statt * gemeint.',
  'warning.lazy':
    '{name} enthält eine genügsame Wiederholung; es gewinnt trotzdem der längste Treffer.',
  'warning.quoted':
    'In {name} sind die Anführungszeichen Zeichen. Für wörtlichen Text bitte weglassen und mit Backslash maskieren.',
  'warning.posixClass':
    'In {name} wird [:name:] als einzelne Buchstaben gelesen. Bitte einen Bereich schreiben, oder \\p{L} für jeden Buchstaben.',

  // Examples
  'examples.lecture': 'Aus der Vorlesung',
  'examples.growth': 'Exponentielles Wachstum',
  'examples.automata': 'Vom Automaten aus',
  'example.abb': 'Endet auf abb',
  'example.fibonacci': 'Fibonacci-viele Wörter',
  'example.trap': 'Mit Fehlerzustand',
  'example.byFour': 'Binäre Vielfache von vier',
  'example.secondLast': 'Leer oder b an vorletzter Stelle',
  'example.oneKind': 'Nur Nullen oder nur Einsen',
  'example.noAaa': 'Kein aaa',
  'example.times': 'Uhrzeiten',
  'example.decimal': 'Dezimalzahlen',
  'example.plusAsUnion': '+ als Vereinigung',
  'example.thirdLast': 'Drittletzte Stelle: 8 Zustände',
  'example.fourthLast': 'Viertletzte Stelle: 16 Zustände',
  'example.thirteenthLast': '13. Stelle von hinten: 8.192 Zustände',
  'example.words': 'Ein paar Wörter',
  'example.endings': 'Wörter auf -ung',
  'example.findTimes': 'Uhrzeiten im Protokoll',
  'example.addresses': 'Mailadressen',
  'example.lazy': 'Tags, mit genügsamem Plus',
  'example.longest': 'Längster oder erster?',
  'example.noDfa': 'Zu groß für einen DEA',
  'example.blankLines': 'Leerzeilen',
  'example.ushers': 'Aho-Corasick',
  'example.sessel': 'Aufbau einer failure-Funktion',
  'example.ababaca': 'KMP, mit Überlappungen',
  'example.bach': 'Naive Suche',
  'example.quadratic': 'Wo die naive Suche quadratisch ist',
  'example.dates': 'Datum umstellen',
  'example.powers': 'Zwei Gruppen',
  'example.emphasis': 'Von LaTeX nach HTML',
  'example.emptyMatches': 'Leere Treffer',
  'example.fallBack': 'Zurückfallen: 1..10',
  'example.pascal': 'Ein kleines Pascal',
  'example.parity': 'Parität',
  'example.ticket': 'Fahrkartenautomat',
  'example.threeCycle': 'Dreierkreis, nach Kleene',
  'example.oddLength': 'Ungerade Länge, nach Kleene',
  'example.endsIn0': 'Endet auf 0, durch Elimination',
  'example.simplify': 'Vereinfachen',
  'example.ownAutomaton': 'Mit einem Automaten',

  // Reason
  'view.reason': 'Begründen',
  'side.left': 'L₁',
  'side.right': 'L₂',
  'side.answer': 'Antwort',
  'send.left': 'An „Begründen“, als L₁',
  'send.right': 'An „Begründen“, als L₂',
  'send.answer': 'Als Antwort auf die Aufgabe',
  'send.asLeft': 'Ergebnis als L₁ verwenden',
  'send.asRight': 'Ergebnis als L₂ verwenden',
  'examples.questions': 'Eine Sprache',
  'example.overlap': 'Endet auf ab, beginnt mit a',
  'example.equal': 'Zweimal „alle Wörter“',
  'example.abaTwice': 'Enthält es zweimal aba?',
  'table.words': 'Wörter',
  'table.counts': 'Anzahl nach Länge',
  'reasonMode.compare': 'Vergleichen',
  'reasonMode.combine': 'Verknüpfen',
  'reasonMode.decide': 'Entscheiden',
  'reasonMode.nerode': 'Nerode-Klassen',
  'reasonMode.pump': 'Pumpen',
  'reasonMode.game': 'Pumping-Spiel',
  'reasonMode.exercise': 'Aufgabe',
  'reasonMode.author': 'Eigene Aufgabe',
  'field.mode': 'Art der Frage',
  'field.method': 'Weg des Vergleichs',
  'field.operation': 'Operation',
  'field.question': 'Gezeigte Suche',
  'field.language': 'Sprache',
  'field.exponent': 'n =',
  'field.length': 'Zählen, Länge',
  'field.first': 'u =',
  'field.second': 'v =',
  'field.word': 'w =',
  'field.k': 'k =',
  'field.gameWord': 'Das eigene Wort:',
  'field.prefixes': 'Präfixe:',
  'reason.operands': 'Die Automaten werden gezeigt, wie sie sind.',
  'reason.inLeft': 'L₁:',
  'reason.inRight': 'L₂:',
  'reason.product': 'Produktautomat',
  'reason.both': 'Beide DEAs',
  'reason.complete': 'Vollständiger DEA',
  'reason.draw': 'Zeichnen',
  'reason.drawHelp': 'Öffnet ihn im Editor. Senden bringt ihn zurück.',
  'reason.file': 'Aus Datei',
  'reason.summary': '{structure} mit {count} {count|Zustand|Zuständen}',
  'reason.stepsMissing': 'Die Antwort oben gilt; nur ihre Schritte fehlen.',
  'comparison.product': 'Mit dem Produktautomaten',
  'comparison.pairs': 'Durch Markieren von Paaren',
  'relation.equal': 'L₁ und L₂ sind gleich.',
  'relation.subset': 'L₁ ist echte Teilmenge von L₂.',
  'relation.superset': 'L₁ ist echte Obermenge von L₂.',
  'relation.disjoint': 'L₁ und L₂ sind disjunkt.',
  'relation.overlap': 'L₁ und L₂ überschneiden sich.',
  'region.left': 'Nur in L₁',
  'region.right': 'Nur in L₂',
  'region.both': 'In beiden',
  'region.neither': 'In keiner',
  'region.none': 'kein Wort',
  'region.unknown': 'über der Grenze',
  'compare.noPair':
    'Nur {count} {count|Paar ist|Paare sind} erreichbar, und in keinem akzeptiert nur eine Seite. Also trennt kein Wort L₁ von L₂.',
  'compare.somePair':
    'Ein Paar, in dem nur eine Seite akzeptiert, ist erreichbar. Jedes Wort, das dorthin führt, liegt in nur einer der Sprachen.',
  'compare.marked':
    'Die beiden Startzustände {pair} sind markiert, mit dem Zeugen {word}. Also sind die Sprachen verschieden.',
  'compare.unmarked':
    'Die beiden Startzustände {pair} bleiben unmarkiert, sind also äquivalent. Die Sprachen sind gleich.',
  'compare.tooManyPairs':
    'Über {max} Zuständen ist die Paartabelle nicht mehr lesbar, deshalb wird das Produkt gezeigt.',
  'compare.pairs': 'Paare markieren',
  'product.start':
    'Das Produkt führt zwei DEAs zugleich aus; ein NEA wird vorher zum DEA gemacht. Es beginnt im Paar ihrer Startzustände, {pair}.',
  'product.new': 'Von {from} aus lesen beide {symbol} und erreichen {to}, ein neues Paar.',
  'product.known': 'Von {from} aus lesen beide {symbol} und erreichen {to}, das es schon gibt.',
  'product.both': 'Beide Seiten akzeptieren,',
  'product.left': 'Nur die Seite von L₁ akzeptiert,',
  'product.right': 'Nur die Seite von L₂ akzeptiert,',
  'product.neither': 'Keine Seite akzeptiert,',
  'product.accepts': 'also ist das Paar Endzustand.',
  'product.rejects': 'also ist das Paar kein Endzustand.',
  'product.rule.union': 'Ein Paar akzeptiert, wenn mindestens eine Seite es tut.',
  'product.rule.intersection': 'Ein Paar akzeptiert, wenn beide Seiten es tun.',
  'product.rule.difference':
    'Ein Paar akzeptiert, wenn die Seite von L₁ es tut und die von L₂ nicht.',
  'product.rule.symmetricDifference':
    'Ein Paar akzeptiert, wenn genau eine Seite es tut: die symmetrische Differenz.',
  'product.standsFor': '{state} steht für {set}.',
  'operation.union': 'Vereinigung',
  'operation.intersection': 'Schnitt',
  'operation.difference': 'Differenz',
  'operation.concatenation': 'Konkatenation',
  'operation.complement': 'Komplement',
  'operation.reversal': 'Spiegelung',
  'operation.power': 'Potenz',
  'operation.star': 'Stern',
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
    'Das Produkt hat {count} {count|erreichbares Paar|erreichbare Paare}. Es akzeptiert die Wörter, die in L₁ oder in L₂ liegen.',
  'combine.intersection':
    'Das Produkt hat {count} {count|erreichbares Paar|erreichbare Paare}. Es akzeptiert die Wörter, die in L₁ und in L₂ liegen.',
  'combine.difference':
    'Das Produkt hat {count} {count|erreichbares Paar|erreichbare Paare}. Es akzeptiert die Wörter, die in L₁ und nicht in L₂ liegen.',
  'combine.concatenation':
    'Dieser ε-NEA akzeptiert ein Wort aus L₁, gefolgt von einem Wort aus L₂.',
  'combine.complement': 'Dieser DEA akzeptiert die Wörter über Σ, die nicht in L₁ liegen.',
  'combine.reversal': 'Dieser ε-NEA akzeptiert die Wörter aus L₁, rückwärts gelesen.',
  'combine.power':
    'Dieser Automat akzeptiert, was aus genau {exponent} {exponent|Wort|Wörtern} aus L₁ hintereinander besteht.',
  'combine.star':
    'Dieser ε-NEA akzeptiert beliebig viele Wörter aus L₁ hintereinander, also auch ε.',
  'combine.plus': 'Dieser ε-NEA akzeptiert ein oder mehrere Wörter aus L₁ hintereinander.',
  'assembly.copyLeft': 'Wir beginnen mit einer Kopie des Automaten von L₁.',
  'assembly.copyRight': 'Daneben kommt eine Kopie des Automaten von L₂.',
  'assembly.copyAgain': 'Kopie {copy} des Automaten von L₁ liest Wort {copy}.',
  'assembly.copyStates': 'Wir beginnen mit den Zuständen des Automaten von L₁, ohne ihre Kanten.',
  'assembly.linkOnward':
    'Wo ein Wort enden darf, darf das nächste beginnen: ε führt von {from} nach {to}. Nur die letzte Kopie akzeptiert noch.',
  'assembly.linkBack':
    'Wo ein Wort enden darf, darf ein weiteres beginnen: ε führt von {from} zurück zum Start {to}.',
  'assembly.noLink':
    'Es gibt keinen anderen Endzustand, von dem eine ε-Kante nach {to} führen könnte.',
  'assembly.turn': 'Die Kanten, die {state} verließen, werden umgedreht und führen nun hinein.',
  'assembly.startAtEnds':
    'Der neue Start {state} führt mit ε dorthin, wo die Wörter endeten: {to}. Der alte Start ist nun der einzige Endzustand.',
  'assembly.startOfStar':
    'Der neue Start {state} akzeptiert ε und führt nach {to}. Den alten Start zum Endzustand zu machen, könnte andere Wörter zulassen, da Kanten zu ihm zurückführen können.',
  'assembly.onlyEpsilon':
    'Null Wörter hintereinander sind das leere Wort; ein einziger Endzustand {state} genügt.',
  'complement.deterministic':
    'Endzustände zu vertauschen gelingt nur in einem DEA, wo ein Wort einen einzigen Weg hat. Dieser Automat ist einer.',
  'complement.determinize':
    'Endzustände zu vertauschen gelingt nur in einem DEA, wo ein Wort einen einzigen Weg hat. Der nächste Schritt zeigt deshalb das Ergebnis der Potenzmengenkonstruktion.',
  'complement.complete':
    'Ein Wort, das stecken bleibt, muss nachher akzeptiert werden und braucht dafür einen Zustand: Jede fehlende Kante führt nun in den Fehlerzustand ∅.',
  'complement.isComplete': 'Der DEA ist vollständig: Jedes Wort über Σ endet in einem Zustand.',
  'complement.nowAccepts':
    'Wörter, die in {state} enden, wurden abgelehnt und liegen also im Komplement: {state} wird Endzustand.',
  'complement.nowRejects':
    'Wörter, die in {state} enden, wurden akzeptiert und liegen also nicht im Komplement: {state} ist kein Endzustand mehr.',
  'question.empty': 'Ist L₁ leer?',
  'question.universal': 'Ist L₁ universell?',
  'question.finite': 'Ist L₁ endlich?',
  'decide.empty': 'Leer: Kein Endzustand ist erreichbar.',
  'decide.notEmpty': 'Nicht leer: Sie enthält',
  'decide.universal': 'Universell: Nur Endzustände sind erreichbar.',
  'decide.notUniversal': 'Nicht universell: Ihr fehlt',
  'decide.finite': 'Endlich. Anzahl der Wörter:',
  'decide.infinite': 'Unendlich:',
  'decide.longest': 'Längstes Wort, der Länge {count}:',
  'decide.count': 'Wörter der Länge {length}:',
  'decide.uncounted': 'Für diesen Automaten werden Wörter nur bis zur Länge {length} gezählt.',
  'decide.word': 'Wort (Klick spielt es ab)',
  'decide.length': 'Länge',
  'depth.goal.empty': 'Wir suchen einen Endzustand.',
  'depth.goal.universal': 'Wir suchen einen Zustand, der kein Endzustand ist.',
  'depth.goal.finite': 'Wir suchen einen Kreis, von dem aus ein Endzustand erreichbar ist.',
  'depth.start': 'Die Tiefensuche beginnt in {state}.',
  'depth.enter':
    'Mit dem Zeichen {symbol} geht es von {from} in den noch unbesuchten Zustand {state}. Dort sucht die Tiefensuche weiter.',
  'depth.seen': 'Mit dem Zeichen {symbol} geht es von {from} nach {state}, wo die Suche schon war.',
  'depth.useless':
    'Mit dem Zeichen {symbol} geht es von {from} nach {state}. Von dort wird nichts akzeptiert, also zählen Kreise dort nicht.',
  'depth.uselessStart': 'Vom Start {state} aus wird nichts akzeptiert, also zählt kein Kreis.',
  'depth.cycle':
    'Mit dem Zeichen {symbol} geht es von {from} zurück nach {state}. Dieser Zustand liegt auf dem Weg: ein Kreis.',
  'depth.leave': 'Alle Kanten von {state} sind probiert; die Suche geht zurück.',
  'depth.found.empty': 'Das ist ein Endzustand; die Suche ist zu Ende.',
  'depth.found.universal': 'Das ist kein Endzustand; die Suche ist zu Ende.',
  'depth.yes.empty':
    'Die Suche hat {count} {count|Zustand|Zustände} erreicht und keinen Endzustand. Die Sprache ist leer.',
  'depth.yes.universal':
    'Die Suche hat {count} {count|Zustand|Zustände} erreicht, und nur Endzustände. Die Sprache ist ganz Σ*.',
  'depth.yes.finite':
    'Kein Kreis liegt auf einem Weg zu einem Endzustand, also kommt kein akzeptiertes Wort zweimal durch einen Zustand. Die Sprache ist endlich.',
  'depth.no.empty':
    'Ein Endzustand ist erreichbar, also ist die Sprache nicht leer. Der kürzeste Weg zu einem liest {word}.',
  'depth.no.universal':
    'Ein Zustand, der kein Endzustand ist, ist erreichbar, also ist die Sprache nicht Σ*. Der kürzeste Weg zu einem liest {word}.',
  'depth.no.finite':
    '{x} führt zu einem Kreis, {y} durchläuft ihn beliebig oft, und {z} führt weiter zu einem Endzustand. Die Sprache ist unendlich.',
  'nerode.automaton': 'Äquivalenzklassenautomat',
  'nerode.class': 'Klasse',
  'nerode.members': 'Erste Wörter',
  'nerode.first':
    'Zwei Wörter liegen in einer Klasse, wenn jedes Suffix beide oder keines zu einem Wort aus L₁ ergänzt. Die erste Klasse ist {name}.',
  'nerode.new':
    'Hängt man {symbol} an das erste Wort von {parent} an, entsteht {word}. Es passt in keine bisherige Klasse und ist das erste Wort von {name}.',
  'nerode.done':
    'Hängt man an eines dieser Wörter ein Zeichen an, bleibt man in den bekannten Klassen; das zeigen die Kanten. L₁ hat also {count} {count|Nerode-Klasse|Nerode-Klassen}: die Zustände des vollständigen Minimalautomaten.',
  'nerode.same': '{first} und {second} liegen beide in {p}.',
  'nerode.sameState': 'Beide führen in diesen Zustand, also trennt sie kein Suffix:',
  'nerode.differ': '{first} liegt in {p} und {second} in {q}.',
  'nerode.suffix': 'Das kürzeste Suffix, das sie trennt, ist {suffix}.',
  'nerode.in': 'In L₁:',
  'nerode.out': 'Nicht in L₁:',
  'nerode.from': 'Das Suffix {suffix} trennt es von {earlier}.',
  'nerode.others': 'Die übrigen stehen in der Tabelle.',
  'nerode.suffixFor': 'Trennt sie von {word}',
  'pump.title': 'Pumping-Lemma',
  'pump.placeholder': 'ein akzeptiertes Wort',
  'pump.parts': 'x = {x}, y = {y}, z = {z}',
  'pump.word': 'Das Wort xyz:',
  'pump.picked': 'Die Seite hat xyz gewählt:',
  'pump.pumped': 'xyᵏz für k = {k}:',
  'pump.split':
    'Der erste Zustand, den der Lauf wiederholt, ist {state}: {x} führt hin, {y} wieder zu ihm zurück und {z} weiter zum Ende.',
  'pump.down': 'Ohne die Schleife endet der Lauf im selben Zustand, also wird auch xz akzeptiert.',
  'pump.once': 'Mit k = 1 ist das das Wort selbst.',
  'pump.up':
    'Nach {k} Runden endet der Lauf im selben Zustand, also wird auch dieses Wort akzeptiert.',
  'pump.read': 'Im Teil {part} geht es mit dem Zeichen {symbol} von {from} nach {to}.',
  'pump.loop':
    'Damit schließt sich die Schleife: Der Automat kann nicht wissen, wie oft er hier war.',
  'pump.lemma':
    'Dieser DEA hat n = {count} {count|Zustand|Zustände}, also wiederholt jeder Lauf einen innerhalb der ersten n Zeichen. Daher ist |xy| ≤ n und y ≠ ε.',
  'pump.finite':
    'L₁ ist endlich, also kommt kein akzeptiertes Wort zweimal durch einen Zustand. Das Lemma gilt, weil kein Wort lang genug ist.',
  'pump.rejected':
    '{word} liegt nicht in L₁, und das Lemma spricht nur von Wörtern, die darin liegen.',
  'pump.noRepeat':
    '{word} kommt durch keinen Zustand zweimal. Erst ab Länge {count}, der Zahl der Zustände, ist eine Wiederholung sicher.',
  'pump.see': 'Sein Lauf:',
  'pump.try': 'Ein Wort, das sich pumpen lässt:',
  'pump.foreign':
    '{symbol} liegt nicht in Σ. Hier zählt jedes Zeichen des Worts; Potenzen bitte ausschreiben.',
  'irregular.anbn': 'aⁿbⁿ',
  'irregular.equalCounts': 'Gleich viele a wie b',
  'irregular.brackets': 'Korrekte Klammerungen',
  'irregular.palindromes': 'Palindrome',
  'irregular.twice': 'ww',
  'irregular.anbncn': 'aⁿbⁿcⁿ',
  'irregular.squares': 'Pumpbar, aber nicht regulär',
  'irregularSet.anbn': '{ aⁱbⁱ : i ≥ 0 }',
  'irregularSet.equalCounts': '{ w ∈ { a, b }* : w hat gleich viele a wie b }',
  'irregularSet.brackets': '{ w ∈ { (, ) }* : w ist korrekt geklammert }',
  'irregularSet.palindromes': '{ w ∈ { a, b }* : w = wᴿ }',
  'irregularSet.twice': '{ ww : w ∈ { a, b }* }',
  'irregularSet.anbncn': '{ aⁱbⁱcⁱ : i ≥ 0 }',
  'irregularSet.squares': '{ 1ⁱ : i > 0 } ∪ { 0ʲ1^(i²) : i, j ≥ 0 }',
  'game.claim':
    'Der Gegner behauptet, L sei regulär, und jedes Wort aus L mit mindestens n = {n} Zeichen lasse sich pumpen.',
  'game.otherN': 'Anderes n',
  'game.pickWord':
    'Gesucht ist ein Wort aus L mit mindestens {n} Zeichen. a^3 steht für aaa und a^n für n davon.',
  'game.goodWord': 'Es liegt in L und hat mindestens {n} Zeichen.',
  'game.notInLanguage': '{word} liegt nicht in L, also hat der Gegner darüber nichts behauptet.',
  'game.tooShort':
    '{word} hat weniger als {n} Zeichen, also hat der Gegner darüber nichts behauptet.',
  'game.split':
    'Der Gegner wählt die Zerlegung, die am schwersten zu widerlegen ist. Er hält die Regeln ein: |xy| = {length} ≤ {n} und y ≠ ε.',
  'game.pickK': 'Gesucht ist ein k, für das xyᵏz nicht in L liegt.',
  'game.won':
    'Gewonnen: Selbst die schwerste Zerlegung des Worts lässt sich nicht pumpen. Ein Beweis leistet dasselbe für jedes n.',
  'game.same': 'Mit k = 1 ist es das eigene Wort, und das liegt in L. Ein anderes k hilft.',
  'game.otherK': 'Das liegt noch in L. Ein anderes k hilft.',
  'game.otherWord':
    'Der Gegner gewinnt: Kein k bis {max} führt aus L hinaus. Besser ist ein Wort, in dessen ersten n Zeichen er kein passendes y findet.',
  'game.unwinnable':
    'Der Gegner gewinnt, bei jeder Wahl. Dennoch ist L nicht regulär: Das Lemma kann das nicht zeigen, wohl aber die Nerode-Klassen.',
  'game.proof': 'Musterbeweis',
  'game.futures': 'Nerode-Klassen',
  'game.growth':
    'Keine zwei Zeilen sind gleich, also hat L mindestens {count} {count|Klasse|Klassen}. Jedes weitere Präfix bringt eine neue; eine reguläre Sprache hat aber nur endlich viele.',
  'game.futuresNote':
    'Eine Zelle sagt, ob das Präfix ihrer Zeile, gefolgt vom Suffix ihrer Spalte, in L liegt. Eine Spalte, in der sich zwei Zeilen unterscheiden, trennt deren Präfixe.',
  'gameReason.anbn': 'Es ist keine Folge von a, gefolgt von ebenso vielen b.',
  'gameReason.equalCounts': 'Es enthält verschieden viele a und b.',
  'gameReason.brackets': 'Eine Klammer darin hat keinen Partner.',
  'gameReason.palindromes': 'Rückwärts gelesen ist es ein anderes Wort.',
  'gameReason.twice': 'Es besteht nicht aus zwei gleichen Hälften.',
  'gameReason.anbncn': 'Es besteht nicht aus drei gleich langen Folgen von a, b und c.',
  'gameReason.squares':
    'Es hat eine 0, und seine Einsen sind keine Quadratzahl oder stehen nicht am Ende.',
  'gameProof.anbn':
    'Angenommen, L ist regulär, mit Pumplänge n. Das Wort aⁿbⁿ liegt in L und ist lang genug. In jeder Zerlegung mit |xy| ≤ n und y ≠ ε ist y = aʲ für ein j ≥ 1. Dann hat xy²z = aⁿ⁺ʲbⁿ mehr a als b und liegt nicht in L. Das widerspricht dem Lemma, also ist L nicht regulär.',
  'gameProof.equalCounts':
    'Angenommen, L ist regulär, mit Pumplänge n. Wir nehmen aⁿbⁿ aus L; (ab)ⁿ taugt nicht, denn y = ab lässt sich pumpen. Mit |xy| ≤ n und y ≠ ε ist y = aʲ für ein j ≥ 1. Dann hat xy²z genau n + j Zeichen a und n Zeichen b und liegt nicht in L. Das widerspricht dem Lemma, also ist L nicht regulär.',
  'gameProof.brackets':
    'Angenommen, L ist regulär, mit Pumplänge n. Wir nehmen n öffnende Klammern, gefolgt von n schließenden. Mit |xy| ≤ n und y ≠ ε besteht y aus j ≥ 1 öffnenden Klammern. Dann öffnet xy²z genau n + j Klammern und schließt n, liegt also nicht in L. Das widerspricht dem Lemma, also ist L nicht regulär.',
  'gameProof.palindromes':
    'Angenommen, L ist regulär, mit Pumplänge n. Das Wort aⁿbaⁿ liegt in L und ist lang genug. Mit |xy| ≤ n und y ≠ ε ist y = aʲ für ein j ≥ 1, vor dem b. In xy²z = aⁿ⁺ʲbaⁿ steht das einzige b nicht in der Mitte, also ist es kein Palindrom. Das widerspricht dem Lemma, also ist L nicht regulär.',
  'gameProof.twice':
    'Angenommen, L ist regulär, mit Pumplänge n. Das Wort aⁿbaⁿb liegt in L und ist lang genug. Mit |xy| ≤ n und y ≠ ε ist y = aʲ für ein j ≥ 1. Zwei gleiche Hälften von xy²z = aⁿ⁺ʲbaⁿb müssten je auf ein b enden, aber aⁿ⁺ʲb ≠ aⁿb. Das widerspricht dem Lemma, also ist L nicht regulär.',
  'gameProof.anbncn':
    'Angenommen, L ist regulär, mit Pumplänge n. Das Wort aⁿbⁿcⁿ liegt in L und ist lang genug. Mit |xy| ≤ n und y ≠ ε ist y = aʲ für ein j ≥ 1. Dann hat xy²z = aⁿ⁺ʲbⁿcⁿ mehr a als b und liegt nicht in L. Das widerspricht dem Lemma, also ist L nicht regulär.',
  'gameProof.squares':
    'Jedes Wort aus L außer ε lässt sich am ersten Zeichen pumpen: Mehr oder weniger Nullen lassen die Quadratzahl unberührt, und ohne 0 liegt jede Anzahl von Einsen in L. Das Lemma widerlegt also nichts. Aber für i < j trennt das Suffix 1^(2i+1) die Wörter 01^(i²) und 01^(j²): Das erste ergänzt es zu (i+1)² Einsen, während j² + 2i + 1 echt zwischen j² und (j+1)² liegt. Also hat L unendlich viele Nerode-Klassen und ist nicht regulär.',
  'exercise.help':
    'Dieser Automat ist die bisherige Antwort; ein leerer Ausdruck ist ε. Ist die Antwort falsch, gibt es ein Gegenbeispiel zum Abspielen.',
  'exercise.waiting': 'Bitte einen Ausdruck eingeben oder auf „Automat“ umschalten.',
  'exercise.drawing':
    'Den Automaten zeichnen oder eintippen. Geprüft wird, sobald er einen Startzustand hat.',
  'exercise.correct': '✓ Richtig.',
  'exercise.same': 'Die Antwort hat genau die verlangten Wörter.',
  'exercise.wrong': '✗ Noch nicht.',
  'exercise.wronglyAccepted': 'Kürzestes zu Unrecht akzeptiertes Wort:',
  'exercise.wronglyRejected': 'Kürzestes zu Unrecht abgelehntes Wort:',
  'exercise.noneAccepted': 'Kein Wort wird zu Unrecht akzeptiert.',
  'exercise.noneRejected': 'Kein Wort wird zu Unrecht abgelehnt.',
  'exercise.broken':
    'Die Lösung in diesem Link ist nicht lesbar. Bitte einen neuen Link anfordern.',
  'exercise.others': 'Weitere Aufgaben',
  'exercise.write': 'Eigene Aufgabe schreiben',
  'exercise.noSecret':
    'Die Seite zeigt die Lösung nicht, aber ein Link kann sie nicht geheim halten.',
  'author.task': 'Aufgabentext',
  'author.hint': 'Hier die Aufgabe schreiben, und darunter ihre Lösung als L₁.',
  'author.copy': 'Link zur Aufgabe kopieren',
  'author.try': 'Ausprobieren (Zurück führt hierher)',
  'author.check':
    'Das ist der Automat der Lösung. Eine Antwort ist richtig, wenn sie dieselbe Sprache beschreibt.',
  'author.noSecret':
    'Der Link enthält die Lösung. Die Seite zeigt sie nicht, doch jeder kann sie dekodieren: gut zum Üben, nicht für Prüfungen.',

  // Grammar
  'view.grammar': 'Grammatik',
  'stageButton.grammar': 'Grammatik',
  'stageButton.glushkov': 'Positions-NEA',
  'stageButton.derivatives': 'Ableitungen',
  'board.grammar': 'Unter Grammatik öffnen',
  'board.state': 'Zustand {state}',
  'board.wanted': 'Gesucht für {state}',
  'board.applied': 'Angewandt',
  'board.equation': 'Gleichung',
  'board.lemma': 'Ardens Lemma',
  'board.solved': 'Aufgelöst',
  'board.with': 'Mit',
  'board.cells': 'Vorige Tabelle',
  'send.asRegex': 'An „Umwandeln“, als Ausdruck',
  'send.asAutomaton': 'An „Umwandeln“, als Automat',
  'send.grammarFile': 'Als Textdatei speichern',
  'send.grammar': 'An „Umwandeln“, als Grammatik',
  'examples.productions': 'Produktionen',
  'example.arithmetic': 'Arithmetische Ausdrücke',
  'example.twoTrees': 'Ein Wort mit zwei Bäumen',
  'example.regularGrammar': 'Eine reguläre Grammatik',
  'example.integers': 'Ganze Zahlen mit Vorzeichen',
  'example.pascalNumbers': 'Pascal-Zahlen',
  'example.loops': 'Geschachteltes REPEAT und WHILE',
  'table.derivation': 'Ableitung',
  'table.pushdown': 'Kellerautomat',
  'table.source': 'Tabelle zu „Von“',
  'table.target': 'Tabelle zu „Nach“',
  'table.positionSets': 'first, last',
  'table.follow': 'follow',
  'table.position': 'Position',
  'table.rounds': 'Runden',
  'table.targetBlocks': 'Zielblöcke',
  'table.equations': 'Gleichungen',
  'table.variable': 'Variable',
  'table.rightSide': 'Rechte Seite',
  'table.standsFor': 'Steht für',
  'table.suffixes': 'Suffixe',
  'grammarMode.derive': 'Wort ableiten',
  'grammarMode.diagrams': 'Syntaxdiagramme',
  'grammarMode.bnf': 'EBNF → BNF',
  'grammarMode.automaton': 'Automat',
  'grammar.rules': 'Regeln',
  'grammar.notation': 'Notation',
  'grammar.word': 'Wort',
  'grammar.strategy': 'Reihenfolge der Ableitung',
  'grammar.tree': 'Abgespielter Baum',
  'grammar.variables': 'Variablen:',
  'grammar.terminals': 'Terminale:',
  'grammar.someWords': 'Einige Wörter:',
  'grammar.noWord': 'Die Grammatik erzeugt kein Wort.',
  'grammar.noWordFound': 'Es wurde kein kurzes Wort gefunden.',
  'notationMenu.auto': 'Auto',
  'notationMenu.plain': 'Produktionen: Klammern sind Terminale',
  'notationMenu.bnf': 'BNF: <Namen>, und Klammern sind Terminale',
  'notationMenu.ebnf': 'EBNF: [ Option ], { Wiederholung }, ( Gruppe )',
  'notationMenu.wirth': 'Wirth: EBNF mit = und Schlusspunkt',
  'grammarVerdict.yes': '✓ In der Sprache',
  'grammarVerdict.ambiguous': '✓ In der Sprache, mit mehreren Ableitungsbäumen',
  'grammarVerdict.no': '✗ Nicht in der Sprache',
  'grammarVerdict.unknown': '? Unbekannt',
  'strategy.leftmost': 'Top-down, Linksableitung',
  'strategy.rightmost': 'Top-down, Rechtsableitung',
  'strategy.bottomUp': 'Bottom-up',
  'derive.tree': 'Ableitungsbaum',
  'derive.first': 'Baum 1',
  'derive.second': 'Baum 2',
  'derive.form': 'Satzform',
  'derive.stack': 'Keller',
  'derive.stackLeft': 'Keller, Spitze links',
  'derive.stackRight': 'Keller, Spitze rechts',
  'derive.input': 'Resteingabe',
  'derive.rule': 'Regel',
  'derive.step': 'Schritt',
  'derive.read': 'lies {symbol}',
  'derive.start': 'Start',
  'derive.arrow': '⇒',
  'derive.begin.leftmost':
    'Die Ableitung beginnt mit {start}. Das Startsymbol liegt im Keller, und das ganze Wort ist noch zu lesen.',
  'derive.begin.rightmost':
    'Die Ableitung beginnt mit {start}. Damit die am weitesten rechts stehende Variable oben liegt, liest der Kellerautomat das Wort vom rechten Ende her.',
  'derive.begin.bottomUp':
    'Wir beginnen mit dem Wort und leerem Keller und machen Regeln rückgängig, bis nur {start} bleibt.',
  'derive.leftmost':
    'Die am weitesten links stehende Variable {left} liegt oben im Keller. Eine ihrer Regeln ersetzt sie durch {right}.',
  'derive.rightmost':
    'Die am weitesten rechts stehende Variable {left} liegt oben im Keller. Eine ihrer Regeln ersetzt sie durch {right}.',
  'derive.bottomUp':
    'Reduce: {right} oben im Keller ist die rechte Seite einer Regel, also tritt {left} an ihre Stelle.',
  'derive.match':
    'Das Terminal {symbol} liegt oben im Keller und kommt als Nächstes in der Eingabe; es verschwindet aus beiden.',
  'derive.shift': 'Shift: {symbol} wandert aus der Eingabe in den Keller.',
  'derive.unambiguous':
    '{word} wird in {count} {count|Schritt|Schritten} abgeleitet. Dies ist sein einziger Baum.',
  'derive.ambiguous':
    '{word} hat mindestens diese zwei Bäume, also ist die Grammatik mehrdeutig. Der abgespielte braucht {count} {count|Schritt|Schritte}.',
  'derive.unknown':
    'Der Parser hat seine Grenze erreicht; die Antwort ist unbekannt. Mehrdeutigkeit und Rechtsrekursion kosten besonders viel; ein kürzeres Wort hilft.',
  'derive.steps': '{count} {count|Schritt|Schritte}',
  'derive.nothingToReduce':
    'Vorher lag keine rechte Seite einer Regel oben im Keller; es gab also nichts zu reduzieren.',
  'derive.tooEarly':
    'Mit {rule} ließe sich schon reduzieren. Für diesen Baum muss aber zuerst eine andere rechte Seite vollständig werden.',
  'reject.empty': 'Die Grammatik erzeugt überhaupt kein Wort.',
  'reject.short': 'Das Wort endet zu früh.',
  'reject.first': 'Kein Wort der Sprache beginnt wie dieses, mit {symbol}.',
  'reject.at':
    'Das Wort scheitert an Position {position}, bei {symbol}: Nach {before} geht kein Wort der Sprache so weiter.',
  'reject.expected': 'An dieser Stelle hätte kommen können: {expected}',
  'reject.expectedOrEnd':
    'Das Wort hätte vor dieser Stelle enden oder dort weitergehen können mit: {expected}',
  'reject.end': 'Das Wort müsste vor dieser Stelle enden.',
  'rewrite.begin':
    'Die Ableitung beginnt mit {start}. Gefunden wurde sie durch Probieren aller Regeln an immer längeren Satzformen.',
  'rewrite.step': '{left} an Position {position} wird durch {right} ersetzt.',
  'rewrite.done': '{word} wird in {count} {count|Schritt|Schritten} abgeleitet.',
  'rewrite.noWithin':
    'Keine Regel verkürzt eine Satzform, also {count|kommt|kommen} nur {count} {count|Satzform|Satzformen} für {word} in Frage. Keine führt dorthin.',
  'rewrite.noAtAll':
    'Die Suche hat alle Satzformen durchprobiert: Für {word} {count|kommt|kommen} nur {count} in Frage, und keine führt dorthin.',
  'rewrite.unknown':
    'Die Suche hat nach {count} Satzformen ihre Grenze erreicht. Ob {word} ableitbar ist, bleibt offen.',
  'railroad.name': 'Syntaxdiagramm',
  'railroad.grammar':
    'Jeder Weg von links nach rechts ist eine rechte Seite der Regel. Ein runder Kasten ist ein Terminal, ein eckiger ruft ein anderes Diagramm auf.',
  'railroad.regex':
    'Jeder Weg von links nach rechts ergibt ein Wort der Sprache. Ein runder Kasten wird gelesen, wie er dasteht; ein eckiger ist eine Klasse oder eine Bedingung.',
  'bnf.begin':
    'BNF hat keine Klammern. Diese Grammatik hat {count}, und jede bekommt eine eigene Variable, die inneren zuerst.',
  'bnf.option': 'Die Option {text} wird zu {variable}, das den Inhalt erzeugt oder ε.',
  'bnf.repetition':
    'Die Wiederholung {text} wird zu {variable}, das den Inhalt und danach wieder sich selbst erzeugt, oder ε.',
  'bnf.atLeastOnce':
    'Die Wiederholung {text} wird zu {variable}, das den Inhalt erzeugt, mit oder ohne sich selbst dahinter.',
  'bnf.group': 'Die Gruppe {text} wird zu {variable}, das den Inhalt erzeugt.',
  'bnf.newRule': 'Neue Regel',
  'bnf.done': 'Mit {count} {count|neuer Variable|neuen Variablen} hat diese BNF dieselbe Sprache.',
  'bnf.nothing':
    'Die Grammatik hat keine Option, Wiederholung oder Gruppe. So wird sie in BNF geschrieben.',
  'linear.title': 'Von der Grammatik zum Automaten',
  'linear.right':
    'Jede Variable ist ein Zustand, und {start} ist der Start. Regeln, die ohne Variable enden, bekommen einen eigenen Endzustand.',
  'linear.left':
    'Eine linkslineare Grammatik erzeugt ein Wort vom Ende her. Deshalb ist die Startvariable Endzustand und ein neuer Zustand {start} der Start.',
  'linear.accept': 'Nach {rule} darf ein Wort hier enden, also ist {from} Endzustand.',
  'linear.edge': '{rule} wird zu einer Kante für {word} von {from} nach {to}.',
  'linear.path':
    '{rule} wird zu einem Weg von {from} nach {to}, der {word} liest, mit neuen Zuständen dazwischen.',
  'linear.done':
    'Dieser Automat mit {count} {count|Zustand|Zuständen} akzeptiert genau die Wörter, die die Grammatik erzeugt.',
  'linear.none': 'Kein Automat',
  'fromAutomaton.title': 'Reguläre Grammatik',
  'fromAutomaton.state':
    '{state} wird zur Variablen und jede seiner Kanten zu einer Alternative: das Zeichen, dann der Folgezustand.',
  'fromAutomaton.accepts': 'Weil er ein Endzustand ist, kommt ε hinzu.',
  'fromAutomaton.done':
    'Diese rechtslineare Grammatik erzeugt genau die Wörter, die der Automat akzeptiert.',
  'fromAutomaton.leftOut': 'Zustände auf keinem Weg vom Start zu einem Endzustand entfallen.',
};
