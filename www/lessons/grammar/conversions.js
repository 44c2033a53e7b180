// EBNF to BNF, a regular grammar to an automaton, and an automaton to a regular grammar.

import { arrowsAlong } from '../frame.js';
import { transitions } from '../transitions.js';
import { code, current, next, say, shorten, state } from '../words.js';

/** @import { Stage } from '../stage.js' */
/** @import { BoardLine, Lesson, Message } from '../types.js' */
/** @import { Rules } from './rules.js' */

/** @type {(label: Message['key'], text: string, part?: string) => BoardLine} */
function lineWith(label, text, part) {
  const start = part ? text.indexOf(part) : -1;
  return {
    label: say(label),
    text,
    span: part && start >= 0 ? { start, end: start + part.length } : undefined,
    mark: 'next',
  };
}

/**
 * @param {Rules} rules
 * @returns {Lesson}
 */
export function bnfLesson({ engine, summary }) {
  const brackets = summary.symbols.length - summary.places.length;
  const common = { title: say('grammarMode.bnf'), tables: [] };
  return {
    count: brackets ? brackets + 2 : 1,
    sketch(index) {
      const { rules, replaced } = engine.toBnf(index);
      const listing = `${rules.join('\n')}\n`;
      if (index > brackets || brackets === 0)
        return {
          ...common,
          sentence: [say(brackets ? 'bnf.done' : 'bnf.nothing', { count: brackets })],
          board: { lines: [], listing, text: listing },
        };
      if (!replaced)
        return {
          ...common,
          sentence: [say('bnf.begin', { count: brackets })],
          board: { lines: [], listing },
        };
      const { bracket, text, variable, rule, span } = replaced;
      const lines = [
        {
          ...lineWith('replace.before', engine.toBnf(index - 1).rules[rule], text),
          mark: /** @type {const} */ ('current'),
        },
        lineWith('replace.after', rules[rule], variable),
        lineWith('bnf.newRule', rules[rules.length - 1], variable),
      ];
      return {
        ...common,
        sentence: [
          say(`bnf.${bracket}`, { text: current(shorten(text)), variable: next(variable) }),
        ],
        span,
        board: { lines, listing },
      };
    },
  };
}

/**
 * @param {Rules} rules
 * @param {Stage} stage
 * @returns {Lesson}
 */
export function automatonLesson(rules, stage) {
  const { productions, reason } = rules.summary;
  const side = reason === 'rightLinear' ? 'right' : 'left';
  const ways = rules.engine.ways();
  const [title, caption] = [say('linear.title'), say('input.automaton')];
  return {
    count: productions.length + 2,
    sketch(index) {
      if (index > productions.length)
        return {
          title,
          sentence: [say('linear.done', { count: stage.stateCount })],
          target: { drawable: stage, caption },
          tables: [transitions(stage)],
        };
      // A variable's state accepts once its ε-rule has had its turn.
      const later = new Set(ways.slice(index).flatMap((way) => (way.length === 1 ? way : [])));
      const ends = ways.flatMap((way) => way.slice(-1));
      const accepting = [...new Set([...ends, 0])].filter(
        (it) => stage.engine.isAccepting(it) && !later.has(it),
      );
      const ghost = ways.slice(index).flatMap((way) => way.slice(1, -1));
      const common = {
        title,
        tables: [transitions(stage, { upTo: index, accepting, lightsNewEntries: true })],
      };
      const target = { drawable: stage, caption, builtUpTo: index, accepting };
      if (index === 0)
        return {
          ...common,
          sentence: [say(`linear.${side}`, { start: state(stage.name(stage.engine.start)) })],
          target: { ...target, states: { ghost } },
        };
      const way = ways[index - 1];
      const read = productions[index - 1].right.filter(
        (it) => !rules.summary.symbols[it].isVariable,
      );
      const args = {
        rule: code(rules.production(index - 1)),
        from: current(stage.name(way[0])),
        to: next(stage.name(way[way.length - 1])),
        word: code(rules.form(read)),
      };
      return {
        ...common,
        sentence: [
          say(
            way.length === 1 ? 'linear.accept' : way.length === 2 ? 'linear.edge' : 'linear.path',
            args,
          ),
        ],
        span: rules.span(index - 1),
        target: {
          ...target,
          states: { ghost, current: way.slice(0, 1), next: way.slice(1) },
          arrows: { next: arrowsAlong(way) },
        },
      };
    },
  };
}

/**
 * @param {Stage} stage
 * @param {Message} caption
 * @returns {Lesson}
 */
export function grammarLesson(stage, caption) {
  const rules = stage.engine.toGrammar();
  const note = rules.length < stage.stateCount ? say('fromAutomaton.leftOut') : undefined;
  return {
    count: rules.length + 1,
    sketch(index) {
      const listing = rules
        .slice(0, index + 1)
        .map(({ text }) => `${text}\n`)
        .join('');
      const common = { title: say('fromAutomaton.title'), note };
      if (index === rules.length)
        return {
          ...common,
          sentence: [say('fromAutomaton.done')],
          target: { drawable: stage, caption },
          board: { lines: [], listing, text: listing },
          tables: [transitions(stage)],
        };
      const { state: from, targets, text } = rules[index];
      const args = { state: current(stage.name(from)), rule: code(shorten(text)) };
      return {
        ...common,
        sentence: [
          say('fromAutomaton.state', args),
          ...(stage.engine.isAccepting(from) ? [say('fromAutomaton.accepts')] : []),
        ],
        target: {
          drawable: stage,
          caption,
          states: { current: [from], next: targets },
          arrows: { next: targets.map((to) => [from, to]) },
        },
        board: { lines: [], listing },
        tables: [transitions(stage, { current: [from] })],
      };
    },
  };
}
