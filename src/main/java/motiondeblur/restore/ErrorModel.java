package motiondeblur.restore;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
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

  /** The data's weight at 1% noise, how it falls with noise, and the error left by even a good kernel. */
  private static final double WEIGHT = 2900;
  private static final double WEIGHT_EXPONENT = 1.5;
  private static final double MODEL_ERROR = 0.0042;
  /** Only part of each of these acts like white noise, and a very large misfit is mostly unusual texture. */
  private static final double MISFIT_SHARE = 0.28;
  private static final double BLOCK_SHARE = 0.56;
  private static final double COARSE_SHARE = 0.5;
  private static final double LARGEST_MISFIT = 0.04;
  /** The doubt in a kernel is this share of the fill of its zeros, up to a limit. */
  private static final double FILL_SHARE = 0.6;
  private static final double MOST_DOUBT = 0.5;
  /** No camera's curve is quite a power law. The doubt that this leaves grows with the {@link NegativeLight}. */
  private static final double CURVE_DOUBT = 0.35;
  private static final double DOUBT_PER_NEGATIVE = 8;
  private static final double MOST_CURVE_DOUBT = 2;
  /** Errors follow the tone curve's slope by this power only, since blur carries them into the shadows. */
  private static final double TONE_EXPONENT = 0.6;
  /** The noise that no image is without, as a share of the contrast. */
  private static final double LEAST_NOISE = 0.002;
  /** Detail with this many times the usual energy is a light's. */
  private static final double OUTSHINING = 6;
  private static final int SAMPLES = 10_000;

  final double dataWeight;
  /** How wrong the kernel is, as a share of the power that it passes. */
  final double doubt;
  /**
   * For each brightness, the factor on the squares of the derivatives. It is above 1 where small ones are more likely
   * real than is usual.
   */
  final Curve emphasis;

  private final NoiseProfile profile;
  private final IntensityScale scale;
  /** In units of the stored contrast. */
  private final double misfit;

  /** The parts are grey samples of the image, and the first is its middle. It may have clipped highlights. */
  ErrorModel(List<Plane> parts, IntensityScale scale, Plane kernel, double smoothing, boolean clipped) {
    this.scale = scale;
    profile = new NoiseProfile(parts);
    Plane middle = parts.get(0);
    Misfit measured = new Misfit(scale.gamma.exponent == 1 && !clipped ? middle : evened(middle), kernel,
        mean(level -> profile.fine(level) / slope(level)));
    misfit = measured.asNoise;
    doubt = Math.max(Math.min(MOST_DOUBT, FILL_SHARE * measured.fill), scale.gamma.exponent == 1 ? 0
        : Math.min(MOST_CURVE_DOUBT, CURVE_DOUBT + DOUBT_PER_NEGATIVE * NegativeLight.shareIn(middle, kernel, scale)));
    double blocks = BlockNoise.of(middle) / Math.sqrt(mean(level -> Math.pow(slope(level), 2)));
    double unexplained = Math.hypot(MODEL_ERROR, Math.hypot(MISFIT_SHARE * Math.min(misfit, LARGEST_MISFIT),
        BLOCK_SHARE * Math.min(blocks, LARGEST_MISFIT)));
    DoubleUnaryOperator error = level -> Math.hypot(noise(level, profile.coarse(level), COARSE_SHARE), unexplained);
    double usual = mean(error);
    dataWeight = WEIGHT * Math.pow(usual / 0.01, -WEIGHT_EXPONENT) / smoothing;
    emphasis = new Curve(level -> usual / error.applyAsDouble(level) / Math.pow(slope(level), 2));
  }

  /** For each brightness, the variance of the white noise that shows as much when binned by 2 to this power. */
  Curve variance(int binning) {
    return new Curve(level -> Math.pow(slope(level), 2)
        * (Math.pow(noise(level, profile.at(binning, level), 1), 2) + LEAST_NOISE * LEAST_NOISE));
  }

  /** What flat places hold on coarser scales is noise only as far as it also fills the kernel's zeros. */
  private double noise(double level, double coarse, double coarseShare) {
    return Math.max(profile.fine(level) / slope(level), coarseShare * Math.min(coarse / slope(level), misfit));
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
