package motiondeblur.imagej.kernels;

import ij.ImageStack;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import motiondeblur.api.DeblurException;
import motiondeblur.api.Kernel;

/** A kernel's poses as one line: the pitch, and then x, y, angle and time of each, with spaces between all. */
public final class PoseText {

  private static final int NUMBERS = 4;
  /** A kernel whose weights differ more than this from those that its poses draw has been retouched. */
  private static final double ROUNDING = 1e-3;

  private PoseText() {
  }

  /** Empty for a uniform kernel. */
  public static String of(Kernel kernel) {
    return kernel.poses().length == 0 ? "" : DoubleStream.concat(DoubleStream.of(kernel.pitch()),
        Arrays.stream(kernel.poses()).flatMapToDouble(Arrays::stream)).mapToObj(Double::toString)
        .collect(Collectors.joining(" "));
  }

  /**
   * The kernel with a line's poses. One that has been retouched, flipped or resized is no longer theirs, and stays
   * uniform.
   */
  static Kernel applied(Kernel kernel, String line) {
    double[] numbers;
    try {
      numbers = Arrays.stream(line.trim().split(" +")).mapToDouble(Double::parseDouble).toArray();
    } catch (NumberFormatException e) {
      throw new DeblurException("It must hold only numbers.", e);
    }
    if (numbers.length % NUMBERS != 1) {
      throw new DeblurException("It must hold a pitch, and then four numbers for each pose.");
    }
    Kernel rotation = kernel.withPoses(IntStream.range(0, numbers.length / NUMBERS)
        .mapToObj(i -> Arrays.copyOfRange(numbers, 1 + NUMBERS * i, 1 + NUMBERS * (i + 1))).toArray(double[][]::new),
        numbers[0]);
    ImageStack both = KernelStack.toPlanes(Arrays.asList(kernel, rotation.at(0, 0)));
    float[] given = (float[]) both.getPixels(1);
    float[] drawn = (float[]) both.getPixels(2);
    return IntStream.range(0, given.length).mapToDouble(i -> Math.abs(given[i] - drawn[i])).sum() < ROUNDING ? rotation
        : kernel;
  }
}
