package motiondeblur.imagej.planes;

import ij.ImagePlus;
import ij.VirtualStack;
import ij.process.ImageProcessor;
import java.util.Arrays;
import motiondeblur.api.DeblurException;
import motiondeblur.api.Limits;
import net.imglib2.RandomAccess;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.type.numeric.ARGBType;
import net.imglib2.type.numeric.RealType;
import net.imglib2.type.numeric.integer.UnsignedByteType;
import net.imglib2.type.numeric.integer.UnsignedShortType;

/**
 * An ImgLib2 image as a stack that copies each plane when it is asked for. Unsigned bytes, unsigned shorts and ARGB
 * keep their type, and any other real type becomes float.
 */
public final class ImgLibStack extends VirtualStack {

  /** x, y, channel, slice and frame. */
  private static final int AXES = 5;

  private final RandomAccessibleInterval<?> image;

  private ImgLibStack(RandomAccessibleInterval<?> image, int[] sizes) {
    super(sizes[0], sizes[1], sizes[2] * sizes[3] * sizes[4]);
    this.image = image;
    setBitDepth(bitDepthOf(atOrigin().get()));
  }

  /**
   * Takes the axes in ImageJ's order: x, y, and any of channel, slice and frame that follow.
   *
   * @throws DeblurException if ImageJ cannot hold an image of this shape or type
   */
  public static ImagePlus wrap(String title, RandomAccessibleInterval<?> image) {
    int[] sizes = sizes(image.dimensionsAsLongArray());
    ImagePlus wrapped = new ImagePlus(title, new ImgLibStack(image, sizes));
    wrapped.setDimensions(sizes[2], sizes[3], sizes[4]);
    wrapped.setOpenAsHyperStack(image.numDimensions() > 2);
    return wrapped;
  }

  @Override
  public ImageProcessor getProcessor(int number) {
    RandomAccess<?> access = atOrigin();
    long rest = number - 1;
    for (int axis = 2; axis < image.numDimensions(); axis++) {
      access.move(rest % image.dimension(axis), axis);
      rest /= image.dimension(axis);
    }
    ImageProcessor plane = Position.blankPlane(getWidth(), getHeight(), getBitDepth());
    for (int y = 0; y < plane.getHeight(); y++) {
      access.setPosition(image.min(1) + y, 1);
      for (int x = 0; x < plane.getWidth(); x++) {
        access.setPosition(image.min(0) + x, 0);
        Object pixel = access.get();
        if (pixel instanceof ARGBType) {
          plane.set(x, y, ((ARGBType) pixel).get());
        } else {
          plane.setf(x, y, ((RealType<?>) pixel).getRealFloat());
        }
      }
    }
    plane.resetMinAndMax();
    return plane;
  }

  private static int[] sizes(long[] dimensions) {
    if (dimensions.length < 2 || dimensions.length > AXES) {
      throw new DeblurException("An image needs 2 to " + AXES + " dimensions, not " + dimensions.length + ".");
    }
    double planes = Arrays.stream(dimensions).skip(2).asDoubleStream().reduce(1, (a, b) -> a * b);
    if (Arrays.stream(dimensions).anyMatch(size -> size < 1) || planes > Integer.MAX_VALUE
        || (double) dimensions[0] * dimensions[1] > Limits.MAX_PLANE_PIXELS) {
      throw new DeblurException("An image of " + Arrays.toString(dimensions) + " pixels is empty or too large.");
    }
    int[] sizes = new int[AXES];
    Arrays.setAll(sizes, axis -> axis < dimensions.length ? (int) dimensions[axis] : 1);
    return sizes;
  }

  private static int bitDepthOf(Object pixel) {
    if (pixel instanceof ARGBType) {
      return 24;
    }
    if (!(pixel instanceof RealType)) {
      throw new DeblurException("Pixels must be real numbers or ARGB, not " + pixel.getClass().getSimpleName() + ".");
    }
    return pixel instanceof UnsignedByteType ? 8 : pixel instanceof UnsignedShortType ? 16 : 32;
  }

  private RandomAccess<?> atOrigin() {
    RandomAccess<?> access = image.randomAccess();
    access.setPosition(image.minAsLongArray());
    return access;
  }
}
