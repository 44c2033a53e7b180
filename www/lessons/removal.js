// Removing the ε-edges, state by state. The table has every state. The diagram has them too while
// they are few, and else only those that stay, since the edges of the others would bury them.

import { heading, sorted, transitions } from './transitions.js';
import { current, list, next, say, state } from './words.js';

/** @import { RemovalStep } from '../pkg/kleenoscope.js' */
/** @import { Stage } from './stage.js' */
/** @import { Lesson, Message, Pointer, Sketch } from './types.js' */

const MOST_ARROWS_IN_DRAFT = 12;

/**
 * @param {Stage} nfa
 * @returns {Lesson}
 */
export function removalLesson(nfa) {
  const [epsilonNfa, draft] = [nfa.relative('source'), nfa.relative('draft')];
  const title = say('title.removal');
  const sets = { members: say('table.closure'), membersAreStates: true };
  const source = { drawable: epsilonNfa, caption: say('stage.enfa') };
  const target = { drawable: nfa, caption: say('stage.nfa') };
  const drawsDraft =
    draft.stateCount <= MOST_ARROWS_IN_DRAFT &&
    draft.picture([], true).arrows.length <= MOST_ARROWS_IN_DRAFT;
  const growing = drawsDraft ? { ...target, drawable: draft, showsAllStates: true } : target;
  const hasAssertions = epsilonNfa.engine.hasAssertions();
  const skipsStates = hasAssertions || draft.stateCount < epsilonNfa.stateCount;
  const note = skipsStates
    ? say(hasAssertions ? 'removal.assertionsNote' : 'removal.skippedNote')
    : undefined;

  /** @param {number[]} states of the draft */
  const kept = (states) =>
    drawsDraft ? states : states.flatMap((it) => nfa.engine.keptAs(it) ?? []);

  /** @type {(state: number) => Pointer | undefined} */
  const pointerTo = (state) => {
    const [stays] = kept([state]);
    if (stays !== undefined) return { role: 'target', state: stays };
    return skipsStates ? undefined : { role: 'source', state };
  };

  /** @param {number} from */
  function edgesOf(from) {
    const { columns, rows } = sorted(draft.engine.table({ from, count: 1, class: undefined }));
    const filled = rows[0].cells.flatMap((moves, i) =>
      moves.length ? [[heading(columns[i]), ` → ${list(moves, (move) => move.name)}`]] : [],
    );
    const shown = filled.length > 3 || !filled.length ? [...filled.slice(0, 3), ['…']] : filled;
    return shown.flatMap((edge, index) => (index ? ['; ', ...edge] : edge));
  }

  /**
   * @param {Exclude<RemovalStep, { kind: 'removeUnreachable' }>} step
   * @returns {Message[]}
   */
  function explain(step) {
    const args = {
      state: current(draft.name(step.state)),
      closure: next(epsilonNfa.set(step.closure)),
    };
    switch (step.kind) {
      case 'closure':
        return [
          say(step.closure.length === 1 ? 'removal.alone' : 'removal.closure', args),
          ...(step.guarded ? [say('removal.guardedClosure')] : []),
        ];
      case 'newEdges':
        return [
          say(step.closure.length === 1 ? 'removal.ownEdges' : 'removal.edges', {
            ...args,
            targets: { parts: edgesOf(step.state), style: 'next' },
          }),
          ...(step.guarded ? [say('removal.guardedEdges')] : []),
        ];
      default:
        return [
          say('removal.accepting', { ...args, because: state(epsilonNfa.name(step.because)) }),
        ];
    }
  }

  /**
   * @param {number} index
   * @returns {Sketch}
   */
  function sketchStep(index) {
    const step = /** @type {RemovalStep} */ (nfa.step(index));
    if (step.kind === 'removeUnreachable') {
      const { states } = step;
      const args = { states: state(draft.names(states)), count: states.length };
      return {
        title,
        sentence: [say(states.length ? 'removal.unreachable' : 'removal.allReachable', args)],
        source: { ...source, states: { removed: step.origins } },
        target: { ...growing, states: { removed: kept(states) } },
        tables: [transitions(draft, { ...sets, pointerTo, removed: states })],
      };
    }
    const here = kept([step.state]);
    const targets = step.kind === 'newEdges' && here.length ? kept(step.targets) : [];
    const followed =
      step.kind === 'closure' ? step.arrows : step.kind === 'newEdges' ? step.via : [];
    return {
      title,
      note: here.length ? note : say('removal.notDrawn', { state: draft.name(step.state) }),
      sentence: explain(step),
      source: {
        ...source,
        states: {
          current: [step.origin],
          next: step.closure,
          accepted: step.kind === 'newAccepting' ? [step.because] : [],
        },
        arrows: { next: followed },
        focus: [step.origin, ...followed.flat(), ...step.closure],
      },
      target: {
        ...growing,
        builtUpTo: index,
        states: { current: here, next: targets },
        arrows: { next: targets.map((to) => [here[0], to]) },
      },
      tables: [
        transitions(draft, {
          upTo: index,
          ...sets,
          pointerTo,
          current: [step.state],
          lightsNewEntries: true,
        }),
      ],
    };
  }

  return {
    count: nfa.stepCount + 1,
    sketch: (index) =>
      index < nfa.stepCount
        ? sketchStep(index)
        : {
            title,
            note: hasAssertions ? note : undefined,
            sentence: [
              say('removal.done', { count: nfa.stateCount, before: epsilonNfa.stateCount }),
            ],
            source,
            target,
            tables: [transitions(nfa, sets)],
          },
  };
}
