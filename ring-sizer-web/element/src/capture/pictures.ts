import type { Preview } from '../results.js';
import { isPlace, type Place, type Stretch } from './album.js';
import { pxPerMmAtCard } from './framing.js';
import type { LeanFilter } from './lean.js';
import type { Timekeeper } from './timekeeper.js';

/** The side views are aimed this far from the first: enough to measure height, too little to hide a finger's side. */
export const SIDE_DEGREES = 14;

/** The first picture waits this long, for the hand to settle, and the last one too, for a sharper frame. */
export const SETTLE_MS = 400;

/** After a cue that may ask for a move of the hand or the card, the first picture waits this long for it. */
const OBEYING_MS = 800;

/** If all frames are blurred although the phone rests, one is taken after this long. */
const BLURRED_MS = 1500;

/** Blur beyond the capture's sharpest frame, as a Gaussian's sigma, that spoils a picture and an extra frame. */
const SHAKEN_MM = 0.45;
const SOFT_MM = 0.25;

/** A frame ranks as if it had this much more blur: for a fault, and for each degree that a side view falls short. */
const FAULT_MM = 0.15;
const SHORT_MM_PER_DEGREE = 0.015;

/** A frame that is worth keeping, unless its stretch has one with a smaller flaw. */
export interface Candidate {
  stretch: Stretch;
  flaw: number;
}

/** Decides when a place has its picture, and ranks the frames. */
export class Pictures {
  readonly taken: Set<Place>;
  /** The lean of this capture's first picture. */
  first?: number;
  lastTakenMs = 0;
  readonly #time: Timekeeper;
  readonly #lean: LeanFilter;
  #lastAskedMs = -Infinity;
  #leastBlurPx = Infinity;

  constructor(earlier: Place[], time: Timekeeper, lean: LeanFilter) {
    [this.taken, this.#time, this.#lean] = [new Set(earlier), time, lean];
  }

  /** Whether the hand and the card must stay. An earlier view from above is no reason, since it is taken anew. */
  get isCommitted(): boolean {
    return this.first !== undefined || this.taken.has('left') || this.taken.has('right');
  }

  /** The cue on the screen, which lags behind the guide's, may ask for a move of the hand or the card. */
  asked(): void {
    if (!this.isCommitted) {
      this.taken.clear();
      this.#lastAskedMs = this.#time.elapsedMs;
    }
  }

  isShaken(preview: Preview): boolean {
    return preview.cue === 'blurry' || this.#extraMm(preview) > SHAKEN_MM;
  }

  /** Whether a place has had its chance of a sharp frame. */
  staysBlurred(stretch: Stretch): boolean {
    return this.#lean.drift === 0 && this.#time.spend(`${stretch} blurred`) >= BLURRED_MS;
  }

  judge(stretch: Stretch, preview: Preview, isCutOff: boolean): Candidate | undefined {
    const blurMm = preview.blur_mm ?? 0;
    const blurPx = blurMm * pxPerMmAtCard(preview);
    this.#leastBlurPx = this.first === undefined ? blurPx : Math.min(this.#leastBlurPx, blurPx);

    if (isPlace(stretch)) {
      this.#count(stretch, this.isShaken(preview));
    }
    const faulty = preview.cue !== null || isCutOff;
    if (this.first === undefined || (!isPlace(stretch) && (faulty || this.#extraMm(preview) > SOFT_MM))) {
      return undefined;
    }
    const short = stretch === 'above' ? 0 : Math.max(0, SIDE_DEGREES - Math.abs(this.#lean.degrees - this.first));
    return { stretch, flaw: blurMm + (faulty ? FAULT_MM : 0) + short * SHORT_MM_PER_DEGREE };
  }

  /** Even a sharp frame is soft by a pixel or so, which is more millimetres from afar or aside. */
  sharpMm(preview: Preview): number {
    return this.#leastBlurPx / pxPerMmAtCard(preview);
  }

  #extraMm(preview: Preview): number {
    return Math.sqrt(Math.max(0, (preview.blur_mm ?? 0) ** 2 - this.sharpMm(preview) ** 2));
  }

  /** Counts a picture once its place has a sharp frame, or has had its chance of one. */
  #count(place: Place, blurred: boolean): void {
    const isFirst = this.first === undefined;
    if (isFirst ? this.#time.elapsedMs - this.#lastAskedMs < OBEYING_MS : this.taken.has(place)) {
      return;
    }
    const settled = this.#time.spend(place) >= (isFirst ? SETTLE_MS : 0);
    // With few frames, a side that was blurred twice is not returned to: the phone turns there, which gives a sharper one.
    const isPassed = blurred && !isFirst && this.#time.isSlow && this.#time.has(`${place} passed`);
    if (blurred) {
      this.#time.spend(`${place} passed`);
    }
    if (isPassed || (blurred ? this.staysBlurred(place) : settled)) {
      this.taken.add(place);
      [this.first, this.lastTakenMs] = [this.first ?? this.#lean.degrees, this.#time.elapsedMs];
    }
  }
}
