import type { Stretch } from './capture/album.js';
import { hasSize, type Result, type SizedResult } from './results.js';
import { choiceOf, type Choice, type Settings } from './sizes.js';

export interface Pictures {
  photos: Blob[];
  /** Where the camera took each photo; empty for uploads. */
  stretches: Stretch[];
  /** Whether they show a loose ring, and not a hand. */
  ofRing?: boolean;
}

/** One measurement of a hand, without its pictures. The size on show follows from this and the shopper's choices alone. */
export interface Kept {
  /** One for each finger, or one for a loose ring. */
  results: Result[];
  hand: Settings['hand'];
  /** The one finger that a loose ring was said to be from. */
  finger?: Settings['finger'];
  /** The server's answers for other rings, by finger and route. */
  refits: Partial<Record<string, Result>>;
}

export type Size = SizedResult & { choice: Choice };

export const measuredFor = ({ results, finger: only }: Kept, { finger }: Settings): Result =>
  (only && only !== finger ? undefined : (results.find((each) => each.finger === finger) ?? results[0])) ?? {};

/** The request that sizes a result for the chosen ring; null for the usual one. */
export function refitRoute({ band_width_mm: band, fit, product }: Settings): string | null {
  const ring = product ? `&product=${encodeURIComponent(product)}` : band === null ? '' : `&band_width=${band}`;
  return ring || fit !== 'regular' ? `size?fit=${fit}${ring}` : null;
}

export const refitKey = (settings: Settings) => `${settings.finger} ${refitRoute(settings)}`;

/** The result for the chosen finger and ring; missing until the server has been asked for it. */
export function resultFor(kept: Kept, settings: Settings): Result | undefined {
  const measured = measuredFor(kept, settings);
  return hasSize(measured) && refitRoute(settings) ? kept.refits[refitKey(settings)] : measured;
}

export function sizeFor(kept: Kept, settings: Settings): Size | null {
  const [result, { reference }] = [resultFor(kept, settings), measuredFor(kept, settings)];
  if (!hasSize(result)) {
    return null;
  }

  const named = { ...result, finger: result.finger ?? settings.finger };
  const choice = choiceOf(named, { ...settings, hand: kept.hand }, reference);
  return { ...named, ...(reference && { reference }), choice };
}

/** Whether putting `next` in the place of `kept` would cost the shopper a size. */
export const wouldLose = (kept: Kept, next: Kept, settings: Settings) =>
  !sizeFor(next, settings) &&
  kept.results.some(hasSize) &&
  (hasSize(measuredFor(kept, settings)) || !next.results.some(hasSize));
