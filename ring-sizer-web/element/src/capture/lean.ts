/** A reading this far from the expected one, for each `SMOOTHING_MS`, is a misread card, unless the next one is too. */
const MAX_SURPRISE_DEGREES = 6;

/** Older readings fade over this time, so a slow connection's are hardly smoothed and lag no further. */
const SMOOTHING_MS = 220;

/** People answer a screen about this late, and what it shows is one preview old. */
const REACTION_MS = 200;

/** A drift under this is mostly noise, which would make the circle tremble. */
const NOISE_DEGREES = 1;

/** After this long without a reading, the old speed says nothing. */
const MEMORY_MS = 700;

/** Smooths the previews' leans, and rejects lone outliers: an alpha-beta filter. */
export class LeanFilter {
  degrees = 0;
  /** Whether the latest reading agreed with those before it. */
  agreed = false;
  /** How far the lean will go on before the shopper can stop. */
  drift = 0;
  #perMs = 0;
  #at = -Infinity;

  /** `periodMs` is the time since the last preview, which may have had no reading. */
  update(reading: number, now: number, periodMs: number): void {
    const gap = now - this.#at;
    const expected = this.degrees + this.#perMs * Math.min(gap, MEMORY_MS);
    const agrees = Math.abs(reading - expected) <= MAX_SURPRISE_DEGREES * Math.max(1, periodMs / SMOOTHING_MS);
    if (gap - periodMs > MEMORY_MS || (!agrees && !this.agreed)) {
      [this.degrees, this.#perMs] = [reading, 0];
    } else {
      const [surprise, alpha] = [agrees ? reading - expected : 0, 1 - Math.exp(-gap / SMOOTHING_MS)];
      this.degrees = expected + alpha * surprise;
      this.#perMs += ((alpha * alpha) / (2 - alpha)) * (surprise / (gap || 1));
    }
    [this.agreed, this.#at] = [agrees && gap < Infinity, now];
    this.drift = Math.sign(this.#perMs) * Math.max(0, Math.abs(this.#perMs) * (REACTION_MS + periodMs) - NOISE_DEGREES);
  }
}
