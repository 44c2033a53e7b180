// The page's end of a worker: one call at a time, and only the calls that still matter.

/** @import { Answer, Call } from './serve.js' */

/** Work that nobody waits for gets this long to finish; then a new worker is quicker. */
const GRACE_MS = 150;

/**
 * @typedef {object} Job
 * @property {string} channel
 * @property {Call} call
 * @property {(result: any) => void} resolve
 * @property {(error: Error) => void} reject
 * @property {number} [deadline] in ms
 * @property {boolean} [isSetup]
 * @property {boolean} [isKept]
 * @property {boolean} [staysInLine] no later call takes its place
 * @property {boolean} [isCancelled]
 * @property {boolean} [isRepeated]
 */

/**
 * @template Service
 * @typedef {{ [Method in keyof Service]: Service[Method] extends (...args: infer Args) => infer Result ? (...args: Args) => Promise<Awaited<Result>> : never }} Remote
 */

/**
 * A call that is superseded or cancelled never settles, so its caller simply does not go on.
 * @template {Record<string, object>} Services
 */
export class WorkerClient {
  /** @type {Worker | undefined} */
  #worker;
  /** @type {Job[]} */
  #queue = [];
  /** @type {Job | undefined} */
  #running;
  /** @type {Map<string, Call>} */
  #setup = new Map();
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  #timer;
  /** @type {((share: number) => void) | undefined} */
  onProgress;

  /**
   * @param {string} url
   * @param {() => void} onActivity called whenever `isBusy` may have changed
   */
  constructor(url, onActivity) {
    this.url = url;
    this.onActivity = onActivity;
  }

  get isBusy() {
    return this.#running !== undefined;
  }

  /**
   * A service's methods. A call replaces the one that is still waiting on the same channel; a kept
   * one is replaced only on a channel that was named.
   * @template {keyof Services & string} Name
   * @param {Name} service
   * @param {{ channel?: string, deadline?: number, isKept?: boolean }} [options] by default each
   *   method is a channel; `isKept` is for what the user asked for, which new input must not cancel
   * @returns {Remote<Services[Name]>}
   */
  remote(service, { channel, deadline, isKept } = {}) {
    /** @type {(_: object, method: string) => (...args: unknown[]) => Promise<unknown>} */
    const get =
      (_, method) =>
      (...args) =>
        new Promise((resolve, reject) => {
          const call = { service, method, args };
          this.#enqueue({
            channel: channel ?? `${service}.${method}`,
            call,
            resolve,
            reject,
            deadline,
            isKept,
            staysInLine: isKept && channel === undefined,
          });
        });
    return /** @type {Remote<Services[Name]>} */ (new Proxy({}, { get }));
  }

  /**
   * Makes a call now, and again for every worker that replaces this one.
   * @template {keyof Services & string} Name
   * @param {Name} service
   * @param {keyof Services[Name] & string} method
   * @param {...unknown} args
   */
  setUp(service, method, ...args) {
    const channel = `${service}.${method}`;
    this.#setup.set(channel, { service, method, args });
    this.#enqueue(this.#setupJob(channel, { service, method, args }));
  }

  /** @param {string} [channel] by default all */
  cancel(channel) {
    const isMeant = (/** @type {Job} */ job) =>
      !job.isSetup && !job.isKept && (channel ?? job.channel) === job.channel;
    this.#queue = this.#queue.filter((job) => !isMeant(job));
    if (this.#running && isMeant(this.#running) && !this.#running.isCancelled) {
      this.#running.isCancelled = true;
      clearTimeout(this.#timer);
      this.#timer = setTimeout(() => this.#restart(), GRACE_MS);
    }
  }

  /** @type {(channel: string, call: Call) => Job} */
  #setupJob = (channel, call) => ({ channel, call, isSetup: true, resolve() {}, reject() {} });

  /** @param {Job} job */
  #enqueue(job) {
    const waiting = this.#queue.findIndex((it) => it.channel === job.channel && !it.staysInLine);
    if (waiting < 0) this.#queue.push(job);
    else this.#queue[waiting] = job;
    this.#next();
  }

  #next() {
    if (!this.#running && this.#queue.length > 0) {
      const worker = this.#worker ?? this.#start();
      const job = /** @type {Job} */ (this.#queue.shift());
      this.#running = job;
      worker.postMessage(job.call);
      if (job.deadline)
        this.#timer = setTimeout(() => this.#fail('The deadline has passed.'), job.deadline);
    }
    this.onActivity();
  }

  #start() {
    const worker = new Worker(this.url);
    worker.onmessage = (/** @type {MessageEvent<Answer>} */ { data }) => {
      if ('progress' in data) return this.#running?.isCancelled || this.onProgress?.(data.progress);
      if ('crash' in data) return this.#recover(data.crash);
      clearTimeout(this.#timer);
      if (!this.#running?.isCancelled) this.#running?.resolve(data.result);
      this.#running = undefined;
      this.#next();
    };
    worker.onerror = (event) => this.#recover(event.message ?? 'A worker could not be started.');
    const setup = [...this.#setup].map(([channel, call]) => this.#setupJob(channel, call));
    this.#queue = [...setup, ...this.#queue.filter((job) => !job.isSetup)];
    this.#worker = worker;
    return worker;
  }

  /**
   * A worker may die of what earlier calls left behind, so a call gets a second try on a new one.
   * @param {string} reason
   */
  #recover(reason) {
    const job = this.#running;
    if (!job || job.isSetup || job.isRepeated || job.isCancelled) return this.#fail(reason);
    if (job.staysInLine || this.#queue.every(({ channel }) => channel !== job.channel))
      this.#queue.unshift({ ...job, isRepeated: true });
    this.#restart();
  }

  /** @param {string} reason */
  #fail(reason) {
    // A worker that cannot even be set up would fail again for each call that waits.
    const failed = this.#running?.isSetup ? this.#queue.splice(0) : [this.#running];
    for (const job of failed) if (job && !job.isCancelled) job.reject(new Error(reason));
    this.#restart();
  }

  #restart() {
    clearTimeout(this.#timer);
    this.#worker?.terminate();
    this.#worker = undefined;
    this.#running = undefined;
    this.#next();
  }
}
