export type HeaderMap = Record<string, string>;

/** The status is 0 where there was no answer. */
export interface Reply<T> {
  status: number;
  json: T | null;
  retryAfterMs: number;
}

export interface Sending {
  timeoutMs: number;
  signal: AbortSignal;
  onProgress?: (share: number) => void;
}

export type Post = <T>(route: string, body: Blob | FormData | string, sending: Sending) => Promise<Reply<T>>;

/** A busy server is asked this many times, which with its usual two seconds takes about half a minute. */
const MAX_TRIES = 12;

const USUAL_RETRY_MS = 2000;

/** A proxy may ask for an hour, which no shopper waits. */
const LONGEST_RETRY_MS = 3000;

export const pause = async (milliseconds: number) =>
  milliseconds > 0 && new Promise((resolve) => setTimeout(resolve, milliseconds));

/** The promise's value, or an error if it takes longer. */
export function within<T>(milliseconds: number, promise: Promise<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(new Error(`Nothing came within ${milliseconds} ms`)), milliseconds);
    promise.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}

/** A success with no JSON is a login page that the request was redirected to. */
export const isDenied = ({ status, json }: Reply<unknown>) =>
  status === 401 || status === 403 || (status === 200 && !json);

/** Unlike fetch, this reports an upload's progress. */
export function post<T>(
  url: string,
  body: Blob | FormData | string,
  { timeoutMs, signal, onProgress }: Sending,
  headers: HeaderMap,
  withCredentials: boolean,
): Promise<Reply<T>> {
  return new Promise((resolve) => {
    signal.throwIfAborted();
    const request = new XMLHttpRequest();
    const abort = () => request.abort();
    request.open('POST', url);
    // Headers merges names that differ only in case, where the later one must win.
    const merged = new Headers();
    Object.entries(headers).forEach(([name, value]) => merged.set(name, value));
    merged.forEach((value, name) => request.setRequestHeader(name, value));
    Object.assign(request, { responseType: 'json', timeout: timeoutMs, withCredentials });
    if (onProgress) {
      request.upload.onprogress = (event) => onProgress(event.loaded / (event.total || 1));
    }
    request.onloadend = () => {
      signal.removeEventListener('abort', abort);
      const seconds = request.status === 503 ? Number(request.getResponseHeader('Retry-After')) : 0;
      resolve({ status: request.status, json: request.response, retryAfterMs: 1000 * seconds || USUAL_RETRY_MS });
    };
    signal.addEventListener('abort', abort);
    request.send(body);
  });
}

/** Asks again while the server is busy. The waits vary, so that shoppers who were refused together come back apart. */
export async function patiently<T>(ask: () => Promise<Reply<T>>, signal: AbortSignal): Promise<Reply<T>> {
  for (let tries = 1; ; tries++) {
    const reply = await ask();
    if (reply.status !== 503 || tries === MAX_TRIES) {
      return reply;
    }
    await pause(Math.min(reply.retryAfterMs, LONGEST_RETRY_MS) * (1 + Math.random() / 2));
    if (signal.aborted) {
      return reply;
    }
  }
}
