// LaTeX files: something to paste, an article, and slides. They need pdflatex and common packages alone.

import { t } from '../messages/index.js';
import { TABLE_PREAMBLE, toTabulars } from './tex-table.js';
import { texRuns, texText } from './tex-text.js';
import { PASTED, scaleIn, TIKZ_PREAMBLE, toTikz } from './tikz.js';

/** @import { Block, Picture, Solution, Step } from './document.js' */
/** @import { Grid } from './grid.js' */
/** @import { Run } from './text.js' */

/** In centimetres, and for tables in letters and lines. */
export const PAGE = { width: 15, height: 17, letters: 86, lines: 40 };
export const SLIDE = { width: 14.8, height: 5.5, words: 2, beside: 4.9, letters: 44, lines: 13 };
const PASTED_TABLE = { letters: 64, lines: 38 };

const PREAMBLE = [
  '\\usepackage{amsmath}',
  ...TABLE_PREAMBLE,
  ...TIKZ_PREAMBLE,
  '% \\fit{width}{height}{content} shrinks what would be too large.',
  '\\newsavebox{\\fitted}',
  '\\newcommand{\\fit}[3]{\\sbox{\\fitted}{#3}%',
  '  \\ifdim\\wd\\fitted>#1\\sbox{\\fitted}{\\resizebox{#1}{!}{\\usebox{\\fitted}}}\\fi',
  '  \\ifdim\\dimexpr\\ht\\fitted+\\dp\\fitted>#2\\sbox{\\fitted}{\\resizebox*{!}{#2}{\\usebox{\\fitted}}}\\fi',
  '  \\usebox{\\fitted}}',
];

/** @type {(preamble: string[], body: string[]) => string} */
const file = (preamble, body) =>
  `${preamble.join('\n')}\n\\begin{document}\n\n${body.join('\n\n')}\n\n\\end{document}\n`;

/** @type {(parts: string[], needs: string[], isWhole: boolean) => string} */
function pasted(parts, needs, isWhole) {
  if (isWhole)
    return file(
      [
        '\\documentclass{article}',
        ...needs,
        '\\pagestyle{empty}',
        '\\setlength{\\parindent}{0pt}',
        '\\setlength{\\parskip}{1em}',
      ],
      parts,
    );
  return `% ${t('paper.needs')}\n${needs.map((it) => `%   ${it}\n`).join('')}${parts.join('\n\n')}\n`;
}

/** @type {(pictures: Picture[], isWhole: boolean) => string} */
export const tikzFile = (pictures, isWhole) =>
  pasted(
    pictures.map(({ figure }) => toTikz(figure, scaleIn(figure, PASTED))),
    ['\\usepackage{amssymb}', ...TIKZ_PREAMBLE],
    isWhole,
  );

/** Around the engine's TikZ of a drawing. @type {(tikz: string, isWhole: boolean) => string} */
export const drawingFile = (tikz, isWhole) =>
  pasted([tikz.trim()], ['\\usepackage[T1]{fontenc}', ...TIKZ_PREAMBLE], isWhole);

/** @type {(grid: Grid, isWhole: boolean) => string} */
export function tableFile(grid, isWhole) {
  const parts = toTabulars(grid, PASTED_TABLE).map(({ tex, isWide }) =>
    isWide
      ? `\\noindent\\resizebox{\\ifdim\\width>\\linewidth\\linewidth\\else\\width\\fi}{!}{%\n${tex}}`
      : tex,
  );
  return pasted(parts, TABLE_PREAMBLE, isWhole);
}

/** @type {(tex: string, height?: number) => string} */
const centred = (tex, height = PAGE.height + 3) =>
  `{\\centering\\fit{\\linewidth}{${height}cm}{%\n${tex}}\\par}`;

/** A change of colour between paragraphs would let the page break there. @param {Run[]} caption */
const texCaption = (caption) =>
  `{\\footnotesize\\leavevmode\\textcolor{black!65}{${texRuns(caption)}}\\par}`;

/** @type {(block: Block) => string} */
function texBlock(block) {
  switch (block.kind) {
    case 'heading':
      return `\\${['section', 'subsection', 'subsubsection'][block.level - 1]}*{\\raggedright ${texRuns(block.runs)}}`;
    case 'text':
      return texRuns(block.runs);
    case 'listing':
      return `{\\small\\leftskip=1em\\parskip=0pt\n${block.text
        .split('\n')
        .map((it) => `\\mbox{}${texText(it, 'code')}\\par`)
        .join('\n')}}`;
    case 'picture':
      return `${texCaption(block.caption)}\\nopagebreak\n${centred(toTikz(block.figure, scaleIn(block.figure, PAGE)))}`;
    case 'table':
      return toTabulars(block.grid, PAGE)
        .map(({ tex }) => centred(`\\small${tex}`))
        .join('\n\n');
  }
}

