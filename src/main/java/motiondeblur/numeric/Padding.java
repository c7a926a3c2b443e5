package motiondeblur.numeric;

/** Extends an image to a periodic one without a jump at any edge. */
public final class Padding {

  private Padding() {
  }

  /**
   * Puts the image at the top left, and bridges from each edge to the opposite one, more smoothly with distance.
   *
   * @param hold for how many pixels the bridge stays at each edge's level; less than half the gap
   */
  public static Plane periodic(Plane image, int width, int height, int hold) {
    return bridged(bridged(image.transposed(), width, hold).transposed(), height, hold);
  }

  private static Plane bridged(Plane image, int height, int hold) {
    Plane padded = image.cropWithZeros(0, 0, image.width, height);
    int gap = height - image.height;
    float[] below = image.rows[image.height - 1].clone();
    float[] above = image.rows[0].clone();
    for (int step = 1; step <= gap; step++) {
      float nearness = Math.max(0, Math.min(1, 1 - (step - hold) / (gap + 1f - 2 * hold)));
      float[] lower = padded.rows[image.height - 1 + step];
      float[] upper = padded.rows[height - step];
      Rows.combine(lower, 1, below, nearness, lower);
      Rows.combine(upper, 1, above, nearness, upper);
      soften(below);
      soften(above);
    }
    return padded;
  }

  private static void soften(float[] row) {
    float previous = row[0];
    for (int i = 0; i < row.length; i++) {
      float value = row[i];
      row[i] = (previous + value + row[Math.min(i + 1, row.length - 1)]) * (1 / 3f);
      previous = value;
    }
  }
}
