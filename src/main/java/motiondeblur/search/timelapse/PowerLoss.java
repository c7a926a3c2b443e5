package motiondeblur.search.timelapse;

import java.util.stream.IntStream;
import motiondeblur.numeric.Rows;
import motiondeblur.numeric.fourier.Spectrum;

/** Compares the power that a frame has in each cell of its spectrum with what a kernel would leave of a reference's. */
final class PowerLoss {

  /** However many frequencies a cell has, the sample changes its power by about this share, and the noise by that. */
  private static final double CHANGE = 0.2;
  private static final double NOISE_CHANGE = 0.05;
  /** The variance of the logarithm of a mean power, times the number of frequencies in the mean. */
  private static final double CHANCE = 2;
  /** The degrees of freedom of the errors' Student distribution. */
  private static final double FREEDOM = 4;
  private static final int GAIN_STEPS = 6;

  /** The {@link #misfits} of no blur. */
  final double[] unblurred;
  private final Cells cells;
  private final double[] seen;
  private final float[][] scenePower;
  private final double noise;

  /** Takes the frame's power summed in each cell, and that of the reference's scene at each frequency. */
  PowerLoss(Cells cells, double[] seen, float[][] scenePower, double noise) {
    this.cells = cells;
    this.seen = seen;
    this.scenePower = scenePower;
    this.noise = noise;
    unblurred = misfits(cells.sums(scenePower));
  }

  int cellCount() {
    return seen.length;
  }

  /** In nats: with one brightness for all cells; and with one for each ring, which allows for any change of focus. */
  double[] misfits(Spectrum transfer) {
    float[][] passed = new float[scenePower.length][scenePower[0].length];
    transfer.power(passed);
    for (int u = 0; u < passed.length; u++) {
      Rows.multiply(passed[u], scenePower[u]);
    }
    return misfits(cells.sums(passed));
  }

  private double[] misfits(double[] predicted) {
    return new double[] {misfit(predicted, 0, seen.length), IntStream.range(0, cells.rings)
        .mapToDouble(ring -> misfit(predicted, ring * Cells.SECTORS, (ring + 1) * Cells.SECTORS)).sum()};
  }

  /** Over some cells, at the gain that suits them best. */
  private double misfit(double[] predicted, int from, int to) {
    double gain = 1;
    double misfit = 0;
    for (int step = 0; step < GAIN_STEPS; step++) {
      double slope = 0;
      double curvature = 1;
      misfit = 0;
      for (int cell = from; cell < to; cell++) {
        if (cells.counts[cell] > 0) {
          double expected = gain * predicted[cell] + noise * cells.counts[cell];
          double share = gain * predicted[cell] / expected;
          double error = Math.log(seen[cell] / expected + 1e-9);
          double variance = CHANCE / cells.counts[cell] + Math.pow(CHANGE * share, 2) + NOISE_CHANGE * NOISE_CHANGE;
          double weight = 1 / (variance + error * error / FREEDOM);
          slope += weight * share * error;
          curvature += weight * share * share;
          misfit += (FREEDOM + 1) / 2 * Math.log1p(error * error / variance / FREEDOM);
        }
      }
      gain *= Math.exp(slope / curvature);
    }
    return misfit;
  }
}
