"""The grain network: even the contrast, run half of EfficientNet-Lite0, pool, project."""

import torch
from torch import Tensor, nn
from torch.nn import functional

from learning.pretrained import load_blocks

DIMENSIONS = 256
TAPS = (2, 4, 7)


class EvenContrast(nn.Module):
    """Takes out slow changes of brightness and contrast, working on a coarse grid for speed."""

    CELL = 8

    def __init__(self) -> None:
        super().__init__()
        bell = torch.exp(-(torch.arange(-6.0, 7.0) ** 2) / (2 * 3.2**2))
        self.register_buffer("window", torch.outer(bell, bell)[None, None])

    def slow(self, x: Tensor) -> Tensor:
        coarse = functional.pad(functional.avg_pool2d(x, self.CELL), (6, 6, 6, 6), "replicate")
        return functional.conv2d(coarse, self.window / self.window.sum())

    def enlarged(self, coarse: Tensor) -> Tensor:
        return functional.interpolate(coarse, scale_factor=self.CELL, mode="bilinear")

    def forward(self, image: Tensor) -> Tensor:
        brightness = self.slow(image)
        detail = image - self.enlarged(brightness)
        # The floor follows brightness: a faint grain stays faint, whatever the exposure.
        floor = 0.035 * brightness + 0.003
        return detail * self.enlarged(0.5 / (self.slow(detail * detail).sqrt() + floor))


def weighted_moments(values: Tensor, weight: Tensor) -> tuple[Tensor, Tensor]:
    """Each channel's mean and mean square, in the form that each runtime computes fastest."""
    if torch.onnx.is_in_onnx_export():
        weighted = values * weight
        total, first, second = (
            functional.adaptive_avg_pool2d(part, 1).flatten(1)
            for part in (weight, weighted, weighted * values)
        )
        return first / total, second / total
    weight, values = weight.flatten(2), values.flatten(2)
    weight = weight / weight.sum(2, keepdim=True)
    first, second = (weight @ part.transpose(1, 2) for part in (values, values * values))
    return first.flatten(1), second.flatten(1)


class Pooling(nn.Module):
    """Each channel's mean and deviation, under a learned weight that can discount glare or blur."""

    def __init__(self, channels: int) -> None:
        super().__init__()
        self.trust = nn.Conv2d(channels, 1, 1)
        nn.init.zeros_(self.trust.weight)
        nn.init.zeros_(self.trust.bias)

    def forward(self, narrow: Tensor, wide: Tensor) -> Tensor:
        mean, power = weighted_moments(wide, torch.sigmoid(0.1 * self.trust(narrow)) + 1e-3)
        # A trace of the mean stays in, or rounding would decide the result for a steady channel.
        deviation = (power - 0.99 * mean * mean + 1e-3).sqrt()
        return (torch.cat([mean, deviation], 1) + 0.01).sqrt()


class Trunk(nn.Module):
    """A grey picture to its texture statistics."""

    def __init__(self) -> None:
        super().__init__()
        self.even_contrast = EvenContrast()
        self.blocks = nn.ModuleList(load_blocks(grey=True)[: TAPS[-1] + 1])
        self.blocks[-1].project = nn.Identity()
        inputs = {tap: self.blocks[tap].expand.filters.shape[1] for tap in TAPS}
        self.poolings = nn.ModuleDict({str(tap): Pooling(inputs[tap]) for tap in TAPS})

    @property
    def width(self) -> int:
        return 2 * sum(int(self.blocks[tap].width) for tap in TAPS)

    def trace(self, image: Tensor) -> tuple[Tensor, list[Tensor]]:
        """The statistics, and what each block was given."""
        x = self.even_contrast(image)
        if not torch.onnx.is_in_onnx_export():
            x = x.clone(memory_format=torch.channels_last)
        statistics, inputs = [], []
        for index, block in enumerate(self.blocks):
            inputs.append(x)
            wide = block.widen(x)
            if index in TAPS:
                statistics.append(self.poolings[str(index)](x, wide))
            if index < TAPS[-1]:
                x = block.narrow(x, wide)
        return torch.cat(statistics, 1), inputs

    def forward(self, image: Tensor) -> Tensor:
        return self.trace(image)[0]


class GrainNetwork(nn.Module):
    def __init__(self, trunk: Trunk, centre: Tensor, projection: Tensor) -> None:
        super().__init__()
        self.trunk = trunk
        self.register_buffer("centre", centre)
        self.register_buffer("projection", projection)

    def forward(self, image: Tensor) -> Tensor:
        vector = (self.trunk(image) - self.centre) @ self.projection
        return vector / ((vector * vector).sum(1, keepdim=True) + 1e-12).sqrt()
