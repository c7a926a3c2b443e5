package motiondeblur.search.map;

import java.util.Arrays;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.Ramp;
import motiondeblur.numeric.Resampling;
import motiondeblur.numeric.Rows;

/** Makes the motion network's inputs, as {@code src/train/network.py} does. The images' sides are whole cells. */
final class MotionCues {

  /** In an image whose contrast is about 1, differences of this size count as none. */
  static final double FLAT = 1e-3;
  private static final int CELL = CellNetwork.CELL;

  private MotionCues() {
  }

  static Plane[] of(Plane image) {
    Plane[] planes = gradient(image);
    Plane level = Resampling.enlarge(energy(planes, CELL).transform(v -> Math.sqrt(v + FLAT * FLAT)), CELL,
        image.width, image.height);
    Arrays.stream(planes).forEach(plane -> plane.divide(level));
    return planes;
  }

  /** The mean of the 3x3 cells around each. */
  static Plane around(Plane cells) {
    return meanOfThreeRows(meanOfThreeRows(cells).transposed()).transposed();
  }

  /** For each cell, from 0 where it shows only noise to 1. Binning by 4 leaves a sixteenth of noise's energy. */
  static Plane detail(Plane image) {
    Ramp overNoise = new Ramp(0.1, 0.6);
    return energy(gradient(Resampling.bin(image, 4)), CELL / 4)
        .combine(energy(gradient(image), CELL), (coarse, fine) -> overNoise.at(coarse / (fine + FLAT * FLAT)));
  }

  private static Plane[] gradient(Plane image) {
    Plane[] both = {new Plane(image.width, image.height), new Plane(image.width, image.height)};
    for (int y = 0; y < image.height; y++) {
      Rows.gradient(image, y, both[0].rows[y], both[1].rows[y]);
      both[0].rows[y][image.width - 1] = 0;
    }
    Arrays.fill(both[1].rows[image.height - 1], 0);
    return both;
  }

  /** The mean square of a gradient in the 3x3 cells around each. */
  private static Plane energy(Plane[] gradient, int cell) {
    Plane squares = new Plane(gradient[0].width, gradient[0].height);
    for (int y = 0; y < squares.height; y++) {
      Rows.squaredNorm(gradient[0].rows[y], gradient[1].rows[y], squares.rows[y]);
    }
    return around(Resampling.bin(squares, cell));
  }

  private static Plane meanOfThreeRows(Plane plane) {
    Plane mean = new Plane(plane.width, plane.height);
    for (int y = 0; y < plane.height; y++) {
      Rows.combine(plane.rows[Math.max(0, y - 1)], 1 / 3f, plane.rows[y], 1 / 3f,
          plane.rows[Math.min(plane.height - 1, y + 1)], 1 / 3f, mean.rows[y]);
    }
    return mean;
  }
}
