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
DISTANCES = (0.76, 1.28)
"""Between two photos that must give one vector. The sizes of a pyramid bridge the rest."""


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
    tilt = min(1.4, float(np.exp(abs(rng.normal(0, 0.1)))))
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
    ambient = rng.uniform(0.7, 0.95) if rng.random() < 0.2 else rng.uniform(0.1, 0.65)
    return Light(azimuth, rng.uniform(0.45, 1.35), ambient, nearness, centre)


def window_sheen(height: Field, rng: np.random.Generator) -> Field:
    """A window's broad reflection: strong on the side that is nearer to it, and fading across."""
    azimuth, side = rng.uniform(0, 2 * np.pi), len(height)
    cos, sin = float(np.cos(azimuth)), float(np.sin(azimuth))
    slope = cv2.Sobel(height, cv2.CV_32F, 1, 0, ksize=1, scale=0.5 * cos)
    slope += cv2.Sobel(height, cv2.CV_32F, 0, 1, ksize=1, scale=0.5 * sin)
    axis = np.linspace(-0.5, 0.5, side, dtype=np.float32)
    nearer = rng.uniform(0, 3) * (cos * axis[None] + sin * axis[:, None]) - rng.uniform(0, 1.8)
    return as_field(1 + np.tanh(nearer - slope * (rng.uniform(0.3, 1.1) / (slope.std() + 1e-6))))


def reflections(
    surface: Surface, rng: np.random.Generator, side: int, field_of_view: float, dye: float
) -> tuple[Field, Field]:
    """The light that takes the dye's colour, for a dye of 1, and the light that does not."""
    distance = log_uniform(rng, *DISTANCES)
    height, tone = cut_patch(surface, rng, side, distance)
    window = int(15 / distance) | 1
    prominence = height - cv2.blur(height, (window, window))
    prominence = (prominence / (1e-6 + prominence[::3, ::3].std())).clip(-3, 1.5)
    groove_tone = surface.groove_tone * log_uniform(rng, 0.4, 1.6) + rng.normal(0, 0.06)
    # Flecks and prints are bold in one dye and nearly gone in another.
    boldness = log_uniform(rng, 0.25, 1.8) if rng.random() < 0.4 else log_uniform(rng, 0.7, 1.4)
    tone = tone * boldness + groove_tone * prominence
    tone += rng.uniform(0, 0.06) * swell(rng, side, int(rng.integers(4, 14)))
    height = height * log_uniform(rng, 0.85, 1.8)
    height += rng.uniform(0, 0.012) * side * swell(rng, side, 4)
    light = random_light(rng, field_of_view)
    diffuse, highlight = shade(height, light, surface.roughness * log_uniform(rng, 0.75, 1.35))
    # Light spreads under a pale surface, which softens its shading.
    diffuse = cv2.GaussianBlur(diffuse, (5, 5), 0.3 + dye * rng.uniform(0, 1.2))
    if rng.random() < 0.18:
        highlight = window_sheen(height, rng)
    gloss = surface.gloss * log_uniform(rng, 0.6, 3) * min(1, 2.5 * (1 - light.ambient))
    return as_field(np.exp(tone) * diffuse), as_field(gloss * highlight)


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


def dyed_otherwise(picture: Field, rng: np.random.Generator) -> Field:
    """A dye and its finish bring out some sizes of detail, and favour either grooves or tops."""
    ground = as_field(cv2.GaussianBlur(picture, (0, 0), 1))
    detail = (picture - ground) * float(np.exp(rng.normal(0, 0.2)))
    for sigma in (2, 4.5):
        coarser = as_field(cv2.GaussianBlur(ground, (0, 0), sigma))
        detail += (ground - coarser) * float(np.exp(rng.normal(0, 0.2)))
        ground = coarser
    spread = float(detail[::3, ::3].std()) + 1e-3
    return as_field(ground + detail + rng.normal(0, 0.2) * np.hypot(detail, spread))


def paled(picture: Field, rng: np.random.Generator) -> Field:
    """A pale dye under soft light: the grain is only a few grey levels deep."""
    depth = log_uniform(rng, 1.2, 7) / (float(np.diff(picture[::4], axis=1).std()) + 1)
    return as_field(rng.uniform(150, 235) + min(1, depth) * (picture - picture.mean()))


def as_jpeg(photo: Photo, rng: np.random.Generator) -> Photo:
    quality = [cv2.IMWRITE_JPEG_QUALITY, int(rng.integers(60, 96))]
    saved = cv2.imencode(".jpg", photo, quality)[1]
    return np.asarray(cv2.imdecode(saved, cv2.IMREAD_GRAYSCALE), np.uint8)


def degrade(picture: Field, rng: np.random.Generator, most_blur: float) -> Photo:
    """Focus, shake, sharpening, sensor noise and JPEG."""
    side = len(picture)
    if rng.random() < 0.45:
        soft = cv2.GaussianBlur(picture, (0, 0), log_uniform(rng, 0.35, most_blur))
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
    return as_jpeg(photo, rng) if rng.random() < 0.4 else photo


def spoil(photo: Photo, rng: np.random.Generator) -> Photo:
    """A careless photo read at full size: soft, and with noise that may outweigh the grain."""
    soft = cv2.GaussianBlur(as_field(photo), (0, 0), log_uniform(rng, 0.8, 2.2))
    noisy = soft + log_uniform(rng, 0.5, 4) * rng.standard_normal(soft.shape, np.float32)
    return as_jpeg(np.asarray((noisy + 0.5).clip(0, 255), np.uint8), rng)


def photograph(
    surface: Surface,
    rng: np.random.Generator,
    side: int = FULL_VIEW,
    remoteness: float = 1.5,
    *,
    crisp: bool = False,
) -> Photo:
    """`remoteness` is how many of the surface's pixels one of the photo's usually spans.

    A `crisp` photo stands for a larger one that was reduced, which hides most of its blur.
    """
    dye = log_uniform(rng, 0.025, 0.8)
    dyed, white = reflections(surface, rng, round(side * remoteness), side / FULL_VIEW, dye)
    # Now and then the photo has fewer pixels than the size at which it is read.
    taken = round(side / rng.uniform(1.1, 1.6)) if not crisp and rng.random() < 0.15 else side
    light = cv2.resize(dye * dyed + white, (taken, taken), interpolation=cv2.INTER_AREA)
    picture = expose(as_field(light), rng)
    picture = dyed_otherwise(picture, rng) if rng.random() < 0.6 else picture
    picture = paled(picture, rng) if rng.random() < 0.15 else picture
    photo = degrade(picture, rng, most_blur=0.9 if crisp else 1.4)
    photo = spoil(photo, rng) if rng.random() < (0.04 if crisp else 0.18) else photo
    return np.asarray(cv2.resize(photo, (side, side), interpolation=cv2.INTER_CUBIC), np.uint8)
