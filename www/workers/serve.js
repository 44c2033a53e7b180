// The worker's end of a `WorkerClient`.

/** @typedef {{ service: string, method: string, args: unknown[] }} Call */
/** @typedef {{ result: unknown } | { crash: string } | { progress: number }} Answer */

const PROGRESS_MS = 120;
let lastReport = 0;

/**
 * Tells the page how far the present call has come, if it is taking long enough to matter.
 * @param {number} share
 */
export function reportProgress(share) {
  if (performance.now() - lastReport < PROGRESS_MS) return;
  lastReport = performance.now();
  self.postMessage({ progress: share });
}

/**
 * Answers each call with the method that it names.
 * @param {Record<string, object>} services
 */
export function serve(services) {
  self.onmessage = async (
    /** @type {MessageEvent<Call>} */ { data: { service, method, args } },
  ) => {
    /** @type {Answer} */
    let answer;
    lastReport = performance.now();
    try {
      answer = {
        result: await Reflect.get(services[service], method).apply(services[service], args),
      };
    } catch (error) {
      console.error(error);
      answer = { crash: String(error) };
    }
    self.postMessage(answer);
  };
}
