"""Trains the edge network on strips, and writes it as ONNX.

Usage: train.py STRIP_DIR OUT_FILE STEPS [START_FILE]
"""
import sys
from pathlib import Path

import numpy as np
import onnx.numpy_helper
import torch
from torch import Tensor
from torch.nn.functional import binary_cross_entropy_with_logits as binary_loss

from network import LAYERS, EdgeNetwork, features
from strips import SIDE

Batch = dict[str, Tensor]

BATCH = 16
LEARNING_RATE = 5e-3
RESUMED_LEARNING_RATE = 4e-4

# The hands whose seeds are multiples of this are kept out of training, to check it.
HELD_OUT = 20


def load(files: list[Path]) -> Batch:
    parts = [dict(np.load(file)) for file in files]
    return {key: torch.from_numpy(np.concatenate([part.pop(key) for part in parts])) for key in list(parts[0])}


def drawn(strips: Batch, indices: Tensor, mirrored: bool) -> Batch:
    batch = {key: values[indices].float() for key, values in strips.items()}
    if mirrored:
        batch.update(
            image=batch["image"].flip(2),
            hand=batch["hand"].flip(2),
            edges=SIDE - 1 - batch["edges"].flip(1),
            webs=batch["webs"].flip(1),
        )
    batch["image"] = batch["image"].permute(0, 3, 1, 2).contiguous()
    return batch


def recoloured(images: Tensor) -> Tensor:
    gains = torch.exp(0.07 * torch.randn(len(images), 3, 1, 1) + 0.15 * torch.randn(len(images), 1, 1, 1))
    return (images * gains).clamp(max=255)


def place_loss(logits: Tensor, places: Tensor) -> Tensor:
    """Cross-entropy against a true place that is shared between its two nearest indices. NaN is no label."""
    known = (places >= 0) & (places < logits.shape[-1] - 1)
    place = torch.where(known, places, 0)[..., None]
    logs = logits.log_softmax(-1).gather(-1, place.long() + torch.arange(2))
    return -((logs * torch.cat([1 - place.frac(), place.frac()], -1)).sum(-1) * known).sum() / known.sum()


def sides(edges: Tensor) -> Tensor:
    """The edges' columns, carried on from the first row that has both."""
    first = edges.isfinite().all(1).float().argmax(1)
    return (
        torch.where(edges.isnan(), edges[torch.arange(len(edges)), :, first, None], edges)
        .nan_to_num(SIDE / 2)
        .clamp(0, SIDE - 1)
    )


def losses(maps: Tensor, batch: Batch) -> Tensor:
    """The webs are read along each side, and what is worn midway between the sides, as the library reads them."""
    edges, hand, webs, present, covers = (part.contiguous() for part in maps.split(LAYERS, 1))
    columns = sides(batch["edges"])
    beside = (columns + 1.5 * torch.randn_like(columns[..., :1])).round().clamp(0, SIDE - 1).long()[..., None]
    between = (columns.mean(1, keepdim=True).round().long()[..., None] + torch.arange(-4, 5, 4)).clamp(0, SIDE - 1)
    known = batch["present"].isfinite()
    return torch.stack(
        [
            place_loss(edges, batch["edges"]),
            3 * binary_loss(hand[:, 0], batch["hand"] / 255),
            0.3 * place_loss(webs.gather(3, beside)[..., 0], batch["webs"]),
            binary_loss(present[:, 0].max(2).values[known], batch["present"][known]),
            10
            * binary_loss(
                covers.gather(3, between.expand(-1, 3, -1, -1)), batch["covers"][..., None].expand(-1, -1, -1, 3)
            ),
        ]
    )


def report(network: EdgeNetwork, strips: Batch, step: int) -> None:
    batch = drawn(strips, torch.randperm(len(strips["image"]), generator=torch.Generator().manual_seed(0))[:512], False)
    with torch.no_grad():
        maps = network.eval()(features(batch["image"]))
    errors = ((maps[:, :2].softmax(3) * torch.arange(SIDE)).sum(3) - batch["edges"]).abs()
    quantiles = errors.nanquantile(torch.tensor([0.5, 0.9, 0.99]))
    print(
        step,
        "losses",
        losses(maps, batch).numpy().round(3),
        "edge errors in columns",
        quantiles.numpy().round(2),
        flush=True,
    )
    network.train()


def resume(network: EdgeNetwork, file: str) -> None:
    """An exported network has its batch normalisations folded into its convolutions, so they are dropped."""
    graph = onnx.load(file).graph
    tensors = {each.name: torch.tensor(onnx.numpy_helper.to_array(each)) for each in graph.initializer}
    up = torch.nn.ModuleList(layer for pair in zip(network.narrow, network.up) for layer in pair)
    layers = [each for each in (*network.down.modules(), *up.modules()) if isinstance(each, torch.nn.Conv2d)]
    for layer, node in zip([*layers, network.head], (node for node in graph.node if node.op_type == "Conv")):
        layer.weight, layer.bias = (torch.nn.Parameter(tensors[name]) for name in node.input[1:])
    for block in list(network.modules()):
        if isinstance(block, torch.nn.Sequential) and isinstance(block[1], torch.nn.BatchNorm2d):
            block[1] = torch.nn.Identity()


def main(folder: str, out: str, steps: str, start: str = "") -> None:
    torch.manual_seed(0)
    torch.set_num_threads(1)
    torch.set_flush_denormal(True)
    files = sorted(Path(folder).glob("*.npz"))
    held_out = [file for file in files if int(file.name.split("-")[0]) % HELD_OUT == 0]
    training, checking = load([file for file in files if file not in held_out]), load(held_out)
    network = EdgeNetwork()
    if start:
        resume(network, start)
    network.to(memory_format=torch.channels_last)
    optimiser = torch.optim.AdamW(network.parameters(), weight_decay=0.03)
    schedule = torch.optim.lr_scheduler.OneCycleLR(
        optimiser,
        RESUMED_LEARNING_RATE if start else LEARNING_RATE,
        int(steps),
        pct_start=0.05,
        anneal_strategy="linear",
    )
    for step in range(1, int(steps) + 1):
        batch = drawn(training, torch.randint(len(training["image"]), (BATCH,)), step % 2 == 0)
        loss = losses(network(features(recoloured(batch["image"]))), batch).sum()
        optimiser.zero_grad()
        loss.backward()
        optimiser.step()
        schedule.step()
        if step % (int(steps) // 10) == 0:
            report(network, checking, step)
            torch.onnx.export(
                network,
                torch.zeros(1, 4, SIDE, SIDE),
                out,
                input_names=["image"],
                output_names=["maps"],
                opset_version=11,
            )


if __name__ == "__main__":
    main(*sys.argv[1:])
