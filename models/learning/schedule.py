"""How long training runs, and what changes along the way."""

PATTERNS = 4000
BATCH = 64
STEPS = 4200
WARM_UP = 30
FRONT_STEPS = 700
"""The full-resolution layers cost a third of a step, so they stop learning here."""
ANNEAL_FROM = 2000
LARGE_CROPS_FROM = 3850


def rate_share(step: int) -> float:
    return min((step + 1) / WARM_UP, 1, (STEPS - step) / (STEPS - ANNEAL_FROM))


def crop_side(step: int) -> int:
    """Small crops teach more per second; large ones at the end are nearer to a whole view."""
    return 128 if step < LARGE_CROPS_FROM else 176
