package motiondeblur.solver;

import motiondeblur.numeric.Plane;

/** What Algorithm 1 found on one scale. */
public final class ScaleResult {

  /** The size of the scale relative to the image. */
  public final double zoom;
  public final Plane kernel;
  /** Energies (10) and (11) in each round. */
  public final double[] imageEnergies;
  public final double[] kernelEnergies;

  ScaleResult(double zoom, Plane kernel, double[] imageEnergies, double[] kernelEnergies) {
    this.zoom = zoom;
    this.kernel = kernel;
    this.imageEnergies = imageEnergies;
    this.kernelEnergies = kernelEnergies;
  }

  /** The same, as a scale of an image that is larger by a factor. */
  public ScaleResult within(int factor) {
    return new ScaleResult(zoom / factor, kernel, imageEnergies, kernelEnergies);
  }
}
