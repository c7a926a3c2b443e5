package motiondeblur.imagej.kernels;

import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import motiondeblur.api.DeblurException;
import motiondeblur.api.Kernel;

/** A kernel's poses as one line: the pitch, and then the numbers of each, with spaces between all. */
public final class PoseText {

  /** The numbers of a pose that only shifts and rotates, and of one that also zooms and tilts. */
  static final int RIGID = 4;
  static final int DEFORMING = 9;

  private PoseText() {
  }

  /** Empty for a uniform kernel. */
  public static String of(Kernel kernel) {
    return kernel.poses().length == 0 ? "" : DoubleStream.concat(DoubleStream.of(kernel.pitch()),
        Arrays.stream(kernel.poses()).flatMapToDouble(Arrays::stream)).mapToObj(Double::toString)
        .collect(Collectors.joining(" "));
  }

  /** Empty unless each pose has this many numbers. */
  static String of(Kernel kernel, int each) {
    return Arrays.stream(kernel.poses()).allMatch(pose -> pose.length == each) ? of(kernel) : "";
  }

  /**
   * The kernel with a line's poses. One that has been retouched, flipped or resized is no longer theirs, and stays
   * uniform.
   */
  static Kernel applied(Kernel kernel, String line, int each) {
    double[] numbers;
    try {
      numbers = Arrays.stream(line.trim().split(" +")).mapToDouble(Double::parseDouble).toArray();
    } catch (NumberFormatException e) {
      throw new DeblurException("It must hold only numbers.", e);
    }
    if (numbers.length % each != 1) {
      throw new DeblurException("It must hold a pitch, and then " + each + " numbers for each pose.");
    }
    Kernel moving = kernel.withPoses(IntStream.range(0, numbers.length / each)
        .mapToObj(i -> Arrays.copyOfRange(numbers, 1 + each * i, 1 + each * (i + 1))).toArray(double[][]::new),
        numbers[0]);
    return KernelStack.areAlike(kernel, moving.at(0, 0)) ? moving : kernel;
  }
}
