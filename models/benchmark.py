"""Renders patterns that training never saw, and scores the grain model beside the baseline."""

import argparse
import json
import tempfile
from collections.abc import Callable
from pathlib import Path

import cv2
import numpy as np
from PIL import Image

from export_baseline import export_baseline
from learning.onnx_file import open_session
from learning.views import View, cut_view
from rendering.canvas import Field, as_field
from rendering.unseen import render_unseen

HERE = Path(__file__).parent
THRESHOLD, LEAD = 0.70, 0.03

Embed = Callable[[Path], Field]


def unit(vectors: Field) -> Field:
    return as_field(vectors / np.linalg.norm(vectors, axis=-1, keepdims=True))


def baseline_embedder(model: Path) -> Embed:
    session = open_session(model)

    def embed(path: Path) -> Field:
        photo = Image.open(path).convert("RGB").resize((224, 224), Image.Resampling.BILINEAR)
        image = as_field(photo).transpose(2, 0, 1)[None] / 255
        return unit(session.run(None, {"image": image})[0])

    return embed


def grain_embedder(model: Path, groups: list[list[View]]) -> Embed:
    session = open_session(model)

    def embed(path: Path) -> Field:
        photo = np.asarray(Image.open(path).convert("L"))
        batches = (np.stack([cut_view(photo, view) for view in group])[:, None] for group in groups)
        return unit(np.stack([session.run(None, {"image": batch})[0].mean(0) for batch in batches]))

    return embed


def figures(known: Field, strangers: Field) -> dict[str, float]:
    """Percentages from [query, pattern] scores; known query i shows pattern i."""

    def accepted(scores: Field) -> np.typing.NDArray[np.bool_]:
        second, best = np.sort(scores)[:, -2:].T
        return np.asarray((best >= THRESHOLD) & (best - second >= LEAD))

    first = known.argmax(1) == np.arange(len(known))
    cut = np.sort(strangers.max(1))[::-1][len(strangers) // 20]
    outcomes = {
        "top1": first,
        "right": accepted(known) & first,
        "wrong": accepted(known) & ~first,
        "stranger": accepted(strangers),
        "rightAt5": first & (known.max(1) > cut),
    }
    return {name: round(100 * float(outcome.mean()), 1) for name, outcome in outcomes.items()}


def score(folder: Path, embed_reference: Embed, embed_query: Embed) -> dict[str, float]:
    """The best cosine per pattern under one fixed rule, so that only the networks differ."""
    patterns = sorted((folder / "library").iterdir())
    library = np.stack(
        [np.concatenate([embed_reference(path) for path in each.iterdir()]) for each in patterns]
    )

    def scores(paths: list[Path]) -> Field:
        return as_field([(library @ embed_query(path).T).max((1, 2)) for path in paths])

    known = scores([folder / "queries" / f"{pattern.name}.jpg" for pattern in patterns])
    return figures(known, scores(sorted((folder / "strangers").iterdir())))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path, help="where the photos go; reused if it exists")
    parser.add_argument("--patterns", type=int, default=1000)
    arguments = parser.parse_args()
    cv2.setNumThreads(0)
    if not arguments.folder.exists():
        render_unseen(arguments.folder, arguments.patterns)
    with tempfile.TemporaryDirectory() as scratch:
        export_baseline(Path(scratch) / "baseline.onnx")
        baseline = baseline_embedder(Path(scratch) / "baseline.onnx")
    print("baseline", json.dumps(score(arguments.folder, baseline, baseline)), flush=True)
    manifest = json.loads((HERE / "manifest.json").read_text())
    model, views = HERE / manifest["file"], manifest["views"]
    embedders = grain_embedder(model, views["reference"]), grain_embedder(model, views["query"])
    print("grain", json.dumps(score(arguments.folder, *embedders)))


if __name__ == "__main__":
    main()
