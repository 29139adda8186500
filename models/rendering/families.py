"""Families of materials. Over half are leathers; the rest keep the network's eye general."""

from collections.abc import Callable

import numpy as np

from rendering import layers
from rendering.canvas import Canvas, Field, as_field, blurred, standardised, with_unit_slope
from rendering.style import Style
from rendering.surface import Surface

SIDE = 384


class Material:
    """Collects one pattern's layers of relief and of tone."""

    def __init__(self, style: Style, canvas: Canvas) -> None:
        self.style, self.canvas = style, canvas
        self.height, self.tone = canvas.zeros(), canvas.zeros()
        self.relief = style.between(0.14, 0.6)
        self.gloss = style.between(0.02, 0.25)
        self.roughness = style.between(0.14, 0.5)
        self.has_fine_structure = False

    def emboss(self, layer: Field, weight: float = 1) -> None:
        self.height += weight * with_unit_slope(layer)

    def stain(self, layer: Field, weight: float) -> None:
        self.tone += weight * standardised(layer)

    def pebbles(self, size: float) -> Field:
        style = self.style
        return layers.pebbles(
            self.canvas,
            size,
            stretch=style.sometimes(0.45, 1.1, 2.6, 1),
            jitter=style.between(0.2, 0.6) if style.chance(0.85) else style.between(0.03, 0.2),
            groove=style.between(0.04, 0.45),
            dome=style.sometimes(0.6, 0.15, 1.5),
            broken=style.sometimes(0.75, 0.15, 0.8),
            uneven=style.between(0.03, 0.3),
            thinning=min(0.85, style.sometimes(0.35, 0.3, 0.85)),
            warp=style.between(0.03, 0.17),
        )

    def creases(self, spacing: float, angle: float = 0) -> Field:
        style = self.style
        return layers.creases(
            self.canvas,
            spacing,
            stretch=style.between(1, 7),
            angle=angle,
            width=style.between(0.12, 1.2),
            octaves=style.between(0.35, 1.1),
            broken=style.between(0.15, 0.9),
        )

    def spots(self, spacing: float, radius: float) -> Field:
        style = self.style
        return layers.spots(
            self.canvas,
            spacing,
            radius=radius,
            jitter=style.between(0.2, 0.8),
            stretch=style.sometimes(0.3, 1.1, 2.5, 1),
            variety=style.between(0.1, 0.6),
            softness=style.between(0.25, 1.3),
        )

    def blobs(self, size: float) -> Field:
        style = self.style
        return layers.blobs(
            self.canvas,
            size,
            stretch=style.sometimes(0.4, 1.2, 5, 1),
            octaves=style.between(0.25, 1.4),
            level=style.choice([-1, 1]) * style.between(0.1, 1.7),
            edge=style.between(0.3, 2.5),
        )

    def strokes(self, length: float, cover: float, angle: float = 0) -> Field:
        style = self.style
        return layers.strokes(
            self.canvas,
            length,
            width=style.between(0.8, 3),
            cover=cover,
            angle=angle,
            spread=style.between(0.08, 3),
            bend=style.between(0.04, 0.6),
        )

    def noise(self, period: float) -> Field:
        stretch = self.style.sometimes(0.3, 1.2, 4, 1)
        return self.canvas.noise(period, stretch, 0, self.style.between(0.4, 1.5))

    def add_skin_detail(self) -> None:
        style = self.style
        if style.chance(0.3):
            pores = self.spots(style.between(5, 16), style.between(0.08, 0.25))
            self.emboss(-pores, style.between(0.15, 0.7))
        if style.chance(0.35):
            self.emboss(self.creases(style.between(7, 50), style.angle()), style.between(0.2, 0.8))

    def add_fine_structure(self) -> None:
        """What tells fine twins apart: a faint layer that only a close look shows."""
        style, canvas = self.style, self.canvas
        size, angle = style.between(4.5, 9), style.angle()
        structures: list[Callable[[], Field]] = [
            lambda: layers.pebbles(canvas, size),
            lambda: -layers.spots(canvas, size * 1.4, radius=0.2),
            lambda: layers.creases(canvas, size, stretch=5, angle=angle),
            lambda: canvas.noise(size, 8, angle, 0.4) + canvas.noise(size, 8, angle + 1.3, 0.4),
            lambda: canvas.noise(size * 0.7),
        ]
        layer = style.fine_choice(structures)()
        self.height = with_unit_slope(self.height)
        self.emboss(layer, style.between(0.45, 0.9))

    def make_matt(self) -> None:
        self.gloss *= 0.15
        self.roughness = 0.5
        self.relief *= 1.5

    def add_yarn_detail(self, pitch: float) -> None:
        style = self.style
        self.make_matt()
        self.height = self.canvas.warped(self.height, pitch * 7, pitch * style.between(0.02, 0.25))
        if style.chance(0.6):
            width, length = pitch * style.between(1, 3), style.between(1, 14)
            across = style.sometimes(0.6, 0.4, 1.3) * self.canvas.noise(width, length, np.pi / 2)
            self.stain(self.canvas.noise(width, length) + across, style.between(0.04, 0.4))
        if style.chance(0.3):
            self.emboss(self.strokes(style.between(8, 30), 0.3), style.between(0.2, 0.9))


