"""Turns close-ups into labelled strips, each with its own skin, table, lamps, phone and error of the landmarks.

Usage: strips.py CLOSE_UP_DIR OUT_DIR STRIPS_PER_FINGER [plain]
Plain strips have no texture and no shading, as a beauty filter, a flash or a drawing leaves a hand.
"""
import sys
import zlib
from dataclasses import dataclass
from multiprocessing import Pool
from pathlib import Path

import cv2
import numpy as np

import jewellery
import lighting
import phone
import skin
import textures
from arrays import PIXELS_PER_MM, Array, Random, blurred, coloured, log_uniform, unit

# These mirror Strip in the library.
SIDE = 128
COLUMNS_PER_WIDTH = 56
ROW_STRIDE = 2

# How far each thing that is worn stands off the skin, in mm.
LIFTS = {"": (0, 0), "band": (0, 0.3), "ring": (0.4, 2), "plaster": (0.5, 1.7)}
HARD_SHARE = 0.2
PLAIN_HARD_SHARE = 0.5

# So many pictures have a plain pale table and a harsh tone curve, which leaves a dark flank as black as its shadow.
HARSH_SHARE = 0.33


@dataclass
class Crop:
    """The area that a strip shows, with the finger's true outline, in mm from its palm end and its middle."""

    origin: Array
    axes: Array  # Along and across, in the close-up's pixels.
    along: Array
    across: Array
    sides: Array  # Left and right, for each row.
    webs: Array  # Left and right; NaN where there is no neighbour.
    gaps: Array  # To the neighbour on each side, for each row.
    joints: Array  # The web, the two knuckles and the tip.

    def row(self, along_mm: Array) -> Array:
        """The network's output row at a place."""
        return (along_mm * SIDE / (len(self.along) / PIXELS_PER_MM) - 0.5) / ROW_STRIDE


def _crop(scene: dict[str, Array], finger: int, random: Random) -> Crop:
    outline, bones = scene["outlines"][finger], scene["joints"][finger]
    webs = scene["webs"][max(0, finger - 1) : finger + 1]
    forward, tip = unit(bones[3] - bones[0]), outline[:, -1].mean(0)
    level = abs((outline.mean(0) - webs[(webs @ forward).argmax()]) @ forward - 4 * PIXELS_PER_MM).argmin()
    width = np.linalg.norm(np.diff(outline[:, min(level + 15, 150)], axis=0))
    sideways = np.array([-forward[1], forward[0]]) * width
    offsets = np.clip(random.normal(0, 0.11, 2) + random.normal(0, 0.1), -0.42, 0.42)
    start = outline[:, level].mean(0) - forward * width * random.uniform(0.6, 1.9) + sideways * offsets[0]
    beyond = random.uniform(-0.6, 2) if random.uniform() < 0.15 else random.uniform(0.15, 0.9)
    end = tip + forward * width * beyond + sideways * offsets[1]
    forward = unit(end - start)
    axes = np.array([forward, [-forward[1], forward[0]]]) * PIXELS_PER_MM
    span = width * np.exp(np.clip(random.normal(0, 0.15), -0.33, 0.4)) * SIDE / COLUMNS_PER_WIDTH
    along = (np.arange(int(max(np.linalg.norm(end - start), 3.3 * width)), dtype=np.float32) + 0.5) / PIXELS_PER_MM
    across = (np.arange(int(span), dtype=np.float32) - (int(span) - 1) / 2) / PIXELS_PER_MM

    def placed(points: Array) -> Array:
        return (points - start) @ axes.T / PIXELS_PER_MM**2

    sides = np.array(
        [
            np.interp(along, np.maximum.accumulate(side[:, 0]), side[:, 1])
            for side in placed(outline[:, level - min(level, 8) :])
        ],
        np.float32,
    )
    beside, gaps = np.full(2, np.nan), np.zeros_like(sides)
    for neighbour in {finger - 1, finger + 1} & {0, 1, 2, 3}:
        is_right = placed(scene["joints"][neighbour][0])[1] > placed(bones[0])[1]
        beside[int(is_right)] = placed(scene["webs"][min(finger, neighbour)])[0]
        facing = placed(scene["outlines"][neighbour][int(not is_right)])
        if not scene["folded"][neighbour]:
            gap = abs(np.interp(along, np.maximum.accumulate(facing[:, 0]), facing[:, 1]) - sides[int(is_right)])
            gaps[int(is_right)] = gap * np.clip((along - beside[int(is_right)]) / 2, 0, 1)
    return Crop(
        start,
        axes,
        along,
        across,
        sides,
        beside,
        gaps,
        np.array([np.nanmax(beside), *placed(bones[1:3])[:, 0], placed(tip)[0]], np.float32),
    )


