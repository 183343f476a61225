"""Trains the edge network on strips, and writes it as ONNX.

Usage: train_edges.py STRIP_DIR[,STRIP_DIR] OUT_FILE STEPS [FILE_TO_FINE_TUNE]
"""
import sys

import torch
from torch import Tensor
from torch.nn.functional import binary_cross_entropy_with_logits as binary_loss

from fitting import Batch, export, fit, recoloured
from network import EDGE_LAYERS, UNet, edge_features, edge_network
from strips import SIDE


def mirrored(batch: Batch) -> Batch:
    return batch | {
        "image": batch["image"].flip(2),
        "hand": batch["hand"].flip(2),
        "edges": SIDE - 1 - batch["edges"].flip(1),
        "webs": batch["webs"].flip(1),
    }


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


def losses(network: UNet, batch: Batch) -> Tensor:
    """Webs and blur are read along each side, and what is worn midway between the sides, as in the library."""
    batch = mirrored(batch) if network.training and torch.rand(1) < 0.5 else batch
    images = batch["image"].permute(0, 3, 1, 2)
    maps = network(edge_features(recoloured(images) if network.training else images))
    edges, hand, webs, present, covers, blur = (part.contiguous() for part in maps.split(EDGE_LAYERS, 1))
    columns = sides(batch["edges"])
    beside = (columns + 1.5 * torch.randn_like(columns[..., :1])).round().clamp(0, SIDE - 1).long()[..., None]
    between = (columns.mean(1, keepdim=True).round().long()[..., None] + torch.arange(-4, 5, 4)).clamp(0, SIDE - 1)
    known = batch["present"].isfinite()
    blur_errors = blur.expand(-1, 2, -1, -1).gather(3, beside)[..., 0] - batch["blur"].log1p()[:, None, None]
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
            blur_errors[batch["edges"].isfinite()].abs().mean(),
        ]
    )


def main(folders: str, out: str, steps: str, start: str = "") -> None:
    torch.manual_seed(0)
    network = edge_network()
    fit(network, losses, folders, int(steps), start)
    export(network, edge_features(torch.zeros(1, 3, SIDE, SIDE)), out)


if __name__ == "__main__":
    main(*sys.argv[1:])
