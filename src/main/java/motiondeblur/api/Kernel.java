package motiondeblur.api;

import java.awt.Rectangle;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import motiondeblur.numeric.Moments;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.kernel.KernelField;
import motiondeblur.numeric.kernel.Kernels;
import motiondeblur.numeric.kernel.MovingRegion;
import motiondeblur.numeric.kernel.Poses;
import motiondeblur.search.candidates.Motion;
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
  /** In radians. Poses take a rotation as small. */
  private static final double LARGEST_ANGLE = 0.5;

  private final Plane weights;
  private final OptionalDouble gamma;

  /** Null unless the blur changes smoothly. */
  private final Poses poses;
  private final List<MovingRegion> regions;

  private Kernel(Plane weights, OptionalDouble gamma, Poses poses, List<MovingRegion> regions) {
    this.regions = regions;
    this.poses = poses;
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
        OptionalDouble.empty(), null, Collections.emptyList());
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

  /**
   * The same weights, as the kernel in the middle of an image that also rotated. Restoring then follows the poses. Each
   * is x, y, an angle and a time: it moves a point that lies {@code (right, down)} of the image's middle by
   * {@code (x - angle * down, y + angle * right)} pixels. Their mean is taken off, so that objects stay in place.
   *
   * <p>A pose that zooms or tilts has five more numbers: zoomX, zoomY, shear, tiltX and tiltY. With
   * {@code t = tiltX * right + tiltY * down}, they add
   * {@code ((zoomX + t) * right + shear * down, (zoomY + t) * down + shear * right)}.
   *
   * @param pitch how far around its point a pose's light is shared; 1 for the four nearest pixels
   * @throws DeblurException if a number is not finite or out of range, or no pose has time
   */
  public Kernel withPoses(double[][] given, double pitch) {
    boolean usable = pitch >= 1 && pitch <= Limits.MAX_KERNEL_SIZE && Arrays.stream(given).allMatch(pose ->
        (pose.length == Poses.RIGID || pose.length == Poses.NUMBERS)
        && Math.hypot(pose[Poses.X], pose[Poses.Y]) <= Limits.MAX_KERNEL_SIZE && pose[Poses.TIME] >= 0
        && IntStream.range(0, pose.length).allMatch(i -> Poses.order(i) == 0 || Math.abs(pose[i]) <= LARGEST_ANGLE)
        && pose[Poses.TIME] <= Float.MAX_VALUE);
    if (!usable || Arrays.stream(given).noneMatch(pose -> pose[Poses.TIME] > 0)) {
      throw new DeblurException("A pose needs a shift of at most " + Limits.MAX_KERNEL_SIZE
          + " px, a rotation, zoom and tilt of at most " + LARGEST_ANGLE
          + ", and a time, which some pose must have; and the pitch must be at least 1.");
    }
    return new Kernel(weights, gamma, new Poses(Arrays.asList(given), pitch).centred(), Collections.emptyList());
  }

  /**
   * The same weights, as the kernel of an image in which only some regions moved. Restoring then follows their own
   * kernels, and keeps every pixel outside them. Where regions overlap, the first counts. Any poses are dropped.
   */
  public Kernel withRegions(List<Region> given) {
    return new Kernel(weights, gamma, null, given.stream().map(Region::unwrapped).collect(Collectors.toList()));
  }

  /**
   * Those of {@link #withRegions}; none if one motion serves the whole image. An estimate lists the largest first, and
   * has its weights. They play no part in {@link #equals}.
   */
  public List<Region> regions() {
    return regions.stream().map(Region::new).collect(Collectors.toList());
  }

  /** A copy of those of {@link #withPoses}; none if the blur is uniform. They play no part in {@link #equals}. */
  public double[][] poses() {
    return poses == null ? new double[0][] : poses.list().stream()
        .map(pose -> poses.isRigid() ? Arrays.copyOf(pose, Poses.RIGID) : pose).toArray(double[][]::new);
  }

  /** That of {@link #withPoses}; 1 if the blur is uniform. */
  public double pitch() {
    return poses == null ? 1 : poses.pitch;
  }

  /** The kernel of an image whose middle lies this many pixels from this one's. A uniform kernel is the same there. */
  public Kernel at(double right, double down) {
    return isUniform() ? this
        : poses == null ? new Kernel(weights, gamma, null, regionsAbout(right, down))
        : new Kernel(of(poses.kernelAt(right, down)).weights, gamma, poses.about(right, down), regions);
  }

  /** In pixels, the {@link #blurLength} that rotation and zoom alone give in a corner; 0 if there is none. */
  public double blurVariation(long width, long height) {
    return poses == null ? 0 : Math.sqrt(12) * poses.change() * Math.hypot(width, height) / 2;
  }

  /** The same weights, as a blur that happened before a tone curve of this gamma. */
  public Kernel withGamma(double exponent) {
    return new Kernel(weights, OptionalDouble.of(Parameters.GAMMA.checked(exponent)), poses, regions);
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

  /** Whether it has neither poses nor regions. */
  public boolean isUniform() {
    return poses == null && regions.isEmpty();
  }

  /** Whether all the weight is in one pixel everywhere, so that restoring changes nothing. */
  public boolean isPoint() {
    return isUniform() && new Moments(weights).reach() == 0;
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

  /** In an image with these bounds, as the search takes it. */
  Motion motionIn(Rectangle bounds) {
    return new Motion(trimmed(), Optional.ofNullable(poses), regionsAbout(-bounds.width / 2.0, -bounds.height / 2.0));
  }

  private List<MovingRegion> regionsAbout(double right, double down) {
    return regions.stream().map(region -> region.about(right, down)).collect(Collectors.toList());
  }

  /** The kernels of an image with these bounds. */
  KernelField fieldIn(Rectangle bounds) {
    return poses == null ? KernelField.of(trimmed()) : KernelField.of(poses, bounds.width, bounds.height);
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
