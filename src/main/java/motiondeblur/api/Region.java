package motiondeblur.api;

import java.awt.Rectangle;
import java.util.Arrays;
import java.util.BitSet;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import motiondeblur.numeric.Mask;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.kernel.MovingRegion;
import net.imglib2.Interval;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.type.numeric.RealType;
import net.imglib2.util.Intervals;

/**
 * A part of an image that moved by itself, with its kernel. As with {@link Kernel#withPoses}, its place counts from the
 * image's middle. Immutable.
 */
public final class Region {

  /** The left, top, pitch and columns of the mask, and the kernel's size. */
  private static final int HEAD = 5;

  private final MovingRegion region;

  /** Its weights go the way of any kernel's, so that they replay exactly. */
  Region(MovingRegion region) {
    this.region = new MovingRegion(region.mask, Kernel.of(region.kernel).trimmed());
  }

  /**
   * The pixels at which a mask is not 0, under a kernel's weights. The mask has the image's width and height.
   *
   * @throws DeblurException if the mask is all 0
   */
  public static Region of(RandomAccessibleInterval<? extends RealType<?>> mask, Kernel kernel) {
    ImgChannels channels = new ImgChannels(mask);
    Plane plane = channels.read(0, channels.bounds());
    if (plane.isZero()) {
      throw new DeblurException("The region's mask is all zeros.");
    }
    return new Region(new MovingRegion(Mask.of(plane), kernel.trimmed())
        .about(plane.width / 2.0, plane.height / 2.0));
  }

  /**
   * Reads what {@link #toString} wrote.
   *
   * @throws DeblurException if the text is no region
   */
  public static Region parse(String text) {
    try {
      double[] numbers = Arrays.stream(text.trim().split(" +")).mapToDouble(Double::parseDouble).toArray();
      int size = whole(numbers[HEAD - 1], 1, Limits.MAX_KERNEL_SIZE);
      float[] weights = new float[size * size];
      IntStream.range(0, weights.length).forEach(i -> weights[i] = (float) numbers[HEAD + i]);
      return new Region(new MovingRegion(maskOf(numbers, HEAD + weights.length),
          Kernel.of(size, size, weights).trimmed()));
    } catch (NumberFormatException | ArrayIndexOutOfBoundsException e) {
      throw new DeblurException("A region needs its place, its kernel and its outline, all as numbers.", e);
    }
  }

  /** It is uniform. */
  public Kernel kernel() {
    return Kernel.of(region.kernel);
  }

  /** Whether it holds the point that lies this many pixels from the image's middle. */
  public boolean contains(double right, double down) {
    return region.mask.contains(right, down);
  }

  /** The box around it in an image of this size, counted from the first pixel. It is empty if it lies outside. */
  public Interval bounds(int width, int height) {
    Rectangle box = region.mask.about(-width / 2.0, -height / 2.0).bounds().intersection(new Rectangle(width, height));
    return Intervals.createMinSize(box.x, box.y, Math.max(0, box.width), Math.max(0, box.height));
  }

  /** One line of numbers that says all about it. */
  @Override
  public String toString() {
    Mask mask = region.mask;
    StringJoiner line = new StringJoiner(" ");
    Stream.of(mask.left, mask.top, mask.pitch, mask.columns, region.kernel.width)
        .forEach(number -> line.add(number.toString()));
    for (float weight : region.kernel.toArray()) {
      line.add(weight == 0 ? "0" : Float.toString(weight));
    }
    BitSet squares = mask.squares();
    for (int end = 0; end < squares.length();) {
      int start = squares.nextSetBit(end);
      line.add(Integer.toString(start - end));
      end = squares.nextClearBit(start);
      line.add(Integer.toString(end - start));
    }
    return line.toString();
  }

  MovingRegion unwrapped() {
    return region;
  }

  /** The runs of squares start at this index, and lie outside and inside in turn. */
  private static Mask maskOf(double[] numbers, int first) {
    int most = (int) Limits.MAX_PLANE_PIXELS;
    int pitch = whole(numbers[2], 1, (int) Math.sqrt(most));
    BitSet squares = new BitSet();
    int index = first;
    do {
      int start = squares.length() + whole(numbers[index++], 0, most);
      squares.set(start, start + whole(numbers[index++], 1, most / pitch - start));
    } while (index < numbers.length);
    return new Mask(whole(2 * numbers[0], -most, most) / 2.0, whole(2 * numbers[1], -most, most) / 2.0, pitch,
        whole(numbers[3], 1, most / pitch), squares);
  }

  private static int whole(double number, int least, int most) {
    if (number != Math.rint(number) || number < least || number > most) {
      throw new DeblurException("A region's place, size or outline is out of range.");
    }
    return (int) number;
  }
}
