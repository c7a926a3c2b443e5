"""Draws kernels, and gives each its share of the network's classes."""
import numpy as np
from scipy import ndimage

from drawing import direction, log_uniform
from pictures import Plane, Random, plane

ANGLES = 12
LENGTHS = np.geomspace(3.5, 29, 8)
# Class 0 is no motion. Class 1 + length * ANGLES + angle is a motion; angles run from x towards y, which points down.
CLASSES = 1 + len(LENGTHS) * ANGLES
POINT = np.ones((1, 1), np.float32)


def random_kernel(rng: Random, longest: float = 38) -> Plane:
    """A drift, a jump, a vibration or a shake."""
    time, form, span = np.linspace(0, 1, 300), rng.random(), log_uniform(rng, 4, longest)
    if form < 0.55:
        course = (time if form < 0.45 else 0.6 * (time > rng.uniform(0.2, 0.5)) if form < 0.5
                  else 0.4 * np.cos(rng.uniform(np.pi, 3 * np.pi) * time))
        angle = direction(rng)
        path = span * np.outer(course, [np.sin(angle), np.cos(angle)])
    else:
        path = np.cumsum(ndimage.gaussian_filter1d(rng.normal(size=(300, 2)), log_uniform(rng, 5, 50), axis=0), 0)
        path *= max(span, rng.uniform(6, 14)) / np.ptp(path, axis=0).max()
    return trail(plane(path))


def trail(positions: Plane) -> Plane:
    """The kernel of some (y, x) at equal times, about its centroid."""
    path = positions - positions.mean(0)
    half = int(abs(path).max()) + 2
    # Each position lights the pixels around it by a tent.
    tents = np.maximum(0, 1 - abs(path[:, :, None] - np.arange(-half, half + 1)))
    kernel = tents[:, 0].T @ tents[:, 1]
    return plane(kernel / kernel.sum())


def spread(kernel: Plane) -> tuple[float, float, float]:
    """The greater and the lesser variance, and the angle of the greater in steps between classes."""
    y, x = np.indices(kernel.shape) - len(kernel) // 2
    xx, yy, xy = (float((kernel * moment).sum()) for moment in (x * x, y * y, x * y))
    difference = float(np.hypot(xx - yy, 2 * xy))
    angle = float(np.arctan2(2 * xy, xx - yy)) / 2 / np.pi * ANGLES
    return (xx + yy + difference) / 2, max(0, xx + yy - difference) / 2, angle


def classes(variance: float, angle: float, width: float) -> Plane:
    """The shares of the classes around a streak, whose angles are up to this many steps from its own."""
    step = np.interp(np.log(12 * max(variance, 0.1)) / 2, np.log(LENGTHS), np.arange(len(LENGTHS)))
    lengths = np.maximum(0, 1 - abs(np.arange(len(LENGTHS)) - step))
    angles = np.maximum(0, 1 - abs((np.arange(ANGLES) - angle + ANGLES / 2) % ANGLES - ANGLES / 2) / width)
    return plane([0, *np.outer(lengths, angles / angles.sum()).ravel()])


def nearest(kernel: Plane) -> Plane:
    """The shares of the four classes around the streak that has a kernel's spread."""
    major, _, angle = spread(kernel)
    return classes(major, angle, 1)


def shares(kernel: Plane) -> Plane:
    """By the streak that has the kernel's spread. The rounder that is, the more angles share it."""
    if kernel.size == 1:
        return plane(np.arange(CLASSES) == 0)
    major, minor, angle = spread(kernel)
    return classes(major - 1 / 6, angle, 1 + 5 * (max(0, minor - 1 / 6) / max(major - 1 / 6, 0.1)) ** 1.5)


def mirrored(transposing: bool) -> list[int]:
    """The order of the classes once an image has been transposed, or else mirrored."""
    return [0] + [1 + length * ANGLES + (transposing * ANGLES // 2 - angle) % ANGLES
                  for length in range(len(LENGTHS)) for angle in range(ANGLES)]
