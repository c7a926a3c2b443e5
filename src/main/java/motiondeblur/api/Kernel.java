package motiondeblur.api;

import java.util.Arrays;
import java.util.OptionalDouble;
import motiondeblur.numeric.Kernels;
import motiondeblur.numeric.Moments;
import motiondeblur.numeric.Plane;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.img.Img;
import net.imglib2.img.array.ArrayImgs;
import net.imglib2.type.numeric.RealType;
import net.imglib2.type.numeric.real.FloatType;

/**
 * A blur kernel in convolution orientation, {@code blurred = sharp * kernel}. It is square, odd-sized and
 * non-negative, sums to 1, and has its centroid within half a pixel of the middle.
 */
public final class Kernel {

  /** A measured kernel may dip below zero by this share of its peak; such noise is read as zero. */
  private static final double NEGATIVE_TOLERANCE = 0.05;

  private final Plane weights;
  private final OptionalDouble gamma;

  private Kernel(Plane weights, OptionalDouble gamma) {
    this.weights = weights;
    this.gamma = gamma;
  }

  /**
   * Makes a kernel from weights of any scale and shape, given row by row. They are normalised, and placed so that
   * the pixel nearest their centroid is the middle. Borders of zeros may be added or dropped.
   *
   * @throws DeblurException if the values are not finite, clearly negative, all zero, or spread too wide
   */
  public static Kernel of(int width, int height, float[] values) {
    if (width < 1 || height < 1 || (long) width * height != values.length) {
      throw new DeblurException("A " + width + "x" + height + " kernel cannot hold " + values.length + " values.");
    }
    Plane given = Plane.of(width, height, values);
    requireUsable(given);
    Plane plane = Kernels.normalised(given);
    Moments moments = new Moments(plane);
    int needed = 2 * moments.reach() + 1;
    if (needed > Limits.MAX_KERNEL_SIZE) {
      throw new DeblurException("The kernel spans " + needed + " px around its centroid; the limit is "
          + Limits.MAX_KERNEL_SIZE + " px. Crop it, or set its background to zero.");
    }
    int size = Math.max(needed, Math.min(Math.max(width, height) | 1, Limits.MAX_KERNEL_SIZE));
    return new Kernel(plane.cropWithZeros(moments.centreX() - size / 2, moments.centreY() - size / 2, size, size),
        OptionalDouble.empty());
  }

  /** Makes a kernel from a 2-D image, by the rules of {@link #of(int, int, float[])}. */
  public static Kernel of(RandomAccessibleInterval<? extends RealType<?>> image) {
    ImgChannels channels = new ImgChannels(image);
    if (channels.count() != 1) {
      throw new DeblurException("A kernel has one channel, not " + channels.count() + ".");
    }
    return of(channels.read(0, channels.bounds()));
  }

  static Kernel of(Plane plane) {
    return of(plane.width, plane.height, plane.toArray());
  }

  /** The same weights, as a blur that happened before a tone curve of this gamma. */
  public Kernel withGamma(double exponent) {
    return new Kernel(weights, OptionalDouble.of(Parameters.GAMMA.checked(exponent)));
  }

  /**
   * The gamma that an 8-bit colour photo is restored with while {@link Parameters#GAMMA} is auto. An estimated kernel
   * has one. It plays no part in {@link #equals}.
   */
  public OptionalDouble gamma() {
    return gamma;
  }

  /** The width, which is also the height. */
  public int size() {
    return weights.width;
  }

  /** A copy of the weights, row by row. */
  public float[] values() {
    return weights.toArray();
  }

  /** A copy of the weights. */
  public Img<FloatType> image() {
    return ArrayImgs.floats(values(), size(), size());
  }

  /** Whether all the weight is in one pixel, so that restoring changes nothing. */
  public boolean isPoint() {
    return new Moments(weights).reach() == 0;
  }

  /** The length in pixels of the straight, even streak that is as elongated as this kernel; 0 for a point. */
  public double blurLength() {
    return new Moments(weights).streakLength();
  }

  /** The direction of that streak: degrees anticlockwise from the x axis as displayed, from 0 up to 180. */
  public double blurAngle() {
    return new Moments(weights).streakAngle();
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Kernel && Arrays.deepEquals(weights.rows, ((Kernel) other).weights.rows);
  }

  @Override
  public int hashCode() {
    return Arrays.deepHashCode(weights.rows);
  }

  /** The weights without their border of zeros, so that a restoration does not depend on that border. */
  Plane trimmed() {
    return Kernels.trimmed(weights);
  }

  private static void requireUsable(Plane plane) {
    if (!Double.isFinite(plane.sum())) {
      throw new DeblurException("The kernel has values that are not finite.");
    }
    if (plane.min() < -NEGATIVE_TOLERANCE * Math.max(plane.max(), 0)) {
      throw new DeblurException("The kernel has negative values, down to " + plane.min() + "; a blur has none.");
    }
    if (plane.max() <= 0) {
      throw new DeblurException("The kernel is all zeros.");
    }
  }
}
