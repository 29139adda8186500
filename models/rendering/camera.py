"""Careless grey photos of a surface: any pose, dye, lamp and camera."""

import cv2
import numpy as np
from numpy.typing import NDArray

from rendering.canvas import Field, as_field
from rendering.lighting import Light, shade
from rendering.surface import Surface

Photo = NDArray[np.uint8]

FULL_VIEW = 224
"""A photo of this many pixels shows a whole view; a smaller one is a crop of it."""
OVERSAMPLING = 1.5
DISTANCES = (0.62, 1.45)


def log_uniform(rng: np.random.Generator, low: float, high: float) -> float:
    return float(low * (high / low) ** rng.random())


def rotation(angle: float) -> NDArray[np.float64]:
    return np.array([[np.cos(angle), -np.sin(angle)], [np.sin(angle), np.cos(angle)]])


def swell(rng: np.random.Generator, side: int, knots: int) -> Field:
    """A slow random variation across the picture."""
    coarse = rng.standard_normal((knots, knots), np.float32)
    return as_field(cv2.resize(coarse, (side, side), interpolation=cv2.INTER_CUBIC))


def cut_patch(
    surface: Surface, rng: np.random.Generator, side: int, distance: float
) -> tuple[Field, Field]:
    """Height and tone at a random place, turn and tilt."""
    tilt = min(1.4, float(np.exp(abs(rng.normal(0, 0.14)))))
    turns = rng.uniform(0, 2 * np.pi, 2)
    pose = np.eye(3)
    pose[:2, :2] = distance * rotation(turns[0]) @ np.diag([tilt, 1]) @ rotation(turns[1])
    pose[:2, :2] /= tilt**0.5
    pose[:2, 2] = rng.uniform(0, len(surface.height), 2)
    # Copies side by side make the warp far faster than a wrapping border does.
    corners = pose[:2, :2] @ np.array([[0, side, 0, side], [0, 0, side, side]])
    pose[:2, 2] -= corners.min(1)
    start = pose[:2, 2] + corners.min(1)
    origin = start.astype(int)
    pose[:2, 2] -= origin - 1
    extent = np.ptp(corners, axis=1).astype(int) + 4
    patches = []
    for field in (surface.height, surface.tone):
        rows = field.take(np.arange(extent[1]) + origin[1], 0, mode="wrap")
        window = rows.take((np.arange(extent[0]) + origin[0]) % len(field), 1)
        flags = cv2.INTER_LINEAR | cv2.WARP_INVERSE_MAP
        patches.append(as_field(cv2.warpAffine(window, pose[:2], (side, side), flags=flags)))
    return patches[0] / distance, patches[1]


def random_light(rng: np.random.Generator, field_of_view: float) -> Light:
    azimuth = rng.uniform(0, 2 * np.pi)
    centre = (rng.normal(0, 0.2), rng.normal(0, 0.2))
    if rng.random() < 0.25:
        nearness = rng.uniform(0.4, 1.1) * field_of_view
        return Light(azimuth, rng.uniform(1.45, 1.57), rng.uniform(0.02, 0.3), nearness, centre)
    nearness = rng.uniform(0, 0.35) * field_of_view
    return Light(azimuth, rng.uniform(0.45, 1.35), rng.uniform(0.1, 0.65), nearness, centre)


