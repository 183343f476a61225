"""Path-traces close-ups of fingers as light alone, so that each can later be given many skins, tables and lamps.

Usage: blender -b -P render.py -- MAKEHUMAN_DATA OUT_DIR FIRST_SEED COUNT
"""
import os
import sys
import tempfile
from dataclasses import replace
from pathlib import Path
from typing import Any

os.environ["OPENCV_IO_ENABLE_OPENEXR"] = "1"
sys.path.insert(0, str(Path(__file__).parent))

import bpy
import cv2
import numpy as np
from mathutils import Matrix, Vector

import anatomy
from arrays import PIXELS_PER_MM, Array, Random, blurred_within, log_uniform, unit
from hands import Hand, posed_hand

VIEWS_PER_HAND = 2
MARGIN_MM = 13
# So many views look from far to one side, as those that measure the girth do.
STEEP_SHARE = 0.2
SAMPLES = {"sky": 2, "lamp": 1, "window": 2, "flash": 1}


def add_mesh(points: Array, quads: Array) -> Any:
    mesh = bpy.data.meshes.new("mesh")
    mesh.from_pydata(points.tolist(), [], quads.tolist())
    mesh.polygons.foreach_set("use_smooth", [True] * len(quads))
    thing = bpy.data.objects.new("thing", mesh)
    bpy.context.collection.objects.link(thing)
    return thing


def read(items: Any, key: str, size: int, kind: type = np.float32) -> Array:
    values: Array = np.empty(len(items) * size, kind)
    items.foreach_get(key, values)
    return values.reshape(-1, size)


def subdivided(hand: Hand) -> tuple[Hand, Array]:
    """The smooth hand, and its normals."""
    thing = add_mesh(hand.points, hand.quads)
    thing.data.color_attributes.new("weights", "FLOAT_COLOR", "POINT").data.foreach_set("color", hand.weights.ravel())
    thing.modifiers.new("smooth", "SUBSURF").levels = 2
    mesh = bpy.data.meshes.new_from_object(thing.evaluated_get(bpy.context.evaluated_depsgraph_get()))
    bpy.data.objects.remove(thing)
    smooth = replace(
        hand,
        points=read(mesh.vertices, "co", 3),
        quads=read(mesh.polygons, "vertices", 4, np.int32),
        weights=read(mesh.color_attributes["weights"].data, "color", 4),
    )
    return smooth, read(mesh.vertices, "normal", 3)


def make_matte(thing: Any, bounce: tuple[float, float, float]) -> None:
    """White to the camera, and of one channel to other rays: blue is direct light, and red and green add a bounce."""
    material = bpy.data.materials.new("matte")
    material.use_nodes = True
    nodes, link = material.node_tree.nodes, material.node_tree.links.new
    colour, diffuse = nodes.new("ShaderNodeMixRGB"), nodes.new("ShaderNodeBsdfDiffuse")
    colour.inputs[1].default_value, colour.inputs[2].default_value = (*bounce, 1), (1, 1, 1, 1)
    link(nodes.new("ShaderNodeLightPath").outputs["Is Camera Ray"], colour.inputs[0])
    link(colour.outputs[0], diffuse.inputs[0])
    link(diffuse.outputs[0], nodes["Material Output"].inputs[0])
    thing.data.materials.append(material)


def denoised(light: Array, hand: Array, skin_sigma_px: float, table_sigma_px: float) -> Array:
    on_table = blurred_within(light, 1 - hand, table_sigma_px)
    return np.where(hand[..., None] > 0, blurred_within(light, hand, skin_sigma_px), on_table)