def pebble_grain(material: Material) -> None:
    style = material.style
    size = style.between(7, 48)
    material.emboss(material.pebbles(size))
    if style.chance(0.5):
        other = size * style.between(0.2, 0.5) if size > 16 else size * style.between(2, 4)
        material.emboss(material.pebbles(max(4, other)), style.between(0.25, 0.9))
    material.add_skin_detail()


def fine_grain(material: Material) -> None:
    style = material.style
    size = style.between(4.5, 12)
    material.emboss(material.pebbles(size) if style.chance(0.6) else material.blobs(size * 1.2))
    material.add_skin_detail()


def pored_skin(material: Material) -> None:
    style = material.style
    material.emboss(-material.spots(style.between(5, 24), style.between(0.08, 0.3)))
    material.emboss(material.noise(style.between(7, 40)), style.between(0.2, 1.3))
    material.add_skin_detail()
    material.relief *= 0.7


def creased_skin(material: Material) -> None:
    style = material.style
    spacing = style.between(4, 28)
    material.emboss(material.creases(spacing))
    if style.chance(0.6):
        crossing = material.creases(spacing * style.between(0.6, 2), style.angle())
        material.emboss(crossing, style.between(0.3, 1))
    if style.chance(0.5):
        material.emboss(material.pebbles(style.between(4.5, 14)), style.between(0.3, 1))


def cracked_skin(material: Material) -> None:
    style = material.style
    length = style.between(12, 90)
    cracks = material.strokes(length, style.between(0.08, 0.6))
    cracks += material.strokes(length, style.between(0.04, 0.5), style.angle())
    cracks = material.canvas.warped(cracks, style.between(8, 30), style.between(0.4, 1.6))
    material.emboss(-blurred(cracks, style.between(0.4, 2)))
    material.emboss(material.pebbles(style.between(5, 30)), style.between(0.2, 1))
    material.stain(cracks, style.sometimes(0.4, 0.08, 0.5))


def milled_skin(material: Material) -> None:
    """A natural hide: a net of creases at several sizes, whose cells swell and shrink across it."""
    style = material.style
    size = style.between(7, 26)
    material.emboss(material.pebbles(size))
    material.emboss(material.pebbles(size * style.between(1.6, 3.5)), style.between(0.2, 1.2))
    for angle in (0, style.angle()):
        folds = material.strokes(size * style.between(2, 7), style.between(0.03, 0.3), angle)
        material.emboss(-blurred(folds, 0.4 + size / 25), style.between(0.15, 0.8))
    material.height = material.canvas.warped(material.height, 130, style.between(1.5, 6))
    material.add_skin_detail()


