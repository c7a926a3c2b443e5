package motiondeblur.restore;

import java.util.Arrays;
import motiondeblur.numeric.Context;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.Resampling;
import motiondeblur.numeric.Rows;
import motiondeblur.numeric.fourier.Fft;
import motiondeblur.numeric.fourier.Grid;
import motiondeblur.numeric.kernel.Kernels;

/**
 * Finds the unobserved pixels of a tile under a linear prior, before they can ring. Most of their error lies at the low
 * frequencies, so that is done at half the size. An instance serves tiles of one grid, and one caller at a time.
 */
final class BoundaryInitialiser {

  private static final int STEPS = 5;
  /** Of the prior's weight at the full size, since slopes are steeper here. */
  private static final double PRIOR_SHARE = 0.3;

  private final Grid grid;
  private final DataStep dataStep;
  private final Context context;

  /** The kernel and the grid are those of the full size. The grid comes from {@link #halvable}. */
  BoundaryInitialiser(Plane kernel, Grid full, int channels, Context context) {
    this.context = context;
    grid = new Grid(full.width / 2, full.height / 2, Fft.Engine.VECTORISED, full.workers);
    dataStep = new UniformStep(Kernels.binned(kernel, 2), grid, channels);
  }

  /** The least side of a grid, from this one on, whose half is that of a grid too. */
  static int halvable(int atLeast) {
    return 2 * Fft.fastSize((atLeast + 1) / 2);
  }

  /** Changes the data in place. The weight and the doubt are those of {@link DataStep#solve} for the brightness. */
  void initialise(Plane[] data, ImputedData full, double weight, double doubt) {
    Plane[] first = Arrays.stream(data).map(plane -> Resampling.bin(plane, 2)).toArray(Plane[]::new);
    Plane[] half = Arrays.stream(first).map(Plane::copy).toArray(Plane[]::new);
    ImputedData imputed = full.halved();
    dataStep.start(half);
    for (int step = 0; step < STEPS; step++) {
      for (int c = 0; c < half.length; c++) {
        context.poll();
        double share = PRIOR_SHARE * OpponentColours.SMOOTHING[c] / coupling(step);
        dataStep.observe(c, half[c]);
        dataStep.solve(c, (float) (share * weight), (float) (share * doubt), null, half[c]);
      }
      imputed.follow(half, half.length, coupling(step), coupling(step + 1));
    }
    grid.workers.forEach(data.length, c -> addEnlarged(half[c].add(first[c], -1), data[c]));
    full.follow(data, data.length, 1, 1);
  }

  private static double coupling(int step) {
    return Math.pow(StepPlan.LOOSEST_COUPLING, 1 - (double) step / STEPS);
  }

  /** Bilinearly, and wrapping around the edges. */
  private static void addEnlarged(Plane change, Plane full) {
    float[] wide = new float[full.width];
    for (int y = 0; y < change.height; y++) {
      float[] row = change.rows[y];
      float left = row[row.length - 1];
      for (int x = 0; x < row.length; x++) {
        wide[2 * x] = 0.75f * row[x] + 0.25f * left;
        wide[x == 0 ? wide.length - 1 : 2 * x - 1] = 0.75f * left + 0.25f * row[x];
        left = row[x];
      }
      Rows.add(full.above(2 * y), wide, 0.25f);
      Rows.add(full.rows[2 * y], wide, 0.75f);
      Rows.add(full.rows[2 * y + 1], wide, 0.75f);
      Rows.add(full.below(2 * y + 1), wide, 0.25f);
    }
  }
}
