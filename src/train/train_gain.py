"""Trains the gain network on one core, and writes its weights and the example that a test holds Java to.

usage: train_gain.py PICTURE_FOLDER CHECKPOINT [--steps N]

Run it from the project's root. It needs the motion network's weights, and resumes from the checkpoint.
"""
import argparse
from collections import deque
from pathlib import Path

import numpy as np
import torch
from torch import Tensor
from torch.nn import functional

import cues
import descent
import drawing
import guesses
import motion
import pictures
import shots
import train_motion
from network import CELL, CellNetwork, detail, differences, floats, frozen
from pictures import Plane, Random, plane

WEIGHTS = train_motion.WEIGHTS.with_name("gain.bin")
EXAMPLE = train_motion.EXAMPLE.with_name("gain_example.bin")
LAYERS = [(cues.COUNT, 32, 3, 1, 1), (32, 32, 3, 1, 1), (32, 32, 3, 1, 2), (32, 32, 3, 1, 3), (32, 32, 3, 1, 1)]
DESCRIPTION = (
    f"Gain network. Inputs: the cues of a kernel in each cell of {CELL} px, as src/train/cues.py lists them. Outputs "
    "for each cell: the log odds that the kernel helps there, and its gain in units of 3 dB. Pictures and licences: "
    "src/train/pictures.csv.")
BATCH = 12
POOL = 60000
NEW_EACH_STEP = 1
GUESSES_EACH = 3
RATE = 2e-3
GAIN_UNIT = 3
# A kernel helps with odds of e for each of these decibels that it gains.
CLEARLY = 0.4
EMPTY_WEIGHT = 0.25
BORDERED_SHARE = 0.25
# An example wraps around by this many cells, so that few of its cells see an edge.
WRAP = 3


def chances(image: Plane, map_network: CellNetwork) -> Plane:
    return plane(descent.outputs(map_network, differences(torch.from_numpy(image)[None, None]))[0].softmax(0).numpy())


def examples(rng: Random, scenes: list[list[Plane]], map_network: CellNetwork) -> list[Plane]:
    """For each cell: its weight, the probability that the kernel helps, its gain, and the cues.

    Most exposures that are nearly empty are passed over. One that did not move gives one example.
    """
    while True:
        taken = shots.exposure(rng, scenes)
        shown = detail(torch.from_numpy(taken.image.copy())[None, None])[0].numpy()
        if rng.random() < 0.3 + 3 * shown.mean():
            break
    layered, bordered = bool(taken.cover.any()), rng.random() < BORDERED_SHARE
    moved = taken.kernels[0].size > 1 or layered and taken.kernels[1].size > 1
    kernels = [guesses.guess(rng, taken) for _ in range(GUESSES_EACH + layered if moved else 1)]
    image, noise, scale = guesses.observed(rng, taken, bordered)
    seen = cues.Cues(image, noise, chances(image, map_network))
    weights = (shown + EMPTY_WEIGHT) * cues.cells(plane(np.pad(np.ones((shots.SIDE,) * 2), shots.MARGIN,
                                                               constant_values=not bordered)))
    cover = np.stack([1 - cues.cells(taken.cover), cues.cells(taken.cover)])
    return [plane([weights, *np.tensordot([1 / (1 + np.exp(-gains / CLEARLY)), gains / GAIN_UNIT], cover, 1),
                   *seen.of(kernel)])
            for kernel, gains in zip(kernels, guesses.gains(taken, kernels, noise, scale), strict=True)]


def losses(rng: Random, network: CellNetwork, batch: list[Plane]) -> Tensor:
    """The cross-entropy of whether the kernel helps, and the error of its gain."""
    turned = np.stack([np.rot90(each[:, ::rng.choice([-1, 1])], rng.integers(4), (1, 2)) for each in batch])
    planes = functional.pad(torch.from_numpy(turned), (WRAP,) * 4, "circular")
    found = descent.outputs(network, planes[:, 3:])
    both = torch.stack([functional.binary_cross_entropy_with_logits(found[:, 0], planes[:, 1], reduction="none"),
                        functional.huber_loss(found[:, 1], planes[:, 2], reduction="none")])
    return (both * planes[:, 0]).sum((1, 2, 3)) / planes[:, 0].sum()


def write_results(network: CellNetwork, map_network: CellNetwork) -> None:
    """The example is a periodic image of 64x64 px, a kernel of 15x15, their cues at a noise of 0.01, and outputs."""
    network.write(WEIGHTS, DESCRIPTION)
    kernel = motion.trail(plane([[6 * time ** 2, 9 * time] for time in np.linspace(0, 1, 99)]))
    kernel = np.pad(kernel, (15 - len(kernel)) // 2)
    image = shots.convolved(drawing.leaves(np.random.default_rng(0), 64), kernel)
    inputs = torch.from_numpy(cues.Cues(image, 0.01, chances(image, map_network)).of(kernel))[None]
    EXAMPLE.write_bytes(b"".join(floats(torch.as_tensor(each)) for each in (image, kernel, inputs, network(inputs))))


def map_network_for(scenes: list[list[Plane]]) -> CellNetwork:
    rng = np.random.default_rng(2)
    images = torch.from_numpy(np.stack([shots.exposure(rng, scenes).image for _ in range(64)]))[:, None]
    return frozen(train_motion.LAYERS, motion.CLASSES, train_motion.WEIGHTS, differences(images))


def main() -> None:
    parser = argparse.ArgumentParser(usage=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("checkpoint", type=Path)
    parser.add_argument("--steps", type=int, default=7000)
    args = parser.parse_args()
    torch.set_num_threads(1)
    torch.manual_seed(0)
    network = CellNetwork(LAYERS, 2)
    rng, test_rng = np.random.default_rng(descent.steps_done(args.checkpoint)), np.random.default_rng(1)
    fitted, held_out = (pictures.load(args.folder, use) for use in ("fit", "test"))
    map_network = map_network_for(fitted)
    tests = [each for _ in range(250) for each in examples(test_rng, held_out, map_network)]
    pool = deque((each for _ in range(POOL // 100) for each in examples(rng, fitted, map_network)), POOL)

    def loss_at(_: int) -> Tensor:
        pool.extend(each for _ in range(NEW_EACH_STEP) for each in examples(rng, fitted, map_network))
        return losses(rng, network, [pool[i] for i in rng.integers(len(pool), size=BATCH)]).sum()

    descent.descend(network, loss_at, lambda: losses(rng, network, tests), args.steps, RATE, args.checkpoint)
    write_results(network, map_network)


if __name__ == "__main__":
    main()
