"""Draws sharp scenes from 0 to 1. Most are of kinds that resemble a motion: streaks, bands, rings and lattices."""
from collections.abc import Callable

import numpy as np
from PIL import Image, ImageDraw, ImageFont
from scipy import ndimage

from pictures import Plane, Random, plane


def log_uniform(rng: Random, least: float, most: float) -> float:
    return float(np.exp(rng.uniform(np.log(least), np.log(most))))


def direction(rng: Random) -> float:
    """Instruments favour their own axes."""
    return float(rng.integers(2) * np.pi / 2 if rng.random() < 0.35 else rng.uniform(0, np.pi))


def axes(side: int, angle: float) -> tuple[Plane, Plane]:
    y, x = plane(np.indices((side, side))) - side / 2
    return plane(x * np.cos(angle) + y * np.sin(angle)), plane(y * np.cos(angle) - x * np.sin(angle))


def texture(rng: Random, side: int, scale: float) -> Plane:
    """Smooth noise with a deviation of 1."""
    step = max(1, int(scale))
    small = ndimage.gaussian_filter(rng.standard_normal((side // step + 2,) * 2, np.float32), scale / step)
    large = plane(Image.fromarray(small).resize((side, side), Image.Resampling.BICUBIC))
    return plane((large - large.mean()) / (large.std() + 1e-9))


def stamp(scene: Plane, place: tuple[float, float], radii: tuple[float, float], angle: float, level: float,
          power: float, rim: float = 0) -> None:
    """Paints an ellipse; a higher power makes it a box. A rim brightens its edge, as a membrane does."""
    reach = int(1.45 * max(radii)) + 2
    rows, columns = (np.arange(max(0, int(at) - reach), min(len(scene), int(at) + reach + 1)) for at in place)
    if len(rows) and len(columns):
        y, x = plane(rows - place[0])[:, None], plane(columns - place[1])[None]
        cos, sin = float(np.cos(angle)), float(np.sin(angle))
        distance = (abs((x * cos + y * sin) / radii[0]) ** power + abs((y * cos - x * sin) / radii[1]) ** power)
        depth = (1 - distance ** (1 / power)) * min(radii)
        part = scene[rows[0]:rows[-1] + 1, columns[0]:columns[-1] + 1]
        part += np.clip(depth + 0.5, 0, 1) * (level * (1 - rim * np.clip(depth / 2 - 0.5, 0, 1)) - part)


def leaves(rng: Random, side: int) -> Plane:
    """Overlapping shapes of all sizes."""
    scene = np.full((side, side), 0.5, np.float32)
    for radius in sorted((log_uniform(rng, 1.5, side / 4) for _ in range(rng.integers(15, 70))), reverse=True):
        stamp(scene, (rng.uniform(0, side), rng.uniform(0, side)), (radius, radius * rng.uniform(0.3, 1)),
              direction(rng), rng.random(), float(rng.choice([2, 8])))
    return plane(scene * (1 + rng.uniform(0, 0.08) * texture(rng, side, log_uniform(rng, 0.6, 4))))


def cells(rng: Random, side: int) -> Plane:
    """Nuclei, rods or colonies: scattered or in rows, and often aligned."""
    scene = np.zeros((side, side), np.float32)
    radius, aspect, angle = log_uniform(rng, 2.5, 28), log_uniform(rng, 0.22, 1.1), direction(rng)
    scatter, rim = float(rng.choice([0, 0.15, 3, 3])), max(0, rng.uniform(-2, 0.9))
    places = rng.uniform(0, side, (int(min(120, 2 + log_uniform(rng, 0.01, 0.3) * (side / radius) ** 2)), 2))
    if rng.random() < 0.35 and radius > 4:
        steps = np.arange(rng.uniform(0, radius), side + radius, radius * rng.uniform(2.2, 4))
        places = np.array([(y, x) for y in steps for x in steps if rng.random() < 0.92] or [(side / 2, side / 2)])
        places = places + rng.normal(0, rng.uniform(0, 1.5), places.shape)
    for y, x in places:
        size = radius * rng.uniform(0.75, 1.2)
        stamp(scene, (y, x), (size, size * min(1, aspect)), angle + rng.normal() * scatter, rng.uniform(0.4, 1), 2, rim)
    scene *= 1 + rng.uniform(0, 0.2) * texture(rng, side, log_uniform(rng, 0.8, 4))
    ground = max(0, rng.uniform(-0.02, 0.03)) * texture(rng, side, log_uniform(rng, 1, 8))
    return plane(ndimage.gaussian_filter(scene, rng.uniform(0.5, 2)) + ground)


def fibres(rng: Random, side: int) -> Plane:
    """Hairs, axons or filaments, from parallel to tangled, and some with beads."""
    scene = np.zeros((side, side), np.float32)
    angle, scatter, bend = direction(rng), float(rng.choice([0.02, 0.08, 0.3, 3])), log_uniform(rng, 0.0005, 0.03)
    longest, beads = log_uniform(rng, 50, 2 * side), max(0, rng.uniform(-10, 15))
    for _ in range(int(log_uniform(rng, 2, 70))):
        count = int(2 * longest * rng.uniform(0.15, 1))
        heading = angle + rng.normal() * scatter + np.cumsum(rng.normal(0, bend, count))
        path = rng.uniform(0, side, (2, 1)) + np.cumsum([np.sin(heading), np.cos(heading)], 1) / 2
        light = np.full(count, rng.uniform(0.3, 1))
        light[rng.integers(count, size=2)] += beads * rng.random(2)
        top, left = np.floor(path).astype(int)
        for down, right in np.ndindex(2, 2):
            shares = abs(1 - down - path[0] % 1) * abs(1 - right - path[1] % 1)
            np.add.at(scene, ((top + down) % side, (left + right) % side), light * shares)
    return plane(ndimage.gaussian_filter(scene, rng.uniform(0.6, 2.2)))


def points(rng: Random, side: int) -> Plane:
    """Stars or beads. Some are out of focus, and then show rings."""
    scene = np.zeros((side, side), np.float32)
    count = int(log_uniform(rng, 2, 300) * (side / 200) ** 2) + 1
    scene[rng.integers(side, size=count), rng.integers(side, size=count)] = np.exp(rng.uniform(0, 3.5, count))
    if rng.random() < 0.7:
        return plane(ndimage.gaussian_filter(scene, rng.uniform(0.7, 2.2)))
    radius = np.hypot(*np.meshgrid(np.fft.fftfreq(side), np.fft.fftfreq(side))) / rng.uniform(0.08, 0.22)
    spread = abs(np.fft.ifft2((radius < 1) * np.exp(1j * rng.uniform(0, 14) * radius ** 2))) ** 2
    return plane(np.fft.irfft2(np.fft.rfft2(scene) * np.fft.rfft2(spread), scene.shape))


def lattice(rng: Random, side: int) -> Plane:
    """Lines, a grid, dots or a barcode."""
    along, across = axes(side, direction(rng))
    pitch, width, form = log_uniform(rng, 5, 45), rng.uniform(0.1, 0.3), rng.integers(4)
    a, b = abs(along / pitch % 1 - 0.5), abs(across / pitch % 1 - 0.5)
    if form == 3:
        bars = rng.integers(2, size=2 * side)[(along / rng.uniform(1.5, 4) + side).astype(int)]
        pattern = np.where(abs(across) < side * rng.uniform(0.15, 0.7), bars, 1)
    else:
        pattern = np.clip(([a, np.minimum(a, b), np.hypot(a, b)][form] - width) * pitch + 0.5, 0, 1)
    return plane(ndimage.gaussian_filter(plane(pattern), rng.uniform(0.5, 1.3)))


def gel(rng: Random, side: int) -> Plane:
    """Lanes of bands, some of them smeared along their lane."""
    scene = np.zeros((side, side), np.float32)
    pitch = rng.uniform(14, 60)
    for left in np.arange(rng.uniform(0, pitch), side, pitch):
        profile = (rng.random(side) < rng.uniform(0.01, 0.08)) * rng.exponential(1, side)
        lane = ndimage.gaussian_filter1d(profile, rng.uniform(1, 3)) + ndimage.gaussian_filter1d(profile, 15)
        scene[:, int(left):int(left + 0.75 * pitch)] = lane[:, None]
    return plane(ndimage.gaussian_filter(scene, rng.uniform(0.7, 2)))


def writing(rng: Random, side: int) -> Plane:
    size = int(log_uniform(rng, 8, 34))
    page = Image.new("L", (side, side))
    letters = [chr(code) for code in [*range(48, 58), *range(65, 91), *list(range(97, 123)) * 3, *[32] * 18]]
    lines = ["".join(rng.choice(letters, 2 * side // size + 1)) for _ in range(side // size + 1)]
    ImageDraw.Draw(page).multiline_text((1, 1), "\n".join(lines), 255, ImageFont.load_default(size), spacing=size // 4)
    return plane(1 - ndimage.gaussian_filter(plane(page), rng.uniform(0.3, 0.8)) / 280)


KINDS: list[Callable[[Random, int], Plane]] = [
    leaves, leaves, cells, cells, cells, cells, fibres, fibres, fibres, points, points, lattice, gel, writing]


def draw(rng: Random, side: int) -> Plane:
    scene = KINDS[rng.integers(len(KINDS))](rng, side)
    return plane((scene - scene.min()) / (np.ptp(scene) + 1e-9))
