import { h, render } from 'preact';
import { BackTrap } from './back.js';
import { Backend, USUAL_TYPES } from './backend.js';
import { openCamera, paint } from './capture/camera.js';
import { FormControl } from './control.js';
import { Flow, type Failure, type Screen } from './flow.js';
import { measuredFor, resultFor, type Size } from './kept.js';
import { hasReturned, recall, remember } from './memory.js';
import { FINGERS, type Result } from './results.js';
import type { HeaderMap } from './server.js';
import { describe, systemFor, SYSTEMS, type Settings } from './sizes.js';
import { ignoreDoubleTaps } from './taps.js';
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
  'ring-size': CustomEvent<Size>;
  'ring-size-withdrawn': Event;
  'ring-sizer-step': CustomEvent<Step>;
  'ring-sizer-error': CustomEvent<Failure>;
}

type HeaderSource = HeaderMap | string | (() => HeaderMap | Promise<HeaderMap>) | undefined;

const connected = new Set<RingSizerElement>();

/** Long enough for the slow motor of a cheap phone. */
const VIBRATION_MS = 60;

/** Guides a shopper's camera and shows the ring size. See docs/live-capture.md. */
export class RingSizerElement extends FormControl {
  static observedAttributes = [
    'finger',
    'lang',
    'size-system',
    'required',
    'texts',
    'debug',
    'product',
    'consent',
    'own-ring',
  ];

