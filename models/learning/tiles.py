"""Training tiles: photos of the bank, some with clutter and with the mask that a finder gives."""

import cv2
import numpy as np
import torch
from torch import Tensor

from learning.bank import Bank
from learning.network import CELL
from learning.patterns import photo_of
from rendering import outlines
from rendering.camera import log_uniform, swell
from rendering.canvas import Field, as_field

Tile = tuple[Field, Field]
"""The greys from 0 to 1, and the mask."""
LEAST_SHOWN = 0.3
CLUTTERED_SHARE = 0.2


def with_clutter(photo: Field, rng: np.random.Generator) -> Tile:
    side = len(photo)
    whole = np.ones((side // CELL, side // CELL), np.float32)
    kind = rng.random() / CLUTTERED_SHARE
    if kind > 1:
        return photo, whole
    if kind < 0.6:
        shown = outlines.piece(rng, side)
    elif kind < 0.87:
        label = outlines.outline(rng, rng.random(2), log_uniform(rng, 0.1, 0.4))
        shown = 1 - outlines.filled(label, side)
    else:
        scratch = outlines.wandering(rng, rng.uniform(0.1, 1.5), 0.08)
        shown = 1 - outlines.drawn([scratch], log_uniform(rng, 0.008, 0.04), side)
    clutter = rng.random() + rng.uniform(0, 0.15) * swell(rng, side, int(rng.integers(3, 60)))
    cluttered = as_field(clutter.clip(0, 1) + shown * (photo - clutter.clip(0, 1)))
    if kind >= 0.87:
        # Thin marks slip past the finder, so the network must learn to overlook them.
        return cluttered, whole
    margin = np.ones((int(rng.integers(1, 14)),) * 2, np.uint8)
    cover = cv2.resize(cv2.erode(shown, margin), whole.shape, interpolation=cv2.INTER_AREA)
    mask = as_field(4 * cover - 3).clip(0, 1)
    return (cluttered, mask) if mask.mean() > LEAST_SHOWN else (photo, whole)


def draw_tiles(
    bank: Bank, patterns: list[int], rng: np.random.Generator, side: int
) -> tuple[Tensor, Tensor]:
    """The network's two inputs, with a fresh photo for each of `patterns`."""
    tiles = [
        with_clutter(as_field(photo_of(bank, each, rng, side) / 255), rng) for each in patterns
    ]
    images, masks = (torch.from_numpy(np.stack(part))[:, None] for part in zip(*tiles, strict=True))
    return images, masks
