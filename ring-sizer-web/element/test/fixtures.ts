import type { Point, Preview, Ring, SizedResult } from '../src/results.js';
import type { Settings } from '../src/sizes.js';

export const SETTINGS: Settings = { hand: null, finger: 'ring', system: 'us', band_width_mm: null, fit: 'regular' };

export const ring = (changes: Partial<Ring> = {}) =>
  ({
    inner_diameter_mm: 17.8,
    uncertainty_mm: 0.9,
    us: '7.5',
    us_range: ['6.5', '8.5'],
    iso: '56',
    iso_range: ['53', '59'],
    uk: 'P',
    uk_range: ['N', 'R'],
    ...changes,
  }) as Ring;

export const sized = (changes: Partial<SizedResult> = {}): SizedResult => ({
  finger: 'ring',
  confidence_level: 'HIGH',
  ring_size: ring(),
  ...changes,
});

export const FRAME = { width: 480, height: 640 };

/** A hand that points up, with a card past its tips and ample room, shifted sideways by so many pixels. */
export const preview = (lean: number | null, cue: string | null = null, shift = 0): Preview => ({
  cue,
  hint: cue,
  lean_degrees: lean,
  tilt_degrees: 0,
  blur_mm: 0.4,
  card_corners_px: [-50, 50, 50, -50].map((x, i): Point => [240 + x + shift, i < 2 ? 100 : 163]),
  landmarks_px: Array.from({ length: 21 }, (_, i): Point => [240 + shift, 500 - 15 * i]),
});
