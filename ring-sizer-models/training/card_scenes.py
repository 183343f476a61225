"""Paints small labelled pictures of cards on tables, as the library shows them to the card network.

Usage: card_scenes.py OUT_DIR BATCHES
"""
import sys
from multiprocessing import Pool
from pathlib import Path

import cv2
import numpy as np
from numpy.typing import ArrayLike

import prints
import textures
from arrays import Array, Random, blurred, coloured, log_uniform

# These mirror CloseUp in the library: a close-up's rows and columns, and the pixels that its card spans.
SHAPE = (80, 112)
CARD_PX = np.array([72, 46])

# Scenes are painted this much finer, and then reduced.
FINE = 2
CANVAS = (FINE * SHAPE[0], FINE * SHAPE[1])
CARD_MM = np.array([85.6, 53.98])
CORNERS = np.array([[-0.5, -0.5], [0.5, -0.5], [0.5, 0.5], [-0.5, 0.5]])
SCENES_PER_BATCH = 500
SCENES_PER_TABLE = 4
TABLE_SIDE = 300


def _homography(start: Array, end: Array) -> Array:
    return cv2.getPerspectiveTransform(start.astype(np.float32), end.astype(np.float32))


def _moved(homography: Array, points: Array) -> Array:
    return cv2.perspectiveTransform(points[None].astype(np.float64), homography)[0]


def _turn(angle: float) -> Array:
    return np.array([[np.cos(angle), np.sin(angle)], [-np.sin(angle), np.cos(angle)]])


def _far_view(random: Random) -> Array:
    """From the card's millimetres to the canvas, for a card that lies anywhere and is seen from up to 55 degrees."""
    tilt = np.radians(min(55, abs(random.normal(0, 25))))
    flat = CORNERS * CARD_MM @ _turn(random.uniform(0, 2 * np.pi))
    depth = 1 + flat[:, 1:] * np.sin(tilt) / log_uniform(random, 130, 500)
    seen = flat * [1, np.cos(tilt)] / depth @ _turn(random.uniform(0, 2 * np.pi))
    scale = FINE * log_uniform(random, 19, 90) / CARD_MM[0]
    return _homography(CORNERS * CARD_MM, seen * scale + random.uniform(0.12, 0.88, 2) * CANVAS[::-1])


def _close_view(random: Random) -> Array:
    """The same for a close-up, which an earlier estimate of the corners has nearly centred and straightened."""
    error = log_uniform(random, 0.8, 6)
    corners = CORNERS * CARD_PX * np.exp(random.normal(0, 0.02 * error, 2)) + random.normal(0, error, (4, 2))
    return _homography(CORNERS * CARD_MM, FINE * corners + np.array(CANVAS[::-1]) / 2)


