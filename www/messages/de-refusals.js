// The engine's errors in German. Their English is in `crate/src/error/english.rs`.

/** @type {Record<import('../pkg/kleenoscope.js').Problem, string>} */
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
  grammarFile: 'Das ist eine JFLAP-Datei für eine Grammatik. Bitte unter Grammatik öffnen.',
  notForJflap:
    'JFLAP kann „{excerpt}“ nicht darstellen: Es braucht genau einen Start und einzelne, sichtbare Zeichen in kleinen Mengen. Ein gesetztes Σ macht Mengen klein.',
  wordSymbolsInSyntax:
    'Nur die Lehrbuch-Syntax und die algebraische kennen Zeichen aus mehreren Buchstaben. Bitte eine der beiden wählen.',
  regexTooLong:
    'Der Ausdruck würde die Grenze von {max} Zeichen überschreiten. Bitte erst minimieren oder das andere Verfahren versuchen.',
  tooManyCells:
    'Die Tabelle würde die Grenze von {max} Zellen überschreiten. Bitte einen kleineren Automaten versuchen.',
  tooManyWordSymbols: 'Es gibt mehr Zeichen aus mehreren Buchstaben als die Grenze von {max}.',
  foreignSymbol: '„{excerpt}“ liegt nicht im Alphabet Σ.',
  badPower:
    '„{excerpt}“ ist keine Potenz. Bitte ein Zeichen mit seinem Exponenten schreiben, wie a^3 oder a^n, und vor einer folgenden Ziffer ein Leerzeichen.',
  wordTooLong: 'Das Wort ist länger als die Grenze von {max} Zeichen. Bitte ein kürzeres wählen.',
  noRules: 'Es gibt noch keine Regel. Eine Regel sieht so aus: S → aSb | ε.',
  noArrow:
    '„{excerpt}“ ist keine Regel. Bitte eine linke Seite, einen Pfeil wie -> oder ::= und eine rechte Seite schreiben.',
  noLeftSide: '„{excerpt}“ hat keine linke Seite. Bitte eine Variable davorsetzen.',
  badLeftSide:
    'Die linke Seite „{excerpt}“ braucht eine Variable und darf keine Auswahl sein. Variablen sind Großbuchstaben oder <Namen>.',
  secondArrow:
    '„{excerpt}“ ist ein zweiter Pfeil in einer Regel. Bitte eine neue Zeile beginnen oder ihn als Terminal in Anführungszeichen setzen.',
  badEllipsis:
    '„{excerpt}“ braucht auf jeder Seite ein Zeichen, das kleinere zuerst, wie in 0 | … | 9.',
  grammarTooLong: 'Die Grammatik ist länger als die Grenze von {max} Zeichen.',
  tooManyAlternatives:
    'Die Grammatik überschritte die Grenze von {max} Alternativen für einzelne Zeichen. Bitte weniger Zeichen verwenden; bei einem Ausdruck Σ festlegen.',
  treeTooLarge:
    'Das Wort liegt in der Sprache, aber sein Baum überschreitet die Grenze von {max} Knoten.',
  diagramTooLarge: 'Das Syntaxdiagramm überschritte die Grenze von {max} Teilen.',
  notRegular:
    'Nur eine rechts- oder linkslineare Grammatik lässt sich Regel für Regel in einen Automaten umwandeln, und diese ist keines von beiden. Nur falls sie keine Rekursion hat, lässt sie sich als Ausdruck senden.',
  notContextFree:
    'Eine Grammatik mit mehreren Zeichen auf einer linken Seite lässt sich nicht als Ausdruck schreiben.',
  recursive:
    '„{excerpt}“ ist durch sich selbst definiert; seine Regel lässt sich deshalb nicht als Ausdruck ausschreiben. Eine Grammatik vom Typ 3 lässt sich als Automat senden.',
  notForGrammar: 'Das Zeichen „{excerpt}“ lässt sich in einer Grammatik nicht schreiben.',
  noGrammarFile:
    'Das ist keine JFLAP-Grammatik. Automaten und Ausdrücke lassen sich unter Umwandeln öffnen.',
  badArgument: 'Ungültiges Argument: {excerpt}',
};
