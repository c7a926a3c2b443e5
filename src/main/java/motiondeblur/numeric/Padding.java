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
    return fill(new Plane(width, height), image, hold);
  }

  /** The same in a given plane, which is returned. */
  public static Plane fill(Plane padded, Plane image, int hold) {
    float[] left = new float[image.height];
    float[] right = new float[image.height];
    for (int y = 0; y < image.height; y++) {
      left[y] = image.rows[y][0];
      right[y] = image.rows[y][image.width - 1];
    }
    padded.paste(image, 0, 0);
    padded.paste(bridge(right, left, padded.width - image.width, hold).transposed(), image.width, 0);
    padded.paste(bridge(padded.rows[image.height - 1].clone(), padded.rows[0].clone(), padded.height - image.height,
        hold), 0, image.height);
    return padded;
  }

  /** The rows that lead from one edge to another. Both edges are used up. */
  private static Plane bridge(float[] from, float[] to, int gap, int hold) {
    Plane bridge = new Plane(from.length, gap);
    for (int step = 1; step <= gap; step++) {
      float nearness = Math.max(0, Math.min(1, 1 - (step - hold) / (gap + 1f - 2 * hold)));
      Rows.add(bridge.rows[step - 1], from, nearness);
      Rows.add(bridge.rows[gap - step], to, nearness);
      soften(from);
      soften(to);
    }
    return bridge;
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
