"""How a grain's energy is spread over directions, at each wavelength.

A small network that must ignore a tile's turn loses most of this, yet a dye hardly changes it. It
tells apart fine weaves and embossings that otherwise look like the same noise.
"""

import math

import torch
from torch import Tensor, nn
from torch.nn import functional

from learning.schedule import TILE

LOWEST, HIGHEST = 5, 72
"""The frequencies that are read, in waves across the tile."""
RINGS, ANGLES = 56, 96
"""Where the power spectrum is sampled, over half a turn. The other half is the same."""
BANDS, HARMONICS = 10, 16
POWER_FLOOR = 0.1
"""Keeps the logarithm finite in a blank tile."""
SHARPNESS = 15
"""How strongly the alignment prefers the main direction. A hard choice would jump with noise."""
FAINT = 0.06
"""A harmonic beyond this is compressed, so that one strong line does not hide the others."""


def round_window() -> Tensor:
    axis = torch.linspace(-1, 1, TILE)
    fading = ((torch.hypot(axis[:, None], axis) - 0.55) / 0.5).clip(0, 1)
    return torch.cos(fading * math.pi / 2) ** 2


def waves(orders: Tensor, samples: int) -> Tensor:
    """A row for each sample: the cosines of all `orders`, and then their sines."""
    phase = torch.arange(samples)[:, None].double() * orders * (2 * math.pi / samples)
    return torch.cat([phase.cos(), phase.sin()], 1).float()


def polar_places() -> Tensor:
    """Where each ring and angle lies in two quadrants of the spectrum, laid end to end."""
    radius = LOWEST * (HIGHEST / LOWEST) ** torch.linspace(0, 1, RINGS)[:, None]
    angle = torch.arange(ANGLES) * math.pi / ANGLES
    down, across = (radius * angle.sin()).round().long(), (radius * angle.cos()).round().long()
    return (((across < 0) * (HIGHEST + 1) + down) * (HIGHEST + 1) + across.abs()).flatten()


def band_weights() -> Tensor:
    """Overlapping triangles over the rings, once those are halved."""
    centres = torch.linspace(0, RINGS // 2 - 1, BANDS)
    weights = (1 - (torch.arange(RINGS // 2) - centres[:, None]).abs() / centres[1]).relu()
    return weights / weights.sum(1, keepdim=True)


class DirectionalSpectrum(nn.Module):
    """A tile of even contrast to `BANDS` x `HARMONICS` numbers that do not depend on its turn."""

    def __init__(self) -> None:
        super().__init__()
        orders, bell = torch.arange(1, HARMONICS + 1), torch.tensor([1.0, 2, 1]) / 4
        self.register_buffer("window", round_window())
        # Browsers' runtimes have no quick Fourier transform, so it is two products of matrices.
        self.register_buffer("fourier", waves(torch.arange(-1, HIGHEST + 2), TILE))
        self.register_buffer("smoothing", torch.outer(bell, bell).expand(2, 1, 3, 3).clone())
        self.register_buffer("places", polar_places())
        self.register_buffer("bands", band_weights())
        self.register_buffer("to_harmonics", waves(orders, ANGLES // 2) / (ANGLES // 2))
        self.register_buffer("turns", waves(orders, ANGLES))
        # The first harmonic mostly shows where the lamp is, so it has no say in the alignment.
        self.register_buffer(
            "to_profile", (waves(orders, ANGLES) * (orders > 1).repeat(2)).T.clone()
        )

    def polar_power(self, even: Tensor) -> Tensor:
        parts, half = self.fourier.T @ (even * self.window) @ self.fourier, HIGHEST + 3
        cos_cos, cos_sin = parts[..., :half, :half], parts[..., :half, half:]
        sin_cos, sin_sin = parts[..., half:, :half], parts[..., half:, half:]
        real = torch.cat([cos_cos - sin_sin, cos_cos + sin_sin], 1)
        imaginary = torch.cat([sin_cos + cos_sin, sin_cos - cos_sin], 1)
        power = functional.conv2d(real * real + imaginary * imaginary, self.smoothing, groups=2)
        polar = power.flatten(1).index_select(1, self.places).reshape(-1, 1, RINGS, ANGLES)
        return functional.avg_pool2d(polar, 2).flatten(1, 2) + POWER_FLOOR

    def forward(self, even: Tensor) -> Tensor:
        logarithm = self.polar_power(even).log()
        # Each ring is taken against its own mean, since blur and dye change whole rings.
        relative = (logarithm - logarithm.mean(2, keepdim=True)).exp()
        harmonics = (self.bands @ relative).log() @ self.to_harmonics
        # The two lowest bands have too few waves to show a direction.
        profile = harmonics[:, 2:].mean(1, keepdim=True) @ self.to_profile
        turned = harmonics * ((SHARPNESS * profile).softmax(2) @ self.turns)
        aligned = (turned[..., :HARMONICS] + turned[..., HARMONICS:]).flatten(1) / FAINT
        # The inverse hyperbolic sine, which PyTorch does not export.
        return (aligned + (aligned * aligned + 1).sqrt()).log()
