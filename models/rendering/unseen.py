"""The benchmark's photos: patterns drawn from the training families under another seed."""

from pathlib import Path

import numpy as np
from PIL import Image

from rendering.camera import photograph
from rendering.families import render_surface
from rendering.style import TWINS
from rendering.surface import Surface

SEED = 2
REFERENCES, SIDE = 3, 448


def save_photo(surface: Surface, tint: list[float], rng: np.random.Generator, path: Path) -> None:
    colour = photograph(surface, rng, SIDE, remoteness=0.85)[..., None] * np.array(tint)
    path.parent.mkdir(parents=True, exist_ok=True)
    Image.fromarray(colour.round().astype(np.uint8)).save(path, quality=92)


def render_unseen(folder: Path, patterns: int) -> None:
    """Writes library/CODE/, queries/CODE.jpg from another hide and dye, and strangers/."""
    for number in range(patterns + patterns // 2):
        # One pattern of each range only: its twins are at times too close to call.
        taught, scanned = (TWINS * number, 0), (TWINS * number, 1)
        code, rng = f"R-{number:04}", np.random.default_rng([SEED, 5, number])
        taught_tint, scanned_tint = rng.uniform(0.55, 1, (2, 3)).tolist()
        kind = "queries" if number < patterns else "strangers"
        save_photo(render_surface(SEED, *scanned), scanned_tint, rng, folder / kind / f"{code}.jpg")
        if number < patterns:
            surface = render_surface(SEED, *taught)
            for shot in range(1, REFERENCES + 1):
                save_photo(surface, taught_tint, rng, folder / "library" / code / f"{shot}.jpg")
