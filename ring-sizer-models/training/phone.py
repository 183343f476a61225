"""What a phone, and whatever forwards its photo, does to the light of a scene."""
import cv2
import numpy as np

from arrays import PIXELS_PER_MM, Array, Random, blurred, coloured, log_uniform

LUMA = np.array([0.299, 0.587, 0.114], np.float32)


def _resized(image: Array, pixels_per_mm: float) -> Array:
    size = np.round(np.array(image.shape[1::-1]) * pixels_per_mm / PIXELS_PER_MM).astype(int)
    return cv2.resize(image, size.tolist(), interpolation=cv2.INTER_AREA)


def _sharpened(image: Array, random: Random) -> Array:
    luma = cv2.transform(image, LUMA[None])
    return image + coloured(max(0, random.uniform(-0.4, 1.3)) * (luma - blurred(luma, random.uniform(0.8, 2))))


def smeared(light: Array, hand: Array, random: Random) -> tuple[Array, float]:
    """The light after defocus and movement of the phone or the hand, and the blur's sigma across the finger in px."""
    sigma = log_uniform(random, 1.5, 7) if random.uniform() < 0.14 else random.uniform(0.4, 1.4)
    light = blurred(light, sigma)
    if random.uniform() > 0.2:
        return light, sigma
    kernel = np.zeros((29, 29), np.float32)
    reach = np.array([random.integers(-12, 13), random.integers(-7, 8)])
    cv2.line(kernel, (14 - reach).tolist(), (14 + reach).tolist(), 1)
    kernel = (kernel + kernel[::-1, ::-1]) / (2 * kernel.sum())
    if random.uniform() < 0.25:
        # A phone may merge frames that it has already sharpened.
        light = np.maximum(_sharpened(cv2.sqrt(np.maximum(light, 0)), random), 0) ** 2
    moved = cv2.filter2D(light, -1, kernel)
    if random.uniform() < 0.5:
        moved = cv2.copyTo(moved, (cv2.filter2D(hand, -1, kernel) > 0.01).astype(np.uint8), light)
    return moved, float(np.hypot(sigma, reach[0] / np.sqrt(3)))


def _developed(light: Array, skin_level: float, harsh: bool, random: Random) -> Array:
    """Exposure and the tone curve. A harsh one exposes for the skin, burns out a pale table and crushes shadows."""
    if harsh:
        gamma, black = random.uniform(1.2, 2.2), max(0, random.uniform(-0.08, 0.2))
        coded_skin = black + (1 - black) * random.uniform(0.2, 0.85)
        coded = cv2.pow(np.maximum(light * (coded_skin**gamma / skin_level), 1e-7), 1 / gamma)
        return np.clip((coded - black) / (1 - black), 0, 1)
    on_skin = random.choice([0.5, 0.5, 1])
    metered = skin_level**on_skin * float(light[::8, ::8].mean() + 1e-3) ** (1 - on_skin) / (0.5 + on_skin)
    light = light * (0.24 * np.exp(np.clip(random.normal(0, 0.6), -2.2, 1.4)) / metered)
    shoulder = random.uniform(0, 0.8)
    return cv2.pow(
        np.clip(light * (1 + shoulder) / (1 + shoulder * light) - random.choice([0, 0, 0.004]), 1e-7, 1),
        1 / random.uniform(1.9, 2.4),
    )


def photograph(light: Array, random: Random, skin_level: float, harsh: bool, full_size: bool = False) -> Array:
    """An 8-bit photo of the same area, at any resolution or at the light's own."""
    pixels_per_mm = log_uniform(random, 1.4, 3.5) if random.uniform() < 0.25 else random.uniform(3.3, PIXELS_PER_MM)
    pixels_per_mm = PIXELS_PER_MM if full_size else pixels_per_mm
    shrunk_later = random.uniform() < 0.5
    image = _developed(light if shrunk_later else _resized(light, pixels_per_mm), skin_level, harsh, random)
    image += random.uniform(-0.1, 0.6) * image * (1 - image) * (2 * image - 1)
    saturation = 0 if random.uniform() < 0.02 else random.uniform(0.7, 1.3) * (0.75 if harsh else 1)
    image = cv2.transform(image, saturation * np.eye(3) + (1 - saturation) * LUMA)
    if random.uniform() < 0.25:
        # Noise reduction wipes out the skin's texture, and leaves edges sharp.
        image = cv2.bilateralFilter(image, 5, random.uniform(0.05, 0.25), 3)
    grain = blurred(random.standard_normal(image.shape[:2], np.float32), random.uniform(0.3, 0.8))
    burnt_out = image > 0.99
    image = _sharpened(image, random) + coloured(grain * log_uniform(random, 0.001, 0.035)) * ~burnt_out
    if shrunk_later:
        image = _resized(image, pixels_per_mm)
    photo = (255 * np.clip(image, 0, 1) + 0.5).astype(np.uint8)
    if random.uniform() < 0.25:
        return photo
    file = cv2.imencode(".jpg", photo[..., ::-1], [cv2.IMWRITE_JPEG_QUALITY, int(random.triangular(45, 92, 98))])[1]
    return cv2.imdecode(file, cv2.IMREAD_COLOR)[..., ::-1]
