package motiondeblur.search.candidates;

import java.util.Comparator;
import java.util.List;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.kernel.Kernels;
import motiondeblur.search.evidence.Evidence;
import motiondeblur.solver.ScaleResult;

/** A descent of the pyramid, which has usually stopped on a coarse level. */
final class CoarseKernel {

  static final Comparator<CoarseKernel> BEST_FIRST = Comparator.comparingDouble(found -> -found.merit);

  /** A wider one has more freedom, and pays this for each pixel of its window; see {@link Evidence#byScale}. */
  private static final double WIDTH_PRICE = 1.2e-4;

  final List<ScaleResult> scales;
  final int window;
  /** Whether it started from a guess, not from a point. */
  final boolean guided;
  /** At full size. */
  final Plane kernel;
  final double merit;

  CoarseKernel(List<ScaleResult> scales, int window, boolean guided, Evidence evidence) {
    this.scales = scales;
    this.window = window;
    this.guided = guided;
    ScaleResult last = scales.get(scales.size() - 1);
    kernel = Kernels.resized(last.kernel, 1 / last.zoom, window);
    merit = evidence.byScale(evidence.fitCoarse(kernel, last.zoom)) - WIDTH_PRICE * window;
  }
}
