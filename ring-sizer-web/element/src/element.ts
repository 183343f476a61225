import { h, render } from 'preact';
import { openCamera, paint } from './capture/camera.js';
import { FormControl } from './control.js';
import { csrfHeader } from './csrf.js';
import { Flow, type Failure, type Screen } from './flow.js';

import { FINGERS, hasSize, type Result, type SizedResult } from './results.js';
import { post, type HeaderMap, type Reply, type Sending } from './server.js';
import { choiceOf, systemFor, SYSTEMS, type Choice, type Settings } from './sizes.js';
import introStyle from './view/intro.css';
import liveStyle from './view/live.css';
import { pictureOf } from './view/picture.js';
import baseStyle from './view/style.css';
import { View } from './view/view.js';
import { isRendered, watchVisibility } from './visibility.js';
import { localeOf, Wording, type Texts } from './wording.js';

/** The screen that has come up. A capture also reports each picture that it takes. */
export interface Step {
  step: Screen['name'] | 'picture';
  pictures: number;
}

export interface RingSizerEvents {
  'ring-size': CustomEvent<SizedResult & { choice: Choice }>;
  'ring-size-withdrawn': Event;
  'ring-sizer-step': CustomEvent<Step>;
  'ring-sizer-error': CustomEvent<Failure>;
}

type HeaderSource = HeaderMap | string | (() => HeaderMap | Promise<HeaderMap>) | undefined;

/** The script's folder, or the page's where a bundler leaves no current script. */
const DEFAULT_ENDPOINT =
  (globalThis.document?.currentScript as HTMLScriptElement | null)?.src.replace(/[^/]*(\?.*)?$/, '') || './';

/** Long enough for the slow motor of a cheap phone. */
const VIBRATION_MS = 60;

/** Guides a shopper's camera and shows the ring size. See docs/live-capture.md. */
export class RingSizerElement extends FormControl {
  static observedAttributes = ['finger', 'lang', 'size-system', 'required', 'texts', 'debug'];

