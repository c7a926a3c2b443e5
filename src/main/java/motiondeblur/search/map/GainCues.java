package motiondeblur.search.map;

import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import motiondeblur.numeric.Curve;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.Resampling;
import motiondeblur.numeric.Rows;
import motiondeblur.numeric.fourier.Grid;
import motiondeblur.numeric.fourier.Spectrum;

/**
 * What each cell of an image shows of one kernel: the gain network's inputs, as {@code src/train/cues.py} makes them.
 * The right kernel's phase gathers the light into edges, and a wrong one's scatters it. So each filtered image is set
 * against one that has the same spectrum but no change of phase. For one caller at a time.
 */
final class GainCues {

  static final int COUNT = 20;
  private static final int CELL = CellNetwork.CELL;
  /** For a fine and a coarse band: the weight of the curvature that limits it, and the power that fills the zeros. */
  private static final float[] LIMITS = {0.2f, 3};
  private static final float[] FILLS = {0.01f, 0.002f};
  /** The weight of the gradient in the deconvolution is the noise's variance over the square of this, within limits. */
  private static final double USUAL_SLOPE = 0.04;
  private static final double LEAST_SMOOTHING = 0.008;
  private static final double MOST_SMOOTHING = 0.3;
  /** Energy below this share of the level counts as none. */
  private static final float QUIET = 0.1f;
  private static final float FLAT_ENERGY = (float) (MotionCues.FLAT * MotionCues.FLAT);
  /** The ripples whose lags lie in a square of this side are a kernel's softness. */
  private static final int SOFT_LAGS = 5;
  private static final Curve LOGARITHM = new Curve(Math::log);

  /** Those that the image gives; the motion map gives the rest. */
  final List<Plane> planes = new ArrayList<>();
  /** For each cell, the mean square of what the deconvolution changes above the noise. */
  final Plane change;
  private final Grid grid;
  private final Rectangle area;
  private final Spectrum image;
  private final Spectrum transfer;
  /** The squared magnitude of the transfer. */
  private final Plane power;
  private final Plane slopes;

  /** The image is periodic and fills the grid. The area's sides are whole cells. */
  GainCues(Plane periodic, Grid grid, Rectangle area, Plane kernel, double noise) {
    this.grid = grid;
    this.area = area;
    image = grid.fft.spectrumOf(periodic);
    transfer = grid.transferFunction(kernel);
    power = listed(transfer.re).multiply(listed(transfer.re)).add(listed(transfer.im).multiply(listed(transfer.im)), 1);
    slopes = listed(grid.gradientPower);
    Plane size = power.copy();
    Arrays.stream(size.rows).forEach(Rows::root);
    Plane fineLevel = addBand(0, size, noise);
    Plane coarseLevel = addBand(1, size, noise);
    Plane coarse = planes.get(planes.size() - 5).copy().transform(Math::exp).multiply(coarseLevel);
    Plane gains = reciprocal(power.copy().add(slopes,
        (float) Math.max(LEAST_SMOOTHING, Math.min(MOST_SMOOTHING, Math.pow(noise / USUAL_SLOPE, 2)))));
    Plane restored = filtered(gains, true);
    Plane control = energy(filtered(size.multiply(gains), false));
    Plane level = level(control, FLAT_ENERGY);
    addDifferences(logs(energy(restored), level), logs(control, level), 3);
    planes.add(level.divide(fineLevel).transform(Math::log));
    planes.add(Resampling.bin(energy(filtered(gains.multiply(power).rescale(-1, 1).multiply(band(1)), false)), CELL)
        .divide(coarse).transform(v -> Math.log(v + 0.01) / 2 + 1));
    Plane changed = Resampling.smooth(restored.add(periodic, -1).crop(area), 0.8);
    change = Resampling.bin(changed.multiply(changed), CELL);
  }

