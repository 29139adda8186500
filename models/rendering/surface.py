"""What the camera is pointed at."""

from dataclasses import dataclass

from rendering.canvas import Field


@dataclass(frozen=True)
class Surface:
    height: Field
    """In pixels, so that its gradient is the true slope."""
    tone: Field
    """Logarithm of the reflectance, relative to the dye."""
    gloss: float
    roughness: float
    """Width of the highlight, as a slope."""
    groove_tone: float
    """How much darker valleys are than tops; negative where they are lighter."""
