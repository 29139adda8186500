"""Writes the files that the app reads: the models, their manifest and their known answers."""

import hashlib
import json
from pathlib import Path

import torch
from torch import Tensor

from learning.network import DIMENSIONS, GrainNetwork
from learning.onnx_file import open_session, pack_weights, write_onnx
from learning.views import QUERY_VIEWS, REFERENCE_VIEWS, SIDE

MODEL_FILE, QUICK_FILE = "grain.onnx", "quick.onnx"
CREDIT = (
    "Fine-tuned on rendered materials from EfficientNet-Lite0 (The TensorFlow Authors), "
    "in the PyTorch port by ML Illustrated."
)


def known_input() -> Tensor:
    """A picture made of whole-number arithmetic, so that any language can make the same one."""
    x, y = torch.arange(SIDE)[None], torch.arange(SIDE)[:, None]
    levels = (x * x * 3 + y * y * 5 + x * y * 7 + (x >> 3) * (y >> 2) * 11) % 251
    return levels[None, None] / 250


def digest_of(path: Path) -> str:
    return hashlib.sha256(path.read_bytes()).hexdigest()


def write_quick(network: GrainNetwork, folder: Path) -> None:
    """Names the model in `folder` as the one that it stands in for."""
    path = folder / QUICK_FILE
    write_onnx(network, 1, SIDE, path)
    pack_weights(path)
    embedding = open_session(path).run(None, {"image": known_input().numpy()})[0][0]
    facts = {
        "file": QUICK_FILE,
        "sha256": digest_of(path),
        "imitates": digest_of(folder / MODEL_FILE),
        "embedding": [round(value, 7) for value in embedding.tolist()],
    }
    (folder / "quick.json").write_text(json.dumps(facts) + "\n")


def write_release(network: GrainNetwork, folder: Path) -> None:
    write_onnx(network, 1, SIDE, folder / MODEL_FILE)
    digest = digest_of(folder / MODEL_FILE)
    manifest = {
        "name": "Grainmatch grain",
        "file": MODEL_FILE,
        "sha256": digest,
        "input": {
            "name": "image",
            "width": SIDE,
            "height": SIDE,
            "channels": 1,
            "layout": "chw",
            "mean": [0],
            "deviation": [1],
            "fit": "crop",
        },
        "output": {"name": "embedding", "dimensions": DIMENSIONS},
        "views": {"reference": REFERENCE_VIEWS, "query": QUERY_VIEWS},
        "licence": "Apache-2.0",
        "credit": CREDIT,
    }
    with torch.no_grad():
        embedding = [round(value, 7) for value in network(known_input())[0].tolist()]
    answer = {"sha256": digest, "embedding": embedding}
    (folder / "manifest.json").write_text(json.dumps(manifest, indent=2) + "\n")
    (folder / "known-answer.json").write_text(json.dumps(answer) + "\n")
