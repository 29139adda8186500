"""Joins the trained trunk and the spectrum, and fits the projection of each on rendered photos."""

import numpy as np
import torch
from torch import Tensor

from learning import schedule
from learning.bank import Bank
from learning.network import GrainNetwork, Projection, unit
from learning.spectrum import DirectionalSpectrum
from learning.tiles import draw_tiles
from learning.training import Learner

SPECTRUM_DIMENSIONS = 80
EVERY, PHOTOS = 5, 4
"""So many photos are taken of one pattern in every few."""
RIDGE = 0.2
"""Of the mean variance. It keeps the discriminant from trusting what only rendered photos lack."""


def trunk_projection(learner: Learner, statistics: Tensor) -> Projection:
    """Training centres each batch on itself, but the app needs one fixed centre."""
    centre, head = statistics.mean(0), learner.projection()
    vectors = unit((statistics - centre) @ head)
    # The weakest directions make room for the spectrum.
    strongest = torch.linalg.eigh(vectors.T @ vectors).eigenvectors[:, SPECTRUM_DIMENSIONS:]
    return Projection(centre, head @ strongest)


def spectrum_projection(spectra: Tensor) -> Projection:
    """A linear discriminant: it shrinks what differs between photos of one pattern, as lamps do."""
    centre = spectra.mean((0, 1))
    centred = (spectra - centre).flatten(0, 1)
    differences = (spectra - spectra.mean(1, keepdim=True)).flatten(0, 1)
    within = differences.T @ differences
    within = within / within.diag().mean() + RIDGE * torch.eye(len(within))
    whitening = torch.linalg.cholesky(within).inverse().T
    white = centred @ whitening
    directions = (
        whitening @ torch.linalg.eigh(white.T @ white).eigenvectors[:, -SPECTRUM_DIMENSIONS:]
    )
    return Projection(centre, directions / (centred @ directions).square().sum(1).mean().sqrt())


def assemble(learner: Learner, bank: Bank) -> GrainNetwork:
    learner.requires_grad_(False)
    rng, trunk, spectrum = np.random.default_rng(8), learner.trunk, DirectionalSpectrum()
    statistics, spectra = [], []
    for pattern in range(0, schedule.PATTERNS, EVERY):
        images, masks = draw_tiles(bank, [pattern] * PHOTOS, rng, schedule.TILE)
        even = trunk.even_contrast(images, masks)
        statistics.append(trunk.statistics(even[:2], masks[:2]))
        spectra.append(spectrum(even))
    of_trunk = trunk_projection(learner, torch.cat(statistics))
    return GrainNetwork(trunk, of_trunk, spectrum_projection(torch.stack(spectra)))
