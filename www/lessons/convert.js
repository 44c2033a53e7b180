// The lessons that the table of Convert's stages can name.

export { ardenLesson } from './arden.js';
export { derivativesLesson } from './derivatives.js';
export { eliminationLesson } from './elimination.js';
export { fragmentsLesson } from './fragments.js';
export { arraysLesson, codeLesson, givenLesson, ownLesson } from './given.js';
export { glushkovLesson } from './glushkov.js';
export { grammarLesson } from './grammar/conversions.js';
export { hopcroftMethod } from './hopcroft.js';
export { kleeneLesson } from './kleene.js';
export { lookProductLesson } from './look-product.js';
export { markingPairs, minimalLesson } from './minimal.js';
export { mooreMethod } from './moore.js';
export { removalLesson } from './removal.js';
export { simplifyLesson } from './simplify.js';
export { subsetsLesson } from './subsets.js';
export { railroadLesson, syntaxLesson } from './syntax.js';
