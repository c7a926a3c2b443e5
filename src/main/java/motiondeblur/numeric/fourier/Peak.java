package motiondeblur.numeric.fourier;

import motiondeblur.numeric.Plane;

/** The highest value near the origin of a periodic plane, and its place to a fraction of a pixel. */
public final class Peak {
  public final double x;
  public final double y;
  public final double height;

  /** Looks this far along each axis. */
  public Peak(Plane plane, int reach) {
    Plane near = new Plane(2 * reach + 3, 2 * reach + 3);
    plane.readAroundOrigin(near);
    int column = reach + 1;
    int row = reach + 1;
    for (int v = 1; v < near.height - 1; v++) {
      for (int u = 1; u < near.width - 1; u++) {
        if (near.rows[v][u] > near.rows[row][column]) {
          column = u;
          row = v;
        }
      }
    }
    float top = near.rows[row][column];
    double[] across = vertex(near.rows[row][column - 1], top, near.rows[row][column + 1]);
    double[] down = vertex(near.rows[row - 1][column], top, near.rows[row + 1][column]);
    x = column - reach - 1 + across[0];
    y = row - reach - 1 + down[0];
    height = top + across[1] + down[1];
  }

  /** Where a pattern best fits a plane, given the transforms of both, which are kept. */
  public static Peak ofCorrelation(Spectrum pattern, Spectrum plane, Grid grid, int reach) {
    Spectrum product = grid.spectrum();
    product.setConjugateProduct(pattern, plane, grid.workers);
    Plane lags = grid.plane();
    grid.fft.inverse(product, lags);
    return new Peak(lags, reach);
  }

  /** The offset and the rise of a parabola's top. */
  private static double[] vertex(float before, float middle, float after) {
    double bend = 2.0 * middle - before - after;
    double offset = bend > 0 ? Math.max(-0.5, Math.min(0.5, (after - before) / (2 * bend))) : 0;
    return new double[] {offset, offset * (after - before) / 4};
  }
}
