package motiondeblur.search.flow;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import motiondeblur.numeric.kernel.Poses;

/**
 * A straight, steady motion of a whole image, as when a camera moves forward or over a ground that recedes. Its numbers
 * are those of one of the {@link Poses}, each as the move that it gives in a corner. Immutable.
 */
public final class Flow {

  /** All but the time, and those of a rigid motion. */
  static final int[] FREE = IntStream.range(0, Poses.NUMBERS).filter(i -> i != Poses.TIME).toArray();
  static final int[] RIGID = {Poses.X, Poses.Y, Poses.ANGLE};

  /** Poses for each pixel of the longest trail, and their least and greatest number. */
  private static final double DENSITY = 1.5;
  private static final int FEWEST = 8;
  private static final int MOST = 150;

  /** From the image's middle to a corner. */
  final double radius;
  private final double[] numbers;
  private final double[] pose;

  /** It keeps the numbers. */
  Flow(double radius, double[] numbers) {
    this.radius = radius;
    this.numbers = numbers;
    pose = IntStream.range(0, numbers.length).mapToDouble(i -> numbers[i] / Math.pow(radius, Poses.order(i))).toArray();
  }

  static Flow still(double radius) {
    return new Flow(radius, new double[Poses.NUMBERS]);
  }

  double number(int index) {
    return numbers[index];
  }

  /** The whole move of a point that lies this far from the middle. */
  public double[] moveAt(double right, double down) {
    return new double[] {Poses.right(pose, right, down), Poses.down(pose, right, down)};
  }

  Flow plus(int index, double change) {
    double[] changed = numbers.clone();
    changed[index] += change;
    return new Flow(radius, changed);
  }

  Flow times(double factor) {
    return new Flow(radius, Arrays.stream(numbers).map(number -> factor * number).toArray());
  }

  /** An upper bound of any point's move. */
  double longest() {
    return Math.hypot(numbers[Poses.X], numbers[Poses.Y]) + Math.hypot(numbers[Poses.TILT_X], numbers[Poses.TILT_Y])
        + Math.abs(numbers[Poses.ANGLE]) + Math.abs(numbers[Poses.SHEAR])
        + Math.max(Math.abs(numbers[Poses.ZOOM_X]), Math.abs(numbers[Poses.ZOOM_Y]));
  }

  /** In nats. Most cameras only shift and rotate, and few tilt enough for it to show. */
  double surprise() {
    double size = longest() + 3;
    return IntStream.range(Poses.RIGID, Poses.NUMBERS)
        .mapToDouble(i -> (i >= Poses.TILT_X ? 6 : 2) * Math.log1p(Math.abs(8 * numbers[i] / size))).sum();
  }

  public Poses poses() {
    int count = (int) Math.max(FEWEST, Math.min(MOST, DENSITY * longest()));
    return new Poses(IntStream.range(0, count).mapToObj(step -> IntStream.range(0, pose.length)
        .mapToDouble(i -> i == Poses.TIME ? 1 : pose[i] * ((step + 0.5) / count - 0.5)).toArray())
        .collect(Collectors.toList()));
  }

  /** The nearest peak of a merit, by steps along some numbers that start at this many pixels and shrink. */
  Flow climbed(ToDoubleFunction<Flow> merit, int[] free, double firstStep) {
    Flow best = this;
    double most = merit.applyAsDouble(best);
    for (double step = firstStep; step > firstStep / 20; step *= 0.8) {
      for (int i = 0; i < 2 * free.length; i++) {
        Flow next = best.plus(free[i / 2], i % 2 == 0 ? step : -step);
        double value = merit.applyAsDouble(next);
        best = value > most ? next : best;
        most = Math.max(most, value);
      }
    }
    return best;
  }
}
