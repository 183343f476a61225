export const PREVIEW_PX = 640;
const PREVIEW_QUALITY = 0.8;
const PHOTO_QUALITY = 0.92;

/** The server gains nothing from more. Uncut frames keep the lens's axis at their centre. */
const WISHES = { facingMode: 'environment', width: { ideal: 2560 }, height: { ideal: 1920 }, resizeMode: 'none' };

/** Holds one frame at a time, so that the photo is the very frame that the preview judged. */
export interface Frames {
  grab(): Promise<{ jpeg: Blob; width: number; height: number }>;
  photo(): Promise<Blob>;
}

export const offersCamera = () => Boolean(navigator.mediaDevices?.getUserMedia);

/** Plays the back camera in a video until the signal ends it. `onLost` is for a camera that is taken away. */
export async function openCamera(video: HTMLVideoElement, signal: AbortSignal, onLost: () => void): Promise<Frames> {
  const stream = await navigator.mediaDevices.getUserMedia({ video: WISHES });
  const release = () => stream.getTracks().forEach((track) => track.stop());
  if (signal.aborted) {
    release();
    signal.throwIfAborted();
  }
  signal.addEventListener('abort', () => {
    release();
    video.srcObject = null;
  });
  stream.getTracks()[0]?.addEventListener('ended', onLost, { signal });
  Object.assign(video, { muted: true, srcObject: stream });
  await video.play();
  const [full, small] = [document.createElement('canvas'), document.createElement('canvas')];
  return {
    async grab() {
      paint(full, video, video.videoWidth, video.videoHeight);
      paint(small, full, full.width, full.height, PREVIEW_PX);
      return { jpeg: await jpeg(small, PREVIEW_QUALITY), width: small.width, height: small.height };
    },
    photo: () => jpeg(full, PHOTO_QUALITY),
  };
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
