"""Trains the motion network on one core, and writes its weights and the example that a test holds Java to.

usage: train.py PICTURE_FOLDER CHECKPOINT [--steps N] [--further]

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

import drawing
import motion
import pictures
import shots
from network import CELL, MotionNetwork, detail, differences, floats
from pictures import Plane, Random

WEIGHTS = Path("src/main/resources/motiondeblur/search/map/network.bin")
EXAMPLE = Path("src/test/resources/motiondeblur/search/map/example.bin")
# For each fifth of the steps, the side and the number of patches. Many small ones teach more for their cost.
BATCHES = [(64, 44), (64, 44), (80, 30), (96, 22), (128, 14)]
# An example takes longer to make than to learn from, so each is seen several times, cropped and mirrored.
POOL = 10000
NEW_EACH_STEP = 3
RATE = 2e-3
MOMENTUM = 0.95
FURTHER_BATCHES = [(80, 26), (96, 18), (128, 11)]
FURTHER_RATE = 5e-4
# A cell without detail teaches little, and counts this much.
EMPTY_WEIGHT = 0.08
# Beside the class, whether anything moved has a loss of its own, with this weight.
STILL_WEIGHT = 1.5
CHECKPOINT_STEPS = 1000
Shot = tuple[Plane, Plane, Plane]
ORDERS = [motion.mirrored(transposing) for transposing in (False, True)]


def telling_shot(rng: Random, scenes: list[list[Plane]]) -> Shot:
    """Passes over most of those that are nearly empty."""
    while True:
        shot = shots.shot(rng, scenes)
        if rng.random() < 0.15 + 2 * float(detail(torch.from_numpy(shot[0].copy())[None, None]).mean()):
            return shot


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


def losses(network: MotionNetwork, patches: list[tuple[Tensor, Tensor]]) -> Tensor:
    """The cross-entropy of the classes, and that of motion against none."""
    images, targets = (torch.stack(each) for each in zip(*patches, strict=True))
    inputs = differences(images).contiguous(memory_format=torch.channels_last)
    with torch.autocast("cpu", torch.bfloat16, torch.cpu._is_avx512_bf16_supported()):
        odds = network(inputs)
    logs = functional.log_softmax(odds.float().permute(0, 2, 3, 1), 3)
    targets = targets.permute(0, 2, 3, 1)
    still = logs[..., 0].clamp(max=-1e-6)
    moved = torch.log(-torch.expm1(still))
    weights = detail(images) + EMPTY_WEIGHT
    both = torch.stack([(logs * targets).sum(3), torch.lerp(moved, still, targets[..., 0])])
    return -(both * weights).sum((1, 2, 3)) / weights.sum()


def orthogonalised(gradient: Tensor) -> Tensor:
    """The step of Muon, which learns several times faster here than AdamW.

    PyTorch's own computes in bfloat16, which takes a third of the time on a processor that lacks that type.
    """
    matrix = gradient.flatten(1) / (gradient.norm() + 1e-7)
    for _ in range(5):
        square = matrix @ matrix.T
        matrix = 3.4445 * matrix + (2.0315 * square @ square - 4.775 * square) @ matrix
    step: Tensor = 0.2 * max(matrix.shape) ** 0.5 * matrix.reshape(gradient.shape)
    return step


def write_results(network: MotionNetwork) -> None:
    """The example is a drawn image of 56x40 px, followed by the outputs for it."""
    for file in (WEIGHTS, EXAMPLE):
        file.parent.mkdir(parents=True, exist_ok=True)
    network.write(WEIGHTS)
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
    network = MotionNetwork()
    filters = [each for each in network.layers.parameters() if each.dim() == 4]
    momenta = [torch.zeros_like(each) for each in filters]
    others = [each for each in network.layers.parameters() if each.dim() < 4] + list(network.head.parameters())
    optimisers = [torch.optim.SGD(filters, rate, weight_decay=0.1), torch.optim.AdamW(others, rate, weight_decay=0.01)]
    first = 0
    if args.checkpoint.exists():
        first, weights, moments = torch.load(args.checkpoint)
        network.load_state_dict(weights)
        for optimiser, state in zip(optimisers, moments, strict=True):
            optimiser.load_state_dict(state)
    rng = np.random.default_rng(first)
    fitted, held_out = (pictures.load(args.folder, use) for use in ("fit", "test"))
    test_rng = np.random.default_rng(1)
    tests = [augmented(test_rng, telling_shot(test_rng, held_out), 128) for _ in range(256)]
    pool = deque((telling_shot(rng, fitted) for _ in range(POOL // 5)), POOL)
    if args.further and not first:
        network.read(WEIGHTS, differences(torch.stack([augmented(rng, pool[i], 128)[0] for i in range(200)])))
    for step in range(first + 1, args.steps + 1):
        pool.extend(telling_shot(rng, fitted) for _ in range(NEW_EACH_STEP))
        side, count = batches[len(batches) * (step - 1) // args.steps]
        loss = losses(network.train(), [augmented(rng, pool[i], side) for i in rng.integers(len(pool), size=count)])
        network.zero_grad()
        torch.autograd.backward(loss[0] + STILL_WEIGHT * loss[1])
        for each, momentum in zip(filters, momenta, strict=True):
            assert each.grad is not None
            each.grad = orthogonalised(each.grad.lerp(momentum.lerp_(each.grad, 1 - MOMENTUM), MOMENTUM))
        for optimiser in optimisers:
            optimiser.param_groups[0]["lr"] = rate * min(step / 100, 1.005 - step / args.steps)
            optimiser.step()
        if step % CHECKPOINT_STEPS == 0 or step == args.steps:
            torch.save((step, network.state_dict(), [each.state_dict() for each in optimisers]), args.checkpoint)
            with torch.no_grad():
                print(step, "held-out losses", losses(network.eval(), tests).tolist(), flush=True)
    write_results(network)


if __name__ == "__main__":
    main()
