import { PLACES, type Stretch } from './capture/album.js';
import { firstUsed, handMoved, isOfRing, type Result } from './results.js';
import type { Word } from './wording.js';

/** The views that a result lacks. */
export interface Gap {
  advice: Word;
  /** The photos to measure again with the new ones. */
  sound: number[];
}

const ADVICE: Partial<Record<string, Word>> = { 'right,left': 'needSides', right: 'needRight', left: 'needLeft' };

/** Null where more photos would not help. `stretches` says where the camera took each photo, and is empty for uploads. */
export function gapIn(result: Result, stretches: Stretch[]): Gap | null {
  const used = result.used ?? [0];
  if (result.ring_size && isOfRing(result)) {
    const isSure = used.length >= PLACES.length || result.confidence_level === 'HIGH';
    return isSure ? null : { advice: 'ringPhotos', sound: result.confidence_level === 'LOW' ? [] : used };
  }
  // A server that needs no card has a fixed rig, and takes no side views.
  const [, { card_corners_px: card }] = firstUsed(result);
  if (!result.ring_size || !card || handMoved(result)) {
    return null;
  }
  const alike = result.warnings?.includes('views_too_alike');
  if (stretches.length === 0) {
    return alike || used.length < PLACES.length ? { advice: 'threePhotos', sound: used } : null;
  }
  const sound = alike ? used.filter((i) => stretches[i] === 'above') : used;
  const missing = PLACES.filter((place) => !sound.some((i) => stretches[i] === place));
  const complete = missing.length === 0 || (sound.length >= PLACES.length && result.confidence_level === 'HIGH');
  return complete ? null : { advice: ADVICE[missing.join()] ?? 'needAbove', sound };
}
