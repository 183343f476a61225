"""Paints flat things as 8-bit pictures: the faces of cards, whatever may be taken for one, and what lies under them."""
import colorsys

import cv2
import numpy as np

import textures
from arrays import Array, Random, blurred, coloured, log_uniform

# A face's pixels: two to the millimetre of a bank card.
FACE = (108, 172)
LETTERS = list("ABCDEFGHIJKLMNOPRSTUVWYZabcdeghimnoprstu01234567890123456789    ")


def colour(random: Random) -> Array:
    kind = random.uniform()
    if kind < 0.45:
        grey = random.choice([random.uniform(10, 50), random.uniform(50, 220), random.uniform(220, 255)])
        return np.clip(grey + random.normal(0, 4, 3), 0, 255)
    return 255 * np.array(colorsys.hsv_to_rgb(random.uniform(), random.uniform(0.15, 1), random.uniform(0.2, 1)))


def near(base: Array, random: Random, spread: float) -> Array:
    return np.clip(base + random.normal(0, spread) + random.normal(0, spread / 3, 3), 0, 255)


def filled(shape: textures.Shape, level: Array) -> Array:
    return cv2.merge([np.full(shape[:2], part, np.uint8) for part in level])


def rounded(shape: textures.Shape, radius: float, inset: tuple[float, float] = (0, 0)) -> Array:
    """The coverage of a rectangle with round corners, which is `inset` from the picture's rows and columns."""
    down, across = (
        abs(np.arange(size, dtype=np.float32) - (size - 1) / 2) - (size / 2 - margin - radius)
        for size, margin in zip(shape, inset)
    )
    beyond = np.hypot(np.maximum(down, 0)[:, None], np.maximum(across, 0))
    return np.clip(0.5 + radius - beyond - np.minimum(np.maximum(down[:, None], across), 0), 0, 1)


def blended(under: Array, over: Array, share: Array) -> Array:
    return cv2.blendLinear(under, over, 1 - share, share)


def _write(picture: Array, random: Random, ink: Array, lines: int, scale: float) -> None:
    left, top = random.uniform(0.04, (0.5, 0.9)) * picture.shape[1::-1]
    font, weight = int(random.choice([0, 2, 3, 6])), int(1 + scale * random.uniform(0, 3))
    for line in range(lines):
        text = "".join(random.choice(LETTERS, random.integers(3, 18)))
        place = (int(left), int(top + 32 * scale * (line + 0.7)))
        cv2.putText(picture, text, place, font, scale, ink.tolist(), weight, cv2.LINE_AA)


def _scatter(picture: Array, random: Random, palette: list[Array], count: int, sizes: tuple[float, float]) -> None:
    """Discs, polygons and strokes that cover one another, as the things in a photo do."""
    for _ in range(count):
        centre, size = random.uniform(0, picture.shape[1::-1]), log_uniform(random, *sizes)
        ink, kind = palette[random.integers(len(palette))].tolist(), random.uniform()
        points = (centre + random.normal(0, size, (random.integers(3, 5), 2))).astype(np.int32)
        if kind < 0.45:
            axes, weight = (int(size), int(size * random.uniform(0.3, 1))), int(random.choice([-1, -1, 1, 3]))
            cv2.ellipse(picture, points[0].tolist(), axes, random.uniform(0, 180), 0, 360, ink, weight)
        elif kind < 0.8:
            cv2.fillPoly(picture, [points], ink)
        else:
            cv2.polylines(picture, [points], False, ink, int(1 + size * random.uniform(0, 0.3)))


def grained(picture: Array, random: Random, levels: float) -> Array:
    size = log_uniform(random, 0.5, 12)
    grain = textures.noise(picture.shape, random, size, size * random.choice([1, 1, 12]), random.uniform(0, np.pi))
    return np.clip(picture + coloured(levels * grain), 0, 255).astype(np.uint8)


def _panel(face: Array, random: Random, inset: tuple[float, float], shift: Array) -> Array:
    inside = filled(FACE, colour(random))
    _scatter(inside, random, [colour(random), colour(random)], random.choice([0, 0, 6]), (5, 40))
    share = np.roll(rounded(FACE, random.choice([0, random.uniform(2, 8)]), inset), shift.astype(int), (0, 1))
    return blended(face, inside, share)


