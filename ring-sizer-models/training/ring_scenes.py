"""Renders labelled pictures of loose rings and their lookalikes, as the library shows them to the ring networks.

Usage: ring_scenes.py OUT_DIR BATCHES
"""
import sys
from multiprocessing import Pool
from pathlib import Path

import cv2
import numpy as np

import card_scenes
import lookalikes
import phone
import prints
import textures
from arrays import Array, Random, blurred, coloured, log_uniform
from sprites import CANVAS, MIDDLE, RADIUS_PX, Sprite

# These mirror RingSearch in the library: the pixels along a hole's radius in a close-up, and an overview's scale.
CLOSE_RADIUS_PX = 22
OVERVIEW_PX_PER_MM = 0.9

# The sides of the hole network's examples, whose maps have a cell for each 4 by 4 pixels, and of the waist network's.
SIDE = 96
CELLS = SIDE // 4
WAIST_SIDE = 160

SOLIDS_PER_BATCH = 60
TABLES_PER_SOLID = 2
LOOKS_PER_TABLE = 3

Example = dict[str, Array]


def _linear(picture: Array) -> Array:
    return cv2.pow(picture.astype(np.float32) / 255, 2.2)


def _surface(table: Array, random: Random) -> Array:
    """A table, a card's face, or the card's edge on the table."""
    turned = cv2.getRotationMatrix2D((len(table) / 2,) * 2, random.uniform(0, 360), log_uniform(random, 0.7, 2.5))
    picture = cv2.warpAffine(table, turned, CANVAS, borderMode=cv2.BORDER_REFLECT)
    if random.uniform() < 0.55:
        face = prints.card(random, prints.colour(random))
        at = random.uniform(0.15, 0.85, 2) * prints.FACE[::-1]
        turned = cv2.getRotationMatrix2D(at.tolist(), random.uniform(0, 360), random.uniform(2, 3.4))
        turned[:, 2] += MIDDLE - at
        cv2.warpAffine(face, turned, CANVAS, picture, cv2.INTER_CUBIC, cv2.BORDER_TRANSPARENT)
    if random.uniform() < 0.25:
        digits, start = "".join(random.choice(list("00089 SO4"), 12)), (-20, int(random.uniform(40, 190)))
        ink = np.full(3, random.choice([25.0, 235.0])).tolist()
        picture = np.ascontiguousarray(np.rot90(picture, random.integers(4)))
        cv2.putText(picture, digits, start, 0, random.uniform(0.7, 1.6), ink, int(random.uniform(2, 7)), cv2.LINE_AA)
        picture = np.ascontiguousarray(np.rot90(picture, random.integers(4)))
    if random.uniform() < 0.15:
        lookalikes.paint(picture, random.uniform(0, CANVAS[0], 2), random.uniform(25, 70), random)
    return picture


def _photographed(light: Array, random: Random) -> Array:
    light = light * coloured(np.exp(random.uniform(0, 0.3) * textures.noise(light.shape, random, 50, 50)))
    if random.uniform() < 0.04:
        slats = textures.stripes(light.shape, random, random.uniform(0, np.pi), log_uniform(random, 10, 60))
        light *= coloured(1 - random.uniform(0.3, 0.8) * slats)
    light = blurred(
        light * textures.tinted(np.ones(3), random, 0.1), log_uniform(random, 0.45, random.choice([1.1, 1.1, 2]))
    )
    level = float(light[::8, ::8].mean() + 0.02) ** 0.6 * 0.25**0.4 * random.uniform(0.85, 1.4)
    return phone.photograph(light, random, level, random.uniform() < 0.06, full_size=random.uniform() < 0.5)


def _resized(picture: Array, side: int) -> Array:
    return cv2.resize(picture, (side, side), interpolation=cv2.INTER_AREA if len(picture) > side else cv2.INTER_LINEAR)


def _hole_example(photo: Array, holes: Array) -> Example:
    return {"image": _resized(photo, SIDE), "holes": _resized(255 * holes, CELLS)}


def _lookalike(table: Array, random: Random) -> Example:
    picture = _surface(table, random)
    lookalikes.paint(picture, MIDDLE + random.normal(0, 6, 2), RADIUS_PX * random.uniform(0.8, 1.1), random)
    return _close_up(_photographed(_linear(picture), random), np.zeros((0, 2)), random)


def _waist_example(photo: Array, sprite: Sprite) -> Example:
    margin = (CANVAS[0] - WAIST_SIDE) // 2
    return {
        "image": _resized(photo, CANVAS[0])[margin:-margin, margin:-margin],
        "waist": np.c_[sprite.waist - MIDDLE, sprite.heights] / RADIUS_PX,
        "slant": np.array([sprite.parallax, sprite.nearness]),
    }


