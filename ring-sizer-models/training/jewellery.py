"""Paints what rings are made of, and the ornaments that they carry. Places are in mm on the finger."""
import cv2
import numpy as np

from arrays import PIXELS_PER_MM, Array, Random, blurred, coloured, log_uniform
from textures import Shape, linear, mixed, noise, tinted

METALS = (0xE6C060, 0xD8D8DC, 0xD8A080, 0xF0E8D0, 0xF0F0F4, 0x303034)


def _gem(random: Random) -> Array:
    if random.uniform() < 0.5:
        return tinted(linear(0xF4F0E8), random, 0.05)
    return np.minimum(tinted(np.ones(3) * log_uniform(random, 0.02, 0.4), random, 1.2), 1)


def metal(shape: Shape, random: Random) -> Array:
    gleam = noise(shape, random, log_uniform(random, 1, 12), log_uniform(random, 0.6, 5))
    return coloured(
        np.exp(random.uniform(0.1, 1.1) * gleam - random.uniform(-0.3, 0.9)),
        tinted(linear(random.choice(METALS)), random, 0.1),
    )


def _relief(along: Array, across: Array, random: Random) -> Array:
    """From about -1 in the hollows to 1 on the ridges: ribs, rings within rings, beads or filigree."""
    wave, kind = 2 * np.pi / log_uniform(random, 1.3, 5), random.integers(5)
    if kind < 2:
        return np.cos(wave * (along, across)[kind])
    if kind == 2:
        return np.cos(wave * np.hypot(along * random.uniform(0.4, 1), across - random.normal(0, 3)))
    if kind == 3:
        return np.cos(wave * along) + np.cos(wave * across)
    return 1 - 1.5 * abs(noise(along.shape, random, 8 / wave, 8 / wave))


def worked(along: Array, across: Array, random: Random) -> tuple[Array, Array]:
    """Metal that is engraved, set with stones or pierced: its colours, and how much of the skin it hides."""
    colours, relief = metal(along.shape, random), _relief(along, across, random).astype(np.float32)
    for _ in range(random.choice([0, 0, 1, 3])):
        colours = mixed(colours, _gem(random), 4 * (relief + noise(along.shape, random, 4, 4) - 0.7))
    hollows = np.clip(3 * (random.uniform(-0.8, 0.2) - relief), 0, 1)
    if random.uniform() < 0.3:
        return colours, 1 - hollows
    return colours * coloured(1 - random.uniform(0.2, 0.95) * hollows), np.ones_like(hollows)


def ornament(along: Array, across: Array, random: Random) -> tuple[Array, Array, Array]:
    """A stone, a signet or a larger piece: its colours, how much of the skin it hides, and its outline."""
    half_along, half_across = log_uniform(random, 2, 17), random.uniform(2.5, 10)
    across = across - random.normal(0, 2) + random.normal(0, 0.15) * along
    lobed = random.uniform() < 0.25
    aside = 2 * abs(across) - half_across if lobed else across
    power = random.choice([1.3, 2, 2, 6])
    radius = (abs(along / half_along) ** power + abs(aside / half_across) ** power) ** (1 / power)
    radius += random.choice([0, 0.1]) * noise(along.shape, random, 3, 3)
    outline = np.clip(0.5 + (1 - radius) * min(half_along, half_across) * PIXELS_PER_MM, 0, 1).astype(np.float32)
    colours, solid = worked(along, across, random)
    if random.uniform() < 0.45:
        stone = np.clip(12 * (random.uniform(0.3, 0.9) - radius), 0, 1).astype(np.float32)
        facets = cv2.exp(random.uniform(0.1, 0.7) * noise(along.shape, random, 2.5, 2.5))
        colours, solid = mixed(colours, coloured(facets, _gem(random)), stone), np.maximum(solid, stone)
    return colours, outline * np.maximum(solid, radius > 0.85), outline


def laid_over(light: Array, colours: Array, solid: Array, lamp: Array, random: Random) -> Array:
    """The scene with an ornament and its shadow on it."""
    shadow = np.roll(blurred(solid, random.uniform(1, 6)), random.integers(-6, 7, 2), (0, 1))
    shaded = light * coloured(1 - random.uniform(0.1, 0.8) * shadow)
    return mixed(shaded, (colours * lamp).astype(np.float32), solid)
