"""The training loop that the networks share."""
from itertools import chain
from pathlib import Path
from typing import Callable

import numpy as np
import onnx
import torch
from onnx import numpy_helper
from torch import Tensor, nn

from network import UNet

Batch = dict[str, Tensor]

BATCH = 16
MUON_RATE = 0.012
ADAM_RATE = 5e-3
RESUMED_RATE = 2e-4
MOMENTUM = 0.93
WEIGHT_DECAY = 0.03
WARM_UP_STEPS = 100

# The files whose seeds are multiples of this are kept out of training, to check it.
HELD_OUT = 25
CHECKED = 512


def _load(files: list[Path]) -> Batch:
    parts = [dict(np.load(file)) for file in files]
    return {key: torch.from_numpy(np.concatenate([part.pop(key) for part in parts])) for key in list(parts[0])}


def _drawn(examples: Batch, indices: Tensor) -> Batch:
    return {key: values[indices].float() for key, values in examples.items()}


def _orthogonal(gradient: Tensor) -> Tensor:
    """Brings every singular value near to 1, by Newton-Schulz steps with the coefficients of the Muon optimiser."""
    rows = gradient.flatten(1) / (gradient.norm() + 1e-9)
    for _ in range(5):
        gram = rows @ rows.T
        rows = 3.4445 * rows + (2.0315 * gram @ gram - 4.775 * gram) @ rows
    return rows.reshape(gradient.shape)


def recoloured(images: Tensor) -> Tensor:
    """Another tone curve for each channel, which leaves black and white as they are."""
    powers = torch.exp(0.08 * torch.randn(len(images), 3, 1, 1) + 0.15 * torch.randn(len(images), 1, 1, 1))
    return 255 * torch.exp(powers * torch.log(images / 255 + 1e-6))


def _resume(network: UNet, file: str) -> None:
    """Takes over exported weights, in which each normalisation is already part of its convolution."""
    graph = onnx.load(file).graph
    stored = {each.name: torch.tensor(numpy_helper.to_array(each)) for each in graph.initializer}
    saved = [node.input[1:] for node in graph.node if node.op_type == "Conv"]
    in_order = [*network.down, *chain(*zip(network.narrow, network.up)), network.head]
    convolutions = [part for layer in in_order for part in layer.modules() if isinstance(part, nn.Conv2d)]
    for convolution, names in zip(convolutions, saved, strict=True):
        convolution.weight, convolution.bias = (nn.Parameter(stored[name]) for name in names)
    for layer in list(network.modules()):
        if isinstance(layer, nn.Sequential) and isinstance(layer[1], nn.BatchNorm2d):
            layer[1] = nn.Identity()


def fit(network: UNet, losses: Callable[[UNet, Batch], Tensor], folders: str, steps: int, start: str = "") -> None:
    """Trains on some folders' examples with Muon, which learns faster here than Adam, or fine-tunes `start`."""
    torch.set_num_threads(1)
    torch.set_flush_denormal(True)
    files = sorted(file for folder in folders.split(",") for file in Path(folder).glob("*.npz"))
    held_out = [file for file in files if int(file.name.split("-")[0]) % HELD_OUT == 0]
    training, checking = _load([file for file in files if file not in held_out]), _load(held_out)
    checking = _drawn(checking, torch.randperm(len(checking["image"]))[:CHECKED])
    if start:
        _resume(network, start)
    network.to(memory_format=torch.channels_last)
    by_muon = [] if start else [w for w in network.parameters() if w.ndim == 4 and w is not network.head.weight]
    velocities = {weights: torch.zeros_like(weights) for weights in by_muon}
    adam = torch.optim.Adam([w for w in network.parameters() if w not in velocities])
    for step in range(1, steps + 1):
        pace = min(step / WARM_UP_STEPS, (steps + 1 - step) / steps)
        network.train().zero_grad()
        losses(network, _drawn(training, torch.randint(len(training["image"]), (BATCH,)))).sum().backward()
        adam.param_groups[0]["lr"] = (RESUMED_RATE if start else ADAM_RATE) * pace
        adam.step()
        with torch.no_grad():
            for weights, velocity in velocities.items():
                ahead = weights.grad + MOMENTUM * velocity.mul_(MOMENTUM).add_(weights.grad)
                weights -= MUON_RATE * pace * (_orthogonal(ahead) + WEIGHT_DECAY * weights)
            if step % (steps // 10) == 0:
                print(step, "held-out losses", losses(network.eval(), checking).numpy().round(4), flush=True)


def export(network: UNet, features: Tensor, out: str) -> None:
    """Writes ONNX that takes pictures of any size."""
    sizes = {2: "rows", 3: "columns"}
    names = {"input_names": ["image"], "output_names": ["maps"], "dynamic_axes": {"image": sizes}}
    torch.onnx.export(network.eval(), features, out, opset_version=11, **names)
