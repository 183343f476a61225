import { isWide } from './capture/album.js';
import { measuredFor, refitKey, refitRoute, resultFor, type Kept, type Pictures } from './kept.js';
import { handMoved, hasSize, type Result } from './results.js';
import { isDenied, patiently, type Post, type Reply } from './server.js';
import type { Settings } from './sizes.js';

const SIZE_TIMEOUT_MS = 6000;
const MEASURE_TIMEOUT_MS = 120000;

/** A measurement that has made no progress for this long can be sent again, although its answer may still come. */
const SLOW_MS = 6000;

export interface Errand {
  post: Post;
  signal: AbortSignal;
  /** The photos that these are added to. */
  earlier: Blob[];
  /** The sentence for a proxy's refusal of the request's size. */
  tooLarge: string;
  onSending(pictures: Pictures): void;
  onProgress(share: number): void;
  onSlow(): void;
}

/** There are results if the server judged the photos, whether or not it gave a size. */
export type Answer = Pictures & { reply: Reply<unknown>; results?: Result[] };

/** Has the pictures measured, and fewer of them where some spoil the rest. */
export async function measure(pictures: Pictures, errand: Errand): Promise<Answer> {
  const { photos, stretches } = pictures;
  errand.onSending(pictures);
  const reply = await send(pictures, errand);
  // 413 and 422 are about the photos, which sending again would not mend.
  if (errand.signal.aborted || ![200, 413, 422].includes(reply.status) || isDenied(reply)) {
    return { ...pictures, reply };
  }
  const tooLarge = { fail_reason: 'image_too_large', hint: errand.tooLarge };
  const results = [reply.json ?? (reply.status === 413 ? tooLarge : { fail_reason: 'server_error' })].flat();
  const only = (isWanted: (_: unknown, i: number) => boolean) =>
    measure({ photos: photos.filter(isWanted), stretches: stretches.filter(isWanted) }, errand);
  // The wide views are an extra, and must not cost the size that the others give.
  if (stretches.some(isWide) && !results.some(hasSize)) {
    return only((_, i) => !isWide(stretches[i]));
  }
  const isAdded = photos.map((photo) => !errand.earlier.includes(photo));
  // The hand was laid down anew for the added photos, so they must do on their own.
  if (new Set(isAdded).size === 2 && results.some(handMoved)) {
    return only((_, i) => Boolean(isAdded[i]));
  }
  return { ...pictures, reply, results };
}

/** Adds the result for the chosen ring to what is kept, if it lacks that. Gives the reply if that failed. */
export async function refit(kept: Kept, settings: Settings, post: Post, signal: AbortSignal) {
  const route = refitRoute(settings);
  if (!route || resultFor(kept, settings)) {
    return undefined;
  }
  const body = JSON.stringify(measuredFor(kept, settings));
  const reply = await patiently(() => post<Result>(route, body, { timeoutMs: SIZE_TIMEOUT_MS, signal }), signal);
  if (reply.status !== 200 || !reply.json) {
    return reply;
  }
  kept.refits[refitKey(settings)] = reply.json;
  return undefined;
}

async function send({ photos, ofRing }: Pictures, errand: Errand): Promise<Reply<Result | Result[]>> {
  const { post, signal, onProgress, onSlow } = errand;
  const form = new FormData();
  photos.forEach((photo) => form.append('photo', photo, 'photo'));
  const route = ofRing ? 'ring' : `${photos.length > 1 ? 'views' : 'measure'}?finger=all`;
  let [slow, farthest] = [setTimeout(onSlow, SLOW_MS), 0];
  const advance = (share: number) => {
    if (share > farthest) {
      clearTimeout(slow);
      [slow, farthest] = [setTimeout(onSlow, SLOW_MS), share];
    }
    onProgress(share);
  };
  const sending = { timeoutMs: MEASURE_TIMEOUT_MS, signal, onProgress: advance };
  return patiently(() => post<Result | Result[]>(route, form, sending), signal).finally(() => clearTimeout(slow));
}
