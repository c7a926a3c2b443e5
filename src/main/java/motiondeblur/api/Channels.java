package motiondeblur.api;

import java.awt.Rectangle;
import motiondeblur.numeric.Plane;
import net.imglib2.RandomAccess;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.type.numeric.IntegerType;
import net.imglib2.type.numeric.RealType;

/**
 * An ImgLib2 image seen as channels of float planes. Rectangles count from the image's first pixel. Different
 * threads may read at once, and may write different rows.
 */
final class Channels {

  private final RandomAccessibleInterval<? extends RealType<?>> image;
  private final RealType<?> type;

  Channels(RandomAccessibleInterval<? extends RealType<?>> image) {
    if (image.numDimensions() != 2 && image.numDimensions() != 3) {
      throw new DeblurException("The image has " + image.numDimensions()
          + " dimensions; it needs x and y, or x, y and channel.");
    }
    double pixels = (double) image.dimension(0) * image.dimension(1);
    if (image.dimension(0) < 1 || image.dimension(1) < 1 || image.dimension(image.numDimensions() - 1) < 1) {
      throw new DeblurException("The image is empty.");
    }
    if (pixels > Limits.MAX_PLANE_PIXELS) {
      throw new DeblurException("The image is " + image.dimension(0) + "x" + image.dimension(1) + "; the limit is "
          + Limits.MAX_PLANE_PIXELS / 1_000_000 + " megapixels a plane.");
    }
    this.image = image;
    this.type = at(0, 0, 0).get();
  }

  int count() {
    return image.numDimensions() == 2 ? 1 : (int) image.dimension(2);
  }

  Rectangle bounds() {
    return new Rectangle((int) image.dimension(0), (int) image.dimension(1));
  }

  boolean holdsIntegers() {
    return type instanceof IntegerType;
  }

  double typeMin() {
    return type.getMinValue();
  }

  double typeMax() {
    return type.getMaxValue();
  }

  Plane read(int channel, Rectangle area) {
    Plane plane = new Plane(area.width, area.height);
    for (int y = 0; y < area.height; y++) {
      RandomAccess<? extends RealType<?>> pixel = at(area.x, area.y + y, channel);
      float[] row = plane.rows[y];
      for (int x = 0; x < area.width; x++) {
        row[x] = pixel.get().getRealFloat();
        pixel.fwd(0);
      }
    }
    return plane;
  }

  /** Writes a plane with its first pixel at (left, top). Integers are rounded, and clamp instead of wrapping. */
  void write(int channel, int left, int top, Plane plane) {
    boolean integers = holdsIntegers();
    double min = typeMin();
    double max = typeMax();
    for (int y = 0; y < plane.height; y++) {
      RandomAccess<? extends RealType<?>> pixel = at(left, top + y, channel);
      for (float value : plane.rows[y]) {
        pixel.get().setReal(integers ? Math.rint(value < min ? min : value > max ? max : value) : value);
        pixel.fwd(0);
      }
    }
  }

  private RandomAccess<? extends RealType<?>> at(int x, int y, int channel) {
    RandomAccess<? extends RealType<?>> access = image.randomAccess();
    access.setPosition(image.min(0) + x, 0);
    access.setPosition(image.min(1) + y, 1);
    if (image.numDimensions() == 3) {
      access.setPosition(image.min(2) + channel, 2);
    }
    return access;
  }
}
