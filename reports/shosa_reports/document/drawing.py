"""Sketches and plots, in points from the top left corner, for PDF and SVG alike."""

from typing import Literal

from msgspec import Struct

from shosa_reports.document.inline import Pen
from shosa_reports.document.notation import Notation

Point = tuple[float, float]
LABEL_SIZE = 7.0


class Line(Struct, frozen=True):
    points: tuple[Point, ...]
    pen: Pen


class Area(Struct, frozen=True):
    """A filled outline. A second ring inside the first is a hole."""

    rings: tuple[tuple[Point, ...], ...]
    fill: str
    pen: Pen | None = None


class Label(Struct, frozen=True):
    """Symbols, numbers and words on one line, without fractions or roots."""

    at: Point  # on the baseline
    content: Notation
    align: Literal["start", "middle", "end"] = "middle"
    upright: bool = True  # otherwise it reads from the bottom up


Shape = Line | Area | Label


class Drawing(Struct, frozen=True):
    width: float
    height: float
    shapes: tuple[Shape, ...]
    description: str  # for readers who cannot see it
