// The generated types name these libraries' types, which a project for Node may not have switched on.
/// <reference lib="dom" />
/// <reference lib="esnext.disposable" />

export * from '../www/pkg/kleenoscope.js';
export { default } from '../www/pkg/kleenoscope.js';
