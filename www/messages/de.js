/** @import { Problem } from '../pkg/kleenoscope.js' */
/** @import { MessageKey } from './en.js' */

/** @type {Record<MessageKey, string>} */
export const de = {
  // The frame of the page
  'view.convert': 'Umwandeln',
  'view.search': 'Suchen',
  'header.examples': 'Beispiele',
  'header.copyLink': 'Link kopieren',
  'header.open': 'Öffnen',
  'common.close': 'Schließen',
  'common.number': '{number}',
  'common.copied': 'Kopiert.',
  'common.notCopied':
    'Der Browser hat das Kopieren nicht erlaubt. Bitte stattdessen als Datei speichern.',
  'notice.crash':
    'Etwas ist schiefgegangen ({reason}). Die Eingabe bleibt erhalten; zum erneuten Versuch ändern oder neu laden.',
  'link.copied': 'Link kopiert.',
  'link.copiedWithoutText':
    'Link kopiert, aber ohne Datei und ohne Text, der für einen Link zu lang ist.',
  'link.notCopied':
    'Der Browser hat das Kopieren nicht erlaubt. Derselbe Link steht in der Adresszeile.',
  'link.omitting':
    'Dieser Text ist für einen Link zu lang. In einem Link und nach dem Neuladen fehlt er deshalb.',
  'link.omitted':
    'Diesem Link fehlt eine Datei oder ein Text, der zu lang war. Bitte erneut öffnen oder einfügen.',
  'link.newer': 'Dieser Link stammt aus einem neueren Kleenoscope und wurde nicht geöffnet.',
  'link.damaged': 'Dieser Link ist beschädigt, vielleicht abgeschnitten, und wurde nicht geöffnet.',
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
  'export.csv': 'Tabelle (CSV)',
  'export.markdown': 'Tabelle (Markdown)',
  'export.latex': 'Tabelle (LaTeX)',
  'export.scanner': 'Scanner in C',

  // The pattern
  'pattern.name': 'Regulärer Ausdruck',
  'pattern.syntax': 'Syntax',
  'pattern.auto': 'Auto: {syntax}',
  'pattern.readAs': 'Lesart „{syntax}“:',
  'doubt.slashes':
    'Die Schrägstriche und Schalter um den Ausdruck zählen als Zeichen. Als Begrenzer bitte weglassen.',
  'doubt.posixClass':
    'JavaScript kennt keine Klassen wie [:name:] und liest sie als einzelne Buchstaben.',
  'doubt.impliedSigma':
    'Σ enthält nur die Zeichen aus dem Ausdruck. Weitere lassen sich rechts eintragen.',
  'pattern.insertEpsilon': 'ε einfügen, das leere Wort',
  'pattern.insertEmpty': '∅ einfügen, die leere Sprache',
  'syntax.name.auto': 'Auto',
  'syntaxMenu.auto': 'Auto: je nach Ausdruck',
  'syntax.name.textbook': 'Lehrbuch',
  'syntaxMenu.textbook': 'Lehrbuch: (a|b)*abb',
  'syntax.name.algebraic': 'algebraisch',
  'syntaxMenu.algebraic': 'Algebraisch: (a+b)*abb',
  'syntax.name.ere': 'ERE',
  'syntaxMenu.ere': 'ERE: wie in grep -E',
  'syntax.name.bre': 'BRE',
  'syntaxMenu.bre': 'BRE: wie in grep und sed',
  'syntax.name.js': 'JavaScript',
  'syntaxMenu.js': 'JavaScript: wie in RegExp',
  'offer.plusAsUnion': '+ als Vereinigung lesen ({syntax})',
  'offer.plusAsRepeat': '+ als „mindestens einmal“ lesen ({syntax})',
  'offer.ignoredSpace': 'Leerzeichen als Zeichen lesen ({syntax})',
  'offer.escapedOperator': '\\( \\{ \\| als Operatoren lesen ({syntax})',
  'offer.bareOperator': '( | + ? als Operatoren lesen ({syntax})',
  'offer.anchor': 'Als Anker lesen ({syntax})',
  'offer.escape': '\\ als Escape-Zeichen lesen ({syntax})',
  'offer.lazy': '? als „so selten wie möglich“ lesen ({syntax})',
  'offer.jsGroup': '(? als Gruppe lesen ({syntax})',
  'offer.posixClass': '[:…:] als Klasse lesen ({syntax})',
  'offer.textbookSign': 'ε, ∅ und ∪ wie im Lehrbuch lesen ({syntax})',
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
  'stage.dfaWithTrap': 'DEA, um einen Fehlerzustand ergänzt',
  'stage.guarded': 'Automat mit Bedingungen: Eine gepunktete Kante liest nichts',
  'stage.skeleton': 'Skelettautomat',
  'stage.fullDfa': 'Voller DEA',
  'stage.scanner': 'Minimalautomat aller Regeln',
  'stage.generalized': 'Automat mit Ausdrücken an den Kanten',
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
  'method.pairs': 'Paare markieren',
  'method.hopcroft': 'Hopcroft',
  'method.naive': 'Naiv',
  'method.failure': 'Skelettautomat',
  'method.dfa': 'Voller DEA',
  'method.race': 'Wettlauf',
  'limit.pausedStates': 'Der DEA hat mehr als {max} Zustände; das ist die Grenze beim Tippen.',
  'limit.pausedMemory': 'Der DEA braucht mehr als {max} MB; das ist die Grenze beim Tippen.',
  'limit.earlier': 'Zu sehen ist die letzte Stufe, die sich bauen ließ.',
  'limit.goOn': 'Weiterbauen',
  'limit.working': 'Wird gebaut …',

  // Diagrams, tables and the player
  'diagram.source': 'Von:',
  'diagram.target': 'Nach:',
  'diagram.zoomIn': 'Vergrößern',
  'diagram.zoomOut': 'Verkleinern',
  'diagram.fit': 'Einpassen',
  'diagram.hideSource': 'Ausblenden',
  'diagram.showSource': 'Ausgangspunkt zeigen',
  'diagram.neighbourhood': '{count} von {total} gezeigt; bei gestrichelten geht es weiter',
  'diagram.showAll': 'Alle zeigen',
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
  'table.moreColumns': 'und {count} weitere',
  'table.prefix': 'Präfix',
  'table.goto': 'Goto',
  'table.failure': 'Fehlerkante',
  'table.output': 'Ausgabe',
  'table.keywords': 'Suchwörter',
  'table.equalSoFar': 'Bisher gleich',
  'table.comparisons': 'Vergleiche',
  'table.passed': 'Zeichen geschafft',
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
  'fragment.symbols': 'Für {part} liest eine Kante von {start} nach {end} das Zeichen.',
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
  'subsets.move': 'Von {state} führt {symbol} nach {moved}.',
  'subsets.newClosure': 'Die ε-Hülle davon ist neu: Sie heißt {to}.',
  'subsets.newSet': 'Diese Menge ist neu: Sie heißt {to}.',
  'subsets.knownClosure': 'Die ε-Hülle davon ist schon bekannt: Es ist {to}.',
  'subsets.knownSet': 'Diese Menge ist schon bekannt: Es ist {to}.',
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
    'Es kommt keine neue Menge hinzu: Der DEA ist fertig und hat {count} {count|Zustand|Zustände}. Endzustand ist jede Menge, die einen Endzustand enthält.',
  'subsets.forcedNote':
    'Ausgangspunkt ist hier der NEA, in dem die Bedingungen des Ausdrucks aufgelöst sind.',

  // Minimizing
  'title.pairs': 'Minimierung durch Markieren von Paaren',
  'title.hopcroft': 'Minimierung nach Hopcroft',
  'minimal.unreachable':
    'Kein Wort führt vom Start nach {states}. {count|Dieser Zustand wird|Diese Zustände werden} zuerst entfernt.',
  'minimal.allReachable':
    'Zuerst würden unerreichbare Zustände entfernt; hier ist aber jeder Zustand vom Start aus erreichbar.',
  'minimal.addTrap':
    'Zum Vergleichen braucht jeder Zustand alle Übergänge. Die fehlenden führen deshalb vorerst in einen Fehlerzustand {trap}.',
  'minimal.merge':
    'Kein Wort unterscheidet {members}. Sie werden deshalb zu dem einen Zustand {state}.',
  'minimal.keep':
    '{members} unterscheidet sich von jedem anderen Zustand und bleibt als {state} erhalten.',
  'minimal.dropDead':
    'Von {states} aus wird kein Wort akzeptiert. {count|Dieser Zustand entfällt|Diese Zustände entfallen}, samt den Kanten dorthin.',
  'minimal.done':
    'Der Minimalautomat hat {count} {count|Zustand|Zustände}, der DEA hatte {before}. Für je zwei seiner Zustände gibt es ein Wort, das nur von einem aus akzeptiert wird.',
  'minimal.already':
    'Der DEA war mit {count} {count|Zustand|Zuständen} schon minimal: Es gab nichts zu verschmelzen.',
  'minimal.tooManyPairs':
    'Bei mehr als {max} Zuständen ist die Paartabelle nicht mehr lesbar; deshalb ist dies Hopcrofts Verfahren.',
  'pairs.note':
    'In jeder Zelle steht der kürzeste Zeuge: ein Wort, das nur von einem der beiden Zustände aus akzeptiert wird.',
  'pairs.first':
    'Runde 0: Die Endzustände sind {accepting}, die übrigen {rejecting}. Jedes Paar aus beiden Gruppen wird markiert; sein Zeuge ist ε.',
  'pairs.alike':
    'Runde 0: Entweder sind alle Zustände Endzustände oder keiner. ε unterscheidet also kein Paar.',
  'pairs.mark':
    'Runde {round}: {symbol} führt {pair} in das markierte Paar {via} über. Also wird auch {pair} markiert, mit dem Zeugen {witness}.',
  'pairs.stable':
    'In Runde {round} kommt keine Markierung hinzu, danach also auch nicht mehr. {count|Das unmarkierte Paar ist|Die unmarkierten Paare sind} äquivalent (≡).',
  'pairs.allMarked':
    'Für Runde {round} ist kein Paar mehr übrig. Keine zwei Zustände sind äquivalent.',
  'hopcroft.first':
    'Endzustände unterscheiden sich von den übrigen. Die ersten Blöcke sind also {larger} und {smaller}; als Splitter genügt der kleinere.',
  'hopcroft.oneBlock':
    'Entweder sind alle Zustände Endzustände oder keiner. Sie bilden einen Block, den nichts teilen kann.',
  'hopcroft.split':
    '{symbol} führt von {inside} in den Splitter {splitter}, von {outside} aber nicht. Ihr Block zerfällt; {smaller} ist nicht größer als der Rest und wird als Splitter vorgemerkt.',
  'hopcroft.wholeBlocks':
    '{symbol} führt von {inside} in den Splitter {splitter}. Das zerschneidet keinen Block, also bleibt alles, wie es ist.',
  'hopcroft.noSources':
    'Keine Kante für {symbol} führt in den Splitter {splitter}, also zerfällt kein Block.',
  'hopcroft.waiting': 'vorgemerkt',
  'hopcroft.blocks': 'Bisher {count} {count|Block|Blöcke}.',
  'hopcroft.someBlocks': 'Bisher {count} Blöcke; die Tabelle zeigt die aus diesem Schritt.',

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
  'verdict.stuck': 'hängt bei Zeichen {position} ({symbol})',
  'verdict.foreign': '{symbol} ist nicht in Σ',
  'title.run': 'Lauf auf {word}',
  'run.end': 'Zurück zur Konstruktion',
  'run.begin': 'Der Lauf beginnt im Startzustand {states}.',
  'run.beginClosure':
    'Der Lauf beginnt in {states}: im Startzustand und allem, was er ohne Lesen erreicht.',
  'run.read': 'Von {from} führt {symbol} nach {to}.',
  'run.readClosure': 'Von {from} führt {symbol} nach {moved}; die ε-Hülle davon ist {to}.',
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
  'title.fullDfa': 'Fehlerkanten eingerechnet',
  'title.naive': 'Naive Suche',
  'title.race': 'Wettlauf',
  'title.replace': 'Ersetzen wie mit sed',
  'title.scanner': 'Längster Treffer',
  'title.given': 'Eigener Automat',
  'search.hint': 'Regulären Ausdruck für die Suche eingeben',
  'search.ignoreCase': 'Groß/klein ignorieren',
  'search.machine': 'Automat für die Suche',
  'machine.dfa': 'DEA, falls klein',
  'machine.nfa': 'ε-NEA',
  'search.text': 'Text',
  'search.textCaption':
    'Text: einfügen oder Datei hierher ziehen; ein Klick setzt die Suche dorthin',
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
    'Der Automat mit {count} {count|Zustand|Zuständen} nimmt in jeder Zeile den linkesten, längsten Treffer. Ein Zeichen aus mehreren Buchstaben wird buchstabenweise gelesen.',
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
  'import.class':
    'Beschriftungen wie „{example}“ wurden als Klassen gelesen: ein beliebiges ihrer Zeichen.',
  'import.brackets':
    'Beschriftungen wie „{example}“ sind keine einfachen Klassen; ihre Klammern wurden als gewöhnliche Zeichen gelesen.',
  'import.typedLambda': 'Ein getipptes „{example}“ wurde als leeres Wort ε gelesen.',
  'import.commas': 'Wie in JFLAP wurde „{example}“ als eine Zeichenkette samt Komma gelesen.',
  'import.renamed': 'Mehrere Zustände heißen „{example}“; die späteren haben eine Nummer bekommen.',
  'import.title': 'Die Zeile „{example}“ wurde als Überschrift verstanden.',
  'import.severalStarts':
    'Es gibt mehrere Startzustände; der neue Start „{example}“ führt mit ε zu jedem.',
  'import.unlabelled': 'Kanten ohne Beschriftung wie {example} wurden als ε gelesen.',
  'import.split': 'Kommas als Auswahl lesen',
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
  'editor.help':
    'Eine Tabelle tippen oder einfügen, oder einen Übergang je Zeile: p a q. Der Start trägt → oder ->, ein Endzustand *.',
  'form.table': 'Tabelle',
  'form.list': 'Liste',
  'send.name': 'Senden',
  'send.edit': 'Kopie bearbeiten',
  'send.search': 'Damit einen Text durchsuchen',
  'send.convert': 'Zum Umwandeln',
  'way.elimination': 'Zustandselimination',
  'way.kleene': 'Kleenes Verfahren',
  'way.simplify': 'Eingabe vereinfachen',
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
  'board.neverSimplified': 'Nie vereinfacht',
  'board.edges': 'Kanten',
  'board.result': 'Ergebnis',
  'board.law': 'Gesetz',
  'board.copy': 'Kopieren',
  'board.save': 'Speichern',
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
  'elimination.order': 'Reihenfolge',
  'elimination.orderHelp': 'Zustände in der gewünschten Reihenfolge anklicken.',
  'elimination.prepare':
    'Ein neuer Start {start} und ein neues Ende {end} werden mit ε angeschlossen. In den einen führt keine Kante, aus dem anderen keine; so lassen sich alle alten Zustände entfernen.',
  'elimination.choose':
    'Als Nächstes entfällt {state}. Kanten kommen von {entering} und gehen nach {leaving}; {count} {count|Weg hindurch muss|Wege hindurch müssen} also erhalten bleiben.',
  'elimination.useless':
    'Als Nächstes entfällt {state}. Kein Weg führt hindurch, es muss also nichts erhalten bleiben.',
  'elimination.throughNew':
    'Der Weg von {from} über {state} nach {to} ist die Kante hinein, dann die Kante hinaus. Er wird eine neue Kante.',
  'elimination.throughJoins':
    'Der Weg von {from} über {state} nach {to} ist die Kante hinein, dann die Kante hinaus. Er wird mit der vorhandenen Kante vereinigt.',
  'elimination.loopNew':
    'Der Weg von {from} über {state} nach {to} ist die Kante hinein, beliebig oft die Schleife, dann die Kante hinaus. Er wird eine neue Kante.',
  'elimination.loopJoins':
    'Der Weg von {from} über {state} nach {to} ist die Kante hinein, beliebig oft die Schleife, dann die Kante hinaus. Er wird mit der vorhandenen Kante vereinigt.',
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
  'law.unrolling': 'Einrollen eines Sterns',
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
  'keywords.rootLinksNote': 'Eine nicht gezeichnete Fehlerkante führt nach 0.',
  'keywords.rootEdgesNote':
    'Die Tabelle enthält jede Kante. Im Bild zeigt ein Zustand alle seine Kanten, wenn der Zeiger auf ihm steht.',
  'keywords.goto':
    'Zustand {from} hat eine Kante für {symbol}. Die Suche liest das Zeichen und geht nach {to}, zum Präfix {end}.',
  'keywords.failure':
    'Zustand {from} hat keine Kante für {symbol}. Seine Fehlerkante führt nach {to}: {end} ist das längste echte Suffix von {prefix}, mit dem ein Suchwort beginnt.',
  'keywords.failureToRoot':
    'Zustand {from} hat keine Kante für {symbol}. Seine Fehlerkante führt nach {to}: Mit keinem echten Suffix von {prefix} beginnt ein Suchwort.',
  'keywords.root':
    'Kein Suchwort beginnt mit {symbol}. Die Suche liest das Zeichen und bleibt in {to}.',
  'keywords.backToRoot':
    'Mit keinem Suffix von {prefix} samt {symbol} beginnt ein Suchwort. Die Kante von {from} führt deshalb direkt zurück nach {to}.',
  'keywords.folded':
    'Von {from} führt {symbol} direkt nach {to}, zum Präfix {end}. Diese eine Kante ersetzt die Fehlerkanten und das Goto danach.',
  'keywords.output': 'Dessen Ausgabe ist damit gefunden: {output}.',
  'keywords.soFar':
    'Bisher: {characters} Zeichen gelesen, {failures} {failures|Fehlerkante|Fehlerkanten} benutzt, {count} Treffer',
  'keywords.done':
    'Mit {characters} gelesenen Zeichen und {failures} {failures|Fehlerkante|Fehlerkanten} hat die Suche {count} Treffer gefunden, überlappende eingeschlossen.',
  'keywords.dfaDone':
    'Genau ein Schritt je Zeichen, {characters} insgesamt, hat {count} Treffer gefunden. Der Preis ist eine Tabelle mit allen Übergängen.',
  'phase.build': 'Aufbauen',
  'phase.run': 'Ausführen',
  'build.new':
    '{word} wird eingetragen: {from} hat noch keine Kante für {symbol}, also kommt eine zum neuen Zustand {to} hinzu.',
  'build.shared':
    '{word} wird eingetragen: {from} hat schon eine Kante für {symbol}, also nutzt dieses Wort den Zustand {to} mit.',
  'build.ends': 'Das Suchwort endet hier und ist deshalb die Ausgabe von {to}.',
  'build.shallow':
    '{state} steht für das eine Zeichen {prefix}. Sein einziges echtes Suffix ist ε, also führt seine Fehlerkante nach {to}.',
  'build.link':
    '{state} folgt mit {symbol} auf {parent}. Dessen Fehlerkante führt nach {via}, und von dort {symbol} nach {to}. Also führt die Fehlerkante von {state} nach {to}: {end} ist das längste echte Suffix von {prefix}, mit dem ein Suchwort beginnt.',
  'build.afterTries':
    '{state} folgt mit {symbol} auf {parent}. Entlang der Fehlerkanten ab {parent} gibt es in {tried} keine Kante für {symbol}, wohl aber in {via}. Die Fehlerkante von {state} führt also nach {to}, zum Präfix {end}.',
  'build.toRoot':
    '{state} folgt mit {symbol} auf {parent}. Die Fehlerkanten ab {parent} führen nach {tried}; dort gibt es keine Kante für {symbol}. Mit keinem echten Suffix von {prefix} beginnt ein Suchwort, also führt die Fehlerkante von {state} nach {to}.',
  'build.inherits': 'Dazu erbt der Zustand die Ausgabe {output}.',
  'build.done':
    'Der Automat ist fertig und hat {count} {count|Zustand|Zustände}: einen je Präfix eines Suchworts. Eine Fehlerkante führt zum längsten echten Suffix, das selbst ein Präfix ist.',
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
    'Jedes Verfahren hatte {comparisons} {comparisons|Vergleich|Vergleiche}. Geschaffte Zeichen, von {characters}: naive Suche {naive}, Skelettautomat {failure}, voller DEA {dfa}.',
  'race.done':
    'Für {characters} Zeichen brauchte die naive Suche {naive} Vergleiche, der Skelettautomat {failure} und der volle DEA {dfa}.',
  'race.note':
    'Jeder Blick auf ein Zeichen zählt als ein Vergleich. Bei n Zeichen und Suchwörtern der Gesamtlänge m braucht die naive Suche bis zu n·m, der Skelettautomat höchstens 2n, der DEA genau n.',
  'race.stopped':
    'Die naive Suche wurde nach {naive} Vergleichen und nur {place} der {characters} Zeichen angehalten. Für den ganzen Text brauchte der Skelettautomat {failure} Vergleiche und der volle DEA {dfa}.',
  'replace.hint': 's/Ausdruck/Ersatz/Schalter',
  'replace.before': 'Vorher',
  'replace.after': 'Nachher',
  'replace.download': 'Ergebnis speichern',
  'replace.count': '{count} {count|Ersetzung|Ersetzungen}',
  'replace.soFar': 'Ersetzung {number} von {count}',
  'replace.wholeMatch': 'der ganze Treffer',
  'replace.unused': 'nicht beteiligt',
  'replace.step':
    'In Zeile {line} ist {match} der längste Treffer, der hier beginnt. Er wird zu {result}.',
  'replace.insert': 'In Zeile {line} passt hier nur das leere Wort, also wird {result} eingefügt.',
  'replace.delete':
    'In Zeile {line} ist {match} der längste Treffer, der hier beginnt. Sein Ersatz ist leer, also wird er gelöscht.',
  'replace.copies': 'Der Text für {groups} stammt aus dem Treffer.',
  'replace.none': 'Der Ausdruck passt nirgends, der Text bleibt also unverändert.',
  'replace.all': 'Der Ausdruck passt {count}-mal, und jeder Treffer wird ersetzt.',
  'replace.some':
    'Von {matches} {matches|Treffer|Treffern} {count|wird|werden} {count} ersetzt. In jeder Zeile nimmt sed nur den ersten Treffer oder den, den die Zahl nennt; mit g auch alle danach.',
  'scanner.rules': 'Regeln, der Reihe nach',
  'scanner.help':
    'Eine Regel je Zeile: NAME = Ausdruck, in JavaScript-Syntax. Mit skip davor entfallen ihre Tokens.',
  'scanner.count': '{count} {count|Token|Tokens}',
  'scanner.untakenCount': '{count} Fehler',
  'scanner.noToken': 'keine Regel',
  'scanner.done':
    'Aus {rules} {rules|Regel|Regeln} wird ein DEA mit {states} {states|Zustand|Zuständen}, der den Text in {count} {count|Token|Tokens} zerlegt. Es gewinnt der längste Treffer, dann die frühere Regel.',
  'scanner.untaken': 'Keine Regel passt auf {symbol} in Zeile {line}, Spalte {column}.',
  'scanner.untakenMany':
    'An {count} Stellen passt keine Regel. Die erste ist {symbol} in Zeile {line}, Spalte {column}.',
  'scanner.reads': '{symbol} führt von {from} nach {to}.',
  'scanner.accepts':
    'Dort wird {text} als {token} akzeptiert. Der Scanner merkt sich die Stelle und liest weiter, falls es länger geht.',
  'scanner.remembers':
    'Das ist kein Endzustand. Die Rückfallstelle bleibt also {text} als {token}.',
  'scanner.notYet': 'Das ist kein Endzustand, es gibt also noch kein Token.',
  'scanner.textEnds': 'Der Text endet im Zustand {from}.',
  'scanner.hopeless':
    'Von {from} führt {symbol} dorthin, wo schon ein früherer Versuch nichts mehr fand.',
  'scanner.fallsBack':
    'Der Scanner fällt auf die letzte akzeptierende Stelle zurück und liest {rest} später erneut.',
  'scanner.emits': '{text} ist also das Token {token}.',
  'scanner.skips': '{text} ist also {token} und wird übersprungen.',
  'scanner.noRule':
    'Nichts wurde akzeptiert: Keine Regel passt auf {text} in Zeile {line}, Spalte {column}. Der Scanner macht dahinter weiter.',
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
  'example.sessel': 'Aufbau einer Fehlerfunktion',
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
};

