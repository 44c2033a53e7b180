// The built JavaScript API, ready to use.

import { readFileSync } from 'node:fs';
import init from '../../www/pkg/kleenoscope.js';

export const { memory } = await init({
  module_or_path: readFileSync(new URL('../../www/pkg/kleenoscope_bg.wasm', import.meta.url)),
});

export * from '../../www/pkg/kleenoscope.js';
