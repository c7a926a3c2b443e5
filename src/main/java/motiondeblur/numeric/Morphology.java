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
    int count = 1;
    pixels[0] = firstY * plane.width + firstX;
    taken.set(pixels[0]);
    for (int next = 0; next < count; next++) {
      int x = pixels[next] % plane.width;
      int y = pixels[next] / plane.width;
      pixels = count + 8 > pixels.length ? Arrays.copyOf(pixels, 2 * pixels.length) : pixels;
      for (int v = Math.max(0, y - 1); v <= Math.min(plane.height - 1, y + 1); v++) {
        for (int u = Math.max(0, x - 1); u <= Math.min(plane.width - 1, x + 1); u++) {
          if (belongs.test(plane.rows[v][u]) && !taken.get(v * plane.width + u)) {
            taken.set(v * plane.width + u);
            pixels[count++] = v * plane.width + u;
          }
        }
      }
    }
    return Arrays.copyOf(pixels, count);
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
