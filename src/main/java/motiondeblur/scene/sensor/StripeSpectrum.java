package motiondeblur.scene.sensor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.Rows;
import motiondeblur.numeric.Statistics;
import motiondeblur.numeric.Workers;
import motiondeblur.numeric.fourier.Fft;
import motiondeblur.numeric.fourier.Grid;
import motiondeblur.numeric.fourier.Spectrum;
import motiondeblur.scene.pixels.Bands;

/** Splits the steps between columns into stripes and scene, frequency by frequency. */
final class StripeSpectrum {

  /** Stripes have this many times the power that the scene and the noise leave in the mean of the bands. */
  private static final double OVER_CHANCE = 3;
  private static final double RIPPLE_OVER_CHANCE = 40;
  /** Stripes below this share of the noise, or of the contrast, do no harm. */
  private static final double OVER_NOISE = 0.25;
  private static final double FAINTEST = 0.0015;
  /** A ripple with a longer period in pixels, or a greater share of the contrast, is a lattice in the scene. */
  private static final double LONGEST_RIPPLE = 11;
  private static final double DEEPEST_RIPPLE = 0.08;
  /**
   * Columns of print or of cells have a pitch too, but come and go from row to row. At that pitch, the rows then differ
   * by this many times the usual power more, and by that share of the power that they have in common.
   */
  private static final double UNEVEN_OVER_USUAL = 1.5;
  private static final double UNEVEN_SHARE = 0.03;
  /** The frequencies on either side that a ripple leaks into, and that powers are averaged over. */
  private static final int LEAK = 4;

  private final Grid grid;
  private final Spectrum spectrum;
  private final int half;
  /** The share of each frequency that is stripes. */
  private final double[] shares;

  /** Each row of the plane holds the steps in one band. */
  StripeSpectrum(Plane steps, Grid grid, Bands bands) {
    this.grid = grid;
    spectrum = grid.fft.spectrumOf(steps);
    half = grid.width / 2;
    shares = new double[half + 1];
    float[][] power = grid.gains();
    spectrum.power(power);
    // Both are scaled to the variance of white stripes with that power.
    double[] common = new double[half + 1];
    double[] varying = new double[half + 1];
    for (int u = 1; u <= half; u++) {
      double scale = (double) grid.gradientPower[u][0] * grid.width * grid.height * grid.height;
      common[u] = power[u][0] / scale;
      varying[u] = (power[u][1] + power[u][2] + power[grid.width - u][1] + power[grid.width - u][2]) / 4 / scale;
    }
    double least = Math.pow(Math.max(OVER_NOISE * bands.noise, FAINTEST), 2);
    double white = usual(common, half * 3 / 5, half) - usual(varying, half * 3 / 5, half);
    boolean flat = usual(common, half / 5, half / 2) - 2 * usual(varying, half / 5, half / 2) < 3 * white;
    if (flat && white > least && white > OVER_CHANCE * usual(varying, half * 3 / 5, half)) {
      for (int u = 1; u <= half; u++) {
        // What the bands share beyond white stripes is the scene's own.
        shares[u] = white / Math.max(white + near(varying, u), near(common, u) / 2);
      }
    }
    addRipples(common, varying, least, bands);
  }

  boolean isEmpty() {
    return Arrays.stream(shares).allMatch(share -> share == 0);
  }

  /** What the stripes add to each column. It uses up the spectrum. */
  float[] depths(int width) {
    float[][] gains = grid.gains();
    for (int u = 0; u < grid.width; u++) {
      gains[u][0] = (float) shares[Math.min(u, grid.width - u)];
    }
    spectrum.filter(gains, Workers.SERIAL);
    Plane steps = grid.plane();
    grid.fft.inverse(spectrum, steps);
    float[] depths = Arrays.copyOf(steps.rows[0], width);
    for (int x = 1; x < width; x++) {
      depths[x] += depths[x - 1];
    }
    float mean = (float) (Rows.sum(depths) / width);
    for (int x = 0; x < width; x++) {
      depths[x] -= mean;
    }
    return depths;
  }

  private void addRipples(double[] common, double[] varying, double least, Bands bands) {
    List<Integer> peaks = new ArrayList<>();
    double variance = 0;
    for (int u = LEAK; u <= half; u++) {
      if (common[u] > RIPPLE_OVER_CHANCE * near(varying, u) / 2 && common[u] > least * grid.width / 4
          && common[u] > RIPPLE_OVER_CHANCE * usual(common, u - 4 * LEAK, u + 4 * LEAK) / 4) {
        peaks.add(u);
        variance += 2 * common[u] / grid.width;
      }
    }
    if (!peaks.isEmpty() && grid.width < LONGEST_RIPPLE * peaks.get(0) && Math.sqrt(2 * variance) < DEEPEST_RIPPLE
        && areAlikeInAllRows(peaks, common, bands)) {
      for (int peak : peaks) {
        Arrays.fill(shares, Math.max(1, peak - LEAK), Math.min(half, peak + LEAK) + 1, 1);
      }
    }
  }

  private boolean areAlikeInAllRows(List<Integer> peaks, double[] common, Bands bands) {
    double[] uneven = new double[half + 1];
    for (Plane band : bands.planes) {
      Grid rows = new Grid(grid.width, band.height, Fft.Engine.VECTORISED, Workers.SERIAL);
      Plane steps = band.copy().add(band.cropWithZeros(1, 0, band.width, band.height), -1)
          .cropWithZeros(0, 0, band.width - 1, band.height).cropWithZeros(0, 0, rows.width, rows.height);
      Arrays.stream(steps.rows).forEach(row -> Rows.replaceNaN(row, 0));
      float[][] power = rows.gains();
      rows.fft.spectrumOf(steps).power(power);
      for (int u = 1; u <= half; u++) {
        uneven[u] += (Rows.sum(power[u]) + Rows.sum(power[rows.width - u]) - power[u][0] - power[rows.width - u][0])
            / (rows.gradientPower[u][0] * band.width * band.height * rows.height * Bands.COUNT);
      }
    }
    return peaks.stream().allMatch(peak -> {
      double beside = Statistics.quantile(Arrays.stream(uneven, Math.max(1, peak - 2 * LEAK),
          Math.min(half, peak + 2 * LEAK) + 1), 0.5);
      return uneven[peak] - beside < Math.max(UNEVEN_OVER_USUAL * beside, UNEVEN_SHARE * common[peak]);
    });
  }

  private double near(double[] powers, int u) {
    return Arrays.stream(powers, Math.max(1, u - LEAK), Math.min(half, u + LEAK) + 1).average().getAsDouble();
  }

  /** The mean of exponentially distributed powers, from their median, which a lattice's peaks do not move. */
  private double usual(double[] powers, int from, int to) {
    double[] sorted = Arrays.copyOfRange(powers, Math.max(1, from), Math.min(half, to) + 1);
    Arrays.sort(sorted);
    return sorted[sorted.length / 2] / Math.log(2);
  }
}
