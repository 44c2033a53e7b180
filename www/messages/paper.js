// Exports and model solutions.

export const en = {
  'export.onScreen': 'What is on screen',
  'export.solution': 'Model solution',
  'export.finished': 'The result as a file',
  'export.tableCsv': 'Table (CSV)',
  'export.tableMarkdown': 'Table (Markdown)',
  'export.csv': 'Transitions as CSV',
  'export.markdown': 'Transitions as Markdown',
  'export.article': 'Article (LaTeX)',
  'export.slides': 'Slides (Beamer)',
  'export.print': 'Print…',
  'export.solutionFile': 'solution',
  'export.slidesFile': 'slides',
  'export.noTable': 'This step has no table.',
  'export.noDiagram': 'There is no graph here to write as DOT.',
  'paper.isWhole': 'LaTeX as a whole document',
  'paper.byRows': 'One step for each row or round',
  'paper.needs': 'In the preamble:',
  'paper.preview': 'Print preview',
  'paper.printNow': 'Print or save as PDF',
  'paper.given': 'Given',
  'paper.steps': 'Steps',
  'paper.result': 'Result',
  'paper.solution': 'Solution',
  'paper.regex': 'Regular expression',
  'paper.alphabet': 'Alphabet',
  'paper.text': 'Text',
  'paper.name': '{name}',
  'paper.input.regex': 'Pattern',
  'paper.input.keywords': 'Keywords',
  'paper.input.replace': 'Command',
  'paper.input.scanner': 'Rules',
  'paper.onlyIn': 'Shortest word only in {side}',
  'paper.cutTable': 'The table shows {count} of its {total} rows.',
  'paper.tooManySteps':
    'This takes {count} steps, and a solution holds at most {most}. Choose “One step for each row or round”, or a smaller input.',
  'paper.tooManyRows':
    'This takes {count} steps, and a solution by rows or rounds holds at most {most}. Choose a smaller input.',
  'kleene.firstTable':
    'The table for k = {k} holds the direct edges, and ε from each state to itself.',
  'kleene.table':
    'The table for k = {k} also allows paths through state number {k}. Each cell is the one before, or else: to that state, round it any number of times, and on.',
  'kleene.meaning':
    'rᵏᵢⱼ stands for the paths from state i to state j that pass only the first k states.',
};

/** @type {Record<keyof typeof en, string>} */
export const de = {
  'export.onScreen': 'Was gerade zu sehen ist',
  'export.solution': 'Musterlösung',
  'export.finished': 'Das Ergebnis als Datei',
  'export.tableCsv': 'Tabelle (CSV)',
  'export.tableMarkdown': 'Tabelle (Markdown)',
  'export.csv': 'Übergänge als CSV',
  'export.markdown': 'Übergänge als Markdown',
  'export.article': 'Artikel (LaTeX)',
  'export.slides': 'Folien (Beamer)',
  'export.print': 'Drucken …',
  'export.solutionFile': 'loesung',
  'export.slidesFile': 'folien',
  'export.noTable': 'Dieser Schritt hat keine Tabelle.',
  'export.noDiagram': 'Hier gibt es keinen Graphen, der sich als DOT schreiben ließe.',
  'paper.isWhole': 'LaTeX als ganzes Dokument',
  'paper.byRows': 'Ein Schritt je Zeile oder Runde',
  'paper.needs': 'In die Präambel:',
  'paper.preview': 'Druckvorschau',
  'paper.printNow': 'Drucken oder als PDF speichern',
  'paper.given': 'Gegeben',
  'paper.steps': 'Schritte',
  'paper.result': 'Ergebnis',
  'paper.solution': 'Lösung',
  'paper.regex': 'Regulärer Ausdruck',
  'paper.alphabet': 'Alphabet',
  'paper.text': 'Text',
  'paper.name': '{name}',
  'paper.input.regex': 'Muster',
  'paper.input.keywords': 'Schlüsselwörter',
  'paper.input.replace': 'Befehl',
  'paper.input.scanner': 'Regeln',
  'paper.onlyIn': 'Kürzestes Wort nur in {side}',
  'paper.cutTable': 'Die Tabelle zeigt {count} ihrer {total} Zeilen.',
  'paper.tooManySteps':
    'Das sind {count} Schritte, und eine Lösung fasst höchstens {most}. Es hilft „Ein Schritt je Zeile oder Runde“ oder eine kleinere Eingabe.',
  'paper.tooManyRows':
    'Das sind {count} Schritte, und eine Lösung nach Zeilen oder Runden fasst höchstens {most}. Bitte eine kleinere Eingabe wählen.',
  'kleene.firstTable':
    'Die Tabelle für k = {k} enthält die direkten Kanten, dazu ε von jedem Zustand zu sich selbst.',
  'kleene.table':
    'Die Tabelle für k = {k} erlaubt auch Wege über den Zustand Nummer {k}. Jede Zelle ist die bisherige, oder aber: hin zu diesem Zustand, beliebig oft zu ihm zurück und dann weiter.',
  'kleene.meaning':
    'rᵏᵢⱼ steht für die Wege von Zustand i nach Zustand j, die nur über die ersten k Zustände führen.',
};
