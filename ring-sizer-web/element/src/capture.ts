import type { Frames } from './camera.js';
import { CueFilter } from './cues.js';
import { Guide } from './guide.js';
import type { Point, Preview } from './results.js';
import { isDenied, pause, type Reply } from './server.js';
import { directionOf, targetOnScreen } from './target.js';
import type { Wording } from './wording.js';

/** Five previews a second feel live; more only load the server. */
const PREVIEW_PERIOD_MS = 200;

const LONGEST_BACKOFF_MS = 2000;

/** About half a minute of failed previews, after which the camera is released. */
const MOST_FAILURES = 15;

/** What is drawn over the video, in the preview's pixels. */
export interface Overlay {
  preview: Preview;
  width: number;
  height: number;
  usable: boolean;
  target: Point | null;
}

/** What a capture needs of the page around it. */
export interface Surroundings {
  frames: Frames;
  preview(frame: Blob): Promise<Reply<Preview>>;
  words(): Wording;
  show(cue: string, overlay?: Overlay): void;
  onPicture(count: number): void;
  /** The shopper has asked to measure what there is. */
  finishNow(): boolean;
}

/** Leads the shopper through the views, one preview at a time. Gives the photos, or else the reply that ended it. */
export async function capture(page: Surroundings, signal: AbortSignal): Promise<Blob[] | Reply<Preview>> {
  const [guide, cues] = [new Guide(), new CueFilter()];
  const photos: Blob[] = [];
  let failures = 0;
  while (!guide.isDone(performance.now()) && !page.finishNow()) {
    const started = performance.now();
    const { jpeg, width, height } = await page.frames.grab();
    const reply = await page.preview(jpeg);
    signal.throwIfAborted();
    const preview = reply.status === 200 ? reply.json : null;
    failures = preview ? 0 : failures + 1;
    if (isDenied(reply) || failures === MOST_FAILURES) {
      return photos.length > 0 ? photos : reply;
    }
    const words = page.words();
    if (preview) {
      const step = guide.follow(preview, started);
      if (step.take) {
        photos.push(await page.frames.photo());
        signal.throwIfAborted();
        page.onPicture(photos.length);
      }
      const target = targetOnScreen(preview.landmarks_px ?? [], step.offset);
      const leads = step.usable && (photos.length > 0 || !step.onTarget);
      const cue = step.usable
        ? words.say(step.onTarget ? 'hold' : directionOf(target))
        : (words.own('cue', preview.cue) ?? preview.hint ?? '');
      page.show(cues.offer(cue, started), {
        preview,
        width,
        height,
        usable: step.usable,
        target: leads ? target : null,
      });
    } else {
      // The guide is not told: a busy server's refusal says nothing of whether the phone rests.
      page.show(cues.offer(words.say('waiting'), started));
    }
    await pause(Math.min(LONGEST_BACKOFF_MS, PREVIEW_PERIOD_MS * 2 ** failures) - (performance.now() - started));
    signal.throwIfAborted();
  }
  if (photos.length === 0) {
    await page.frames.grab();
    photos.push(await page.frames.photo());
  }
  return photos;
}
