package motiondeblur.numeric;

/** One kernel, applied to planes of one size with nothing beyond them. For one caller at a time. */
public final class Convolution {

  public final Grid grid;
  private final Spectrum transfer;
  private final Spectrum spectrum;

  /** The kernel is odd-sized, and its middle is its origin. */
  public Convolution(Plane kernel, int width, int height, Workers workers) {
    grid = new Grid(width + kernel.width, height + kernel.width, Fft.Engine.VECTORISED, workers);
    transfer = grid.spectrum();
    spectrum = grid.spectrum();
    grid.transferFunction(kernel, grid.plane(), transfer);
  }

  /** A blurred copy. */
  public Plane smear(Plane plane) {
    return smearGrid(plane.cropWithZeros(0, 0, grid.width, grid.height)).cropWithZeros(0, 0, plane.width, plane.height);
  }

  /** At each pixel, the mean of a plane along the trail that the pixel would leave. */
  public Plane gather(Plane plane) {
    return gatherGrid(plane.cropWithZeros(0, 0, grid.width, grid.height))
        .cropWithZeros(0, 0, plane.width, plane.height);
  }

  /** As {@link #smear}, in place on a plane of the whole grid. */
  public Plane smearGrid(Plane plane) {
    grid.fft.forward(plane, spectrum);
    spectrum.setProduct(transfer, spectrum, grid.workers);
    grid.fft.inverse(spectrum, plane);
    return plane;
  }

  /** As {@link #gather}, in place on a plane of the whole grid. */
  public Plane gatherGrid(Plane plane) {
    grid.fft.forward(plane, spectrum);
    spectrum.setConjugateProduct(transfer, spectrum, grid.workers);
    grid.fft.inverse(spectrum, plane);
    return plane;
  }
}
