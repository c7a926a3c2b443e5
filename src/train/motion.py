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


def random_kernel(rng: Random) -> Plane:
    """A drift, a jump, a vibration or a shake."""
    time, form, span = np.linspace(0, 1, 300), rng.random(), log_uniform(rng, 4, 38)
    if form < 0.55:
        course = (time if form < 0.45 else 0.6 * (time > rng.uniform(0.2, 0.5)) if form < 0.5
                  else 0.4 * np.cos(rng.uniform(np.pi, 3 * np.pi) * time))
        angle = direction(rng)
        path = span * np.outer(course, [np.sin(angle), np.cos(angle)])
    else:
        path = np.cumsum(ndimage.gaussian_filter1d(rng.normal(size=(300, 2)), log_uniform(rng, 5, 50), axis=0), 0)
        path *= max(span, rng.uniform(6, 14)) / np.ptp(path, axis=0).max()
    path -= path.mean(0)
    half = int(abs(path).max()) + 2
    # Each position lights the pixels around it by a tent.
    tents = np.maximum(0, 1 - abs(path[:, :, None] - np.arange(-half, half + 1)))
    kernel = tents[:, 0].T @ tents[:, 1]
    return plane(kernel / kernel.sum())


def shares(kernel: Plane) -> Plane:
    """By the streak that has the kernel's spread. The rounder that is, the more angles share it."""
    target = np.zeros(CLASSES, np.float32)
    if kernel.size == 1:
        target[0] = 1
        return target
    y, x = np.indices(kernel.shape) - len(kernel) // 2
    xx, yy, xy = (float((kernel * moment).sum()) for moment in (x * x, y * y, x * y))
    difference = np.hypot(xx - yy, 2 * xy)
    major, minor = (xx + yy + difference) / 2 - 1 / 6, max(0, (xx + yy - difference) / 2 - 1 / 6)
    step = np.interp(np.log(12 * max(major, 0.1)) / 2, np.log(LENGTHS), np.arange(len(LENGTHS)))
    lengths = np.maximum(0, 1 - abs(np.arange(len(LENGTHS)) - step))
    misses = (np.arange(ANGLES) - np.arctan2(2 * xy, xx - yy) / 2 / np.pi * ANGLES + ANGLES / 2) % ANGLES - ANGLES / 2
    angles = np.maximum(0, 1 - abs(misses) / (1 + 5 * (minor / max(major, 0.1)) ** 1.5))
    target[1:] = np.outer(lengths, angles / angles.sum()).ravel()
    return target


def mirrored(transposing: bool) -> list[int]:
    """The order of the classes once an image has been transposed, or else mirrored."""
    return [0] + [1 + length * ANGLES + (transposing * ANGLES // 2 - angle) % ANGLES
                  for length in range(len(LENGTHS)) for angle in range(ANGLES)]
