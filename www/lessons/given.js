// Stages that have nothing to construct: the user's own automaton, and generated code.

import { transitions } from './transitions.js';
import { say } from './words.js';

/** @import { Stage } from './stage.js' */
/** @import { Lesson, Message } from './types.js' */

/**
 * @param {Stage} stage
 * @param {Message} caption
 * @param {Message} sentence
 * @returns {Lesson}
 */
export const givenLesson = (stage, caption, sentence) => ({
  count: 1,
  sketch: () => ({
    title: say('title.given'),
    sentence: [sentence],
    target: { drawable: stage, caption },
    tables: [transitions(stage)],
  }),
});

/**
 * @param {Stage} stage
 * @param {Message} caption
 * @param {import('../state/state.js').ConvertState['language']} language
 * @param {string} code
 * @returns {Lesson}
 */
export const codeLesson = (stage, caption, language, code) => ({
  count: 1,
  sketch: () => ({
    title: say(`language.${language}`),
    sentence: [
      say(
        language === 'cSwitch' || language === 'cGoto' || language === 'arrays'
          ? `code.${language}`
          : 'code.table',
      ),
    ],
    target: { drawable: stage, caption },
    board: { lines: [], listing: code, text: code },
    tables: [transitions(stage)],
  }),
});
