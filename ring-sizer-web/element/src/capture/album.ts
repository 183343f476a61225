/** The three pictures that a shopper is asked for. Left and right are those of the fingers. */
export const PLACES = ['above', 'right', 'left'] as const;
export type Place = (typeof PLACES)[number];

/** The parts of the phone's path: each place, the way to each side, and the wide views that measure the girth. */
export type Stretch = Place | 'toRight' | 'toLeft' | 'wideRight' | 'wideLeft';

export const isWide = (stretch?: Stretch) => stretch === 'wideRight' || stretch === 'wideLeft';

export const isPlace = (stretch: Stretch): stretch is Place => PLACES.some((place) => place === stretch);

export interface Shot {
  stretch: Stretch;
  photo: Blob;
}

/** Keeps the best frame of each stretch. */
export class Album {
  readonly #best = new Map<Stretch, { flaw: number; photo: Promise<Blob> }>();

  /** Any new frame replaces an earlier capture's, since the hand may have moved in between. */
  constructor(earlier: Shot[]) {
    earlier.forEach(({ stretch, photo }) => this.#best.set(stretch, { flaw: Infinity, photo: Promise.resolve(photo) }));
  }

  get isEmpty(): boolean {
    return this.#best.size === 0;
  }

  /** A phone takes a while to encode a photo, so only a better one is asked for, and nothing waits for it. */
  offer(stretch: Stretch, flaw: number, take: () => Promise<Blob>): void {
    if (flaw < (this.#best.get(stretch)?.flaw ?? Infinity)) {
      const photo = take();
      // A failure is raised by `shots`, if this frame is still the best then.
      photo.catch(() => undefined);
      this.#best.set(stretch, { flaw, photo });
    }
  }

  /** The one from above comes first. */
  shots(): Promise<Shot[]> {
    const order = (stretch: Stretch) => Number(stretch !== 'above');
    return Promise.all(
      [...this.#best]
        .sort(([a], [b]) => order(a) - order(b))
        .map(async ([stretch, { photo }]) => ({ stretch, photo: await photo })),
    );
  }
}
