import type { Gap } from './gaps.js';
import {
  hasSize,
  isOfRing,
  type Chart,
  type Finger,
  type Result,
  type Ring,
  type ServerSystem,
  type SizedResult,
} from './results.js';
import { localeOf, type Word, type Wording } from './wording.js';

/** `mm` is the ring's inner circumference. */
export type System = ServerSystem | 'mm';

export const FITS = ['snug', 'regular', 'loose'] as const;
export const BAND_WIDTHS_MM = [2, 4, 6, 8, 10];

export const HANDS = ['left', 'right'] as const;

/** What the shopper has set in the menus. */
export interface Settings {
  /** Null until the shopper says. It is not checked against the photos. */
  hand: (typeof HANDS)[number] | null;
  finger: Finger;
  system: System;
  band_width_mm: number | null;
  fit: (typeof FITS)[number];
  /** The name that the backend knows the ring by. */
  product?: string;
  /** Which of two likely sizes of the shop's the shopper took. */
  pick?: string;
  consent?: boolean;
  /** Whether the next photos are of a ring that fits, and not of a hand. */
  ownRing?: boolean;
}

/** What the shopper saw and chose. The system is `chart` where the shop has one, and the size null where none fits. */
export interface Choice extends Omit<Settings, 'system' | 'pick' | 'consent' | 'ownRing'> {
  size: string | null;
  system: System | 'chart';
  reference: string | null;
  /** Only for a size that comes from a ring that fits. */
  own_ring?: true;
}

/** The lines of the result screen. */
export interface Description {
  heading: string;
  /** The name of the size's system, unless it is the shop's. */
  system?: string;
  size?: string;
  /** The two sizes to pick from, with their captions, where neither is sure. */
  options?: [label: string, caption: string][];
  range?: string;
  /** The size in the shopper's system, beside the shop's. */
  standard?: string;
  diameter?: string;
  hint?: string | null;
}

/** The rest of the world gets the circumference. So does China, where two scales are in use. */
const REGIONS: Record<System, string> = {
  us: 'US CA MX',
  iso: 'DE AT FR BE NL LU DK SE NO FI PL CZ SK HU',
  uk: 'GB IE AU NZ ZA',
  jp: 'JP',
  it: 'IT ES CH',
  hk: 'HK MO',
  in: 'IN',
  br: 'BR',
  diameter: 'RU',
  mm: '',
};

export const SYSTEMS = Object.keys(REGIONS) as System[];

/** The shop's size is shown alone from this chance on, and else with a runner-up that has at least the next. */
const SURE_CHANCE = 0.85;
const NOTABLE_CHANCE = 0.05;

/** From this chance that none of the shop's sizes fits, the shopper is told so. */
const DOUBTFUL_CHANCE = 0.3;

/** Our words for the hints that speak of a camera app or a file, which make no sense after a live capture. */
const LIVE_HINTS: Partial<Record<string, Word | null>> = {
  focal_length_assumed: null,
  wide_interval: 'nearer',
  blurry: 'steadier',
  image_too_blurry: 'steadier',
  overexposed: 'steadier',
  low_resolution: 'closer',
  finger_mask_too_small: 'closer',
};

/** The hints that ask for other views, of which the element knows better which are missing. */
const ABOUT_VIEWS = ['wide_interval', 'views_too_alike', 'focal_length_assumed'];

type Span = [size: string | null, smallest: string | null, largest: string | null];

export function systemFor(languageTag: string): System {
  const region = localeOf(languageTag).region ?? 'none';
  return SYSTEMS.find((system) => REGIONS[system].split(' ').includes(region)) ?? 'mm';
}

export function choiceOf(result: SizedResult, settings: Settings, reference?: string): Choice {
  const { ring_size: ring, finger } = result;
  return {
    size: ring.chart ? picked(ring.chart, settings) : spanIn(settings.system, ring)[0],
    system: ring.chart ? 'chart' : settings.system,
    hand: settings.hand,
    finger,
    band_width_mm: settings.band_width_mm,
    fit: settings.fit,
    reference: reference ?? null,
    ...(settings.product && { product: settings.product }),
    ...(isOfRing(result) && { fit: 'regular', own_ring: true }),
  };
}

