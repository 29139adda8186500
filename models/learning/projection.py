"""Measures texture statistics, and fits the projection that training starts from."""

import numpy as np
import torch
from torch import Tensor

from learning.bank import HIDES, Bank
from learning.network import DIMENSIONS, Trunk
from rendering.camera import Photo


def as_batch(photos: list[Photo]) -> Tensor:
    return torch.from_numpy(np.stack(photos))[:, None] / 255


def measure_bank(trunk: Trunk, bank: Bank, patterns: int, photos: int, side: int) -> Tensor:
    """Statistics of fresh photos of the first patterns, as [pattern, photo, statistic]."""
    statistics = torch.empty(patterns, photos, trunk.width)
    with torch.no_grad():
        for pattern in range(patterns):
            rng = np.random.default_rng([5, pattern])
            shots = [bank.photo(pattern, shot % HIDES, rng, side) for shot in range(photos)]
            statistics[pattern] = trunk(as_batch(shots))
    return statistics


def fit_projection(statistics: Tensor, ridge: float) -> tuple[Tensor, Tensor]:
    """Shrinks what varies within a pattern, then keeps the axes along which patterns differ."""
    statistics = statistics.double()
    centre, means = statistics.mean((0, 1)), statistics.mean(1)
    within = (statistics - means[:, None]).flatten(0, 1)
    variance, axes = torch.linalg.eigh(within.T @ within / len(within))
    whitening = axes / (variance + ridge * variance.mean()).sqrt()
    between = (means - centre) @ whitening
    kept = torch.linalg.eigh(between.T @ between).eigenvectors[:, -DIMENSIONS:].flip(1)
    return centre.float(), (whitening @ kept).float()
