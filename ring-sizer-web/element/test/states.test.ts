// Random sequences of taps, navigation, camera events and server faults, through the real flow and its views.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { h } from 'preact';
import { CameraError, type Frames } from '../src/capture/camera.js';
import { Flow } from '../src/flow.js';
import { FINGERS, hasSize, type Result } from '../src/results.js';
import type { Reply } from '../src/server.js';
import { View } from '../src/view/view.js';
import { Wording } from '../src/wording.js';
import { FRAME, preview, ring, SETTINGS, sized } from './fixtures.js';
import { partsOf, pretendBrowser, type Part } from './screen.js';
import { Dice } from './shoppers/optics.js';

const [VISITS, STEPS] = [300, 60];
const words = new Wording('en');

pretendBrowser();

/** A page on which nothing happens until a step makes it: requests, cameras and timers all wait. */
class Page {
  flow!: Flow;
  product?: string;
  readonly dice: Dice;
  readonly cameras: { signal: AbortSignal; lose(): void }[] = [];
  readonly waiting = new Set<() => void>();
  isHealthy = false;
  #measurements = 0;

  constructor(seed: number) {
    this.dice = new Dice(seed);
    this.load();
  }

  load(): void {
    this.flow = new Flow({
      post: <T>(route: string, body: unknown) => this.#later(() => this.#reply(route, body) as Reply<T>),
      words: () => words,
      defaults: () => ({ ...SETTINGS, product: this.product }),
      needsConsent: () => false,
      offersRing: () => true,
      isRendered: () => true,
      openCamera: (signal, lose) => (this.cameras.push({ signal, lose }), this.#later(() => this.#camera())),
      onChange() {},
      onFailure() {},
    });
  }

  get parts(): Part[] {
    const { flow } = this;
    return partsOf(h(View, { flow, words, settings: flow.settings, mediaTypes: [], consent: null, debug: false }));
  }

  pick<T>(all: readonly T[]): T | undefined {
    return all[Math.floor(this.dice.between(0, all.length))];
  }

  /** Lets one request, camera or timer come to its end. */
  proceed(task = this.pick([...this.waiting])): void {
    if (task && this.waiting.delete(task)) {
      task();
    }
  }

  #later<T>(outcome: () => T): Promise<T> {
    return new Promise<void>((go) => this.waiting.add(go)).then(outcome);
  }

  #camera(): Frames {
    if (!this.isHealthy && this.dice.chance(0.25)) {
      throw this.pick([new CameraError('scrambled'), { name: 'NotAllowedError' }, new Error('none')]);
    }
    return { lens: '', grab: async () => ({ jpeg: new Blob([]), ...FRAME }), photo: async () => new Blob([]) };
  }

  #reply(route: string, body: unknown): Reply<unknown> {
    const reply = (status: number, json: unknown = null) => ({ status, json, retryAfterMs: 1 });
    if (!this.isHealthy && this.dice.chance(0.3)) {
      return this.pick([0, 200, 401, 413, 500, 503].map((status) => reply(status))) ?? reply(0);
    }
    if (route.startsWith('preview')) {
      return reply(200, preview(0));
    }
    if (route.startsWith('size')) {
      const measured = JSON.parse(body as string) as Result;
      const best = route.includes('tiny') ? null : `${measured.reference} ${route}`;
      const chart = { best, best_chance: 0.6, runner_up: 'L', runner_up_chance: 0.3 };
      return reply(200, { ...measured, ring_size: ring(this.product ? { chart } : { us: best }) });
    }
    if (!this.isHealthy && this.dice.chance(0.3)) {
      return reply(422, [{ fail_reason: 'card_not_detected', hint: 'No card.' }]);
    }
    if (route === 'ring') {
      const reference = `loose${++this.#measurements}`;
      return reply(200, {
        measured_diameter_mm: 17,
        reference,
        used: [0],
        confidence_level: 'MEDIUM',
        ring_size: ring({ us: reference }),
      });
    }
    const each = FINGERS.map((finger) => {
      const reference = `${finger}${++this.#measurements}`;
      const confidence_level = !this.isHealthy && this.dice.chance(0.2) ? 'LOW' : 'HIGH';
      return sized({ finger, reference, confidence_level, card_corners_px: [], ring_size: ring({ us: reference }) });
    });
    return reply(200, each);
  }
}

const press = ({ onClick }: Part) => onClick?.({ currentTarget: { nextElementSibling: { click() {} } } });
const upload = ({ onChange }: Part, count: number) =>
  onChange?.({ currentTarget: { files: Array.from({ length: count }, () => new Blob([])) } });

