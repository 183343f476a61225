// A shopper before the real element, in any browser. The page's query gives the studio's address, the seed and the style.
// An `impatient` shopper stops after one picture and then adds more. A `brief` one stops after three.
// It posts each step's name to /step, where a test may take a screenshot, and what came of it to /outcome.
import axe from 'axe-core';
import { PREVIEW_PERIOD_MS } from '../../src/capture/capture.js';
import type { Point, Result } from '../../src/results.js';
import { pause } from '../../src/server.js';
import { PHOTO_PX, resized } from './optics.js';
import { Shopper, type Sight, type Style } from './shopper.js';

const query = new URLSearchParams(location.search);
const sizer = document.querySelector('ring-sizer') as HTMLElement;
const part = (selector: string) => sizer.shadowRoot?.querySelector(selector) as HTMLElement;
const post = (address: string, body: unknown) => fetch(address, { method: 'POST', body: JSON.stringify(body) });
const nextSize = () =>
  new Promise<Result>((done, fail) => {
    sizer.addEventListener('ring-size', ({ detail }) => done(detail));
    sizer.addEventListener('ring-sizer-error', ({ detail }) => fail(new Error(detail.code)));
  });

const faults = new Set<string>();
const steps = new Set<string>();
const heights = new Set<number>();
const stages = new Set<string>();
const phone = { vibrations: 0, locks: 0 };

/** Checks a step the first time that it comes up. */
async function inspect(step: string): Promise<void> {
  if (steps.has(step)) {
    return;
  }
  steps.add(step);
  heights.add(sizer.offsetHeight);
  const { violations } = await axe.run(document);
  violations.forEach(({ id, nodes }) => faults.add(`${step}: ${id} at ${nodes[0]?.target}`));
  if (document.documentElement.scrollWidth > innerWidth) {
    faults.add(`${step}: wider than the screen`);
  }
  await post(`/step${location.search}`, step);
}

function look(): Sight {
  const [stage, cue] = [part('#stage').getBoundingClientRect(), part('#cue').getBoundingClientRect()];
  stages.add(JSON.stringify(stage));
  if (cue.top < stage.bottom && cue.left < stage.right) {
    faults.add('the cue covers the picture');
  }
  const target = part('#target')
    ?.style.transform.match(/[-\d.e]+(?=px)/g)
    ?.map(Number);
  return { cue: part('#cue').textContent ?? '', target: target ? ([target[0], target[1] ?? 0] as Point) : null };
}

/** Gives the page a camera, and a clock that moves on by one period with each preview, however long that takes to render. */
async function handOver(shopper: Shopper, studio: string): Promise<void> {
  const canvas = document.createElement('canvas');
  const { width, height } = resized(shopper.shot, PHOTO_PX);
  const pen = Object.assign(canvas, { width, height }).getContext('2d');
  let frame: ImageBitmap;
  const film = async () => {
    frame = await createImageBitmap(await (await post(`${studio}frame`, resized(shopper.shot, PHOTO_PX))).blob());
    pen?.drawImage(frame, 0, 0);
  };
  await film();
  // A canvas gives its stream a frame only when it is drawn on.
  setInterval(() => pen?.drawImage(frame, 0, 0), PREVIEW_PERIOD_MS);
  const lock = { release: async () => phone.locks-- };
  Object.defineProperties(navigator, {
    mediaDevices: { value: { enumerateDevices: async () => [], getUserMedia: async () => canvas.captureStream() } },
    vibrate: { value: () => phone.vibrations++ },
    wakeLock: { value: { request: async () => (phone.locks++, lock) } },
  });
  performance.now = () => shopper.elapsedMs;
  const send = XMLHttpRequest.prototype.send;
  XMLHttpRequest.prototype.send = async function (body) {
    if (body instanceof Blob) {
      const sight = look();
      const pictures = sizer.shadowRoot?.querySelectorAll('.done').length;
      await inspect(`${pictures}-${sight.cue.toLowerCase().replace(/\W+/g, '-').slice(0, 22)}`);
      if (phone.locks !== 1) {
        faults.add('the screen may sleep');
      }
      const givesUp = query.has('impatient') && pictures === 1 && !steps.has('wide');
      if (givesUp || (query.has('brief') && pictures === 3)) {
        part('#finish').click();
      }
      shopper.watch(sight, PREVIEW_PERIOD_MS);
      await film();
      // Time for the frame to reach the video.
      await pause(100);
    } else {
      await inspect('busy');
    }
    send.call(this, body);
  };
}

async function visit() {
  const [studio, seed] = [query.get('studio') ?? '', Number(query.get('seed'))];
  const table = await (await post(`${studio}table`, { seed })).json();
  const shopper = new Shopper(seed, table, (query.get('style') as Style | null) ?? undefined);
  await handOver(shopper, studio);
  part('[value=left]').click();
  await inspect('intro');
  part('#start').click();
  let result = await nextSize();
  const firstHint = part('#hint').textContent;
  if (query.has('impatient')) {
    await pause(500);
    await inspect('wide');
    part('#add').click();
    result = await nextSize();
  }
  await pause(500);
  await inspect('result');
  const seconds = shopper.elapsedMs / 1000;
  const layouts = { heights: heights.size, stages: stages.size };
  return { result, firstHint, seconds, ringWidthMm: table.ringWidthMm, faults: [...faults], ...layouts, ...phone };
}

void visit()
  .catch((problem) => ({ faults: [`${problem}, after ${[...steps]}`] }))
  .then((outcome) => post(`/outcome${location.search}`, outcome));
