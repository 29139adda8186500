"""Turns a patch of surface into light."""

from dataclasses import dataclass

import cv2
import numpy as np

from rendering.canvas import Field, as_field


@dataclass(frozen=True)
class Light:
    azimuth: float
    elevation: float
    ambient: float
    """The share of light that comes from all round."""
    nearness: float
    """How fast the direction to the lamp changes across the picture; high for a torch."""
    centre: tuple[float, float]
    """Where in the picture (-0.5 to 0.5) the lamp has its stated direction."""


def cast_shadow(height: Field, light: Light) -> Field:
    """1 where lit, 0 where a ridge towards the lamp is in the way."""
    rise, reach = float(np.tan(light.elevation)), 12
    padded = cv2.copyMakeBorder(height, reach, reach, reach, reach, cv2.BORDER_REFLECT)
    horizon, side = height, len(height)
    for distance in (2, 4, 7, reach):
        x = reach + round(distance * np.cos(light.azimuth))
        y = reach + round(distance * np.sin(light.azimuth))
        horizon = np.maximum(horizon, padded[y : y + side, x : x + side] - distance * rise)
    return as_field(np.exp(2 * (height - horizon)))


def shade(height: Field, light: Light, roughness: float) -> tuple[Field, Field]:
    """The diffuse light and the highlights of a height field seen from above."""
    slope_x = cv2.Sobel(height, cv2.CV_32F, 1, 0, ksize=1, scale=0.5)
    slope_y = cv2.Sobel(height, cv2.CV_32F, 0, 1, ksize=1, scale=0.5)
    upright = 1 / np.sqrt(1 + slope_x * slope_x + slope_y * slope_y)
    axis = np.linspace(-0.5, 0.5, len(height), dtype=np.float32)
    drift_x = light.nearness * (light.centre[0] - axis)[None]
    drift_y = light.nearness * (light.centre[1] - axis)[:, None]
    cos, sin = float(np.cos(light.azimuth)), float(np.sin(light.azimuth))
    low, high = float(np.cos(light.elevation)), float(np.sin(light.elevation))
    facing = high - slope_x * (low * cos + drift_x) - slope_y * (low * sin + drift_y)
    direct = np.maximum(facing, 0) * upright / high
    mirror = low / (1 + high)
    miss = (slope_x + (mirror * cos + drift_x)) ** 2 + (slope_y + (mirror * sin + drift_y)) ** 2
    highlight = 1 / (1 + miss / roughness**2) ** 2 * (0.3 / roughness)
    if light.elevation < 0.95:
        lit = cast_shadow(height, light)
        direct, highlight = direct * lit, highlight * lit
    return as_field(light.ambient * upright + (1 - light.ambient) * direct), as_field(highlight)
