"""Writes the files that the app reads: both networks, their descriptions and a known answer."""

import hashlib
import json
from pathlib import Path

import torch
from torch import Tensor

from learning.finder import CELLS, Finder
from learning.network import CELL, DIMENSIONS, GrainNetwork
from learning.onnx_file import open_session, pack_weights, write_onnx
from learning.schedule import TILE
from rendering.scenes import SIDE

MODEL_FILE, FINDER_FILE = "grain-3.onnx", "finder.onnx"
SIZES = [160, 226, 320, 453, 640, 905]
"""Each is the square root of two times the last, so that a change of distance shifts all alike."""
CREDIT = (
    "Fine-tuned on rendered materials from EfficientNet-Lite0 (The TensorFlow Authors), "
    "in the PyTorch port by ML Illustrated."
)


def known_input() -> Tensor:
    """A picture made of whole-number arithmetic, so that any language can make the same one."""
    x, y = torch.arange(TILE)[None], torch.arange(TILE)[:, None]
    levels = (x * x * 3 + y * y * 5 + x * y * 7 + (x >> 3) * (y >> 2) * 11) % 251
    return levels[None, None] / 250


def digest_of(path: Path) -> str:
    return hashlib.sha256(path.read_bytes()).hexdigest()


def write_finder(finder: Finder, folder: Path) -> None:
    path = folder / FINDER_FILE
    write_onnx(finder, {"image": (3, SIDE)}, "cells", path)
    pack_weights(path)
    facts = {"file": FINDER_FILE, "sha256": digest_of(path), "side": SIDE, "cells": CELLS}
    (folder / "finder.json").write_text(json.dumps(facts) + "\n")


def write_grain(network: GrainNetwork, folder: Path) -> None:
    path, cells = folder / MODEL_FILE, TILE // CELL
    inputs = {"image": (1, TILE), "mask": (1, cells)}
    write_onnx(network, inputs, "embedding", path, any_count=True)
    manifest = {
        "name": "Grainmatch grain 3",
        "file": MODEL_FILE,
        "sha256": digest_of(path),
        "input": {
            "name": "image",
            "width": TILE,
            "height": TILE,
            "channels": 1,
            "layout": "chw",
            "mean": [0],
            "deviation": [1],
            "fit": "crop",
        },
        "output": {"name": "embedding", "dimensions": DIMENSIONS},
        "pyramid": {"sizes": SIZES, "mask": {"name": "mask", "cells": cells}},
        "licence": "Apache-2.0",
        "credit": CREDIT,
    }
    feeds = {"image": known_input().numpy(), "mask": torch.ones(1, 1, cells, cells).numpy()}
    embedding = [round(value, 7) for value in open_session(path).run(None, feeds)[0][0].tolist()]
    answer = {"sha256": manifest["sha256"], "embedding": embedding}
    (folder / "manifest.json").write_text(json.dumps(manifest, indent=2) + "\n")
    (folder / "known-answer.json").write_text(json.dumps(answer) + "\n")
