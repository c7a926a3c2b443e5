package motiondeblur.solver;

import motiondeblur.numeric.Moments;
import motiondeblur.numeric.Plane;

/** Constraints on a kernel. */
final class Kernels {

  private Kernels() {
  }

  /** Projects in place onto the paper's set C: non-negative with sum 1. A kernel with no mass becomes a point. */
  static Plane project(Plane kernel) {
    double sum = kernel.transform(v -> v > 0 ? v : 0).sum();
    return sum > 0 && Double.isFinite(sum) ? kernel.rescale((float) (1 / sum), 0) : Plane.point(kernel.width);
  }

  /** Moves the centroid to the middle of a window of this size, by whole pixels. */
  static Plane centred(Plane kernel, int size) {
    Moments moments = new Moments(kernel);
    return project(kernel.cropWithZeros(moments.centreX() - size / 2, moments.centreY() - size / 2, size, size));
  }

  /** Keeps the 8-connected pieces that hold at least this share of the mass, and the largest piece in any case. */
  static Plane withoutSmallPieces(Plane kernel, double share) {
    int size = kernel.width;
    float[] values = kernel.toArray();
    int[] pieceOf = new int[values.length];
    double[] masses = new double[values.length + 1];
    int[] queue = new int[values.length];
    double largest = 0;
    for (int seed = 0; seed < values.length; seed++) {
      if (values[seed] > 0 && pieceOf[seed] == 0) {
        masses[seed + 1] = flood(values, size, seed, pieceOf, queue);
        largest = Math.max(largest, masses[seed + 1]);
      }
    }
    double needed = Math.min(largest, share * kernel.sum());
    for (int i = 0; i < values.length; i++) {
      values[i] = masses[pieceOf[i]] >= needed ? values[i] : 0;
    }
    return project(Plane.of(size, size, values));
  }

  /** Labels the piece around a seed with seed + 1, and returns its mass. */
  private static double flood(float[] values, int size, int seed, int[] pieceOf, int[] queue) {
    double mass = 0;
    int end = 0;
    queue[end++] = seed;
    pieceOf[seed] = seed + 1;
    for (int next = 0; next < end; next++) {
      int column = queue[next] % size;
      int row = queue[next] / size;
      mass += values[queue[next]];
      for (int y = Math.max(row - 1, 0); y <= Math.min(row + 1, size - 1); y++) {
        for (int x = Math.max(column - 1, 0); x <= Math.min(column + 1, size - 1); x++) {
          if (values[y * size + x] > 0 && pieceOf[y * size + x] == 0) {
            pieceOf[y * size + x] = seed + 1;
            queue[end++] = y * size + x;
          }
        }
      }
    }
    return mass;
  }
}
