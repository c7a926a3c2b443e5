package motiondeblur.numeric;

/** Solves small systems of linear equations whose matrix is symmetric and positive definite. */
public final class Cholesky {

  private Cholesky() {
  }

  /** Reads the matrix's lower triangle, and overwrites it. An unknown whose pivot is not positive comes out as 0. */
  public static double[] solve(double[][] matrix, double[] right) {
    double[] x = right.clone();
    for (int i = 0; i < x.length; i++) {
      double[] row = matrix[i];
      for (int j = 0; j <= i; j++) {
        double[] earlier = matrix[j];
        double rest = row[j];
        for (int k = 0; k < j; k++) {
          rest -= row[k] * earlier[k];
        }
        row[j] = j < i ? rest / earlier[j] : rest > 0 ? Math.sqrt(rest) : Double.POSITIVE_INFINITY;
        x[i] = j < i ? x[i] - row[j] * x[j] : x[i] / row[i];
      }
    }
    for (int i = x.length - 1; i >= 0; i--) {
      x[i] /= matrix[i][i];
      for (int j = 0; j < i; j++) {
        x[j] -= matrix[i][j] * x[i];
      }
    }
    return x;
  }
}
