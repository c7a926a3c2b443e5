"""Reads the real pictures that pictures.csv lists."""
import csv
from pathlib import Path

import numpy as np
import tifffile
from numpy.typing import NDArray
from PIL import Image

Plane = NDArray[np.float32]
Random = np.random.Generator
LUMA = np.array([0.299, 0.587, 0.114], np.float32)


def plane(values: object) -> Plane:
    return np.asarray(values, np.float32)


def stretched(values: Plane) -> Plane:
    """From 0 to about 1, whatever a few wild pixels hold."""
    low, high = np.percentile(values, [0.05, 99.95])
    return plane(np.clip((values - low) / max(high - low, 1e-9), 0, 1.5))


def planes_of(file: Path) -> list[Plane]:
    """Every channel, slice and frame in grey."""
    if file.suffix == ".png":
        return [plane(plane(Image.open(file).convert("RGB")) @ LUMA / 255)]
    with tifffile.TiffFile(file) as tiff:
        pixels = plane(tiff.asarray())
        grey = plane(pixels @ LUMA) if tiff.series[0].axes.endswith("S") else pixels
    return [stretched(each) for each in grey.reshape(-1, *grey.shape[-2:])]


def load(folder: Path, use: str) -> list[list[Plane]]:
    """The planes of each picture whose use is "fit", or "test"."""
    with open(Path(__file__).with_name("pictures.csv"), newline="", encoding="utf-8") as manifest:
        return [planes_of(folder / row["file"]) for row in csv.DictReader(manifest) if row["use"] == use]
