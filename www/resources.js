// The page's large parts: from beside it or, in kleenoscope.html, from inside it.

/** @param {string} name */
export async function loadResource(name) {
  const packed = document.getElementById(name)?.textContent;
  const response = await fetch(packed ? `data:application/gzip;base64,${packed}` : name);
  if (!response.ok) throw new Error(`${name}: ${response.status}`);
  return packed
    ? new Response(response.body?.pipeThrough(new DecompressionStream('gzip')))
    : response;
}

/**
 * A worker from a blob is under the page's content security policy, on any host. It can also be
 * restarted once the network is gone.
 * @param {string} name
 */
export async function workerUrl(name) {
  const script = await (await loadResource(name)).arrayBuffer();
  return URL.createObjectURL(new Blob([script], { type: 'text/javascript' }));
}