def _cover(crop: Crop, kind: str, random: Random) -> tuple[Array, Array]:
    """How much of each pixel something worn covers, and how far each pixel lies along the finger from its middle."""
    web, knuckle = crop.joints[:2]
    plaster = kind == "plaster"
    # Seen from the back, a ring lies nearer the wrist than the webs do.
    first, last = (web + 3, knuckle + 14) if plaster else (max(2, web - 9), max(web + 4, knuckle - 7))
    half = random.uniform(4, 12) if plaster else log_uniform(random, 0.7, 4.5)
    aside = crop.across - crop.sides.mean(0)[:, None]
    bent = crop.along[:, None] - random.uniform(first, last)
    bent = bent + random.normal(0, 0.14) * aside + random.normal(0, 0.016) * (aside**2 - 40)
    share = np.clip(0.5 + (half - abs(bent)) / log_uniform(random, 0.2, 1.2 if plaster else 0.8), 0, 1)
    return share.astype(np.float32), bent.astype(np.float32)


def _worn(kind: str, tone: Array, bent: Array, aside: Array, random: Random) -> Array:
    if kind == "plaster":
        colour = (tone, textures.linear(0xD8A880), textures.any_colour(random))[random.choice(3, p=[0.55, 0.35, 0.1])]
        return textures.tinted(colour * log_uniform(random, 0.85, 1.2), random, 0.04)
    if kind == "band" and random.uniform() < 0.2:
        return textures.tinted(textures.linear(random.choice([*jewellery.METALS, 0x202830])), random, 0.1)
    return jewellery.worked(bent, aside, random)[0] if random.uniform() < 0.35 else jewellery.metal(bent.shape, random)


