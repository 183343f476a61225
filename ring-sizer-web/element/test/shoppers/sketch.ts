import { pxPerMmAtCard } from '../../src/capture/framing.js';
import type { Point, Preview, Result } from '../../src/results.js';
import type { Reply } from '../../src/server.js';
import { sized } from '../fixtures.js';
import { blurMm, Dice, focalPx, leanOf, marginOf, plus, project, radians } from './optics.js';
import type { Shot, Table, Vector } from './optics.js';
import { shotIn, type World } from './visit.js';

const HINTS: Record<string, string> = {
  card_not_detected: 'Show a whole card beside your hand.',
  hand_not_detected: 'Lay your whole hand beside the card.',
  too_close: 'Move the phone a little farther away.',
  out_of_frame: 'Keep your fingers and the card in view.',
  too_far: 'Move the phone closer.',
  view_tilted: 'Hold the phone level, straight above your hand.',
  blurry: 'Hold the phone still.',
  ring_on_finger: 'Take off anything on that finger.',
};

/** The blur that a sharp preview shows, and the blurs that get a cue and that hide the card. */
const [SHARP_PX, BLURRY_MM, HOPELESS_MM] = [0.7, 0.45, 1.2];

/**
 * A server that sees geometry instead of pixels, so that hundreds of shoppers take seconds. It errs somewhat more than
 * the real one does on rendered frames, and may raise `falseCue` on every frame that has no other.
 */
export function sketch(seed: number, falseCue: string | null = null): World {
  const dice = new Dice(-seed);
  const table = tableOf(dice);
  return {
    table,
    async post<T>(route: string, body: Blob | FormData | string) {
      const json = route.startsWith('preview')
        ? previewOf(await shotIn(body as Blob), table, dice, falseCue)
        : [resultOf((body as FormData).getAll('photo').length)];
      return { status: 200, json, retryAfterMs: 0 } as Reply<T>;
    },
  };
}

function tableOf(dice: Dice): Table {
  const [thumbSide, size] = [dice.chance(0.5) ? 1 : -1, dice.between(0.9, 1.1)];
  const digit = (x: number, y: number, degrees: number, length: number) =>
    [0, 0.45, 0.75, 1].map((share): Vector => [
      thumbSide * size * (x + share * length * Math.sin(radians(degrees))),
      size * (y + share * length * Math.cos(radians(degrees))),
      20 - 12 * share,
    ]);
  const digits = [digit(25, 20, 45, 95), digit(24, 92, 10, 85), digit(0, 95, 0, 95), digit(-20, 90, -10, 88)];
  const [centre, half]: [Vector, Point] = dice.chance(0.3)
    ? [
        [dice.normal(10), 235 * size, 0],
        [42.8, 27],
      ]
    : [
        [thumbSide * dice.between(85, 110), 160 * size, 0],
        [27, 42.8],
      ];
  return {
    card: [-1, 1, 1, -1].map((x, i) => plus(centre, [x * half[0], (i < 2 ? 1 : -1) * half[1], 0])),
    hand: [[0, 0, 20], ...digits.flat(), ...digit(-38, 80, -22, 70)],
    ringWidthMm: 17,
  };
}

function previewOf(shot: Shot, table: Table, dice: Dice, falseCue: string | null): Preview {
  const blur = blurMm(shot);
  const fieldMm = (Math.max(shot.width, shot.height) * shot.position[2]) / -shot.forward[2] / focalPx(shot);
  const hasCard = marginOf(shot, table.card) > -3 && blur < HOPELESS_MM && dice.chance(0.95);
  const hasHand = hasCard && marginOf(shot, table.hand.slice(9, 14)) > 10 && dice.chance(0.97);
  const faults = {
    card_not_detected: !hasCard,
    hand_not_detected: !hasHand,
    too_close: fieldMm < (blur > BLURRY_MM ? 290 : 205),
    out_of_frame: marginOf(shot, [...table.card, ...table.hand.slice(13, 16)]) < 0,
    too_far: fieldMm > 647,
    view_tilted: -shot.forward[2] < 0.9,
    blurry: blur > BLURRY_MM,
  };
  const cue = Object.entries(faults).find(([, applies]) => applies)?.[0] ?? falseCue;
  const seen = (points: Vector[], errorPx: number) =>
    points.map((point) => project(shot, point).map((px) => px + dice.normal(errorPx)) as Point);
  const card = { card_corners_px: hasCard ? seen(table.card, 0.3) : null };
  return {
    cue,
    hint: HINTS[cue ?? ''] ?? null,
    ...card,
    landmarks_px: hasHand ? seen(table.hand, 2) : null,
    lean_degrees: hasHand ? leanOf(shot, table) + dice.normal(dice.chance(0.02) ? 12 : 1.2) : null,
    tilt_degrees: hasCard ? Math.acos(-shot.forward[2]) / radians(1) : null,
    blur_mm: hasCard ? Math.hypot(SHARP_PX / pxPerMmAtCard(card), blur) + dice.normal(0.02) : null,
  };
}

const resultOf = (photos: number): Result =>
  sized({
    card_corners_px: [],
    used: [...Array(photos).keys()],
    ...(photos === 1 && { hint_code: 'wide_interval', hint: 'Take another photo from straight above.' }),
  });