  readonly #root = this.attachShadow({ mode: 'open' });
  readonly #backend = new Backend(this, async () => ({
    'Accept-Language': localeOf(this.#language()).baseName,
    ...parsed<HeaderMap>(this.getAttribute('headers')),
    ...parsed<HeaderMap>(typeof this.headers === 'function' ? await this.headers() : this.headers),
  }));
  readonly #back = new BackTrap(() => this.stop());
  readonly #flow: Flow = new Flow({
    post: (route, body, sending) => this.#backend.post(route, body, sending),
    words: () => this.#words(),
    defaults: () => this.#defaults(),
    needsConsent: () => this.hasAttribute('consent'),
    offersRing: () => this.hasAttribute('own-ring'),
    isRendered: () => isRendered(this),
    openCamera: (signal, onLost) => openCamera(this.#part('video'), signal, onLost),
    onChange: () => this.#update(),
    onFailure: (failure) => this.#emit('ring-sizer-error', failure),
  });
  #texts: Texts = {};
  #headers: HeaderSource;
  #mediaTypes?: string[];
  #reported: Screen = this.#flow.screen;
  /** What the page was last told of the size, the picture on show, and what is in storage. */
  #told?: { result?: Result; choice: string };
  #pictured: Result | null = null;
  #stored: unknown[] = [undefined, this.#flow.chosen];
  #stopWatching?: () => void;

  constructor() {
    super();
    ignoreDoubleTaps(this.#root, () => this.#flow.screen.name);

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
    return this.isConnected ? this.#flow.on('start') : undefined;
  }

  /** Measures image files or blobs, as the upload button does. */
  measure(photos: Iterable<Blob> | ArrayLike<Blob>): Promise<void> {
    return this.#flow.on('measure', Array.from(photos));
  }

  /** Releases the camera and ends a measurement that is under way. A size that is shown stays. */
  stop(): void {
    void this.#flow.on('cancel');
  }

  /** Goes back to the first screen, and forgets the photos, the size and the shopper's choices. */
  reset(): void {
    void this.#flow.on('reset');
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
    connected.add(this);
    this.#draw();
    if (!this.#mediaTypes) {
      this.#mediaTypes = USUAL_TYPES;
      void this.#backend.mediaTypes().then((types) => ((this.#mediaTypes = types), this.#draw()));
      // By then a framework has added its listeners.
      setTimeout(() => !this.#flow.kept && (this.hasAttribute('product') || hasReturned()) && this.#recall());
    }
  }

  disconnectedCallback(): void {
    // A dialog that is moved stays open, but is no longer modal.
    this.#part<HTMLDialogElement>('dialog').close?.();
    // A page that only moves the element has put it back by then.
    connected.delete(this);
    queueMicrotask(() => this.isConnected || this.stop());
  }

  attributeChangedCallback(name: string, before: string | null, value: string | null): void {
    const setting = ({ finger: 'finger', 'size-system': 'system', product: 'product' } as const)[name];
    // Frameworks write back what the shopper chose, which is no news.
    if (setting && value !== before && (value && value.toLowerCase()) !== this.#flow.chosen[setting]) {
      void this.#flow.on('choose', { [setting]: undefined });
    } else {
      this.#draw();
    }
  }

  #defaults(): Settings {
    const attribute = <T extends string>(name: string, known: readonly T[]) =>
      known.find((key) => key === this.getAttribute(name)?.toLowerCase());
    return {
      hand: null,
      finger: attribute('finger', FINGERS) ?? 'ring',
      system: attribute('size-system', SYSTEMS) ?? systemFor(navigator.language),
      band_width_mm: null,
      fit: 'regular',
      product: this.getAttribute('product') || undefined,
    };
  }

  #draw(): void {
    const [flow, words] = [this.#flow, this.#words()];
    const { settings, size } = flow;
    render(
      h(View, {
        flow,
        words,
        settings,
        mediaTypes: this.#mediaTypes ?? USUAL_TYPES,
        consent: this.hasAttribute('consent')
          ? this.getAttribute('consent') || words.say(flow.wantsRing ? 'ringConsent' : 'consent')
          : null,
        debug: this.hasAttribute('debug'),
      }),
      this.#root,
    );
    this.#coverPage();
    const anchor = this.#root.querySelector<HTMLElement>('.screen:not([hidden]) button:not([hidden])') ?? undefined;
    if (size?.choice.system === 'chart' && !size.choice.size) {
      this.refuse(describe(size, settings, words, false).range ?? '', anchor);
    } else {
      this.submitAs(size?.choice.size ? JSON.stringify(size.choice) : '', words.say('required'), anchor);
    }
  }

  /** A modal dialog fills the screen from within any page, and an iPhone has no full screen for elements. */
  #coverPage(): void {
    const [dialog, screen] = [this.#part<HTMLDialogElement>('dialog'), this.#flow.screen];
    const covers = screen.name === 'live' && !screen.paused && this.isConnected;
    this.#back.set(covers);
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
    this.#store();
    // A screen or a button that hides would drop the keyboard's focus. A size that is restored must not take it.
    const isNew = screen.name !== before.name && !(before.name === 'intro' && screen.name === 'result');
    if (focused ? focused.closest('[hidden]') : isNew && document.activeElement === document.body) {
      // A live region that was behind the dialog is not read out, so a notice takes the focus.
      const notice = screen.name === 'intro' && this.#root.querySelector<HTMLElement>('#notice:not(:empty)');
      (notice || this.#part(`#${screen.name} h2`)).focus();
    }
    const { size, kept, settings } = this.#flow;
    void this.#showPicture(size && kept ? measuredFor(kept, settings) : null);
    const told = this.#told;
    if (told && !size) {
      this.#told = undefined;
      this.#emit('ring-size-withdrawn', null);
    }
    const pictures = screen.name === 'live' ? screen.pictures : screen.name === 'intro' ? 0 : this.#flow.photoCount;
    if (screen.name !== before.name) {
      this.#emit('ring-sizer-step', { step: screen.name, pictures });
    } else if (before.name === 'live' && pictures > before.pictures) {
      navigator.vibrate?.(VIBRATION_MS);
      this.#emit('ring-sizer-step', { step: 'picture', pictures });
    } else if (before.name === 'live' && screen.name === 'live' && (screen.wideViews ?? 0) > (before.wideViews ?? 0)) {
      navigator.vibrate?.(VIBRATION_MS);
    }
    if (size && kept && screen === this.#flow.screen) {
      this.#told = { result: resultFor(kept, settings), choice: JSON.stringify([size.choice, settings.system]) };
      if (this.#told.result !== told?.result || this.#told.choice !== told?.choice) {
        this.#emit('ring-size', structuredClone(size));
      }
    }
  }

  /** Products of one backend that go by one form name are for one finger, on any page. Other elements keep their own. */
  get #storageKey(): string {
    if (this.hasAttribute('product')) {
      return `${new URL(this.#backend.endpoint, document.baseURI).pathname} ${this.name}`;
    }
    const place = [...connected].filter((each) => each.name === this.name).indexOf(this);
    return `${location.pathname}${location.search} ${this.name} ${place}`;
  }

  #store(): void {
    const { kept, chosen, hasAnySize, size } = this.#flow;
    const [before, now] = [this.#stored, [hasAnySize ? kept : undefined, chosen, Boolean(size)]];
    this.#stored = now;
    if (!this.isConnected || (!now[0] && !before[0]) || now.every((each, i) => each === before[i])) {
      return;
    }
    const key = this.#storageKey;
    remember(key, kept && hasAnySize ? { kept, chosen: { ...chosen, consent: undefined } } : undefined);
    if (now[0] !== before[0] && this.#flow.pictures.photos.length > 0) {
      connected.forEach((other) => other !== this && other.#storageKey === key && other.#recall());
    }
  }

  #recall(): void {
    const memory = this.isConnected && recall(this.#storageKey);
    if (memory) {
      // Another product has other sizes to pick from.
      const pick = hasReturned() && !this.#flow.kept ? memory.chosen.pick : undefined;
      void this.#flow.on('restore', memory.kept, { ...memory.chosen, pick });
    }
  }

  #watch(): void {
    if (this.#flow.screen.name === 'live') {
      this.#stopWatching ??= watchVisibility(this, (visible) => void this.#flow.on(visible ? 'show' : 'hide'));
    } else {
      this.#stopWatching?.();
      this.#stopWatching = undefined;
    }
  }

  async #showPicture(result: Result | null): Promise<void> {
    if (result && result === this.#pictured) {
      return;
    }
    const canvas = Object.assign(this.#part<HTMLCanvasElement>('canvas'), { hidden: true, width: 0 });
    this.#pictured = result;
    const picture = result && (await pictureOf(result, this.#flow.pictures.photos));
    if (picture && result === this.#pictured) {
      paint(canvas, picture, picture.width, picture.height);
      canvas.hidden = false;
    }
  }

  #language(): string {
    return this.closest<HTMLElement>('[lang]')?.lang || navigator.language;
  }

  #words(): Wording {
    return new Wording(
      this.#language(),
      { ...parsed<Texts>(this.getAttribute('texts')), ...this.#texts },
      navigator.language,
    );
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
