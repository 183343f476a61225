"""Shapes and poses MakeHuman's left hand on the table z = 0. Lengths are in mm, and +y points to the fingertips."""
import json
from dataclasses import dataclass
from functools import cache
from pathlib import Path

import numpy as np
from scipy.spatial import ConvexHull
from scipy.spatial.transform import Rotation

from arrays import Array, Random, unit

# From the thumb to the little finger, in degrees from the middle finger, for a usual spread.
SPREADS = (48, 11, 0, -9, -22)


@dataclass
class Hand:
    points: Array
    quads: Array
    weights: Array  # For each point, how much it belongs to the index, middle, ring and little finger.
    joints: Array  # Those fingers' MCP, PIP, DIP and tip.
    folded: Array


@cache
def _rows(path: Path) -> list[list[str]]:
    return [line.split() for line in path.read_text().splitlines() if line.strip()]


@cache
def _base_mesh(data: Path) -> tuple[Array, Array]:
    points, quads, group = [], [], ""
    for kind, *values in _rows(data / "3dobjs/base.obj"):
        if kind == "v":
            points.append(values[:3])
        elif kind == "g":
            group = values[0]
        elif kind == "f" and group == "body":
            quads.append([int(value.split("/")[0]) - 1 for value in values])
    return np.array(points, float), np.array(quads)


@cache
def _target(data: Path, name: str) -> Array:
    return np.array([row for row in _rows(data / f"targets/{name}.target") if row[0].isdigit()], float).reshape(-1, 4)


def _body(data: Path, random: Random) -> Array:
    sex, origin = random.choice(["female", "male"]), random.choice(["african", "asian", "caucasian"])
    old, weight = random.uniform() ** 2, random.uniform(-0.9, 1.1)
    amounts = {}
    for age, share in ("young", 1 - old), ("old", old):
        amounts[f"macrodetails/{origin}-{sex}-{age}"] = share
        build = "max" if weight > 0 else "min"
        amounts[f"macrodetails/universal-{sex}-{age}-averagemuscle-{build}weight"] = share * abs(weight)
    for trait, amount in ("diameter", random.uniform(-0.4, 0.6)), ("length", random.uniform(-0.6, 0.3)):
        amounts[f"armslegs/l-hand-fingers-{trait}-{'incr' if amount > 0 else 'decr'}"] = abs(amount)
    points = _base_mesh(data)[0].copy()
    for name, amount in amounts.items():
        target = _target(data, name)
        points[target[:, 0].astype(int)] += amount * target[:, 1:]
    return points


class _Rig:
    """The skeleton's joints, and how much each point follows each bone."""

    def __init__(self, data: Path) -> None:
        self.skeleton = json.loads((data / "rigs/default.mhskel").read_text())
        self.weights = {}
        for bone, pairs in json.loads((data / "rigs/default_weights.mhw").read_text())["weights"].items():
            self.weights[bone] = np.zeros(len(_base_mesh(data)[0]))
            for index, weight in pairs:
                self.weights[bone][index] = weight
        self.total = np.maximum(np.sum(list(self.weights.values()), 0), 1e-9)

    def share(self, *prefixes: str) -> Array:
        bones = [w for bone, w in self.weights.items() if bone.endswith(".L") and bone.startswith(prefixes)]
        return np.sum(bones, 0) / self.total

    def joint(self, points: Array, bone: str, end: str = "head") -> Array:
        return points[self.skeleton["joints"][self.skeleton["bones"][bone + ".L"][end]]].mean(0)

    def digit(self, points: Array, digit: int) -> Array:
        heads = [self.joint(points, f"finger{digit}-{bone}") for bone in (1, 2, 3)]
        return np.array(heads + [self.joint(points, f"finger{digit}-3", "tail")])


_rig = cache(_Rig)


def _heading(spread_deg: float, pitch_deg: float) -> Array:
    spread, pitch = np.radians([spread_deg, pitch_deg])
    return np.array([np.sin(spread) * np.cos(pitch), np.cos(spread) * np.cos(pitch), -np.sin(pitch)])


