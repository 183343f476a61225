"""Paints skin in linear light. Rows run along the finger, and places are in mm on it."""
import cv2
import numpy as np

from arrays import PIXELS_PER_MM, Array, Random, blurred, coloured, log_uniform
from textures import Shape, any_colour, linear, mixed, noise, tinted


def _creases(across: Array, joints_mm: Array, random: Random) -> Array:
    """The depth of thin folds at the joints: arcs around a knuckle, or lines right across a finger's palm side."""
    canvas, palm_side = np.zeros(across.shape, np.uint8), random.uniform() < 0.4
    turn = np.linspace(-1, 1, 9)
    for joint in joints_mm[int(not palm_side) : 3]:
        spread = random.uniform(0.8, 2.5) if palm_side else random.uniform(2, 5.5)
        for _ in range(random.integers(1, 5) if palm_side else random.integers(3, 14)):
            away = random.normal(0, spread)
            aside = random.normal(0, 1.5) + turn * (random.uniform(6, 12) if palm_side else random.uniform(3, 8))
            bow = random.normal(0, 1) if palm_side else -away * random.uniform(0.1, 0.9)
            rows = (joint + away + bow * turn**2 + random.normal(0, 0.7) * turn) * PIXELS_PER_MM
            middle = abs(across[int(np.clip(rows[4], 0, len(across) - 1))]).argmin()
            line = np.c_[middle + aside * PIXELS_PER_MM, rows] + random.normal(0, 0.7, (9, 2))
            cv2.polylines(canvas, [line.astype(np.int32)], False, random.uniform(80, 255), int(random.integers(1, 4)))
    return blurred(canvas.astype(np.float32) / 255, random.uniform(0.6, 1.8))


def web_shade(along: Array, beyond: Array, web_mm: float, random: Random) -> Array:
    """The share of light on a web, which slopes away between the fingers and can be as dark as their shadows."""
    length = random.uniform(4, 16)
    depth = np.clip((along - web_mm + length) / length, 0, 1) * np.clip((web_mm + 5 - along) / 3, 0, 1)
    half = random.uniform(1.5, 5)
    depth = depth * np.clip(0.5 + (half - abs(beyond - half + random.normal(0, 0.7))) / random.uniform(1, 4), 0, 1)
    return cv2.exp(coloured(-random.uniform(0.5, 3.5) * depth, (0.75, 1.1, 1.15)))


def colours(random: Random, tone: Array, along: Array, across: Array, upward: Array, joints_mm: Array) -> Array:
    """`along` and `across` are each pixel's place on the finger in mm, and `upward` is its normal's vertical part."""
    shape = upward.shape
    palm = 0.45 * tone + 0.55 * linear(0xDCA48C)
    skin = mixed(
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
    pores = log_uniform(random, 0.5, 1.4)
    grain = log_uniform(random, 0.01, 0.14) * noise(shape, random, pores * random.uniform(0.7, 1.4), pores)
    if random.uniform() < 0.6:
        flush += log_uniform(random, 0.25, 2) * _creases(across, joints_mm, random)
    if random.uniform() < 0.35:
        # Knuckles are often darker than the rest, and deeply wrinkled.
        knuckle = ((along - joints_mm[1]) / random.uniform(4, 9)) ** 2 + (across / random.uniform(4, 9)) ** 2
        flush += cv2.exp(-np.minimum(knuckle, 20)) * random.uniform(0.1, 0.8) * (random.uniform(0, 1) + wrinkles)
    skin = skin * cv2.exp(coloured(grain) - coloured(flush, (0.7, 1.1, 1.2)))
    if random.uniform() < 0.7:
        nail = (abs(along - joints_mm[3] + random.uniform(5, 8)) / 6.5) ** 3 + cv2.pow(
            abs(across) / random.uniform(4, 6.5), 3
        )
        skin = mixed(
            skin, any_colour(random) if random.uniform() < 0.3 else 0.4 * tone + 0.6 * linear(0xDCA8A0), 6 - 6 * nail
        )
    if random.uniform() < 0.12:
        size = log_uniform(random, 4, 25)
        vitiligo = noise(shape, random, size, size) + 0.2 * noise(shape, random, 2, 2) - random.uniform(0, 1)
        skin = mixed(skin, tinted(linear(0xF0D0C0), random, 0.08), vitiligo * log_uniform(random, 2, 20))
    if random.uniform() < 0.1:
        size = log_uniform(random, 1, 9)
        ink = noise(shape, random, size, size)
        ink = ink - random.uniform(0.3, 2) if random.uniform() < 0.5 else 0.3 - abs(ink)
        skin = mixed(
            skin,
            tinted(linear(0x283C4C), random, 0.3),
            np.minimum(6 * ink, 0.85) * (upward > random.uniform(0, 0.7)),
        )
    return skin.astype(np.float32)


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
