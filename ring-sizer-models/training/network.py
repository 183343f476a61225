"""The edge network: a small U-Net from a strip's colours to the maps that EdgeMaps reads in the library."""
import torch
from torch import Tensor, nn

from strips import ROW_STRIDE, SIDE

# The output's channels: two edges, any hand, two webs, the finger's presence, and band, ring and plaster.
LAYERS = [2, 1, 2, 1, 3]

# Added to each level before its logarithm, since the ratios of nearly black pixels are noise.
BLACK_OFFSET = 16

Pair = tuple[int, int]


def features(images: Tensor) -> Tensor:
    """Log colours less their mean along the middle columns, and each column's place from -1 to 1."""
    colours = torch.log(images + BLACK_OFFSET)
    colours = colours - colours[..., 3 * SIDE // 8 : 5 * SIDE // 8].mean((2, 3), keepdim=True)
    places = torch.linspace(-1, 1, SIDE).expand(len(images), 1, SIDE, SIDE)
    return torch.cat([colours, places], 1).contiguous(memory_format=torch.channels_last)


def _layer(inputs: int, outputs: int, kernel: Pair = (3, 3), stride: Pair = (1, 1), dilation: int = 1) -> nn.Module:
    padding = (kernel[0] // 2 * dilation, kernel[1] // 2 * dilation)
    return nn.Sequential(
        nn.Conv2d(inputs, outputs, kernel, stride, padding, dilation, bias=False),
        nn.BatchNorm2d(outputs),
        nn.ReLU(True),
    )


class EdgeNetwork(nn.Module):
    """Channels come in sixteens, which is what ONNX Runtime computes at once. Training is in bfloat16, for speed."""

    def __init__(self) -> None:
        super().__init__()
        self.down = nn.ModuleList(
            [
                _layer(4, 16, (3, 5), (ROW_STRIDE, 1)),
                nn.Sequential(_layer(16, 16, stride=(2, 2)), _layer(16, 32)),
                nn.Sequential(_layer(32, 32, stride=(2, 2)), _layer(32, 32)),
                nn.Sequential(_layer(32, 48, stride=(2, 2)), _layer(48, 48), _layer(48, 48, dilation=2)),
            ]
        )
        self.narrow = nn.ModuleList([_layer(48, 32, (1, 1)), _layer(32, 32, (1, 1)), _layer(16, 16, (1, 1))])
        self.up = nn.ModuleList([_layer(32, 32), _layer(32, 16), _layer(16, 16, (1, 5))])
        self.head = nn.Conv2d(16, sum(LAYERS), 1)

    def forward(self, maps: Tensor) -> Tensor:
        skips = []
        with torch.autocast("cpu", enabled=self.training):
            for layer in self.down:
                maps = layer(maps)
                skips.append(maps)
            for narrow, layer, skip in zip(self.narrow, self.up, reversed(skips[:-1])):
                maps = layer(nn.functional.interpolate(narrow(maps), scale_factor=2.0) + skip)
        return self.head(maps.float() if self.training else maps)
