"""Fine-tunes the trunk to tell the rendered patterns apart."""

from pathlib import Path

import numpy as np
import torch
from torch import Tensor, nn
from torch.nn import functional

from learning import schedule
from learning.bank import HIDES, Bank
from learning.descent import CHUNK, descend, optimisers_for
from learning.network import DIMENSIONS, Trunk
from learning.projection import as_batch, fit_projection, measure_bank

RATE, PROXY_RATE = 3e-3, 3e-2
SCALE, MARGIN = 22, 0.1


class Learner(nn.Module):
    """The trunk, a linear head, and for each training pattern a vector that stands for it."""

    def __init__(self) -> None:
        super().__init__()
        self.trunk = Trunk()
        self.register_buffer("spread", torch.ones(self.trunk.width))
        self.head = nn.Parameter(torch.zeros(self.trunk.width, DIMENSIONS))
        self.proxies = nn.Parameter(torch.zeros(schedule.PATTERNS, DIMENSIONS))

    def imprint(self, bank: Bank) -> None:
        """Fits head and proxies to the pretrained trunk, so that early steps don't wreck it."""
        statistics = measure_bank(self.trunk, bank, bank.patterns, 2, schedule.crop_side(0))
        centre, projection = fit_projection(statistics, ridge=0.3)
        deviation = statistics.flatten(0, 1).std(0)
        self.spread.copy_(deviation + 0.3 * deviation.mean())
        head = projection * self.spread[:, None]
        self.head.data.copy_(head / head.std())
        proxies = functional.normalize((statistics.mean(1) - centre) @ projection)
        self.proxies.data.copy_(proxies * DIMENSIONS**0.5)

    def projection(self) -> Tensor:
        return self.head / self.spread[:, None]

    def forward(self, photos: Tensor, patterns: Tensor) -> Tensor:
        """The cosine softmax loss, with a margin."""
        statistics = torch.cat([self.trunk(chunk) for chunk in photos.split(CHUNK)])
        vectors = functional.normalize((statistics - statistics.mean(0)) @ self.projection())
        cosines = vectors @ functional.normalize(self.proxies).T
        handicap = MARGIN * functional.one_hot(patterns, len(self.proxies))
        return functional.cross_entropy(SCALE * (cosines - handicap), patterns)


def draw_batch(bank: Bank, step: int) -> tuple[Tensor, Tensor]:
    """Depends on the step alone, so a resumed run sees the same photos."""
    epoch, place = divmod(step, bank.patterns // schedule.BATCH)
    order = np.random.default_rng([6, epoch]).permutation(bank.patterns)
    patterns = order[place * schedule.BATCH :][: schedule.BATCH]
    rng, side = np.random.default_rng([7, step]), schedule.crop_side(step)
    photos = [bank.photo(pattern, int(rng.integers(HIDES)), rng, side) for pattern in patterns]
    return as_batch(photos), torch.from_numpy(patterns)


def train(bank: Bank, checkpoint: Path) -> Learner:
    """Runs or resumes the schedule, and returns the running average of the weights."""
    learner = Learner()
    if not checkpoint.exists():
        learner.imprint(bank)
    proxies = torch.optim.Adam([learner.proxies], betas=(0.9, 0.998))
    optimisers = [*optimisers_for(learner.trunk, learner.head, RATE), (proxies, PROXY_RATE)]

    def loss_at(step: int) -> Tensor:
        if step >= schedule.FRONT_STEPS:
            learner.trunk.blocks[:2].requires_grad_(False)
        return learner(*draw_batch(bank, step))

    shares = [schedule.rate_share(step) for step in range(schedule.STEPS)]
    return descend(learner, optimisers, loss_at, shares, checkpoint)
