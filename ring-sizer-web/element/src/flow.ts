import { PLACES, type Shot } from './capture/album.js';
import type { CameraTrouble, Frames } from './capture/camera.js';
import { capture, placesOf, type Overlay } from './capture/capture.js';
import { gapIn, type Gap } from './gaps.js';
import { measuredFor, resultFor, sizeFor, wouldLose, type Kept, type Pictures, type Size } from './kept.js';
import { measure, refit } from './measuring.js';
import { hasSize, isOfRing, type Result } from './results.js';
import { isDenied, type Post, type Reply } from './server.js';
import type { Settings } from './sizes.js';
import { Trial } from './trial.js';
import type { Word, Wording } from './wording.js';

/** What the server takes as several views. */
const MAX_PHOTOS = 12;

/** What went wrong: our word for it, or the result that was no use. */
export type Setback = Word | Result;

export type Screen =
  | { name: 'intro'; notice?: Word; upload?: boolean }
  | { name: 'live'; cue: string; pictures: number; wideViews?: number; overlay?: Overlay; paused?: boolean }
  | { name: 'busy'; sent?: number; trouble?: string; failed?: boolean }
  | { name: 'result'; setback?: Setback };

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
  /** The settings that the page gives, which the shopper's choices override. */
  defaults(): Settings;
  needsConsent(): boolean;
  offersRing(): boolean;
  isRendered(): boolean;
  openCamera(signal: AbortSignal, onLost: () => void): Promise<Frames>;
  onChange(): void;
  onFailure(failure: Failure): void;
}

/** What can happen, and what comes with it. */
interface Events {
  start: [];
  /** Files to measure on their own, and files to add to a result that lacks some. */
  measure: [files: Blob[]];
  upload: [files: Blob[]];
  addViews: [];
  retake: [];
  /** Turns from the hand to a ring that fits, or back. */
  ownRing: [wanted: boolean];
  retry: [];
  finish: [];
  /** The button, Escape, the browser's Back, or the element's removal. */
  cancel: [];
  reset: [];
  choose: [change: Partial<Settings>];
  /** A measurement from before the page was left, or from another product's element. */
  restore: [kept: Kept, chosen: Partial<Settings>];
  hide: [];
  show: [];
  cameraLost: [trouble: CameraTrouble];
}

type State = Screen['name'] | 'paused';
type Row = { [E in keyof Events]?: (...detail: Events[E]) => void | Promise<void> };

const NO_PICTURES: Pictures = { photos: [], stretches: [] };

const wordFor = (reply: Reply<unknown>): Word => (isDenied(reply) ? 'denied' : 'failed');

/** The shopper's way from the first screen to a size. One task runs at a time, and starting one ends the last. */
export class Flow {
  screen: Screen = { name: 'intro' };
  /** Only a reset, or a measurement that costs no size, replaces it. */
  kept?: Kept;
  /** Those of `kept`; none if it was restored. */
  pictures = NO_PICTURES;
  chosen: Partial<Settings> = {};
  cameraTrouble?: CameraTrouble;
  /** How many were last sent. */
  photoCount = 0;
  readonly trial = new Trial();
  readonly #host: Host;
  #task = new AbortController();
  #finishNow = false;
  #sendAgain?: () => Promise<void>;
  /** The last choices that had a size, which return if the server cannot be asked for others. */
  #lastSized?: Partial<Settings>;

