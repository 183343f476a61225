import type { Preview } from '../results.js';
import type { Side } from './framing.js';
import type { LeanFilter } from './lean.js';
import type { Candidate, Pictures } from './pictures.js';
import type { Timekeeper } from './timekeeper.js';

/** The wide views are aimed this far from straight above: enough to show a finger's girth, and short of the server's limit. */
const WIDE_DEGREES = 38;

/** People slow down as they near the circle, so it lies this much farther out. */
const LURE_DEGREES = 5;

/** A side is done from this lean on. */
const ARRIVED_DEGREES = 33;

/** A frame from between these is worth sending. The server uses a nearer one for the width, which must not depend on it. */
const MIN_DEGREES = 30;
const MAX_DEGREES = 46;

/** A frame ranks as if it had this much more blur for each degree that it is off the aim. */
const OFF_MM_PER_DEGREE = 0.02;

/** A shopper who comes no nearer by this much in this time has stopped, and is given the size. */
const PROGRESS_DEGREES = 3;
const STALLED_MS = 4500;

/** Leads on around the hand once the three views are taken, to the nearer side first. */
export class Orbit {
  readonly taken = new Set<Side>();
  #side: Side;
  #farthest = -Infinity;
  #progressMs: number;
  readonly #time: Timekeeper;
  readonly #lean: LeanFilter;

  constructor(time: Timekeeper, lean: LeanFilter) {
    [this.#time, this.#lean, this.#progressMs, this.#side] = [time, lean, time.elapsedMs, lean.degrees < 0 ? -1 : 1];
  }

  get isDone(): boolean {
    return this.taken.size === 2 || this.#time.elapsedMs - this.#progressMs >= STALLED_MS;
  }

  /** The degrees still to go to the right, from where the phone could stop. */
  get way(): number {
    const reached = this.#side * this.#lean.degrees;
    const waitsForSharpFrame = reached >= ARRIVED_DEGREES && reached <= MAX_DEGREES;
    return waitsForSharpFrame ? 0 : this.#side * (WIDE_DEGREES + LURE_DEGREES) - this.#lean.degrees - this.#lean.drift;
  }

  judge(preview: Preview, pictures: Pictures): Candidate | undefined {
    const lean = this.#lean.degrees;
    const reached = this.#side * lean;
    if (reached >= this.#farthest + PROGRESS_DEGREES) {
      [this.#farthest, this.#progressMs] = [reached, this.#time.elapsedMs];
    }
    const stretch = lean > 0 ? 'wideRight' : 'wideLeft';
    // Before turning back, the phone goes on a little, and those frames count too.
    const coming = this.taken.size === 0 && reached >= MIN_DEGREES ? Math.max(0, this.#side * this.#lean.drift) : 0;
    if (
      reached + coming >= ARRIVED_DEGREES &&
      reached <= MAX_DEGREES &&
      (!pictures.isShaken(preview) || pictures.staysBlurred(stretch))
    ) {
      this.taken.add(this.#side);
      [this.#side, this.#farthest, this.#progressMs] = [this.#side > 0 ? -1 : 1, -Infinity, this.#time.elapsedMs];
    }
    const flaw =
      (preview.blur_mm ?? 0) - pictures.sharpMm(preview) + OFF_MM_PER_DEGREE * Math.abs(Math.abs(lean) - WIDE_DEGREES);
    return Math.abs(lean) >= MIN_DEGREES && Math.abs(lean) <= MAX_DEGREES ? { stretch, flaw } : undefined;
  }
}
