import assert from 'node:assert/strict';
import { test } from 'node:test';
import { isWide, PLACES } from '../src/capture/album.js';
import { en } from '../src/words/en.js';
import { sketch } from './shoppers/sketch.js';
import { Visit, type World } from './shoppers/visit.js';

type Outcome = Awaited<ReturnType<Visit['run']>>;

const SHOPPERS = 500;

async function visits(count: number, worldOf: (seed: number) => World): Promise<Outcome[]> {
  const outcomes = [];
  for (let seed = 1; seed <= count; seed++) {
    outcomes.push(await new Visit(seed, worldOf(seed)).run());
  }
  return outcomes;
}

const crowd = await visits(SHOPPERS, sketch);

const share = <T>(all: T[], holds: (each: T) => boolean) => all.filter(holds).length / all.length;
const hasViews = ({ stretches, leans }: Outcome) =>
  PLACES.every((place) => stretches.includes(place)) && Math.max(...leans) - Math.min(...leans) >= 12;

const leadsRound = ({ cue }: { cue: string }) => cue === en.orbit;

const KINDS: Record<string, (traits: Outcome['traits']) => boolean> = {
  'of all kinds': () => true,
  'who only slide': ({ style }) => style === 'slides',
  'who turn': ({ style }) => style === 'turns',
  'who overshoot': ({ overshoots }) => overshoots,
  'who start too close': ({ heightMm }) => heightMm < 250,
  'who start tilted': ({ tiltDegrees }) => tiltDegrees > 15,
  'who hold the phone in landscape': ({ landscape }) => landscape,
};

for (const [kind, isOne] of Object.entries(KINDS)) {
  test(`nine in ten shoppers ${kind} have three views within 15 seconds`, () => {
    const group = crowd.filter(({ traits }) => isOne(traits));
    const finished = share(group, (each) => hasViews(each) && each.viewsSeconds <= 15);

    assert.ok(group.length > 100 && finished >= 0.9, `${finished} of ${group.length}`);
  });
}

test('nine in ten have a view from over 30 degrees to each side within 25 seconds', () => {
  const finished = share(
    crowd,
    ({ leans, seconds }) => Math.min(...leans) < -30 && Math.max(...leans) > 30 && seconds <= 25,
  );

  assert.ok(finished >= 0.9, String(finished));
});

test('a shopper who stops after the three views gets their size within seconds', async () => {
  const visit = new Visit(2, sketch(2), 'turns');
  const watch = visit.shopper.watch.bind(visit.shopper);
  visit.shopper.watch = (sight, ms) => watch(leadsRound(sight) ? { cue: en.hold, target: null } : sight, ms);
  const outcome = await visit.run();

  assert.deepEqual([hasViews(outcome), outcome.stretches.some(isWide), outcome.shown.hint], [true, false, null]);
  assert.ok(outcome.seconds - outcome.viewsSeconds < 8, String(outcome.seconds - outcome.viewsSeconds));
});

test('the three views are measured if the page is hidden on the way round', async () => {
  const visit = new Visit(2, sketch(2), 'turns');
  const watch = visit.shopper.watch.bind(visit.shopper);
  visit.shopper.watch = (sight, ms) => (leadsRound(sight) ? void visit.flow.on('hide') : watch(sight, ms));
  const outcome = await visit.run();

  assert.deepEqual([hasViews(outcome), outcome.shown.size], [true, '7.5']);
});

test('they are measured alone if the server refuses them with the wide ones', async () => {
  const world = sketch(2);
  const sent: number[] = [];
  const post: World['post'] = async (route, body, sending) =>
    body instanceof FormData && sent.push(body.getAll('photo').length) === 1
      ? { status: 413, json: null, retryAfterMs: 0 }
      : world.post(route, body, sending);
  const outcome = await new Visit(2, { ...world, post }, 'turns').run();

  assert.deepEqual([sent[0], hasViews(outcome), outcome.shown.size], [(sent[1] ?? 0) + 2, true, '7.5']);
});

test('nobody is kept long, or leaves without a size', () => {
  assert.deepEqual(
    crowd.filter(({ seconds, shown }) => seconds > 45 || !shown.size),
    [],
  );
});

test('once there is a picture, every cue is about the phone', () => {
  const later = crowd.flatMap(({ cues }) => cues.filter(([, pictures]) => pictures > 0).map(([cue]) => cue));

  assert.deepEqual(new Set(later.filter((cue) => !/(move|hold|point) the (whole )?phone/i.test(cue))), new Set());
});

test('few pictures are blurred, although the phones shake', () => {
  const blurred = share(
    crowd.flatMap(({ blursMm }) => blursMm),
    (mm) => mm > 0.45,
  );

  assert.ok(blurred < 0.02, String(blurred));
});

test('if a preview takes half a second, nine in ten get their views, and 85% within 15 seconds', async () => {
  const outcomes = await visits(SHOPPERS, (seed) => ({ ...sketch(seed), roundTripMs: 500 }));
  const inTime = share(outcomes, (each) => hasViews(each) && each.viewsSeconds <= 15);

  assert.ok(share(outcomes, hasViews) >= 0.9, String(share(outcomes, hasViews)));
  assert.ok(inTime >= 0.85, String(inTime));
});

test('a false cue holds nobody up for more than a few seconds', async () => {
  const outcomes = await visits(50, (seed) => sketch(seed, 'ring_on_finger'));

  assert.ok(share(outcomes, (each) => hasViews(each) && each.viewsSeconds <= 20) >= 0.9);
});

test('a shopper who never moves gets a size, is told what is missing, and can add just that', async () => {
  const visit = new Visit(1, sketch(1), 'still');
  const first = await visit.run();
  assert.deepEqual([first.stretches, first.shown.size, first.shown.hint], [['above'], '7.5', en.needSides]);

  visit.shopper.style = 'turns';
  visit.cues.length = 0;
  const second = await visit.run(() => visit.flow.on('addViews'));
  assert.deepEqual([hasViews(second), second.shown.hint, second.cues[0]?.[1]], [true, null, 1]);
});