def _swing(start: Array, end: Array) -> Rotation:
    return Rotation.from_rotvec(unit(np.cross(start, end)) * np.arccos(start @ end))


def _laid_down(rig: _Rig, points: Array, arch_mm: float) -> Array:
    """The body with its palm on the table, scaled to a hand of 185 mm."""
    wrist = rig.joint(points, "wrist")
    y = unit(rig.joint(points, "finger3-1") - wrist)
    z = -unit(np.cross(y, rig.joint(points, "finger2-1") - rig.joint(points, "finger5-1")))
    points = (points - wrist) @ np.array([np.cross(y, z), y, z]).T
    points *= 185 / np.linalg.norm(np.diff(np.r_[[[0, 0, 0]], rig.digit(points, 3)], axis=0), axis=1).sum()
    palm = (rig.share("wrist", "metacarpal") > 0.6) & (rig.share("finger1") < 0.3)
    facets = ConvexHull(points[palm]).equations
    facets = facets[facets[:, 2] < -0.5]
    floor = facets[(-(facets[:, :2] @ [-5, 50] + facets[:, 3]) / facets[:, 2]).argmax()]
    points = (Rotation.from_euler("x", arch_mm / 80) * _swing(-floor[:3], np.array([0, 0, 1]))).apply(points)
    points[:, 2] -= points[palm, 2].min() + 1.5
    return points


def _aimed(rest: Array, joints: Array, shares: list[Array], directions: list[Array]) -> tuple[Array, Array]:
    """How far each point moves, and where the joints go, when a digit's bones take these directions."""
    turn, moved, placed = Rotation.identity(), np.zeros_like(rest), [joints[0]]
    for bone, direction in enumerate(directions):
        turn = _swing(unit(turn.apply(joints[bone + 1] - joints[bone])), direction) * turn
        moved += shares[bone][:, None] * (turn.apply(rest - joints[bone]) + placed[bone] - rest)
        placed.append(placed[bone] + turn.apply(joints[bone + 1] - joints[bone]))
    return moved, np.array(placed)


def posed_hand(data: Path, random: Random) -> Hand:
    rig, quads = _rig(data), _base_mesh(data)[1]
    arch = 0 if random.uniform() < 0.5 else random.uniform(0, 14)
    body = _laid_down(rig, _body(data, random), arch)
    quads = quads[(rig.share("finger", "metacarpal", "wrist")[quads] > 0.5).all(1)]
    used, renumbered = np.unique(quads, return_inverse=True)
    rest = body[used]
    spread = random.uniform(-0.45, 0.45) if random.uniform() < 0.3 else random.uniform(0.45, 1.7)
    folded = random.uniform(size=5) < (0.5 if random.uniform() < 0.08 else 0)
    points, joints, weights = rest.copy(), [], []
    for digit, usual in enumerate(SPREADS):
        shares = [rig.share(f"finger{digit + 1}-{bone}")[used] for bone in (1, 2, 3)]
        angle = usual * (spread if digit else random.uniform(0.5, 1.1)) + random.uniform(-2.5, 2.5)
        bends = random.normal(0, 2.5, 2)
        poses = (
            [(45.0, 140.0, 200.0)]
            if folded[digit]
            else [(pitch - 0.5 * arch, pitch + 0.45 * arch, pitch + 0.6 * arch - 3) for pitch in range(-8, 32, 2)]
        )
        options = [
            _aimed(
                rest,
                rig.digit(body, digit + 1),
                shares,
                [_heading(angle + bend, pitch) for bend, pitch in zip((0, *bends), pose)],
            )
            for pose in poses
        ]
        pad = shares[1] + shares[2] > 0.6
        moved, placed = min(options, key=lambda option: float(abs((rest + option[0])[pad, 2].min() + 0.5)))
        points += moved
        joints.append(placed)
        weights.append(np.sum(shares, 0))
    return Hand(points, renumbered.reshape(-1, 4), np.transpose(weights[1:]), np.array(joints[1:]), folded[1:])
