package motiondeblur.numeric.kernel;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import motiondeblur.numeric.Moments;
import motiondeblur.numeric.Morphology;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.Resampling;
import motiondeblur.numeric.Workers;
import motiondeblur.numeric.fourier.Fft;
import motiondeblur.numeric.fourier.Spectrum;

/** Operations on odd-sized square kernels. */
public final class Kernels {

  /** The widest window. */
  public static final int MAX_SIZE = 401;

  /** Values that already sum to 1 within rounding are kept to the bit, so a saved kernel replays exactly. */
  private static final double SUM_TOLERANCE = 1e-5;
  /** A thin kernel's autocorrelation is summed pair by pair. Transforms cost about this many pairs for each lag. */
  private static final long PAIRS_FOR_A_LAG = 30;

  private Kernels() {
  }

  /** A copy that is non-negative and sums to 1. Some weight must be positive. */
  public static Plane normalised(Plane weights) {
    Plane kernel = weights.copy().transform(v -> Math.max(v, 0));
    double sum = kernel.sum();
    return Math.abs(sum - 1) > SUM_TOLERANCE ? kernel.transform(v -> v / sum) : kernel;
  }

  /** The smallest square around the centroid that holds all the weight. */
  public static Plane trimmed(Plane kernel) {
    Moments moments = new Moments(kernel);
    int reach = moments.reach();
    return kernel.cropWithZeros(moments.centreX() - reach, moments.centreY() - reach, 2 * reach + 1, 2 * reach + 1);
  }

  /** All lags, in a square around lag 0. */
  public static Plane autocorrelation(Plane kernel) {
    Plane lags = new Plane(2 * kernel.width - 1, 2 * kernel.width - 1);
    float[] values = kernel.toArray();
    int[] lit = IntStream.range(0, values.length).filter(i -> values[i] != 0).toArray();
    if ((long) lit.length * lit.length < PAIRS_FOR_A_LAG * lags.width * lags.width) {
      return autocorrelation(values, lit, kernel.width);
    }
    int width = Fft.fastSize(lags.width);
    Plane plane = kernel.cropWithZeros(0, 0, width, width);
    Spectrum spectrum = new Spectrum(width, width);
    Fft fft = Fft.Engine.VECTORISED.plan(width, width, Workers.SERIAL);
    fft.forward(plane, spectrum);
    spectrum.setConjugateProduct(spectrum, spectrum, Workers.SERIAL);
    fft.inverse(spectrum, plane);
    plane.readAroundOrigin(lags);
    return lags;
  }

  private static Plane autocorrelation(float[] values, int[] lit, int width) {
    int side = 2 * width - 1;
    float[] lags = new float[side * side];
    int[] places = Arrays.stream(lit).map(i -> i / width * side + i % width).toArray();
    for (int p = 0; p < lit.length; p++) {
      for (int q = 0; q < lit.length; q++) {
        lags[lags.length / 2 + places[p] - places[q]] += values[lit[p]] * values[lit[q]];
      }
    }
    return Plane.of(side, side, lags);
  }

  /** The kernel point-reflected, which is the same as rotated by 180 degrees. */
  public static Plane flipped(Plane kernel) {
    Plane flipped = new Plane(kernel.width, kernel.width);
    for (int y = 0; y < kernel.width; y++) {
      for (int x = 0; x < kernel.width; x++) {
        flipped.rows[y][x] = kernel.rows[kernel.width - 1 - y][kernel.width - 1 - x];
      }
    }
    return flipped;
  }

  /** Projects in place onto the paper's set C: non-negative with sum 1. A kernel with no mass becomes a point. */
  public static Plane project(Plane kernel) {
    double sum = cutBelow(kernel, 0).sum();
    return sum > 0 && Double.isFinite(sum) ? kernel.rescale((float) (1 / sum), 0) : Plane.point(kernel.width);
  }

  /** Sets in place all that is below a level, or negative, to zero. */
  public static Plane cutBelow(Plane kernel, float level) {
    float least = Math.max(level, 0);
    for (float[] row : kernel.rows) {
      for (int x = 0; x < row.length; x++) {
        row[x] = row[x] >= least ? row[x] : 0;
      }
    }
    return kernel;
  }

  /** Continues the move from one kernel to another by this share of it. */
  public static Plane extrapolated(Plane from, Plane to, double share) {
    return project(to.copy().rescale((float) (1 + share), 0).add(from, (float) -share));
  }

  /** Scales by a factor into a window of this size, with the centroid exactly in its middle. */
  public static Plane resized(Plane kernel, double factor, int size) {
    Plane smoothed = factor > 0.99 ? kernel : blurred(kernel, 0.5 * Math.sqrt(1 / (factor * factor) - 1));
    return project(Resampling.magnify(smoothed, factor, size));
  }

  /** The kernel of an image binned by a factor. Binning softens the scene and the blurred image alike. */
  public static Plane binned(Plane kernel, int factor) {
    return trimmed(project(Resampling.magnify(blurred(kernel, 0.25 * factor), 1.0 / factor,
        kernel.width / factor + 4 | 1)));
  }

