// `WorkerClient`, with workers that answer only when a test says so.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { WorkerClient } from '../../www/workers/client.js';

function setUp(t) {
  t.mock.timers.enable({ apis: ['setTimeout'] });
  const [workers, settled] = [[], []];
  globalThis.Worker = class {
    calls = [];
    constructor() {
      workers.push(this);
    }
    postMessage = ({ method, args }) => this.calls.push([method, ...args].join(' '));
    terminate = () => this.calls.push('terminated');
  };
  const client = new WorkerClient('', () => {});
  const call = (method, argument, options) =>
    client
      .remote('service', options)
      [method](argument)
      .then(
        (it) => settled.push(it),
        (error) => settled.push(error.message),
      );
  async function answer(data = { result: workers.at(-1).calls.at(-1) }) {
    workers.at(-1).onmessage({ data });
    await new Promise(setImmediate);
  }
  return { client, workers, settled, call, answer };
}

test('a waiting call gives way to a later one, but a kept one never does', async (t) => {
  const { client, settled, call, answer } = setUp(t);
  for (const it of [1, 2, 3]) call('frame', it);
  for (const it of [1, 2]) call('download', it, { isKept: true });
  while (client.isBusy) await answer();
  assert.deepEqual(settled, ['frame 1', 'frame 3', 'download 1', 'download 2']);
});

test('cancelled work gets a moment, then a new worker that is set up again takes the kept calls', async (t) => {
  const { client, workers, settled, call, answer } = setUp(t);
  client.setUp('service', 'text', 'a');
  await answer();
  call('run', 1);
  call('frame', 1);
  call('download', 1, { isKept: true });
  client.cancel();
  assert.equal(workers.length, 1);
  t.mock.timers.tick(1000);
  while (client.isBusy) await answer();
  assert.deepEqual(
    workers.map((it) => it.calls),
    [
      ['text a', 'run 1', 'terminated'],
      ['text a', 'download 1'],
    ],
  );
  assert.deepEqual(settled, ['download 1']);
});

test('a call that crashes gets a second worker, and no third; one that is late fails', async (t) => {
  const { client, workers, settled, call, answer } = setUp(t);
  call('run', 1);
  await answer({ crash: 'first' });
  await answer({ crash: 'second' });
  call('layout', 1, { deadline: 50 });
  t.mock.timers.tick(50);
  await new Promise(setImmediate);
  assert.deepEqual(
    workers.map((it) => it.calls[0]),
    ['run 1', 'run 1', 'layout 1'],
  );
  assert.deepEqual([settled, client.isBusy], [['second', 'The deadline has passed.'], false]);
});