  readonly #inAnyState: Row = {
    measure: (files) => this.#measure({ photos: files, stretches: [], ofRing: this.wantsRing }),
    reset: () => this.#reset(),
    choose: (change) => {
      this.#choose(change);
      this.#show(this.screen);
    },
  };

  /** What each event does in each state. One that a row lacks is ignored there, as a second tap on Start is. */
  readonly #table: Record<State, Row> = {
    intro: {
      start: () => this.#capture(),
      ownRing: (wanted) => (this.#turnTo(wanted), this.#toIntro()),
      upload: (files) => this.#measure({ photos: files, stretches: [], ofRing: this.wantsRing }),
      cancel: () => this.#goBack(),
      restore: (kept, chosen) => this.#restore(kept, chosen),
    },
    // A hand may move while nobody looks, so a hidden capture later starts afresh, unless it has its three views.
    live: {
      finish: () => this.#finish(),
      cancel: () => this.#goBack(),
      hide: () => (this.#hasViews ? this.#finish() : this.#pause()),
      cameraLost: (trouble) => (this.#hasViews ? this.#finish() : this.#doWithoutCamera(trouble)),
    },
    paused: {
      show: () => this.#capture(),
      cancel: () => this.#goBack(),
    },
    busy: {
      start: () => this.#capture(),
      retry: () => this.#sendAgain?.(),
      cancel: () => this.#goBack(),
    },
    result: {
      start: () => this.#capture(),
      retake: () => (this.fromCamera ? this.#capture() : this.#toIntro(undefined, this.pictures.photos.length > 0)),
      ownRing: (wanted) => (this.#turnTo(wanted), this.#toIntro()),
      addViews: () => this.#capture(this.#soundShots),
      upload: (files) => this.#add(files),
      retry: () => this.#toResult(),
      choose: (change) => this.#chooseRing(change),
      restore: (kept, chosen) => this.#restore(kept, chosen),
    },
  };

  constructor(host: Host) {
    this.#host = host;
  }

  async on<E extends keyof Events>(event: E, ...detail: Events[E]): Promise<void> {
    const state = this.screen.name === 'live' && this.screen.paused ? 'paused' : this.screen.name;
    const row: Row = { ...this.#inAnyState, ...this.#table[state] };
    await row[event]?.(...detail);
  }

  get settings(): Settings {
    const given = Object.entries(this.chosen).filter(([, value]) => value !== undefined);
    const settings = { ...this.#host.defaults(), ...Object.fromEntries(given) };
    return settings.product ? { ...settings, band_width_mm: null } : settings;
  }

  /** What the form holds, and every screen shows. */
  get size(): Size | null {
    return this.kept ? sizeFor(this.kept, this.settings) : null;
  }

  get hasAnySize(): boolean {
    return Boolean(this.kept?.results.some(hasSize));
  }

  get offersRing(): boolean {
    return this.#host.offersRing();
  }

  /** Whether an upload is taken for a loose ring: on the first screen as chosen there, and later as the last one was. */
  get wantsRing(): boolean {
    const { screen } = this;
    const refused = screen.name === 'result' && typeof screen.setback === 'object';
    const measured = screen.name === 'result' && !refused && this.kept?.results.find((each) => each.ring_size);
    return measured ? isOfRing(measured) : this.offersRing && Boolean(this.settings.ownRing);
  }

  get fromCamera(): boolean {
    return this.pictures.stretches.length > 0;
  }

  /** What the kept result lacks, if more photos would make it surer. */
  get gap(): Gap | null {
    const { photos, stretches } = this.pictures;
    return this.kept && photos.length > 0 ? gapIn(measuredFor(this.kept, this.settings), stretches) : null;
  }

  /** Whether pictures may be taken and sent. If not, the shopper is asked. */
  hasConsent(): boolean {
    const lacks = this.#host.needsConsent() && !this.settings.consent;
    if (lacks) {
      this.#toIntro('consentFirst');
    }
    return !lacks;
  }

  get #hasViews(): boolean {
    return this.screen.name === 'live' && this.screen.pictures === PLACES.length;
  }

  get #soundShots(): Shot[] {
    const { photos, stretches } = this.pictures;
    return (this.gap?.sound ?? []).map((i) => ({ stretch: stretches[i], photo: photos[i] }) as Shot);
  }

  #choose(change: Partial<Settings>): void {
    this.#lastSized = this.size ? this.chosen : this.#lastSized;
    const keepsPick = Object.keys(change).every((key) => ['system', 'hand', 'consent'].includes(key));
    this.chosen = { ...this.chosen, ...(!keepsPick && { pick: undefined }), ...change };
  }

  /** Consent to pictures of a ring is none to pictures of a hand. */
  #turnTo(ownRing: boolean): void {
    if (ownRing !== Boolean(this.chosen.ownRing)) {
      this.chosen = { ...this.chosen, ownRing, consent: undefined };
    }
  }

  #chooseRing(change: Partial<Settings>): Promise<void> {
    this.#choose(change);
    return this.#toResult();
  }

  #reset(): void {
    [this.kept, this.pictures, this.chosen, this.trial.files] = [undefined, NO_PICTURES, {}, []];
    this.#toIntro();
  }

  #restore(kept: Kept, chosen: Partial<Settings>): Promise<void> {
    [this.kept, this.pictures, this.chosen, this.#lastSized] = [kept, NO_PICTURES, chosen, undefined];
    return this.#toResult();
  }

  #toIntro(notice?: Word, upload = false): void {
    this.#begin();
    this.#show({ name: 'intro', notice, upload });
  }

  /** Gives up what is under way, for the size that the shopper had, if any. */
  #goBack(setback?: Word): void {
    return this.hasAnySize ? void this.#toResult(setback) : this.#toIntro(setback);
  }

  async #toResult(setback?: Setback): Promise<void> {
    const signal = this.#begin();
    this.#show({ name: 'result', setback });
    if (!this.kept || signal.aborted || resultFor(this.kept, this.settings)) {
      return;
    }
    const failed = await refit(this.kept, this.settings, this.#host.post, signal);
    if (signal.aborted) {
      return;
    }
    if (failed && this.#lastSized) {
      const { finger, band_width_mm, fit, pick } = this.#lastSized;
      this.chosen = { ...this.chosen, finger, band_width_mm, fit, pick };
    }
    this.#show({ name: 'result', setback: failed ? wordFor(failed) : setback });
    if (failed) {
      this.#report(failed);
    }
  }

  /** Captures the views that `earlier` lacks. */
  async #capture(earlier: Shot[] = []): Promise<void> {
    this.#turnTo(false);
    if (!this.hasConsent()) {
      return;
    }
    const signal = this.#begin();
    const [cue, paused] = [this.#host.words().say('opening'), !this.#host.isRendered()];
    this.#finishNow = false;
    this.trial.begin();
    this.#show({ name: 'live', cue, pictures: placesOf(earlier).length, paused });
    if (paused || signal.aborted) {
      return;
    }
    const outcome = await capture(
      {
        open: async () => {
          const frames = await this.#host.openCamera(signal, () => signal.aborted || this.on('cameraLost', 'stopped'));
          [this.cameraTrouble, this.trial.lens] = [undefined, frames.lens];
          return frames;
        },
        post: this.#host.post,
        finger: () => this.settings.finger,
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
    if (signal.aborted) {
      return;
    }
    if (typeof outcome === 'string') {
      this.#doWithoutCamera(outcome);
    } else if (Array.isArray(outcome)) {
      const photos = (shots: Shot[]) => shots.map(({ photo }) => photo);
      void this.#measure(
        { photos: photos(outcome), stretches: outcome.map(({ stretch }) => stretch) },
        photos(earlier),
      );
    } else {
      this.#goBack(wordFor(outcome));
      this.#report(outcome);
    }
  }

  #finish(): void {
    this.#finishNow = true;
  }

  #pause(): void {
    this.#begin();
    this.#show({ name: 'live', cue: '', pictures: 0, paused: true });
  }

  #doWithoutCamera(trouble: CameraTrouble): void {
    this.cameraTrouble = trouble;
    this.trial.note(`camera ${trouble}`);
    this.#goBack('noCamera');
    this.#host.onFailure({ code: 'camera', status: 0 });
  }

  #add(files: Blob[]): Promise<void> {
    const ofRing = this.wantsRing;
    const sound = ofRing === Boolean(this.pictures.ofRing) ? this.#soundShots : [];
    const earlier = sound.slice(0, Math.max(0, MAX_PHOTOS - files.length)).map(({ photo }) => photo);
    this.#turnTo(ofRing);
    return this.#measure({ photos: [...earlier, ...files], stretches: [], ofRing }, earlier);
  }

  /** `earlier` are those of the photos that the kept result rests on. */
  async #measure(pictures: Pictures, earlier: Blob[] = []): Promise<void> {
    if (pictures.photos.length === 0) {
      return this.#goBack();
    }
    if (pictures.photos.length > MAX_PHOTOS) {
      this.#goBack('tooMany');
      return this.#host.onFailure({ code: 'too_many_photos', status: 0 });
    }
    if (!this.hasConsent()) {
      return;
    }
    const [signal, { post }, words] = [this.#begin(), this.#host, this.#host.words()];
    this.#sendAgain = () => this.#measure(pictures, earlier);
    const { reply, results, ...sent } = await measure(pictures, {
      post,
      signal,
      earlier,
      tooLarge: words.say('tooLarge'),
      onSending: (each) => {
        this.photoCount = each.photos.length;
        this.trial.sending(each);
        this.#show({ name: 'busy', sent: 0 });
      },
      onProgress: (share) => this.#amend(signal, { sent: share }),
      onSlow: () => this.#amend(signal, { trouble: words.say('slow') }),
    });
    const { hand, finger } = this.settings;
    const next = results && { results, hand, refits: {}, ...(pictures.ofRing && { finger }) };
    // The old size stays until the new one is known for the same ring.
    const failed = next && !signal.aborted ? await refit(next, this.settings, post, signal) : reply;
    if (signal.aborted) {
      return;
    }
    this.trial.note(`answered ${reply.status}`);
    if (next && !failed) {
      return this.#weigh(next, sent, earlier, reply.status);
    }
    const { status, json } = failed ?? reply;
    const busy = status === 503 ? (words.own('hint', 'server_busy') ?? (json as Result | null)?.hint) : null;
    this.#show({ name: 'busy', failed: true, trouble: busy ?? words.say(wordFor(failed ?? reply)) });
    this.#report(failed ?? reply);
  }

  /** Shows a new measurement, or else the kept one, with the reason why the new one is no better. */
  #weigh(next: Kept, sent: Pictures, earlier: Blob[], status: number): void {
    const result = resultFor(next, this.settings) ?? measuredFor(next, this.settings);
    const isAdded = sent.photos.map((photo) => !earlier.includes(photo));
    const refused = result.measurements?.find((each, i) => isAdded[i] && each.fail_reason);
    const unused = earlier.length > 0 && !result.used?.some((i) => isAdded[i]) ? refused : undefined;
    const setback = this.kept && wouldLose(this.kept, next, this.settings) ? result : unused;
    if (!setback) {
      [this.kept, this.pictures, this.#lastSized] = [next, sent, undefined];
      this.chosen = { ...this.chosen, pick: undefined };
    }
    void this.#toResult(setback);
    if (!hasSize(result)) {
      this.#host.onFailure({ code: result.fail_reason ?? 'low_confidence', status });
    }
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
    [this.#task, this.#sendAgain] = [new AbortController(), undefined];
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
