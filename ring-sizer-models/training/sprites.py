"""Lights a traced solid and lays it on a surface, with its shadows and reflections. The table is seen from above."""
import cv2
import numpy as np

import textures
from arrays import Array, Random, blurred, coloured, log_uniform, unit
from jewellery import METALS
from solids import Solid, trace

# The canvas's pixels, and those along the radius of the waist in its middle.
CANVAS = (224, 224)
MIDDLE = (CANVAS[0] - 1) / 2
RADIUS_PX = 50

RING_SHARE = 0.88


def _shifted(plane: Array, shift: Array) -> Array:
    return cv2.warpAffine(plane, np.c_[np.eye(2), shift], plane.shape[::-1], flags=cv2.INTER_NEAREST)


class Sprite:
    """A solid in the middle of the canvas, seen from a camera that stands toward its left."""

    def __init__(self, random: Random) -> None:
        self.random, self.solid = random, Solid(random.uniform() < RING_SHARE, random)
        self.parallax, height = min(1.1, abs(random.normal(0.1, 0.35))), log_uniform(random, 80, 400)
        eye = np.array([-self.parallax * height, 0, height], np.float32)
        waist = self.solid.waist()
        seen = eye[:2] + (waist[:, :2] - eye[:2]) * height / (height - waist[:, 2:])
        self.origin = seen.mean(0)
        self.px_per_mm = RADIUS_PX / np.linalg.norm(seen - self.origin, axis=1).mean()
        self.nearness = RADIUS_PX / self.px_per_mm / height
        self.waist, self.heights = self._on_canvas(seen), waist[:, 2] * self.px_per_mm
        flat = (np.indices(CANVAS)[::-1].reshape(2, -1).T - MIDDLE) / self.px_per_mm + self.origin
        on_table = np.c_[flat, np.zeros(len(flat))].astype(np.float32)
        self.traced = trace(self.solid, eye, on_table, random)
        coarse = on_table.reshape(*CANVAS, 3)[1::3, 1::3].reshape(-1, 3)
        plan = self.solid.distance(coarse + self.solid.centre).reshape(CANVAS[0] // 3 + 1, -1).astype(np.float32)
        self.plan = np.clip(0.5 - self.px_per_mm * cv2.resize(plan, None, fx=3, fy=3)[:-1, :-1], 0, 1)

    def _on_canvas(self, points: Array) -> Array:
        return ((points - self.origin) * self.px_per_mm + MIDDLE).astype(np.float32)

    def _shadow(self, slope: Array, softness: float) -> Array:
        """The plan, swept along the light for the solid's height."""
        reach = slope * 2 * self.solid.centre[2] * self.px_per_mm
        swept, length = self.plan, float(np.linalg.norm(reach))
        for share in 1 / 31, 2 / 31, 4 / 31, 8 / 31, 16 / 31:
            swept = np.maximum(swept, _shifted(swept, -share * reach))
        soft = blurred(swept, min(9, 0.4 + softness * (length + 10)))
        contact = blurred(self.plan, 3)
        return soft + (swept - soft) * np.minimum(1, 1.5 * contact)

    def lit(self, albedo: Array, glossy: bool = True) -> Array:
        """The light that comes from a surface with this solid on it."""
        random, tall_px = self.random, 2 * self.solid.centre[2] * self.px_per_mm
        tint = textures.tinted(textures.linear(random.choice(METALS)), random, 0.06) * random.uniform(0.7, 1)
        if random.uniform() < 0.05:
            tint = textures.any_colour(random)
        shares = random.dirichlet([1.2, 0.7, 0.3])
        slopes = random.normal(0, 0.7, (2, 2))
        around = blurred(self.plan, min(11, 2 + 0.35 * tall_px)) + 0.4 * blurred(self.plan, 2)
        light = shares[0] * (1 - np.minimum(0.9, random.uniform(0.5, 1.1) * around * min(1.3, 0.5 + tall_px / 30)))
        for share, slope in zip(shares[1:], slopes):
            light += share * (1 - self._shadow(slope, log_uniform(random, 0.01, 0.35)))
        # The band throws some of the light back onto the table.
        glow = around * np.clip(0.4 + 0.4 * textures.noise(CANVAS, random, 25, 25), 0, 1)
        table = albedo * (coloured(light) + coloured(glow, tint * max(0, random.uniform(-0.7, 1.2))))
        if glossy and random.uniform() < 0.4:
            # A glossy surface mirrors the room, but for where the solid's own reflection hides it.
            hidden = self._shadow(np.array([self.parallax, 0]), log_uniform(random, 0.02, 0.3))
            sheen = log_uniform(random, 0.01, 0.4) * np.exp(0.4 * textures.noise(CANVAS, random, 50, 50))
            table += coloured(sheen * (1 - hidden))
        table.reshape(-1, 3)[self.traced.pixels] = self._surface_light(table, tint, shares, slopes)
        return table

    def _surface_light(self, table: Array, tint: Array, shares: Array, slopes: Array) -> Array:
        random, traced = self.random, self.traced
        rough, ways = log_uniform(random, 0.04, 0.5), traced.ways
        lamps = unit(np.c_[slopes, np.ones(2)])
        room = np.exp(
            random.uniform(0.2, 1.3) * (np.sin(ways @ random.normal(0, 0.7 / rough**0.7, (3, 4))).sum(1) / 2)
        )
        sky = shares[0] * room * log_uniform(random, 0.4, 1.3)
        sky *= 1 - random.uniform(0, 0.95) * np.exp((ways @ unit(np.array([-self.parallax, 0, 1])) - 1) / 0.04)
        spread = rough**2 + random.uniform(0, 0.05)
        sky += np.exp((ways @ lamps.T - 1) / spread) @ shares[1:] * 0.5 / spread
        down = np.minimum(ways[:, 2:], -1e-3)
        landing = self._on_canvas(traced.ends[:, :2] - ways[:, :2] * traced.ends[:, 2:] / down).clip(0, CANVAS[0] - 1)
        mirrored = blurred(table, min(5, 12 * rough))[tuple(landing.astype(int).T[::-1])]
        skyward = np.clip(0.5 + ways[:, 2:] / (2 * rough), 0, 1)
        grazing = (1 - traced.facing[:, None]) ** 5 * (1 - 1.5 * rough)
        colour = (tint + (1 - tint) * grazing) * tint ** (traced.bounces[:, None] - 1)
        shiny = colour * (skyward * sky[:, None] + (1 - skyward) * mirrored)
        matte = shares[0] * (0.55 + 0.45 * traced.normals[:, 2]) + np.maximum(traced.normals @ lamps.T, 0) @ shares[1:]
        dull = random.choice([0, 0, random.uniform(0, 0.9)])
        return (1 - dull) * shiny + dull * tint * matte[:, None]
