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
  #lastOffered = -Infinity;

  offer(text: string, now: number, urgent = false): string {
    const earned = text === this.#last || now - this.#lastTrue >= STALE_MS;
    // Slow previews would keep a cue far longer than it needs.
    const gap = now - this.#lastOffered;
    const isRead = now - this.#since >= MIN_CUE_MS - (gap >= STALE_MS ? STALE_MS : 0);
    if (text !== this.#shown && (urgent || (earned && isRead))) {
      [this.#shown, this.#since] = [text, urgent ? -Infinity : now];
    }
    if (text === this.#shown) {
      this.#lastTrue = now;
    }
    [this.#last, this.#lastOffered] = [text, now];
    return this.#shown;
  }
}
