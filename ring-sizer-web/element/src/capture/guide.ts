import type { Point, Preview } from '../results.js';
import type { Word } from '../wording.js';
import { PLACES, type Place, type Stretch } from './album.js';
import { directionOf, Framing, type Side, type Size } from './framing.js';
import { LeanFilter } from './lean.js';
import { Orbit } from './orbit.js';
import { Pictures, SETTLE_MS, SIDE_DEGREES, type Candidate } from './pictures.js';
import { Timekeeper } from './timekeeper.js';

/** The circle's radius. */
export const ON_TARGET_DEGREES = 4;

/** A side view nearer to the first than this adds little. */
const MIN_SIDE_DEGREES = 6;

/** Beyond this lean, neighbours hide a finger's side. */
const MAX_LEAN_DEGREES = 25;

/** People move as fast as the circle is far, so over a slow connection it is drawn at this share of its distance. */
const SLOW_LEAD_SHARE = 0.7;

/** The first view is aimed within this of straight above. */
const ABOVE_DEGREES = 8;

/** The room to each side in which a phone that only slides reaches the circle. */
const ROOM_DEGREES = 11;

/** The room that a shaking hand needs at the picture's border. */
const MARGIN_DEGREES = 1;

/** A card of this share of the frame's long side is nearly too far, so no more room is asked for. */
const FAR_CARD_SHARE = 0.175;

/** After this long with no card or no hand in sight, the advice changes. */
const UNSEEN_MS = 10000;

/** The card may blink out of sight for one frame, and mean nothing by it. */
const BLINK_MS = 300;

/** After this long out of sight, its last place says nothing. */
const BRIEFLY_MS = 2000;

/** Without a first picture, or without a further one, what there is gets measured after this long. */
const FIRST_PATIENCE_MS = 30000;
const PATIENCE_MS = 12000;

/** The cues that come with a hand and no card, where the server wants one. */
const NO_CARD: Preview['cue'][] = ['card_not_detected', 'too_dark'];

/** The cue for more room also asks for a level phone, and saves reading these first. */
const MENDED_BY_HEIGHT: Preview['cue'][] = [null, 'blurry', 'out_of_frame', 'view_tilted'];

export interface Step {
  /** Our sentence, or null for the server's. */
  cue: Word | null;
  /** Where the phone should go, in degrees on the screen. */
  target?: Point;
  /** It stops a move, so it must show at once. */
  urgent?: boolean;
  keep?: Candidate;
}

const lead = (target: Point): Step => ({ cue: directionOf(target), target });

/** Decides, from one preview after another, where to lead the phone and what to say. */
export class Guide {
  readonly pictures: Pictures;
  readonly #lean = new LeanFilter();
  #seen?: { framing: Framing; step: Step; at: number };
  readonly #time = new Timekeeper();
  /** The side on which the border came before the lean did: the phone is tilted on the spot, or too near to slide. */
  #cornered?: Side;
  #orbit?: Orbit;

  constructor(earlier: Place[] = []) {
    this.pictures = new Pictures(earlier, this.#time, this.#lean);
  }

  /** How many of the two wide views are taken. */
  get wideViews(): number {
    return this.#orbit?.taken.size ?? 0;
  }

  get isDone(): boolean {
    return this.#orbit?.isDone ?? (this.#hasWaited && !this.#mayOrbit);
  }

  get #hasViews(): boolean {
    return this.pictures.taken.size === PLACES.length;
  }

