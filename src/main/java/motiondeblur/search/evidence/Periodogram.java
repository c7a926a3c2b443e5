package motiondeblur.search.evidence;

import java.util.Arrays;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.Resampling;
import motiondeblur.numeric.Rows;
import motiondeblur.numeric.Sorting;
import motiondeblur.numeric.Statistics;
import motiondeblur.numeric.fourier.Spectrum;
import motiondeblur.scene.Observation;

/** The power of an image at each of its {@link Frequencies}, with unsound pixels left out and the contrast evened. */
final class Periodogram {

  /** The contrast is measured in blocks of this size, and evened over this many of them. */
  private static final int BLOCK = 4;
  private static final double EVENING_BLOCKS = 4;
  private static final double EVENING_POWER = 0.45;
  private static final double LEAST_CONTRAST = 0.02;
  /** The share of white noise's variance that the smoothed Laplacian keeps. */
  private static final double NOISE_GAIN = 0.16;
  /** What holds less power than these is ignored: a multiple of JPEG's error, and a share of the contrast. */
  private static final double BLOCK_NOISE = 2;
  private static final double MODEL_ERROR = 0.001;
  /** Beyond this many cycles a pixel, a blurred image holds only noise. */
  private static final double NOISE_FROM = 0.44;
  /** The median of noise's power, as a share of its mean. */
  private static final float MEDIAN_POWER = 0.6931472f;
  private static final int RING_SAMPLES = 500;

  final Frequencies frequencies;
  final float[] power;
  final float noise;
  /** The number of independent values for each frequency: below 1, since the weights leave fewer pixels. */
  final double independence;
  /** From 0 where the image is unsound or ends, to 1. */
  final Plane sound;
  /** The same to the fourth power, on the whole grid, and its sum. */
  final Plane core;
  final double coreArea;
  /** The transform of the sound part of the image, with its contrast as it is. */
  final float[] re;
  final float[] im;

  /** The autocorrelation of the weights: they smooth a spectrum as much as multiplying by this does. */
  private final Plane lags;

  Periodogram(Observation observation, Transforms transforms) {
    frequencies = transforms.frequencies;
    Plane detail = Detail.laplacian(observation.image);
    sound = Detail.soundness(observation.image, observation.trust);
    core = sound.cropWithZeros(0, 0, frequencies.width, frequencies.height);
    coreArea = core.multiply(core).multiply(core).sum() + 1e-9;
    Plane weights = evening(detail, sound, observation.noise);
    double energy = weights.dot(weights);
    Plane squares = weights.copy().multiply(weights);
    double pixels = (double) frequencies.width * frequencies.height;
    independence = energy * energy / (squares.dot(squares) * pixels + 1e-30);
    float[][] all = transforms.power(detail.copy().multiply(weights)
        .rescale((float) Math.pow(energy + 1e-30, -0.5), 0));
    float[][] laplacian = Spectrum.gradientPower(frequencies.width, frequencies.height);
    for (int u = 0; u < all.length; u++) {
      for (int v = 0; v < all[u].length; v++) {
        all[u][v] /= laplacian[u][v] * laplacian[u][v] + 1e-12f;
      }
    }
    power = frequencies.gather(all);
    // It is added to both the data and the model.
    float floor = (float) (BLOCK_NOISE * Math.pow(observation.blockNoise, 2) + Math.pow(MODEL_ERROR, 2));
    for (int i = 0; i < power.length; i++) {
      power[i] += floor;
    }
    float grain = observation.grainy ? (float) Math.pow(observation.noise, 2) : 0;
    noise = Math.max(noiseIn(all), grain) + floor;
    for (int ring = 0; observation.grainy && ring < Frequencies.RINGS; ring++) {
      topUp(frequencies.ringStart(ring), frequencies.ringStart(ring + 1));
    }
    lags = transforms.autocorrelation(weights).rescale((float) (1 / (energy + 1e-30)), 0);
    float[][] parts = transforms.forward(detail.multiply(sound));
    float[] gains = frequencies.gather(laplacian);
    re = parts[0];
    im = parts[1];
    Rows.divide(re, gains);
    Rows.divide(im, gains);
  }

  /** Multiplies in place a square of lags around the origin by those of the weights. */
  Plane smeared(Plane square) {
    Plane near = new Plane(square.width, square.width);
    lags.readAroundOrigin(near);
    return square.multiply(near);
  }

  /**
   * Weights that lower the strongest detail, since a few bright objects' own shapes would look like ripples, and the
   * empty places, which add only noise.
   */
  private static Plane evening(Plane detail, Plane sound, double noise) {
    Plane energy = Resampling.smooth(detail.copy().multiply(sound), 1);
    Plane contrast = Resampling.smooth(Resampling.shrink(energy.multiply(energy), BLOCK, BLOCK / 2.0), EVENING_BLOCKS);
    Plane covered = Resampling.smooth(Resampling.shrink(sound.copy().multiply(sound), BLOCK, BLOCK / 2.0),
        EVENING_BLOCKS);
    double mean = (contrast.sum() + 1e-20) / (covered.sum() + 1e-20);
    contrast.rescale((float) (1 / mean), 1e-3f).multiply(covered.transform(v -> 1 / (v + 1e-3)));
    double[] sorted = Sorting.sorted(Statistics.sample(contrast, 3));
    double quiet = Math.min(NOISE_GAIN * noise * noise / mean, sorted[sorted.length / 4]);
    double floor = sorted[sorted.length / 2] + LEAST_CONTRAST;
    return Resampling.enlarge(contrast.transform(v -> Math.pow(v + floor, -EVENING_POWER)
        * Math.sqrt(1 - quiet / (Math.max(v, 1.1 * quiet) + 1e-20))), BLOCK, detail.width,
        detail.height).multiply(sound);
  }

  /** Grain fades towards the finest scale. Adding what a ring lacks makes it the white noise that a fit expects. */
  private void topUp(int from, int to) {
    float[] values = new float[Math.min(to - from, RING_SAMPLES)];
    for (int i = 0; i < values.length; i++) {
      values[i] = power[from + (int) ((long) i * (to - from) / values.length)];
    }
    Arrays.sort(values);
    for (int i = from; i < to; i++) {
      power[i] += Math.max(0, noise - values[values.length / 2] / MEDIAN_POWER);
    }
  }

  private float noiseIn(float[][] all) {
    int step = 1 + all.length / 100;
    double[] values = new double[(all.length / step + 1) * (all[0].length / step + 1)];
    int count = 0;
    for (int u = 0; u < all.length; u += step) {
      for (int v = 0; v < all[u].length; v += step) {
        double x = (double) Math.min(u, all.length - u) / all.length;
        double y = (double) v / frequencies.height;
        values[count] = all[u][v];
        count += x * x + y * y > NOISE_FROM * NOISE_FROM ? 1 : 0;
      }
    }
    return (float) Sorting.sorted(Arrays.copyOf(values, count))[count / 2] / MEDIAN_POWER + 1e-9f;
  }
}
