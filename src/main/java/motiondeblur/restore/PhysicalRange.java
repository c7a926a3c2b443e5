package motiondeblur.restore;

import motiondeblur.numeric.Morphology;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.Resampling;
import motiondeblur.numeric.Rows;
import motiondeblur.numeric.kernel.Kernels;

/** Keeps a restored plane within the values that the camera could have recorded. */
final class PhysicalRange {

  private static final int NEARBY = 4;

  private PhysicalRange() {
  }

  /**
   * Raises in place what is below a floor. That alone would brighten a dark field, so the light that it adds is taken
   * from the pixels nearby, each in proportion to its height above the floor.
   */
  static void raiseTo(Plane plane, float floor, int kernelSize) {
    if (!(plane.min() < floor)) {
      return;
    }
    Plane height = plane.rescale(1, -floor);
    double light = height.sum();
    double factor = Math.max(NEARBY, kernelSize / 6.0);
    Plane wanted = Resampling.shrink(height, factor, 2 * factor);
    Plane kept = Resampling.shrink(Kernels.cutBelow(height, 0), factor, 2 * factor);
    for (int y = 0; y < kept.height; y++) {
      for (int x = 0; x < kept.width; x++) {
        kept.rows[y][x] = Math.max(wanted.rows[y][x], 0) / (kept.rows[y][x] + 1e-20f);
      }
    }
    Plane gains = Resampling.enlarge(kept, factor, plane.width, plane.height);
    for (int y = 0; y < plane.height; y++) {
      Rows.multiply(height.rows[y], gains.rows[y]);
    }
    // What no neighbour could make up is shared by all.
    height.rescale((float) Math.max(0, Math.min(1, light / (height.sum() + 1e-20))), floor);
  }

  /**
   * Caps the surroundings of clipped pixels at the clipping level, in place, since their true brightness is unknown.
   * Peaks elsewhere keep their height.
   *
   * @param clipped 1 at the clipped pixels; null if there are none
   */
  static void capNear(Plane plane, Plane clipped, float ceiling, int kernelSize) {
    if (clipped == null) {
      return;
    }
    Plane near = Morphology.dilate(clipped, kernelSize / 2);
    for (int y = 0; y < plane.height; y++) {
      for (int x = 0; x < plane.width; x++) {
        if (near.rows[y][x] > 0 && plane.rows[y][x] > ceiling) {
          plane.rows[y][x] = ceiling;
        }
      }
    }
  }
}
