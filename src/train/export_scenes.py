"""Writes drawn scenes as 16-bit PNG files, for the fit of the score model.

usage: export_scenes.py FOLDER
"""
import sys
from pathlib import Path

import numpy as np
from PIL import Image

import drawing

SIDE = 400
COUNTS = {"fit": 420, "test": 80}


def main() -> None:
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    for seed, (use, count) in enumerate(COUNTS.items()):
        folder = Path(sys.argv[1], use)
        folder.mkdir(parents=True, exist_ok=True)
        for number in range(count):
            scene = drawing.draw(np.random.default_rng([seed, number]), SIDE)
            Image.fromarray(np.rint(65535 * scene).astype(np.uint16)).save(folder / f"{number}.png", compress_level=1)


if __name__ == "__main__":
    main()