def card(random: Random, base: Array) -> Array:
    face = filled(FACE, base)
    if random.uniform() < 0.06:
        return face
    if random.uniform() < 0.3:
        ramp = np.tile(np.linspace(0, 1, FACE[1], dtype=np.float32), (FACE[0], 1))
        face = blended(face, filled(FACE, near(base, random, 50)), ramp)
    if random.uniform() < 0.5:
        palette = [near(base, random, 25) if random.uniform() < 0.6 else colour(random) for _ in range(4)]
        _scatter(face, random, palette, int(log_uniform(random, 1, 40)), (6, 70))
    if random.uniform() < 0.2:
        top = int(random.choice([0, random.uniform(6, 12)]))
        face[top : top + random.integers(14, 28)] = (20, 20, 22) if random.uniform() < 0.7 else colour(random)
        if random.uniform() < 0.6:
            face[44:60, 8 : random.integers(90, 140)] = near(np.full(3, 235), random, 10)
    for _ in range(random.choice([0, 0, 0, 0, 1, 2])):
        inset = np.array(FACE) * (1 - random.uniform(0.15, 0.9) * random.uniform(0.8, 1, 2)) / 2
        face = _panel(face, random, (inset[0], inset[1]), random.uniform(-0.7, 0.7, 2) * inset)
    if random.uniform() < 0.5:
        face[38:56, 18:42] = near(np.array([205, 180, 110]), random, 25)
    for _ in range(random.integers(0, 5)):
        _write(face, random, colour(random), random.choice([1, 1, 3]), log_uniform(random, 0.2, 0.9))
    if random.uniform() < 0.08:
        margin = random.uniform(1.5, 6)
        rim = near(np.full(3, 235), random, 15) if random.uniform() < 0.7 else base
        face = blended(filled(FACE, rim), face, rounded(FACE, random.uniform(2, 6), (margin, margin)))
    return grained(face, random, random.choice([0, 1, 4]))


def phone(random: Random) -> Array:
    screen = filled(FACE, near(np.full(3, 22), random, 8))
    if random.uniform() < 0.3:
        screen[:] = colour(random)
        cv2.circle(screen, (18, 22), int(random.uniform(6, 14)), (15, 15, 18), -1)
    bezel = random.uniform(0, 4)
    return blended(filled(FACE, near(np.full(3, 50), random, 35)), screen, rounded(FACE, 12, (bezel, bezel)))


def paper(random: Random) -> Array:
    sheet = filled(FACE, near(np.full(3, 235), random, 12))
    if random.uniform() < 0.3:
        _write(sheet, random, np.full(3, 70.0), 12, 0.15)
    return sheet


def marker(random: Random) -> Array:
    cells = np.pad(np.pad(random.integers(0, 2, (4, 4)), 1), random.integers(0, 2), constant_values=1)
    return cv2.resize(cv2.merge([(20 + 215 * cells).astype(np.uint8)] * 3), FACE[::-1], interpolation=cv2.INTER_NEAREST)


def leather(random: Random) -> Array:
    """A wallet or a holder: mostly black or brown."""
    base = np.array([1, 0.65, 0.45]) ** random.uniform(0, 1.6) * log_uniform(random, 14, 210)
    face = filled(FACE, base if random.uniform() < 0.7 else colour(random))
    if random.uniform() < 0.3:
        cv2.rectangle(face, (4, 4), (FACE[1] - 5, FACE[0] - 5), near(base, random, 40).tolist(), 1)
    return grained(face, random, random.uniform(0, 6))


def _keys(side: int, random: Random) -> Array:
    rows = random.integers(10, 70)
    shape, gap = (rows, int(rows * random.uniform(1, 1.15))), rows * random.uniform(0.02, 0.1)
    key = blended(filled(shape, colour(random)), filled(shape, colour(random)), rounded(shape, rows / 9, (gap, gap)))
    keys = np.tile(key, (side // rows + 1, side // rows + 1, 1))[:side, :side].copy()
    _write(keys, random, colour(random), 8, rows / 80)
    return keys


def table(side: int, random: Random) -> Array:
    """The fingers' tables at any scale, and busier ones: carpets, stone, printed cloth, tiles and keyboards."""
    kind = random.uniform()
    if kind < 0.1:
        size = log_uniform(random, 8, 40)
        veins = abs(textures.noise((side, side), random, size, size) + 0.3 * textures.noise((side, side), random, 3, 3))
        stone = near(np.full(3, 185), random, 35)
        marble = [filled((side, side), stone * shade) for shade in (1, random.uniform(0.6, 0.95))]
        return grained(blended(marble[0], marble[1], cv2.exp(-random.uniform(3, 12) * veins)), random, 2)
    if kind < 0.66:
        size = int(side * log_uniform(random, 0.6, 2.2))
        light = textures.table((size, size), random, textures.skin_tone(random))
        light = cv2.resize(light.astype(np.float32), (side, side), interpolation=cv2.INTER_AREA)
        return (255 * cv2.pow(np.clip(light, 0, 1), 1 / 2.2)).astype(np.uint8)
    if kind < 0.71:
        return _keys(side, random)
    base, spread = colour(random), log_uniform(random, 8, 90)
    picture, palette = filled((side, side), base), [near(base, random, spread) for _ in range(5)]
    smallest = log_uniform(random, 1.5, 15)
    _scatter(picture, random, palette, int(900 / smallest), (smallest, smallest * random.uniform(2, 9)))
    if random.uniform() < 0.25:
        _write(picture, random, colour(random), 4, log_uniform(random, 0.4, 2.5))
    picture = blurred(picture, log_uniform(random, 0.4, 3))
    return grained(grained(picture, random, random.uniform(0, 18)), random, random.uniform(0, 12))
