/** Of a gap between previews, the time beyond this is the network's, and is not held against the shopper. */
const LONGEST_GAP_MS = 400;

/** A cue that has stood this long is false or cannot be followed, and the full-size picture decides. */
const LASTING_MS = 5000;

/** The time that a capture has taken, and how much of it each cue or place has had. */
export class Timekeeper {
  elapsedMs = 0;
  /** The time between the last two previews. */
  gapMs = 0;
  readonly #stoodMs = new Map<string, number>();
  #lastTick?: number;

  /** Whether the screen lags so far behind the phone that a shopper who is led briskly swings to and fro. */
  get isSlow(): boolean {
    return this.gapMs > LONGEST_GAP_MS;
  }

  tick(now: number): void {
    this.gapMs = now - (this.#lastTick ?? now);
    this.#lastTick = now;
    this.elapsedMs += Math.min(this.gapMs, LONGEST_GAP_MS);
  }

  /** Adds this preview's time to a key's, and gives the sum. */
  spend(key: string): number {
    const stoodMs = (this.#stoodMs.get(key) ?? 0) + Math.min(this.gapMs, LONGEST_GAP_MS);
    this.#stoodMs.set(key, stoodMs);
    return stoodMs;
  }

  /** Whether a cue is still worth giving. All its time adds up, so one that flickers gives way too. */
  insists(cue: string): boolean {
    return this.spend(cue) <= LASTING_MS;
  }

  has(key: string): boolean {
    return this.#stoodMs.has(key);
  }
}
