"""Rings and coins as solids of revolution, and the rays that a camera sends at them. Lengths are in mm, and z is up."""
from dataclasses import dataclass

import cv2
import numpy as np

from arrays import Array, Random, blurred, log_uniform, unit

CELL_MM = 0.04
MIN_STEP_MM = 0.07
MAX_STEPS = 70
BOUNCES = 3


def _lookup(table: Array, columns: Array, rows: Array) -> Array:
    return table[rows.astype(np.int32), columns.astype(np.int32)]


class Profile:
    """The signed distance to a closed outline in a plane."""

    def __init__(self, outline: Array) -> None:
        self.low, self.high = outline.min(0) - 0.6, outline.max(0) + 0.6
        mask = np.zeros(((self.high - self.low)[::-1] / CELL_MM + 2).astype(int), np.uint8)
        cv2.fillPoly(mask, [np.rint(16 * ((outline - self.low) / CELL_MM - 0.5)).astype(np.int32)], 1, shift=4)
        outside, inside = (cv2.distanceTransform(part, cv2.DIST_L2, 5) for part in (1 - mask, mask))
        # Filling takes in every cell that the outline touches, which is half a cell too many.
        self.table = blurred(outside - inside + 0.5, 1.5) * CELL_MM

    def distance(self, x: Array, y: Array) -> Array:
        near_x, near_y = x.clip(self.low[0], self.high[0]), y.clip(self.low[1], self.high[1])
        near = _lookup(self.table, (near_x - self.low[0]) / CELL_MM, (near_y - self.low[1]) / CELL_MM)
        beyond = (x - near_x) ** 2 + (y - near_y) ** 2
        return np.where(beyond > 0, np.sqrt(near * near + beyond), near)


def _band(thickness: float, width: float, random: Random) -> Array:
    """A section that starts at the bore: flat or domed, inside and outside."""
    angle = np.linspace(0, 2 * np.pi, 96, endpoint=False)
    inside, outside = (random.choice([random.uniform(0.08, 0.35), random.uniform(0.35, 1.1)]) for _ in range(2))
    widest = 0.5
    if random.uniform() < 0.5:
        outside = inside
    else:
        widest = random.uniform(0.15, 0.6)
    across, up = np.cos(angle), np.sin(angle)
    power, reach = np.where(across < 0, inside, outside), np.where(across < 0, -widest, 1 - widest)
    return np.c_[thickness * (widest + reach * abs(across) ** power), width / 2 * np.sign(up) * abs(up) ** power]


def _disc(radius: float, height: float, random: Random) -> Array:
    """A coin or a button with a raised rim, as a section that starts `radius` from its axis."""
    rim, sunk = random.uniform(0.6, 2.4), height / 2 - random.uniform(0.05, 0.3) * height
    top = [(rim, height / 2 - 0.2), (rim - 0.2, height / 2), (0.2, height / 2), (0, sunk), (-radius - 1, sunk)]
    return np.array([(-radius - 1, -height / 2), (rim, -height / 2), *top])


