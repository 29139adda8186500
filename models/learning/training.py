"""Fine-tunes the trunk to tell the rendered patterns apart."""

from pathlib import Path

import numpy as np
import torch
from torch import Tensor, nn
from torch.nn import functional

from learning import schedule
from learning.bank import Bank
from learning.descent import Optimisers, descend
from learning.muon import Muon
from learning.network import GRAIN_DIMENSIONS, Trunk
from learning.second_model import load_second_model
from learning.tiles import draw_tiles

RATE, PROXY_RATE = 2.5e-3, 3e-2
SCALE, MARGIN = 24, 0.1
CHUNK = 16
"""Pictures in one pass: few enough for their activations to stay in the CPU's cache."""


def measure_patterns(trunk: Trunk, bank: Bank) -> Tensor:
    """The statistics of one fresh tile of each pattern."""
    rng, groups = np.random.default_rng(5), torch.arange(schedule.PATTERNS).split(CHUNK)
    with torch.no_grad():
        batches = (draw_tiles(bank, group.tolist(), rng, schedule.CROP) for group in groups)
        return torch.cat([trunk(*batch, coarse_numbers=True) for batch in batches])


class Learner(nn.Module):
    """The trunk, a linear head, and for each training pattern a vector that stands for it."""

    def __init__(self) -> None:
        super().__init__()
        self.trunk, projection = load_second_model()
        self.register_buffer("spread", torch.ones(self.trunk.width))
        self.head = nn.Parameter(projection)
        self.proxies = nn.Parameter(torch.zeros(schedule.PATTERNS, GRAIN_DIMENSIONS))
        # The depthwise layers would nearly double the cost of a step.
        for block in self.trunk.blocks:
            block.depthwise.requires_grad_(False)

    def imprint(self, bank: Bank) -> None:
        """Fits the proxies to the second model, so that early steps don't wreck it."""
        statistics = measure_patterns(self.trunk, bank)
        proxies = functional.normalize((statistics - statistics.mean(0)) @ self.head.data)
        self.proxies.data.copy_(proxies * GRAIN_DIMENSIONS**0.5)
        self.spread = statistics.std(0) + 0.3 * statistics.std(0).mean()
        head = self.head.data * self.spread[:, None]
        self.head.data.copy_(head / head.std())

    def projection(self) -> Tensor:
        return self.head / self.spread[:, None]

    def forward(self, images: Tensor, masks: Tensor, patterns: Tensor) -> Tensor:
        """The cosine softmax loss, with a margin."""
        chunks = zip(images.split(CHUNK), masks.split(CHUNK), strict=True)
        statistics = torch.cat([self.trunk(*chunk, coarse_numbers=True) for chunk in chunks])
        vectors = functional.normalize((statistics - statistics.mean(0)) @ self.projection())
        cosines = vectors @ functional.normalize(self.proxies).T
        handicap = MARGIN * functional.one_hot(patterns, len(self.proxies))
        return functional.cross_entropy(SCALE * (cosines - handicap), patterns)

    def optimisers(self) -> Optimisers:
        matrices = [self.head]
        others: list[nn.Parameter] = []
        for name, parameter in self.trunk.named_parameters():
            is_matrix = name.endswith(("expand.filters", "project.filters"))
            (matrices if is_matrix else others).append(parameter)
        return [
            (Muon(matrices, RATE), RATE),
            (torch.optim.Adam(others, betas=(0.9, 0.99)), RATE),
            (torch.optim.Adam([self.proxies], betas=(0.9, 0.998), fused=True), PROXY_RATE),
        ]


def draw_batch(bank: Bank, step: int) -> tuple[Tensor, Tensor, Tensor]:
    """Depends on the step alone, so a resumed run sees the same photos."""
    epoch, place = divmod(step, schedule.PATTERNS // schedule.BATCH)
    order = np.random.default_rng([6, epoch]).permutation(schedule.PATTERNS)
    patterns = order[place * schedule.BATCH :][: schedule.BATCH]
    rng, side = np.random.default_rng([7, step]), schedule.crop_side(step)
    return *draw_tiles(bank, patterns.tolist(), rng, side), torch.from_numpy(patterns)


def train_grain(bank: Bank, checkpoint: Path) -> Learner:
    """Runs or resumes the training, and returns the running average of the weights."""
    learner = Learner()
    if not checkpoint.exists():
        learner.imprint(bank)
    shares = [schedule.rate_share(step) for step in range(schedule.STEPS)]
    return descend(
        learner,
        learner.optimisers(),
        lambda step: learner(*draw_batch(bank, step)),
        shares,
        checkpoint,
    )
