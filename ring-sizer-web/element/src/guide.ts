import type { Point, Preview } from './results.js';

/** A phone is steady while the card and the knuckles move less than this from one preview to the next. */
const STEADY_PX = 10;

/** The side views are aimed this far from the first: enough to measure height, too little to hide a finger's side. */
const SIDE_DEGREES = 14;

const ON_TARGET_DEGREES = 4;

/** No target lies farther from straight above, since the server would soon call the view tilted. */
const MOST_LEAN_DEGREES = 22;

/** A small frame can only suspect these. If they last while the phone rests, the full-size picture decides. */
const SUSPICIONS = ['blurry', 'overexposed'];

const REST_UNDER_SUSPICION_MS = 8000;

/** A side view nearer to the first than this adds little. */
const LEAST_SIDE_DEGREES = 6;

/** The first view is aimed straight above the fingers, to within this. */
const ABOVE_DEGREES = 10;

/** How long the phone rests before a picture is taken: on its target, and where it is only good enough. */
const REST_MS = 350;

const REST_OFF_TARGET_MS = 1200;

/** A shopper who finds no further view in this time gets the size from those that there are. */
const PATIENCE_MS = 25000;

const MIDDLE_KNUCKLE = 9;

export interface Step {
  /** Whether this frame could be measured. */
  usable: boolean;
  take: boolean;
  /** How many degrees to the right of the fingers the target lies. */
  offset: number;
  onTarget: boolean;
}

/** Decides, from one preview after another, where to lead the phone and when to take a picture. */
export class Guide {
  readonly leans: (number | null)[] = [];
  #marks: Point[] | null = null;
  #fault: string | null = null;
  #restingSince = 0;
  #lastTaken = 0;
  #tolerated: (string | null)[] = [];

  follow(preview: Preview, now: number): Step {
    const knuckle = preview.landmarks_px?.[MIDDLE_KNUCKLE];
    const marks = knuckle ? [...(preview.card_corners_px ?? []), knuckle] : null;
    const rests = marks?.every((mark) => isNearOneOf(mark, this.#marks ?? []));
    const fault = this.#tolerated.includes(preview.cue) ? null : preview.cue;
    if (!rests || fault !== this.#fault) {
      this.#restingSince = now;
    } else if (SUSPICIONS.includes(fault ?? '') && now - this.#restingSince > REST_UNDER_SUSPICION_MS) {
      this.#tolerated.push(fault);
    }
    [this.#marks, this.#fault] = [marks, fault];
    const usable = fault === null && marks !== null;
    if (!usable) {
      return { usable, take: false, offset: 0, onTarget: false };
    }
    const lean = preview.lean_degrees;
    const { offset, onTarget, enough } = this.#aim(lean ?? 0);
    const take = enough && now - this.#restingSince >= (onTarget ? REST_MS : REST_OFF_TARGET_MS);
    if (take) {
      this.leans.push(lean);
      this.#lastTaken = now;
      // From aside, one finger often hides the gap to the next. The first view has shown that there is one.
      this.#tolerated.push('fingers_touching');
    }
    return { usable, take, offset, onTarget };
  }

  /** A server with a known scale sees no lean, and takes no side views. */
  isDone(now: number): boolean {
    return (
      this.leans.length === 3 ||
      this.leans[0] === null ||
      (this.leans.length > 0 && now - this.#lastTaken > PATIENCE_MS)
    );
  }

  #aim(lean: number) {
    const [first, second] = this.leans.filter((taken) => taken !== null);
    if (first === undefined) {
      return { offset: -lean, onTarget: Math.abs(lean) <= ABOVE_DEGREES, enough: true };
    }
    const inward = first > 0 ? -1 : 1;
    let [from, side]: [number, number] = [first, inward];
    if (Math.abs(first) > ABOVE_DEGREES) {
      // The first view was one from aside, so the others lie across the middle.
      from = second !== undefined && inward * (second - first) > 0 ? second : first;
    } else if (second !== undefined) {
      side = -Math.sign(second - first);
    } else if (Math.abs(lean - first) > ON_TARGET_DEGREES) {
      // Either side may come first.
      side = Math.sign(lean - first);
    }
    const offset = side * Math.min(side * from + SIDE_DEGREES, MOST_LEAN_DEGREES) - lean;
    return {
      offset,
      onTarget: side * offset <= ON_TARGET_DEGREES,
      enough: side * (lean - from) >= LEAST_SIDE_DEGREES,
    };
  }
}

const isNearOneOf = ([x, y]: Point, marks: Point[]) =>
  marks.some((mark) => Math.hypot(mark[0] - x, mark[1] - y) < STEADY_PX);
