"""The layers that both networks have, and the file from which CellNetwork.java runs them."""
import struct
from pathlib import Path

import numpy as np
import torch
from torch import Tensor, nn
from torch.nn import functional

CELL = 8
# In an image whose contrast is about 1, differences of this size count as none.
FLAT = 1e-3
FILTER_DEVIATION = 0.04
# Inputs, outputs, size, stride and dilation. A layer with a stride of 1 and as many outputs as inputs is residual.
Shape = tuple[int, int, int, int, int]


def gradient(images: Tensor) -> Tensor:
    return torch.cat([functional.pad(images.diff(dim=3), (0, 1)), functional.pad(images.diff(dim=2), (0, 0, 0, 1))], 1)


def energy(both: Tensor, cell: int) -> Tensor:
    """The mean square of a gradient in the 3x3 cells around each."""
    each = functional.avg_pool2d(both.square().sum(1, keepdim=True), cell)
    return functional.avg_pool2d(functional.pad(each, (1, 1, 1, 1), "replicate"), 3, 1)


def differences(images: Tensor) -> Tensor:
    """The motion network's inputs for images of shape (count, 1, height, width), whose sides are whole cells."""
    both = gradient(images)
    return both / functional.interpolate((energy(both, CELL) + FLAT ** 2).sqrt(), scale_factor=CELL, mode="bilinear")


def detail(images: Tensor) -> Tensor:
    """For each cell, from 0 where it shows only noise to 1. Binning by 4 leaves a sixteenth of noise's energy."""
    coarse = energy(gradient(functional.avg_pool2d(images, 4)), CELL // 4)
    return ((coarse / (energy(gradient(images), CELL) + FLAT ** 2) - 0.1) / 0.5).clamp(0, 1)[:, 0]


class Layer(nn.Module):
    def __init__(self, shape: Shape, first: bool) -> None:
        super().__init__()
        inputs, outputs, size, stride, dilation = shape
        self.residual = stride == 1 and inputs == outputs
        # The first layer's inputs are normalised already, and a batch norm there takes a quarter of a step's time.
        self.convolution = nn.Conv2d(inputs, outputs, size, stride, dilation * (size - stride) // 2, dilation,
                                     bias=first)
        self.norm = nn.Identity() if first else nn.BatchNorm2d(outputs)

    def forward(self, values: Tensor) -> Tensor:
        found = functional.relu(self.norm(self.convolution(values)), inplace=True)
        return values + found if self.residual else found

    def fused(self) -> nn.Conv2d:
        if isinstance(self.norm, nn.BatchNorm2d):
            return nn.utils.fuse_conv_bn_eval(self.convolution, self.norm)
        return self.convolution


class CellNetwork(nn.Module):
    def __init__(self, shapes: list[Shape], outputs: int) -> None:
        super().__init__()
        self.layers = nn.Sequential(*(Layer(shape, i == 0) for i, shape in enumerate(shapes)))
        self.head = nn.Conv2d(shapes[-1][1], outputs, 1)

    def forward(self, inputs: Tensor) -> Tensor:
        odds: Tensor = self.head(self.layers(inputs))
        return odds

    def read(self, file: Path, inputs: Tensor) -> None:
        """Takes over written weights. The norms are set to change nothing on inputs like these."""
        data = file.read_bytes()
        at = 2 + int.from_bytes(data[:2]) + 4
        with torch.no_grad():
            for layer in [*self.layers, self.head]:
                convolution = layer.convolution if isinstance(layer, Layer) else self.head
                count = convolution.weight.numel()
                values = torch.from_numpy(np.frombuffer(data, ">f4", count + convolution.out_channels, at + 20)
                                          .astype(np.float32))
                at += 20 + 4 * len(values)
                convolution.weight.copy_(values[:count].view_as(convolution.weight))
                if convolution.bias is not None:
                    convolution.bias.copy_(values[count:])
                elif isinstance(layer, Layer) and isinstance(layer.norm, nn.BatchNorm2d):
                    deviation, mean = torch.std_mean(convolution(inputs), (0, 2, 3))
                    layer.norm.weight.copy_(deviation)
                    layer.norm.bias.copy_(mean + values[count:])
                    # A norm undoes any scale, but the optimiser's steps suit filters of this one.
                    convolution.weight.div_(convolution.weight.std((1, 2, 3), keepdim=True) / FILTER_DEVIATION)
                inputs = layer(inputs)

    def write(self, file: Path, description: str) -> None:
        """As Java's DataInput reads it: the description, and each layer's shape, weights and biases."""
        self.eval()
        convolutions = [layer.fused() for layer in self.layers if isinstance(layer, Layer)] + [self.head]
        parts = [struct.pack(">H", len(description)), description.encode("ascii"), struct.pack(">i", len(convolutions))]
        for each in convolutions:
            assert each.bias is not None
            parts += [struct.pack(">5i", each.in_channels, each.out_channels, each.kernel_size[0], each.stride[0],
                                  each.dilation[0]), floats(each.weight), floats(each.bias)]
        file.write_bytes(b"".join(parts))


def frozen(shapes: list[Shape], outputs: int, file: Path, inputs: Tensor) -> CellNetwork:
    """A written network, ready to be run on inputs like these."""
    network = CellNetwork(shapes, outputs)
    for layer in network.modules():
        if isinstance(layer, nn.BatchNorm2d):
            layer.momentum = 1
    network.read(file, inputs)
    with torch.no_grad():
        network(inputs)
    return network.eval().requires_grad_(False)


def floats(values: Tensor) -> bytes:
    return bytes(values.detach().contiguous().numpy().astype(">f4").tobytes())
