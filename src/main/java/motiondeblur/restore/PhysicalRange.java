package motiondeblur.restore;

import java.util.BitSet;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.Resampling;
import motiondeblur.numeric.kernel.Kernels;
import motiondeblur.scene.UnsoundPixels;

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
    int factor = Math.max(NEARBY, kernelSize / 6);
    Plane wanted = Resampling.smooth(Resampling.bin(height, factor), 2);
    Plane kept = Resampling.smooth(Resampling.bin(Kernels.cutBelow(height, 0), factor), 2);
    kept.combine(wanted, (has, wants) -> Math.max((float) wants, 0) / ((float) has + 1e-20f));
    height.multiply(Resampling.enlarge(kept, factor, plane.width, plane.height));
    // What no neighbour could make up is shared by all.
    height.rescale((float) Math.max(0, Math.min(1, light / (height.sum() + 1e-20))), floor);
  }

  /**
   * Caps the surroundings of clipped pixels at the clipping level, in place, since their true brightness is unknown.
   * Peaks elsewhere keep their height.
   */
  static void capNear(Plane plane, UnsoundPixels unsound, float ceiling, int kernelSize) {
    BitSet[] near = unsound.nearClipped(kernelSize / 2);
    for (int y = 0; y < plane.height; y++) {
      float[] row = plane.rows[y];
      for (int from = near[y].nextSetBit(0), to; from >= 0; from = near[y].nextSetBit(to)) {
        to = near[y].nextClearBit(from);
        for (int x = from; x < to; x++) {
          row[x] = row[x] > ceiling ? ceiling : row[x];
        }
      }
    }
  }
}
