"""What a phone, and whatever forwards its photo, does to the light of a scene."""
import cv2
import numpy as np

from arrays import PIXELS_PER_MM, Array, Random, blurred, coloured, log_uniform

LUMA = np.array([0.299, 0.587, 0.114], np.float32)


def _resized(image: Array, pixels_per_mm: float) -> Array:
    size = np.round(np.array(image.shape[1::-1]) * pixels_per_mm / PIXELS_PER_MM).astype(int)
    return cv2.resize(image, size.tolist(), interpolation=cv2.INTER_AREA)


def _shaken(light: Array, random: Random) -> Array:
    kernel = np.zeros((15, 15), np.float32)
    reach = random.integers(-6, 7, 2)
    cv2.line(kernel, (7 - reach).tolist(), (7 + reach).tolist(), 1)
    kernel += kernel[::-1, ::-1].copy()
    return cv2.filter2D(light, -1, kernel / kernel.sum())


def photograph(light: Array, random: Random, skin_level: float) -> Array:
    """An 8-bit photo of the same area, at any resolution. The exposure follows the skin as much as the scene."""
    light = blurred(light, log_uniform(random, 1.5, 7) if random.uniform() < 0.1 else random.uniform(0.5, 1.3))
    if random.uniform() < 0.04:
        light = _shaken(light, random)
    pixels_per_mm = log_uniform(random, 1.4, 3.5) if random.uniform() < 0.3 else random.uniform(3.3, PIXELS_PER_MM)
    shrunk_later = random.uniform() < 0.5
    if not shrunk_later:
        light = _resized(light, pixels_per_mm)
    metered = skin_level**0.5 * float(light[::8, ::8].mean() + 1e-3) ** 0.5
    light = light * (0.24 * np.exp(np.clip(random.normal(0, 0.6), -2.2, 1.4)) / metered)
    shoulder = random.uniform(0, 0.8)
    image = cv2.pow(
        np.clip(light * (1 + shoulder) / (1 + shoulder * light) - random.choice([0, 0, 0.004]), 1e-7, 1),
        1 / random.uniform(1.9, 2.4),
    )
    image += random.uniform(-0.1, 0.6) * image * (1 - image) * (2 * image - 1)
    saturation = 0 if random.uniform() < 0.02 else random.uniform(0.7, 1.3)
    image = cv2.transform(image, saturation * np.eye(3) + (1 - saturation) * LUMA)
    luma = cv2.transform(image, LUMA[None])
    sharpening = max(0, random.uniform(-0.4, 1.3)) * (luma - blurred(luma, random.uniform(0.8, 2)))
    grain = blurred(random.standard_normal(luma.shape, np.float32), random.uniform(0.3, 0.8)) * log_uniform(
        random, 0.001, 0.035
    )
    image += coloured(sharpening + grain)
    if shrunk_later:
        image = _resized(image, pixels_per_mm)
    photo = (255 * np.clip(image, 0, 1) + 0.5).astype(np.uint8)
    if random.uniform() < 0.25:
        return photo
    file = cv2.imencode(".jpg", photo[..., ::-1], [cv2.IMWRITE_JPEG_QUALITY, int(random.triangular(45, 92, 98))])[1]
    return cv2.imdecode(file, cv2.IMREAD_COLOR)[..., ::-1]