def radiance(surface: Surface, rng: np.random.Generator, side: int, field_of_view: float) -> Field:
    distance = log_uniform(rng, *DISTANCES)
    height, tone = cut_patch(surface, rng, side, distance)
    window = int(15 / distance) | 1
    prominence = height - cv2.blur(height, (window, window))
    prominence = (prominence / (1e-6 + prominence[::3, ::3].std())).clip(-3, 1.5)
    groove_tone = surface.groove_tone * log_uniform(rng, 0.4, 1.6) + rng.normal(0, 0.06)
    tone = tone * log_uniform(rng, 0.7, 1.4) + groove_tone * prominence
    tone += rng.uniform(0, 0.06) * swell(rng, side, int(rng.integers(4, 14)))
    height = height * log_uniform(rng, 0.85, 1.8)
    height += rng.uniform(0, 0.012) * side * swell(rng, side, 4)
    light = random_light(rng, field_of_view)
    diffuse, highlight = shade(height, light, surface.roughness * log_uniform(rng, 0.75, 1.35))
    dye = log_uniform(rng, 0.025, 0.7)
    # Light spreads under a pale surface, which softens its shading.
    diffuse = cv2.GaussianBlur(diffuse, (5, 5), 0.3 + dye * rng.uniform(0, 1.2))
    gloss = surface.gloss * log_uniform(rng, 0.6, 3)
    return as_field(dye * np.exp(tone) * diffuse + gloss * highlight)


def expose(light: Field, rng: np.random.Generator) -> Field:
    """Uneven light, a shadow, vignetting, exposure and the tone curve; grey levels 0 to 255."""
    axis = np.linspace(-0.5, 0.5, len(light), dtype=np.float32)
    x, y = axis[None], axis[:, None]
    gain = rng.uniform(0, 0.25) * swell(rng, len(light), 3) - rng.uniform(0, 1.2) * (x * x + y * y)
    if rng.random() < 0.12:
        edge = rng.normal() * x + rng.normal() * y + rng.normal(0, 0.25)
        gain += rng.uniform(0.2, 0.6) * np.tanh(edge * rng.uniform(5, 25))
    light = light * np.exp(gain)
    light *= log_uniform(rng, 0.05, 0.55) / (float(light.mean()) + 1e-6)
    shoulder = rng.uniform(0, 0.8)
    light = (light * (1 + shoulder) / (1 + shoulder * light)).clip(1e-5, 1)
    return as_field(255 * np.exp(np.log(light) * rng.uniform(0.45, 0.85)))


def degrade(picture: Field, rng: np.random.Generator) -> Photo:
    """Focus, shake, sharpening, sensor noise and JPEG."""
    side = len(picture)
    if rng.random() < 0.45:
        soft = cv2.GaussianBlur(picture, (0, 0), log_uniform(rng, 0.4, 1.4))
        share = (0.6 + 0.6 * swell(rng, side, 2)).clip(0, 1) if rng.random() < 0.3 else 1
        picture = as_field(picture + share * (soft - picture))
    elif rng.random() < 0.6:
        detail = picture - cv2.GaussianBlur(picture, (0, 0), rng.uniform(0.7, 1.5))
        picture = as_field(picture + rng.uniform(0.2, 1.2) * detail)
    if rng.random() < 0.08:
        streak = np.zeros((5, 5), np.float32)
        x, y = (int(end) for end in rng.integers(0, 5, 2))
        cv2.line(streak, (x, y), (4 - x, 4 - y), 1)
        picture = as_field(cv2.filter2D(picture, -1, streak / streak.sum()))
    noise = rng.standard_normal(picture.shape, np.float32)
    if rng.random() < 0.5:
        noise = 1.6 * cv2.GaussianBlur(noise, (3, 3), 0.65)
    level = min(log_uniform(rng, 0.3, 5), 0.3 * float(np.diff(picture[::4], axis=1).std()) + 0.3)
    photo = (picture + level * noise + 0.5).clip(0, 255).astype(np.uint8)
    if rng.random() < 0.4:
        quality = [cv2.IMWRITE_JPEG_QUALITY, int(rng.integers(60, 96))]
        photo = cv2.imdecode(cv2.imencode(".jpg", photo, quality)[1], cv2.IMREAD_GRAYSCALE)
    return np.asarray(photo, np.uint8)


def photograph(surface: Surface, rng: np.random.Generator, side: int = FULL_VIEW) -> Photo:
    light = radiance(surface, rng, round(side * OVERSAMPLING), side / FULL_VIEW)
    light = as_field(cv2.resize(light, (side, side), interpolation=cv2.INTER_AREA))
    return degrade(expose(light, rng), rng)
