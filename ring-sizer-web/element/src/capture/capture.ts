import type { Point, Preview } from '../results.js';
import { isDenied, pause, type Reply } from '../server.js';
import type { Wording } from '../wording.js';
import { Album, PLACES, type Shot } from './album.js';
import type { Frames } from './camera.js';
import { CueFilter } from './cues.js';
import type { Size } from './framing.js';
import { Guide } from './guide.js';

/** Five previews a second feel live; more only load the server. */
export const PREVIEW_PERIOD_MS = 200;

const LONGEST_BACKOFF_MS = 2000;

/** About half a minute of failed previews, after which the camera is released. */
const MAX_FAILURES = 15;

/** With the three views taken, a busy server is not waited for. */
const MAX_LATE_FAILURES = 3;

/** The server's cues that leave the hand and the card alone. */
const FOR_THE_PHONE: Preview['cue'][] = ['too_close', 'too_far', 'view_tilted'];

/** What is drawn over the video. */
export interface Overlay extends Size {
  preview: Preview;
  usable: boolean;
  /** In degrees from the frame's centre. */
  target?: Point;
  roundTripMs: number;
}

/** What a capture needs of the page around it. */
export interface Surroundings {
  frames: Frames;
  preview(frame: Blob): Promise<Reply<Preview>>;
  words(): Wording;
  show(change: { cue: string; overlay?: Overlay; pictures?: number; wideViews?: number }): void;
  /** The shopper has asked to measure what there is. */
  finishNow(): boolean;
}

export const placesOf = (shots: Shot[]) => PLACES.filter((place) => shots.some(({ stretch }) => stretch === place));

/**
 * Leads the shopper through the views that `earlier` lacks, one preview at a time. Gives all the shots, or else the
 * reply that ended it.
 */
export async function capture(
  page: Surroundings,
  earlier: Shot[],
  signal: AbortSignal,
): Promise<Shot[] | Reply<Preview>> {
  const [guide, album, cues] = [new Guide(placesOf(earlier)), new Album(earlier), new CueFilter()];
  const hasViews = () => guide.pictures.taken.size === PLACES.length;
  let failures = 0;
  const askings = new Set<string>();
  while (!guide.isDone && !page.finishNow()) {
    const started = performance.now();
    const frame = await page.frames.grab().catch((problem) => (hasViews() ? null : Promise.reject(problem)));
    if (!frame) {
      break;
    }
    const { jpeg, ...size } = frame;
    const reply = await page.preview(jpeg);
    signal.throwIfAborted();
    const preview = reply.status === 200 ? reply.json : null;
    failures = preview ? 0 : failures + 1;
    if (isDenied(reply) || failures >= (hasViews() ? MAX_LATE_FAILURES : MAX_FAILURES)) {
      return album.isEmpty ? reply : album.shots();
    }
    const words = page.words();
    if (preview) {
      const taken = () => guide.pictures.taken.size + guide.wideViews;
      const before = taken();
      const { cue, target, urgent, keep } = guide.follow(preview, size, started);
      if (keep) {
        album.offer(keep.stretch, keep.flaw, page.frames.photo);
      }
      const text = cue ? words.say(cue) : (words.own('cue', preview.cue) ?? preview.hint ?? '');
      if (cue === 'unseen' || (!cue && !FOR_THE_PHONE.includes(preview.cue))) {
        askings.add(text);
      }
      // What was said before a picture need not be read to its end.
      const shown = cues.offer(text, started, urgent || taken() > before);
      if (askings.has(shown)) {
        guide.pictures.asked();
      }
      page.show({
        cue: shown,
        pictures: guide.pictures.taken.size,
        wideViews: guide.wideViews,
        overlay: {
          ...size,
          preview,
          target,
          usable: !preview.cue || Boolean(keep),
          roundTripMs: performance.now() - started,
        },
      });
    } else {
      page.show({ cue: cues.offer(words.say('waiting'), started) });
    }
    await pause(Math.min(LONGEST_BACKOFF_MS, PREVIEW_PERIOD_MS * 2 ** failures) - (performance.now() - started));
    signal.throwIfAborted();
  }
  if (album.isEmpty) {
    await page.frames.grab();
    album.offer('above', 0, page.frames.photo);
  }
  return album.shots();
}
