/** Time to read a few words. */
const LEAST_CUE_MS = 800;

/**
 * Keeps a cue from flickering. The next waits until this one could be read, and must come twice running unless this one
 * has long stopped being true.
 */
export class CueFilter {
  #shown = '';
  #since = -Infinity;
  #lastTrue = -Infinity;
  #last = '';

  offer(text: string, now: number): string {
    const earned = text === this.#last || now - this.#lastTrue >= 2 * LEAST_CUE_MS;
    if (text !== this.#shown && earned && now - this.#since >= LEAST_CUE_MS) {
      [this.#shown, this.#since] = [text, now];
    }
    if (text === this.#shown) {
      this.#lastTrue = now;
    }
    this.#last = text;
    return this.#shown;
  }
}
