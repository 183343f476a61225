/** The server gains nothing from more. Uncut frames keep the lens's axis at their centre. */
const WISHES = { width: { ideal: 2560 }, height: { ideal: 1920 }, resizeMode: 'none' };

/** As Chrome and Firefox name a back camera on Android, in every language. */
const ANDROID_BACK = /^camera2? (\d+), facing back/i;

type Devices = Pick<MediaDevices, 'enumerateDevices' | 'getUserMedia'>;

const found = new WeakMap<Devices, MediaDeviceInfo | undefined>();

/**
 * Opens the main back camera. On Android `facingMode` may give the ultra-wide, and the main one has the lowest number.
 * On an iPhone it gives a combined camera, which changes lens to focus nearby; the plain one has the shortest name in
 * its language. Cameras have names only once the shopper has allowed one.
 */
export async function openMainCamera(devices: Devices, signal: AbortSignal): Promise<MediaStream> {
  const anyBack = () => devices.getUserMedia({ video: { ...WISHES, facingMode: 'environment' } });
  const open = ({ deviceId }: MediaDeviceInfo) =>
    devices.getUserMedia({ video: { ...WISHES, deviceId: { exact: deviceId } } }).catch((problem: Error) => {
      // Asking again after a refusal would only repeat the browser's question.
      return problem.name === 'NotAllowedError' ? Promise.reject(problem) : anyBack();
    });
  // Nothing is awaited first: after one refusal, Safari asks again only straight from a tap.
  const known = found.get(devices);
  if (known) {
    return open(known);
  }
  const stream = await anyBack();
  const main = await mainOf(devices);
  found.set(devices, main);
  if (!main || main.label === stream.getTracks()[0]?.label || signal.aborted) {
    return stream;
  }
  // Many phones cannot run two cameras at once.
  stream.getTracks().forEach((track) => track.stop());
  return open(main);
}

async function mainOf(devices: Devices): Promise<MediaDeviceInfo | undefined> {
  const number = ({ label }: MediaDeviceInfo) => Number(ANDROID_BACK.exec(label)?.[1]);
  const all = await devices.enumerateDevices().catch(() => []);
  const android = all.filter((device) => number(device) >= 0).sort((a, b) => number(a) - number(b));
  return android[0] ?? all.filter(facesBack).sort((a, b) => a.label.length - b.label.length)[0];
}

/** Older Safari tells only by the name, which then helps only in English. */
function facesBack(device: MediaDeviceInfo): boolean {
  const facing = (device as InputDeviceInfo).getCapabilities?.().facingMode;
  return facing?.length ? facing.includes('environment') : /^Back .*Camera$/.test(device.label);
}
