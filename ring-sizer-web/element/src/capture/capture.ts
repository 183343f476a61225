import type { Finger, Point, Preview } from '../results.js';
import { isDenied, pause, type Post, type Reply } from '../server.js';
import type { Word, Wording } from '../wording.js';
import { Album, PLACES, type Shot } from './album.js';
import { CameraError, type CameraTrouble, type Frames } from './camera.js';
import { CueFilter } from './cues.js';
import type { Size } from './framing.js';
import { Guide } from './guide.js';

/** Five previews a second feel live; more only load the server. */
export const PREVIEW_PERIOD_MS = 200;

const LONGEST_BACKOFF_MS = 2000;

const PREVIEW_TIMEOUT_MS = 5000;

/** Whoever has waited this long for the camera or a preview is told what for. */
const WAITING_MS = 2500;

/** The camera is released after so many failed previews, half a minute of a busy server's, or this long with no answer at all. */
const MAX_FAILURES = 15;
const MAX_SILENCE_MS = 9000;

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
  open(): Promise<Frames>;
  post: Post;
  finger(): Finger;
  words(): Wording;
  show(change: { cue: string; overlay?: Overlay; pictures?: number; wideViews?: number }): void;
  /** The shopper has asked to measure what there is. */
  finishNow(): boolean;
}

export const placesOf = (shots: Shot[]) => PLACES.filter((place) => shots.some(({ stretch }) => stretch === place));

/**
 * Leads the shopper through the views that `earlier` lacks, one preview at a time. Gives all the shots, or else the
 * reply or the camera's trouble that ended it.
 */
export async function capture(
  page: Surroundings,
  earlier: Shot[],
  signal: AbortSignal,
): Promise<Shot[] | Reply<Preview> | CameraTrouble> {
  let frames;
  try {
    frames = await sayingIfSlow(page, 'allowCamera', page.open());
    return await lead(page, frames, earlier, signal);
  } catch (problem) {
    if (problem instanceof CameraError) {
      return problem.trouble;
    }
    return frames ? 'stopped' : (problem as Error | undefined)?.name === 'NotAllowedError' ? 'blocked' : 'missing';
  }
}

function sayingIfSlow<T>(page: Surroundings, word: Word, work: Promise<T>): Promise<T> {
  const timer = setTimeout(() => page.show({ cue: page.words().say(word) }), WAITING_MS);
  return work.finally(() => clearTimeout(timer));
}

/** The last answer's card and hand, from which the server tracks them. Only a full search shows a second card. */
function routeAfter(last: Preview | null, finger: Finger): string {
  const points = (name: string, all?: Point[] | null) =>
    all && last?.cue !== 'cards_disagree' ? `&${name}=${all.flat().map(Math.round)}` : '';
  return `preview?finger=${finger}${points('card', last?.card_corners_px)}${points('hand', last?.landmarks_px)}`;
}

async function lead(page: Surroundings, frames: Frames, earlier: Shot[], signal: AbortSignal) {
  const [guide, album, cues] = [new Guide(placesOf(earlier)), new Album(earlier), new CueFilter()];
  const hasViews = () => guide.pictures.taken.size === PLACES.length;
  let [failures, answeredAt] = [0, performance.now()];
  let preview: Preview | null = null;
  const askings = new Set<string>();
  while (!guide.isDone && !page.finishNow()) {
    const started = performance.now();
    const frame = await frames.grab().catch((problem) => (hasViews() ? null : Promise.reject(problem)));
    if (!frame) {
      break;
    }
    const { jpeg, ...size } = frame;
    const route = routeAfter(preview, page.finger());
    const asking: Promise<Reply<Preview>> = page.post(route, jpeg, { timeoutMs: PREVIEW_TIMEOUT_MS, signal });
    const reply = await sayingIfSlow(page, 'waiting', asking);
    signal.throwIfAborted();
    preview = reply.status === 200 ? reply.json : null;
    failures = preview ? 0 : failures + 1;
    answeredAt = reply.status === 0 ? answeredAt : performance.now();
    const isSilent = performance.now() - answeredAt > MAX_SILENCE_MS;
    if (isDenied(reply) || isSilent || failures >= (hasViews() ? MAX_LATE_FAILURES : MAX_FAILURES)) {
      return album.isEmpty ? reply : album.shots();
    }
    const words = page.words();
    if (preview) {
      const taken = () => guide.pictures.taken.size + guide.wideViews;
      const before = taken();
      const { cue, target, urgent, keep } = guide.follow(preview, size, started);
      if (keep) {
        album.offer(keep.stretch, keep.flaw, frames.photo);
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
    await frames.grab();
    album.offer('above', 0, frames.photo);
  }
  return album.shots();
}
