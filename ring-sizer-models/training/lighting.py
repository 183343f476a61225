"""Mixes a close-up's separately rendered lights, and lets them fall on skin and table."""
from functools import reduce

import cv2
import numpy as np

from arrays import PIXELS_PER_MM, Array, Random, blurred, blurred_within, coloured, log_uniform, unit
from textures import mixed, stripes, tinted


def _lamps(random: Random) -> Array:
    """The colour and strength of the sky, the lamp, and the window or flash."""
    strengths = np.array([log_uniform(random, 0.02, 1), *(random.uniform(size=2) * (random.uniform(size=2) < 0.65))])
    if random.uniform() < 0.15:
        strengths[2] = log_uniform(random, 2, 30)
    cast = tinted(np.ones(3), random, 0.5 if random.uniform() < 0.1 else 0.07)
    warmth = np.exp(random.normal(0, 0.15, (3, 1)) * [1, 0, -1.3])
    return (strengths[:, None] / strengths.sum() * warmth * cast).astype(np.float32)


def _under_the_skin(light: Array, mask: Array, random: Random) -> Array:
    """Light scatters under the skin, red the farthest."""
    spread = blurred_within(light[2::4, 2::4], mask[2::4, 2::4], random.uniform(0.7, 2.5) * PIXELS_PER_MM / 4)
    shares = random.uniform(0, 1) * np.diag([0.8, 0.3, 0.15])
    if random.uniform() < 0.25:
        # Real skin stays brighter toward its rim than a matte surface does.
        shares += random.uniform(0.2, 1) * (np.eye(3) - shares)
    return light + cv2.transform(cv2.resize(spread, mask.shape[::-1]) - light, shares)


def _thin_shadow(mask: Array, random: Random) -> Array:
    """The share of light that a flash beside the lens leaves next to the hand."""
    shift = np.array([[1, 0, random.choice([-1, 1]) * random.uniform(0.25, 1.6)], [0, 1, random.normal(0, 0.7)]])
    shift[:, 2] *= PIXELS_PER_MM
    shadow = cv2.warpAffine(mask, shift, mask.shape[::-1], borderMode=cv2.BORDER_REPLICATE)
    return coloured(1 - (1 - log_uniform(random, 0.01, 0.5)) * shadow)


def _fading_rim(mask: Array, floor: float, random: Random) -> Array:
    """The share of light on a flank that turns steeply away from it, down to `floor` at the edge."""
    depth = cv2.distanceTransform(mask.astype(np.uint8), cv2.DIST_L2, 5) / PIXELS_PER_MM
    faces_away = np.gradient(blurred(mask, 8), axis=1) * random.choice([-1, 1, 0]) >= 0
    fade = np.clip(1 - depth / random.uniform(0.8, 3), 0, 1) ** random.uniform(0.7, 1.6) * faces_away
    return cv2.exp(coloured((2.2 * np.log(1 - fade * (1 - floor))).astype(np.float32), (0.92, 1.02, 1.1)))


def _tinted_shadow(on_table: Array, mask: Array, skin_light: Array, random: Random) -> Array:
    """A hard shadow that the skin lights, so that it differs from the finger in little but hue."""
    shift = np.array([[1, 0, random.choice([-1, 1]) * random.uniform(1, 5) * PIXELS_PER_MM], [0, 1, 0]])
    shadow = cv2.warpAffine(mask, shift, mask.shape[::-1], borderMode=cv2.BORDER_REPLICATE)
    tint = random.uniform(0.1, 0.75)
    colour = (tint * skin_light + (1 - tint) * skin_light.mean()) * log_uniform(random, 0.5, 1.3)
    on_table = on_table * (colour.mean() * log_uniform(random, 1.5, 6) / (on_table.mean() + 1e-6))
    return mixed(on_table, colour.astype(np.float32), blurred(shadow, log_uniform(random, 0.3, 4)))


def lit(
    lights: list[Array],
    to_lights: list[Array],
    to_camera: Array,
    normals: Array,
    mask: Array,
    skin: Array,
    table: Array,
    random: Random,
    hard: bool,
) -> Array:
    """Each of `lights` holds its direct light, and what reaches a pixel by way of white skin and of a white table.

    A `hard` picture has one of the kinds of edge that the path-traced light gives too seldom.
    """
    lamps = _lamps(random)
    skin_colour, table_colour = np.median(skin[::9, ::9], (0, 1)), table[::5, ::5].mean((0, 1))
    bounces = np.array([np.ones(3), skin_colour * (1 + skin_colour * random.uniform(0, 2)), table_colour], np.float32)
    light = reduce(np.add, (cv2.transform(layers, (bounces * lamp).T) for layers, lamp in zip(lights, lamps)))
    if random.uniform() < (0.4 if hard else 0.03):
        light[:] = lamps.sum(0)
    if random.uniform() < 0.05:
        # Sun through blinds.
        slats = stripes(mask.shape, random, random.uniform(0, np.pi), log_uniform(random, 8, 50))
        light *= coloured(1 - random.uniform(0.4, 0.85) * slats)
    on_skin = _under_the_skin(light, mask, random) * skin
    sharpness, gloss = log_uniform(random, 6, 80), log_uniform(random, 0.01, 0.3)
    for layers, lamp, toward in zip(lights[1:], lamps[1:], to_lights[1:]):
        facing = np.maximum(cv2.transform(normals, unit(toward + to_camera)[None]), 0.45)
        on_skin += coloured(cv2.pow(facing, sharpness) * layers[..., 0], gloss * lamp)
    # At a grazing angle skin mirrors the table, which makes the finger's rim fade into it.
    grazing = cv2.pow(np.clip(1 - cv2.transform(normals, to_camera[None]), 0.01, 1), random.uniform(2, 5))
    on_skin = mixed(
        on_skin, table_colour * lamps.sum(0) * random.uniform(0.3, 1), grazing * max(0, random.uniform(-0.3, 0.8))
    )
    held_in_the_air = random.uniform() < 0.12
    on_table = (
        cv2.transform(table, np.diag(lamps.sum(0) * log_uniform(random, 0.1, 1.5)))
        if held_in_the_air
        else table * light
    )
    if random.uniform() < 0.12:
        on_table *= _thin_shadow(mask, random)
    if hard and mask.any():
        skin_light, kind = np.median(on_skin[::3, ::3][mask[::3, ::3] >= mask[::3, ::3].max()], 0), random.uniform()
        if kind < 0.45:
            floor = random.uniform(0.2, 0.55)
            on_skin = on_skin * _fading_rim(mask, floor, random)
            on_table *= skin_light.mean() * floor**2.2 * log_uniform(random, 0.1, 2) / (on_table.mean() + 1e-6)
        elif kind < 0.8:
            on_table = _tinted_shadow(on_table, mask, skin_light, random)
    return cv2.copyTo(on_skin, mask.astype(np.uint8), on_table + max(0, random.uniform(-0.02, 0.02)))
