package motiondeblur.search.trail;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import motiondeblur.numeric.Morphology;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.Resampling;
import motiondeblur.numeric.Statistics;
import motiondeblur.numeric.kernel.Kernels;

/**
 * Measures a kernel on the trails of beads or stars, down to its faint tail. Beside a spot that is a thousand times as
 * bright as the faintest, an error of one percent shows as a false spot, and the spectrum is not that exact.
 */
final class BeadKernel {

  /** A tail may reach this far beyond the bright part of a trail. */
  private static final int TAIL = 10;
  /** What is lit stands this many deviations out of the noise. */
  private static final double LIT = 3;
  private static final double ONE_DEVIATION_BELOW = 0.16;
  /** The sizes that a bead is tried at, as deviations in pixels. */
  private static final double SMALLEST = 0.5;
  private static final double LARGEST = 4;
  /** The steps between them: below a pixel, and above. */
  private static final double LONG_STEP = 1.2;
  private static final double SHORT_STEP = 1.05;
  /** A bead is too large if no kernel draws the trail with it: the error is above this share, and grew this much. */
  private static final double ALLOWED = 0.005;
  private static final double GROWTH = 1.5;
  private static final int STEPS = 50;

  private BeadKernel() {
  }

  /**
   * The median of some trails, without the beads' own size.
   *
   * @param places the centroid of each trail's bright part, as x and y
   * @param bright that part's shape, about its centroid
   */
  static Plane of(Plane image, List<double[]> places, Plane bright) {
    Plane guide = bright.cropWithZeros(-TAIL, -TAIL, bright.width + 2 * TAIL, bright.width + 2 * TAIL);
    List<Plane> trails = places.stream().map(place -> around(image, place, guide)).collect(Collectors.toList());
    Plane median = new Plane(guide.width, guide.width);
    for (int i = 0; i < guide.width * guide.width; i++) {
      int x = i % guide.width;
      int y = i / guide.width;
      median.rows[y][x] = (float) Statistics.quantile(trails.stream().mapToDouble(trail -> trail.rows[y][x]), 0.5);
    }
    Plane smooth = Resampling.smooth(median, 1);
    float least = (float) Math.max(Math.max(LIT * Statistics.noise(median), 1e-3 * smooth.max()), ground(smooth));
    Plane lit = Morphology.dilate(Kernels.withoutSmallPieces(Kernels.cutBelow(smooth, least), 0.02), 1);
    return thinned(Kernels.project(median.multiply(lit.transform(Math::signum))));
  }

  /** What the ground reaches, which is most of the plane. Grain and the scene behind the beads outlast smoothing. */
  private static double ground(Plane smooth) {
    double[] values = Statistics.sample(smooth, 1);
    double middle = Statistics.quantile(Arrays.stream(values), 0.5);
    return middle + LIT * (middle - Statistics.quantile(Arrays.stream(values), ONE_DEVIATION_BELOW));
  }

  /** Above its ground, and as bright as the guide. */
  private static Plane around(Plane image, double[] place, Plane guide) {
    Plane trail = new Plane(guide.width, guide.width);
    for (int y = 0; y < trail.height; y++) {
      for (int x = 0; x < trail.width; x++) {
        trail.rows[y][x] = Resampling.sample(image, Math.max(0, Math.min(image.width - 1,
            place[0] + x - trail.width / 2)), Math.max(0, Math.min(image.height - 1, place[1] + y - trail.width / 2)));
      }
    }
    trail.rescale(1, (float) -Statistics.quantile(Arrays.stream(Statistics.sample(trail, 1)), 0.4));
    return trail.rescale((float) (guide.dot(guide) / Math.max(trail.dot(guide), 1e-20)), 0);
  }

  /** A motion's trail is as thin as can be, so the bead is the largest that can have drawn it. */
  private static Plane thinned(Plane trail) {
    Plane kernel = trail;
    double least = Double.POSITIVE_INFINITY;
    for (double size = SMALLEST; size < LARGEST; size *= size < 1 ? LONG_STEP : SHORT_STEP) {
      Plane thinner = deconvolved(trail, kernel, size);
      Plane misfit = Resampling.smooth(Resampling.smooth(thinner, size).add(trail, -1), 1);
      double error = Math.sqrt(misfit.dot(misfit) / trail.dot(trail));
      if (error > Math.max(ALLOWED, GROWTH * least)) {
        break;
      }
      kernel = thinner;
      least = Math.min(least, error);
    }
    return Kernels.trimmed(Kernels.project(Kernels.cutBelow(kernel, 1e-3f * kernel.max())));
  }

  /** By Richardson-Lucy steps with momentum. */
  private static Plane deconvolved(Plane trail, Plane start, double size) {
    Plane thin = start.copy();
    Plane last = start;
    for (int step = 0; step < STEPS; step++) {
      float momentum = step / (step + 3f);
      Plane ahead = thin.copy().rescale(1 + momentum, 0).add(last, -momentum).raise(thin.copy().rescale(0.3f, 0));
      last = thin;
      thin = ahead.multiply(Resampling.smooth(trail.copy().divide(Resampling.smooth(ahead, size).rescale(1, 1e-9f)),
          size));
    }
    return thin;
  }
}
