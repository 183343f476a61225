import { isWide, PLACES, type Shot, type Stretch } from './capture/album.js';
import type { Frames } from './capture/camera.js';
import { capture, placesOf, type Overlay } from './capture/capture.js';
import { gapIn, type Gap } from './gaps.js';
import { handMoved, hasSize, type Preview, type Result } from './results.js';
import { isDenied, patiently, type Post, type Reply } from './server.js';
import type { Settings } from './sizes.js';
import { Trial } from './trial.js';
import type { Word, Wording } from './wording.js';

const PREVIEW_TIMEOUT_MS = 5000;
const SIZE_TIMEOUT_MS = 15000;
const MEASURE_TIMEOUT_MS = 120000;

/** From here on a measurement can be sent again, although it may still arrive. */
const SLOW_MS = 10000;

/** What the server takes as several views. */
const MAX_PHOTOS = 12;

export type Screen =
  | { name: 'intro'; notice?: Word; upload?: boolean }
  | { name: 'live'; cue: string; pictures: number; wideViews?: number; overlay?: Overlay; paused?: boolean }
  | { name: 'busy'; sent?: number; trouble?: string; failed?: boolean }
  /** `shown` is `measured` for the chosen band and fit; it is missing while that is asked for, or if that failed. */
  | { name: 'result'; measured: Result; shown?: Result; failed?: Word };

/** Why the shopper got no size. The status is 0 where no server answered. */
export interface Failure {
  /** `camera`, `denied`, `network`, `server_error`, `too_many_photos`, `low_confidence` or the result's `fail_reason`. */
  code: string;
  status: number;
}

/** What the flow needs of the element. */
export interface Host {
  post: Post;
  words(): Wording;
  settings(): Settings;
  isRendered(): boolean;
  openCamera(signal: AbortSignal, onLost: () => void): Promise<Frames>;
  onChange(): void;
  onFailure(failure: Failure): void;
}

const wordFor = (reply: Reply<unknown>): Word => (isDenied(reply) ? 'denied' : 'failed');

/** The shopper's way from the first screen to a size. One task runs at a time, and starting one ends the last. */
export class Flow {
  screen: Screen = { name: 'intro' };
  photos: Blob[] = [];
  results: Result[] = [];
  /** Where each photo was taken; empty for an upload. */
  stretches: Stretch[] = [];
  cameraTrouble?: 'blocked' | 'missing';
  readonly trial = new Trial();
  readonly #host: Host;
  #task = new AbortController();
  #finishNow = false;
  /** The result that photos are being added to, which returns if that comes to nothing. */
  #before?: Pick<Flow, 'photos' | 'stretches' | 'results'>;

  constructor(host: Host) {
    this.#host = host;
  }

  get fromCamera(): boolean {
    return this.stretches.length > 0;
  }

  /** What the result on show lacks, if more photos would make it surer. */
  get gap(): Gap | null {
    return this.screen.name === 'result' ? gapIn(this.screen.measured, this.stretches) : null;
  }

