"""Which views of a photo the model wants, and how a view is cut."""

from typing import TypedDict

import cv2
from PIL import Image

from rendering.camera import Photo
from rendering.canvas import Field, as_field

SIDE = 224


class View(TypedDict):
    angle: float
    zoom: float


def turned(zoom: float, *angles: float) -> list[View]:
    return [{"angle": angle, "zoom": zoom} for angle in angles]


REFERENCE_VIEWS = [turned(1, 0, 90, 180, 270), turned(1.42, 45, 135, 225, 315)]
QUERY_VIEWS = [turned(1, 0, 90), turned(1.42, 45, 135)]


def cut_view(photo: Photo, view: View, side: int = SIDE) -> Field:
    """The central 1 / zoom of a grey photo's central square, turned; values from 0 to 1."""
    short = min(photo.shape)
    top, left = (photo.shape[0] - short) // 2, (photo.shape[1] - short) // 2
    square = as_field(photo[top : top + short, left : left + short] / 255)
    size = side + 2 * round(side * (view["zoom"] - 1) / 2)
    square = as_field(Image.fromarray(square).resize((size, size), Image.Resampling.BICUBIC))
    turn = cv2.getRotationMatrix2D(((size - 1) / 2, (size - 1) / 2), view["angle"], 1)
    turn[:, 2] -= (size - side) / 2
    return as_field(
        cv2.warpAffine(
            square, turn, (side, side), flags=cv2.INTER_CUBIC, borderMode=cv2.BORDER_REFLECT
        )
    )
