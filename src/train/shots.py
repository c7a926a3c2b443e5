"""Makes examples: a scene under optics, a motion, a sensor and later processing, with the truth for each cell."""
import io
from typing import NamedTuple

import numpy as np
from PIL import Image
from scipy import fft, ndimage

import drawing
import motion
from drawing import log_uniform
from pictures import Plane, Random, plane

SIDE = 160
MARGIN = 20
WHOLE = SIDE + 2 * MARGIN
STILL_SHARE = 0.38
FRONT_WEIGHT = 4
FAINT = 1e-5
INSIDE = np.s_[MARGIN:-MARGIN, MARGIN:-MARGIN]


class Exposure(NamedTuple):
    """All planes have the margin, across which the blur wraps around. The back layer comes first."""
    image: Plane
    gamma: float
    # The share of each pixel that the front layer covers.
    cover: Plane
    layers: list[Plane]
    kernels: list[Plane]


def convolved(image: Plane, kernel: Plane) -> Plane:
    if kernel.size == 1:
        return image
    spectrum = fft.rfft2(image) * fft.rfft2(kernel, image.shape)
    return plane(np.roll(fft.irfft2(spectrum, image.shape), (-(len(kernel) // 2),) * 2, (0, 1)))


def part_of(rng: Random, picture: Plane, side: int) -> Plane:
    """The busier of two crops. A small picture is mirrored to fill it."""
    padded = np.pad(picture, [(0, max(0, side - length)) for length in picture.shape], "symmetric")
    corners = rng.integers(np.array(padded.shape) - side + 1, size=(2, 2))
    return max((padded[y:y + side, x:x + side] for y, x in corners), key=lambda part: float(part[::4, ::4].std()))


def real_scene(rng: Random, picture: Plane) -> Plane:
    """Zoomed, rotated or smoothed, since a motion would otherwise streak the picture's own noise."""
    zoom = log_uniform(rng, 0.5, 1.7) if rng.random() < 0.6 else 1
    image = Image.fromarray(part_of(rng, picture, int(1.42 * WHOLE / zoom)))
    image = image.resize((int(1.42 * WHOLE),) * 2, Image.Resampling.LANCZOS)
    if rng.random() < 0.3:
        corner = int(0.21 * WHOLE)
        rotated = plane(image.rotate(rng.uniform(0, 90), Image.Resampling.BICUBIC))
        return rotated[corner:corner + WHOLE, corner:corner + WHOLE]
    return plane(ndimage.gaussian_filter(part_of(rng, plane(image), WHOLE), max(0, rng.uniform(-0.6, 0.8))))


def optics(rng: Random, scene: Plane) -> Plane:
    """Defocus, softness or a side view's stretch. None of them is a motion."""
    form = rng.random()
    if form < 0.13:
        disc = np.clip(log_uniform(rng, 1.3, 9) + 0.5 - np.hypot(*np.mgrid[-10:11, -10:11]), 0, 1)
        return convolved(scene, plane(disc / disc.sum()))
    if form < 0.28:
        return plane(ndimage.gaussian_filter(scene, log_uniform(rng, 0.6, 2.5)))
    if form < 0.33:
        along, across = drawing.axes(31, drawing.direction(rng))
        width = rng.uniform(0.7, 1.5)
        oval = np.exp(-((along / width / rng.uniform(1.3, 4)) ** 2 + (across / width) ** 2) / 2)
        return convolved(scene, plane(oval / oval.sum()))
    return scene


def layer(rng: Random, pictures: list[list[Plane]]) -> Plane:
    planes = pictures[rng.integers(len(pictures))]
    scene = drawing.draw(rng, WHOLE) if rng.random() < 0.36 else real_scene(rng, planes[rng.integers(len(planes))])
    if rng.random() < 0.06:
        scene = plane((0.4 + 0.6 * scene) * (0.25 + 0.75 * drawing.lattice(rng, WHOLE)))
    return optics(rng, plane(np.clip(1 - scene if rng.random() < 0.12 else scene, 0, None)))


def outline(rng: Random) -> Plane:
    """1 on a subject, or on one side of a seam."""
    form = rng.random()
    if form < 0.3:
        subject = np.zeros((WHOLE, WHOLE), np.float32)
        radius = rng.uniform(25, 80)
        drawing.stamp(subject, (rng.uniform(0.3, 0.7) * WHOLE, rng.uniform(0.3, 0.7) * WHOLE),
                      (radius, radius * rng.uniform(0.3, 1)), rng.uniform(0, np.pi), 1, 2)
        return subject
    if form < 0.5:
        along = drawing.axes(WHOLE, drawing.direction(rng))[0]
        return plane(np.clip((along + rng.uniform(-40, 40)) / log_uniform(rng, 1, 24) + 0.5, 0, 1))
    return plane(np.clip((drawing.texture(rng, WHOLE, rng.uniform(25, 50)) - rng.uniform(-0.7, 0.7)) * 30, 0, 1))


def glowing(rng: Random, scene: Plane) -> Plane:
    """A body that shines by itself, and shows a scene or a grain of organelles."""
    grain = drawing.texture(rng, WHOLE, log_uniform(rng, 0.8, 4))
    inside = scene if rng.random() < 0.4 else np.exp(rng.uniform(0.1, 0.7) * grain)
    return plane(log_uniform(rng, 0.12, 0.6) * (inside / (inside.mean() + 0.02) + rng.uniform(0, 1)) / 1.5)


def share_of_detail(front: Plane, back: Plane, cover: Plane) -> Plane:
    """How far each place shows the first of two layers whose light adds up. It is favoured, since blur fades it."""
    energies = [ndimage.gaussian_filter(np.hypot(*np.gradient(each)) ** 2, 3) for each in (front, back)]
    lit = FRONT_WEIGHT * energies[0] + FAINT * cover
    return plane(lit / (lit + energies[1] + FAINT * (1 - cover)))


def exposed(rng: Random, light: Plane, gamma: float) -> Plane:
    """Noise, clipping and a tone curve."""
    photons = log_uniform(rng, 12, 300) if rng.random() < 0.17 else log_uniform(rng, 300, 1e5)
    deviation = np.sqrt(np.maximum(light, 0) / photons + log_uniform(rng, 2e-4, 5e-3) ** 2 / gamma ** 4)
    noise = rng.standard_normal(light.shape, np.float32) * deviation
    if rng.random() < (0.6 if gamma > 1 else 0.08):
        noise = 1.7 * ndimage.gaussian_filter(noise, rng.uniform(0.5, 1.4))
    if rng.random() < 0.04:
        noise = ndimage.gaussian_filter1d(noise, rng.uniform(0.4, 1), axis=1)
    if rng.random() < 0.04:
        noise = noise + plane(rng.normal(0, log_uniform(rng, 0.001, 0.01), (len(light), 1)))
    black = np.quantile(light, rng.uniform(0, 0.5)) if rng.random() < 0.06 else 0
    return plane(np.clip(light + noise - black, 0, 1) ** (1 / gamma))


def processed(rng: Random, image: Plane) -> Plane:
    """What may happen to a picture after its exposure."""
    if rng.random() < 0.07:
        image = plane(ndimage.median_filter(image, 3))
    if rng.random() < 0.04:
        fewer = Image.fromarray(np.ascontiguousarray(image[::rng.integers(2, 5)]))
        image = plane(fewer.resize(image.shape, Image.Resampling.BILINEAR))
    if rng.random() < 0.18:
        image = plane(image + rng.uniform(0.3, 1.5) * (image - ndimage.gaussian_filter(image, rng.uniform(0.7, 2))))
    form, levels = rng.random(), 255 * (rng.uniform(0.15, 1) if rng.random() < 0.2 else 1)
    stored = np.clip(np.rint(levels * image), 0, 255).astype(np.uint8)
    if form < 0.2:
        file = io.BytesIO()
        Image.fromarray(stored).save(file, "JPEG", quality=int(rng.uniform(30, 98)))
        return plane(plane(Image.open(file)) / levels)
    return plane(stored / levels) if form < 0.5 else image


def exposure(rng: Random, pictures: list[list[Plane]]) -> Exposure:
    cover = np.zeros((WHOLE, WHOLE), np.float32)
    if rng.random() < 0.07:
        planes = pictures[rng.integers(len(pictures))]
        untouched = part_of(rng, planes[rng.integers(len(planes))], WHOLE)
        return Exposure(untouched, 1, cover, [untouched] * 2, [motion.POINT] * 2)
    gamma = rng.uniform(1.5, 2.4) if rng.random() < 0.27 else 1
    kernels = [motion.POINT if rng.random() < STILL_SHARE else motion.random_kernel(rng) for _ in range(2)]
    back = plane(np.maximum(layer(rng, pictures), 0) ** gamma)
    if rng.random() < 0.08:
        back = plane(back * 0.5 + drawing.points(rng, WHOLE) * log_uniform(rng, 0.3, 30))
    front, light = back, convolved(back, kernels[0])
    form = rng.random()
    if form < 0.12:
        cover = outline(rng)
        front = plane(glowing(rng, layer(rng, pictures)) * cover)
        body = convolved(front, kernels[1])
        light = plane(light * rng.uniform(0.3, 0.8))
        light, cover = plane(light + body), share_of_detail(body, light, cover)
    elif form < 0.4:
        front = back if rng.random() < 0.4 else plane(np.maximum(layer(rng, pictures), 0) ** gamma)
        cover = outline(rng)
        light = plane(convolved(front * cover, kernels[1]) + light * (1 - convolved(cover, kernels[1])))
    gain = rng.uniform(1, 2.5) if rng.random() < 0.08 else rng.uniform(0.4, 0.95)
    image = processed(rng, exposed(rng, plane(light * gain + rng.uniform(0, 0.08) ** gamma), gamma))
    return Exposure(image, gamma, cover, [plane(gain * back), plane(gain * front)], kernels)
