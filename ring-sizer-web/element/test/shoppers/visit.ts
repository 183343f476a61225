import { PLACES } from '../../src/capture/album.js';
import { PREVIEW_PERIOD_MS } from '../../src/capture/capture.js';
import { Flow, type Screen } from '../../src/flow.js';
import { measuredFor } from '../../src/kept.js';
import type { Point } from '../../src/results.js';
import type { Post } from '../../src/server.js';
import { describe } from '../../src/sizes.js';
import { PX_PER_DEGREE } from '../../src/view/live.js';
import { Wording } from '../../src/wording.js';
import { SETTINGS } from '../fixtures.js';
import { blurMm, leanOf, PHOTO_PX, resized, type Shot, type Table } from './optics.js';
import { Shopper, type Sight, type Style } from './shopper.js';

/** A scene and a server. Frames travel as the JSON of their shots, and only those that are sent need rendering. */
export interface World {
  table: Table;
  post: Post;
  /** What a preview takes, if that is more than the element's period. */
  roundTripMs?: number;
}

export const shotIn = async (frame: Blob) => JSON.parse(await frame.text()) as Shot;

/** One shopper before the element's flow, with no browser. The page's clock is theirs, so visits cannot overlap. */
export class Visit {
  readonly shopper: Shopper;
  readonly flow: Flow;
  /** Each cue that came up, with the number of pictures at the time. */
  readonly cues: [cue: string, pictures: number][] = [];
  readonly #words = new Wording('en');
  readonly #table: Table;
  #onResult = () => {};
  #viewsMs = Infinity;

  constructor(seed: number, world: World, style?: Style) {
    const shopper = (this.shopper = new Shopper(seed, world.table, style));
    const blob = (shot: Shot) => new Blob([JSON.stringify(shot)]);
    let held = shopper.shot;
    this.#table = world.table;
    this.flow = new Flow({
      // The answer takes a whole period, through which the shopper has the last one before them.
      post: (route, body, sending) => {
        if (route.startsWith('preview')) {
          shopper.watch(this.#look(), world.roundTripMs ?? PREVIEW_PERIOD_MS);
        }
        return world.post(route, body, sending);
      },
      words: () => this.#words,
      defaults: () => SETTINGS,
      needsConsent: () => false,
      offersRing: () => false,
      isRendered: () => true,
      openCamera: async () => ({
        lens: 'simulated',
        grab: async () => ({ jpeg: blob((held = shopper.shot)), width: held.width, height: held.height }),
        photo: async () => blob(resized(held, PHOTO_PX)),
      }),
      onChange: () => this.flow.screen.name === 'result' && this.#onResult(),
      onFailure: () => this.#onResult(),
    });
  }

  /** Runs a capture to its result, and tells what came of it. */
  async run(begin = () => this.flow.on('start')) {
    const { flow, shopper } = this;
    const began = shopper.elapsedMs;
    this.#viewsMs = Infinity;
    Object.defineProperty(performance, 'now', { value: () => shopper.elapsedMs, configurable: true });
    await Promise.all([new Promise<void>((done) => (this.#onResult = done)), begin()]);
    Reflect.deleteProperty(performance, 'now');
    const result = flow.kept ? measuredFor(flow.kept, SETTINGS) : {};
    const shots = await Promise.all(flow.pictures.photos.map(shotIn));
    return {
      seed: shopper.seed,
      traits: shopper.traits,
      seconds: (shopper.elapsedMs - began) / 1000,
      /** The time until the third picture. */
      viewsSeconds: (Math.min(this.#viewsMs, shopper.elapsedMs) - began) / 1000,
      stretches: flow.pictures.stretches,
      leans: shots.map((shot) => leanOf(shot, this.#table)),
      blursMm: shots.map(blurMm),
      cues: this.cues,
      shown: describe(result, SETTINGS, this.#words, true, flow.gap),
      result,
      ringWidthMm: this.#table.ringWidthMm,
    };
  }

  #look(): Sight {
    const { cue, pictures, overlay } = this.flow.screen as Screen & { name: 'live' };
    if (pictures === PLACES.length) {
      this.#viewsMs = Math.min(this.#viewsMs, this.shopper.elapsedMs);
    }
    if (String([cue, pictures]) !== String(this.cues.at(-1))) {
      this.cues.push([cue, pictures]);
    }
    return { cue, target: (overlay?.target?.map((degrees) => degrees * PX_PER_DEGREE) as Point) ?? null };
  }
}
