// Inputs and results that are too large, and arguments of the wrong form.
// The English of refusals is in `crate/src/error/limits.rs`.

/** @type {Record<import('../../pkg/kleenoscope.js').LimitProblem, string>} */
export const refusals = {
  patternTooLong: 'Der Ausdruck überschreitet die Grenze von {max} Zeichen. Bitte kürzen.',
  nestedTooDeeply:
    'Klammern und Wiederholungen sind tiefer geschachtelt als die Grenze von {max}. Bitte einige entfernen.',
  repeatTooLarge:
    '„{excerpt}“ überschreitet die Grenze von {max} Wiederholungen. Bitte eine kleinere Anzahl wählen.',
  tooManyStates:
    'Der Automat überschreitet die Grenze von {max} Zuständen für diese Konstruktion. Bitte einen kleineren versuchen.',
  tooManyRounds:
    'Die Runden von Moores Verfahren würden die Grenze von {max} Zellen überschreiten. Bitte Hopcrofts Verfahren wählen.',
  tooMuchMemory:
    'Die Konstruktion würde die Speichergrenze von {max} MB überschreiten. Bitte einen kleineren Ausdruck versuchen.',
  textTooLong:
    'Der Text überschreitet die Grenze von {max} MB. Bitte einen Teil davon durchsuchen.',
  tooManyMatches:
    'Es gibt mehr Treffer als die Grenze von {max}. Bitte nach etwas Seltenerem oder in einem Teil des Texts suchen.',
  regexTooLong:
    'Der Ausdruck würde die Grenze von {max} Zeichen überschreiten. Bitte erst minimieren oder das andere Verfahren versuchen.',
  tooManyCells:
    'Die Tabelle würde die Grenze von {max} Zellen überschreiten. Bitte einen kleineren Automaten versuchen.',
  tooManyWordSymbols: 'Es gibt mehr Zeichen aus mehreren Buchstaben als die Grenze von {max}.',
  wordTooLong: 'Das Wort ist länger als die Grenze von {max} Zeichen. Bitte ein kürzeres wählen.',
  tooLargeToPractise:
    'Das ist zu viel für die Handarbeit: Die Grenze liegt hier bei {max} Zuständen. Bitte eine kleinere Eingabe oder eine neue Aufgabe wählen.',
  tooLongToPractise:
    'Das ist zu viel für die Handarbeit: Die Grenze liegt hier bei {max} Zeichen. Bitte eine kürzere Eingabe oder eine neue Aufgabe wählen.',
  tooWideToPractise:
    'Die Tabelle hätte mehr Spalten als die Grenze von {max} für die Handarbeit. Bitte ein kleineres Alphabet oder eine neue Aufgabe wählen.',
  noEpsilonEdge:
    'Dieser Automat hat keine ε-Kante. Bitte einen anderen oder eine neue Aufgabe wählen.',
  noKeywordToPractise:
    'Es gibt noch kein Suchwort. Bitte eines eingeben oder eine neue Aufgabe wählen.',
  notContextFreeToPractise:
    'Zum Ableiten von Hand muss die Grammatik kontextfrei sein. Bitte eine andere oder eine neue Aufgabe wählen.',
  wordNotDerivable:
    'Diese Grammatik kann das Wort nicht ableiten. Bitte ein anderes Wort eingeben oder eine neue Aufgabe wählen.',
  fileChanged:
    'Die Datei lässt sich nicht mehr lesen. Vielleicht wurde sie geändert, verschoben oder gelöscht. Bitte erneut öffnen.',
  binaryFile:
    'Diese Datei enthält Binärdaten, keinen Text. Bitte zuerst als reinen Text speichern oder, falls es Text ist, die Kodierung angeben.',
  badArgument: 'Ungültiges Argument: {excerpt}',
};
