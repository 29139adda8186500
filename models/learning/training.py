"""Fine-tunes the trunk to tell the rendered patterns apart."""

import logging
from pathlib import Path

import numpy as np
import torch
from torch import Tensor, nn
from torch.nn import functional

from learning import schedule
from learning.bank import HIDES, Bank
from learning.muon import Muon
from learning.network import DIMENSIONS, Trunk
from learning.projection import as_batch, fit_projection, measure_bank

RATE, PROXY_RATE = 3e-3, 3e-2
SCALE, MARGIN = 22, 0.1
AVERAGING = 0.01
CHUNK = 8
"""Pictures in one pass: few enough for their activations to stay in the CPU's cache."""
SAVE_EVERY = 100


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

    def freeze_front(self) -> None:
        for part in (self.trunk.stem, *self.trunk.blocks[:2]):
            part.requires_grad_(False)


def make_optimisers(learner: Learner) -> list[tuple[torch.optim.Optimizer, float]]:
    matrices = [learner.head]
    others: list[nn.Parameter] = []
    for name, parameter in learner.trunk.named_parameters():
        is_matrix = name.endswith(("expand.filters", "project.filters"))
        (matrices if is_matrix else others).append(parameter)
    return [
        (Muon(matrices, RATE), RATE),
        (torch.optim.Adam(others, betas=(0.9, 0.99)), RATE),
        (torch.optim.Adam([learner.proxies], betas=(0.9, 0.998)), PROXY_RATE),
    ]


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
    learner, average = Learner(), Learner()
    average.requires_grad_(False)
    optimisers = make_optimisers(learner)
    parts = [learner, average, *(optimiser for optimiser, _ in optimisers)]
    done, losses = 0, []
    if checkpoint.exists():
        saved = torch.load(checkpoint, weights_only=True)
        done = saved["done"]
        for part, state in zip(parts, saved["states"], strict=True):
            part.load_state_dict(state)
    else:
        learner.imprint(bank)
        average.load_state_dict(learner.state_dict())
    for step in range(done, schedule.STEPS):
        if step >= schedule.FRONT_STEPS:
            learner.freeze_front()
        loss = learner(*draw_batch(bank, step))
        loss.backward()
        losses.append(loss.item())
        for optimiser, rate in optimisers:
            optimiser.param_groups[0]["lr"] = rate * schedule.rate_share(step)
            optimiser.step()
            optimiser.zero_grad()
        for slow, fast in zip(average.parameters(), learner.parameters(), strict=True):
            slow.lerp_(fast.detach(), AVERAGING)
        if (step + 1) % SAVE_EVERY == 0:
            partial = checkpoint.with_suffix(".partial")
            torch.save({"done": step + 1, "states": [part.state_dict() for part in parts]}, partial)
            partial.replace(checkpoint)
            logging.info("step %d, loss %.3f", step + 1, np.mean(losses[-SAVE_EVERY:]))
    return average
