"""Trains the card network on painted scenes, and writes it as ONNX.

Usage: train_cards.py SCENE_DIR OUT_FILE STEPS
"""
import sys

import torch
from torch import Tensor
from torch.nn.functional import binary_cross_entropy_with_logits as binary_loss

from card_scenes import SHAPE
from fitting import Batch, export, fit, recoloured
from network import UNet, card_features, card_network

# A pixel on a card's outline counts so many times more, since the outline is what the library reads.
OUTLINE_WEIGHT = 2


def losses(network: UNet, batch: Batch) -> Tensor:
    images, masks = batch["image"].permute(0, 3, 1, 2), batch["masks"].permute(0, 3, 1, 2) / 255
    if network.training:
        flips = [axis for axis in (2, 3) if torch.rand(1) < 0.5]
        images, masks = recoloured(images.flip(flips)), masks.flip(flips)
        if torch.rand(1) < 0.25:
            images = images[:, torch.randperm(3)]
    errors = binary_loss(network(card_features(images)), masks, reduction="none")
    # Less the labels' own entropy, so that a perfect network would score zero.
    errors = errors + torch.xlogy(masks, masks) + torch.xlogy(1 - masks, 1 - masks)
    face = masks[:, :1].contiguous()
    on_outline = torch.max_pool2d(face, 3, 1, 1) + torch.max_pool2d(-face, 3, 1, 1)
    return torch.stack([(errors[:, :1] * (1 + OUTLINE_WEIGHT * on_outline)).mean(), errors[:, 1].mean()])


def main(folder: str, out: str, steps: str) -> None:
    torch.manual_seed(0)
    network = card_network()
    fit(network, losses, folder, int(steps))
    export(network, card_features(torch.zeros(1, 3, *SHAPE)), out)


if __name__ == "__main__":
    main(*sys.argv[1:])
