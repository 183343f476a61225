import { csrfHeaders } from './csrf.js';
import { isDenied, post, within, type HeaderMap, type Reply, type Sending } from './server.js';

/** The script's folder, or the page's where a bundler leaves no current script. */
const DEFAULT_ENDPOINT =
  (globalThis.document?.currentScript as HTMLScriptElement | null)?.src.replace(/[^/]*(\?.*)?$/, '') || './';

/** What every server reads. An iPhone converts its HEIC photos for a picker that names only these. */
export const USUAL_TYPES = ['image/jpeg', 'image/png', 'image/webp'];

/** The shop's routes, as an element's attributes describe them. */
export class Backend {
  readonly #element: HTMLElement & { form: HTMLFormElement | null };
  readonly #headers: () => Promise<HeaderMap>;
  /** Which of the page's CSRF tokens the server last took. */
  #token = 0;

  constructor(element: HTMLElement & { form: HTMLFormElement | null }, headers: () => Promise<HeaderMap>) {
    [this.#element, this.#headers] = [element, headers];
  }

  get endpoint(): string {
    return (this.#element.getAttribute('endpoint') || DEFAULT_ENDPOINT).replace(/\/?$/, '/');
  }

  /** A request that cannot be made, as when the shop's function for headers throws, counts as one with no answer. */
  async post<T>(route: string, body: Blob | FormData | string, sending: Sending): Promise<Reply<T>> {
    try {
      const url = new URL(this.endpoint + route, document.baseURI);
      const tokens = url.origin === location.origin ? csrfHeaders(this.#element.form) : [];
      const own = await within(sending.timeoutMs, this.#headers());
      const withCookies = this.#element.getAttribute('credentials') === 'include';
      const ask = () =>
        post<T>(url.href, body, sending, { ...(tokens[this.#token] ?? tokens[0]), ...own }, withCookies);
      const reply = await ask();
      if (!isDenied(reply) || tokens.length < 2) {
        return reply;
      }
      this.#token = 1 - this.#token;
      return await ask();
    } catch (problem) {
      if (!sending.signal.aborted) {
        console.error(problem);
      }
      return { status: 0, json: null, retryAfterMs: 0 };
    }
  }

  /** The media types that the server reads. */
  async mediaTypes(): Promise<string[]> {
    try {
      // Spring Security would lead a shopper back here after signing in, were this a request for a page.
      const reply = await fetch(`${this.endpoint}health`, { headers: { Accept: 'application/json' } });
      return [...(await reply.json()).media_types];
    } catch {
      return USUAL_TYPES;
    }
  }
}