def tufted(material: Material) -> None:
    """Rows of loops or knots, each in its own shade of the yarn."""
    style, canvas = material.style, material.canvas
    pitch, stretch = style.between(4, 12), style.between(1, 1.9)
    points = canvas.lattice(pitch, stretch, style.between(0.04, 0.4), style.choice([0, 0.5]))
    loops = canvas.cells(points, pitch, stretch)
    roundness = blurred(as_field(1 - np.exp(-loops.border / (0.25 * pitch))), 0.7)
    material.emboss(roundness * np.exp(style.between(0.05, 0.4) * canvas.per_cell(loops)))
    if style.chance(0.6):
        rows = layers.ribs(canvas, pitch * style.choice([1, 2, 2, 3]), wobble=0.04)
        material.emboss(rows, style.between(0.2, 1))
    shades = np.tanh(style.between(0.3, 3) * (canvas.per_cell(loops) - style.between(0.1, 1.5)))
    material.stain(blurred(as_field(shades), 0.7), style.between(0.04, 0.4))
    material.add_yarn_detail(pitch)


def reptile(material: Material) -> None:
    style = material.style
    size = style.between(14, 130)
    scales = layers.tiles(
        material.canvas,
        size,
        aspect=style.between(0.6, 2),
        irregular=style.between(0.05, 0.4),
        groove=style.between(0.03, 0.25),
        warp=style.between(0.015, 0.1),
    )
    material.emboss(scales if style.chance(0.5) else material.pebbles(size * 1.3))
    material.emboss(material.noise(style.between(4, 14)), style.between(0.1, 0.9))
    material.add_skin_detail()
    material.gloss *= 1.5


def saffiano(material: Material) -> None:
    style, canvas = material.style, material.canvas
    period, crossing = style.between(5, 18), style.between(0.7, 1.6)
    for angle, weight in ((0, 1), (crossing, style.between(0.25, 1.1))):
        if style.chance(0.5):
            lines = canvas.noise(period, style.between(3, 14), angle, style.between(0.25, 0.7))
        else:
            lines = layers.ribs(canvas, period, slant=angle, wobble=style.between(0.03, 0.3))
        material.emboss(lines, weight)


def perforated(material: Material) -> None:
    style = material.style
    holes = layers.spots(
        material.canvas,
        style.between(8, 55),
        radius=style.between(0.1, 0.38),
        jitter=0.01,
        stagger=style.choice([0, 0.5]),
        stretch=style.sometimes(0.4, 1.1, 2.2, 1),
        variety=0.02,
        softness=style.between(0.1, 0.9),
        squareness=style.choice([1, 2, 2, 2, 5]),
    )
    material.emboss(holes, style.choice([-1, -1, 1]))
    material.stain(holes, -style.sometimes(0.6, 0.15, 0.7))
    material.emboss(material.pebbles(style.between(5, 16)), style.between(0.1, 0.9))


def nubuck(material: Material) -> None:
    style = material.style
    material.emboss(material.noise(style.between(2.5, 7)))
    material.emboss(
        material.strokes(style.between(6, 40), style.between(0.2, 1.5)), style.between(0.2, 3)
    )
    material.stain(material.noise(style.between(6, 70)), style.between(0.02, 0.2))
    material.make_matt()


def ornament(material: Material) -> None:
    style = material.style
    waves = style.shared.integers(-3, 4, (style.choice([2, 3, 5]), 3))
    waves[0, 0] = 1
    shapes = layers.motif(
        material.canvas, style.between(14, 110), as_field(waves), style.between(0.2, 2)
    )
    material.emboss(shapes, style.between(0.3, 2))
    material.emboss(material.noise(style.between(3, 10)), style.between(0.2, 1))
    material.stain(shapes, style.sometimes(0.4, 0.08, 0.6))


def woven(material: Material) -> None:
    style, canvas = material.style, material.canvas
    pitch = style.between(2.6, 13)
    plain, run = (1, 1, 1, 1, 0), style.choice([4, 8, 8, 12, 16])
    twill = style.choice([(2, 1, 1, 1, 0), (2, 2, 1, 1, 0), (3, 1, 1, 1, 0)])
    other = style.choice([(4, 1, 2, 1, 0), (1, 1, 1, 2, 0)])
    bindings = [plain, style.choice([twill, twill, other]), (2, 2, 1, 1, run)]
    binding = style.fine_choice(bindings)
    over, under, shift, bundle, reverse_every = (
        binding if style.fine_twin or style.chance(0.6) else plain
    )
    material.has_fine_structure = True
    threads, yarn = layers.weave(
        canvas,
        pitch,
        aspect=style.between(1, 1.8),
        over=over,
        under=under,
        shift=shift,
        bundle=bundle,
        reverse_every=reverse_every,
        roundness=style.between(0.4, 2),
        slub=style.between(0.03, 0.35),
    )
    material.emboss(threads)
    material.stain(yarn, style.sometimes(0.35, 0.08, 0.7))
    if style.chance(0.15):
        stripes = as_field(np.sign(canvas.noise(style.between(30, 160))[:1]))
        material.stain(stripes + style.choice([0, 1, 1]) * stripes.T, style.between(0.1, 0.5))
    material.add_yarn_detail(pitch)


