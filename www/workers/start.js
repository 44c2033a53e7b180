// Loads and starts the two workers.

import { loadResource, workerUrl } from '../resources.js';
import { WorkerClient } from './client.js';
import { Layouter } from './layouter.js';

export async function startWorkers() {
  const [engineUrl, layoutUrl, module] = await Promise.all([
    workerUrl('engine-worker.js'),
    workerUrl('layout-worker.js'),
    // Not compileStreaming, which fails on a host that sends another content type.
    loadResource('kleenoscope_bg.wasm').then(async (it) =>
      WebAssembly.compile(await it.arrayBuffer()),
    ),
  ]);
  const showActivity = () =>
    document.body.toggleAttribute('data-busy', engine.isBusy || layout.isBusy);
  /** @type {import('../views/view.js').Services['engine']} */
  const engine = new WorkerClient(engineUrl, showActivity);
  /** @type {Layouter['client']} */
  const layout = new WorkerClient(layoutUrl, showActivity);
  engine.setUp('setup', 'start', module);
  return { engine, layouter: new Layouter(layout) };
}
