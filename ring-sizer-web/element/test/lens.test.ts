import assert from 'node:assert/strict';
import { test } from 'node:test';
import { openMainCamera } from '../src/capture/lens.js';

/** A phone whose `facingMode` gives the first of its cameras. Gives what was done to them, in order. */
async function opened(labels: string[], { times = 1, broken = '' } = {}) {
  let allowed = false;
  const done: string[] = [];
  const devices = {
    enumerateDevices: async () =>
      labels.map((label) => ({
        label: allowed ? label : '',
        deviceId: label,
        getCapabilities: () => ({ facingMode: label.startsWith('Rück') ? ['environment'] : [] }),
      })),
    async getUserMedia({ video }: { video: { deviceId?: { exact: string } } }) {
      const label = video.deviceId?.exact ?? labels[0];
      if (label === broken) {
        throw new Error('Could not start video source');
      }
      allowed = true;
      done.push(`open ${label}`);
      return { getTracks: () => [{ label, stop: () => done.push('stop') }] };
    },
  };
  for (let i = 0; i < times; i++) {
    const before = done.length;
    const opening = openMainCamera(devices as unknown as MediaDevices, new AbortController().signal);
    assert.equal(done.length, before + 1, 'it asks within the tap');
    await opening;
  }
  return done;
}

const [WIDE, MAIN] = ['camera2 2, facing back', 'camera2 0, facing back'];

test('the ultra-wide that Android gives is closed, and the main camera opened', async () => {
  assert.deepEqual(await opened([WIDE, 'camera2 1, facing front', MAIN]), [`open ${WIDE}`, 'stop', `open ${MAIN}`]);
});

test('the second time it is opened at once, under each form of its name', async () => {
  for (const main of [MAIN, 'camera 0, facing back', 'Camera 0, Facing back, Orientation 90']) {
    assert.deepEqual((await opened([WIDE, main], { times: 2 })).slice(3), [`open ${main}`]);
  }
});

test("an iPhone's combined camera gives way to the one with a single lens, in any language", async () => {
  const english = ['Back Triple Camera', 'Front Camera', 'Back Ultra Wide Camera', 'Back Camera'];
  const german = ['Rückseitige Dual-Weitwinkelkamera', 'Front', 'Rückkamera'];

  assert.equal((await opened(english)).at(-1), 'open Back Camera');
  assert.equal((await opened(german)).at(-1), 'open Rückkamera');
});

test('any back camera will do if the main one fails', async () => {
  assert.equal((await opened([WIDE, MAIN], { broken: MAIN })).at(-1), `open ${WIDE}`);
});