def knitted(material: Material) -> None:
    style = material.style
    pitch = style.between(4, 16)
    loops = layers.knit(
        material.canvas,
        pitch,
        aspect=style.between(1, 4),
        lean=style.between(0.4, 2),
        gap=style.between(0.1, 2.5),
    )
    material.emboss(loops)
    material.add_yarn_detail(pitch)


def ribbed(material: Material) -> None:
    style, canvas = material.style, material.canvas
    period = style.between(6, 42)
    sharpness, wobble = style.between(0.3, 3), style.between(0.005, 0.08)
    material.emboss(layers.ribs(canvas, period, sharpness=sharpness, wobble=wobble))
    if style.chance(0.5):
        finer = layers.ribs(canvas, max(3, period * style.between(0.2, 0.7)), slant=style.angle())
        material.emboss(finer, style.between(0.2, 0.9))
    material.emboss(material.noise(style.between(3, 9)), style.between(0.15, 1.2))
    material.add_yarn_detail(min(period, 8))


def quilted(material: Material) -> None:
    style = material.style
    size = style.between(45, 190)
    cushions = layers.tiles(
        material.canvas,
        size,
        aspect=style.sometimes(0.4, 1.1, 3, 1),
        irregular=0,
        groove=style.between(0.04, 0.3),
        warp=0.004,
    )
    material.emboss(cushions)
    material.stain(
        as_field(cushions < 0.3), style.choice([-1, 1]) * style.sometimes(0.6, 0.05, 0.3)
    )
    material.emboss(material.pebbles(style.between(4.5, 14)), style.between(0.2, 1))


def printed(material: Material) -> None:
    """Two-tone finishes and jacquards: the pattern is in the tone as much as in the relief."""
    style, canvas = material.style, material.canvas
    size = style.between(8, 60)
    blocks = canvas.noise(size, style.between(3, 12)) * canvas.noise(size, 6, np.pi / 2)
    marks = np.tanh(blocks * style.between(0.5, 4)) if style.chance(0.4) else material.blobs(size)
    speckle = canvas.noise(style.between(3, 8)) * style.sometimes(0.6, 0.3, 1.5)
    material.stain(standardised(marks) + speckle * (marks > marks.mean()), style.between(0.04, 0.3))
    style.choice([cracked_skin, creased_skin, fine_grain, saffiano])(material)


def foam(material: Material) -> None:
    style = material.style
    size = style.between(14, 90)
    for spacing in (size, max(4, size * style.between(0.15, 0.5))):
        holes = material.spots(spacing, style.between(0.12, 0.36))
        holes = material.canvas.warped(holes, spacing, spacing * style.between(0.01, 0.12))
        material.emboss(-holes, style.between(0.5, 1.5))
    material.emboss(material.noise(style.between(3, 25)), style.between(0.3, 1.5))
    material.make_matt()


def crumpled(material: Material) -> None:
    style = material.style
    size = style.between(10, 70)
    for scale in (1, style.between(0.25, 0.6)):
        faces = layers.facets(
            material.canvas,
            max(4, size * scale),
            stretch=style.between(1, 2.5),
            stepped=style.between(0.02, 0.8),
            warp=style.between(0.02, 0.15),
        )
        material.emboss(faces, scale ** style.between(0.2, 1.5))
    material.gloss *= style.between(0.3, 12)
    material.relief *= 1.3


def granular(material: Material) -> None:
    style = material.style
    size = style.between(3, 12)
    material.emboss(material.spots(size + 1, 0.4) if style.chance(0.4) else material.noise(size))
    material.stain(material.blobs(size * style.between(0.7, 2)), style.sometimes(0.6, 0.04, 0.5))
    if style.chance(0.5):
        flecks = material.spots(style.between(7, 35), style.between(0.04, 0.16))
        material.stain(flecks, style.choice([-1, 1]) * style.between(0.04, 0.3))
    material.relief *= style.between(0.3, 2)


