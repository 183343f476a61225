import type { Point, Preview } from '../results.js';

/** A main camera's focal length, as a share of the frame's long side. */
const FOCAL_SHARE = 0.75;

/** A move of this much brings back what has just left the picture. */
const CLEAR_DEGREES = 8;

const BORDERS: Point[] = [
  [-1, 0],
  [1, 0],
  [0, -1],
  [0, 1],
];

const CARD_AREA_MM2 = 85.6 * 53.98;

const WRIST = 0;
const MIDDLE_JOINT = 10;

/** The landmarks that must stay in view: each finger's but its tip, where nothing is measured. */
const JOINTS = [5, 6, 7, 9, 10, 11, 13, 14, 15, 17, 18, 19];

export interface Size {
  width: number;
  height: number;
}

/** 1 is to the right of the fingers, for someone who looks from the wrist to the tips. */
export type Side = 1 | -1;

/** Where the hand and the card lie in a frame. Lengths are the degrees of lean that a slide of that length gives. */
export class Framing {
  /** The card's length as a share of the frame's long side. */
  readonly cardShare: number;
  /** The least distance from the card or a finger to the frame's border. */
  readonly margin: number;
  /** The move of the phone that takes them clear of the nearest borders. */
  readonly inward: Point;
  readonly #marks: Point[];
  readonly #half: Point;
  readonly #across: Point;

  private constructor(card: Point[], hand: Point[], { width, height }: Size) {
    const longSide = Math.max(width, height);
    const pxPerDegree = (FOCAL_SHARE * longSide * Math.PI) / 180;
    this.#half = [width / 2 / pxPerDegree, height / 2 / pxPerDegree];
    this.#marks = [...card, ...hand.filter((_, i) => JOINTS.includes(i))].map(([x, y]) => [
      (x - width / 2) / pxPerDegree,
      (y - height / 2) / pxPerDegree,
    ]);
    const [x, y] = between(hand[WRIST], hand[MIDDLE_JOINT]);
    this.#across = [-y / Math.hypot(x, y), x / Math.hypot(x, y)];
    this.cardShare = Math.max(...[1, 3].map((i) => Math.hypot(...between(card[0], card[i])))) / longSide;
    const margins = BORDERS.map((border) =>
      Math.min(...this.#marks.map((mark) => Math.abs(dot(border, this.#half)) - dot(border, mark))),
    );
    this.margin = Math.min(...margins);
    const [left = 0, right = 0, top = 0, bottom = 0] = margins.map((each) => 1 / Math.max(each, 1));
    const scale = CLEAR_DEGREES / (Math.hypot(right - left, bottom - top) || 1);
    this.inward = [scale * (right - left), scale * (bottom - top)];
  }

  static of({ card_corners_px: card, landmarks_px: hand }: Preview, size: Size): Framing | null {
    return card && hand && new Framing(card, hand, size);
  }

  /** How far the phone can slide to one side before something leaves the picture. */
  room(side: Side): number {
    const way = this.aside(-side);
    return Math.min(
      ...this.#marks.flatMap((mark) =>
        ([0, 1] as const).map((i) =>
          way[i] === 0 ? Infinity : (this.#half[i] - Math.sign(way[i]) * mark[i]) / Math.abs(way[i]),
        ),
      ),
    );
  }

  /** The way on the screen for a move of so many degrees to the right of the fingers. */
  aside(degrees: number): Point {
    return [this.#across[0] * degrees, this.#across[1] * degrees];
  }
}

const dot = (a: Point, b: Point) => a[0] * b[0] + a[1] * b[1];

const between = (from: Point = [0, 0], to: Point = [0, 0]): Point => [to[0] - from[0], to[1] - from[1]];

/** The mean scale of a frame at its card, from the area that the card's diagonals span. */
export function pxPerMmAtCard({ card_corners_px: card }: Pick<Preview, 'card_corners_px'>): number {
  const [[x, y], other] = [between(card?.[0], card?.[2]), between(card?.[1], card?.[3])];
  return Math.sqrt(Math.abs(dot([-y, x], other)) / 2 / CARD_AREA_MM2);
}

export function directionOf([x, y]: Point): 'left' | 'right' | 'forward' | 'back' {
  if (Math.abs(x) >= Math.abs(y)) {
    return x < 0 ? 'left' : 'right';
  }
  return y < 0 ? 'forward' : 'back';
}
