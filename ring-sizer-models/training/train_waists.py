"""Trains the network that traces a loose ring's waist in a strip around it, and writes it as ONNX.

Usage: train_waists.py EXAMPLE_DIR OUT_FILE STEPS
"""
import sys

import torch
from torch import Tensor
from torch.nn.functional import grid_sample

from fitting import Batch, export, fit, recoloured
from network import UNet, card_features, waist_network
from ring_scenes import WAIST_SIDE
from sprites import RADIUS_PX

# These mirror WaistStrip in the library. Each row is a spoke of a guessed circle. Lengths are in that circle's radii.
SPOKES = 48
COLUMNS = 48
COLUMN_STEP = 0.018
GUESS_COLUMN = 18.5
HEIGHT_UNIT = 0.25
NEARNESS_UNIT = 0.1

# The standard deviation of the guess's centre and radius.
GUESS_ERROR = 0.025


def _strips(batch: Batch) -> tuple[Tensor, Tensor, Tensor, Tensor]:
    """Cuts each ring around a wrong guess. Gives colours, the camera's planes, and the waist's column and height."""
    count = len(batch["image"])
    centre, radius = GUESS_ERROR * torch.randn(count, 1, 2), 1 + GUESS_ERROR * torch.randn(count, 1)
    angles = (torch.arange(SPOKES) / SPOKES + torch.rand(count, 1)) * 2 * torch.pi * torch.randn(count, 1).sign()
    spokes = torch.stack([angles.cos(), angles.sin()], 2)
    reach = radius * (1 + COLUMN_STEP * (torch.arange(COLUMNS) - GUESS_COLUMN))
    places = (centre[:, None] + spokes[:, :, None] * reach[:, None, :, None]) * 2 * RADIUS_PX / WAIST_SIDE
    colours = grid_sample(batch["image"].permute(0, 3, 1, 2), places, padding_mode="border", align_corners=False)
    parallax, nearness = batch["slant"].T[:, :, None]
    slant = [parallax * angles.cos(), parallax * angles.sin().abs(), nearness.expand_as(angles) / NEARNESS_UNIT]
    around = batch["waist"][..., :2] - centre
    distances = around.norm(dim=2)
    # The waist's points are 4 degrees apart, and each spoke takes the mean of the two or three nearest.
    nearest = (800 * spokes @ (around / distances[..., None]).transpose(1, 2)).softmax(2)
    distance, height = (nearest @ torch.stack([distances, batch["waist"][..., 2]], 2) / radius[..., None]).unbind(2)
    planes = torch.stack(slant, 1)[..., None].expand(-1, -1, -1, COLUMNS)
    return colours, planes, GUESS_COLUMN + (distance - 1) / COLUMN_STEP, height / HEIGHT_UNIT


def _doubt(misses: Tensor, log_scales: Tensor) -> Tensor:
    """The Laplace likelihood of the stated scales, which does not move the estimates."""
    return 0.2 * (misses.detach().abs() * torch.exp(-log_scales) + log_scales).mean()


def losses(network: UNet, batch: Batch) -> Tensor:
    colours, planes, column, height = _strips(batch)
    features = torch.cat([card_features(recoloured(colours) if network.training else colours), planes], 1)
    maps = network(features.contiguous(memory_format=torch.channels_last))
    log_chances, columns = maps[:, 0].log_softmax(2), torch.arange(COLUMNS)
    wanted = (1 - (columns - column[..., None]).abs()).clamp(min=0)
    misses = (log_chances.exp() * columns).sum(2) - column
    log_scale, found_height, log_height_scale = (maps[:, 1:] * log_chances.exp().detach()[:, None]).sum(3).unbind(1)
    return torch.stack(
        [
            -(log_chances * wanted).sum(2).mean(),
            misses.abs().mean(),
            # The mean over all spokes is the diameter's error.
            misses.mean(1).abs().mean(),
            (found_height - height).abs().mean(),
            _doubt(misses, log_scale) + _doubt(found_height - height, log_height_scale),
        ]
    )


def main(folder: str, out: str, steps: str) -> None:
    torch.manual_seed(0)
    network = waist_network()
    fit(network, losses, folder, int(steps))
    export(network, torch.zeros(1, 7, SPOKES, COLUMNS), out)


if __name__ == "__main__":
    main(*sys.argv[1:])