def stone(material: Material) -> None:
    style = material.style
    material.emboss(material.canvas.noise(style.between(8, 60), 1, 0, style.between(1, 2.2)))
    material.emboss(material.blobs(style.between(8, 70)), style.between(0.3, 2))
    marks = material.blobs if style.chance(0.6) else material.creases
    material.stain(marks(style.between(6, 70)), style.sometimes(0.7, 0.03, 0.35))
    material.gloss *= style.between(0.1, 1)
    material.relief *= style.between(0.15, 2.5)


def wood(material: Material) -> None:
    style, canvas = material.style, material.canvas
    rings = canvas.noise(style.between(6, 50), style.between(5, 25), 0, style.between(0.6, 1.8))
    vessels = layers.strokes(
        canvas,
        style.between(8, 80),
        width=style.between(0.8, 2.5),
        cover=style.between(0.03, 0.6),
        spread=0.03,
        bend=0.02,
    )
    material.stain(canvas.warped(rings, 150, style.between(0.5, 6)), style.between(0.03, 0.3))
    material.stain(vessels, -style.between(0.01, 0.2))
    material.emboss(-vessels)
    material.relief *= style.between(0.1, 0.7)
    material.roughness *= 0.6


def nearly_smooth(material: Material) -> None:
    style = material.style
    material.emboss(material.noise(style.between(3, 30)))
    material.add_skin_detail()
    material.stain(material.noise(style.between(4, 80)), style.between(0.008, 0.06))
    if style.chance(0.4):
        scratches = material.strokes(style.between(15, 120), style.between(0.01, 0.2))
        material.stain(scratches, style.choice([-1, 1]) * style.between(0.01, 0.08))
    material.relief *= 0.3
    material.roughness *= style.between(0.3, 1)


SHARES: dict[Callable[[Material], None], int] = {
    pebble_grain: 17,
    fine_grain: 12,
    pored_skin: 6,
    creased_skin: 8,
    cracked_skin: 5,
    milled_skin: 12,
    reptile: 3,
    quilted: 1,
    printed: 4,
    saffiano: 3,
    perforated: 2,
    nubuck: 4,
    ornament: 2,
    woven: 12,
    tufted: 9,
    knitted: 3,
    ribbed: 3,
    foam: 4,
    crumpled: 2,
    granular: 5,
    stone: 4,
    wood: 3,
    nearly_smooth: 3,
}
LOTTERY = [family for family, share in SHARES.items() for _ in range(share)]


def render_surface(seed: int, pattern: int, hide: int) -> Surface:
    """One piece of one pattern. Patterns under different seeds are unrelated."""
    style = Style(seed, pattern, hide)
    canvas = Canvas(np.random.default_rng([seed, 4, pattern, hide]), SIDE)
    material = Material(style, canvas)
    style.choice(LOTTERY)(material)
    if style.fine_twin and not material.has_fine_structure:
        material.add_fine_structure()
    tooth = canvas.noise(style.between(2.5, 5))
    material.emboss(tooth, style.between(0.08, 0.5))
    material.stain(tooth, style.between(0.005, 0.05))
    # No hide is even: its grain is deeper in places, and it carries wrinkles of its own.
    depth = np.exp(canvas.rng.uniform(0.03, 0.3) * canvas.noise(170))
    material.height = as_field(with_unit_slope(material.height) * depth)
    if canvas.rng.random() < 0.3:
        spacing, angle = canvas.rng.uniform(20, 80), canvas.rng.uniform(0, np.pi)
        wrinkles = layers.creases(canvas, spacing, stretch=4, angle=angle, broken=0.9)
        material.emboss(wrinkles, canvas.rng.uniform(0.1, 0.4))
    return Surface(
        height=material.height * material.relief,
        tone=material.tone.clip(-2, 1.5),
        gloss=material.gloss,
        roughness=material.roughness,
        groove_tone=style.between(0.04, 0.35) * style.choice([1, 1, 1, 1, 0.2, -0.7]),
    )
