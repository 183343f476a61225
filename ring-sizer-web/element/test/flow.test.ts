import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Flow, type Failure } from '../src/flow.js';
import { RingSizerElement } from '../src/index.js';
import { pause, type Reply } from '../src/server.js';
import type { Settings } from '../src/sizes.js';
import { Wording } from '../src/wording.js';
import { preview, ring, SETTINGS, sized } from './fixtures.js';

const PHOTO = new Blob(['photo']);

/** A flow whose server gives these replies in turn, and then the last one again. */
function served(replies: [status: number, json?: unknown][], settings: Partial<Settings> = {}) {
  const routes: string[] = [];
  const failures: Failure[] = [];
  const flow = new Flow({
    async post<T>(route: string) {
      const [status, json] = replies[routes.push(route) - 1] ?? replies.at(-1) ?? [0];
      return { status, json: json ?? null, retryAfterMs: 1 } as Reply<T>;
    },
    words: () => new Wording('en'),
    defaults: () => ({ ...SETTINGS, ...settings }),
    needsConsent: () => 'consent' in settings,
    offersRing: () => true,
    isRendered: () => true,
    openCamera: async () => ({
      lens: 'main',
      grab: async () => ({ jpeg: PHOTO, width: 480, height: 640 }),
      photo: async () => PHOTO,
    }),
    onChange() {},
    onFailure: (failure) => failures.push(failure),
  });
  return { flow, routes, failures };
}

const sizeOf = (flow: Flow) => flow.size?.choice.size;

/** Ends a capture with its first frame. */
async function snap(flow: Flow, how: 'start' | 'addViews' | 'retake' = 'start'): Promise<void> {
  await Promise.all([flow.on(how), flow.on('finish')]);
  await pause(1);
}

test('the package can be imported where there is no DOM', () => {
  assert.ok(RingSizerElement.formAssociated);
});

test('a busy server is asked again until it measures', async () => {
  const { flow, routes, failures } = served([[503], [503], [200, [sized()]]]);
  await flow.on('measure', [PHOTO, PHOTO]);

  assert.deepEqual(routes, Array(3).fill('views?finger=all'));
  assert.deepEqual([flow.screen.name, sizeOf(flow), failures], ['result', '7.5', []]);
});

test('a server that stays busy is given up, and the photos are kept', async () => {
  const { flow, failures } = served([
    ...Array(12).fill([503, { fail_reason: 'server_busy', hint: 'Busy.' }]),
    [200, [sized()]],
  ]);
  await flow.on('measure', [PHOTO]);

  assert.deepEqual(flow.screen, { name: 'busy', failed: true, trouble: 'Busy.' });
  assert.deepEqual(failures, [{ code: 'server_busy', status: 503 }]);
  await flow.on('retry');
  assert.deepEqual(flow.pictures.photos, [PHOTO]);
});

for (const status of [401, 403, 200]) {
  test(`a ${status} with no JSON ends a capture and a measurement at once`, async () => {
    const { flow, routes, failures } = served([[status]]);
    await flow.on('start');
    assert.deepEqual(flow.screen, { name: 'intro', notice: 'denied', upload: false });
    await flow.on('measure', [PHOTO]);

    assert.deepEqual(routes, ['preview?finger=ring', 'measure?finger=all']);
    assert.deepEqual(failures, Array(2).fill({ code: 'denied', status }));
  });
}

test('another band is sized by the server, and the measured result is kept beside it', async () => {
  const [measured, shown] = [sized({ reference: 'r1' }), sized({ ring_size: ring({ us: '8' }) })];
  const { flow, routes } = served(
    [
      [200, [measured]],
      [200, shown],
    ],
    { band_width_mm: 8 },
  );
  await flow.on('measure', [PHOTO]);

  assert.deepEqual([routes[1], sizeOf(flow), flow.size?.reference], ['size?fit=regular&band_width=8', '8', 'r1']);
});

test('with no connection another system is shown at once, and another band gives way to the last', async () => {
  const { flow, routes } = served([
    [200, [sized()]],
    [200, sized({ ring_size: ring({ us: '8', uk: 'Q', uk_range: ['P', 'R'] }) })],
    [0],
  ]);
  await flow.on('measure', [PHOTO]);
  await flow.on('choose', { band_width_mm: 8 });
  await flow.on('choose', { system: 'uk' });
  assert.deepEqual([routes.length, sizeOf(flow)], [2, 'Q']);

  await flow.on('choose', { band_width_mm: 10 });
  assert.deepEqual(
    [flow.screen, sizeOf(flow), flow.settings.band_width_mm],
    [{ name: 'result', setback: 'failed' }, 'Q', 8],
  );
});

test('nothing is filmed or sent before a consent that the shop asks for', async () => {
  const { flow, routes } = served([[200, [sized()]]], { consent: false });
  await flow.on('start');
  await flow.on('measure', [PHOTO]);
  assert.deepEqual([routes, flow.screen], [[], { name: 'intro', notice: 'consentFirst', upload: false }]);

  await flow.on('choose', { consent: true });
  await flow.on('measure', [PHOTO]);
  assert.equal(sizeOf(flow), '7.5');
});

test("each preview carries the last one's card and hand", async () => {
  const { flow, routes } = served([[200, preview(0)], [401]]);
  await flow.on('start');

  assert.match(routes[1] ?? '', /^preview\?finger=ring&card=190,100(,\d+){6}&hand=240,500(,\d+){40}$/);
});

