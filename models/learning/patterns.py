"""The patterns that the network learns to tell apart: ranges of grains, from near and far."""

from dataclasses import dataclass
from functools import cache

import numpy as np

from learning.bank import HIDES, Bank
from rendering.camera import Photo, photograph
from rendering.composition import Motif, from_afar, random_motif, with_blotches, with_motif
from rendering.style import TWINS

NEAR = ((1, 1.0), (1, 1.5), (1, 1.5), (2, 1.0))
FAR = ((2, 1.5), (2, 1.5), (3, 1.4), (4, 1.5))
"""How much a surface is reduced before it is lit, and after.

Together that is 1 to 6 of its pixels to one of the photo, which is how the sizes of a pyramid see a
real hide.
"""
MOTIF_SHARE = {False: 0.15, True: 0.6}
"""Near and far. From afar, most real materials show folds or a print over their grain."""
BLOTCHED_SHARE = 0.2


@dataclass(frozen=True)
class Pattern:
    grain: int
    reduction: int
    remoteness: float
    motif: Motif | None
    coarse: int
    """The surface of the bank that gives the motif its shape."""


@cache
def pattern_of(number: int, grains: int) -> Pattern:
    """The first run through the bank's `grains` is near, and the second far."""
    run, grain = divmod(number, grains)
    rng, far = np.random.default_rng([9, number // TWINS]), run % 2 == 1
    reduction, remoteness = (FAR if far else NEAR)[int(rng.integers(4))]
    motif = random_motif(rng) if rng.random() < MOTIF_SHARE[far] else None
    coarse = int(rng.integers(grains // TWINS)) * TWINS + number % TWINS
    if motif and rng.random() < 0.5:
        # One maker's range: the same ground under four different motifs.
        grain -= grain % TWINS
        coarse = int(np.random.default_rng([10, number]).integers(grains))
    return Pattern(grain, reduction, remoteness, motif, coarse)


def photo_of(bank: Bank, number: int, rng: np.random.Generator, side: int) -> Photo:
    pattern = pattern_of(number, bank.patterns)
    hide, other_hide = rng.integers(HIDES, size=2).tolist()
    surface = from_afar(bank.surface(pattern.grain, hide), pattern.reduction, rng)
    if pattern.motif:
        surface = with_motif(surface, bank.surface(pattern.coarse, other_hide), pattern.motif, rng)
    elif rng.random() < BLOTCHED_SHARE:
        surface = with_blotches(surface, rng)
    return photograph(surface, rng, side, pattern.remoteness, crisp=pattern.reduction > 1)
