"""Paints round things that are no rings. Each is about as large as a hole of the given radius, in pixels."""
import cv2
import numpy as np

import prints
import textures
from arrays import Array, Random, blurred, coloured, log_uniform

GOLD = np.array([205, 175, 100])


def paint(picture: Array, centre: Array, radius: float, random: Random) -> None:
    rows, columns = np.indices(picture.shape[:2], np.float32)
    turn = random.uniform(0, 2 * np.pi)
    x, y = (columns - centre[0]) / radius, (rows - centre[1]) / radius
    along, across = x * np.cos(turn) + y * np.sin(turn), y * np.cos(turn) - x * np.sin(turn)
    kinds = [_logo, _logo, _knot, _chip, _chip, _fingertip, _fingertip, _fingertip, _patches]
    painted = kinds[random.integers(len(kinds))](picture.astype(np.float32), along, across, radius, random)
    picture[:] = np.clip(painted, 0, 255)


def _oval(along: Array, across: Array, half: tuple[float, float], squareness: float = 2) -> Array:
    """How far each pixel lies outside an oval, in radii."""
    reach = (abs(along / half[0]) ** squareness + abs(across / half[1]) ** squareness) ** (1 / squareness)
    return (reach - 1) * min(half)


def _filled(picture: Array, outside_px: Array, colour: Array, strength: float = 1) -> Array:
    return picture + (colour - picture) * coloured(strength * np.clip(0.5 - outside_px, 0, 1))


def _logo(picture: Array, along: Array, across: Array, radius: float, random: Random) -> Array:
    """A printed circle, a disc with strokes, or two discs."""
    kind, away = random.integers(3), np.hypot(along, across)
    ink = GOLD if random.uniform() < 0.2 else prints.colour(random)
    if kind == 0:
        return _filled(picture, (abs(away - 1.1) - random.uniform(0, 0.18)) * radius - 0.5, ink)
    painted = _filled(picture, (away - random.uniform(1, 1.7)) * radius, ink)
    if kind == 1:
        return _filled(painted, (away - random.uniform(0.7, 1.1)) * radius, prints.colour(random))
    for a, b, c in random.normal(0, 1, (random.choice([0, 3, 6]), 3)):
        painted = _filled(painted, (abs(a * along + b * across + c / 2) - random.uniform(0, 0.15)) * radius, picture)
    return painted


def _knot(picture: Array, along: Array, across: Array, radius: float, random: Random) -> Array:
    away = np.hypot(along * random.uniform(0.8, 1.25), across)
    away += 0.05 * textures.noise(away.shape, random, radius / 6, radius / 6)
    dark = np.exp(-(away**4) / 3) * (0.6 + 0.4 * np.cos(random.uniform(3, 18) * (away - 1)))
    return picture * coloured(1 - random.uniform(0.3, 0.9) * dark)


def _chip(picture: Array, along: Array, across: Array, radius: float, random: Random) -> Array:
    """A card's contacts, a hologram or a key: a rounded plate with grooves."""
    long, groove = random.uniform(0.8, 1.4), random.uniform(0.01, 0.06)
    outside = _oval(along, across, (long, long * random.uniform(0.7, 1)), random.uniform(2.8, 8))
    metal = prints.near((GOLD, np.full(3, 185), prints.colour(random))[random.integers(3)], random, 25)
    shine = np.exp(random.uniform(0, 0.2) * textures.noise(along.shape, random, radius / 2, radius / 2))
    painted = _filled(picture, outside * radius, coloured(shine, metal))
    middle = _oval(along, across, (random.uniform(0.2, 0.7), random.uniform(0.3, 0.7)), random.uniform(2, 6))
    rows = np.minimum(abs(abs(across) - random.uniform(0.1, 0.4)), abs(along))
    grooves = [abs(outside), abs(middle), np.where((outside < 0) & (middle > 0), rows, 1)]
    for away in grooves:
        painted = _filled(painted, (away - groove) * radius, metal * 0.2, random.uniform(-0.3, 1))
    return painted


def _skin(random: Random) -> Array:
    return 255 * textures.tinted(textures.skin_tone(random), random, 0.15) ** (1 / 2.2)


def _fingertip(picture: Array, along: Array, across: Array, radius: float, random: Random) -> Array:
    """Its nail lies in the fold of skin around it as a hole does in a band."""
    half, skin = random.uniform(0.85, 1.6), _skin(random)
    beyond = along - random.uniform(0, 0.5)
    outside = np.hypot(np.maximum(beyond, 0) / random.uniform(0.8, 1.3), across) - half
    for _ in range(random.integers(1, 3)):
        shift = np.c_[np.eye(2), random.normal(0, 0.4 * radius, 2)]
        shadow = cv2.warpAffine((outside < 0).astype(np.float32), shift, outside.shape[::-1])
        softness = min(9, 0.4 + radius * log_uniform(random, 0.02, 0.3))
        picture = picture * coloured(1 - random.uniform(0, 0.6) * blurred(shadow, softness))
    flank = np.clip(1 + outside / half, 0, 1) ** random.uniform(2, 8)
    shading = 1 - flank * (random.uniform(0, 0.6) + random.normal(0, 0.2) * np.clip(across / half, -1, 1))
    shading *= 1 - random.uniform(0, 0.25) * (along < -1.8) * np.maximum(0, np.sin(random.uniform(5, 15) * along))
    shading = shading + random.uniform(0, 0.06) * textures.noise(along.shape, random, 2, 2)
    size = half * random.uniform(0.55, 0.85)
    nail = _oval(along, across, (size * random.uniform(0.9, 1.5), size), random.uniform(2, 4))
    plate = skin + random.uniform(0.1, 1) * (np.array([225, 175, 165]) - skin)
    finger = _filled(
        coloured(1 + 0 * along, skin), nail * radius, plate if random.uniform() < 0.85 else prints.colour(random)
    )
    finger = _filled(finger, np.maximum(nail, size * random.uniform(0.6, 1.4) - along) * radius, np.full(3, 225), 0.6)
    finger = _filled(finger, (abs(nail) - random.uniform(0, 0.07)) * radius, skin / 2, random.uniform(0, 0.7))
    gleam = _oval(along - random.normal(0, 0.2), across - random.normal(0, 0.2), (0.5, 0.12))
    finger = _filled(finger, 3 * gleam, np.full(3, 255), random.uniform(-0.2, 0.6))
    return _filled(picture, outside * radius, finger * coloured(shading))


def _patches(picture: Array, along: Array, across: Array, radius: float, random: Random) -> Array:
    """Spots of light, stains, or pale patches of skin."""
    wobble = textures.noise(along.shape, random, radius / 2, radius / 2)
    if random.uniform() < 0.5:
        picture = coloured(1 + 0.05 * wobble, _skin(random))
    outside = np.minimum(np.hypot(along, across) - 1 + random.uniform(0.08, 0.3) * wobble, 1.2 - wobble)
    return _filled(picture, outside * radius / random.uniform(1, 4), prints.colour(random), random.uniform(0.4, 1))