def _close_up(photo: Array, hole: Array, random: Random) -> Example:
    """An example for the hole network, cut as a rough guess would. The hole's outline may be empty."""
    holes = np.zeros(CANVAS, np.uint8)
    if len(hole):
        cv2.fillPoly(holes, [np.rint(hole).astype(np.int32)], 1)
    error = random.uniform(0, 0.22)
    zoom = 2 * CLOSE_RADIUS_PX / RADIUS_PX * np.exp(random.normal(0, error))
    cut = cv2.getRotationMatrix2D((MIDDLE, MIDDLE), random.uniform(0, 360), zoom)
    cut[:, 2] += SIDE - MIDDLE + random.normal(0, 70 * error, 2)
    photo, holes = (
        cv2.warpAffine(each, cut, (2 * SIDE, 2 * SIDE), borderMode=cv2.BORDER_REPLICATE)
        for each in (_resized(photo, CANVAS[0]), holes)
    )
    return _hole_example(photo, holes)


def _overview(sprites: list[Sprite], table: Array, random: Random) -> Example:
    """A stretch of table with a card, perhaps a hand, and some of the solids. With none, it may be a close-up."""
    px_per_mm = 2 * OVERVIEW_PX_PER_MM * random.uniform(0.8, 1.25) * (1 if sprites else log_uniform(random, 1, 3.5))
    placed = cv2.getRotationMatrix2D((0, 0), random.normal(0, 2) + random.choice([0, 90]), px_per_mm)
    placed[:, 2] = random.uniform(-30, 220, 2)
    made = card_scenes.Scene(table, np.r_[placed, [[0, 0, 1]]], random)
    made.card(card_scenes.CORNERS * card_scenes.CARD_MM)
    if random.uniform() < (0.2 if sprites else 0.6):
        way = cv2.getRotationMatrix2D((0, 0), random.uniform(0, 360), 1)[:, :2]
        made.hand(way, random.normal(0, 30, 2) - random.uniform(0, 130) * way[0])
    picture = np.ascontiguousarray(np.pad(made.canvas, ((16, 16), (0, 0), (0, 0)), "reflect")[:, 16:-16])
    for _ in range(random.integers(3)):
        lookalikes.paint(picture, random.uniform(0, 2 * SIDE, 2), px_per_mm * random.uniform(5, 12), random)
    # With a margin, so that a solid is as likely at the picture's rim as anywhere else.
    light = cv2.copyMakeBorder(_linear(picture), *[SIDE] * 4, cv2.BORDER_REFLECT)
    holes, centres = np.zeros(light.shape[:2], np.uint8), [np.zeros(2)]
    for sprite in sprites:
        side = int(CANVAS[0] * px_per_mm / sprite.px_per_mm)
        left, top = (random.uniform(SIDE, 3 * SIDE, 2) - side / 2).astype(int)
        centre = np.array([left, top]) + (side - 1) / 2
        if np.linalg.norm(np.array(centres) - centre, axis=1).min() > 22 * px_per_mm:
            centres.append(centre)
            _lay(sprite, light[top : top + side, left : left + side], random)
            radius = int(16 * RADIUS_PX * side / CANVAS[0])
            cv2.circle(holes, np.rint(16 * centre).astype(int).tolist(), radius, int(sprite.solid.is_ring), -1, shift=4)
    shown = np.s_[SIDE:-SIDE, SIDE:-SIDE]
    return _hole_example(_photographed(np.maximum(light[shown], 0), random), holes[shown])


def _lay(sprite: Sprite, part: Array, random: Random) -> None:
    """Puts a solid on a small part of an overview. Its shadows fade toward that part's rim."""
    side, turns, under = len(part), random.integers(4), cv2.resize(part, CANVAS)
    change = np.rot90(sprite.lit(np.rot90(under, turns).copy(), glossy=False), -turns) - under
    fade = np.minimum(1, np.minimum(np.arange(side), np.arange(side)[::-1]) / (0.15 * side))
    part += _resized(change, side) * coloured(np.outer(fade, fade))


def render(out: Path, seed: int) -> None:
    cv2.setNumThreads(1)
    files, random = [out / kind / f"{seed}-rings.npz" for kind in ("holes", "waists")], np.random.default_rng(seed)
    if files[-1].exists():
        return
    holes, waists, sprites = [], [], []
    for _ in range(SOLIDS_PER_BATCH):
        sprite = Sprite(random)
        sprites.append(sprite)
        tables = [prints.table(card_scenes.TABLE_SIDE, random) for _ in range(TABLES_PER_SOLID)]
        for table in tables:
            looks = range(LOOKS_PER_TABLE if sprite.solid.is_ring else 1)
            photos = [_photographed(sprite.lit(_linear(_surface(table, random))), random) for _ in looks]
            waists += [_waist_example(photo, sprite) for photo in photos if sprite.solid.is_ring]
            holes.append(_close_up(photos[0], sprite.waist if sprite.solid.is_ring else np.zeros((0, 2)), random))
            holes.append(_lookalike(table, random))
            holes.append(_overview(sprites[len(sprites) - random.integers(4) :], table, random))
    for file, made in zip(files, (holes, waists)):
        file.parent.mkdir(parents=True, exist_ok=True)
        np.savez(file, **{key: np.array([one[key] for one in made]) for key in made[0]})


def main(out: str, batches: str) -> None:
    with Pool() as pool:
        pool.starmap(render, [(Path(out), seed) for seed in range(int(batches))], 1)


if __name__ == "__main__":
    main(*sys.argv[1:])
