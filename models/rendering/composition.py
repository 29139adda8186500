"""Makes new surfaces from rendered ones: the same grain from afar, or with a motif over it."""

from dataclasses import dataclass, replace

import cv2
import numpy as np

from rendering.camera import log_uniform
from rendering.canvas import Field, as_field
from rendering.surface import Surface


def unit_spread(field: Field) -> Field:
    sample = field[::5, ::5]
    return as_field((field - float(sample.mean())) * (1 / (float(sample.std()) + 1e-6)))


def from_afar(surface: Surface, factor: int, rng: np.random.Generator) -> Surface:
    """The surface with pixels `factor` times as large, repeated to its former size."""
    if factor == 1:
        return surface
    side = len(surface.height) // factor

    def reduced(field: Field) -> Field:
        return as_field(cv2.resize(field, (side, side), interpolation=cv2.INTER_AREA))

    # Slopes that are too fine to resolve still darken a place, or make it glint.
    across, down = (cv2.Sobel(surface.height, cv2.CV_32F, x, 1 - x, ksize=1) for x in (0, 1))
    steepness = unit_spread(reduced(cv2.magnitude(across, down)))
    tone = reduced(surface.tone) + rng.normal(-0.02, 0.025) * steepness
    # Reducing flattens a grain. Real ones keep more depth than these, so half of it is given back.
    height, tone = reduced(surface.height) / factor**0.5, tone * factor**0.3
    repeats = (factor, factor)
    return replace(surface, height=np.tile(height, repeats), tone=np.tile(as_field(tone), repeats))


@dataclass(frozen=True)
class Motif:
    """How a second, coarser surface shows on a grain."""

    printed: bool
    """In two tones, as a print or a second yarn. Otherwise it is in relief, as folds are."""
    strength: float
    level: float
    """Where the two tones part, in deviations of the coarse surface."""
    edge: float
    dither: float
    """How far the grain's own bumps decide which tone a place takes."""


def random_motif(rng: np.random.Generator) -> Motif:
    return Motif(
        printed=rng.random() < 0.6,
        strength=log_uniform(rng, 0.5, 1.6),
        level=rng.normal(0, 0.5),
        edge=log_uniform(rng, 0.5, 4),
        dither=log_uniform(rng, 0.15, 1.5),
    )


def with_motif(grain: Surface, coarse: Surface, motif: Motif, rng: np.random.Generator) -> Surface:
    shape = unit_spread(as_field(unit_spread(coarse.height) + 6 * coarse.tone))
    bumps = unit_spread(grain.height)
    slope = float(np.diff(grain.height[::7], axis=1).std())
    if not motif.printed:
        steepness = motif.strength * log_uniform(rng, 0.35, 0.9) * slope
        folds = shape * (steepness / (float(np.diff(shape[::7], axis=1).std()) + 1e-6))
        return replace(grain, height=as_field(grain.height + folds))
    tones = np.tanh(motif.edge * (shape + motif.dither * bumps - motif.level))
    # The two tones are far apart in one colourway, close in the next, and sometimes swapped.
    contrast = motif.strength * log_uniform(rng, 0.3, 2.2) * (1 if rng.random() < 0.8 else -1)
    depth = 0.4 * slope + 0.5 * float(grain.tone[::5, ::5].std()) + 0.015
    return replace(grain, tone=as_field(grain.tone + contrast * depth * tones))


def with_blotches(surface: Surface, rng: np.random.Generator) -> Surface:
    """Clouds of another tone, too large for one tile to tell their shape."""
    side, knots = len(surface.height), int(rng.integers(4, 14))
    coarse = np.pad(rng.standard_normal((knots, knots), np.float32), ((0, 1), (0, 1)), "wrap")
    clouds = cv2.resize(coarse, (side, side), interpolation=cv2.INTER_CUBIC)
    clouds += log_uniform(rng, 0.05, 0.8) * unit_spread(surface.height)
    blotches = log_uniform(rng, 0.03, 0.25) * np.tanh(log_uniform(rng, 0.7, 4) * clouds)
    return replace(surface, tone=as_field(surface.tone + blotches))
