// The API in Node, ready on import: `fetch`, which `init()` would use, cannot read a file there.

import { readFileSync } from 'node:fs';
import { initSync } from '../www/pkg/kleenoscope.js';

initSync({ module: readFileSync(new URL('../www/pkg/kleenoscope_bg.wasm', import.meta.url)) });

export * from '../www/pkg/kleenoscope.js';
export { default } from '../www/pkg/kleenoscope.js';
