package motiondeblur.solver;

import java.util.function.Supplier;
import motiondeblur.numeric.Plane;

/** What Algorithm 1 found on one scale. */
public final class ScaleResult {

  /** The size of the scale relative to the image. */
  public final double zoom;
  public final Plane kernel;
  private final Supplier<double[][]> energies;

  ScaleResult(double zoom, Plane kernel, Supplier<double[][]> energies) {
    this.zoom = zoom;
    this.kernel = kernel;
    this.energies = energies;
  }

  /** Energy (10) in each round, and then (11). Few callers want them, so they come from running the scale again. */
  public double[][] energies() {
    return energies.get();
  }

  /** The same, as a scale of an image that is larger by a factor. */
  public ScaleResult within(int factor) {
    return new ScaleResult(zoom / factor, kernel, energies);
  }
}
