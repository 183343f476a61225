import type { Point, Preview, Ring, SizedResult } from '../src/results.js';

export const ring = (changes: Partial<Ring> = {}) =>
  ({ inner_diameter_mm: 17.8, uncertainty_mm: 0.9, us: '7.5', us_range: ['6.5', '8.5'], ...changes }) as Ring;

export const sized = (changes: Partial<SizedResult> = {}): SizedResult => ({
  finger: 'ring',
  confidence_level: 'HIGH',
  ring_size: ring(),
  ...changes,
});

/** A hand that points up, shifted sideways by so many pixels. */
export const preview = (lean: number | null, cue: string | null = null, shift = 0): Preview => ({
  cue,
  hint: cue,
  lean_degrees: lean,
  card_corners_px: [[400 + shift, 100]],
  landmarks_px: Array.from({ length: 21 }, (_, i): Point => [200 + shift, 500 - 20 * i]),
});
