"""Cuts a trained trunk down to a student with fewer channels."""

import copy

import torch
from torch import Tensor, nn

from learning.network import TAPS, Trunk
from learning.pretrained import Block, FoldedConvolution

POOLED_WEIGHT = 0.1


def ridged_gram(samples: Tensor, ridge: float) -> Tensor:
    centred = (samples - samples.mean(0)).double()
    gram = centred.T @ centred
    return gram + ridge * gram.diag().mean() * torch.eye(len(gram))


def regress(given: Tensor, wanted: Tensor) -> tuple[Tensor, Tensor]:
    """The weight and bias of a ridge regression, with a sample in each row."""
    cross = ((given - given.mean(0)).T @ (wanted - wanted.mean(0))).double()
    weight = torch.linalg.solve(ridged_gram(given, 0.003), cross).float()
    return weight, wanted.mean(0) - given.mean(0) @ weight


def most_needed(wide: Tensor, output: Tensor, pooled: Tensor, count: int) -> Tensor:
    """Drops, one by one, the channel that the others can best stand in for."""
    output = output - output.mean(0)
    gram, cross = ridged_gram(wide, 1e-4), ((wide - wide.mean(0)).T @ output).double()
    variance = output.square().sum()
    kept = torch.arange(len(gram))
    while len(kept) > count:
        inverse = gram[kept][:, kept].inverse()
        lost = (inverse @ cross[kept]).square().sum(1) / inverse.diag() / variance
        kept = kept[kept != kept[(lost + POOLED_WEIGHT * pooled[kept]).argmin()]]
    return kept


def keep_outputs(convolution: FoldedConvolution, kept: Tensor) -> None:
    for name in ("filters", "log_gain", "bias"):
        setattr(convolution, name, nn.Parameter(getattr(convolution, name)[kept]))


def as_rows(maps: Tensor) -> Tensor:
    return maps.movedim(1, -1).flatten(0, 2)


def slim_block(block: Block, x: Tensor, pooled: Tensor, width: int) -> None:
    """`pooled` is each channel's share of the vector."""
    maps = block.widen(x)
    wide, output = as_rows(maps), as_rows(block.project(maps))
    kept = most_needed(wide, output, pooled, width)
    keep_outputs(block.expand, kept)
    keep_outputs(block.depthwise, kept)
    block.depthwise.groups = width
    weight, bias = regress(wide[:, kept], output)
    block.project.filters = nn.Parameter(weight.T[..., None, None] / block.project.log_gain.exp())
    block.project.bias.copy_(bias)


def slimmed(teacher: Trunk, projection: Tensor, photos: Tensor, widths: tuple[int, ...]) -> Trunk:
    """Call it without gradients."""
    statistics, inputs = teacher.trace(photos)
    effects = statistics.var(0) * projection.square().sum(1)
    parts = (effects / effects.sum()).split([2 * teacher.blocks[tap].width for tap in TAPS])
    shares = {tap: part.view(2, -1).sum(0) for tap, part in zip(TAPS, parts, strict=True)}
    student = copy.deepcopy(teacher)
    student.requires_grad_(True)
    for index, width in enumerate(widths):
        block = student.blocks[index]
        pooled = shares.get(index, torch.zeros(block.width))
        slim_block(block, inputs[index], pooled, width)
    return student
