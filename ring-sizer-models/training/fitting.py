"""The training loop that both networks share."""
from pathlib import Path
from typing import Callable

import numpy as np
import torch
from torch import Tensor

from network import UNet

Batch = dict[str, Tensor]

BATCH = 16
MUON_RATE = 0.012
ADAM_RATE = 5e-3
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


def fit(network: UNet, losses: Callable[[UNet, Batch], Tensor], folder: str, steps: int) -> None:
    """Trains on a folder's examples. The convolutions take Muon's steps, which learn faster here than Adam's."""
    torch.set_num_threads(1)
    torch.set_flush_denormal(True)
    files = sorted(Path(folder).glob("*.npz"))
    held_out = [file for file in files if int(file.name.split("-")[0]) % HELD_OUT == 0]
    training, checking = _load([file for file in files if file not in held_out]), _load(held_out)
    checking = _drawn(checking, torch.randperm(len(checking["image"]))[:CHECKED])
    network.to(memory_format=torch.channels_last)
    velocities = {w: torch.zeros_like(w) for w in network.parameters() if w.ndim == 4 and w is not network.head.weight}
    adam = torch.optim.Adam([w for w in network.parameters() if w not in velocities])
    for step in range(1, steps + 1):
        pace = min(step / WARM_UP_STEPS, (steps + 1 - step) / steps)
        network.train().zero_grad()
        losses(network, _drawn(training, torch.randint(len(training["image"]), (BATCH,)))).sum().backward()
        adam.param_groups[0]["lr"] = ADAM_RATE * pace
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
