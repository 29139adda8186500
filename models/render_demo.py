"""Renders the app's demo library: twelve grains, a fresh sample of each, and one stranger."""

import argparse
import json
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from PIL import Image

from rendering import layers
from rendering.canvas import Canvas, Field, as_field, blurred, with_unit_slope
from rendering.colour import Dye, colour_photograph
from rendering.surface import Surface

SEED = 3
PHOTO_SIDE, CANVAS_SIDE = 448, 960
REFERENCES = 3
JPEG_QUALITY = 78

TAN, COGNAC, CHESTNUT = (176, 122, 72), (150, 82, 40), (104, 60, 38)
OXBLOOD, RED, MUSTARD = (112, 36, 42), (164, 44, 44), (190, 144, 56)
NAVY, TEAL, FOREST = (46, 64, 104), (42, 102, 108), (50, 88, 62)
CHARCOAL, TAUPE, CREAM = (60, 58, 60), (142, 126, 112), (204, 186, 156)
SPARE_DYES = [CHARCOAL, NAVY, CHESTNUT, TAUPE, TAN, CREAM]
"""From dark to pale."""


def mixed(*parts: tuple[float, Field]) -> Field:
    return with_unit_slope(as_field(sum(weight * with_unit_slope(part) for weight, part in parts)))


def pebble(canvas: Canvas) -> Field:
    return mixed(
        (1, blurred(layers.pebbles(canvas, 34, jitter=0.26, groove=0.14, warp=0.1), 2)),
        (0.25, layers.pebbles(canvas, 12)),
    )


def nappa(canvas: Canvas) -> Field:
    return mixed(
        (1, layers.pebbles(canvas, 13, groove=0.3, broken=0.5, warp=0.12)),
        (0.3, layers.creases(canvas, 50, stretch=2)),
    )


def crocodile(canvas: Canvas) -> Field:
    scales = layers.tiles(canvas, 100, aspect=1.35, irregular=0.25, groove=0.1, warp=0.035)
    return mixed((1, scales), (0.15, canvas.noise(22)))


def saffiano(canvas: Canvas) -> Field:
    return mixed((1, canvas.noise(15, 9, 0, 0.35)), (0.8, canvas.noise(15, 9, 1.2, 0.35)))


def perforated(canvas: Canvas) -> Field:
    holes = layers.spots(canvas, 60, radius=0.17, jitter=0, variety=0, softness=0.25)
    return mixed((-1, holes), (0.3, layers.pebbles(canvas, 12)))


def ostrich(canvas: Canvas) -> Field:
    quills = layers.spots(canvas, 125, radius=0.15, jitter=0.13, variety=0.1, softness=0.8)
    return mixed((1, quills), (0.6, layers.pebbles(canvas, 20, stretch=1.8, broken=0.6)))


def lizard(canvas: Canvas) -> Field:
    return mixed((1, layers.tiles(canvas, 24, aspect=1.3, irregular=0.1, groove=0.2, warp=0.05)))


def willow(canvas: Canvas) -> Field:
    return mixed((1, canvas.noise(24, 4.5, 0, 0.35)), (0.2, layers.pebbles(canvas, 9)))


def basket(canvas: Canvas) -> Field:
    strips = layers.weave(canvas, 60, roundness=0.3, slub=0.01)[0]
    return mixed((1, strips), (0.15, layers.pebbles(canvas, 10)))


def bison(canvas: Canvas) -> Field:
    folds = layers.pebbles(
        canvas, 62, stretch=2.4, jitter=0.5, groove=0.1, broken=0.6, warp=0.15, uneven=0.2
    )
    return mixed((1, folds), (0.55, layers.creases(canvas, 15, stretch=3)))


def pigskin(canvas: Canvas) -> Field:
    pores = layers.spots(canvas, 30, radius=0.11, jitter=0.4, softness=0.8)
    return mixed((-1, pores), (0.4, canvas.noise(30)))


