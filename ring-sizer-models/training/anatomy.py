"""Varies a smooth hand beyond its artist's mesh, and finds its true outlines and webs. Lengths are in mm."""
from dataclasses import replace

import numpy as np

from arrays import Array, Random, unit
from hands import Hand

# An outline is stored as this many points on each side, from short of the web to the tip.
OUTLINE_POINTS = 200


def varied(hand: Hand, normals: Array, random: Random) -> Hand:
    """Adds knuckles, waists, lumps and sometimes a shortened finger, changes its depth, and lays it either way up."""
    points, joints = hand.points.copy(), hand.joints.copy()
    swell = np.full(len(points), random.uniform(-0.5, 0.6))
    bony = max(0, random.uniform(-0.5, 1.2))
    for bones, weight in zip(joints, hand.weights.T):
        along = (points - bones[1]) @ unit(bones[2] - bones[0])
        for at, height in (
            (0, bony),
            (np.linalg.norm(bones[2] - bones[1]), 0.6 * bony),
            (-16, random.normal(-0.5 * bony, 0.35)),
        ):
            swell += weight * height * random.uniform(0.6, 1.3) * np.exp(-(((along - at) / random.uniform(5, 10)) ** 2))
    for _ in range(8):
        swell += 0.07 * np.sin(points @ random.normal(0, 0.25, 3) + random.uniform(0, 7))
    points += swell[:, None] * normals
    for bones, weight in zip(joints, hand.weights.T):
        if random.uniform() < 0.05:
            axis = unit(bones[2] - bones[0])
            beyond = np.maximum(0, (points - bones[1]) @ axis - random.uniform(-8, 15)) * (weight > 0.5)
            points -= 0.82 * beyond[:, None] * axis
    scale = np.array([random.choice([-1, 1]), 1, random.uniform(0.85, 1.2) * (-1 if random.uniform() < 0.3 else 1)])
    points, joints = points * scale, joints * scale
    lift = np.array([0, 0, -np.quantile(points[:, 2], 0.01) if scale[2] < 0 or hand.folded.any() else 0])
    quads = hand.quads if scale[0] * scale[2] > 0 else hand.quads[:, ::-1]
    return replace(hand, points=points + lift, joints=joints + lift, quads=quads)


def webs(hand: Hand) -> Array:
    """For each of the three gaps, the point of the seam between its fingers that lies nearest the tips."""
    found = []
    for first in range(3):
        a, b = hand.weights[:, first], hand.weights[:, first + 1]
        seam = hand.points[(np.minimum(a, b) > 0.8 * np.maximum(a, b)) & (a > 0.1)]
        forward = (hand.joints[first : first + 2, 1] - hand.joints[first : first + 2, 0]).sum(0) * [1, 1, 0]
        found.append(seam[(seam @ forward).argmax()])
    return np.array(found)


def outline(pixels: Array, quads: Array, base: Array, tip: Array) -> Array:
    """The left and right side of one finger's projected quads, also where another finger hides them."""
    along = unit(tip - base)
    frame = np.array([along, [-along[1], along[0]]])
    corners = (pixels[quads] - base) @ frame.T
    starts, ends = corners.reshape(-1, 2), np.roll(corners, 1, 1).reshape(-1, 2)
    sides = []
    for station in np.linspace(starts[:, 0].min() + 1, starts[:, 0].max() - 0.01, OUTLINE_POINTS):
        crosses = (starts[:, 0] < station) != (ends[:, 0] < station)
        a, b = starts[crosses], ends[crosses]
        across = a[:, 1] + (b[:, 1] - a[:, 1]) * (station - a[:, 0]) / (b[:, 0] - a[:, 0])
        sides.append([[station, across.min()], [station, across.max()]])
    return np.swapaxes(sides, 0, 1) @ frame + base