  /** A server with a known scale gives no lean, and so no first picture's. */
  get #mayOrbit(): boolean {
    return this.#hasViews && this.pictures.first !== undefined;
  }

  get #hasWaited(): boolean {
    const patience = this.pictures.first === undefined ? FIRST_PATIENCE_MS : PATIENCE_MS;
    return this.#time.elapsedMs - this.pictures.lastTakenMs >= (this.#hasViews ? SETTLE_MS : patience);
  }

  follow(preview: Preview, size: Size, now: number): Step {
    this.#time.tick(now);
    if (this.#mayOrbit && this.#hasWaited) {
      this.#orbit ??= new Orbit(this.#time, this.#lean);
    }
    const framing = Framing.of(preview, size);
    if (!this.#orbit && preview.landmarks_px && !preview.card_corners_px && !NO_CARD.includes(preview.cue)) {
      return this.#withKnownScale(preview);
    }
    if (!framing || preview.lean_degrees === null) {
      return this.#unseen(preview);
    }
    this.#lean.update(preview.lean_degrees, now, this.#time.gapMs);
    const lean = this.#lean.degrees;
    // From here on the three views stay as they are, since the hand may move while the phone goes round it.
    const wide = this.#lean.agreed ? this.#orbit?.judge(preview, this.pictures) : undefined;
    const { stretch, ...step } = this.#choose(preview, framing, lean);
    this.#seen = { framing, step, at: this.#time.elapsedMs };
    const keep = stretch && this.#lean.agreed ? this.pictures.judge(stretch, preview, framing.margin < 0) : undefined;
    return { ...step, keep: keep ?? wide };
  }

  #choose({ cue, tilt_degrees: tilt }: Preview, framing: Framing, lean: number): Step & { stretch?: Stretch } {
    if (this.#orbit) {
      const { way } = this.#orbit;
      return { cue: way === 0 ? 'hold' : 'orbit', target: framing.aside(way), urgent: true };
    }
    const committed = this.pictures.isCommitted;
    const tooLow =
      this.pictures.first === undefined &&
      framing.room(-1) + framing.room(1) < 2 * ROOM_DEGREES &&
      framing.cardShare > FAR_CARD_SHARE;
    if (tooLow && MENDED_BY_HEIGHT.includes(cue) && this.#time.insists('higher')) {
      return { cue: 'higher' };
    }
    // After a picture the server's cues would move the hand or undo the sweep, except that for a phone too near to focus.
    if (cue && cue !== 'blurry' && (!committed || cue === 'too_close') && this.#time.insists(cue)) {
      return { cue: null };
    }
    if (committed && cue === 'out_of_frame' && this.#time.insists('stray')) {
      return { ...lead(framing.inward), urgent: true };
    }

    return this.pictures.first === undefined
      ? this.#frame(framing, lean, tilt ?? 0)
      : this.#sweep(framing, lean, this.pictures.first);
  }

  /** Puts the phone above the fingers, where it can go to both sides even if it only slides. */
  #frame(framing: Framing, lean: number, tilt: number): Step & { stretch?: Stretch } {
    const [left, right] = [framing.room(-1), framing.room(1)];
    const room = Math.min((left + right) / 2, ROOM_DEGREES);
    const forRoom = clamp(0, room - left, right - room);
    const shift = clamp(lean + forRoom, -ABOVE_DEGREES, ABOVE_DEGREES) - lean;

    if (Math.abs(shift - forRoom) > ON_TARGET_DEGREES && tilt > ABOVE_DEGREES && this.#time.insists('level')) {
      return { cue: 'level' };
    }
    if (Math.abs(shift) > ON_TARGET_DEGREES && this.#time.insists('centre')) {
      return lead(framing.aside(shift + Math.sign(shift) * ON_TARGET_DEGREES));
    }
    return { cue: 'hold', stretch: 'above' };
  }

  /** Leads to one side and then the other. A phone that turns never runs out of room; one that slides stops short. */
  #sweep(framing: Framing, lean: number, first: number): Step & { stretch?: Stretch } {
    const moved = lean - first;
    const at: Side = moved < 0 ? -1 : 1;
    const ahead = (side: Side) =>
      Math.min(
        SIDE_DEGREES - side * moved,
        MAX_LEAN_DEGREES - ON_TARGET_DEGREES - side * lean,
        framing.room(side) - MARGIN_DEGREES,
      );
    let stretch: Stretch | undefined;
    if (Math.abs(moved) <= ON_TARGET_DEGREES / 2) {
      stretch = 'above';
    } else if (Math.abs(moved) >= MIN_SIDE_DEGREES && at * lean <= MAX_LEAN_DEGREES) {
      // Whoever will drift into the circle, or has shot past it, need not hit it again.
      stretch =
        ahead(at) - at * this.#lean.drift <= ON_TARGET_DEGREES || this.#time.has(placeAt(at))
          ? placeAt(at)
          : at > 0
            ? 'toRight'
            : 'toLeft';
    }
    // The right comes first, as in the drawing, unless the shopper sets off to the left.
    const sides: Side[] = moved < -ON_TARGET_DEGREES ? [-1, 1] : [1, -1];
    const side = sides.find((each) => !this.pictures.taken.has(placeAt(each)));
    if (!side) {
      return { cue: 'hold', stretch };
    }
    const needed = Math.min(2 * ON_TARGET_DEGREES, MIN_SIDE_DEGREES - side * moved);
    if (framing.room(side) < needed && side * moved > -ON_TARGET_DEGREES) {
      this.#cornered = side;
    }
    const way =
      Math.max(ahead(side), MIN_SIDE_DEGREES + ON_TARGET_DEGREES / 2 - side * moved) - side * this.#lean.drift;
    if (stretch === placeAt(side) || Math.abs(way) <= ON_TARGET_DEGREES / 2) {
      // Where the phone should stop, the dot is in the circle.
      const near = clamp(way, -ON_TARGET_DEGREES / 2, ON_TARGET_DEGREES / 2);
      return { cue: 'hold', stretch, target: framing.aside(side * near), urgent: true };
    }
    const target = framing.aside(side * way * (this.#time.isSlow ? SLOW_LEAD_SHARE : 1));
    return { cue: this.#cornered === side ? 'around' : directionOf(target), stretch, target };
  }

  /** After a picture the hand and the card are known to lie there, so it is the phone that has strayed or shaken. */
  #unseen({ cue }: Preview): Step {
    if (!this.pictures.isCommitted) {
      const lasting = this.#time.elapsedMs - (this.#seen?.at ?? 0) >= UNSEEN_MS;
      return { cue: lasting && cue !== 'too_dark' ? 'unseen' : null };
    }
    const lostMs = this.#time.elapsedMs - (this.#seen?.at ?? -Infinity);
    if (!this.#seen || lostMs > BRIEFLY_MS) {
      return { cue: 'aim' };
    }
    const { framing, step } = this.#seen;
    if (step.cue && lostMs <= BLINK_MS) {
      return step;
    }
    if (framing.margin < ON_TARGET_DEGREES + Math.abs(this.#lean.drift)) {
      return lead(framing.inward);
    }
    // In the middle of the picture a card is lost to blur, and to lead on would run the phone off it unseen.
    return { cue: lostMs <= BRIEFLY_MS / 2 ? 'hold' : 'aim' };
  }

  /** Such a server sees no card and no lean, and measures one photo. */
  #withKnownScale({ cue }: Preview): Step {
    if (cue && this.#time.insists(cue)) {
      return { cue: null };
    }
    PLACES.forEach((place) => this.pictures.taken.add(place));
    return { cue: 'hold', keep: { stretch: 'above', flaw: 0 } };
  }
}

const clamp = (value: number, low: number, high: number) => Math.min(Math.max(value, low), high);

const placeAt = (side: Side): Place => (side > 0 ? 'right' : 'left');
