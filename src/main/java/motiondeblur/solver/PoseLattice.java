package motiondeblur.solver;

import java.awt.Rectangle;
import java.util.Arrays;
import java.util.List;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.kernel.Poses;

/**
 * The rigid poses, in whole pixels and whole steps of rotation, whose points lie within a window at each of some
 * places. They are numbered by their rotation, then by y and then by x. Immutable.
 */
final class PoseLattice {

  /** A step of rotation moves the farthest place by this many pixels. */
  private static final double ANGLE_STEP = 1.2;
  /** A point stays this far inside the window, so that it has a pixel on each side. */
  private static final double INSET = 0.01;

  /** In radians. */
  final double angleStep;
  private final int reach;
  /** For each rotation from {@code -reach} steps on: the shifts that fit, and the number of the first. */
  private final Rectangle[] shifts;
  private final int[] firsts;

  /** The places are counted from the image's middle. The window's side is odd, and at least 3. */
  PoseLattice(List<double[]> places, int window) {
    angleStep = ANGLE_STEP / places.stream().mapToDouble(place -> Math.hypot(place[0], place[1])).max().getAsDouble();
    reach = window / 2;
    shifts = new Rectangle[2 * reach + 1];
    firsts = new int[shifts.length + 1];
    for (int turn = 0; turn < shifts.length; turn++) {
      double angle = (turn - reach) * angleStep;
      Rectangle fitting = new Rectangle(-reach, -reach, 2 * reach + 1, 2 * reach + 1);
      for (double[] place : places) {
        fitting = fitting.intersection(fittingAfter(-angle * place[1], angle * place[0]));
      }
      shifts[turn] = fitting.isEmpty() ? new Rectangle() : fitting;
      firsts[turn + 1] = firsts[turn] + shifts[turn].width * shifts[turn].height;
    }
  }

  int size() {
    return firsts[shifts.length];
  }

  /** The number of a pose, or -1 if it does not fit. */
  int indexOf(int x, int y, int steps) {
    if (Math.abs(steps) > reach || !shifts[reach + steps].contains(x, y)) {
      return -1;
    }
    Rectangle area = shifts[reach + steps];
    return firsts[reach + steps] + (y - area.y) * area.width + x - area.x;
  }

  /** A new array, with no time. */
  double[] pose(int index) {
    int turn = 0;
    while (firsts[turn + 1] <= index) {
      turn++;
    }
    Rectangle area = shifts[turn];
    return Arrays.copyOf(new double[] {area.x + (index - firsts[turn]) % area.width,
      area.y + (index - firsts[turn]) / area.width, (turn - reach) * angleStep}, Poses.NUMBERS);
  }

  /** Adds to each pose's sum the window's value at its point, for one of the places. */
  void addSamples(Plane window, double[] place, float[] sums) {
    for (int turn = 0; turn < shifts.length; turn++) {
      // The poses of one rotation lie whole pixels apart, so they share the weights of their interpolation.
      Rectangle area = shifts[turn];
      double x = reach + area.x - (turn - reach) * angleStep * place[1];
      double y = reach + area.y + (turn - reach) * angleStep * place[0];
      int left = (int) x;
      float right = (float) (x - left);
      float down = (float) (y - (int) y);
      for (int row = 0; row < area.height; row++) {
        float[] upper = window.rows[(int) y + row];
        float[] lower = window.rows[(int) y + row + 1];
        int first = firsts[turn] + row * area.width;
        float before = upper[left] + down * (lower[left] - upper[left]);
        for (int i = 0; i < area.width; i++) {
          float after = upper[left + i + 1] + down * (lower[left + i + 1] - upper[left + i + 1]);
          sums[first + i] += before + right * (after - before);
          before = after;
        }
      }
    }
  }

  /** The shifts that keep a point in the window after a rotation has moved it so far. */
  private Rectangle fittingAfter(double right, double down) {
    double limit = reach - INSET;
    int left = (int) Math.ceil(-limit - right);
    int top = (int) Math.ceil(-limit - down);
    return new Rectangle(left, top, (int) Math.floor(limit - right) + 1 - left,
        (int) Math.floor(limit - down) + 1 - top);
  }
}
