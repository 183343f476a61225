import type { Point } from './results.js';

const PX_PER_DEGREE = 7;

/** Keeps the target inside the narrowest frame. */
const FARTHEST_DEGREES = 20;

const WRIST = 0;
const MIDDLE_JOINT = 10;

/** Where to draw a target that lies so many degrees to the right of the fingers, from the frame's centre. */
export function targetOnScreen(landmarks: Point[], degrees: number): Point {
  const [wristX, wristY] = landmarks[WRIST] ?? [0, 0];
  const [jointX, jointY] = landmarks[MIDDLE_JOINT] ?? [0, 0];
  const [x, y] = [jointX - wristX, jointY - wristY];
  const reach =
    (Math.sign(degrees) * Math.min(Math.abs(degrees), FARTHEST_DEGREES) * PX_PER_DEGREE) / (Math.hypot(x, y) || 1);
  return [-y * reach, x * reach];
}

export function directionOf([x, y]: Point): 'left' | 'right' | 'forward' | 'back' {
  if (Math.abs(x) >= Math.abs(y)) {
    return x < 0 ? 'left' : 'right';
  }
  return y < 0 ? 'forward' : 'back';
}
