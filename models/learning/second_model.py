"""Reads the second released model's weights, which training starts from."""

from pathlib import Path

import onnx
import torch
from onnx import numpy_helper
from torch import Tensor

from learning.network import Trunk
from learning.pretrained import FoldedConvolution

PATH = Path(__file__).parent.parent / "grain-2.onnx"
TRUST_SCALE = 0.1
"""`Pooling` multiplies by this, and the file has it folded into the weights."""


def load_second_model() -> tuple[Trunk, Tensor]:
    """Its trunk and its projection."""
    graph = onnx.load(PATH).graph
    stored = {each.name: torch.tensor(numpy_helper.to_array(each)) for each in graph.initializer}
    layers = {
        node.name: [stored[name] for name in node.input[1:]]
        for node in graph.node
        if node.op_type == "Conv" and node.name.startswith("/trunk") and "even_" not in node.name
    }
    trunk = Trunk()
    for tap, pooling in trunk.poolings.items():
        weight, bias = layers.pop(f"/trunk/poolings.{tap}/trust/Conv")
        pooling.trust.weight.data, pooling.trust.bias.data = (
            weight / TRUST_SCALE,
            bias / TRUST_SCALE,
        )
    convolutions = (each for each in trunk.modules() if isinstance(each, FoldedConvolution))
    for convolution, (weight, bias) in zip(convolutions, layers.values(), strict=True):
        convolution.assign(weight, bias)
    for block in trunk.blocks:
        block.depthwise.groups = block.width
    return trunk, stored["projection"]
