"""Teaches the finder on rendered scenes."""

from pathlib import Path

import numpy as np
import torch
from torch import Tensor
from torch.nn import functional

from learning.bank import Bank
from learning.descent import descend
from learning.finder import CELLS, Finder
from learning.muon import Muon
from rendering.canvas import Field, as_field
from rendering.scenes import SIDE, scene, swatch

STEPS, WARM_UP, RATE = 9000, 40, 4e-3
SWATCHES = 3000
BATCH = 24

Example = tuple[Tensor, Tensor]


def draw_example(swatches: Field, rng: np.random.Generator) -> Example:
    picture, covers = (torch.from_numpy(part) for part in scene(swatches, rng))
    leather, hand = functional.avg_pool2d(covers, SIDE // CELLS)
    # A cell is leather only if nearly all of it is.
    return picture, torch.stack([(6 * leather - 5).clamp(0, 1), hand])


def train_finder(bank: Bank, checkpoint: Path) -> Finder:
    """Runs or resumes, and returns the running average of the weights."""
    torch.manual_seed(0)
    finder, rng = Finder().to(memory_format=torch.channels_last), np.random.default_rng(8)
    swatches = as_field([swatch(bank.surface(each, 0), rng) for each in range(SWATCHES)])

    def loss_at(step: int) -> Tensor:
        rng = np.random.default_rng([9, step])
        examples = [draw_example(swatches, rng) for _ in range(BATCH)]
        pictures, truth = (torch.stack(part) for part in zip(*examples, strict=True))
        with torch.autocast("cpu"):
            answer, guess = (part.float() for part in finder.logits(pictures))
        miss = functional.binary_cross_entropy_with_logits
        return miss(answer, truth) + 0.4 * miss(guess, functional.avg_pool2d(truth, 2))

    matrices = [each for each in finder.parameters() if each.ndim == 4 and len(each) > 2]
    others = [each for each in finder.parameters() if each.ndim < 4 or len(each) <= 2]
    optimisers = [(Muon(matrices, RATE), RATE / 2), (torch.optim.Adam(others), RATE)]
    shares = [min((step + 1) / WARM_UP, 1, 1.6 * (1 - step / STEPS)) for step in range(STEPS)]
    average: Finder = descend(finder, optimisers, loss_at, shares, checkpoint)
    return average
