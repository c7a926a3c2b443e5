package motiondeblur.numeric;

import java.awt.Rectangle;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.DoublePredicate;

/** Growing, closing and connected parts of masks. */
public final class Morphology {

  private Morphology() {
  }

  /** The greatest value within a square of this radius around each pixel. */
  public static Plane dilate(Plane plane, int radius) {
    return Resampling.erode(plane.copy().rescale(-1, 0), radius).rescale(-1, 0);
  }

  /** Fills the gaps that a square of this radius does not fit into. Nothing lies beyond the plane. */
  public static Plane close(Plane mask, int radius) {
    Plane padded = mask.cropWithZeros(-radius, -radius, mask.width + 2 * radius, mask.height + 2 * radius);
    return Resampling.erode(dilate(padded, radius), radius).cropWithZeros(radius, radius, mask.width, mask.height);
  }

  /** The image without the bright features that a square of this radius does not fit into. */
  public static Plane open(Plane image, int radius) {
    return dilate(Resampling.erode(image, radius), radius);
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
}
