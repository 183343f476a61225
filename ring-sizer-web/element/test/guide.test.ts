import assert from 'node:assert/strict';
import { test } from 'node:test';
import { CueFilter } from '../src/cues.js';
import { Guide } from '../src/guide.js';
import type { Preview } from '../src/results.js';
import { directionOf, targetOnScreen } from '../src/target.js';
import { preview } from './fixtures.js';

const PERIOD_MS = 200;

/** Shows a guide so many previews, five a second. */
function film(count: number, frame: (i: number, offset: number) => Preview) {
  const guide = new Guide();
  let [i, offset] = [0, 0];
  for (; i < count && !guide.isDone(i * PERIOD_MS); i++) {
    offset = guide.follow(frame(i, offset), i * PERIOD_MS).offset;
  }
  return { leans: guide.leans as number[], done: guide.isDone(i * PERIOD_MS) };
}

for (const start of [0, 7, -18]) {
  test(`a phone that follows the target from ${start} degrees takes three different views`, () => {
    let lean = start;
    const { leans } = film(100, (_, offset) => {
      lean += Math.max(-3, Math.min(3, offset));
      return preview(lean, null, 5 * lean);
    });
    const [low = 0, middle = 0, high = 0] = leans.sort((a, b) => a - b);

    assert.equal(leans.length, 3);
    assert.ok(middle - low >= 6 && high - middle >= 6 && low >= -22 && high <= 22, String(leans));
  });
}

test('a shaking phone takes nothing', () => {
  assert.deepEqual(film(50, (i) => preview(0, null, 30 * (i % 2))).leans, []);
});

test('a phone that never moves is done with one view', () => {
  assert.deepEqual(
    film(200, () => preview(0)),
    { leans: [0], done: true },
  );
});

test('a server that sees no lean needs one view', () => {
  assert.deepEqual(
    film(10, () => preview(null)),
    { leans: [null], done: true },
  );
});

test('lasting blur is left to the full picture, but a ring is not', () => {
  assert.deepEqual(film(30, () => preview(0, 'blurry')).leans, []);
  assert.deepEqual(film(60, () => preview(0, 'blurry')).leans, [0]);
  assert.deepEqual(film(60, () => preview(0, 'ring_on_finger')).leans, []);
});

test('the target lies beside the fingers, however the hand is turned', () => {
  const up = preview(0).landmarks_px ?? [];

  assert.equal(directionOf(targetOnScreen(up, 14)), 'right');
  assert.equal(directionOf(targetOnScreen(up, -14)), 'left');
  assert.equal(
    directionOf(
      targetOnScreen(
        up.map(([x, y]) => [-y, x]),
        14,
      ),
    ),
    'back',
  );
});

test('a cue stays long enough to be read, and a single stray one is not shown', () => {
  const cues = new CueFilter();

  assert.equal([...'abbbbbcbb'].map((cue, i) => cues.offer(cue, i * PERIOD_MS)).join(''), 'aaaabbbbb');
});