test('a refusal is a failure that names its reason', async () => {
  const { flow, failures } = served([[422, [{ fail_reason: 'card_not_detected' }]]]);
  await flow.on('measure', [PHOTO]);

  assert.deepEqual(failures, [{ code: 'card_not_detected', status: 422 }]);
});

test('an answer that comes after a stop is dropped', async () => {
  const { flow } = served([[200, [sized()]]]);
  const measuring = flow.on('measure', [PHOTO]);
  void flow.on('reset');
  await measuring;

  assert.deepEqual([flow.screen.name, flow.kept], ['intro', undefined]);
});

test('photos are added to a result that lacks some, and a retake returns to the upload', async () => {
  const { flow, routes } = served([[200, [sized({ card_corners_px: [] })]]]);
  await flow.on('upload', [PHOTO]);
  await flow.on('upload', [PHOTO]);
  assert.deepEqual([routes, flow.pictures.photos.length], [['measure?finger=all', 'views?finger=all'], 2]);

  await flow.on('retake');
  assert.deepEqual([flow.screen, sizeOf(flow)], [{ name: 'intro', notice: undefined, upload: true }, '7.5']);
});

for (const how of ['addViews', 'retake'] as const) {
  test(`${how} and then Cancel keeps the size, and so does a refusal`, async () => {
    const refusal = { fail_reason: 'card_not_detected' };
    const { flow } = served([
      [200, [sized({ card_corners_px: [] })]],
      [422, [refusal]],
    ]);
    await snap(flow);
    await Promise.all([flow.on(how), flow.on('cancel')]);
    assert.deepEqual([flow.screen, sizeOf(flow)], [{ name: 'result', setback: undefined }, '7.5']);

    await snap(flow, how);
    assert.deepEqual([flow.screen, sizeOf(flow)], [{ name: 'result', setback: refusal }, '7.5']);
  });
}

test('an added file that is refused is named, and the size stays', async () => {
  const [first, refusal] = [sized({ card_corners_px: [] }), { fail_reason: 'image_unreadable' }];
  const { flow } = served([
    [200, [first]],
    [200, [sized({ used: [0], measurements: [first, refusal] })]],
  ]);
  await flow.on('upload', [PHOTO]);
  await flow.on('upload', [new Blob(['text'])]);

  assert.deepEqual([flow.screen, flow.pictures.photos], [{ name: 'result', setback: refusal }, [PHOTO]]);
});

test('if the hand was laid down anew, the added photos are measured on their own', async () => {
  const added = [new Blob(['a']), new Blob(['b'])];
  const { flow, routes } = served([
    [200, [sized({ card_corners_px: [] })]],
    [200, [sized({ warnings: ['hand_moved'] })]],
  ]);
  await flow.on('upload', [PHOTO]);
  await flow.on('upload', added);

  assert.deepEqual([routes.length, flow.pictures.photos.length, flow.pictures.photos.includes(PHOTO)], [3, 2, false]);
});

test('a reset forgets the frames that the debug view could save', async () => {
  const { flow } = served([[200, [sized()]]]);
  await snap(flow);
  assert.match(flow.trial.files[0]?.name ?? '', /^hand\d{14}-above\.jpg$/);
  void flow.on('reset');

  assert.deepEqual(flow.trial.files, []);
});

test('a ring that fits goes to its own route, takes more photos, and names the chosen finger', async () => {
  const owned = { measured_diameter_mm: 17.7, confidence_level: 'MEDIUM', used: [0], ring_size: ring() };
  const { flow, routes } = served([
    [200, owned],
    [200, { ...owned, used: [0, 1, 2] }],
    [200, [sized()]],
  ]);
  await flow.on('choose', { finger: 'pinky' });
  await flow.on('ownRing', true);
  await flow.on('upload', [PHOTO]);

  assert.deepEqual([flow.size?.choice.own_ring, flow.size?.choice.finger], [true, 'pinky']);
  assert.equal(flow.gap?.advice, 'ringPhotos');
  await flow.on('upload', [new Blob(['left']), new Blob(['right'])]);
  assert.deepEqual([flow.photoCount, flow.gap], [3, null]);

  await flow.on('choose', { finger: 'ring' });
  assert.equal(sizeOf(flow), undefined);
  await flow.on('ownRing', false);
  await flow.on('upload', [PHOTO]);
  assert.deepEqual(routes, ['ring', 'ring', 'measure?finger=all']);
  assert.equal(flow.size?.choice.own_ring, undefined);
});

test("a ring's photo that failed is tried again as one, and its consent does not cover the hand", async () => {
  const refused = { measured_diameter_mm: null, fail_reason: 'ring_not_detected' };
  const { flow, routes } = served(
    [
      [200, [sized({ card_corners_px: [] })]],
      [422, refused],
    ],
    { consent: false },
  );
  for (const ownRing of [false, true]) {
    await flow.on('ownRing', ownRing);
    await flow.on('choose', { consent: true });
    await flow.on('upload', [PHOTO]);
  }
  await flow.on('upload', [PHOTO]);

  assert.deepEqual([routes, flow.photoCount, sizeOf(flow)], [['measure?finger=all', 'ring', 'ring'], 1, '7.5']);
  await flow.on('start');
  assert.deepEqual(flow.screen, { name: 'intro', notice: 'consentFirst', upload: false });
});
