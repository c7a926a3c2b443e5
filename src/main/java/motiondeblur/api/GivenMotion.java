package motiondeblur.api;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.kernel.Kernels;
import motiondeblur.numeric.kernel.Trails;

/** What a caller says of the motion: its numbers, a path along it, or where a point has left its trail. */
final class GivenMotion {
  private GivenMotion() {
  }

  /** Whether the settings take the place of the search. Refuses half a motion, and two accounts of it. */
  static boolean isIn(Settings settings) {
    boolean numbers = !settings.isAuto(Parameters.MOTION_LENGTH);
    boolean marked = settings.path().isPresent() || settings.trail().isPresent();
    if (numbers == settings.isAuto(Parameters.MOTION_ANGLE)) {
      throw new DeblurException("Give both " + Parameters.MOTION_LENGTH + " and " + Parameters.MOTION_ANGLE
          + ", or neither.");
    }
    if (numbers && marked) {
      throw new DeblurException("The motion is given twice: by its length and angle, and by a mark in the image.");
    }
    return numbers || marked;
  }

  /** Empty unless the numbers are given. */
  static Optional<Plane> straight(Settings settings) {
    return settings.find(Parameters.MOTION_LENGTH).map(length -> {
      double angle = Math.toRadians(settings.get(Parameters.MOTION_ANGLE));
      // What the sine and cosine lack of 0 would light a second row.
      return Kernels.trimmed(Kernels.cutBelow(
          Trails.straight(length * Math.cos(angle), -length * Math.sin(angle), time -> time), 1e-9f));
    });
  }

  /** Refuses points that draw no motion, or one that no kernel holds. */
  static Plane along(double[][] points) {
    if (Arrays.stream(points).anyMatch(point -> point.length != 2 || !Double.isFinite(point[0] + point[1]))) {
      throw new DeblurException("Each point of a path needs a finite x and y.");
    }
    double span = IntStream.range(0, 2).mapToObj(axis -> Arrays.stream(points).mapToDouble(point -> point[axis])
        .summaryStatistics()).mapToDouble(values -> values.getMax() - values.getMin()).max().getAsDouble();
    Plane drawn = span >= 1 && span < Limits.MAX_KERNEL_SIZE ? Kernels.trimmed(Trails.through(points)) : null;
    if (drawn == null || drawn.width > Limits.MAX_KERNEL_SIZE) {
      throw new DeblurException("The line along the motion must span from 1 to " + (Limits.MAX_KERNEL_SIZE - 4)
          + " px. Draw it along one streak, from end to end.");
    }
    return drawn;
  }
}
