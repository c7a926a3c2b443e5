package motiondeblur.numeric.kernel;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import motiondeblur.numeric.Plane;

/**
 * A motion of the whole image: the shifts and small rotations that it went through, and the time spent in each. A point
 * that lies {@code (right, down)} of the image's middle moves by {@code (x - angle * down, y + angle * right)}.
 * Immutable.
 */
public final class Poses {

  /** The numbers of a pose: pixels, radians clockwise as displayed, and a share of the exposure. */
  public static final int X = 0;
  public static final int Y = 1;
  public static final int ANGLE = 2;
  public static final int TIME = 3;
  public static final int NUMBERS = 4;

  public static final Poses STILL = new Poses(Collections.singletonList(new double[] {0, 0, 0, 1}));

  /** Times that already sum to 1 within rounding are kept to the bit, so that saved poses replay exactly. */
  private static final double TOLERANCE = 1e-9;

  /** The width of the pixels that the poses were found with. A pose's light is shared over that far around it. */
  public final double pitch;
  private final double[][] poses;

  /** Poses without time are dropped, and the times scaled to sum to 1. Some must be positive. */
  public Poses(List<double[]> given) {
    this(given, 1);
  }

  /** The pitch is at least 1. */
  public Poses(List<double[]> given, double pitch) {
    this.pitch = pitch;
    double total = given.stream().mapToDouble(pose -> Math.max(0, pose[TIME])).sum();
    double unit = Math.abs(total - 1) > TOLERANCE ? total : 1;
    poses = given.stream().filter(pose -> pose[TIME] > 0)
        .map(pose -> new double[] {pose[X], pose[Y], pose[ANGLE], pose[TIME] / unit}).toArray(double[][]::new);
  }

  /** A motion that does not rotate. */
  public static Poses of(Plane kernel) {
    return new Poses(IntStream.range(0, kernel.width * kernel.width).mapToObj(i -> new double[] {i % kernel.width,
      i / kernel.width, 0, kernel.rows[i / kernel.width][i % kernel.width]}).collect(Collectors.toList())).centred();
  }

  /** Copies of the poses. */
  public List<double[]> list() {
    return Arrays.stream(poses).map(double[]::clone).collect(Collectors.toList());
  }

  public static double right(double[] pose, double down) {
    return pose[X] - pose[ANGLE] * down;
  }

  public static double down(double[] pose, double right) {
    return pose[Y] + pose[ANGLE] * right;
  }

  public double mean(int number) {
    return Arrays.stream(poses).mapToDouble(pose -> pose[TIME] * pose[number]).sum();
  }

  /** The standard deviation of the angle, in radians. */
  public double angleSpread() {
    double mean = mean(ANGLE);
    return Math.sqrt(Arrays.stream(poses).mapToDouble(pose -> pose[TIME] * Math.pow(pose[ANGLE] - mean, 2)).sum());
  }

  /** With a mean pose of zero, so that every local kernel has its centroid at its origin. */
  public Poses centred() {
    double[] means = {mean(X), mean(Y), mean(ANGLE)};
    return Arrays.stream(means).allMatch(mean -> Math.abs(mean) < TOLERANCE) ? this
        : map(pose -> new double[] {pose[X] - means[X], pose[Y] - means[Y], pose[ANGLE] - means[ANGLE], pose[TIME]});
  }

  /** The same motion of an image that is larger by a factor. */
  public Poses scaled(double factor) {
    return map(pose -> new double[] {factor * pose[X], factor * pose[Y], pose[ANGLE], pose[TIME]});
  }

  /** The same for an image that is the original of a binned one, or is binned itself if the factor is below 1. */
  public Poses resampled(double factor) {
    return new Poses(scaled(factor).list(), Math.max(1, factor * pitch));
  }

  /** The same motion, told from a point that lies this far from the middle. */
  public Poses about(double right, double down) {
    return map(pose -> new double[] {right(pose, down), down(pose, right), pose[ANGLE], pose[TIME]});
  }

  /** Half of the time in this motion, and half in the other. */
  public Poses mixed(Poses other) {
    List<double[]> both = list();
    both.addAll(other.list());
    return new Poses(both, pitch);
  }

  /** Every local kernel is flipped. */
  public Poses reversed() {
    return map(pose -> new double[] {-pose[X], -pose[Y], -pose[ANGLE], pose[TIME]});
  }

  /** The width of a window that holds the kernel at this point. */
  public int sizeAt(double right, double down) {
    return 2 * (int) (pitch + Arrays.stream(poses).mapToDouble(pose -> Math.max(Math.abs(right(pose, down)),
        Math.abs(down(pose, right)))).max().getAsDouble()) + 1;
  }

  /** The kernel at a point, with its origin in its middle. */
  public Plane kernelAt(double right, double down) {
    return kernelAt(right, down, sizeAt(right, down));
  }

  /** The same in a window of an odd size, which must hold it. */
  public Plane kernelAt(double right, double down, int size) {
    Plane kernel = new Plane(size, size);
    for (double[] pose : poses) {
      double x = right(pose, down) + size / 2;
      double y = down(pose, right) + size / 2;
      double[] across = shares(x);
      double[] along = shares(y);
      for (int i = 0; i < across.length * along.length; i++) {
        kernel.rows[(int) Math.floor(y - pitch) + 1 + i / across.length][(int) Math.floor(x - pitch) + 1
            + i % across.length] += (float) (pose[TIME] * across[i % across.length] * along[i / across.length]);
      }
    }
    return kernel;
  }

  /** For the pixels that are nearer to a position than the pitch. */
  private double[] shares(double position) {
    int first = (int) Math.floor(position - pitch) + 1;
    double[] shares = new double[(int) Math.ceil(position + pitch) - first];
    double total = 0;
    for (int i = 0; i < shares.length; i++) {
      shares[i] = pitch - Math.abs(first + i - position);
      total += shares[i];
    }
    for (int i = 0; i < shares.length; i++) {
      shares[i] /= total;
    }
    return shares;
  }

  private Poses map(UnaryOperator<double[]> change) {
    return new Poses(Arrays.stream(poses).map(change).collect(Collectors.toList()), pitch);
  }
}
