"""Renders, trains and exports the grain model, and the finder if it is missing. It can resume."""

import argparse
import logging
from pathlib import Path

import cv2
import torch

from learning import schedule
from learning.assembly import assemble
from learning.bank import Bank
from learning.finder_training import train_finder
from learning.release import FINDER_FILE, write_finder, write_grain
from learning.training import train_grain

HERE = Path(__file__).parent


def make_model(checkpoints: Path, out: Path) -> None:
    # One thread keeps the order of sums, and so the result, the same from run to run.
    torch.set_num_threads(1)
    cv2.setNumThreads(0)
    torch.set_flush_denormal(True)
    bank = Bank(checkpoints, schedule.GRAINS)
    out.mkdir(parents=True, exist_ok=True)
    if not (out / FINDER_FILE).exists():
        write_finder(train_finder(bank, checkpoints / "finder.pt"), out)
    write_grain(assemble(train_grain(bank, checkpoints / "grain.pt"), bank), out)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--checkpoints", type=Path, default=HERE / "checkpoints")
    parser.add_argument("--out", type=Path, default=HERE)
    arguments = parser.parse_args()
    logging.basicConfig(level=logging.INFO, format="%(asctime)s %(message)s")
    make_model(arguments.checkpoints, arguments.out)