/** Those that give a finger, a band, a fit or a product may ask for a size that is not known yet. */
const STEP_KINDS: Record<string, (page: Page) => unknown> = {
  tap: (page) => press(page.pick(page.parts.filter(({ tag }) => tag === 'button')) ?? { tag: '', text: '' }),
  upload: (page) =>
    upload(
      page.pick(page.parts.filter(({ tag, onChange }) => tag === 'input' && onChange)) ?? { tag: '', text: '' },
      page.pick([0, 1, 3, 13]) ?? 1,
    ),
  choose: (page) =>
    page
      .pick(page.parts.filter(({ onInput }) => onInput))
      ?.onInput?.({ currentTarget: { selectedIndex: page.pick([0, 1, 2]) } }),
  product: (page) => (
    (page.product = page.pick([undefined, 'band', 'tiny'])),
    page.flow.on('choose', { product: undefined })
  ),
  back: (page) => page.flow.on('cancel'),
  start: (page) => page.flow.on('start'),
  hide: (page) => page.flow.on('hide'),
  show: (page) => page.flow.on('show'),
  cameraStops: (page) => page.cameras.at(-1)?.lose(),
  leaveAndReturn(page) {
    void page.flow.on('cancel');
    const { kept, chosen } = JSON.parse(JSON.stringify({ kept: page.flow.kept, chosen: page.flow.chosen }));
    page.load();
    return kept && page.flow.on('restore', kept, chosen);
  },
};

const settled = () => new Promise((done) => setImmediate(done));

function checkScreen(page: Page): void {
  const { flow, parts } = page;
  const value = flow.size?.choice.size;
  const shown = parts.find((part) => part.id === 'size' || part.class?.includes('kept'))?.text ?? '';
  assert.ok(value ? shown.includes(value) : shown === '', `the form has ${value}, and the screen ${shown}`);

  const isFilming = flow.screen.name === 'live' && !flow.screen.paused;
  assert.equal(page.cameras.filter(({ signal }) => !signal.aborted).length, Number(isFilming), 'cameras that are on');
}

/** With a sound camera and server, the buttons alone lead to a size. */
async function checkWayOn(page: Page): Promise<void> {
  page.isHealthy = true;
  for (let tries = 0; tries < 20 && !(page.flow.screen.name === 'result' && page.flow.size); tries++) {
    const button = ['finish', 'retry', 'refit', 'start', 'own-ring', 'retake']
      .map((id) => page.parts.find((part) => part.id === id))
      .find(Boolean);
    void page.flow.on('show');
    press(button ?? { tag: '', text: '' });
    for (let turns = 0; turns < 4; turns++) {
      [...page.waiting].forEach((task) => page.proceed(task));
      await settled();
    }
  }
  assert.ok(page.flow.size, `stuck at ${JSON.stringify(page.flow.screen)}`);
}

test('no sequence loses a size, parts the form from the screen, leaves the camera on or ends nowhere', async () => {
  const [timers, seen] = [{ setTimeout, clearTimeout }, new Set<string>()];
  try {
    for (let seed = 1; seed <= VISITS; seed++) {
      const page = new Page(seed);
      Object.assign(globalThis, {
        setTimeout: (task: () => void) => {
          const own = () => task();
          return (page.waiting.add(own), own);
        },
        clearTimeout: (task: () => void) => page.waiting.delete(task),
      });
      for (let step = 0; step < STEPS; step++) {
        const kind = page.dice.chance(0.5)
          ? 'proceed'
          : page.dice.chance(0.4)
            ? 'tap'
            : page.pick(Object.keys(STEP_KINDS));
        const [hadSize, hadAny] = [Boolean(page.flow.size), page.flow.kept?.results.some(hasSize)];
        void (kind === 'proceed' ? page.proceed() : STEP_KINDS[kind ?? '']?.(page));
        await settled();

        assert.ok(!hadAny || page.flow.hasAnySize, `${seed}: ${kind} lost the measurement`);
        assert.ok(
          !hadSize || page.flow.size || kind === 'choose' || kind === 'product',
          `${seed}: ${kind} lost the size`,
        );
        checkScreen(page);
        seen.add(`${page.flow.screen.name} ${Boolean(page.flow.size)}`);
      }
      await checkWayOn(page);
    }
  } finally {
    Object.assign(globalThis, timers);
  }
  assert.equal(seen.size, 8, 'each screen came up with a size and without');
});
