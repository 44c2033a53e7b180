// Turns a view's work into a model solution: it asks the engine for the frames and Graphviz for their shapes.

import { describeRefusal, t } from '../messages/index.js';
import { machineOf } from '../shared/stages.js';
import { operandOf, sidesOf } from '../state/reason.js';
import { BLANK, MODE_INPUTS } from '../state/state.js';
import { answerLines, labelled, stepOf } from './document.js';
import { figureOf } from './figure.js';
import { PAGE, SLIDE } from './latex.js';
import { railroadFigure } from './railroad.js';
import { asCode, runsOf } from './text.js';
import { PASTED, UNITS_PER_CM } from './tikz.js';

/** @import { Extent as Which, PaperService } from '../engine/paper-service.js' */
/** @import { Frame, FrameRequest, Scene } from '../lessons/types.js' */
/** @import { Work } from '../state/sheet.js' */
/** @import { Remote } from '../workers/client.js' */
/** @import { Block, Picture, Solution } from './document.js' */
/** @import { Graph } from './figure.js' */

/** Says why something cannot be put on paper. */
export class Unprintable extends Error {}

/** @type {(size: { width: number, height: number }, scale: number) => { width: number, height: number }} */
const roomAt = ({ width, height }, scale) => ({
  width: (width * UNITS_PER_CM) / scale,
  height: (height * UNITS_PER_CM) / scale,
});

/** A layout is folded once its text would fall below nine tenths of these scales, of 10 pt. */
const ROOMS = {
  pasted: roomAt({ ...PASTED, height: 12 }, 0.88),
  page: roomAt({ ...PAGE, height: 12 }, 0.85),
  slide: roomAt({ ...SLIDE, width: SLIDE.width - SLIDE.beside }, 0.68),
};
const LONGEST_TEXT = 2000;

/** @type {(scene: Scene) => Picture['caption']} */
const captionOf = ({ owner, caption }) => [
  ...(owner ? [...runsOf(owner), { text: ': ' }] : []),
  ...runsOf(caption),
];

/** @type {(label: string, text: string) => Block[]} */
function line(label, text) {
  const shown = text.length > LONGEST_TEXT ? `${text.slice(0, LONGEST_TEXT)}…` : text.trimEnd();
  if (!shown.includes('\n'))
    return [
      { kind: 'text', runs: labelled(label, asCode(text.includes('\n') ? shown : text || 'ε')) },
    ];
  return [
    { kind: 'text', runs: labelled(label) },
    { kind: 'listing', text: shown },
  ];
}

/** @type {(sigma: string) => Block[]} */
export const alphabetLine = (sigma) => (sigma ? line(t('paper.alphabet'), sigma) : []);

/**
 * What was put in: the texts, and the automata with their names.
 * @param {Work} work
 * @returns {{ texts: Block[], automata: [name: string, text: string][] }}
 */
export function inputOf(work) {
  switch (work.view) {
    case 'convert': {
      const { input, regex, sigma, automaton, run } = work.input;
      const word = run === null ? [] : line(t('grammar.word'), run);
      if (input === 'automaton') return { texts: word, automata: [['', automaton]] };
      return {
        texts: [...line(t('paper.regex'), regex), ...alphabetLine(sigma), ...word],
        automata: [],
      };
    }
    case 'search': {
      const { mode, text, file, phase, method, automaton, keywords } = work.input;
      const isBuilding = mode === 'keywords' && method === 'failure' && phase === 'build';
      const searched = isBuilding ? [] : line(t('paper.text'), file?.name ?? text);
      if (mode === 'automaton') return { texts: searched, automata: [['', automaton]] };
      const own =
        mode === 'keywords' ? keywords.trim().replace(/\n+/g, ', ') : work.input[MODE_INPUTS[mode]];
      return { texts: [...line(t(`paper.input.${mode}`), own), ...searched], automata: [] };
    }
    case 'reason': {
      const operands = sidesOf(work.input).map((side) => ({
        name: t(`side.${side}`),
        ...operandOf(work.input, side),
      }));
      return {
        texts: [
          ...operands.flatMap((it) => (it.input === 'regex' ? line(it.name, it.regex) : [])),
          ...alphabetLine(work.input.sigma),
          ...(work.input.mode === 'combine'
            ? [
                /** @type {Block} */ ({
                  kind: 'text',
                  runs: labelled(t('paper.operation'), {
                    text: t(`operation.${work.input.operation}`),
                  }),
                }),
              ]
            : []),
        ],
        automata: operands.flatMap((it) =>
          it.input === 'automaton' ? [[it.name, it.automaton]] : [],
        ),
      };
    }
    case 'grammar': {
      const { text, mode, word } = work.input;
      return {
        texts: [
          ...line(t('grammar.rules'), text),
          ...(mode === 'derive' ? line(t('grammar.word'), word) : []),
        ],
        automata: [],
      };
    }
  }
}

/**
 * A finished construction is its result alone, without what it was made from.
 * @param {Frame} frame
 */
export const scenesOnShow = ({ scenes, index, count }) =>
  index < count - 1 || scenes.some((it) => it.owner) ? scenes : scenes.slice(-1);