def snake(canvas: Canvas) -> Field:
    scales = layers.pebbles(
        canvas, 36, stretch=2, jitter=0.04, groove=0.08, dome=0.8, broken=0, warp=0.03
    )
    return mixed((1, scales))


def scrollwork(canvas: Canvas) -> Field:
    return mixed((1, layers.blobs(canvas, 56, stretch=1, octaves=0.15, level=0, edge=0.9)))


@dataclass(frozen=True)
class Grain:
    english: str
    turkish: str
    height: Callable[[Canvas], Field]
    reference_dye: Dye
    sample_dye: Dye
    relief: float = 0.36
    gloss: float = 0.09

    def photograph(self, number: int, hide: int, dye: Dye, path: Path) -> None:
        rng = np.random.default_rng([SEED, number, hide])
        canvas = Canvas(rng, CANVAS_SIDE)
        height = self.relief * mixed((1, self.height(canvas)), (0.15, canvas.noise(5)))
        surface = Surface(height, 0.02 * canvas.noise(40), self.gloss, 0.26, 0.16)
        photo = Image.fromarray(colour_photograph(surface, dye, rng, PHOTO_SIDE))
        path.parent.mkdir(parents=True, exist_ok=True)
        photo.save(path, quality=JPEG_QUALITY, optimize=True)


GRAINS = [
    Grain("Pebble", "Çakıl", pebble, COGNAC, NAVY),
    Grain("Nappa", "Napa", nappa, CHARCOAL, TAN, relief=0.26),
    Grain("Crocodile", "Timsah", crocodile, FOREST, OXBLOOD, gloss=0.14),
    Grain("Saffiano", "Safyano", saffiano, NAVY, RED, relief=0.28),
    Grain("Perforated", "Delikli", perforated, TAUPE, COGNAC, relief=0.5),
    Grain("Ostrich", "Devekuşu", ostrich, TAN, TEAL, relief=0.3),
    Grain("Lizard", "Kertenkele", lizard, OXBLOOD, FOREST),
    Grain("Willow", "Söğüt", willow, RED, MUSTARD),
    Grain("Basket weave", "Hasır örgü", basket, CHESTNUT, CREAM, relief=0.45),
    Grain("Bison", "Bizon", bison, MUSTARD, CHESTNUT),
    Grain("Pinhole", "İğne gözenek", pigskin, CREAM, TAUPE, relief=0.3, gloss=0.04),
    Grain("Snake", "Yılan", snake, TEAL, CHARCOAL),
]
STRANGER = Grain("Scrollwork", "Kıvrım", scrollwork, CHESTNUT, CHESTNUT)


def render_demo(folder: Path) -> None:
    patterns = []
    for number, grain in enumerate(GRAINS, 1):
        code = f"DEMO-{number:02}"
        references = [f"{code}/{hide}.jpg" for hide in range(1, REFERENCES + 1)]
        # References vary as users are told to vary theirs; the sample's dye is in none of them.
        others = [dye for dye in SPARE_DYES if dye not in (grain.reference_dye, grain.sample_dye)]
        for hide, dye in enumerate([grain.reference_dye, others[0], others[-1]], 1):
            grain.photograph(number, hide, dye, folder / references[hide - 1])
        sample = f"samples/{code}.jpg"
        grain.photograph(number, 0, grain.sample_dye, folder / sample)
        name = {"en": grain.english, "tr": grain.turkish}
        patterns.append({"code": code, "name": name, "references": references, "sample": sample})
    stranger = "samples/stranger.jpg"
    STRANGER.photograph(0, 0, STRANGER.sample_dye, folder / stranger)
    index = json.dumps({"patterns": patterns, "stranger": stranger}, indent=2, ensure_ascii=False)
    (folder / "index.json").write_text(index + "\n", encoding="utf-8")


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--out", type=Path, default=Path(__file__).parent.parent / "public/demo")
    render_demo(parser.parse_args().out)
