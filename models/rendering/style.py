"""The numbers that define a pattern, and how they drift between twins and between hides."""

from collections.abc import Sequence
from typing import TypeVar

import numpy as np

Option = TypeVar("Option")

TWINS = 4
"""A maker's range holds this many patterns that are nearly the same."""
TWIN_DRIFT, FINE_TWIN_DRIFT = 0.3, 0.12
FINE_TWINS = 0.25
HIDE_DRIFT = 0.1


class Style:
    """Each run of `TWINS` patterns are twins.

    Most make the same choices, with every measure shifted. Fine twins measure nearly the same, and
    differ in their fine structure.
    """

    def __init__(self, seed: int, pattern: int, hide: int) -> None:
        self.shared = np.random.default_rng([seed, 1, pattern // TWINS])
        self._twin = np.random.default_rng([seed, 2, pattern])
        self._hide = np.random.default_rng([seed, 3, pattern, hide])
        self._place = pattern % TWINS
        self.fine_twin = self.chance(FINE_TWINS)

    def between(self, low: float, high: float) -> float:
        """A log-uniform measure."""
        span = np.log(high / low)
        apart = FINE_TWIN_DRIFT if self.fine_twin else TWIN_DRIFT
        drift = apart * self._twin.normal() + HIDE_DRIFT * self._hide.normal()
        return float(low * np.exp(self.shared.uniform(0, span) + drift * min(1.3, span / 2)))

    def chance(self, probability: float) -> bool:
        return bool(self.shared.random() < probability)

    def sometimes(self, probability: float, low: float, high: float, otherwise: float = 0) -> float:
        return self.between(low, high) if self.chance(probability) else otherwise

    def choice(self, options: Sequence[Option]) -> Option:
        return options[int(self.shared.integers(len(options)))]

    def fine_choice(self, options: Sequence[Option]) -> Option:
        """Fine twins get different options."""
        order = self.shared.permutation(len(options))
        return options[int(order[self._place * self.fine_twin % len(options)])]

    def angle(self) -> float:
        return float(self.shared.uniform(0, np.pi))
