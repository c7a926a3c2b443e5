package motiondeblur.numeric.kernel;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import motiondeblur.numeric.Plane;

/**
 * A motion of the whole image: the poses that it went through, and the time spent in each. A pose moves the point that
 * lies {@code (right, down)} of the image's middle as a small motion of a camera moves its view of a plane. Immutable.
 */
public final class Poses {

  /** The numbers of a pose: pixels, radians clockwise as displayed, and a share of the exposure. */
  public static final int X = 0;
  public static final int Y = 1;
  public static final int ANGLE = 2;
  public static final int TIME = 3;
  /** The count of those, which are all that a rigid motion has. */
  public static final int RIGID = 4;
  /** The others: shares by which the image grows along x and y and is sheared, and how that changes with each pixel. */
  public static final int ZOOM_X = 4;
  public static final int ZOOM_Y = 5;
  public static final int SHEAR = 6;
  public static final int TILT_X = 7;
  public static final int TILT_Y = 8;
  public static final int NUMBERS = 9;

  public static final Poses STILL = new Poses(Collections.singletonList(new double[] {0, 0, 0, 1}));

  /** Times that already sum to 1 within rounding are kept to the bit, so that saved poses replay exactly. */
  private static final double TOLERANCE = 1e-9;

  /** The width of the pixels that the poses were found with. A pose's light is shared over that far around it. */
  public final double pitch;
  private final double[][] poses;

  /** Missing numbers are 0. Poses without time are dropped, and the times scaled to sum to 1. Some must have time. */
  public Poses(List<double[]> given) {
    this(given, 1);
  }

  /** The pitch is at least 1. */
  public Poses(List<double[]> given, double pitch) {
    this.pitch = pitch;
    double total = given.stream().mapToDouble(pose -> Math.max(0, pose[TIME])).sum();
    double unit = Math.abs(total - 1) > TOLERANCE ? total : 1;
    poses = given.stream().filter(pose -> pose[TIME] > 0)
        .map(pose -> Arrays.copyOf(pose, NUMBERS)).toArray(double[][]::new);
    Arrays.stream(poses).forEach(pose -> pose[TIME] /= unit);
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

  /** How far to the right a pose moves a point. */
  public static double right(double[] pose, double right, double down) {
    return pose[X] + (pose[SHEAR] - pose[ANGLE]) * down + (pose[ZOOM_X] + tilt(pose, right, down)) * right;
  }

  /** How far down it does. */
  public static double down(double[] pose, double right, double down) {
    return pose[Y] + (pose[SHEAR] + pose[ANGLE]) * right + (pose[ZOOM_Y] + tilt(pose, right, down)) * down;
  }

  /** The power of a point's distance from the middle with which one number of a pose moves it. */
  public static int order(int number) {
    return number >= TILT_X ? 2 : number == X || number == Y || number == TIME ? 0 : 1;
  }

  /** Whether the image only shifts and rotates. */
  public boolean isRigid() {
    return Arrays.stream(poses).allMatch(pose -> Arrays.stream(pose, RIGID, NUMBERS).allMatch(value -> value == 0));
  }

  public double mean(int number) {
    return Arrays.stream(poses).mapToDouble(pose -> pose[TIME] * pose[number]).sum();
  }

  /** How far the kernel's points move for each pixel across the image, as a deviation. For a rotation, its angle's. */
  public double change() {
    return Math.sqrt(variance(ANGLE) + variance(SHEAR) + (variance(ZOOM_X) + variance(ZOOM_Y)) / 2);
  }

  /** With a mean pose of zero, so that every local kernel has its centroid at its origin. */
  public Poses centred() {
    double[] means = IntStream.range(0, NUMBERS).mapToDouble(this::mean).toArray();
    return IntStream.range(0, NUMBERS).allMatch(i -> i == TIME || Math.abs(means[i]) < TOLERANCE) ? this
        : mapNumbers((pose, i) -> pose[i] - means[i]);
  }

  /** The same motion of an image that is larger by a factor. */
  public Poses scaled(double factor) {
    return mapNumbers((pose, i) -> Math.pow(factor, 1 - order(i)) * pose[i]);
  }

  /** The same for an image that is the original of a binned one, or is binned itself if the factor is below 1. */
  public Poses resampled(double factor) {
    return new Poses(scaled(factor).list(), Math.max(1, factor * pitch));
  }

  /** The same motion, told from a point that lies this far from the middle. */
  public Poses about(double right, double down) {
    return map(pose -> new double[] {right(pose, right, down), down(pose, right, down),
      pose[ANGLE] + (pose[TILT_X] * down - pose[TILT_Y] * right) / 2, pose[TIME],
      pose[ZOOM_X] + tilt(pose, 2 * right, down), pose[ZOOM_Y] + tilt(pose, right, 2 * down),
      pose[SHEAR] + (pose[TILT_X] * down + pose[TILT_Y] * right) / 2, pose[TILT_X], pose[TILT_Y]});
  }

  /** Half of the time in this motion, and half in the other. */
  public Poses mixed(Poses other) {
    List<double[]> both = list();
    both.addAll(other.list());
    return new Poses(both, pitch);
  }

  /** Every local kernel is flipped. */
  public Poses reversed() {
    return mapNumbers((pose, i) -> -pose[i]);
  }

  /** The width of a window that holds the kernel at this point. */
  public int sizeAt(double right, double down) {
    return 2 * (int) (pitch + Arrays.stream(poses).mapToDouble(pose -> Math.max(Math.abs(right(pose, right, down)),
        Math.abs(down(pose, right, down)))).max().getAsDouble()) + 1;
  }

  /** The kernel at a point, with its origin in its middle. */
  public Plane kernelAt(double right, double down) {
    return kernelAt(right, down, sizeAt(right, down));
  }

  /** The same in a window of an odd size, which must hold it. */
  public Plane kernelAt(double right, double down, int size) {
    Plane kernel = new Plane(size, size);
    for (double[] pose : poses) {
      double x = right(pose, right, down) + size / 2;
      double y = down(pose, right, down) + size / 2;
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

  private static double tilt(double[] pose, double right, double down) {
    return pose[TILT_X] * right + pose[TILT_Y] * down;
  }

  private double variance(int number) {
    double mean = mean(number);
    return Arrays.stream(poses).mapToDouble(pose -> pose[TIME] * Math.pow(pose[number] - mean, 2)).sum();
  }

  /** The times stay. */
  private Poses mapNumbers(ToDoubleBiFunction<double[], Integer> change) {
    return map(pose -> IntStream.range(0, NUMBERS).mapToDouble(i -> i == TIME ? pose[i] : change.applyAsDouble(pose, i))
        .toArray());
  }

  private Poses map(UnaryOperator<double[]> change) {
    return new Poses(Arrays.stream(poses).map(change).collect(Collectors.toList()), pitch);
  }
}