/**
 * The engine's errors. Their English is in `crate/src/error.rs`.
 * @type {Record<Problem, string>}
 */
export const refusals = {
  unclosedGroup:
    '„{excerpt}“ öffnet eine Gruppe, die nie geschlossen wird. Bitte die schließende Klammer ergänzen.',
  unopenedBracket:
    '„{excerpt}“ schließt nichts. Bitte entfernen oder die öffnende Klammer ergänzen.',
  unclosedClass:
    'Diese Klasse wird nie geschlossen. Bitte „]“ ergänzen oder „\\[“ für die Klammer selbst schreiben.',
  missingOperand:
    '„{excerpt}“ braucht auf beiden Seiten einen Ausdruck. Für das leere Wort steht ε.',
  nothingToRepeat:
    '„{excerpt}“ hat nichts zu wiederholen. Davor gehört ein Zeichen oder eine Gruppe, oder ein Backslash, wenn das Zeichen selbst gemeint ist.',
  repeatedRepeat:
    '„{excerpt}“ folgt auf eine andere Wiederholung, was JavaScript verbietet. Bitte die erste einklammern.',
  badRepeat:
    '„{excerpt}“ ist keine Anzahl wie {3}, {2,5} oder {2,}. Eine Auswahl schreibt man (a|b).',
  reversedRepeat: '„{excerpt}“ zählt rückwärts. Die kleinere Zahl gehört nach vorn.',
  reversedRange:
    'Der Bereich „{excerpt}“ läuft rückwärts. Bitte die Enden tauschen, oder „-“ ans Ende stellen, wenn der Bindestrich gemeint ist.',
  badRange:
    'Der Bereich „{excerpt}“ braucht an jedem Ende genau ein Zeichen. Als Bindestrich gehört „-“ ans Ende.',
  trailingBackslash:
    'Auf den Backslash am Ende folgt nichts. Den Backslash selbst schreibt man „\\\\“.',
  unknownEscape:
    '„{excerpt}“ hat in dieser Syntax keine Bedeutung. Bitte den Backslash entfernen oder eine andere Syntax wählen.',
  unknownClass:
    '„{excerpt}“ ist keine POSIX-Klasse. Es gibt alpha, digit, alnum, upper, lower, space, blank, punct, print, graph, cntrl und xdigit.',
  bareClass: 'Eine POSIX-Klasse steht innerhalb einer Klasse. Richtig ist „[{excerpt}]“.',
  unknownProperty:
    '„{excerpt}“ ist keine Unicode-Eigenschaft. Möglich sind etwa \\p{L}, \\p{Lu} oder \\p{Script=Greek}.',
  badGroup: '„{excerpt}“ beginnt keine bekannte Gruppe. Möglich sind (…), (?:…) und (?<name>…).',
  foreignSyntax:
    '„{excerpt}“ gehört zu einer anderen Syntax. Bitte diese wählen oder die Stelle entfernen.',
  strayCaret:
    '„^“ ist hier kein Operator. Eine Potenz schreibt man a{3}, das Zeichen selbst „\\^“.',
  outsideAlphabet: '„{excerpt}“ gehört nicht zum Alphabet Σ. Bitte dort ergänzen oder Σ leeren.',
  backReference:
    '„{excerpt}“ ist ein Rückverweis. Er muss sich ein beliebig langes Wort merken, was kein endlicher Automat kann, und wird deshalb nicht gezeichnet. Stattdessen lässt sich der Ausdruck der Gruppe wiederholen.',
  lookAround:
    '„{excerpt}“ beginnt einen Look-around. Er prüft Text, ohne ihn zu lesen; diese Automaten lesen aber jedes Zeichen genau einmal, deshalb wird er nicht gezeichnet. Bitte diesen Text mitlesen oder ^, $ oder \\b verwenden.',
  inlineFlags:
    'Schalter im Ausdruck wie „{excerpt}“ werden nicht unterstützt. Bitte entfernen; die Suche hat einen Schalter für Groß- und Kleinschreibung.',
  collatingElement:
    'Das Kollationselement „{excerpt}“ hängt von der Locale ab und wird nicht unterstützt. Bitte die Zeichen einzeln aufzählen.',
  setOperator:
    '„{excerpt}“ ist kein Operator regulärer Ausdrücke. Ist das Zeichen selbst gemeint, gehört ein Backslash davor.',
  patternTooLong: 'Der Ausdruck überschreitet die Grenze von {max} Zeichen. Bitte kürzen.',
  nestedTooDeeply:
    'Klammern und Wiederholungen sind tiefer geschachtelt als die Grenze von {max}. Bitte einige entfernen.',
  repeatTooLarge:
    '„{excerpt}“ überschreitet die Grenze von {max} Wiederholungen. Bitte eine kleinere Anzahl wählen.',
  tooManyStates:
    'Der Automat überschreitet die Grenze von {max} Zuständen für diese Konstruktion. Bitte einen kleineren versuchen.',
  tooMuchMemory:
    'Die Konstruktion würde die Speichergrenze von {max} MB überschreiten. Bitte einen kleineren Ausdruck versuchen.',
  textTooLong:
    'Der Text überschreitet die Grenze von {max} MB. Bitte einen Teil davon durchsuchen.',
  unfinishedCommand:
    'Dieser Befehl ist unvollständig. Richtig ist s/Ausdruck/Ersatz/, mit allen drei Trennzeichen.',
  emptyRegex:
    'Der Ausdruck ist leer. In sed steht das für den zuletzt benutzten, den es hier nicht gibt. Für den Zeilenanfang steht ^.',
  noSuchGroup:
    '„{excerpt}“ nennt eine Gruppe, die der Ausdruck nicht hat. Eine Gruppe schreibt man in BRE \\(…\\) und in ERE (…).',
  badRule: '„{excerpt}“ ist keine Regel. Richtig ist NAME = Ausdruck oder skip NAME = Ausdruck.',
  otherCommand:
    'Möglich ist nur ein einzelner s-Befehl ohne Adresse; „{excerpt}“ lässt sich daher nicht ausführen. Richtig ist s/Ausdruck/Ersatz/Schalter.',
  badFlag:
    '„{excerpt}“ ist hier kein möglicher Schalter. Es gibt g, i und eine Zahl ab 1, je einmal; ein Trennzeichen im Befehl braucht einen Backslash.',
  replacementEscape:
    '„{excerpt}“ wird im Ersatz nicht unterstützt. Möglich sind &, \\1 bis \\9, \\n und \\t; sonst bitte den Backslash entfernen.',
  sedSyntax: 'sed liest nur BRE und ERE. Bitte eine der beiden wählen.',
  assertionInRule:
    'Eine Scanner-Regel kann ihre Umgebung nicht prüfen, wie „{excerpt}“ es tut. Bitte entfernen: Wo ein Token endet, entscheidet schon der längste Treffer.',
  tooManyKeywords:
    'Es sind mehr Suchwörter als die Grenze von {max}. Bitte eine kürzere Liste verwenden.',
  tooManyMatches:
    'Es gibt mehr Treffer als die Grenze von {max}. Bitte nach etwas Seltenerem oder in einem Teil des Texts suchen.',
  binaryFile:
    'Diese Datei enthält Binärdaten, keinen Text. Bitte zuerst als reinen Text speichern oder, falls es Text ist, die Kodierung angeben.',
  unclosedSymbol: '„{excerpt}“ ist kein Zeichen. Sein Name gehört zwischen ⟨ und ⟩.',
  badLine:
    '„{excerpt}“ ist kein Übergang. Erwartet werden Zustand, Zeichen und Folgezustand, etwa „p a q“.',
  badLabel:
    '„{excerpt}“ hat keine gültige Beschriftung. Möglich sind ein Zeichen, ε, eine Klasse wie [0-9] oder mehrere mit Kommas; Sonderzeichen gehören in Anführungszeichen.',
  badRow:
    'Die Zeile „{excerpt}“ braucht einen Zustand und dann je eine Zelle für die {max} Spalten. Ohne Übergang steht dort ein -.',
  repeatedRow:
    'Der Zustand in der Zeile „{excerpt}“ hat schon eine Zeile. Bitte beide zusammenfassen; mehrere Ziele schreibt man als Menge.',
  repeatedId:
    'Zwei Zustände haben die ID „{excerpt}“; es ist daher unklar, wohin ihre Kanten gehören.',
  missingState:
    'Eine Kante nennt den Zustand „{excerpt}“, der fehlt. Bitte den Zustand ergänzen oder die Kante berichtigen.',
  noStates: 'Es gibt noch keinen Zustand.',
  noStart: 'Es gibt keinen Startzustand. Bitte einen als Start markieren, im Text mit →.',
  newerFile:
    '„{excerpt}“ ist eine Dateiversion, die dieses Kleenoscope nicht kennt. Bitte mit einem neueren öffnen.',
  badXml: 'Diese Datei ist beschädigtes XML: {excerpt}.',
  otherXml: 'Dies ist XML, aber weder ein Automat noch ein Ausdruck aus JFLAP.',
  badDot: 'Bei „{excerpt}“ ist dies kein gültiges DOT.',
  specialEdge:
    'Die Kante von „{excerpt}“ ist eine Bedingung oder Fehlerkante und lässt sich nicht wieder einlesen. Bitte stattdessen den NEA oder DEA exportieren.',
  pushdownFile:
    'Dies ist eine JFLAP-Datei für einen Kellerautomaten. Hier lassen sich nur endliche Automaten und reguläre Ausdrücke öffnen.',
  turingFile:
    'Dies ist eine JFLAP-Datei für eine Turingmaschine. Hier lassen sich nur endliche Automaten und reguläre Ausdrücke öffnen.',
  mealyFile:
    'Dies ist eine JFLAP-Datei für einen Mealy-Automaten. Hier lassen sich nur endliche Automaten und reguläre Ausdrücke öffnen.',
  mooreFile:
    'Dies ist eine JFLAP-Datei für einen Moore-Automaten. Hier lassen sich nur endliche Automaten und reguläre Ausdrücke öffnen.',
  grammarFile:
    'Dies ist eine JFLAP-Datei für eine Grammatik. Hier lassen sich nur endliche Automaten und reguläre Ausdrücke öffnen.',
  notForJflap:
    'JFLAP kann „{excerpt}“ nicht darstellen: Es braucht genau einen Start und einzelne, sichtbare Zeichen in kleinen Mengen. Ein gesetztes Σ macht Mengen klein.',
  wordSymbolsInSyntax:
    'Nur die Lehrbuch-Syntax und die algebraische kennen Zeichen aus mehreren Buchstaben. Bitte eine der beiden wählen.',
  regexTooLong:
    'Der Ausdruck würde die Grenze von {max} Zeichen überschreiten. Bitte erst minimieren oder das andere Verfahren versuchen.',
  tooManyCells:
    'Die Tabelle würde die Grenze von {max} Zellen überschreiten. Bitte einen kleineren Automaten versuchen.',
  tooManyWordSymbols: 'Es gibt mehr Zeichen aus mehreren Buchstaben als die Grenze von {max}.',
  badArgument: 'Ungültiges Argument: {excerpt}',
};
