"""Fits a network to examples that are made as it goes, on one core."""
from collections.abc import Callable
from pathlib import Path

import torch
from torch import Tensor

from network import CellNetwork

MOMENTUM = 0.95
CHECKPOINT_STEPS = 1000


def outputs(network: CellNetwork, inputs: Tensor) -> Tensor:
    """In the layout and the precision that are fastest on this processor."""
    with torch.autocast("cpu", torch.bfloat16, torch.cpu._is_avx512_bf16_supported()):
        found: Tensor = network(inputs.contiguous(memory_format=torch.channels_last))
    return found.float()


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


def steps_done(checkpoint: Path) -> int:
    return int(torch.load(checkpoint)[0]) if checkpoint.exists() else 0


def descend(network: CellNetwork, loss_at: Callable[[int], Tensor], held_out: Callable[[], Tensor], steps: int,
            rate: float, checkpoint: Path) -> None:
    """Resumes from the checkpoint. The rate falls evenly to nothing."""
    filters = [each for each in network.layers.parameters() if each.dim() == 4]
    momenta = [torch.zeros_like(each) for each in filters]
    others = [each for each in network.layers.parameters() if each.dim() < 4] + list(network.head.parameters())
    optimisers = [torch.optim.SGD(filters, rate, weight_decay=0.1), torch.optim.AdamW(others, rate, weight_decay=0.01)]
    if checkpoint.exists():
        _, weights, moments = torch.load(checkpoint)
        network.load_state_dict(weights)
        for optimiser, state in zip(optimisers, moments, strict=True):
            optimiser.load_state_dict(state)
    for step in range(steps_done(checkpoint) + 1, steps + 1):
        network.train().zero_grad()
        torch.autograd.backward(loss_at(step))
        for each, momentum in zip(filters, momenta, strict=True):
            assert each.grad is not None
            each.grad = orthogonalised(each.grad.lerp(momentum.lerp_(each.grad, 1 - MOMENTUM), MOMENTUM))
        for optimiser in optimisers:
            optimiser.param_groups[0]["lr"] = rate * min(step / 100, 1.005 - step / steps)
            optimiser.step()
        if step % CHECKPOINT_STEPS == 0 or step == steps:
            torch.save((step, network.state_dict(), [each.state_dict() for each in optimisers]), checkpoint)
            network.eval()
            with torch.no_grad():
                print(step, "held-out losses", held_out().tolist(), flush=True)