export class Press {
  /** @type {Map<string, Graph>} */
  #graphs = new Map();

  /**
   * @param {Remote<PaperService>} engine
   * @param {(dot: string, extent: Scene['extent']) => Promise<Graph>} layOut
   * @param {keyof typeof ROOMS} medium
   */
  constructor(engine, layOut, medium) {
    this.engine = engine;
    this.layOut = layOut;
    this.medium = medium;
  }

  /**
   * @param {Work} work
   * @param {Which} which
   * @param {Partial<FrameRequest>} [wishes]
   */
  async frames(work, which, wishes) {
    const paper = { room: ROOMS[this.medium], isShared: this.medium === 'slide' };
    const request = {
      step: null,
      table: null,
      firstRow: null,
      wantsAll: true,
      ...wishes,
      other: t('diagram.other'),
      room: paper.room,
      paper,
    };
    const { result, refusal } = await this.engine.frames(work, which, request);
    if (refusal) throw new Unprintable(describeRefusal(refusal));
    if (!result.groups)
      throw new Unprintable(
        t(which === 'steps' ? 'paper.tooManySteps' : 'paper.tooManyRows', {
          count: result.count,
          most: result.most,
        }),
      );
    return result;
  }

  /**
   * @param {Pick<Frame, 'scenes' | 'railroad'>} frame
   * @returns {Promise<Picture[]>}
   */
  async pictures({ scenes, railroad }) {
    /** @type {Picture[]} */
    const pictures = railroad
      ? [
          {
            kind: 'picture',
            figure: railroadFigure(railroad),
            caption: [{ text: t('railroad.name') }],
          },
        ]
      : [];
    for (const scene of scenes) {
      const graph = this.#graphs.get(scene.dot) ?? (await this.layOut(scene.dot, scene.extent));
      this.#graphs.set(scene.dot, graph);
      const { states: count, total } = scene.extent;
      const part =
        count < total ? [{ text: ` (${t('diagram.neighbourhood', { count, total })})` }] : [];
      pictures.push({
        kind: 'picture',
        figure: figureOf(graph, scene),
        caption: [...captionOf(scene), ...part],
      });
    }
    return pictures;
  }

  /**
   * The input, and the automaton that the construction starts from if that is another.
   * @param {Work} work
   * @param {Frame} last
   * @returns {Promise<Block[]>}
   */
  async given(work, last) {
    const { texts, automata } = inputOf(work);
    /** @type {Scene[]} */
    const scenes = [];
    for (const [name, automaton] of automata) {
      const input = {
        ...BLANK.convert,
        input: /** @type {const} */ ('automaton'),
        automaton,
        stage: /** @type {const} */ ('enfa'),
      };
      const [
        [
          {
            scenes: [own],
          },
        ],
      ] = (await this.frames({ view: 'convert', input }, 'step')).groups;
      scenes.push(name ? { ...own, owner: { key: 'paper.name', args: { name } } } : own);
    }
    const worksOnTarget = last.board?.text !== undefined && !last.isPictorial;
    const start = last.scenes.find((it) => it.role === (worksOnTarget ? 'target' : 'source'));
    const isKnown =
      scenes.length > 0 &&
      (work.view !== 'convert' ||
        start?.caption.key === 'stage.dfaWithTrap' ||
        start?.dot === scenes[0].dot);
    if (start && !isKnown && work.view !== 'grammar' && start.caption.key !== 'stage.tree')
      scenes.push(start);
    if (
      work.view === 'convert' &&
      last.isPictorial &&
      last.board?.order &&
      (scenes.length === 0 || work.input.fromMinimal)
    ) {
      const input = { ...work.input, stage: machineOf(work.input) };
      scenes.push(
        ...(await this.frames({ view: 'convert', input }, 'step')).groups[0][0].scenes.slice(-1),
      );
    }
    return [...texts, ...(await this.pictures({ scenes }))];
  }

  /**
   * @param {Work} work
   * @param {Exclude<Which, 'step'> | 'result'} which
   * @returns {Promise<Solution>}
   */
  async solution(work, which) {
    const { groups, answer } = await this.frames(work, which === 'result' ? 'step' : which);
    const [last] = /** @type {Frame[]} */ (groups.pop());
    const isSlide = this.medium === 'slide';
    const steps = [];
    for (const frames of groups) {
      const frame = frames[frames.length - 1];
      const isDrawn = isSlide || frame.isPictorial || !frame.tables?.length;
      const scenes = isSlide
        ? frame.scenes
        : frame.scenes.filter((it) => it.role === 'target' || it.owner);
      steps.push(stepOf(frames, isDrawn ? await this.pictures({ scenes }) : [], false));
    }
    const isText = last.board?.text !== undefined && !isSlide;
    const shown = isSlide ? last : { ...last, scenes: isText ? [] : scenesOnShow(last) };
    const result = stepOf([last], await this.pictures(shown), true);
    if (answer) result.paragraphs.push(...answerLines(answer));
    if (last.note && steps.length) steps[0].paragraphs.push(runsOf(last.note));
    return { title: runsOf(last.title), given: await this.given(work, last), steps, result };
  }
}
