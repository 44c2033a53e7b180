// A diagram as plain shapes, with the marks of one step. Lengths are those of text that is 16 high,
// and y grows downwards.

import { ownerOf } from '../shared/parts.js';
import { looksAmong } from './looks.js';

/** @import { Scene } from '../lessons/types.js' */
/** @import { LookName } from './looks.js' */

/** @typedef {[number, number]} Point */

/**
 * @typedef {object} Shape
 * @property {string} id
 * @property {'state' | 'round' | 'box' | 'rounded' | 'area' | 'text'} kind an area has no outline
 * @property {Point} centre
 * @property {Point} half of its width and height
 * @property {string} text
 * @property {boolean} [isCode]
 * @property {boolean} [isAccepting]
 * @property {boolean} [isStart]
 * @property {LookName[]} looks
 */

/**
 * @typedef {object} Line
 * @property {Point[]} points cubic Béziers, each starting where the one before it ends
 * @property {[string, string]} [ends] the ids of its shapes
 * @property {Point} [tip]
 * @property {boolean} [isEntry]
 * @property {{ text: string, centre: Point }} [label]
 * @property {LookName[]} looks
 */

/** @typedef {{ width: number, height: number, shapes: Shape[], lines: Line[] }} Figure */

/**
 * What Graphviz's JSON has of a node or an edge.
 * @typedef {Record<'id' | 'pos' | 'width' | 'height', string> & Partial<Record<'class' | 'style' | 'shape' | 'fontname' | 'lp', string>> & { tail: number, head: number, _ldraw_?: { text?: string }[] }} Drawn
 */
/** @typedef {{ bb: string, objects?: Drawn[], edges?: Drawn[] }} Graph */

const POINTS_PER_INCH = 72;
const MARGIN = 3;
const BADGE_HEIGHT = 16;

/** @param {Drawn} drawn */
const textOf = ({ _ldraw_ = [] }) => _ldraw_.map((it) => it.text ?? '').join('');

/**
 * @param {Drawn} drawn
 * @returns {Shape['kind']}
 */
function kindOf({ class: classes = '', shape, style = '', fontname }) {
  if (classes.startsWith('part')) return 'area';
  if (shape === 'none') return 'text';
  if (shape === 'box') return style.includes('rounded') ? 'rounded' : 'box';
  return fontname === 'Courier' ? 'round' : 'state';
}

/**
 * The rules of `styles/diagram.css` that hide an arrow.
 * @param {string[]} names its classes and marks
 * @param {boolean} isRunning
 */
function isHidden(names, isRunning) {
  const has = (/** @type {string} */ name) => names.includes(name);
  const isInUse = has('next') || has('other');
  const isSpare = has('hidden') || (has('folded') && isRunning);
  return has('absent') || (has('failure') && has('ghost')) || (isSpare && !isInUse);
}

/**
 * @param {Graph} graph
 * @param {Scene} scene
 * @returns {Figure}
 */
export function figureOf({ bb, objects = [], edges = [] }, scene) {
  const { marks, labels = {}, badges = {} } = scene;
  const [left, bottom, right, top] = bb.split(',').map(Number);
  /** @type {(written: string) => Point} */
  const place = (written) => {
    const [x, y] = written.split(',').slice(-2).map(Number);
    return [x - left + MARGIN, top - y + MARGIN];
  };
  /** @param {Drawn} drawn */
  const namesOf = ({ id, class: classes = '' }) => [
    ...classes.split(' '),
    ...(marks[ownerOf(id)] ?? []),
  ];
  const starts = edges
    .filter(({ id }) => id.startsWith('entry'))
    .map(({ head }) => objects[head].id);

  /** @type {(drawn: Drawn) => Shape[]} */
  function shapesOf(drawn) {
    const [{ id }, kind, names] = [drawn, kindOf(drawn), namesOf(drawn)];
    const has = (/** @type {string} */ name) => names.includes(name);
    const isUnbuilt = has('ghost') && scene.hidesGhostNames;
    const text = isUnbuilt ? '' : (labels[id] ?? textOf(drawn));
    if (kind === 'text' && !text) return [];
    if (kind === 'area' && !has('current') && (has('ghost') || !has('shown'))) return [];
    const looks =
      kind === 'area'
        ? [has('current') ? 'lit' : 'part']
        : kind === 'text'
          ? [has('ghost') ? 'ghost' : has('title') ? '' : 'remark']
          : [
              ...names,
              has('current') && has('next') ? 'both' : '',
              drawn.style === 'dashed'
                ? 'partial'
                : drawn.style === 'rounded,dotted'
                  ? 'empty'
                  : '',
            ];
    /** @type {Shape} */
    const shape = {
      id: id.replace('.', '-'),
      kind,
      centre: place(drawn.pos),
      half: [
        (Number(drawn.width) * POINTS_PER_INCH) / 2,
        (Number(drawn.height) * POINTS_PER_INCH) / 2,
      ],
      text,
      isCode: drawn.fontname === 'Courier',
      isAccepting: kind === 'state' && scene.accepting.some((it) => `s${it}` === ownerOf(id)),
      isStart: starts.includes(id),
      looks: looksAmong(looks),
    };
    if (!(id in badges)) return [shape];
    const [[x, y], height] = [shape.centre, BADGE_HEIGHT / 2];
    /** @type {Point} */
    const centre = [x, y + shape.half[1] + height + 1];
    return [
      shape,
      {
        id: `${id}-badge`,
        kind: 'text',
        centre,
        half: [height, height],
        text: badges[id],
        looks: ['remark'],
      },
    ];
  }

  const isRunning = Object.values(marks).some((it) => it.includes('current'));
  /** @type {(drawn: Drawn) => Line[]} */
  function linesOf(drawn) {
    const names = namesOf(drawn);
    if (isHidden(names, isRunning)) return [];
    const written = drawn.pos.split(' ');
    const tip = written[0].startsWith('e,') ? written.shift() : undefined;
    const text = labels[drawn.id] ?? textOf(drawn);
    const isFollowed = names.includes('failure') && names.includes('next');
    return [
      {
        points: written.map(place),
        ends: [objects[drawn.tail].id, objects[drawn.head].id],
        tip: tip ? place(tip) : undefined,
        isEntry: drawn.id.startsWith('entry'),
        label: text && drawn.lp ? { text, centre: place(drawn.lp) } : undefined,
        looks: looksAmong(
          drawn.id.startsWith('same')
            ? names.filter((it) => it === 'sameness' || it === 'ghost')
            : isFollowed
              ? ['failure', 'followed']
              : names,
        ),
      },
    ];
  }

  // Arrows to one state share their last stretch, and the lit one must lie on top.
  const rank = (/** @type {Line} */ { looks }) =>
    looks.includes('next') ? 3 : looks.includes('current') ? 2 : Number(!looks.includes('ghost'));
  return {
    width: right - left + 2 * MARGIN,
    height: top - bottom + 2 * MARGIN + (scene.badges ? BADGE_HEIGHT : 0),
    shapes: objects.flatMap(shapesOf),
    lines: edges.flatMap(linesOf).sort((a, b) => rank(a) - rank(b)),
  };
}
