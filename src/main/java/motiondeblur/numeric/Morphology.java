package motiondeblur.numeric;

import java.awt.Rectangle;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.DoublePredicate;

/** Growing, shrinking, closing and connected parts of masks. */
public final class Morphology {

  private Morphology() {
  }

  /** The greatest value within a square of this radius around each pixel. */
  public static Plane dilate(Plane plane, int radius) {
    return raise(plane.copy(), radius);
  }

  /** The least one. */
  public static Plane erode(Plane plane, int radius) {
    return raise(plane.copy().rescale(-1, 0), radius).rescale(-1, 0);
  }

  /** Fills the gaps that a square of this radius does not fit into. Nothing lies beyond the plane. */
  public static Plane close(Plane mask, int radius) {
    Plane padded = mask.cropWithZeros(-radius, -radius, mask.width + 2 * radius, mask.height + 2 * radius);
    return erode(dilate(padded, radius), radius).cropWithZeros(radius, radius, mask.width, mask.height);
  }

  /** The image without the bright features that a square of this radius does not fit into. */
  public static Plane open(Plane image, int radius) {
    return dilate(erode(image, radius), radius);
  }

  /** The box around some pixels of a plane, given as by {@link #part}, with a margin as far as the plane reaches. */
  public static Rectangle around(int[] pixels, Plane plane, int margin) {
    Rectangle box = new Rectangle(pixels[0] % plane.width, pixels[0] / plane.width, 0, 0);
    for (int pixel : pixels) {
      box.add(pixel % plane.width, pixel / plane.width);
    }
    return new Rectangle(box.x - margin, box.y - margin, box.width + 2 * margin + 1, box.height + 2 * margin + 1)
        .intersection(new Rectangle(plane.width, plane.height));
  }

  /**
   * The pixels of one value that are connected to a first one by sides or corners, each as {@code y * width + x}.
   *
   * @param taken the pixels of earlier parts; these are added
   */
  public static int[] part(Plane plane, int firstX, int firstY, BitSet taken) {
    float value = plane.rows[firstY][firstX];
    return part(plane, firstX, firstY, other -> other == value, taken);
  }

  /** The same for all pixels whose values pass a test. */
  public static int[] part(Plane plane, int firstX, int firstY, DoublePredicate belongs, BitSet taken) {
    int[] pixels = new int[16];
    int count = 0;
    // Each is the first pixel found of a run along a row.
    int[] seeds = {firstY * plane.width + firstX};
    for (int waiting = 1; waiting > 0;) {
      int seed = seeds[--waiting];
      if (taken.get(seed)) {
        continue;
      }
      int y = seed / plane.width;
      int start = y * plane.width;
      int from = runEnd(plane, seed - start, y, -1, belongs, taken) + 1;
      int to = runEnd(plane, seed - start, y, 1, belongs, taken);
      taken.set(start + from, start + to);
      pixels = withRoom(pixels, count + to - from);
      for (int x = from; x < to; x++) {
        pixels[count++] = start + x;
      }
      seeds = withRoom(seeds, waiting + to - from + 4);
      for (int v = y == 0 ? 1 : y - 1; v <= y + 1 && v < plane.height; v += 2) {
        for (int x = Math.max(0, from - 1); x <= to && x < plane.width; x++) {
          if (belongs.test(plane.rows[v][x]) && !taken.get(v * plane.width + x)) {
            seeds[waiting++] = v * plane.width + x;
            x = runEnd(plane, x, v, 1, belongs, taken);
          }
        }
      }
    }
    return Arrays.copyOf(pixels, count);
  }

  /** The first column beyond a pixel, to the left (way -1) or the right (1), that is not free to join it. */
  private static int runEnd(Plane plane, int x, int y, int way, DoublePredicate belongs, BitSet taken) {
    float[] row = plane.rows[y];
    int end = x + way;
    while (end >= 0 && end < row.length && belongs.test(row[end]) && !taken.get(y * row.length + end)) {
      end += way;
    }
    return end;
  }

  private static int[] withRoom(int[] values, int length) {
    return length <= values.length ? values : Arrays.copyOf(values, 2 * length);
  }

  /** Dilates in place. Each pass doubles the reach, so a wide square costs little more than a narrow one. */
  private static Plane raise(Plane plane, int radius) {
    float[] shifted = new float[plane.width];
    for (int reach = 0; reach < radius; reach = 2 * reach + 1) {
      int step = Math.min(reach + 1, radius - reach);
      for (int y = plane.height - 1; y >= step; y--) {
        Rows.raise(plane.rows[y], plane.rows[y - step]);
      }
      for (int y = 0; y < plane.height; y++) {
        if (y + step < plane.height) {
          Rows.raise(plane.rows[y], plane.rows[y + step]);
        }
        raiseAlong(plane.rows[y], Math.min(step, plane.width), shifted);
      }
    }
    return plane;
  }

  /** Raises each value to those one step to its left and right. The copies let that vectorise. */
  private static void raiseAlong(float[] row, int step, float[] shifted) {
    int rest = row.length - step;
    System.arraycopy(row, 0, shifted, 0, step);
    System.arraycopy(row, 0, shifted, step, rest);
    Rows.raise(row, shifted);
    System.arraycopy(row, step, shifted, 0, rest);
    System.arraycopy(row, rest, shifted, rest, step);
    Rows.raise(row, shifted);
  }
}