class Scene:
    """A canvas, with where it shows a card's face and what such a card lies on. What hides them changes neither."""

    def __init__(self, table: Array, view: Array, random: Random) -> None:
        self.view, self.random = view, random
        placed = cv2.getRotationMatrix2D((TABLE_SIDE / 2,) * 2, random.choice([0, random.uniform(0, 360)]), 1)
        placed[:, 2] -= random.uniform(20, 70, 2)
        self.canvas = cv2.warpAffine(table, placed, CANVAS[::-1], borderMode=cv2.BORDER_REFLECT)
        self.cards, self.support = np.zeros(CANVAS, np.float32), np.zeros(CANVAS, np.float32)
        self.px_per_mm = float(np.sqrt(cv2.contourArea(self.seen(CORNERS * CARD_MM)) / CARD_MM.prod()))
        self.shadow_mm = random.normal(0, 0.7, 2)

    def seen(self, points_mm: Array) -> Array:
        return _moved(self.view, points_mm).astype(np.float32)

    def _shade(self, cover: Array, height_mm: float) -> None:
        shift = np.c_[np.eye(2), self.shadow_mm * height_mm * self.px_per_mm]
        softness = min(6, 0.4 + 0.3 * height_mm * self.px_per_mm * self.random.uniform(0.2, 1.5))
        shadow = blurred(cv2.warpAffine(cover, shift, CANVAS[::-1]), softness) * self.random.uniform(0.05, 0.5)
        self.canvas = prints.blended(self.canvas, np.zeros_like(self.canvas), shadow)

    def lay(self, face: Array, corners_mm: Array, radius_px: float, height_mm: float) -> Array:
        """Puts a flat thing down, and gives its coverage. The radius is in the face's pixels."""
        corners = self.seen(corners_mm)
        if not cv2.isContourConvex(corners):
            return np.zeros(CANVAS, np.float32)
        shrink = np.clip(1.5 * np.linalg.norm(corners[1] - corners[0]) / prints.FACE[1], 0.2, 1)
        face = cv2.resize(face, None, fx=shrink, fy=shrink, interpolation=cv2.INTER_AREA)
        onto = _homography((CORNERS + 0.5) * face.shape[1::-1] - 0.5, corners)
        cover = cv2.warpPerspective(prints.rounded(face.shape[:2], radius_px * shrink), onto, CANVAS[::-1])
        self._shade(cover, height_mm)
        laid = cv2.warpPerspective(face, onto, CANVAS[::-1], borderMode=cv2.BORDER_REPLICATE)
        self.canvas = prints.blended(self.canvas, laid, cover)
        return cover

    def elsewhere(self, size_mm: Array) -> Array:
        """Corners for a thing that lies clear of the card."""
        away = (np.linalg.norm(size_mm) + 101) / 2 * self.random.uniform(1, 1.4) * _turn(self.random.uniform(0, 7))[0]
        return CORNERS * size_mm @ _turn(self.random.uniform(0, 7)) + away

    def card(self, corners_mm: Array) -> None:
        random, alike = self.random, self.random.uniform() < 0.28
        under = self.canvas[CANVAS[0] // 3 : -CANVAS[0] // 3 : 4, CANVAS[1] // 3 : -CANVAS[1] // 3 : 4].mean((0, 1))
        base = prints.near(under, random, log_uniform(random, 4, 22)) if alike else prints.colour(random)
        face = prints.card(random, base)[:: random.choice([-1, 1]), :: random.choice([-1, 1])]
        # A shop's own card may have square corners, but is then printed.
        radius = random.uniform(0, 9) if random.uniform() < 0.12 and face.std((0, 1)).max() > 8 else 6.4
        self.cards = np.maximum(self.cards, self.lay(face, corners_mm, radius, 0.8))

    def decoy(self, in_place: bool) -> None:
        random, kind = self.random, self.random.choice(3, p=[0.45, 0.35, 0.2])
        face, size, radius, height = (
            (prints.phone(random), (148, 71), random.uniform(12, 22), 7),
            (prints.paper(random), random.uniform(60, (297, 210)), 0, 0.2),
            (prints.marker(random), (50, 50), 0, 0.1),
        )[kind]
        squat = np.array(size) * random.uniform(0.6, 1) * CARD_MM[0] / size[0]
        same_place = CORNERS * (CARD_MM if random.uniform() < 0.6 else squat)
        self.lay(face, same_place if in_place else self.elsewhere(np.array(size)), radius, height)

    def wallet(self) -> None:
        random = self.random
        if random.uniform() < 0.35:
            margins = np.full((2, 2), random.uniform(1.8, 5))
        else:
            margins = random.uniform(5, (20, 14)) * (1 + random.uniform(0, 0.5) * random.uniform(-1, 1, (2, 2)))
        corners = CORNERS * CARD_MM + np.where(CORNERS < 0, -margins[0], margins[1])
        if random.uniform() < 0.4:
            # An earlier look took the wallet for the card.
            self.view = self.view @ _homography(corners, CORNERS * CARD_MM)
        askew = corners @ _turn(random.normal(0, 0.005 * margins.min()))
        self.support = self.lay(prints.leather(random), askew, random.uniform(3, 14), random.uniform(0, margins.min()))

    def hand(self, way: Array, shift_mm: Array) -> None:
        """A hand and its arm, which lie along +x from the middle fingertip until they are turned and shifted."""
        random, cover, marks = self.random, np.zeros(CANVAS, np.uint8), np.full(CANVAS, 128, np.uint8)

        def stroke(picture: Array, start: ArrayLike, end: ArrayLike, width_mm: float, level: float) -> None:
            ends = np.clip(self.seen(np.array([start, end]) @ way + shift_mm), -900, 900).astype(int).tolist()
            cv2.line(picture, *ends, level, max(1, int(width_mm * self.px_per_mm)), cv2.LINE_AA)

        stroke(cover, (125, 0), (145, 0), 84, 255)
        stroke(cover, (170, 0), (420, random.normal(0, 30)), random.uniform(50, 65), 255)
        spread, nail, crease = random.uniform(17, 36), random.uniform(110, 200), random.uniform(70, 128)
        for place, back in (-1.5, 22), (-0.5, 6), (0.5, 0), (1.5, 9), (2.7, 75):
            tip, base = np.array([9 + back, place * spread]), np.array([100 + back * 0.6, min(place, 1.5) * 21])
            stroke(cover, tip, base, 20, 0)
            stroke(cover, tip, base + (12, 0), 18, 255)
            stroke(marks, tip, tip + 0.05 * (base - tip), 10, nail)
            for joint in tip + np.outer([0.25, 0.55, 0.85], base - tip):
                stroke(marks, joint - (0, 7), joint + (0, 7), random.uniform(1, 4), crease)
        stroke(cover, (135, 0), (150, 0), 84, 255)
        share = cover.astype(np.float32) / 255
        self._shade(share, 10)
        rounding = random.uniform(0.1, 0.9) * (1 - blurred(share, min(6, 4 * self.px_per_mm)))
        shading = (1 - rounding) * blurred(marks, 0.7) / 128 + 0.05 * textures.noise(CANVAS, random, 6, 6)
        skin = coloured(shading, 255 * textures.tinted(textures.skin_tone(random), random, 0.15) ** (1 / 2.2))
        self.canvas = prints.blended(self.canvas, np.clip(skin, 0, 255).astype(np.uint8), share)

    def _glare(self) -> Array:
        random = self.random
        place = CARD_MM * (random.uniform(-0.5, 0.5, 2) if random.uniform() < 0.4 else np.zeros(2))
        side = int(random.uniform() < 0.35)
        place[side] = random.choice([-1, 1]) * CARD_MM[side] * random.uniform(0.3, 0.55)
        centre, reach = self.seen(place[None])[0], self.px_per_mm * random.uniform(6, 20) * random.uniform(0.8, 1.3, 2)
        down, across = (np.exp(-0.5 * ((np.arange(CANVAS[i]) - centre[1 - i]) / reach[i]) ** 2) for i in (0, 1))
        glare = np.outer(down, across).astype(np.float32) * log_uniform(random, 0.3, 3)
        return glare * self.cards if random.uniform() < 0.35 else glare

    def photograph(self) -> Array:
        random = self.random
        light = self.canvas.astype(np.float32) / 255
        gain = np.exp(
            log_uniform(random, 0.01, 0.25) * textures.noise(CANVAS, random, 30, 30) - random.normal(0.1, 0.25)
        )
        if random.uniform() < 0.25:
            # Sun through blinds, or the shadow of a phone or an arm.
            period = self.px_per_mm * log_uniform(random, 10, 45) / 5 if random.uniform() < 0.75 else 70
            slats = textures.stripes(CANVAS, random, random.uniform(0, np.pi), period)
            gain *= random.uniform(1, 2.5) * (1 - random.uniform(0.4, 0.85) * slats)
        light = light * light * coloured(gain, textures.tinted(np.ones(3), random, 0.1))
        if random.uniform() < 0.22:
            light += coloured(self._glare())
        light = blurred(light, log_uniform(random, 0.3, 2.5) if random.uniform() < 0.3 else 0.5)
        picture = 255 * cv2.sqrt(np.clip(light, 0, 1))
        picture = cv2.resize(picture, SHAPE[::-1], interpolation=cv2.INTER_AREA)
        picture += random.standard_normal(picture.shape, np.float32) * log_uniform(random, 0.1, 2.5)
        if random.uniform() < 0.2:
            # Beyond the photo's frame, its last pixels repeat.
            part = np.rot90(picture, random.integers(4))
            cut = int(len(part) * random.uniform(0, 0.22))
            part[:cut] = part[cut]
        return np.clip(picture + 0.5, 0, 255).astype(np.uint8)


def scene(table: Array, random: Random) -> dict[str, Array]:
    made = Scene(table, _close_view(random) if random.uniform() < 0.5 else _far_view(random), random)
    if random.uniform() < 0.2:
        # A sheet under the card, whose edge may pass beneath it.
        sheet = CORNERS * (297, 210) @ _turn(random.choice([0, random.uniform(0, 7)])) + random.uniform(-140, 140, 2)
        made.lay(prints.paper(random), sheet, 0, 0.2)
    if random.uniform() < 0.25:
        made.decoy(in_place=False)
    kind, way = random.uniform(), _turn(random.uniform(0, 7))
    if kind < 0.17:
        made.wallet()
    if kind < 0.68:
        made.card(CORNERS * CARD_MM)
        if random.uniform() < 0.08:
            made.card(made.elsewhere(CARD_MM))
    elif kind < 0.76:
        made.decoy(in_place=True)
    if kind > 0.83:
        # Any part of a hand, where a card would be, and as large or much larger.
        zoom = log_uniform(random, 0.4, 2.5)
        made.view, made.px_per_mm = made.view @ np.diag([zoom, zoom, 1]), made.px_per_mm * zoom
        made.hand(way, -np.array([random.uniform(0, 240), random.normal(0, 22)]) @ way)
    elif random.uniform() < 0.55:
        # Beside the card, or with a fingertip on its rim.
        reach = abs(way) @ CARD_MM / 2 + random.uniform(-6, 30)
        made.hand(way, np.array((reach[0], 0) if random.uniform() < 0.5 else (-60, reach[1] + 60)) @ way)
    masks = cv2.resize(np.dstack([made.cards, made.support]), None, fx=0.125, fy=0.125, interpolation=cv2.INTER_AREA)
    return {"image": made.photograph(), "masks": np.rint(255 * masks).astype(np.uint8)}


def paint(out: Path, seed: int) -> None:
    cv2.setNumThreads(1)
    file, random = out / f"{seed}-scenes.npz", np.random.default_rng(seed)
    if not file.exists():
        tables = (prints.table(TABLE_SIDE, random) for _ in range(SCENES_PER_BATCH // SCENES_PER_TABLE))
        made = [scene(table, random) for table in tables for _ in range(SCENES_PER_TABLE)]
        np.savez(file, **{key: np.array([one[key] for one in made]) for key in made[0]})


def main(out: str, batches: str) -> None:
    Path(out).mkdir(parents=True, exist_ok=True)
    with Pool() as pool:
        pool.starmap(paint, [(Path(out), seed) for seed in range(int(batches))], 1)


if __name__ == "__main__":
    main(*sys.argv[1:])
