"""Trains the network that finds the holes of loose rings, and writes it as ONNX. It is built like the card network.

Usage: train_holes.py EXAMPLE_DIR OUT_FILE STEPS
"""
import sys

import torch
from torch import Tensor
from torch.nn.functional import binary_cross_entropy_with_logits as binary_loss

from fitting import Batch, export, fit, recoloured
from network import UNet, card_features, card_network
from ring_scenes import SIDE

# An example's loss is divided by the root of its holes' cells plus this, or small holes would count for nothing.
USUAL_CELLS = 20


def losses(network: UNet, batch: Batch) -> Tensor:
    images, holes = batch["image"].permute(0, 3, 1, 2), batch["holes"][:, None] / 255
    if network.training:
        flips = [axis for axis in (2, 3) if torch.rand(1) < 0.5]
        images, holes = recoloured(images.flip(flips)), holes.flip(flips)
        if torch.rand(1) < 0.5:
            images, holes = images.transpose(2, 3), holes.transpose(2, 3)
    errors = binary_loss(network(card_features(images)), holes, reduction="none")
    errors = errors + torch.xlogy(holes, holes) + torch.xlogy(1 - holes, 1 - holes)
    return (errors.sum((1, 2, 3)) / (holes.sum((1, 2, 3)) + USUAL_CELLS).sqrt()).mean(0, keepdim=True)


def main(folder: str, out: str, steps: str) -> None:
    torch.manual_seed(0)
    network = card_network(outputs=1)
    fit(network, losses, folder, int(steps))
    export(network, card_features(torch.zeros(1, 3, SIDE, SIDE)), out)


if __name__ == "__main__":
    main(*sys.argv[1:])
