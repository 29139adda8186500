"""Careful colour photos, for the demo library."""

import cv2
import numpy as np

from rendering.camera import Photo, cut_patch, swell
from rendering.canvas import as_field, standardised
from rendering.lighting import Light, shade
from rendering.surface import Surface

Dye = tuple[int, int, int]
GAMMA = 2.2


def colour_photograph(surface: Surface, dye: Dye, rng: np.random.Generator, side: int) -> Photo:
    """An RGB photo of the surface dyed in the given sRGB colour."""
    large = side * 3 // 2
    height, tone = cut_patch(surface, rng, large, rng.uniform(0.9, 1.1))
    prominence = standardised(height - cv2.blur(height, (31, 31))).clip(-3, 1.5)
    tone = tone + surface.groove_tone * prominence + 0.04 * swell(rng, large, 6)
    light = Light(rng.uniform(0, 2 * np.pi), rng.uniform(0.75, 1.05), 0.3, 0.25, (0, 0))
    diffuse, highlight = shade(height, light, surface.roughness)
    reflectance = (np.array(dye, np.float32) / 255) ** GAMMA
    colour = (np.exp(tone) * diffuse)[..., None] * reflectance
    colour += surface.gloss * highlight[..., None]
    reduced = as_field(cv2.resize(colour, (side, side), interpolation=cv2.INTER_AREA))
    levels = 255 * reduced.clip(0, 1) ** (1 / GAMMA) + rng.normal(0, 1, (side, side, 1))
    return np.asarray(levels.round().clip(0, 255), np.uint8)
