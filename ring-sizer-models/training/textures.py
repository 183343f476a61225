"""Random colours for tables, skin and what is worn on it, in linear light. Rows run along the finger."""
from functools import cache

import cv2
import numpy as np

from arrays import PIXELS_PER_MM, Array, Random, blurred, coloured, log_uniform

Shape = tuple[int, ...]

SKINS = (0xF4D4C4, 0xEBC4AE, 0xDDAB8E, 0xC48E6C, 0xA26C4A, 0x7A4E34, 0x553622, 0x3C281C)


def linear(colour: int) -> Array:
    return (np.array([colour >> 16, colour >> 8 & 255, colour & 255], np.float32) / 255) ** 2.2


def tinted(colour: Array, random: Random, spread: float) -> Array:
    return (colour * np.exp(random.normal(0, spread, 3))).astype(np.float32)


def any_colour(random: Random) -> Array:
    """Mostly greys and browns, like tables and cloths."""
    hue = np.array([1, 0.68, 0.4]) ** random.uniform(0, 1.5) if random.uniform() < 0.4 else np.ones(3)
    return np.minimum(tinted(hue * random.uniform(0.08, 1) ** 2.2, random, random.choice([0.03, 0.1, 0.6])), 0.9)


@cache
def _noise_tile() -> Array:
    field = blurred(np.random.default_rng(0).normal(size=(700, 700)).astype(np.float32), 1.5)
    return field / field.std()


def noise(shape: Shape, random: Random, across_mm: float, along_mm: float, angle: float = 0) -> Array:
    """A field of unit variance, whose features are about this large."""
    turn = np.array([[np.cos(angle), -np.sin(angle)], [np.sin(angle), np.cos(angle)]])
    to_tile = np.c_[np.diag([4 / across_mm, 4 / along_mm]) @ turn / PIXELS_PER_MM, random.uniform(100, 600, 2)]
    return cv2.warpAffine(
        _noise_tile(), to_tile, shape[1::-1], None, cv2.INTER_LINEAR | cv2.WARP_INVERSE_MAP, cv2.BORDER_REFLECT
    )


def mixed(under: Array, over: Array, share: Array) -> Array:
    """Either may be one colour or a picture."""
    share = np.clip(share, 0, 1)
    return np.add(
        *(
            coloured(weight, part) if part.ndim == 1 else coloured(weight) * part
            for part, weight in ((under, 1 - share), (over, share))
        )
    )


def stripes(shape: Shape, random: Random, angle: float, period_mm: float) -> Array:
    rows, columns = np.ogrid[: shape[0], : shape[1]]
    across_mm = ((columns * np.cos(angle) - rows * np.sin(angle)) / PIXELS_PER_MM).astype(np.float32)
    wave = np.sin(2 * np.pi * across_mm / period_mm + random.choice([0, 3]) * noise(shape, random, 20, 90, angle))
    return np.clip(0.5 + log_uniform(random, 0.4, 5) * (wave + random.uniform(-0.8, 0.8)), 0, 1)


def pale_table(shape: Shape, random: Random) -> Array:
    return coloured(random.uniform(0.6, 0.9) + 0.01 * noise(shape, random, 2, 2), tinted(np.ones(3), random, 0.03))


def table(shape: Shape, random: Random, skin: Array) -> Array:
    if random.uniform() < 0.15:
        return pale_table(shape, random)
    base = tinted(skin * log_uniform(random, 0.6, 1.7), random, 0.08) if random.uniform() < 0.12 else any_colour(random)
    other = (
        any_colour(random) if random.uniform() < 0.3 else tinted(base * log_uniform(random, 0.25, 0.9), random, 0.08)
    )
    angle = random.normal(0, 0.15) if random.uniform() < 0.3 else random.uniform(0, np.pi)
    size, kind = log_uniform(random, 0.6, 25), random.uniform()
    if kind < 0.35:
        share = random.uniform(0, 0.15) * (1 + noise(shape, random, size, size))
    elif kind < 0.55:
        share = 0.4 + log_uniform(random, 0.1, 1) * noise(shape, random, size, size * log_uniform(random, 1, 20), angle)
    elif kind < 0.75:
        share = 0.7 * stripes(shape, random, angle, 1 + size) + 0.15 * noise(shape, random, 0.8, 12, angle)
    elif kind < 0.85:
        share = (stripes(shape, random, angle, 1 + size) + stripes(shape, random, angle + np.pi / 2, 1 + size)) / 2
    else:
        share = 0.4 + 0.3 * noise(shape, random, 1 + size / 8, 1 + size / 8) + 0.2 * noise(shape, random, size, size)
    colours = mixed(base, other, share).astype(np.float32)
    for _ in range(random.choice([0, 0, 0, 1, 2, 12])):
        start = random.uniform(0, shape[1::-1])
        end = start + random.normal(0, (90, 200))
        cv2.line(
            colours,
            start.astype(int).tolist(),
            end.astype(int).tolist(),
            any_colour(random).tolist(),
            int(log_uniform(random, 1, 150)),
        )
    return colours


def skin_tone(random: Random) -> Array:
    if random.uniform() < 0.02:
        return np.minimum(tinted(np.full(3, 0.3), random, 1), 0.9)  # A glove.
    place = random.uniform(0, len(SKINS) - 1)
    share = place - int(place)
    return tinted((1 - share) * linear(SKINS[int(place)]) + share * linear(SKINS[int(place) + 1]), random, 0.07)
