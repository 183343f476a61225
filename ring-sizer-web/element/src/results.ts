// The parts of the server's JSON that the element reads. openapi.yaml describes the routes.

export const FINGERS = ['index', 'middle', 'ring', 'pinky'] as const;
export type Finger = (typeof FINGERS)[number];

export type Point = [x: number, y: number];
export type ServerSystem = 'us' | 'iso' | 'uk' | 'jp' | 'it' | 'hk' | 'in' | 'br' | 'diameter';

/** The shop's own sizes. Beyond the chart there is no best one, and the runner-up is the chart's end. */
export interface Chart {
  best: string | null;
  best_chance: number;
  runner_up: string | null;
  runner_up_chance: number;
  none_fits_chance?: number;
  out_of_range?: 'below' | 'above' | null;
}

/** A size is null beyond its system's range. */
export type Ring = Record<ServerSystem, string | null> &
  Record<`${ServerSystem}_range`, [string | null, string | null]> & {
    inner_diameter_mm: number;
    uncertainty_mm: number;
    chart?: Chart;
  };

/** One finger's result, or a loose ring's, from one photo or several. A refusal has little but its hint. */
export interface Result {
  finger?: Finger | null;
  finger_outer_diameter_cm?: number | null;
  finger_circumference_mm?: number | null;
  /** Only a loose ring's result has this key. */
  measured_diameter_mm?: number | null;
  uncertainty_cm?: number | null;
  confidence_level?: 'HIGH' | 'MEDIUM' | 'LOW' | null;
  ring_size?: Ring | null;
  warnings?: string[];
  fail_reason?: string | null;
  hint?: string | null;
  hint_code?: string | null;
  /** What the shop's backend gave for this result. */
  reference?: string;
  card_corners_px?: Point[] | null;
  zone_center_px?: Point | null;
  silhouette_width_px?: number | null;
  used?: number[];
  measurements?: Result[];
}

export type SizedResult = Result & { finger: Finger; ring_size: Ring };

export interface Preview {
  cue: string | null;
  hint: string | null;
  card_corners_px: Point[] | null;
  landmarks_px: Point[] | null;
  lean_degrees: number | null;
  tilt_degrees: number | null;
  blur_mm?: number | null;
}

/** The first photo that a result rests on: its position, and its own result. */
export function firstUsed(result: Result): [index: number, own: Result] {
  const index = result.used?.[0] ?? 0;
  return [index, result.measurements?.[index] ?? result];
}

export const isOfRing = (result: Result) => result.measured_diameter_mm !== undefined;

export const handMoved = (result: Result) => Boolean(result.warnings?.includes('hand_moved'));

/** A size of low confidence is withheld: a wrong one costs more than another picture. */
export const hasSize = (result: Result | null | undefined): result is SizedResult =>
  Boolean(result?.ring_size) && result?.confidence_level !== 'LOW';