/** @param {Block[]} blocks */
export const toArticle = (blocks) =>
  file(
    [
      '\\documentclass[a4paper]{article}',
      `\\usepackage[textwidth=${PAGE.width + 0.4}cm, vmargin=2.4cm]{geometry}`,
      ...PREAMBLE,
      '\\setlength{\\parskip}{0.6em}',
      '\\raggedright',
    ],
    blocks.map((block, index) => {
      const staysWithText =
        blocks[index - 1]?.kind === 'text' && block.kind !== 'text' && block.kind !== 'heading';
      return (staysWithText ? '\\nopagebreak\n' : '') + texBlock(block);
    }),
  );

/**
 * Side by side or one above the other, whichever leaves them larger.
 * @param {Picture[]} pictures
 * @param {{ width: number, height: number }} room
 */
function arranged(pictures, room) {
  const [widths, heights] = [
    pictures.map((it) => it.figure.width),
    pictures.map((it) => it.figure.height),
  ];
  const sum = (/** @type {number[]} */ sizes) => sizes.reduce((all, it) => all + it + 16, -16);
  const abreast = scaleIn({ width: sum(widths), height: Math.max(...heights) }, room);
  const stacked = scaleIn({ width: Math.max(...widths), height: sum(heights) }, room);
  const parts = pictures.map(({ figure }) => toTikz(figure, Math.max(abreast, stacked)));
  if (abreast >= stacked)
    return parts.map((it) => `\\raisebox{-0.5\\height}{${it}}`).join('\\quad\n');
  return `\\shortstack{${parts.join('\\\\[2mm]\n')}}`;
}

/** The rows around the step's own. @type {(grid: Grid) => string} */
function slideTable(grid) {
  const first = Math.max(
    0,
    Math.min((grid.focusRow ?? 0) - Math.floor(SLIDE.lines / 2), grid.rows.length - SLIDE.lines),
  );
  const rows = grid.rows.slice(first, first + SLIDE.lines);
  const more = grid.isRuled ? [] : [[{ runs: [{ text: '…' }] }]];
  const shown = [
    ...(first ? more : []),
    ...rows,
    ...(first + rows.length < grid.rows.length ? more : []),
  ];
  const parts = toTabulars({ ...grid, rows: shown }, { letters: SLIDE.letters, lines: Infinity });
  return `\\scriptsize\\setlength{\\tabcolsep}{4pt}\\shortstack[l]{${parts.map((it) => it.tex).join('\\\\\n')}}`;
}

/**
 * @param {Step} step
 * @param {boolean} hasTables whether any step has, since the pictures must keep their place
 */
function overlay({ pictures, grids: [grid], paragraphs }, hasTables) {
  const width = SLIDE.width - (hasTables ? SLIDE.beside + 0.3 : 0);
  /** @type {(width: number, tex: string) => string} */
  const pane = (width, tex) => `\\pane{${width.toFixed(1)}cm}{%\n${tex}}`;
  const [sentence, ...lines] = paragraphs.map(texRuns);
  const words = `${sentence}\\par\n${lines.join('\\hskip 2em plus 1em\n')}`;
  const table = grid ? slideTable(grid) : '';
  const top = pictures.length
    ? [
        pane(width, arranged(pictures, { width, height: SLIDE.height })),
        ...(hasTables ? [pane(SLIDE.beside, table)] : []),
      ]
    : [pane(SLIDE.width, table)];
  return `${top.join('\\hfill\n')}\n\\words{${words}}`;
}

/** @param {Solution} solution */
export function toSlides({ title, given, steps, result }) {
  const all = [...steps, result];
  const hasTables = all.some((it) => it.grids.length > 0);
  const input = given.flatMap((it) => (it.kind === 'picture' ? [it] : []));
  const lines = given
    .filter((it) => it.kind !== 'picture')
    .map(texBlock)
    .join('\n\n');
  /** @type {(heading: string, body: string[]) => string} */
  const frame = (heading, body) =>
    `\\begin{frame}[t]{\\fit{\\linewidth}{1cm}{${heading}}}\n${body.join('\n')}\n\\end{frame}`;
  const name = texRuns(title);
  return file(
    [
      '\\documentclass[aspectratio=169]{beamer}',
      '\\setbeamertemplate{navigation symbols}{}',
      '\\setbeamersize{text margin left=5mm, text margin right=5mm}',
      '\\usefonttheme[onlymath]{serif}',
      ...PREAMBLE,
      `\\newcommand{\\pane}[2]{\\parbox[c][${SLIDE.height}cm][c]{#1}{\\centering\\fit{#1}{${SLIDE.height - 0.1}cm}{#2}}}`,
      `\\newcommand{\\words}[2][${SLIDE.words}cm]{\\par\\smallskip\\fit{\\linewidth}{#1}{\\parbox[t]{\\linewidth}{\\footnotesize\\raggedright #2}}}`,
    ],
    [
      frame(`${name}: ${texText(t('paper.given'))}`, [
        `\\words${input.length ? '' : '[7cm]'}{${lines}}\\par`,
        input.length ? `\\pane{${SLIDE.width}cm}{${arranged(input, SLIDE)}}` : '',
      ]),
      frame(
        name,
        all.map((step, index) => `\\only<${index + 1}>{%\n${overlay(step, hasTables)}}%`),
      ),
    ],
  );
}
