/** Time to read a few words. */
const MIN_CUE_MS = 800;

/** More than one preview, unless they come slowly. */
const STALE_MS = 350;

/**
 * Keeps a cue from flickering. The next waits until this one could be read, and must come twice running unless this one
 * is stale. An urgent one, which stops a move, shows at once and holds up no other.
 */
export class CueFilter {
  #shown = '';
  #since = -Infinity;
  #lastTrue = -Infinity;
  #last = '';

  offer(text: string, now: number, urgent = false): string {
    const earned = text === this.#last || now - this.#lastTrue >= STALE_MS;
    if (text !== this.#shown && (urgent || (earned && now - this.#since >= MIN_CUE_MS))) {
      [this.#shown, this.#since] = [text, urgent ? -Infinity : now];
    }
    if (text === this.#shown) {
      this.#lastTrue = now;
    }
    this.#last = text;
    return this.#shown;
  }
}
