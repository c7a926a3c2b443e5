package motiondeblur.numeric.kernel;

import java.util.Arrays;
import java.util.List;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.Rows;

/**
 * The sum of the costs of some local kernels, as a quadratic in the poses that draw them. The unknowns are each pose's
 * time; or its x, y, angle and logarithm of time.
 */
public final class PoseQuadratic {

  private static final int CORNERS = 4;

  public final float[] slopes;
  public final float[][] curvatures;

  private PoseQuadratic(int unknowns) {
    slopes = new float[unknowns];
    curvatures = new float[unknowns][unknowns];
  }

  /**
   * The share of one place in the image.
   *
   * @param size the width of the cost's kernel, which holds every pose's point
   * @param moving whether the poses may move, or only their times change
   */
  public PoseQuadratic(LocalQuadratic cost, int size, double[] place, List<double[]> poses, boolean moving) {
    this(poses.size() * (moving ? Poses.RIGID : 1));
    int each = moving ? Poses.RIGID : 1;
    int[] indices = new int[size * size];
    int[] lit = new int[CORNERS * poses.size()];
    int[] pixelOf = new int[CORNERS * poses.size()];
    float[] changes = new float[CORNERS * slopes.length];
    int count = 0;
    for (int i = 0; i < poses.size(); i++) {
      double[] pose = poses.get(i);
      double x = Poses.right(pose, place[0], place[1]) + size / 2;
      double y = Poses.down(pose, place[0], place[1]) + size / 2;
      for (int corner = 0; corner < CORNERS; corner++) {
        int column = (int) x + corner % 2;
        int row = (int) y + corner / 2;
        if (indices[row * size + column] == 0) {
          lit[count++] = row * size + column;
          indices[row * size + column] = count;
        }
        pixelOf[CORNERS * i + corner] = indices[row * size + column] - 1;
        double across = 1 - Math.abs(x - column);
        double down = 1 - Math.abs(y - row);
        double byX = pose[Poses.TIME] * down * (corner % 2 * 2 - 1);
        double byY = pose[Poses.TIME] * across * (corner / 2 * 2 - 1);
        double[] by = moving ? new double[] {byX, byY, byY * place[0] - byX * place[1],
          pose[Poses.TIME] * across * down} : new double[] {across * down};
        for (int number = 0; number < each; number++) {
          changes[CORNERS * (each * i + number) + corner] = (float) by[number];
        }
      }
    }
    int[] xs = Arrays.stream(lit, 0, count).map(pixel -> pixel % size).toArray();
    int[] ys = Arrays.stream(lit, 0, count).map(pixel -> pixel / size).toArray();
    gather(cost.slopes(xs, ys), cost.curvatures(xs, ys), pixelOf, changes, each);
  }

  /** Adds another place's share, and returns this one. */
  public PoseQuadratic plus(PoseQuadratic other) {
    Rows.add(slopes, other.slopes, 1);
    for (int i = 0; i < slopes.length; i++) {
      Rows.add(curvatures[i], other.curvatures[i], 1);
    }
    return this;
  }

  private void gather(float[] pixelSlopes, float[][] between, int[] pixelOf, float[] changes, int each) {
    // Two passes over whole rows, with a transposition between, are far quicker than a sum for each pair.
    Plane responses = new Plane(pixelSlopes.length, slopes.length);
    for (int i = 0; i < CORNERS * slopes.length; i++) {
      int pixel = pixelOf[i / CORNERS / each * CORNERS + i % CORNERS];
      Rows.add(responses.rows[i / CORNERS], between[pixel], changes[i]);
      slopes[i / CORNERS] += changes[i] * pixelSlopes[pixel];
    }
    responses = responses.transposed();
    for (int i = 0; i < CORNERS * slopes.length; i++) {
      Rows.add(curvatures[i / CORNERS], responses.rows[pixelOf[i / CORNERS / each * CORNERS + i % CORNERS]],
          changes[i]);
    }
  }
}