  /** Adds six cues, and returns the band's level. */
  private Plane addBand(int index, Plane size, double noise) {
    Plane band = band(index);
    Plane plain = filtered(band, false);
    Plane energy = energy(plain);
    Plane level = level(energy, FLAT_ENERGY / 10);
    Plane[] before = logs(energy, level);
    Arrays.stream(before).forEach(each -> planes.add(each.copy().combine(level, (log, unit) -> log - Math.log(unit))));
    addDifferences(logs(energy(filtered(band.copy().divide(size.copy().rescale(1, 1e-4f)), true)), level), before, 2);
    planes.add(Resampling.bin(product(plain, filtered(ripples(FILLS[index]).multiply(band), false)), CELL)
        .divide(before[1].transform(Math::exp).add(level, 1))
        .transform(v -> Math.log(4 * v + Math.sqrt(16 * v * v + 1))));
    planes.add(level.copy().transform(v -> Math.log(v / (noise * noise + FLAT_ENERGY)) / 3));
    return level;
  }

  private void addDifferences(Plane[] after, Plane[] before, float factor) {
    IntStream.range(0, after.length).forEach(i -> planes.add(after[i].add(before[i], -1).rescale(factor, 0)));
  }

  private Plane band(int index) {
    return reciprocal(slopes.copy().multiply(slopes).rescale(LIMITS[index], 1));
  }

  /** The filter that matches the kernel's ripples, with a mean square of about 1. */
  private Plane ripples(float fill) {
    Plane logs = LOGARITHM.apply(power.copy().rescale(1, fill));
    Spectrum spectrum = grid.spectrum();
    Arrays.setAll(spectrum.re, u -> logs.rows[u].clone());
    Plane softness = new Plane(SOFT_LAGS, SOFT_LAGS);
    grid.fft.inverseAroundOrigin(spectrum, softness);
    logs.add(listed(grid.transferFunction(softness).re), -1);
    return logs.rescale((float) Math.pow(logs.dot(logs) / logs.width / logs.height + 0.01, -0.5), 0);
  }

  /** The image under real gains; and under the kernel's transpose, if its phase is to be undone. */
  private Plane filtered(Plane gains, boolean undone) {
    Spectrum spectrum = grid.spectrum();
    if (undone) {
      spectrum.setConjugateProduct(transfer, image, grid.workers);
    } else {
      spectrum.set(image, grid.workers);
    }
    spectrum.filter(gains.rows, grid.workers);
    Plane plane = grid.plane();
    grid.fft.inverse(spectrum, plane);
    return plane;
  }

  private Plane energy(Plane plane) {
    return product(plane, plane);
  }

  /** The scalar product of two gradients, within the area. */
  private Plane product(Plane first, Plane second) {
    Plane product = new Plane(area.width, area.height);
    float[][] rows = new float[4][grid.width];
    for (int y = 0; y < area.height; y++) {
      Rows.gradient(first, area.y + y, rows[0], rows[1]);
      Rows.gradient(second, area.y + y, rows[2], rows[3]);
      Rows.weighted(rows[0], rows[2], rows[1], rows[3], rows[0]);
      System.arraycopy(rows[0], area.x, product.rows[y], 0, area.width);
    }
    return product;
  }

  private static Plane level(Plane energy, float least) {
    return MotionCues.around(MotionCues.around(MotionCues.around(Resampling.bin(energy, CELL)))).rescale(1, least);
  }

  /** For each cell, the mean logarithm of an energy and the logarithm of its mean. The energy is used up. */
  private static Plane[] logs(Plane energy, Plane level) {
    float[] floor = new float[energy.width];
    for (int y = 0; y < energy.height; y++) {
      for (int x = 0; x < level.width && y % CELL == 0; x++) {
        Arrays.fill(floor, x * CELL, (x + 1) * CELL, level.rows[y / CELL][x]);
      }
      Rows.add(energy.rows[y], floor, QUIET);
    }
    Plane ofMeans = Resampling.bin(energy, CELL).transform(Math::log);
    return new Plane[] {Resampling.bin(LOGARITHM.apply(energy), CELL), ofMeans};
  }

  private static Plane reciprocal(Plane plane) {
    return plane.copy().rescale(0, 1).divide(plane);
  }

  /** A copy of values that are laid out like a spectrum. */
  private static Plane listed(float[][] values) {
    Plane plane = new Plane(values[0].length, values.length);
    Arrays.setAll(plane.rows, u -> values[u].clone());
    return plane;
  }
}
