"""Random colours for tables, skin and what is worn on it, in linear light. Rows run along the finger."""
from functools import cache

import cv2
import numpy as np

from arrays import PIXELS_PER_MM, Array, Random, blurred, coloured, log_uniform

Shape = tuple[int, ...]

SKINS = (0xF4D4C4, 0xEBC4AE, 0xDDAB8E, 0xC48E6C, 0xA26C4A, 0x7A4E34, 0x553622, 0x3C281C)
METALS = (0xE6C060, 0xD8D8DC, 0xD8A080, 0x303034)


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


def _stripes(shape: Shape, random: Random, angle: float, period_mm: float) -> Array:
    rows, columns = np.ogrid[: shape[0], : shape[1]]
    across_mm = ((columns * np.cos(angle) - rows * np.sin(angle)) / PIXELS_PER_MM).astype(np.float32)
    wave = np.sin(2 * np.pi * across_mm / period_mm + random.choice([0, 3]) * noise(shape, random, 20, 90, angle))
    return np.clip(0.5 + log_uniform(random, 0.4, 5) * (wave + random.uniform(-0.8, 0.8)), 0, 1)


def table(shape: Shape, random: Random, skin: Array) -> Array:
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
        share = 0.7 * _stripes(shape, random, angle, 1 + size) + 0.15 * noise(shape, random, 0.8, 12, angle)
    elif kind < 0.85:
        share = (_stripes(shape, random, angle, 1 + size) + _stripes(shape, random, angle + np.pi / 2, 1 + size)) / 2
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
    place = random.uniform(0, len(SKINS) - 1)
    share = place - int(place)
    return tinted((1 - share) * linear(SKINS[int(place)]) + share * linear(SKINS[int(place) + 1]), random, 0.07)


def skin(random: Random, tone: Array, along: Array, across: Array, upward: Array, joints_mm: Array) -> Array:
    """`along` and `across` are each pixel's place on the finger in mm, and `upward` is its normal's vertical part."""
    shape = upward.shape
    palm = 0.45 * tone + 0.55 * linear(0xDCA48C)
    colours = mixed(
        tone,
        palm,
        (random.uniform(-0.2, 0.6) - upward) * 2
        + (along < joints_mm[0] + random.normal(0, 5)) * random.choice([0, 0, 0, 1]),
    )
    folds = np.zeros(shape, np.float32)
    for joint in joints_mm[:3]:
        bowed = along - joint - random.normal(0, 1.5) + random.normal(0, 0.015) * across**2
        folds += cv2.exp(-np.minimum((bowed / log_uniform(random, 0.4, 7)) ** 2, 20)) * random.uniform(0, 1.1)
    wrinkles = np.maximum(0, noise(shape, random, 9, random.uniform(0.6, 1.6)) + 0.6)
    flush = (folds + random.uniform(0, 0.2)) * wrinkles * random.uniform(0, 0.6) + random.uniform(0, 0.08) * noise(
        shape, random, 7, 9
    )
    grain = random.uniform(0, 0.08) * noise(shape, random, 0.9, 0.7)
    colours = colours * cv2.exp(coloured(grain) - coloured(flush, (0.7, 1.1, 1.2)))
    if random.uniform() < 0.7:
        nail = (abs(along - joints_mm[3] + random.uniform(5, 8)) / 6.5) ** 3 + cv2.pow(
            abs(across) / random.uniform(4, 6.5), 3
        )
        colours = mixed(
            colours, any_colour(random) if random.uniform() < 0.3 else 0.4 * tone + 0.6 * linear(0xDCA8A0), 6 - 6 * nail
        )
    if random.uniform() < 0.12:
        size = log_uniform(random, 4, 25)
        vitiligo = noise(shape, random, size, size) + 0.2 * noise(shape, random, 2, 2) - random.uniform(0, 1)
        colours = mixed(colours, tinted(linear(0xF0D0C0), random, 0.08), vitiligo * log_uniform(random, 2, 20))
    if random.uniform() < 0.1:
        size = log_uniform(random, 1, 9)
        ink = noise(shape, random, size, size)
        ink = ink - random.uniform(0.3, 2) if random.uniform() < 0.5 else 0.3 - abs(ink)
        colours = mixed(
            colours,
            tinted(linear(0x283C4C), random, 0.3),
            np.minimum(6 * ink, 0.85) * (upward > random.uniform(0, 0.7)),
        )
    return colours.astype(np.float32)


def hair(shape: Shape, random: Random) -> Array:
    """The share of light that hairs leave."""
    canvas = np.zeros(shape, np.uint8)
    for start in random.uniform(0, shape[1::-1], (random.integers(20, 250), 2)) * [0.6, 0.6] + [0.2 * shape[1], 0]:
        cv2.line(
            canvas,
            start.astype(int).tolist(),
            (start + random.normal(0, 14, 2)).astype(int).tolist(),
            255,
            1,
            cv2.LINE_AA,
        )
    return 1 - canvas.astype(np.float32) * (random.uniform(0.1, 0.5) / 255)


def metal(shape: Shape, random: Random) -> Array:
    gleam = noise(shape, random, log_uniform(random, 1, 12), log_uniform(random, 0.6, 5))
    return coloured(
        np.exp(random.uniform(0.1, 1.1) * gleam - random.uniform(0, 0.9)),
        tinted(linear(random.choice(METALS)), random, 0.1),
    )