class Studio:
    """One hand on a table, with a camera and a light."""

    def __init__(self, hand: Hand, scratch: Path) -> None:
        self.scratch, self.scene = scratch, bpy.context.scene
        skin = add_mesh(hand.points, hand.quads)
        skin.pass_index = 1
        make_matte(skin, (1, 0, 0))
        make_matte(
            add_mesh(900 * np.array([[-1, -1, 0], [1, -1, 0], [1, 1, 0], [-1, 1, 0]]), np.array([range(4)])), (0, 1, 0)
        )
        self.scene.render.engine, self.scene.render.use_persistent_data = "CYCLES", True
        cycles = self.scene.cycles
        cycles.use_denoising = cycles.use_adaptive_sampling = False
        # Each pixel sees one point, so that denoising never mixes hand and table. The lens's blur is added later.
        cycles.max_bounces, cycles.filter_width = 1, 0.01
        cycles.sampling_pattern, cycles.use_auto_tile = "SOBOL", False
        self.scene.world = bpy.data.worlds.new("sky")
        self.scene.world.use_nodes = True
        self.sky = self.scene.world.node_tree.nodes["Background"]
        self.sky.inputs[0].default_value = (1, 1, 1, 1)
        bpy.ops.object.camera_add()
        self.scene.camera = bpy.context.object
        bpy.ops.object.light_add(type="SUN")
        self.light = bpy.context.object
        layer = self.scene.view_layers[0]
        layer.use_pass_object_index = layer.use_pass_normal = self.scene.use_nodes = True
        nodes = self.scene.node_tree.nodes
        files = nodes.new("CompositorNodeOutputFile")
        files.base_path, files.format.file_format, files.format.exr_codec = str(scratch), "OPEN_EXR", "NONE"
        files.file_slots.clear()
        for name in "Image", "Normal", "IndexOB":
            self.scene.node_tree.links.new(nodes["Render Layers"].outputs[name], files.file_slots.new(name))

    def aim(self, subject: Array, random: Random) -> tuple[Array, Array]:
        """Frames these points from a random place. Gives the camera's axes, and its projection matrix."""
        lean, pitch = np.radians(np.clip(random.normal(0, (14, 9)), -34, 34))
        if random.uniform() < STEEP_SHARE:
            lean = np.radians(random.choice([-1, 1]) * random.uniform(25, 50))
        back = unit(np.array([np.tan(lean), np.tan(pitch), 1]))
        right = unit(np.cross([random.normal(0, 0.1), 1, 0], back))
        axes, distance = np.array([right, np.cross(back, right), back]), log_uniform(random, 140, 420)
        eye, focal_px = subject.mean(0) + back * distance, PIXELS_PER_MM * distance
        seen = (subject - eye) @ axes.T
        flat = focal_px * seen[:, :2] / -seen[:, 2:]
        middle = (flat.min(0) + flat.max(0)) / 2
        width, height = (np.ptp(flat, axis=0) + 2 * MARGIN_MM * PIXELS_PER_MM).astype(int).tolist()
        self.scene.render.resolution_x, self.scene.render.resolution_y = width, height
        self.scene.camera.matrix_world = Matrix.Translation(eye) @ Matrix(axes.T).to_4x4()
        lens = self.scene.camera.data
        lens.sensor_fit, lens.lens, lens.clip_start, lens.clip_end = (
            "HORIZONTAL",
            lens.sensor_width * focal_px / width,
            20,
            3000,
        )
        lens.shift_x, lens.shift_y = middle / width
        intrinsics = np.array(
            [[focal_px, 0, middle[0] - (width - 1) / 2], [0, -focal_px, -middle[1] - (height - 1) / 2], [0, 0, -1]]
        )
        return axes, intrinsics @ np.c_[axes, -axes @ eye]

    def expose(self, kind: str, random: Random) -> tuple[Array, Array]:
        """The light of one source, scaled to 1 on the bare table, and the direction to it."""
        light, camera = self.light.data, self.scene.camera
        slant, azimuth = np.radians(random.uniform(5, 76)), random.uniform(0, 2 * np.pi)
        toward = np.array([np.sin(slant) * np.cos(azimuth), np.sin(slant) * np.sin(azimuth), np.cos(slant)])
        light.type = "POINT" if kind == "flash" else "SUN"
        light = self.light.data
        if kind == "flash":
            self.light.location = camera.matrix_world @ Vector((*(random.uniform(8, 30) * unit(toward[:2])), 0))
            toward = unit(np.array(camera.matrix_world.col[2][:3]))
            light.energy, light.shadow_soft_size = 4e6, 1
        else:
            self.light.rotation_euler = Vector(toward).to_track_quat("Z", "Y").to_euler()
            light.angle = log_uniform(random, 0.01, 0.25) if kind == "lamp" else random.uniform(0.3, 1.2)
            light.energy = 0 if kind == "sky" else 3
        self.sky.inputs[1].default_value = kind == "sky"
        self.scene.cycles.samples = SAMPLES[kind]
        bpy.ops.render.render()
        hand = self.hand_mask()
        red, green, direct = np.moveaxis(self.output("Image"), 2, 0)
        sigmas_px = (1.0, 1.0) if SAMPLES[kind] == 1 else (1.8, 3.0)
        layers = denoised(np.dstack([direct, red - direct, green - direct]), hand, *sigmas_px)
        layers[..., 1:] = denoised(layers[..., 1:], hand, 2.5, 2.5)
        return np.maximum(layers / np.quantile(layers[hand == 0, 0], 0.9), 0), toward

    def output(self, name: str) -> Array:
        return cv2.imread(str(self.scratch / f"{name}0001.exr"), cv2.IMREAD_UNCHANGED)[..., 2::-1]

    def hand_mask(self) -> Array:
        return (self.output("IndexOB")[..., 0] > 0.5).astype(np.float32)


def projected(projection: Array, points: Array) -> Array:
    seen = points @ projection[:, :3].T + projection[:, 3]
    return seen[..., :2] / seen[..., 2:]


def render_hand(data: Path, out: Path, seed: int, scratch: Path) -> None:
    random = np.random.default_rng(seed)
    bpy.ops.wm.read_factory_settings(use_empty=True)
    smooth, normals = subdivided(posed_hand(data, random))
    hand = anatomy.varied(smooth, normals, random)
    studio = Studio(hand, scratch)
    for view in range(VIEWS_PER_HAND):
        axes, projection = studio.aim(np.r_[hand.points[hand.weights.max(1) > 0.5], hand.joints[:, 0]], random)
        lights, directions = zip(
            *(studio.expose(kind, random) for kind in ("sky", "lamp", random.choice(["window", "flash"])))
        )
        pixels, joints = projected(projection, hand.points), projected(projection, hand.joints)
        outlines = [
            anatomy.outline(pixels, hand.quads[(weight[hand.quads] > 0.5).all(1)], bones[0], bones[1 if folded else 3])
            for weight, bones, folded in zip(hand.weights.T, joints, hand.folded)
        ]
        np.savez(
            out / f"{seed}-{view}.npz",
            lights=np.array(lights, np.float16),
            to_lights=np.array(directions),
            to_camera=axes[2],
            normals=studio.output("Normal").astype(np.float16),
            mask=studio.hand_mask().astype(bool),
            joints=joints,
            outlines=np.array(outlines),
            webs=projected(projection, anatomy.webs(hand)),
            folded=hand.folded,
        )


def main(data: str, out: str, first_seed: str, count: str) -> None:
    Path(out).mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory() as scratch:
        for seed in range(int(first_seed), int(first_seed) + int(count)):
            if not Path(out, f"{seed}-{VIEWS_PER_HAND - 1}.npz").exists():
                render_hand(Path(data), Path(out), seed, Path(scratch))


if __name__ == "__main__":
    main(*sys.argv[sys.argv.index("--") + 1 :])
