package motiondeblur.restore;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import motiondeblur.numeric.Curve;
import motiondeblur.numeric.Morphology;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.Resampling;
import motiondeblur.numeric.Sorting;
import motiondeblur.numeric.Statistics;
import motiondeblur.scene.IntensityScale;
import motiondeblur.scene.noise.BlockNoise;
import motiondeblur.scene.noise.NoiseProfile;

/** What a restoration must not take for detail: noise, JPEG's blocks and the kernel's own error. */
final class ErrorModel {

  /** The error left by even a good kernel, as a share of the scene's {@link Gradients#strength}. */
  private static final double MODEL_ERROR = 0.065;
  /** Only part of each of these acts like white noise, and a very large misfit is mostly unusual texture. */
  private static final double MISFIT_SHARE = 0.2;
  private static final double BLOCK_SHARE = 0.56;
  private static final double COARSE_SHARE = 0.72;
  private static final double LARGEST_MISFIT = 0.04;
  /** The doubt in a kernel grows by this share of the fill of its zeros, up to a limit. */
  private static final double LEAST_DOUBT = 0.02;
  private static final double FILL_SHARE = 0.6;
  private static final double MOST_DOUBT = 0.5;
  /** No camera's curve is quite a power law, which leaves at least this doubt. */
  private static final double CURVE_DOUBT = 0.35;
  /** Errors follow the tone curve's slope by this power only, since blur carries them into the shadows. */
  private static final double TONE_EXPONENT = 0.6;
  /** With errors that grow by this power of the smoothing, the prior's weight grows about in proportion to it. */
  private static final double SMOOTHING_EXPONENT = 0.6;
  /** The variance that no pixel is without, in squares of the contrast. */
  private static final double LEAST_VARIANCE = 1e-9;
  /** The noise that no photo is without, as a share of the contrast. */
  private static final double LEAST_NOISE = 0.002;
  /** Detail with this many times the usual energy is a light's. */
  private static final double OUTSHINING = 6;
  private static final int SAMPLES = 10_000;

  final Gradients gradients;
  /** The user's factor on the prior. */
  final double smoothing;
  /** The usual error of a pixel, over the strength of the gradients. The smoothing raises it. */
  final double share;
  /** What even a good kernel gets wrong, on average over the image. */
  final double kernelError;
  /** How wrong the kernel is, as a share of the power that it passes. */
  final double doubt;
  /**
   * For each brightness, the factor on the squares of the derivatives. It is above 1 where small ones are more likely
   * real than is usual.
   */
  final Curve emphasis;
  /** For each brightness, the variance of a pixel of the grey image, without the kernel's error. */
  final Curve variance;

  private final NoiseProfile profile;
  private final IntensityScale scale;
  /** In units of the stored contrast. */
  private final double misfit;

  /** The tiles are samples of the image, and the first is its middle. It may have clipped highlights. */
  ErrorModel(List<Tile> samples, IntensityScale scale, Plane kernel, double smoothing, boolean clipped) {
    this.scale = scale;
    this.smoothing = smoothing;
    List<Plane> parts = samples.stream().map(Tile::greyWithGaps).collect(Collectors.toList());
    profile = new NoiseProfile(parts);
    Plane middle = samples.get(0).grey();
    Misfit measured = new Misfit(scale.gamma.exponent == 1 && !clipped ? middle : evened(middle), kernel,
        mean(level -> profile.fine(level) / slope(level)));
    misfit = measured.asNoise;
    doubt = Math.max(Math.min(MOST_DOUBT, LEAST_DOUBT + FILL_SHARE * measured.fill),
        scale.gamma.exponent == 1 ? 0 : CURVE_DOUBT);
    gradients = new Gradients(middle, parts, kernel, new Curve(level -> 1 / slope(level)));
    double blocks = BLOCK_SHARE * Math.min(LARGEST_MISFIT,
        BlockNoise.of(middle) / Math.sqrt(mean(level -> Math.pow(slope(level), 2))));
    kernelError = MODEL_ERROR * gradients.strength;
    double unexplained = Math.hypot(kernelError, Math.hypot(MISFIT_SHARE * Math.min(misfit, LARGEST_MISFIT), blocks));
    DoubleUnaryOperator error = level -> Math.hypot(noise(level), unexplained);
    double usual = mean(error);
    share = usual * Math.pow(smoothing, SMOOTHING_EXPONENT) / gradients.strength;
    emphasis = new Curve(level -> usual / error.applyAsDouble(level) / Math.pow(slope(level), 2));
    variance = varianceWith(blocks);
  }

  /** For each brightness, the variance of the white noise that shows as much as flat places do when binned by 2. */
  Curve binnedVariance() {
    return new Curve(level -> Math.pow(LEAST_NOISE * slope(level), 2)
        + Math.pow(Math.max(profile.fine(level), Math.min(profile.at(1, level), misfit * slope(level))), 2));
  }

  /**
   * How coarse the noise is depends on the camera and not on the brightness, so the brightness that shows the least of
   * the scene tells. Beyond the brightest that was measured, the variance goes on growing as that of photons does.
   */
  private Curve varianceWith(double blocks) {
    double coarseness = profile.levels().map(level -> noise(level) * slope(level) / (profile.fine(level) + 1e-9)).min()
        .getAsDouble();
    double darkest = profile.levels().min().getAsDouble();
    double brightest = profile.levels().max().getAsDouble();
    double growth = Math.max(0, Math.pow(profile.fine(brightest), 2) - Math.pow(profile.fine(darkest), 2))
        / (brightest - darkest + 1e-9);
    return new Curve(level -> Math.pow(coarseness * profile.fine(level), 2) + Math.pow(blocks * slope(level), 2)
        + growth * Math.max(0, level - brightest) + LEAST_VARIANCE);
  }

  /** What flat places hold on coarser scales is noise only as far as it also fills the kernel's zeros. */
  private double noise(double level) {
    return Math.max(profile.fine(level) / slope(level),
        COARSE_SHARE * Math.min(profile.coarse(level) / slope(level), misfit));
  }

  private double slope(double level) {
    return scale.gamma.exponent == 1 ? 1 : Math.pow(scale.slope(level), TONE_EXPONENT);
  }

  private double mean(DoubleUnaryOperator byBrightness) {
    return profile.levels().map(byBrightness).average().getAsDouble();
  }

  /** The detail in units of its stored contrast, without its lights, which would outweigh all else. */
  private Plane evened(Plane linear) {
    Plane level = Resampling.smooth(linear, 4);
    Plane detail = linear.copy().add(level, -1).multiply(
        new Curve(here -> 1 / slope(here)).apply(Resampling.smooth(Morphology.open(level, 4), 4)));
    Plane energy = Resampling.smooth(detail.copy().multiply(detail), 3);
    double[] sorted = Sorting.sorted(Statistics.sample(energy, energy.width * energy.height / SAMPLES));
    double most = OUTSHINING * sorted[sorted.length * 2 / 3] + 1e-12;
    return detail.multiply(
        Resampling.smooth(Morphology.erode(energy.transform(v -> 1 / (1 + v * v / (most * most))), 3), 2));
  }
}
