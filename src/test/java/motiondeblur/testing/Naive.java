package motiondeblur.testing;

import java.util.function.UnaryOperator;
import motiondeblur.numeric.Plane;

/** The paper's operators by their definitions, on periodic planes and with no transform. */
public final class Naive {

  private Naive() {
  }

  /** {@code kernel * image}; with sign -1, its transpose. */
  public static Plane convolve(Plane image, Plane kernel, int sign) {
    Plane result = new Plane(image.width, image.height);
    for (int v = 0; v < kernel.height; v++) {
      for (int u = 0; u < kernel.width; u++) {
        result.add(moved(image, sign * (u - kernel.width / 2), sign * (v - kernel.height / 2)), kernel.rows[v][u]);
      }
    }
    return result;
  }

  /** The forward difference along x (axis 0) or y (axis 1); with sign -1, its transpose. */
  public static Plane difference(Plane image, int axis, int sign) {
    return moved(image, axis == 0 ? -sign : 0, axis == 1 ? -sign : 0).add(image, -1);
  }

  /** The transposed gradient of the gradient. */
  public static Plane laplacian(Plane image) {
    return difference(difference(image, 0, 1), 0, -1).add(difference(difference(image, 1, 1), 1, -1), 1);
  }

  public static Plane moved(Plane image, int right, int down) {
    Plane moved = new Plane(image.width, image.height);
    for (int y = 0; y < image.height; y++) {
      for (int x = 0; x < image.width; x++) {
        moved.rows[y][x] = image.rows[Math.floorMod(y - down, image.height)][Math.floorMod(x - right, image.width)];
      }
    }
    return moved;
  }

  /** Solves a symmetric positive system by conjugate gradients. */
  public static Plane solve(UnaryOperator<Plane> matrix, Plane right) {
    Plane solution = new Plane(right.width, right.height);
    Plane residual = right.copy();
    Plane direction = right.copy();
    for (int i = 0; i < 200 && residual.dot(residual) > 1e-14 * right.dot(right); i++) {
      Plane product = matrix.apply(direction);
      double before = residual.dot(residual);
      float step = (float) (before / direction.dot(product));
      solution.add(direction, step);
      residual.add(product, -step);
      direction.rescale((float) (residual.dot(residual) / before), 0).add(residual, 1);
    }
    return solution;
  }
}
