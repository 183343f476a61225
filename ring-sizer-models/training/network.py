"""The networks, all small U-Nets. Channels come in sixteens, which is what ONNX Runtime computes at once."""
from pathlib import Path

import torch
from torch import Tensor, nn

from strips import ROW_STRIDE, SIDE

# The edge network's outputs: two edges, any hand, two webs, the finger's presence, band, ring and plaster, and blur.
EDGE_LAYERS = [2, 1, 2, 1, 3, 1]

# Added to each level before its logarithm, since the ratios of nearly black pixels are noise.
BLACK_OFFSET = 16

# Added to a picture's standard deviation, so that the noise of a blank one is not magnified.
FLAT_DEVIATION = 0.05

# Training in bfloat16 is a third faster where the processor has it, and far slower where it does not.
HAS_BFLOAT16 = "avx512_bf16" in Path("/proc/cpuinfo").read_text()

Pair = tuple[int, int]


def _darkest(images: Tensor) -> Tensor:
    """From 0 to 1. It shows what is burnt out or crushed, which ratios of colours do not."""
    return images.amin(1, keepdim=True) / 255


def edge_features(images: Tensor) -> Tensor:
    """Log colours less their mean along the middle columns, the darkest channel, and each column's place."""
    colours = torch.log(images + BLACK_OFFSET)
    colours = colours - colours[..., 3 * SIDE // 8 : 5 * SIDE // 8].mean((2, 3), keepdim=True)
    places = torch.linspace(-1, 1, SIDE).expand(len(images), 1, SIDE, SIDE)
    return torch.cat([colours, _darkest(images), places], 1).contiguous(memory_format=torch.channels_last)


def card_features(images: Tensor) -> Tensor:
    """Standardised log colours, and the darkest channel."""
    colours = torch.log(images + BLACK_OFFSET)
    colours = colours - colours.mean((2, 3), keepdim=True)
    colours = colours / (colours.square().mean((1, 2, 3), keepdim=True).sqrt() + FLAT_DEVIATION)
    return torch.cat([colours, _darkest(images)], 1).contiguous(memory_format=torch.channels_last)


def _layer(inputs: int, outputs: int, kernel: Pair = (3, 3), stride: Pair = (1, 1), dilation: int = 1) -> nn.Module:
    padding = (kernel[0] // 2 * dilation, kernel[1] // 2 * dilation)
    return nn.Sequential(
        nn.Conv2d(inputs, outputs, kernel, stride, padding, dilation, bias=False),
        nn.BatchNorm2d(outputs),
        nn.ReLU(True),
    )


def _halving(inputs: int, halved: int, outputs: int) -> nn.Module:
    return nn.Sequential(_layer(inputs, halved, stride=(2, 2)), _layer(halved, outputs))


class UNet(nn.Module):
    """Each of `down` after the first halves the maps. On the way up, `narrow` fits them to those of the same size."""

    def __init__(self, down: list[nn.Module], narrow: list[nn.Module], up: list[nn.Module], outputs: int) -> None:
        super().__init__()
        self.down, self.narrow, self.up = nn.ModuleList(down), nn.ModuleList(narrow), nn.ModuleList(up)
        self.head = nn.Conv2d(16, outputs, 1)

    def forward(self, maps: Tensor) -> Tensor:
        skips = []
        with torch.autocast("cpu", enabled=self.training and HAS_BFLOAT16):
            for layer in self.down:
                maps = layer(maps)
                skips.append(maps)
            for narrow, layer, skip in zip(self.narrow, self.up, reversed(skips[:-1])):
                maps = layer(nn.functional.interpolate(narrow(maps), scale_factor=2.0) + skip)
        return self.head(maps.float() if self.training else maps)


def edge_network() -> UNet:
    return UNet(
        [
            _layer(5, 16, (3, 5), (ROW_STRIDE, 1)),
            _halving(16, 16, 32),
            _halving(32, 48, 48),
            nn.Sequential(_halving(48, 48, 64), _layer(64, 64, dilation=2)),
        ],
        [_layer(64, 48, (1, 1)), _layer(32, 32, (1, 1)), _layer(16, 16, (1, 1))],
        [_layer(48, 32), _layer(32, 16), _layer(16, 16, (1, 5))],
        sum(EDGE_LAYERS),
    )


def card_network(outputs: int = 2) -> UNet:
    """Its two maps, at a quarter of the picture's size, are a card's face and the wallet or holder under one."""
    return UNet(
        [
            nn.Sequential(_layer(4, 16, (5, 5), (2, 2)), _halving(16, 32, 32)),
            _halving(32, 48, 48),
            nn.Sequential(_halving(48, 64, 64), _layer(64, 64, dilation=2)),
        ],
        [_layer(64, 48, (1, 1)), _layer(48, 32, (1, 1))],
        [_layer(48, 48), nn.Sequential(_layer(32, 32), _layer(32, 16, (1, 1)))],
        outputs,
    )


def waist_network() -> UNet:
    """Its maps have the size of a strip around a ring: the waist, its height, and the log error of each."""
    return UNet(
        [
            nn.Sequential(_layer(7, 16, (3, 5)), _layer(16, 16, (1, 3))),
            _halving(16, 32, 32),
            _halving(32, 48, 48),
            nn.Sequential(_halving(48, 48, 48), _layer(48, 48, dilation=2)),
        ],
        [_layer(48, 48, (1, 1)), _layer(32, 32, (1, 1)), _layer(16, 16, (1, 1))],
        [_layer(48, 32), _layer(32, 16), _layer(16, 16, (1, 5))],
        4,
    )
