"""Renders, trains and exports the grain model and its quick twin. Run it again to resume."""

import argparse
import logging
from pathlib import Path

import cv2
import torch

from learning import schedule
from learning.bank import Bank
from learning.distilling import ROUNDS, Student, distil
from learning.network import GrainNetwork
from learning.projection import measure_bank
from learning.release import write_quick, write_release
from learning.training import Learner, train
from learning.views import SIDE

HERE = Path(__file__).parent


def finished(learner: Learner | Student, bank: Bank) -> GrainNetwork:
    # Training centres each batch on itself; the app needs one fixed centre, from whole views.
    centre = measure_bank(learner.trunk, bank, patterns=500, photos=4, side=SIDE).mean((0, 1))
    return GrainNetwork(learner.trunk, centre, learner.projection())


def make_model(checkpoints: Path, out: Path) -> None:
    # One thread keeps the order of sums, and so the result, the same from run to run.
    torch.set_num_threads(1)
    cv2.setNumThreads(0)
    torch.set_flush_denormal(True)
    bank = Bank(checkpoints, schedule.PATTERNS)
    teacher = finished(train(bank, checkpoints / "training.pt"), bank)
    student = teacher
    for index, plan in enumerate(ROUNDS):
        checkpoint = checkpoints / f"distilling-{index}.pt"
        student = finished(distil(student, teacher, bank, plan, checkpoint), bank)
    out.mkdir(parents=True, exist_ok=True)
    write_release(teacher, out)
    write_quick(student, out)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--checkpoints", type=Path, default=HERE / "checkpoints")
    parser.add_argument("--out", type=Path, default=HERE)
    arguments = parser.parse_args()
    logging.basicConfig(level=logging.INFO, format="%(asctime)s %(message)s")
    make_model(arguments.checkpoints, arguments.out)
