"""Teaches a slim student to give the teacher's vectors."""

from dataclasses import dataclass
from pathlib import Path

import numpy as np
import torch
from torch import Tensor, nn
from torch.nn import functional

from learning.bank import HIDES, Bank
from learning.descent import CHUNK, descend, optimisers_for
from learning.network import GrainNetwork, Trunk
from learning.projection import as_batch
from learning.slimming import regress, slimmed
from rendering.camera import Photo

RATE = 2e-3
WARM_UP = 30


@dataclass(frozen=True)
class Round:
    seed: int
    widths: tuple[int, ...]
    """The channels that each block but the last keeps in its wide middle."""
    crops: dict[int, int]
    """Each side, and its number of steps."""
    photos: int
    turns: int
    """A photo is shown at this many quarter turns, and each must give the mean of their vectors."""
    maps_weight: float

    @property
    def sides(self) -> list[int]:
        return [side for side, steps in self.crops.items() for _ in range(steps)]

    @property
    def rate_shares(self) -> list[float]:
        steps = len(self.sides)
        return [min((step + 1) / WARM_UP, 1 - step / steps) for step in range(steps)]


ROUNDS = (
    Round(10, (18, 60, 100, 92, 160, 168, 280), {112: 6650, 192: 350}, 32, 1, maps_weight=0.2),
    Round(13, (16, 48, 80, 76, 128, 144, 240), {128: 4600, 224: 800}, 16, 4, maps_weight=0.1),
)


def odd_photo(bank: Bank, rng: np.random.Generator, side: int) -> Photo:
    """Now and then a negative or a double exposure: real surfaces outrun any renderer."""

    def draw() -> Photo:
        return bank.photo(int(rng.integers(bank.patterns)), int(rng.integers(HIDES)), rng, side)

    photo = draw()
    if rng.random() < 0.1:
        photo = np.sqrt(photo.astype(np.float32) * draw()).round().astype(np.uint8)
    return 255 - photo if rng.random() < 0.15 else photo


def draw_photos(bank: Bank, seed: list[int], count: int, side: int) -> Tensor:
    rng = np.random.default_rng(seed)
    return as_batch([odd_photo(bank, rng, side) for _ in range(count)])


def mismatch(maps: Tensor, wanted: Tensor) -> Tensor:
    """The share of the wanted maps' variance that is missed."""
    sample = wanted[:, :, ::3, ::3]
    variance = (sample - sample.mean((0, 2, 3), keepdim=True)).square().mean()
    return functional.mse_loss(maps, wanted) / variance


class Student(nn.Module):
    """A slimmed copy of `start`, with a head that begins as the best fit to the teacher."""

    def __init__(self, start: GrainNetwork, teacher: GrainNetwork, bank: Bank, plan: Round) -> None:
        super().__init__()
        self.plan = plan
        photos = draw_photos(bank, [9], 2048, plan.sides[0])
        with torch.no_grad():
            self.trunk: Trunk = slimmed(start.trunk, start.projection, photos[:128], plan.widths)
            statistics, wanted = (
                torch.cat([trunk(chunk) for chunk in photos.split(CHUNK)])
                for trunk in (self.trunk, teacher.trunk)
            )
        spread = statistics.std(0) + 0.3 * statistics.std(0).mean()
        head = regress(statistics / spread, wanted @ teacher.projection)[0]
        self.register_buffer("gain", head.std() / spread[:, None])
        self.head = nn.Parameter(head / head.std())

    def projection(self) -> Tensor:
        return self.head * self.gain

    def loss(self, teacher: GrainNetwork, photos: Tensor) -> Tensor:
        """The vectors' distance, and a little of each block's, which says more for each photo."""
        turns = self.plan.turns
        ours, theirs = [], []
        maps: list[Tensor] = []
        for chunk in torch.cat([photos.rot90(turn, (2, 3)) for turn in range(turns)]).split(CHUNK):
            statistics, inputs = self.trunk.trace(chunk)
            wanted, wanted_inputs = teacher.trunk.trace(chunk)
            ours.append(statistics)
            theirs.append(wanted - teacher.centre)
            maps.extend(map(mismatch, inputs[2:], wanted_inputs[2:]))
        each_turn = (torch.cat(theirs) @ teacher.projection).unflatten(0, (turns, -1))
        target = each_turn.mean(0).repeat(turns, 1)
        statistics = torch.cat(ours)
        vectors = (statistics - statistics.mean(0)) @ self.projection() + target.mean(0)
        distance = (functional.normalize(vectors) - functional.normalize(target)).square().sum(1)
        return distance.mean() + self.plan.maps_weight * torch.stack(maps).mean()


def distil(
    start: GrainNetwork, teacher: GrainNetwork, bank: Bank, plan: Round, checkpoint: Path
) -> Student:
    """Runs or resumes, and returns the running average of the student's weights."""
    student, sides = Student(start, teacher, bank, plan), plan.sides

    def loss_at(step: int) -> Tensor:
        return student.loss(teacher, draw_photos(bank, [plan.seed, step], plan.photos, sides[step]))

    optimisers = optimisers_for(student.trunk, student.head, RATE)
    return descend(student, optimisers, loss_at, plan.rate_shares, checkpoint)
