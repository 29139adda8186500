"""The training surfaces, rendered once to disk so that training only has to light them."""

from pathlib import Path

import numpy as np

from rendering.canvas import as_field
from rendering.families import SIDE, render_surface
from rendering.surface import Surface

TRAINING_SEED = 4
HIDES = 3
HEIGHT_UNIT, TONE_UNIT = 1 / 512, 1 / 8192


def render_bank(folder: Path, patterns: int) -> None:
    folder.mkdir(parents=True, exist_ok=True)
    shape = (patterns, HIDES, 2, SIDE, SIDE)
    fields = np.lib.format.open_memmap(folder / "fields.npy", "w+", np.int16, shape)
    finishes = np.zeros((patterns, HIDES, 3))
    for pattern, hide in np.ndindex(patterns, HIDES):
        surface = render_surface(TRAINING_SEED, pattern, hide)
        fields[pattern, hide, 0] = (surface.height / HEIGHT_UNIT).round().clip(-32767, 32767)
        fields[pattern, hide, 1] = (surface.tone / TONE_UNIT).round()
        finishes[pattern, hide] = surface.gloss, surface.roughness, surface.groove_tone
    fields.flush()
    # Written last: its presence marks a complete bank.
    np.save(folder / "finishes.npy", finishes)


class Bank:
    def __init__(self, checkpoints: Path, patterns: int) -> None:
        folder = checkpoints / f"bank-{patterns}"
        if not (folder / "finishes.npy").exists():
            render_bank(folder, patterns)
        self.patterns = patterns
        self._fields = np.load(folder / "fields.npy", mmap_mode="r")
        self._finishes = np.load(folder / "finishes.npy")

    def surface(self, pattern: int, hide: int) -> Surface:
        height, tone = self._fields[pattern, hide]
        finish = self._finishes[pattern, hide].tolist()
        return Surface(as_field(height) * HEIGHT_UNIT, as_field(tone) * TONE_UNIT, *finish)
