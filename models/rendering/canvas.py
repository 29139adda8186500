"""Random fields that tile, so that a photo can be cut anywhere at any scale."""

from dataclasses import dataclass

import cv2
import numpy as np
from numpy.typing import NDArray
from scipy import fft

Field = NDArray[np.float32]


def as_field(values: object) -> Field:
    return np.asarray(values, np.float32)


def standardised(field: Field) -> Field:
    return as_field((field - field.mean()) / (field.std() + 1e-6))


def step(field: Field) -> Field:
    """A soft edge at zero, one unit wide."""
    return as_field(0.5 + 0.5 * np.tanh(2 * field))


def blurred(field: Field, sigma: float) -> Field:
    pad = int(3 * sigma) + 1
    wrapped = cv2.copyMakeBorder(field, pad, pad, pad, pad, cv2.BORDER_WRAP)
    return as_field(cv2.GaussianBlur(wrapped, (0, 0), sigma)[pad:-pad, pad:-pad])


def with_unit_slope(height: Field) -> Field:
    slope = np.hypot(np.diff(height[::3], axis=1).std(), np.diff(height[:, ::3], axis=0).std())
    return as_field((height - height.mean()) / (slope + 1e-6))


@dataclass(frozen=True)
class Cells:
    """A Voronoi diagram: each pixel's cell, distance to its border and offset from its seed."""

    label: NDArray[np.int32]
    border: Field
    offset_x: Field
    offset_y: Field


class Canvas:
    """One square piece of material. Its generator decides where each feature falls."""

    def __init__(self, rng: np.random.Generator, side: int) -> None:
        self.rng = rng
        self.side = side
        self.x = np.arange(side, dtype=np.float32)[None]
        self.y = self.x.T

    def zeros(self) -> Field:
        return np.zeros((self.side, self.side), np.float32)

    def noise(
        self, period: float, stretch: float = 1, angle: float = 0, octaves: float = 0.7
    ) -> Field:
        """Unit noise in a band around `period` pixels, drawn out along `angle`."""
        reach = int(np.clip(self.side / period * 2 ** (2.5 * octaves), 4, self.side // 2 - 1))
        rows = np.arange(-reach, reach + 1)
        down = as_field(rows[:, None] * period / self.side)
        across = down[reach:].T
        cos, sin = float(np.cos(angle)), float(np.sin(angle))
        radius = ((across * cos + down * sin) * stretch) ** 2 + (down * cos - across * sin) ** 2
        radius += 1e-9
        gain = np.exp(-((0.5 * np.log2(radius) / octaves) ** 2) / 2) / np.sqrt(radius)
        white = self.rng.standard_normal((*gain.shape, 2), np.float32).view(np.complex64)[..., 0]
        spectrum = np.zeros((self.side, self.side // 2 + 1), np.complex64)
        spectrum[rows, : reach + 1] = white * np.maximum(gain, 1e-9)
        return standardised(fft.irfft2(spectrum))

    def warped(self, field: Field, period: float, amount: float) -> Field:
        x = self.x + amount * self.noise(period)
        y = self.y + amount * self.noise(period)
        return as_field(cv2.remap(field, x, y, cv2.INTER_LINEAR, borderMode=cv2.BORDER_WRAP))

    def repeats(self, period: float, multiple: int = 1) -> int:
        """The whole number of periods that fits the tile best."""
        return max(1, round(self.side / period / multiple)) * multiple

    def lattice(self, spacing: float, stretch: float, jitter: float, stagger: float) -> Field:
        """Points (x, y) of a shaken grid whose odd rows are shifted by `stagger`."""
        columns, rows = self.repeats(spacing * stretch), self.repeats(spacing, 2)
        row, column = np.indices((rows, columns)).reshape(2, -1)
        points = np.stack([column + stagger * (row % 2), row], 1) + self.rng.random(2)
        points += self.rng.normal(0, jitter, points.shape)
        return as_field(points / (columns, rows) * self.side % self.side)

    def cells(self, points: Field, spacing: float, stretch: float) -> Cells:
        """Cells round `points`, `stretch` times as wide as tall."""
        width = max(16, round(self.side / stretch**0.5))
        seeds = np.ones((self.side, width), np.uint8)
        rows = points[:, 1].astype(int) % self.side
        columns = (points[:, 0] * width / self.side).astype(int) % width
        seeds[rows, columns] = 0
        names = np.zeros(seeds.shape, np.int32)
        names[rows, columns] = np.arange(len(points))
        pad = int(min(1.5 * spacing + 4, width - 1))
        seeds, names = np.pad(seeds, pad, "wrap"), np.pad(names, pad, "wrap")
        _, nearest = cv2.distanceTransformWithLabels(
            seeds, cv2.DIST_L2, 5, labelType=cv2.DIST_LABEL_PIXEL
        )
        inside = np.ones_like(seeds)
        inside[1:, 1:] = (nearest[1:, 1:] == nearest[:-1, 1:]) & (
            nearest[1:, 1:] == nearest[1:, :-1]
        )
        border = cv2.distanceTransform(inside, cv2.DIST_L2, 5)[pad:-pad, pad:-pad]
        seed_y, seed_x = np.nonzero(seeds == 0)
        source = np.arange(self.side) * width // self.side
        nearest = nearest[pad:-pad, pad:-pad][:, source] - 1
        return Cells(
            label=names[seed_y, seed_x][nearest],
            border=as_field(cv2.resize(border, (self.side, self.side))),
            offset_x=self.x * (width / self.side) - as_field(seed_x - pad)[nearest],
            offset_y=self.y - as_field(seed_y - pad)[nearest],
        )

    def per_cell(self, cells: Cells) -> Field:
        """One normal random number for each cell."""
        return as_field(self.rng.standard_normal(int(cells.label.max()) + 1)[cells.label])