class Solid:
    """A thing at rest on the table. A ring may be bent, swell toward a head, and be propped up by it."""

    def __init__(self, is_ring: bool, random: Random) -> None:
        self.is_ring, self.radius = is_ring, random.uniform(6.8, 12)
        stone = random.uniform(1.5, 4.5) if is_ring and random.uniform() < 0.35 else 0
        width = random.uniform(1.3, 3.5 if stone or not is_ring else 9)
        thickness = random.uniform(0.9, 2.6)
        self.band = Profile(_band(thickness, width, random) if is_ring else _disc(self.radius, width, random))
        self.swell = random.uniform(0, (1.2, 1.5)) * (is_ring and random.uniform() < (0.3 if stone else 0.1))
        self.oval = 1 + (random.normal(0, 0.025) if is_ring and random.uniform() < 0.2 else 0)
        self.head, foot, reach = None, self.radius + 0.4 * thickness, 0.0
        if stone:
            reach = stone * random.uniform(0.6, 1.5)
            half = np.array([(0, 0.4), (reach, 1), (reach + 0.1 * stone, 1), (reach + 0.4 * stone, 0.55)])
            half = half * (1, stone) + (foot, 0)
            self.head = Profile(np.r_[half, half[::-1] * (1, -1)])
        lift = max(stone, width / 2 * (1 + self.swell[1])) - width / 2
        tilt, turn = lift / (2 * foot + reach), random.uniform(0, 2 * np.pi)
        self.centre = np.array([0, 0, width / 2 + tilt * foot], np.float32)
        self.top = width + 2 * lift + 0.3
        # Its columns are the solid's own axes. The head lies along the first.
        self.axes = cv2.Rodrigues(np.array([0, 0, turn]))[0] @ cv2.Rodrigues(np.array([0, -tilt, 0]))[0]
        self.axes = self.axes.astype(np.float32)

    def distance(self, points: Array) -> Array:
        x, y, z = self.axes.T @ (points - self.centre).T
        round_x, round_y = x / self.oval, y * self.oval
        from_axis = np.sqrt(round_x * round_x + round_y * round_y) + 1e-6
        outward, up = from_axis - self.radius, z
        if self.swell.any():
            toward_head = np.maximum(round_x / from_axis, 0) ** 2
            outward = np.minimum(outward, outward / (1 + self.swell[0] * toward_head))
            up = z / (1 + self.swell[1] * toward_head)
        band = self.band.distance(outward, up)
        return np.minimum(band, self.head.distance(round_x, np.sqrt(y * y + z * z))) if self.head else band

    def waist(self) -> Array:
        """Points around the bore, halfway up the band."""
        angle = np.linspace(0, 2 * np.pi, 90, endpoint=False)
        own = self.radius * np.c_[np.cos(angle) * self.oval, np.sin(angle) / self.oval, 0 * angle]
        return own @ self.axes.T + self.centre

    def normals(self, points: Array) -> Array:
        steps = 0.12 * np.array([[1, 1, 1], [1, -1, -1], [-1, 1, -1], [-1, -1, 1]], np.float32)
        return unit(np.array([self.distance(points + step) for step in steps]).T @ steps + 1e-7).astype(np.float32)

    def hit(self, starts: Array, ways: Array) -> tuple[Array, Array]:
        """Which rays meet the solid, and where."""
        gone, met, live = np.zeros(len(starts), np.float32), np.zeros(len(starts), bool), np.arange(len(starts))
        for _ in range(MAX_STEPS):
            points = starts[live] + ways[live] * gone[live, None]
            distance = self.distance(points)
            within = (points[:, 2] > 0) & (points[:, 2] <= self.top) & (gone[live] < 30)
            met[live[within & (distance < 0)]] = True
            gone[live] += np.where(distance < 0, distance, np.maximum(distance, MIN_STEP_MM))
            live = live[within & (distance >= 0)]
            if not len(live):
                break
        return met, (starts + ways * gone[:, None])[met]


@dataclass
class Traced:
    """For each pixel that shows a solid: its normal, and where its ray ends after so many reflections."""

    pixels: Array
    normals: Array
    facing: Array
    bounces: Array
    ends: Array
    ways: Array


def _uneven(points: Array, solid: Solid, random: Random) -> Array:
    """What roughness, hammering, beading and facets add to the normals."""
    bumps = random.normal(0, log_uniform(random, 0.005, 0.2), points.shape)
    waves = np.sin(points @ random.normal(0, log_uniform(random, 1, 5), (3, 3)))
    on_head = np.linalg.norm(points[:, :2], axis=1, keepdims=True) > solid.radius + 2.8
    depth = random.uniform(0, 0.6) if random.uniform() < (0.2 if solid.is_ring else 0.7) else 0
    return (bumps + waves * depth + np.sign(waves) * on_head * random.uniform(0, 0.5)).astype(np.float32)


def trace(solid: Solid, eye: Array, on_table: Array, random: Random) -> Traced:
    """Follows the rays from the eye to these points of the table."""
    ways = unit(on_table - eye)
    met, points = solid.hit(on_table + ways * ((solid.top - 0.01) / ways[:, 2:]), ways)
    ways, smooth = ways[met], solid.normals(points)
    normals = unit(smooth + _uneven(points, solid, random))
    traced = Traced(np.flatnonzero(met), normals, abs((ways * normals).sum(1)), np.zeros(len(ways)), points, ways)
    live = np.arange(len(ways))
    for _ in range(BOUNCES):
        traced.ways[live] -= 2 * (traced.ways[live] * normals).sum(1, keepdims=True) * normals
        traced.bounces[live] += 1
        met, points = solid.hit(traced.ends[live] + 0.15 * smooth, traced.ways[live])
        live = live[met]
        traced.ends[live] = points
        normals = smooth = solid.normals(points)
    return traced