  toIntro(notice?: Word, upload = false): void {
    this.#begin();
    [this.photos, this.stretches, this.results, this.trial.files, this.#before] = [[], [], [], [], undefined];
    this.#show({ name: 'intro', notice, upload });
  }

  /** Captures the views that `earlier` lacks. */
  async start(earlier: Shot[] = []): Promise<void> {
    const signal = this.#begin();
    this.#finishNow = false;
    const [cue, paused] = [this.#host.words().say('opening'), !this.#host.isRendered()];
    this.trial.begin();
    this.#show({ name: 'live', cue, pictures: placesOf(earlier).length, paused });
    if (paused || signal.aborted) {
      return;
    }
    let outcome;
    try {
      outcome = await this.#capture(earlier, signal);
    } catch (problem) {
      const blocked = (problem as Error | undefined)?.name === 'NotAllowedError';
      this.trial.note(String(problem));
      return signal.aborted ? undefined : this.#doWithoutCamera(blocked ? 'blocked' : 'missing');
    }
    if (signal.aborted) {
      return;
    }
    if (Array.isArray(outcome)) {
      return void this.measure(
        outcome.map(({ photo }) => photo),
        outcome.map(({ stretch }) => stretch),
      );
    }
    this.cancel(wordFor(outcome));
    this.#report(outcome);
  }

  /** Goes back to the way in which the photos came. */
  retake(): void {
    return this.fromCamera ? void this.start() : this.toIntro(undefined, true);
  }

  /** Opens the camera for the views that the result lacks. */
  addViews(): Promise<void> {
    return this.start(this.#setAside().map((i) => ({ stretch: this.stretches[i], photo: this.photos[i] }) as Shot));
  }

  /** Measures files, together with those of a result that lacks some. */
  upload(files: Blob[]): Promise<void> {
    const kept = this.#setAside().slice(0, Math.max(0, MAX_PHOTOS - files.length));
    return this.measure([...kept.map((i) => this.photos[i] as Blob), ...files]);
  }

  /** Gives up what is under way. A shopper who was adding photos keeps the size that they had. */
  cancel(notice?: Word): void {
    if (this.#before) {
      Object.assign(this, this.#before);
      void this.showResult();
    } else {
      this.toIntro(notice);
    }
  }

  finish(): void {
    this.#finishNow = true;
  }

  /** A hand may move while nobody looks, so a capture that is hidden releases the camera and later starts afresh, unless it has its three views. */
  setVisible(visible: boolean): void {
    if (this.screen.name === 'live' && visible === Boolean(this.screen.paused)) {
      if (visible) {
        void this.start();
      } else if (this.#hasViews) {
        this.finish();
      } else {
        this.#begin();
        this.#show({ ...this.screen, paused: true });
      }
    }
  }

  async measure(photos: Blob[], stretches: Stretch[] = []): Promise<void> {
    if (photos.length === 0) {
      return this.toIntro();
    }
    if (photos.length > MAX_PHOTOS) {
      this.cancel('tooMany');
      return this.#host.onFailure({ code: 'too_many_photos', status: 0 });
    }
    const signal = this.#begin();
    [this.photos, this.stretches] = [photos, stretches];
    this.trial.sending(photos, stretches);
    this.#show({ name: 'busy', sent: 0 });
    const reply = await this.#send(photos, signal);
    if (signal.aborted) {
      return;
    }
    this.trial.note(`answered ${reply.status}`);
    const words = this.#host.words();
    // 413 and 422 are about the photos, which sending again would not mend.
    if ([200, 413, 422].includes(reply.status) && !isDenied(reply)) {
      const tooLarge = { fail_reason: 'image_too_large', hint: words.say('tooLarge') };
      this.results = [reply.json ?? (reply.status === 413 ? tooLarge : { fail_reason: 'server_error' })].flat();
      const measureOnly = (kept: number[]) => {
        const only = <T>(all: T[]) => all.filter((_, i) => kept.includes(i));
        return this.measure(only(photos), only(stretches));
      };
      // The wide views are an extra, and must not cost the size that the others give.
      if (stretches.some(isWide) && !this.results.some(hasSize)) {
        return measureOnly([...photos.keys()].filter((i) => !isWide(stretches[i])));
      }
      const added = [...photos.keys()].filter((i) => !this.#before?.photos.includes(photos[i] as Blob));
      // The hand was laid down anew for the added photos, so they must do on their own.
      if (added.length > 0 && added.length < photos.length && this.results.some(handMoved)) {
        return measureOnly(added);
      }
      return this.showResult(reply.status);
    }

    const busy =
      reply.status === 503 ? (words.own('hint', 'server_busy') ?? (reply.json as Result | null)?.hint) : null;
    this.#show({ name: 'busy', failed: true, trouble: busy ?? words.say(wordFor(reply)) });
    this.#report(reply);
  }

  /** Shows the chosen finger's size for the chosen band and fit. */
  async showResult(status = 200): Promise<void> {
    const signal = this.#begin();
    this.#before = undefined;
    const { finger, band_width_mm: band, fit } = this.#host.settings();
    const measured = this.results.find((each) => each.finger === finger) ?? this.results[0] ?? {};
    if (!hasSize(measured) || (band === null && fit === 'regular')) {
      return this.#showSized(measured, measured, status);
    }
    // The size on show is for another ring, so it must not stand while the new one is on its way.
    this.#show({ name: 'result', measured });
    const route = `size?fit=${fit}${band === null ? '' : `&band_width=${band}`}`;
    const reply = await patiently(
      () => this.#host.post<Result>(route, JSON.stringify(measured), { timeoutMs: SIZE_TIMEOUT_MS, signal }),
      signal,
    );
    if (signal.aborted) {
      return;
    }
    if (reply.status === 200 && reply.json) {
      return this.#showSized(measured, reply.json, reply.status);
    }
    this.#show({ name: 'result', measured, failed: wordFor(reply) });
    this.#report(reply);
  }

  get #hasViews(): boolean {
    return this.screen.name === 'live' && this.screen.pictures === PLACES.length;
  }

  /** Keeps a result that lacks photos, and gives the positions of those that it has. */
  #setAside(): number[] {
    const { photos, stretches, results, gap } = this;
    this.#before = gap ? { photos, stretches, results } : undefined;
    return gap?.sound ?? [];
  }

  async #capture(earlier: Shot[], signal: AbortSignal) {
    const frames = await this.#host.openCamera(signal, () =>
      this.#hasViews ? this.finish() : this.#doWithoutCamera('missing'),
    );
    this.cameraTrouble = undefined;
    this.trial.lens = frames.lens;
    return capture(
      {
        frames,
        preview: (frame) =>
          this.#host.post<Preview>(`preview?finger=${this.#host.settings().finger}`, frame, {
            timeoutMs: PREVIEW_TIMEOUT_MS,
            signal,
          }),
        words: () => this.#host.words(),
        show: (change) => {
          this.trial.follow(change);
          this.#amend(signal, change);
        },
        finishNow: () => this.#finishNow,
      },
      earlier,
      signal,
    );
  }

  async #send(photos: Blob[], signal: AbortSignal): Promise<Reply<Result | Result[]>> {
    const form = new FormData();
    photos.forEach((photo) => form.append('photo', photo, 'photo'));
    const route = `${photos.length > 1 ? 'views' : 'measure'}?finger=all`;
    const sending = {
      timeoutMs: MEASURE_TIMEOUT_MS,
      signal,
      onProgress: (sent: number) => this.#amend(signal, { sent }),
    };
    const slow = setTimeout(() => this.#amend(signal, { trouble: this.#host.words().say('slow') }), SLOW_MS);
    return patiently(() => this.#host.post<Result | Result[]>(route, form, sending), signal).finally(() =>
      clearTimeout(slow),
    );
  }

  #showSized(measured: Result, shown: Result, status: number): void {
    this.#show({ name: 'result', measured, shown });
    if (!hasSize(shown)) {
      this.#host.onFailure({ code: shown.fail_reason ?? 'low_confidence', status });
    }
  }

  #doWithoutCamera(trouble: 'blocked' | 'missing'): void {
    this.cameraTrouble = trouble;
    this.cancel();
    this.#host.onFailure({ code: 'camera', status: 0 });
  }

  /** This comes after the screen has changed, so that a listener can start something else. */
  #report(reply: Reply<unknown>): void {
    const stated = (reply.json as Result | null)?.fail_reason ?? 'server_error';
    this.#host.onFailure({
      code: isDenied(reply) ? 'denied' : reply.status === 0 ? 'network' : stated,
      status: reply.status,
    });
  }

  /** Ends whatever was under way, which releases the camera, and gives the signal that will end the next task. */
  #begin(): AbortSignal {
    this.#task.abort();
    this.#task = new AbortController();
    return this.#task.signal;
  }

  #amend(signal: AbortSignal, change: Partial<Screen>): void {
    if (!signal.aborted) {
      this.#show({ ...this.screen, ...change } as Screen);
    }
  }

  #show(screen: Screen): void {
    this.screen = screen;
    this.#host.onChange();
  }
}
