package motiondeblur.scene.sensor;

import java.awt.Rectangle;
import java.util.Optional;
import java.util.function.Consumer;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.Workers;
import motiondeblur.numeric.fourier.Fft;
import motiondeblur.numeric.fourier.Grid;
import motiondeblur.scene.pixels.Bands;

/**
 * An offset or a gain for each column. It is the same in every band of rows, which the scene is not, and it is either
 * as strong at the finest scale as at any other, which nothing blurred is, or a fine, faint ripple.
 */
final class Stripes implements SensorPattern {

  private static final int ROUNDS = 3;
  /** A step weighs a quarter at this many times the usual error, so that the scene's edges count little. */
  private static final double SCALE = 3;

  private final float[] depths;
  /** A column adds {@code depth * (1 + growth * value)}. */
  private final float growth;

  private Stripes(float[] depths, float growth) {
    this.depths = depths;
    this.growth = growth;
  }

  static Optional<SensorPattern> find(Bands bands) {
    Grid grid = new Grid(bands.width, Bands.COUNT, Fft.Engine.VECTORISED, Workers.SERIAL);
    Plane steps = grid.plane();
    refine(steps, bands);
    if (new StripeSpectrum(steps, grid, bands).isEmpty()) {
      return Optional.empty();
    }
    for (int round = 1; round < ROUNDS; round++) {
      refine(steps, bands);
    }
    StripeSpectrum profile = new StripeSpectrum(steps, grid, bands);
    if (profile.isEmpty()) {
      return Optional.empty();
    }
    float[] depths = profile.depths(bands.width);
    return Optional.of(new Stripes(depths, growth(bands, depths)));
  }

  /** The same for rows, given the bands of the transposed layer. */
  static Optional<SensorPattern> findInRows(Bands transposed) {
    return find(transposed).map(columns -> (plane, area) -> {
      Plane columnsFirst = plane.transposed();
      Consumer<Plane> putBack = columns.takeOut(columnsFirst, new Rectangle(area.y, area.x, area.height, area.width));
      plane.paste(columnsFirst.transposed(), 0, 0);
      return other -> {
        Plane otherTransposed = other.transposed();
        putBack.accept(otherTransposed);
        other.paste(otherTransposed.transposed(), 0, 0);
      };
    });
  }

  @Override
  public Consumer<Plane> takeOut(Plane plane, Rectangle area) {
    for (float[] row : plane.rows) {
      for (int x = 0; x < row.length; x++) {
        row[x] = (row[x] - depths[area.x + x]) / gain(area.x + x);
      }
    }
    return other -> {
      for (float[] row : other.rows) {
        for (int x = 0; x < row.length; x++) {
          row[x] = row[x] * gain(area.x + x) + depths[area.x + x];
        }
      }
    };
  }

  private float gain(int x) {
    return Math.max(0.5f, 1 + growth * depths[x]);
  }

  /** Moves each band's step from one column to the next towards its robust mean. */
  private static void refine(Plane steps, Bands bands) {
    for (int b = 0; b < Bands.COUNT; b++) {
      float[] step = steps.rows[b];
      float limit = (float) (SCALE * usualError(bands.planes[b], step));
      float[] sums = new float[bands.width];
      float[] weights = new float[bands.width];
      for (float[] row : bands.planes[b].rows) {
        for (int x = 1; x < row.length; x++) {
          float error = row[x] - row[x - 1] - step[x];
          float weight = limit / (limit + Math.abs(error));
          if (weight > 0) {
            sums[x] += weight * weight * error;
            weights[x] += weight * weight;
          }
        }
      }
      for (int x = 1; x < bands.width; x++) {
        step[x] += sums[x] / (weights[x] + 1e-20f);
      }
    }
  }

  private static double usualError(Plane band, float[] step) {
    double sum = 0;
    int count = 1;
    for (int x = 1; x < band.width; x++) {
      float[] row = band.rows[x % band.height];
      float error = Math.abs(row[x] - row[x - 1] - step[x]);
      sum += error >= 0 ? error : 0;
      count += error >= 0 ? 1 : 0;
    }
    return sum / count + 1e-6;
  }

  /** By least squares, from the curvature along the rows. */
  private static float growth(Bands bands, float[] depths) {
    double product = 0;
    double square = 1e-12;
    for (Plane band : bands.planes) {
      for (float[] row : band.rows) {
        for (int x = 1; x < row.length - 1; x++) {
          double expected = depths[x - 1] - 2 * depths[x] + depths[x + 1];
          double value = (row[x - 1] - depths[x - 1] + row[x] - depths[x] + row[x + 1] - depths[x + 1]) / 3;
          if (Math.abs(value) < 1) {
            product += expected * value * (row[x - 1] - 2 * row[x] + row[x + 1] - expected);
            square += expected * value * expected * value;
          }
        }
      }
    }
    return (float) Math.max(0, product / square);
  }
}
