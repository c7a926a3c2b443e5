"""Makes the gain network's examples: an exposure, a kernel that may be right or wrong, and what that would gain."""
import numpy as np
from scipy import fft, ndimage, signal

import cues
import motion
from drawing import log_uniform
from pictures import Plane, Random, plane
from shots import INSIDE, MARGIN, WHOLE, Exposure

# Gains are told apart between these decibels.
GAINS = (-6, 9)
TAPER = plane(np.outer(*[np.clip(np.minimum(np.arange(WHOLE), np.arange(WHOLE)[::-1]) / (2 * MARGIN), 0, 1)] * 2))


def centred(kernel: Plane) -> Plane:
    """With a sum of 1, and its centroid within half a pixel of the middle."""
    offset = np.rint(np.array(ndimage.center_of_mass(kernel)) - len(kernel) // 2).astype(int)
    return plane(np.roll(np.pad(kernel, int(abs(offset).max())), -offset, (0, 1)) / kernel.sum())


def mistaken(rng: Random, kernel: Plane, size: float) -> Plane:
    """As a search gets it wrong: in its length, its angle, its timing, its width or its direction."""
    padded = np.pad(kernel, 5)
    angle, zoom = rng.normal(0, 0.2 * size), np.exp(rng.normal(0, 0.25 * size))
    matrix = np.array([[np.cos(angle), np.sin(angle)], [-np.sin(angle), np.cos(angle)]]) / zoom
    middle = np.full(2, len(padded) // 2)
    wrong = ndimage.affine_transform(padded, matrix, middle - matrix @ middle, order=3).clip(0) + 1e-9 * padded
    timing = ndimage.gaussian_filter(rng.normal(size=wrong.shape), log_uniform(rng, 0.6, 5))
    wrong = wrong * np.exp(rng.uniform(0, 0.9) * (size + 0.1) * timing / timing.std())
    if rng.random() < 0.2:
        wrong = ndimage.gaussian_filter(wrong, rng.uniform(0.3, 0.6 + size))
    return centred(plane(wrong[::-1, ::-1] if rng.random() < 0.2 * size else wrong))


def suggested(rng: Random, image: Plane) -> Plane:
    """The drift that the image's deepest ripples speak for, which is how a scene misleads a search."""
    power = abs(fft.rfft2((image - image.mean()) * TAPER)) ** 2
    cepstrum = fft.fftshift(fft.irfft2(np.log(power + 1e-9)))[WHOLE // 2 - 35:, WHOLE // 2 - 35:][:71, :71]
    lags = np.indices(cepstrum.shape) - 35
    deepest = np.where(np.hypot(*lags) >= rng.uniform(3, 9), cepstrum, 0).argmin()
    return motion.trail(plane(np.outer(np.linspace(0, 1, 150), lags.reshape(2, -1)[:, deepest])))


def blended(rng: Random, first: Plane, second: Plane) -> Plane:
    """What a search makes of two motions in one image: one after the other, or a share of each."""
    if rng.random() < 0.5:
        return centred(plane(signal.fftconvolve(first, second).clip(0)))
    size, share = max(len(first), len(second)), rng.uniform(0.15, 0.6)
    return centred(plane(sum(weight * np.pad(each, (size - len(each)) // 2)
                             for weight, each in ((1 - share, first), (share, second)))))


def fitted(rng: Random, image: Plane, start: Plane) -> Plane:
    """Fitted to the strongest edges of the image that a start restores. Right or wrong, it makes them look sharp."""
    spectrum, kernel = fft.rfft2(image), start
    half = min(len(start) // 2 + 5, 30)
    slopes = [fft.rfft2(np.roll(image, -1, axis) - image) for axis in (0, 1)]
    for _ in range(2):
        blur = cues.transfer(kernel, WHOLE)
        sharp = fft.irfft2(spectrum * blur.conj() / (abs(blur) ** 2 + 0.05 * cues.gradient_power(WHOLE)))
        both = np.stack([np.roll(sharp, -1, axis) - sharp for axis in (0, 1)])
        size = (both ** 2).sum(0)
        edges = fft.rfft2(both * (size >= np.quantile(size[::3, ::3], rng.uniform(0.85, 0.98))))
        power = (abs(edges) ** 2).sum(0)
        lags = fft.irfft2((edges.conj() * slopes).sum(0) / (power + 0.1 * power.mean() + 1e-12))
        found = np.roll(lags, (half, half), (0, 1))[:2 * half + 1, :2 * half + 1]
        if found.max() > 0:
            kernel = centred(plane((found - rng.uniform(0.08, 0.25) * found.max()).clip(0)))
    return kernel


def guess(rng: Random, taken: Exposure) -> Plane:
    true = [kernel for kernel in taken.kernels[:2 if taken.cover.any() else 1] if kernel.size > 1]
    form = rng.random()
    if not true or form < 0.17:
        kernel = suggested(rng, taken.image) if rng.random() < 0.5 else motion.random_kernel(rng)
        return fitted(rng, taken.image, kernel) if rng.random() < 0.4 else kernel
    first, *others = (true[i] for i in rng.permutation(len(true)))
    if form < 0.3:
        return blended(rng, first, others[0] if others else motion.random_kernel(rng, 14))
    error = rng.uniform(0, 0.25) if form < 0.68 else rng.uniform(0.2, 1)
    kernel = first if form < 0.46 else mistaken(rng, first, error)
    return fitted(rng, taken.image, kernel) if form > 0.88 else kernel


def repadded(image: Plane) -> Plane:
    """With a margin that leads smoothly from each edge to the opposite one, as at the border of a real image."""
    padded = image[INSIDE]
    share = plane((np.arange(2 * MARGIN)[:, None] + 0.5) / (2 * MARGIN))
    for _ in range(2):
        padded = np.vstack([padded, (1 - share) * padded[-1] + share * padded[0]]).T
    return plane(np.roll(padded, (MARGIN, MARGIN), (0, 1)))


def observed(rng: Random, taken: Exposure, bordered: bool) -> tuple[Plane, float, float]:
    """The image as a search sees it, its noise, and the factor that gave it its contrast."""
    light = plane(np.maximum(taken.image, 0) ** taken.gamma) if rng.random() < 0.8 else taken.image
    low, high = np.percentile(light[::3, ::3], [0.5, 99.5])
    scale = float(0.75 / max(high - low, 1e-3) * log_uniform(rng, 0.5, 1.2))
    image = plane(scale * (repadded(light) if bordered else light))
    noise = float(np.median(abs(np.diff(np.diff(image[INSIDE], 2, 0), 2, 1)))) / 6 / 0.6745
    return image, noise * log_uniform(rng, 0.7, 1.5), scale


def gains(taken: Exposure, kernels: list[Plane], noise: float, scale: float) -> Plane:
    """For each kernel and layer, the decibels that a linear deconvolution would gain if that layer were alone."""
    layers = [(abs(fft.rfft2(plane(scale * (layer - layer.mean()) * TAPER))) ** 2 / (TAPER ** 2).sum(),
               cues.transfer(kernel, WHOLE)) for layer, kernel in zip(taken.layers, taken.kernels, strict=True)]
    prior = cues.smoothing_for(noise) * cues.gradient_power(WHOLE)

    def errors(kernel: Plane) -> Plane:
        blur = cues.transfer(kernel, WHOLE)
        inverses = [blur.conj() / (abs(blur) ** 2 + share * prior) for share in (0.25, 1)]
        return plane([min((power * abs(1 - inverse * true) ** 2 + (noise * abs(inverse)) ** 2).mean()
                          for inverse in inverses) + 1e-6 for power, true in layers])

    return plane(np.clip(10 * np.log10(errors(motion.POINT) / plane([errors(each) for each in kernels])), *GAINS))
