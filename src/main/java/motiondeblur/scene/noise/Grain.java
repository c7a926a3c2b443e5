package motiondeblur.scene.noise;

import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.Ramp;
import motiondeblur.numeric.Squares;
import motiondeblur.numeric.Workers;
import motiondeblur.numeric.fourier.Fft;
import motiondeblur.numeric.fourier.Grid;

/**
 * Measures noise that is coarse: the finest scale hardly shows it, and it passes for a scene that did not move. Unlike
 * a moved scene it is alike in all directions, and unlike a sharp one it dies away towards the finest scale.
 */
public enum Grain {
  /** What demosaicing and a camera's denoising leave. */
  CAMERA(new Ramp(2.4, 1.7), new Ramp(3, 4.5), 0),
  /** What a median or a smoothing leaves in a measured image. It falls less, so the flat places must vouch for it. */
  FILTER(new Ramp(5, 3.5), new Ramp(1.5, 1.8), 1.6);

  private static final int PATCH = 48;
  private static final int MOST_ACROSS = 8;
  private static final int SECTORS = 6;
  /** In cycles a pixel: the band where grain is measured, and the one an octave above. */
  private static final double[] COARSE = {0.11, 0.18};
  private static final double[] FINE = {0.25, 0.33};
  /** Grain is everywhere, so it is at most this many times what the flat places show. */
  private static final double OVER_FLAT = 2;
  /** The weakest sector lies this much below the grain's level, by chance and since the band is on its slope. */
  private static final double WEAKEST_TO_USUAL = 1.25;

  /** The band counts as grain not at all and fully: by its strongest direction over its weakest, and by its fall. */
  private final Ramp uneven;
  private final Ramp fall;
  /** The least rise of the noise in flat places when they are binned by 2. White noise has 1. */
  private final double leastRise;

  Grain(Ramp uneven, Ramp fall, double leastRise) {
    this.uneven = uneven;
    this.fall = fall;
    this.leastRise = leastRise;
  }

  /** The deviation of the white noise that would be as strong on the coarse scale; 0 if there is no grain. */
  public double in(Plane image) {
    int across = Math.min(MOST_ACROSS, image.width / PATCH);
    int down = Math.min(MOST_ACROSS, image.height / PATCH);
    NoiseProfile flat = new NoiseProfile(Collections.singletonList(image));
    if (Math.min(across, down) < 2
        || flat.levels().anyMatch(level -> flat.at(1, level) < leastRise * flat.fine(level))) {
      return 0;
    }
    Grid grid = new Grid(PATCH, PATCH, Fft.Engine.VECTORISED, Workers.SERIAL);
    List<double[]> patches = Squares.across(image.width, image.height, PATCH, across, down).stream()
        .map(square -> powers(image.crop(square), grid)).collect(Collectors.toList());
    double[] usual = IntStream.rangeClosed(0, SECTORS).mapToDouble(cell -> Math.sqrt(1e-20
        + patches.stream().mapToDouble(powers -> powers[cell]).sorted().toArray()[patches.size() / 2])).toArray();
    DoubleSummaryStatistics coarse = Arrays.stream(usual, 0, SECTORS).summaryStatistics();
    double grain = WEAKEST_TO_USUAL * coarse.getMin() * uneven.at(coarse.getMax() / coarse.getMin())
        * fall.at(coarse.getMin() / usual[SECTORS]);
    return Math.min(grain, OVER_FLAT * flat.levels().map(flat::coarse).average().getAsDouble());
  }

  /** The mean power in each sector of the coarse band, and then in the fine one. */
  private static double[] powers(Plane patch, Grid grid) {
    patch.rescale(1, (float) (-patch.sum() / (PATCH * PATCH)));
    for (int y = 0; y < PATCH; y++) {
      for (int x = 0; x < PATCH; x++) {
        patch.rows[y][x] *= (float) (taper(x) * taper(y));
      }
    }
    float[][] power = grid.gains();
    grid.fft.spectrumOf(patch).power(power);
    double[] sums = new double[SECTORS + 1];
    int[] counts = new int[SECTORS + 1];
    for (int u = 0; u < PATCH; u++) {
      for (int v = 0; v < power[u].length; v++) {
        int signed = 2 * u > PATCH ? u - PATCH : u;
        double radius = Math.sqrt(signed * signed + v * v) / PATCH;
        boolean fine = radius > FINE[0] && radius < FINE[1];
        if (fine || radius > COARSE[0] && radius < COARSE[1]) {
          int cell = fine ? SECTORS : (int) (SECTORS * Math.atan2(v, signed) / Math.PI + 0.5) % SECTORS;
          sums[cell] += power[u][v];
          counts[cell]++;
        }
      }
    }
    Arrays.setAll(sums, cell -> sums[cell] / counts[cell]);
    return sums;
  }

  /** Hann's window, scaled so that unit noise has unit power. */
  private static double taper(int place) {
    return Math.pow(Math.sin(Math.PI * (place + 0.5) / PATCH), 2) / Math.sqrt(0.375 * PATCH);
  }
}