  readonly #root = this.attachShadow({ mode: 'open' });
  readonly #flow: Flow = new Flow({
    post: (route, body, sending) => this.#post(route, body, sending),
    words: () => this.#words(),
    settings: () => this.#settings(),
    isRendered: () => isRendered(this),
    openCamera: (signal, onLost) => openCamera(this.#part('video'), signal, onLost),
    onChange: () => this.#update(),
    onFailure: (failure) => this.#emit('ring-sizer-error', failure),
  });
  #chosen: Partial<Settings> = {};
  #texts: Texts = {};
  #headers: HeaderSource;
  #drawnWith?: Settings;
  #reported: Screen = this.#flow.screen;
  #shopHasSize = false;
  #stopWatching?: () => void;

  constructor() {
    super();

    const style = baseStyle + introStyle + liveStyle;
    this.#draw();
    if (this.#root.adoptedStyleSheets) {
      // Unlike a style element, this passes a strict content security policy.
      const sheet = new CSSStyleSheet();
      sheet.replaceSync(style);
      this.#root.adoptedStyleSheets = [sheet];
    } else {
      this.#root.append(Object.assign(document.createElement('style'), { textContent: style }));
    }
  }

  /** Added to every request, after those of the attribute. A function is asked anew each time. */
  get headers(): HeaderSource {
    return this.#headers;
  }

  set headers(headers: HeaderSource) {
    this.#headers = headers;
  }

  /** The shop's own sentences, in place of ours and after those of the attribute. */
  get texts(): Texts {
    return this.#texts;
  }

  set texts(texts: Texts | string | undefined) {
    this.#texts = parsed(texts);
    this.#draw();
  }

  /** Opens the camera and guides the shopper, as the start button does. */
  async start(): Promise<void> {
    return this.isConnected ? this.#flow.start() : undefined;
  }

  /** Measures image files or blobs, as the upload button does. */
  measure(photos: Iterable<Blob> | ArrayLike<Blob>): Promise<void> {
    return this.#flow.measure(Array.from(photos));
  }

  /** Releases the camera and ends a measurement that is under way. A size that is shown stays. */
  stop(): void {
    if (this.#flow.screen.name !== 'result') {
      this.#flow.toIntro();
    }
  }

  /** Goes back to the first screen, and forgets the photos, the size and the shopper's choices. */
  reset(): void {
    this.#chosen = {};
    this.#flow.toIntro();
  }

  connectedCallback(): void {
    // A page may have set these before the element was defined, which hides the accessors.
    for (const name of ['headers', 'texts', 'name', 'required', 'value'] as const) {
      if (Object.hasOwn(this, name)) {
        const value = this[name];
        Reflect.deleteProperty(this, name);
        Object.assign(this, { [name]: value });
      }
    }
    this.#draw();
  }

  disconnectedCallback(): void {
    // A dialog that is moved stays open, but is no longer modal.
    this.#part<HTMLDialogElement>('dialog').close?.();
    // A page that only moves the element has put it back by then.
    queueMicrotask(() => this.isConnected || this.#flow.toIntro());
  }

  attributeChangedCallback(name: string, before: string | null, value: string | null): void {
    const setting = ({ finger: 'finger', 'size-system': 'system' } as const)[name];
    if (value === before) {
      return;
    }
    this.#choose(setting ? { [setting]: undefined } : {});
  }

  /** Frameworks write back what the shopper chose, which is no news. */
  #choose(change: Partial<Settings>): void {
    this.#chosen = { ...this.#chosen, ...change };
    if (this.#flow.screen.name === 'result' && JSON.stringify(this.#settings()) !== JSON.stringify(this.#drawnWith)) {
      void this.#flow.showResult();
    } else {
      this.#draw();
    }
  }

  #settings(): Settings {
    const attribute = <T extends string>(name: string, known: readonly T[]) =>
      known.find((key) => key === this.getAttribute(name)?.toLowerCase());
    return {
      hand: this.#chosen.hand ?? null,
      finger: this.#chosen.finger ?? attribute('finger', FINGERS) ?? 'ring',
      system: this.#chosen.system ?? attribute('size-system', SYSTEMS) ?? systemFor(navigator.language),
      band_width_mm: this.#chosen.band_width_mm ?? null,
      fit: this.#chosen.fit ?? 'regular',
    };
  }

  #sized(): (SizedResult & { choice: Choice }) | null {
    const screen = this.#flow.screen;
    if (screen.name !== 'result' || !hasSize(screen.shown)) {
      return null;
    }
    const reference = screen.measured.reference;
    return {
      ...screen.shown,
      ...(reference && { reference }),
      choice: choiceOf(screen.shown, this.#settings(), reference),
    };
  }

  #draw(): void {
    const words = this.#words();
    this.#drawnWith = this.#settings();
    render(
      h(View, {
        flow: this.#flow,
        words,
        settings: this.#drawnWith,
        debug: this.hasAttribute('debug'),
        onChoose: (change) => this.#choose(change),
      }),
      this.#root,
    );
    this.#coverPage();
    const choice = this.#sized()?.choice;
    const anchor = this.#root.querySelector<HTMLElement>('.screen:not([hidden]) button:not([hidden])');
    this.submitAs(choice?.size ? JSON.stringify(choice) : '', words.say('required'), anchor ?? undefined);
  }

  /** A modal dialog fills the screen from within any page, and an iPhone has no full screen for elements. */
  #coverPage(): void {
    const [dialog, screen] = [this.#part<HTMLDialogElement>('dialog'), this.#flow.screen];
    const covers = screen.name === 'live' && !screen.paused && this.isConnected;
    if (!dialog.showModal) {
      dialog.toggleAttribute('open', covers);
    } else if (covers && !dialog.open) {
      dialog.showModal();
    } else if (!covers) {
      dialog.close();
    }
  }

  /** Draws the flow's new screen, and then tells the page, whose listeners may change the flow again. */
  #update(): void {
    const [before, screen] = [this.#reported, this.#flow.screen];
    const focused = this.#root.activeElement;
    this.#reported = screen;
    this.#draw();
    this.#watch();
    // A screen or a button that hides would drop the keyboard's focus.
    if (
      focused ? focused.closest('[hidden]') : screen.name !== before.name && document.activeElement === document.body
    ) {
      // A live region that was behind the dialog is not read out, so a notice takes the focus.
      const notice = screen.name === 'intro' && this.#root.querySelector<HTMLElement>('#notice:not(:empty)');
      (notice || this.#part(`#${screen.name} h2`)).focus();
    }
    const sized = this.#sized();
    void this.#showPicture(sized && screen.name === 'result' ? screen.measured : null);
    const withdrawn = this.#shopHasSize && !sized;
    this.#shopHasSize = Boolean(sized);
    if (withdrawn) {
      this.#emit('ring-size-withdrawn', null);
    }
    const pictures = screen.name === 'live' ? screen.pictures : this.#flow.photos.length;
    if (screen.name !== before.name) {
      this.#emit('ring-sizer-step', { step: screen.name, pictures });
    } else if (before.name === 'live' && pictures > before.pictures) {
      navigator.vibrate?.(VIBRATION_MS);
      this.#emit('ring-sizer-step', { step: 'picture', pictures });
    } else if (before.name === 'live' && screen.name === 'live' && (screen.wideViews ?? 0) > (before.wideViews ?? 0)) {
      navigator.vibrate?.(VIBRATION_MS);
    }
    if (sized && screen === this.#flow.screen) {
      this.#emit('ring-size', structuredClone(sized));
    }
  }

  #watch(): void {
    if (this.#flow.screen.name === 'live') {
      this.#stopWatching ??= watchVisibility(this, (visible) => this.#flow.setVisible(visible));
    } else {
      this.#stopWatching?.();
      this.#stopWatching = undefined;
    }
  }

  async #showPicture(result: Result | null): Promise<void> {
    const [canvas, screen] = [this.#part<HTMLCanvasElement>('canvas'), this.#flow.screen];
    Object.assign(canvas, { hidden: true, width: 0 });
    const picture = result && (await pictureOf(result, this.#flow.photos));
    if (picture && screen === this.#flow.screen) {
      paint(canvas, picture, picture.width, picture.height);
      canvas.hidden = false;
    }
  }

  /** A request that cannot be made, as when the shop's function for headers throws, counts as one with no answer. */
  async #post<T>(route: string, body: Blob | FormData | string, sending: Sending): Promise<Reply<T>> {
    try {
      const url = new URL(
        (this.getAttribute('endpoint') || DEFAULT_ENDPOINT).replace(/\/?$/, '/') + route,
        document.baseURI,
      );
      const headers = {
        'Accept-Language': localeOf(this.#language()).baseName,
        ...(url.origin === location.origin && csrfHeader(this.form)),
        ...parsed<HeaderMap>(this.getAttribute('headers')),
        ...parsed<HeaderMap>(typeof this.headers === 'function' ? await this.headers() : this.headers),
      };
      return await post<T>(url.href, body, sending, headers, this.getAttribute('credentials') === 'include');
    } catch (problem) {
      if (!sending.signal.aborted) {
        console.error(problem);
      }
      return { status: 0, json: null, retryAfterMs: 0 };
    }
  }

  #language(): string {
    return this.closest<HTMLElement>('[lang]')?.lang || navigator.language;
  }

  #words(): Wording {
    return new Wording(this.#language(), { ...parsed<Texts>(this.getAttribute('texts')), ...this.#texts });
  }

  #emit(name: keyof RingSizerEvents, detail: unknown): void {
    this.dispatchEvent(new CustomEvent(name, { detail, bubbles: true, composed: true }));
  }

  #part<T extends HTMLElement>(selector: string): T {
    return this.#root.querySelector(selector) as T;
  }
}

/** An object, or the JSON of one, as an attribute holds it and some frameworks pass it. */
function parsed<T extends object>(value: T | string | null | undefined): T {
  try {
    return { ...(typeof value === 'string' ? JSON.parse(value || '{}') : value) };
  } catch {
    console.error('<ring-sizer>: texts and headers must be JSON objects');
    return {} as T;
  }
}
