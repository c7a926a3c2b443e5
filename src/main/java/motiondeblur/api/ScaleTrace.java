package motiondeblur.api;

/** What happened on one level of the pyramid: the data of the paper's Figure 8. */
public final class ScaleTrace {

  private final double zoom;
  private final Kernel kernel;
  private final double[] imageEnergies;
  private final double[] kernelEnergies;

  ScaleTrace(double zoom, Kernel kernel, double[][] energies) {
    this.zoom = zoom;
    this.kernel = kernel;
    imageEnergies = energies[0];
    kernelEnergies = energies[1];
  }

  /** The size of this level relative to the image; 1 at full size. */
  public double zoom() {
    return zoom;
  }

  /** The kernel at the end of this level, in its pixels. */
  public Kernel kernel() {
    return kernel;
  }

  /** Energy (10) after each image step. */
  public double[] imageEnergies() {
    return imageEnergies.clone();
  }

  /** Energy (11) after each kernel step. */
  public double[] kernelEnergies() {
    return kernelEnergies.clone();
  }
}
