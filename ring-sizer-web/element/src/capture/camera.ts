import { within } from '../server.js';
import type { Size } from './framing.js';
import { openMainCamera } from './lens.js';

export const PREVIEW_PX = 640;
const PREVIEW_QUALITY = 0.8;
const PHOTO_QUALITY = 0.92;

/** A camera that gives no frame for this many seconds has stopped. */
const MAX_SILENT_SECONDS = 4;

/** Time to answer the browser's question. Some apps' browsers never ask it, and never refuse. */
const PERMISSION_MS = 20000;

/** Some browsers add a level or two of noise to a canvas, which does no harm. */
const MAX_NOISE_LEVELS = 24;

export type CameraTrouble = 'blocked' | 'missing' | 'stopped' | 'scrambled';

/** Why a camera that did open is of no use. */
export class CameraError extends Error {
  constructor(readonly trouble: CameraTrouble) {
    super(`The camera is ${trouble}`);
  }
}

/** Holds one frame at a time, so that the photo is the very frame that the preview judged. */
export interface Frames {
  /** The camera's name and settings, for the debug view. */
  lens: string;
  grab(): Promise<Size & { jpeg: Blob }>;
  photo(): Promise<Blob>;
}

export const offersCamera = () => Boolean(navigator.mediaDevices?.getUserMedia);

/** Plays the back camera in a video until the signal ends it. `onLost` is for a camera that is taken away. */
export async function openCamera(video: HTMLVideoElement, signal: AbortSignal, onLost: () => void): Promise<Frames> {
  keepAwake(signal);
  const opening = openMainCamera(navigator.mediaDevices, signal).then((opened) => {
    const release = () => opened.getTracks().forEach((each) => each.stop());
    signal.addEventListener('abort', release);
    return signal.aborted ? (release(), Promise.reject(signal.reason)) : opened;
  });
  const stream = await within(PERMISSION_MS, opening);
  signal.addEventListener('abort', () => (video.srcObject = null));
  const track = stream.getTracks()[0];
  track?.addEventListener('ended', onLost, { signal });
  Object.assign(video, { muted: true, srcObject: stream });
  await within(1000 * MAX_SILENT_SECONDS, video.play()).catch(() => Promise.reject(new CameraError('stopped')));
  if (await scramblesCanvas()) {
    throw new CameraError('scrambled');
  }
  signal.throwIfAborted();
  watchFrames(video, signal, onLost);
  const [full, small] = [document.createElement('canvas'), document.createElement('canvas')];
  const { frameRate, zoom, focusMode }: Record<string, unknown> = { ...track?.getSettings() };
  return {
    lens: `${track?.label}, ${video.videoWidth} x ${video.videoHeight}, ${JSON.stringify({ frameRate, zoom, focusMode })}`,
    async grab() {
      paint(full, video, video.videoWidth, video.videoHeight);
      paint(small, full, full.width, full.height, PREVIEW_PX);
      return { jpeg: await jpeg(small, PREVIEW_QUALITY), width: small.width, height: small.height };
    },
    photo: () => jpeg(full, PHOTO_QUALITY),
  };
}

/** A phone call or another app can freeze the picture and leave the track live. */
function watchFrames(video: HTMLVideoElement, signal: AbortSignal, onLost: () => void): void {
  let silentSeconds = 0;
  const onFrame = () => {
    silentSeconds = 0;
    return signal.aborted || video.requestVideoFrameCallback(onFrame);
  };
  if (Boolean(video.requestVideoFrameCallback) && onFrame()) {
    const clock = setInterval(() => ++silentSeconds > MAX_SILENT_SECONDS && onLost(), 1000);
    signal.addEventListener('abort', () => clearInterval(clock));
  }
}

/** Protection against fingerprinting can turn whatever a canvas encodes into stripes. This encodes a known colour. */
async function scramblesCanvas(): Promise<boolean> {
  const [side, colour] = [16, [200, 120, 40, 255]];
  const canvas = Object.assign(document.createElement('canvas'), { width: side, height: side });
  const pen = canvas.getContext('2d') as CanvasRenderingContext2D;
  pen.fillStyle = `rgb(${colour.slice(0, 3)})`;
  pen.fillRect(0, 0, side, side);
  pen.drawImage(await createImageBitmap(await jpeg(canvas, PHOTO_QUALITY)), 0, 0);
  const { data } = pen.getImageData(0, 0, side, side);
  return data.filter((level, i) => Math.abs(level - (colour[i % 4] ?? 0)) > MAX_NOISE_LEVELS).length > data.length / 4;
}

/** Nobody touches the screen during a capture. A browser may refuse, as on a low battery. */
function keepAwake(signal: AbortSignal): void {
  navigator.wakeLock
    ?.request('screen')
    .then((lock) => (signal.aborted ? lock.release() : signal.addEventListener('abort', () => void lock.release())))
    .catch(() => undefined);
}

/** Gives a pen that draws in the source's coordinates. */
export function paint(
  canvas: HTMLCanvasElement,
  source: CanvasImageSource,
  width: number,
  height: number,
  longSide = Infinity,
): CanvasRenderingContext2D {
  const scale = Math.min(1, longSide / Math.max(width, height));
  Object.assign(canvas, { width: Math.round(width * scale), height: Math.round(height * scale) });
  const pen = canvas.getContext('2d') as CanvasRenderingContext2D;
  pen.imageSmoothingQuality = 'high';
  pen.drawImage(source, 0, 0, canvas.width, canvas.height);
  pen.scale(scale, scale);
  return pen;
}

const jpeg = (canvas: HTMLCanvasElement, quality: number) =>
  new Promise<Blob>((resolve, reject) =>
    canvas.toBlob(
      (blob) => (blob ? resolve(blob) : reject(new Error('The camera gave no frame'))),
      'image/jpeg',
      quality,
    ),
  );
