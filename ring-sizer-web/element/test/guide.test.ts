import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Album } from '../src/capture/album.js';
import { CueFilter } from '../src/capture/cues.js';
import { directionOf, Framing } from '../src/capture/framing.js';
import { Guide, type Step } from '../src/capture/guide.js';
import type { Point, Preview } from '../src/results.js';
import { FRAME, preview } from './fixtures.js';

const PERIOD_MS = 200;
const NOTHING = { ...preview(null, 'card_not_detected'), card_corners_px: null, landmarks_px: null };

const times = (count: number, frame: Preview) => Array<Preview>(count).fill(frame);

/** Shows a guide these previews, five a second, until it is done. */
function film(...frames: Preview[][]) {
  const guide = new Guide();
  const steps: Step[] = [];
  frames.flat().forEach((frame, i) => guide.isDone || steps.push(guide.follow(frame, FRAME, i * PERIOD_MS)));
  return { taken: [...guide.pictures.taken], done: guide.isDone, steps, cues: steps.map(({ cue }) => cue) };
}

const FIRST = times(5, preview(0));

test('either side may come first', () => {
  const { taken, done } = film(FIRST, times(5, preview(-13)), times(30, preview(13)));

  assert.deepEqual([taken, done], [['above', 'left', 'right'], true]);
});

test('the first picture waits for room to slide', () => {
  const close = preview(0);
  close.card_corners_px = [60, 200, 200, 60].map((x, i): Point => [x, i < 2 ? 100 : 188]);
  close.landmarks_px = close.landmarks_px?.map(([x, y]) => [x + 160, y]) ?? null;

  assert.deepEqual([film(times(20, close)).cues.at(-1), film(times(20, close)).taken], ['higher', []]);
  assert.equal(film(times(5, preview(-6, null, 160))).cues.at(-1), 'right');
});

test('a misread lean is no picture, and does not turn the shopper round', () => {
  const { taken, cues } = film(FIRST, [preview(-14)], FIRST, [preview(14)], FIRST);

  assert.deepEqual([taken, new Set(cues.slice(FIRST.length))], [['above'], new Set(['right'])]);
});

test('a card that blinks changes nothing, and one that left the picture is fetched back', () => {
  const atBorder = times(2, preview(13, null, -185));

  assert.deepEqual(film(FIRST, times(3, NOTHING)).cues.slice(-3), ['right', 'hold', 'hold']);
  assert.equal(film(FIRST, atBorder, times(5, NOTHING)).cues.at(-1), 'left');
  assert.equal(film(FIRST, atBorder, times(15, NOTHING)).cues.at(-1), 'aim');
});

test('a cue gives way after five seconds, even if it flickers', () => {
  const ring = preview(0, 'ring_on_finger');

  assert.deepEqual(film(times(24, ring)).taken, []);
  assert.deepEqual(film(times(30, ring)).taken, ['above']);
  assert.deepEqual(film(...Array<Preview[]>(20).fill([ring, ring, NOTHING])).taken, ['above']);
});

test('a hand whose card was rejected is not taken for a server that needs none', () => {
  const { taken, cues } = film(FIRST, times(30, { ...NOTHING, landmarks_px: preview(0).landmarks_px }));

  assert.deepEqual([taken, cues.includes(null)], [['above'], false]);
});

test('nothing is taken or kept while the hand may be obeying a cue', () => {
  const guide = new Guide(['above']);
  guide.pictures.asked();
  assert.equal(guide.pictures.taken.size, 0);
  const kept = times(9, preview(0)).map((frame, i) => guide.follow(frame, FRAME, i * PERIOD_MS).keep);

  assert.equal(kept.findIndex(Boolean), 5);
});

test('a side view waits for a frame about as sharp as the first', () => {
  const shaken = { ...preview(13), blur_mm: 0.7 };

  assert.deepEqual(film(FIRST, times(6, shaken)).taken, ['above']);
  assert.deepEqual(film(FIRST, times(6, shaken), [preview(13)]).taken, ['above', 'right']);
  assert.deepEqual(film(FIRST, times(12, shaken)).taken, ['above', 'right']);
});

test('an empty table gets other advice, and in the end a measurement', () => {
  const { cues, done } = film(times(200, NOTHING));

  assert.deepEqual([cues[0], cues.at(-1), cues.length, done], [null, 'unseen', 151, true]);
});

test('a server that sees no lean needs one view', () => {
  const { done, steps } = film(times(9, { ...preview(null), card_corners_px: null }));

  assert.deepEqual([done, new Set(steps.map(({ keep }) => keep?.stretch))], [true, new Set(['above'])]);
});

test('each stretch keeps its sharpest frame, and a new one before an earlier one', async () => {
  const album = new Album(['left', 'above'].map((stretch) => ({ stretch, photo: new Blob(['old']) }) as never));
  [0.9, 0.4, 0.6].forEach((flaw) => album.offer('above', flaw, async () => new Blob([String(flaw)])));

  assert.deepEqual(await Promise.all((await album.shots()).map(({ photo }) => photo.text())), ['0.4', 'old']);
});

test('the target lies beside the fingers, however the hand is turned', () => {
  const way = (frame: Preview, degrees: number) => directionOf(Framing.of(frame, FRAME)?.aside(degrees) ?? [0, 0]);
  const turned = { ...preview(0), landmarks_px: preview(0).landmarks_px?.map(([x, y]): Point => [-y, x]) ?? null };

  assert.deepEqual([way(preview(0), 14), way(preview(0), -14), way(turned, 14)], ['right', 'left', 'back']);
});

test('a cue stays long enough to be read, a single stray one is not shown, and an urgent one is', () => {
  const cues = new CueFilter();
  const shown = [...'abbbbbcbb!dd'].map((cue, i) => cues.offer(cue, i * PERIOD_MS, cue === '!'));

  assert.equal(shown.join(''), 'aaaabbbbb!!d');
});
