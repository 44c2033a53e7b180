// The worker's end of a `WorkerClient`.

/** @typedef {{ service: string, method: string, args: unknown[] }} Call */
/** @typedef {{ result: unknown } | { crash: string }} Answer */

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