  /** The kernel of an image, from that of the image binned by a factor. */
  public static Plane unbinned(Plane kernel, int factor) {
    if (factor == 1) {
      return kernel;
    }
    Plane large = Resampling.unbin(kernel.cropWithZeros(-2, -2, kernel.width + 4, kernel.width + 4), factor);
    return trimmed(project(cutBelow(large, (float) (0.02 * kernel.dot(kernel)))));
  }

  /** The convolution with a Gaussian, in a window that has grown to hold it. */
  public static Plane blurred(Plane kernel, double sigma) {
    int margin = (int) Math.ceil(3 * sigma);
    return Resampling.smooth(kernel.cropWithZeros(-margin, -margin, kernel.width + 2 * margin,
        kernel.width + 2 * margin), sigma);
  }

  /** The width of the square around the centroid that holds all but the faint parts and the crumbs they leave. */
  public static int extent(Plane kernel) {
    Plane smooth = Resampling.smooth(kernel, 0.6);
    return 2 * new Moments(withoutSmallPieces(cutBelow(smooth, (float) 0.07 * smooth.max()), 0.04)).reach() + 1;
  }

  /** The share of the mass that stands out as a path about this many pixels wide, rather than lying in haze. */
  public static double ridgeShare(Plane kernel, double width) {
    return cutBelow(Resampling.smooth(kernel, 0.7 * width).add(Resampling.smooth(kernel, 3 * width), -1), 0).sum();
  }

  /** The share of the mass that a window of this size around the centroid leaves out. */
  public static double shareOutside(Plane kernel, int size) {
    Moments moments = new Moments(kernel);
    return 1 - kernel.cropWithZeros(moments.centreX() - size / 2, moments.centreY() - size / 2, size, size).sum();
  }

  /** The correlation, from 0 to 1, of two kernels of one scale when they are smoothed a little and best aligned. */
  public static double similarity(Plane a, Plane b) {
    int size = Math.min(Math.max(a.width, b.width), 2 * Math.max(new Moments(a).reach(), new Moments(b).reach()) + 1);
    double sigma = Math.max(0.8, size / 40.0);
    Plane first = blurred(centred(a, size), sigma);
    Plane second = blurred(centred(b, size), sigma);
    double best = 0;
    for (int y = -2; y <= 2; y++) {
      for (int x = -2; x <= 2; x++) {
        best = Math.max(best, first.dot(second.cropWithZeros(x, y, second.width, second.width)));
      }
    }
    return best / Math.sqrt(first.dot(first) * second.dot(second));
  }

  /** Moves the centroid to the middle of a window of this size, by whole pixels. */
  public static Plane centred(Plane kernel, int size) {
    return movedLike(kernel, kernel, size);
  }

  /** Moves a kernel as centring would move the guide. */
  public static Plane movedLike(Plane guide, Plane kernel, int size) {
    Moments moments = new Moments(guide);
    return project(kernel.cropWithZeros(moments.centreX() - size / 2, moments.centreY() - size / 2, size, size));
  }

  /** Keeps the 8-connected pieces that hold at least this share of the mass, and the largest piece in any case. */
  public static Plane withoutSmallPieces(Plane kernel, double share) {
    BitSet taken = new BitSet();
    Map<int[], Double> masses = new LinkedHashMap<>();
    float[] values = kernel.toArray();
    for (int seed = 0; seed < values.length; seed++) {
      if (values[seed] > 0 && !taken.get(seed)) {
        int[] piece = Morphology.part(kernel, seed % kernel.width, seed / kernel.width, value -> value > 0, taken);
        masses.put(piece, Arrays.stream(piece).mapToDouble(pixel -> values[pixel]).sum());
      }
    }
    double needed = Math.min(masses.values().stream().reduce(0.0, Math::max), share * kernel.sum());
    masses.forEach((piece, mass) -> Arrays.stream(piece).forEach(pixel -> values[pixel] *= mass >= needed ? 1 : 0));
    return project(Plane.of(kernel.width, kernel.width, values));
  }

  /**
   * Drops the groups of pixels that hold less than a share of the mass, and lie over twice this radius from the rest.
   */
  public static Plane withoutStrays(Plane kernel, int radius, double share) {
    Plane lit = cutBelow(kernel.copy(), 0.02f * kernel.max());
    Plane groups = withoutSmallPieces(Morphology.dilate(lit, radius).transform(v -> v > 0 ? 1e-9 : 0).add(lit, 1),
        share);
    return project(groups.transform(Math::signum).multiply(kernel));
  }

  /** The mass of the largest connected piece of all but a kernel's faint parts, as a share of theirs. */
  public static double largestPiece(Plane kernel) {
    Plane lit = cutBelow(kernel.copy(), (float) (0.1 * kernel.dot(kernel)));
    return withoutSmallPieces(lit, 1).transform(v -> v > 0 ? 1 : 0).dot(lit) / lit.sum();
  }
}