/** What to do about a result's fault, if it has one. */
export function adviceFor(result: Result, words: Wording, fromCamera: boolean, gap: Gap | null = null): string | null {
  const code = result.hint_code ?? '';
  const ours = gap && ABOUT_VIEWS.includes(code) ? null : fromCamera ? LIVE_HINTS[code] : undefined;
  const advice = words.own('hint', code) ?? (ours === undefined ? result.hint : ours && words.say(ours));
  return sentences(advice, gap && words.say(gap.advice)) || null;
}

export function describe(
  result: Result,
  settings: Settings,
  words: Wording,
  fromCamera: boolean,
  gap: Gap | null = null,
): Description {
  const hint = adviceFor(result, words, fromCamera, gap);
  if (!hasSize(result)) {
    return { heading: words.say('noSize'), hint: hint ?? words.say('again') };
  }
  const ring = result.ring_size;
  const diameter = words.say(
    'innerDiameter',
    words.millimetres(ring.inner_diameter_mm),
    words.millimetres(ring.uncertainty_mm),
  );
  const span = spanIn(settings.system, ring).map((label) => label && words.size(label)) as Span;
  const [system, range] = [words.say(settings.system), describeRange(span, words)];
  const size = span[0] === null ? '' : `${span[0]}${settings.system === 'mm' ? '\u00a0mm' : ''}`;
  if (!ring.chart) {
    return { heading: words.say('yourSize'), system: size && system, size, range, diameter, hint };
  }
  const standard = sentences(size && words.say('standardSize', `${system} ${size}`), range);
  return { ...describeChart(ring.chart, settings, words), standard, diameter, hint };
}

export const sentences = (...parts: (string | false | null | undefined)[]) => parts.filter(Boolean).join(' ');

/** The best size, and its runner-up unless the best is sure. */
function candidates({ best, best_chance, runner_up, runner_up_chance }: Chart): [label: string, chance: number][] {
  if (!best) {
    return [];
  }
  const isOpen = runner_up && best_chance < SURE_CHANCE && runner_up_chance >= NOTABLE_CHANCE;
  return isOpen
    ? [
        [best, best_chance],
        [runner_up, runner_up_chance],
      ]
    : [[best, best_chance]];
}

const picked = (chart: Chart, { pick }: Settings) =>
  candidates(chart).find(([label]) => label === pick)?.[0] ?? chart.best;

function describeChart(chart: Chart, settings: Settings, words: Wording): Description {
  const [size, likely, noneFits] = [picked(chart, settings), candidates(chart), chart.none_fits_chance ?? 0];
  if (!size) {
    const end = chart.runner_up && words.say(chart.out_of_range === 'below' ? 'smallest' : 'largest', chart.runner_up);
    return { heading: words.say('notSold'), range: sentences(words.say('beyondChart'), end) };
  }
  const other = likely.find(([label]) => label !== size)?.[0];
  return {
    heading: words.say('shopSize'),
    size,
    options: other ? likely.map(([label, chance]) => [label, words.say('chance', words.percent(chance))]) : undefined,
    range: sentences(
      other && words.say('runnerUp', other),
      other && words.say('howToChoose'),
      noneFits >= DOUBTFUL_CHANCE && words.say('mayNotFit', words.percent(noneFits)),
    ),
  };
}

function spanIn(system: System, ring: Ring): Span {
  if (system !== 'mm') {
    return [ring[system], ...ring[`${system}_range`]];
  }
  const around = (halfWidths: number) =>
    String(Math.round(Math.PI * (ring.inner_diameter_mm + halfWidths * ring.uncertainty_mm)));
  return [around(0), around(-1), around(1)];
}

function describeRange([size, smallest, largest]: Span, words: Wording): string {
  if (size === null) {
    return words.say('beyond');
  }
  if (smallest === null) {
    return words.say('orSmaller', largest ?? size);
  }
  if (largest === null) {
    return words.say('orLarger', smallest);
  }
  return smallest === largest ? words.say('onlySize') : words.say('range', smallest, largest);
}
