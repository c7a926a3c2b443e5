"""The gain network's inputs: what each cell shows of a kernel. GainCues.java makes the same."""
import numpy as np
from numpy.typing import ArrayLike
from scipy import fft, ndimage

import motion
from network import CELL, FLAT
from pictures import Plane, plane

COUNT = 20
# For a fine and a coarse band: the weight of the curvature that limits it, and the power that fills a kernel's zeros.
BANDS = [(0.2, 0.01), (3, 0.002)]
# The weight of the gradient in the deconvolution is the noise's variance over this one, within these limits.
SLOPE_VARIANCE = 0.04 ** 2
SMOOTHING = (0.008, 0.3)
# Energy below this share of the level counts as none.
QUIET = 0.1
# Ripples with fewer pixels to their lag are a kernel's softness.
SHORTEST_LAG = 3


def gradient_power(side: int) -> Plane:
    return plane(4 - 2 * np.cos(2 * np.pi * fft.fftfreq(side))[:, None] - 2 * np.cos(2 * np.pi * fft.rfftfreq(side)))


def transfer(kernel: Plane, side: int) -> Plane:
    grid = np.zeros((side, side), np.float32)
    grid[:len(kernel), :len(kernel)] = kernel
    return np.asarray(fft.rfft2(np.roll(grid, (-(len(kernel) // 2),) * 2, (0, 1))))


def smoothing_for(noise: float) -> float:
    return float(np.clip(noise ** 2 / SLOPE_VARIANCE, *SMOOTHING))


def product(first: Plane, second: Plane) -> Plane:
    """The scalar product of two gradients, which wrap around."""
    return plane(sum((np.roll(first, -1, axis) - first) * (np.roll(second, -1, axis) - second) for axis in (0, 1)))


def cells(values: Plane) -> Plane:
    return plane(values.reshape(-1, CELL, len(values)).sum(1).reshape(len(values) // CELL, -1, CELL).sum(2) / CELL ** 2)


def around(values: Plane) -> Plane:
    """The mean of 3x3 cells."""
    return plane(ndimage.uniform_filter(values, 3, mode="nearest").clip(0))


class Cues:
    """Of one square, periodic image. The chances are the motion network's, for each class and cell."""

    def __init__(self, image: Plane, noise: float, chances: Plane) -> None:
        self.side, self.noise, self.chances = len(image), noise, chances
        self.spectrum = fft.rfft2(image)
        self.slopes = gradient_power(self.side)
        self.bands = [self.spectrum / (1 + limit * self.slopes ** 2) for limit, _ in BANDS]
        self.plain = [fft.irfft2(band) for band in self.bands]
        energies = [product(each, each) for each in self.plain]
        self.levels = [around(around(around(cells(each)))) + FLAT ** 2 / 10 for each in energies]
        self.before = [self.logs(*each) for each in zip(energies, self.levels, strict=True)]

    @staticmethod
    def logs(energy: Plane, level: Plane) -> Plane:
        """For each cell, the mean logarithm of an energy and the logarithm of its mean."""
        floor = QUIET * level
        return plane([cells(np.log(energy + floor.repeat(CELL, 0).repeat(CELL, 1))), np.log(cells(energy) + floor)])

    def ripples(self, power: Plane) -> Plane:
        """The filter that matches the ripples of a power spectrum, with a mean square of about 1."""
        lags = fft.irfft2(np.log(power))
        near = np.arange(1 - SHORTEST_LAG, SHORTEST_LAG)
        lags[np.ix_(near, near)] = 0
        return plane(fft.rfft2(lags).real / np.sqrt((lags ** 2).sum() + 0.01))

    def of(self, kernel: Plane) -> Plane:
        blur = transfer(kernel, self.side)
        size = abs(blur)
        found: list[ArrayLike] = []
        for band, plain, level, before, (_, fill) in zip(self.bands, self.plain, self.levels, self.before, BANDS,
                                                         strict=True):
            gathered = fft.irfft2(band * blur.conj() / (size + 1e-4))
            echo = cells(product(plain, fft.irfft2(band * self.ripples(size ** 2 + fill))))
            found += [*(before - np.log(level)), *(2 * (self.logs(product(gathered, gathered), level) - before)),
                      np.arcsinh(4 * echo / (np.exp(before[1]) + level)),
                      np.log(level / (self.noise ** 2 + FLAT ** 2)) / 3]
        gain = 1 / (size ** 2 + smoothing_for(self.noise) * self.slopes)
        restored, control = fft.irfft2(np.stack([blur.conj(), size]) * gain * self.spectrum)
        energy = product(control, control)
        level = around(around(around(cells(energy)))) + FLAT ** 2
        residual = fft.irfft2(self.bands[1] * (1 - size ** 2 * gain))
        moved = plane(1 - self.chances[0])
        own = plane(np.tensordot(motion.nearest(kernel), self.chances, 1))
        major, minor, _ = motion.spread(kernel)
        found += [*(3 * (self.logs(product(restored, restored), level) - self.logs(energy, level))),
                  np.log(level / self.levels[0]),
                  np.log(cells(product(residual, residual)) / (np.exp(self.before[1][1])) + 0.01) / 2 + 1,
                  np.log((moved + 1e-3) / (self.chances[0] + 1e-3)) / 3, np.log(own / (moved + 1e-6) + 1e-3) / 2 + 2,
                  *(np.full_like(level, each) for each in (np.log1p(major) / 2 - 1, np.log1p(minor)))]
        return plane(found)
