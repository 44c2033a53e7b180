import { existsSync } from 'node:fs';
import path from 'node:path';
import { root } from './process.js';

const folder = path.resolve(root, process.env.KLEENOSCOPE_DATA ?? '../shared/data');

/** The folder of public test files, which are not part of the project; undefined if there is none. */
export const testData = existsSync(folder) ? folder : undefined;
