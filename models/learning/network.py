"""The grain network: even the contrast, run half of EfficientNet-Lite0, add the spectrum."""

import torch
from torch import Tensor, nn
from torch.nn import functional

from learning.pretrained import load_blocks
from learning.spectrum import DirectionalSpectrum

DIMENSIONS = 256
GRAIN_DIMENSIONS = DIMENSIONS - 2
"""The last two numbers are not grain; see `GrainNetwork`."""
TAPS = (2, 4, 7)
CELL = 8
"""The mask has one value for each square of this many pixels."""
DETAIL_SCALE = 0.02
SPECTRUM_WEIGHT = 0.7
"""Of the spectrum beside the trunk. From 0.5 to 0.8, the figures on real photos hardly differ."""


def unit(vectors: Tensor) -> Tensor:
    return vectors / ((vectors * vectors).sum(1, keepdim=True) + 1e-12).sqrt()


def enlarged(coarse: Tensor, factor: int = CELL) -> Tensor:
    return functional.interpolate(coarse, scale_factor=factor, mode="bilinear")


class EvenContrast(nn.Module):
    """Takes out slow changes of brightness and contrast, and all that lies outside the mask."""

    def __init__(self) -> None:
        super().__init__()
        bell = torch.exp(-(torch.arange(-6.0, 7.0) ** 2) / (2 * 2.6**2))
        self.register_buffer("window", (bell / bell.sum())[None, None, None])

    def spread(self, coarse: Tensor) -> Tensor:
        across = functional.conv2d(coarse, self.window, padding=(0, 6))
        return functional.conv2d(across, self.window.transpose(2, 3), padding=(6, 0))

    def forward(self, image: Tensor, mask: Tensor) -> Tensor:
        support = self.spread(mask) + 1e-5

        def slow(x: Tensor) -> Tensor:
            return self.spread(functional.avg_pool2d(x, CELL) * mask) / support

        brightness = slow(image)
        detail = image - enlarged(brightness)
        # Low enough for the grain of a pale dye to count, high enough to leave noise faint.
        floor = 0.008 * brightness + 0.002
        return detail * enlarged(0.45 * mask / (slow(detail * detail).sqrt() + floor))


def weighted_moments(values: Tensor, weight: Tensor) -> tuple[Tensor, Tensor]:
    """Each channel's mean and mean square, in the form that each runtime computes fastest."""
    if torch.onnx.is_in_onnx_export():
        weighted = values * weight
        total, first, second = (
            functional.adaptive_avg_pool2d(part, 1).flatten(1)
            for part in (weight, weighted, weighted * values)
        )
        return first / total, second / total
    weight, values = weight.flatten(2), values.movedim(1, -1).flatten(1, 2)
    weight = weight / weight.sum(2, keepdim=True)
    return (weight @ values).flatten(1).float(), (weight @ (values * values)).flatten(1).float()


class Pooling(nn.Module):
    """Each channel's mean and deviation, under a learned weight that can discount glare or blur."""

    def __init__(self, channels: int) -> None:
        super().__init__()
        self.trust = nn.Conv2d(channels, 1, 1)

    def forward(self, narrow: Tensor, wide: Tensor, inside: Tensor) -> Tensor:
        trust = torch.sigmoid(0.1 * self.trust(narrow).float()) + 1e-3
        mean, power = weighted_moments(wide, trust * inside)
        # A trace of the mean stays in, or rounding would decide the result for a steady channel.
        deviation = ((power - 0.99 * mean * mean).relu() + 1e-3).sqrt()
        return (torch.cat([mean, deviation], 1) + 0.01).sqrt()


def pooling_weights(mask: Tensor) -> dict[int, Tensor]:
    """For each tap's grid. A place near the edge of the mask sees that edge, so it counts less."""
    inside = mask * functional.avg_pool2d(mask, 3, 1, 1) ** 3 + 1e-6
    return {2: enlarged(inside, 2), 4: inside, 7: functional.avg_pool2d(inside, 2)}


class Trunk(nn.Module):
    """A grey tile and its mask to their texture statistics."""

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

    def forward(self, image: Tensor, mask: Tensor, *, coarse_numbers: bool = False) -> Tensor:
        """`coarse_numbers` runs the blocks in bfloat16, which is quicker, for training."""
        return self.statistics(self.even_contrast(image, mask), mask, coarse_numbers=coarse_numbers)

    def statistics(self, x: Tensor, mask: Tensor, *, coarse_numbers: bool = False) -> Tensor:
        """For a tile whose contrast is already even."""
        weights = pooling_weights(mask)
        if not torch.onnx.is_in_onnx_export():
            x = x.clone(memory_format=torch.channels_last)
        statistics = []
        with torch.autocast("cpu", enabled=coarse_numbers):
            for index, block in enumerate(self.blocks):
                wide = block.widen(x)
                if index in TAPS:
                    statistics.append(self.poolings[str(index)](x, wide, weights[index]))
                if index < TAPS[-1]:
                    x = block.narrow(x, wide)
        return torch.cat(statistics, 1)


def fine_detail(image: Tensor, mask: Tensor) -> Tensor:
    """The logarithm of how far, in grey levels, the leather's pixels lie from their neighbours."""
    bell = torch.tensor([1.0, 4, 6, 4, 1]) / 16
    padded = functional.pad(image, (2, 2, 2, 2), "replicate")
    soft = functional.conv2d(padded, torch.outer(bell, bell)[None, None])
    inside = pooling_weights(mask)[4]
    depth = functional.avg_pool2d((image - soft).abs(), CELL) * inside
    total, weight = (functional.adaptive_avg_pool2d(part, 1).flatten(1) for part in (depth, inside))
    return (255 * total / weight + 0.1).log()


class Projection(nn.Module):
    def __init__(self, centre: Tensor, directions: Tensor) -> None:
        super().__init__()
        self.register_buffer("centre", centre)
        self.register_buffer("directions", directions)

    def forward(self, features: Tensor) -> Tensor:
        return (features - self.centre) @ self.directions


class GrainNetwork(nn.Module):
    """Gives a unit vector: the trunk's part, the spectrum's, a zero, and the tile's fine detail."""

    def __init__(self, trunk: Trunk, of_trunk: Projection, of_spectrum: Projection) -> None:
        super().__init__()
        self.trunk, self.of_trunk = trunk, of_trunk
        self.spectrum, self.of_spectrum = DirectionalSpectrum(), of_spectrum

    def forward(self, image: Tensor, mask: Tensor) -> Tensor:
        even = self.trunk.even_contrast(image, mask)
        learned = unit(self.of_trunk(self.trunk.statistics(even, mask)))
        spectral = self.of_spectrum(self.spectrum(even))
        # A strongly directed weave counts for more than a faint trend, but never drowns the rest.
        spectral = spectral / (0.5 + 0.5 * (spectral * spectral).sum(1, keepdim=True)).sqrt()
        grain = unit(torch.cat([learned, SPECTRUM_WEIGHT * spectral], 1))
        detail = DETAIL_SCALE * (fine_detail(image, mask) - 1)
        return unit(torch.cat([grain, 0 * detail, detail], 1))
