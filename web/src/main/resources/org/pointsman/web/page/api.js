// Calls to the server. A refusal is thrown with the server's word and message.

export class Refusal extends Error {
  /** @param {string} word such as "stale" or "no-token" @param {string} message */
  constructor(word, message) {
    super(message);
    this.word = word;
  }
}

/** The token lasts as long as the tab. @param {string} token */
export const keepToken = (token) => sessionStorage.setItem("token", token.trim());

/** @type {(path: string, request?: RequestInit) => Promise<Response>} */
async function call(path, request = {}) {
  const token = sessionStorage.getItem("token")?.replace(/[^!-~]/g, "");
  const headers = { ...request.headers, ...(token ? { Authorization: `Bearer ${token}` } : {}) };
  const response = await fetch(`api/${path}`, { ...request, headers }).catch((failure) => {
    throw failure.name === "AbortError"
      ? failure
      : new Refusal("offline", "The server does not answer. Is pointsman serve still running?");
  });
  if (response.ok) return response;
  const { error, message } = await response
    .json()
    .catch(() => ({ error: "offline", message: `The server answers ${response.status}.` }));
  throw new Refusal(error, message);
}

/** @type {(path: string, signal?: AbortSignal) => Promise<any>} */
export const get = async (path, signal) => (await call(path, { signal })).json();

/** A body that is text is sent as it is. @type {(path: string, body: object | string, signal?: AbortSignal) => Promise<Response>} */
export const send = (path, body, signal) =>
  call(path, {
    method: "POST",
    headers: { "Content-Type": "application/json" },
    body: typeof body === "string" ? body : JSON.stringify(body),
    signal,
  });

/** @type {(path: string, body?: object | string, signal?: AbortSignal) => Promise<any>} */
export const post = async (path, body = {}, signal = undefined) => (await send(path, body, signal)).json();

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
