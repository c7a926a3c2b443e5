package motiondeblur.restore;

import java.util.function.DoubleBinaryOperator;
import motiondeblur.numeric.Kernels;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.Resampling;
import motiondeblur.numeric.Rows;

/** Keeps a restored plane within the values that the camera could have recorded. */
final class PhysicalRange {

  private static final int NEARBY = 4;
  /** A light glares when it is restored this share of the contrast above the clipping level. */
  private static final double GLARE = 0.2;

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
   * Tames the surroundings of clipped lights, in place. Their true brightness is unknown, so they are capped at the
   * clipping level, while peaks elsewhere keep their height. A light that came out far above that level also rings,
   * so around it the result is held within the blurred image's own local range.
   *
   * @param clipped 1 at the clipped pixels; null if there are none
   */
  static void calmLights(Plane plane, Plane blurred, Plane clipped, float ceiling, int kernelSize) {
    if (clipped == null) {
      return;
    }
    Plane near = dilate(clipped, kernelSize / 2);
    Plane glaring = Resampling.smooth(plane, 2).transform(v -> v > ceiling + GLARE ? 1 : 0);
    combine(glaring, near, Math::min);
    if (glaring.max() > 0) {
      Plane held = plane.copy();
      combine(held, Resampling.smooth(Resampling.erode(blurred, kernelSize), 2), Math::max);
      combine(held, Resampling.smooth(dilate(blurred, kernelSize / 2), 2), Math::min);
      Plane zone = Resampling.smooth(dilate(glaring, 2 * kernelSize), kernelSize / 4.0);
      for (int y = 0; y < plane.height; y++) {
        Rows.blend(plane.rows[y], held.rows[y], zone.rows[y]);
      }
    }
    combine(plane, near, (value, isNear) -> isNear > 0 ? Math.min(value, ceiling) : value);
  }

  private static Plane dilate(Plane plane, int radius) {
    return Resampling.erode(plane.copy().rescale(-1, 0), radius).rescale(-1, 0);
  }

  private static void combine(Plane plane, Plane other, DoubleBinaryOperator function) {
    for (int y = 0; y < plane.height; y++) {
      for (int x = 0; x < plane.width; x++) {
        plane.rows[y][x] = (float) function.applyAsDouble(plane.rows[y][x], other.rows[y][x]);
      }
    }
  }
}
