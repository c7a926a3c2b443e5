"""Trains the motion network on one core, and writes its weights and the example that a test holds Java to.

usage: train_motion.py PICTURE_FOLDER CHECKPOINT [--steps N] [--further]

Run it from the project's root. It resumes from the checkpoint. With --further it starts from the weights in the
project, at a lower rate and on large patches.
"""
import argparse
from collections import deque
from pathlib import Path

import numpy as np
import torch
from torch import Tensor
from torch.nn import functional

import descent
import drawing
import motion
import pictures
import shots
from network import CELL, CellNetwork, detail, differences, floats
from pictures import Plane, Random

WEIGHTS = Path("src/main/resources/motiondeblur/search/map/motion.bin")
EXAMPLE = Path("src/test/resources/motiondeblur/search/map/motion_example.bin")
LAYERS = [(2, 32, 6, 2, 1), (32, 48, 4, 2, 1), (48, 48, 3, 1, 1), (48, 64, 4, 2, 1),
          (64, 64, 3, 1, 1), (64, 64, 3, 1, 2), (64, 64, 3, 1, 3), (64, 64, 3, 1, 2), (64, 64, 3, 1, 1)]
DESCRIPTION = (
    f"Motion network. Inputs: the differences to the next pixel across and down, over their RMS in 3x3 cells of {CELL} "
    f"px. Outputs for each cell: the log odds of no motion, and then of each of the lengths "
    f"{', '.join(f'{length:.1f}' for length in motion.LENGTHS)} px at each of {motion.ANGLES} angles from x towards y. "
    "Pictures and licences: src/train/pictures.csv.")
# For each fifth of the steps, the side and the number of patches. Many small ones teach more for their cost.
BATCHES = [(64, 44), (64, 44), (80, 30), (96, 22), (128, 14)]
# An example takes longer to make than to learn from, so each is seen several times, cropped and mirrored.
POOL = 10000
NEW_EACH_STEP = 3
RATE = 2e-3
FURTHER_BATCHES = [(80, 26), (96, 18), (128, 11)]
FURTHER_RATE = 5e-4
# A cell without detail teaches little, and counts this much.
EMPTY_WEIGHT = 0.08
# Beside the class, whether anything moved has a loss of its own, with this weight.
STILL_WEIGHT = 1.5
# An image, the share of each cell that its front layer covers, and the classes of its back and front layers.
Shot = tuple[Plane, Plane, Plane]
ORDERS = [motion.mirrored(transposing) for transposing in (False, True)]


def telling_shot(rng: Random, scenes: list[list[Plane]]) -> Shot:
    """Passes over most of those that are nearly empty."""
    while True:
        taken = shots.exposure(rng, scenes)
        image = taken.image[shots.INSIDE].copy()
        if rng.random() < 0.15 + 2 * float(detail(torch.from_numpy(image)[None, None]).mean()):
            cover = taken.cover[shots.INSIDE].reshape(shots.SIDE // CELL, CELL, -1, CELL).mean((1, 3))
            return image, cover, np.stack([motion.shares(kernel) for kernel in taken.kernels])


def augmented(rng: Random, shot: Shot, side: int) -> tuple[Tensor, Tensor]:
    """A patch and the classes of its cells."""
    image, cover, classes = shot
    y, x = rng.integers((shots.SIDE - side) // CELL + 1, size=2)
    image, cover = image[CELL * y:, CELL * x:][:side, :side], cover[y:, x:][:side // CELL, :side // CELL]
    for transposing in (False, True, False):
        if rng.random() < 0.5:
            image, cover = (each.T if transposing else each[:, ::-1] for each in (image, cover))
            classes = classes[:, ORDERS[transposing]]
    target = classes[0, :, None, None] * (1 - cover) + classes[1, :, None, None] * cover
    return torch.from_numpy(image.copy())[None], torch.from_numpy(target)


def losses(network: CellNetwork, patches: list[tuple[Tensor, Tensor]]) -> Tensor:
    """The cross-entropy of the classes, and that of motion against none."""
    images, targets = (torch.stack(each) for each in zip(*patches, strict=True))
    logs = functional.log_softmax(descent.outputs(network, differences(images)).permute(0, 2, 3, 1), 3)
    targets = targets.permute(0, 2, 3, 1)
    still = logs[..., 0].clamp(max=-1e-6)
    moved = torch.log(-torch.expm1(still))
    weights = detail(images) + EMPTY_WEIGHT
    both = torch.stack([(logs * targets).sum(3), torch.lerp(moved, still, targets[..., 0])])
    return -(both * weights).sum((1, 2, 3)) / weights.sum()


def write_results(network: CellNetwork) -> None:
    """The example is a drawn image of 56x40 px, followed by the outputs for it."""
    for file in (WEIGHTS, EXAMPLE):
        file.parent.mkdir(parents=True, exist_ok=True)
    network.write(WEIGHTS, DESCRIPTION)
    rng = np.random.default_rng(0)
    image = shots.convolved(drawing.leaves(rng, 64), motion.random_kernel(rng))[:40, :56]
    example = torch.from_numpy(image.copy())[None, None]
    EXAMPLE.write_bytes(floats(example) + floats(network(differences(example))))


def main() -> None:
    parser = argparse.ArgumentParser(usage=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("checkpoint", type=Path)
    parser.add_argument("--steps", type=int, default=24000)
    parser.add_argument("--further", action="store_true")
    args = parser.parse_args()
    batches, rate = (FURTHER_BATCHES, FURTHER_RATE) if args.further else (BATCHES, RATE)
    torch.set_num_threads(1)
    torch.manual_seed(0)
    network = CellNetwork(LAYERS, motion.CLASSES)
    first = descent.steps_done(args.checkpoint)
    rng = np.random.default_rng(first)
    fitted, held_out = (pictures.load(args.folder, use) for use in ("fit", "test"))
    test_rng = np.random.default_rng(1)
    tests = [augmented(test_rng, telling_shot(test_rng, held_out), 128) for _ in range(256)]
    pool = deque((telling_shot(rng, fitted) for _ in range(POOL // 5)), POOL)
    if args.further and not first:
        network.read(WEIGHTS, differences(torch.stack([augmented(rng, pool[i], 128)[0] for i in range(200)])))

    def loss_at(step: int) -> Tensor:
        pool.extend(telling_shot(rng, fitted) for _ in range(NEW_EACH_STEP))
        side, count = batches[len(batches) * (step - 1) // args.steps]
        loss = losses(network, [augmented(rng, pool[i], side) for i in rng.integers(len(pool), size=count)])
        return loss[0] + STILL_WEIGHT * loss[1]

    descent.descend(network, loss_at, lambda: losses(network, tests), args.steps, rate, args.checkpoint)
    write_results(network)


if __name__ == "__main__":
    main()
