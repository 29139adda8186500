"""How long the grain network trains, and what changes along the way."""

GRAINS = 3000
PATTERNS = 2 * GRAINS
"""Each grain of the bank gives one pattern from near and one from afar."""
BATCH = 80
STEPS = 5000
WARM_UP = 60
ANNEAL_STEPS = 3000
TILE = 160
CROP = 128
WHOLE_TILE_STEPS = 250


def rate_share(step: int) -> float:
    return min((step + 1) / WARM_UP, 1, (STEPS - step) / ANNEAL_STEPS)


def crop_side(step: int) -> int:
    """Small crops teach more per second; the last steps see what the app will show."""
    return CROP if STEPS - step > WHOLE_TILE_STEPS else TILE
