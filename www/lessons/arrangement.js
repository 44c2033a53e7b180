// Chooses the layouts of a frame's pictures for the room that the page has.

import { divide, mayBeAbreast, roomIn } from '../shared/division.js';

/** @import { Picture, Size } from '../pkg/kleenoscope.js' */
/** @import { Division } from '../shared/division.js' */
/** @import { FrameRequest, Pane, Role } from './types.js' */

/** Scales of a picture whose text is 16 px high: no other layout is looked for; both may be shown. */
const AMPLE = 0.9;
const SHARED = 0.84;

/** @param {Pane} pane */
export const focusOf = ({ focus, states = {} }) =>
  focus ?? [...(states.current ?? []), ...(states.next ?? [])];

/**
 * If the two cannot both be read, they are crowded, and each is laid out for the whole pane.
 * @param {Partial<Record<Role, Pane>>} panes
 * @param {FrameRequest} request
 * @param {boolean} [isAbreast]
 * @returns {{ pictures: Partial<Record<Role, Picture>>, isCrowded: boolean }}
 */
export function picturesFor(
  { source, target },
  { room: pane, other, wantsAll, wantsPart = false, paper },
  isAbreast,
) {
  /** @type {(subject: Pane | undefined, division?: Division) => Picture | undefined} */
  const draw = (subject, division) =>
    subject?.drawable.picture(
      focusOf(subject),
      wantsAll,
      pane && { room: roomIn(pane, division), other, wantsPart },
    );
  /** @param {Division} [division] */
  const both = (division) => ({
    source: draw(source, division),
    target: draw(target, division && { ...division, share: 1 - division.share }),
  });
  if (paper) {
    const isShared = paper.isShared && source && target;
    return {
      pictures: both(isShared ? { isAbreast: false, share: 0.5 } : undefined),
      isCrowded: false,
    };
  }
  const alone = both();
  const sizes = sizesOf(alone);
  if (!pane || !sizes) return { pictures: alone, isCrowded: false };
  const scaleOf = (/** @type {typeof alone} */ it) =>
    divide(pane, sizesOf(it) ?? sizes, { isAbreast }).scale;
  // A neighbourhood changes with each step, and the arrangement must not change with it.
  const isPartial = Object.values(alone).some((it) => it && it.states.length < it.total);
  if (isPartial) return { pictures: both({ isAbreast: false, share: 0.5 }), isCrowded: true };
  if (scaleOf(alone) >= AMPLE) return { pictures: alone, isCrowded: false };

  const [first, second] = sizes.map(({ width, height }) => width * height);
  const share = Math.min(0.7, Math.max(0.3, Math.round((10 * first) / (first + second)) / 10));
  const hasArea = (first + second) * SHARED ** 2 < pane.width * pane.height;
  const ways = hasArea ? [false, true].filter((it) => !it || mayBeAbreast(pane)) : [];
  const tried = [undefined, ...ways.map((isAbreast) => ({ isAbreast, share }))];
  const scales = tried.map((division) => {
    const pictures = both(division);
    // Sharing the pane is not worth a fold that is hard to follow.
    return division && Object.values(pictures).some((it) => it?.isKnotted) ? 0 : scaleOf(pictures);
  });
  const best = Math.max(...scales);
  return {
    pictures: both(best < SHARED ? undefined : tried[scales.indexOf(best)]),
    isCrowded: best < SHARED,
  };
}

/**
 * @param {Partial<Record<Role, Picture>>} pictures
 * @returns {Size[] | undefined} none unless there are two, and both are known
 */
const sizesOf = ({ source, target }) => source?.size && target?.size && [source.size, target.size];

/**
 * Draws once at once, so that a picture that is too large is refused, and again for each new room.
 * @param {(room: Size | undefined) => string} draw
 * @returns {typeof draw}
 */
export function keptForRoom(draw) {
  let [key, drawn] = ['', draw(undefined)];
  return (room) => {
    if (room && JSON.stringify(room) !== key) [key, drawn] = [JSON.stringify(room), draw(room)];
    return drawn;
  };
}
