// Calls to the server. A refusal is thrown as an Error with the server's message.

/** @type {(path: string, request?: RequestInit) => Promise<Response>} */
async function call(path, request) {
  const response = await fetch(`api/${path}`, request).catch((failure) => {
    throw failure.name === "AbortError"
      ? failure
      : new Error("The server does not answer. Is pointsman serve still running?");
  });
  if (!response.ok) throw new Error((await response.json()).message);
  return response;
}

/** @param {string} path */
export const get = async (path) => (await call(path)).json();

/** @type {(job: string, order: object, signal?: AbortSignal) => Promise<Response>} */
export const post = (job, order, signal) =>
  call(job, { method: "POST", headers: { "Content-Type": "application/json" }, body: JSON.stringify(order), signal });

/** Yields each line of a streamed answer, parsed. @param {Response} response */
export async function* lines(response) {
  const reader = /** @type {ReadableStream} */ (response.body).pipeThrough(new TextDecoderStream()).getReader();
  let rest = "";
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    const whole = (rest + chunk.value).split("\n");
    rest = whole.pop() ?? "";
    yield* whole.map((line) => JSON.parse(line));
  }
}