def _spoiled(photo: Array, crop: Crop, random: Random) -> tuple[Array, bool]:
    """Sometimes hides a side, or the whole finger, which the network must then not be sure of."""
    photo, chance = photo.copy(), random.uniform()
    middle = photo.shape[1] // 2 + int(crop.sides.mean() / np.ptp(crop.across) * photo.shape[1])
    if chance < 0.02:
        photo[:, :middle] = photo[:, middle : middle + 1]
    elif chance < 0.03:
        photo[:] = photo[:, middle : middle + 1] if chance < 0.025 else photo[len(photo) // 2, middle]
    elif chance < 0.06:
        border = random.integers(len(photo) // 2, len(photo))
        photo[border:] = photo[border]
    return photo, 0.02 <= chance < 0.03


def strip(scene: dict[str, Array], finger: int, random: Random, plain: bool) -> dict[str, Array]:
    crop = _crop(scene, finger, random)
    shape = (len(crop.along), len(crop.across))
    kind = random.choice(list(LIFTS), p=[0.7, 0.08, 0.14, 0.08])
    cover, bent = _cover(crop, kind, random)
    cover *= kind != ""
    lift = random.uniform(*LIFTS[kind]) * random.uniform(0.75, 1.25, (2, 1)).astype(np.float32)
    middle, half = crop.sides.mean(0)[:, None], np.maximum(np.diff(crop.sides, axis=0).T / 2, 0.5)
    aside = crop.across - middle
    # Stretching each row makes room for what is worn, and varies the outline of a bare finger.
    swell = random.uniform(0, 0.25) * textures.noise((shape[0], 2), random, 0.1, 14).T * np.minimum(1, half.T / 6)
    grown = half + np.where(aside < 0, swell[0, :, None] + lift[0] * cover, swell[1, :, None] + lift[1] * cover)
    source = middle + np.where(
        abs(aside) < grown,
        aside * half / grown,
        aside - np.sign(aside) * (grown - half) * np.exp(np.minimum(0, grown - abs(aside)) / 5),
    )
    crease = None
    if crop.gaps.any() and random.uniform() < 0.18:
        # Real fingers press flat against each other, which the rigid poses do not.
        side = random.choice(np.flatnonzero(crop.gaps.any(1)))
        beyond = (2 * side - 1) * aside - grown
        left_open = random.uniform(-0.6, 0) if random.uniform() < 0.65 else random.uniform(0, 3)
        source += (2 * side - 1) * (beyond > 0) * np.clip(crop.gaps[side] - left_open, 0, 12)[:, None]
        crease = np.exp(-abs(beyond) / log_uniform(random, 0.2, 1.2)) * (crop.along > crop.webs[side])[:, None]
    x, y = (
        (crop.origin[i] + crop.along[:, None] * crop.axes[0, i] + source * crop.axes[1, i]).astype(np.float32)
        for i in (0, 1)
    )
    pixels = cv2.convertMaps(x, y, cv2.CV_16SC2, nninterpolation=True)[0]
    mask, normals, *lights = (
        cv2.remap(layer, pixels, None, cv2.INTER_NEAREST, borderMode=cv2.BORDER_REPLICATE)
        for layer in (scene["mask"], scene["normals"], *scene["lights"])
    )
    missing = random.uniform() < 0.025
    if missing:
        gone = (abs(aside) < half[int(crop.joints[1] * PIXELS_PER_MM) % shape[0]] + 4) & (
            crop.along[:, None] > crop.joints[0] + random.uniform(-3, 5) - 0.03 * aside**2
        )
        mask[gone] = 0
        for layers in lights:
            layers[gone] = np.median(layers[mask == 0], 0)
    tone = textures.skin_tone(random)
    albedo = skin.colours(random, tone, crop.along[:, None], aside, normals[..., 2], crop.joints)
    if plain:
        albedo[:], normals[:] = tone, scene["to_camera"]
        if random.uniform() < 0.75:
            lights = [np.zeros_like(layers) + np.array([1, 0, 0], np.float32) for layers in lights]
    elif random.uniform() < 0.4:
        for side in np.flatnonzero(np.isfinite(crop.webs)):
            albedo *= skin.web_shade(crop.along[:, None], (2 * side - 1) * aside - grown, crop.webs[side], random)
    if kind:
        albedo = textures.mixed(
            albedo,
            _worn(kind, tone, bent, aside, random),
            cover * (abs(aside) < grown + 0.2) * (random.uniform(0.2, 1.6) if kind == "plaster" else 1),
        )
        if kind != "plaster":
            # A ring casts a dark line along each of its rims.
            rim = blurred(cover, random.uniform(1, 3)) * (1 - cover) * (abs(aside) < grown)
            albedo *= coloured(1 - np.minimum(0.85, random.uniform(0, 2.5) * rim))
    if random.uniform() < 0.08:
        # A neighbour's ring is not this finger's.
        other, bent_there = _cover(crop, "ring", random)
        on_neighbour = random.choice([-1, 1]) * aside > grown + random.uniform(0, 1.5)
        albedo = textures.mixed(albedo, _worn("ring", tone, bent_there, aside, random), other * on_neighbour)
    if crease is not None:
        albedo *= cv2.exp(coloured(crease * -random.uniform(0.3, 2), (1, 1.3, 1.4)))
    harsh = random.uniform() < HARSH_SHARE
    skin_albedo = albedo * (random.uniform(0.35, 1) if harsh else 1)
    table = textures.pale_table(shape, random) if harsh else textures.table(shape, random, tone)
    if plain and random.uniform() < 0.7:
        table = np.zeros_like(table) + table.mean((0, 1))
    light = lighting.lit(
        list(lights),
        list(scene["to_lights"]),
        scene["to_camera"],
        normals,
        mask,
        skin_albedo,
        table,
        random,
        not harsh and random.uniform() < (PLAIN_HARD_SHARE if plain else HARD_SHARE),
    )
    if kind and random.uniform() < 0.2:
        # A stiff plaster or a flat ring hardly shows the finger's shading.
        worn = cover * np.clip((grown - abs(aside)) * PIXELS_PER_MM + 0.5, 0, 1)
        light = textures.mixed(light, light[worn >= worn.max()].mean(0), worn)
    if random.uniform() < 0.12:
        light *= coloured(skin.hair(shape, random))
    skin_light = light[::6, shape[1] // 2].mean(0) + 1e-3
    ornament = np.zeros(shape, np.float32)
    if kind in ("band", "ring") and not missing and random.uniform() < 0.4:
        colours, solid, ornament = jewellery.ornament(bent, aside, random)
        lamp = np.full(3, skin_light.mean() / max(0.12, tone.mean()) * log_uniform(random, 0.5, 1.3))
        light = jewellery.laid_over(light, colours, solid, lamp, random)
    light, blur_px = phone.smeared(light, mask, random)
    photo, hidden = _spoiled(phone.photograph(light, random, float(skin_light.mean()), harsh), crop, random)

    rows = (np.arange(0, SIDE, ROW_STRIDE) + 0.5) * shape[0] / SIDE
    along, at = rows / PIXELS_PER_MM, np.round(rows - 0.5).astype(int)
    covered = cover[at, np.argmin(abs(aside[at]), 1)]
    edges = (
        np.array([np.interp(along, crop.along, side) for side in crop.sides + swell * [[-1], [1]]])
        * PIXELS_PER_MM
        * SIDE
        / shape[1]
        + (SIDE - 1) / 2
    )
    free = (along > np.where(np.isnan(crop.webs), crop.joints[0], crop.webs)[:, None] + 0.5) & (
        along < crop.joints[3] - 0.5
    )
    under_ornament = np.array([(ornament[at] * (side * aside[at] > half[at])).any(1) for side in (-1, 1)])
    edges = np.where(
        free & ~under_ornament & (not missing),
        edges + np.array([[-1], [1]]) * lift * covered * PIXELS_PER_MM * SIDE / shape[1],
        np.nan,
    )
    present = np.clip(0.5 + crop.row(crop.joints[3]) - np.arange(len(rows)), 0, 1) * (not (missing or hidden))
    return {
        "image": cv2.resize(photo, (SIDE, SIDE), interpolation=cv2.INTER_LINEAR),
        "hand": (255 * cv2.resize(mask[at], (SIDE, len(at)), interpolation=cv2.INTER_AREA)).astype(np.uint8),
        "edges": edges.astype(np.float32),
        "webs": crop.row(crop.webs).astype(np.float32),
        "present": np.where(along > crop.joints[0] + 6, present, np.nan).astype(np.float32),
        "covers": np.outer(
            [kind in ("band", "ring"), kind == "ring", kind == "plaster"],
            np.maximum(covered, ornament[at].max(1)) * (not (missing or hidden)),
        ).astype(np.float32),
        "blur": np.array(blur_px * SIDE / shape[1], np.float32),
    }


def strips_of(close_up: Path, out: Path, per_finger: int, plain: bool) -> None:
    cv2.setNumThreads(1)
    name = close_up.stem + ("-plain.npz" if plain else ".npz")
    if (out / name).exists():
        return
    random = np.random.default_rng(zlib.crc32(name.encode()))
    scene = {key: value.astype(np.float32) for key, value in np.load(close_up).items()}
    made = [
        strip(scene, finger, random, plain)
        for finger in range(4)
        if not scene["folded"][finger]
        for _ in range(per_finger)
    ]
    if made:
        np.savez(out / name, **{key: np.array([one[key] for one in made]) for key in made[0]})


def main(close_ups: str, out: str, per_finger: str, kind: str = "") -> None:
    Path(out).mkdir(parents=True, exist_ok=True)
    with Pool() as pool:
        pool.starmap(
            strips_of,
            [(file, Path(out), int(per_finger), kind == "plain") for file in sorted(Path(close_ups).glob("*.npz"))],
            1,
        )


if __name__ == "__main__":
    main(*sys.argv[1:])
