package motiondeblur.numeric.kernel;

import motiondeblur.numeric.Plane;
import motiondeblur.numeric.fourier.Grid;
import motiondeblur.numeric.fourier.Spectrum;

/** One kernel for the whole grid. */
public final class UniformConvolution extends Convolution {

  private final Spectrum transfer;
  private final Spectrum spectrum;

  /** The transfer function is kept. */
  public UniformConvolution(Spectrum transfer, Grid grid) {
    super(grid);
    this.transfer = transfer;
    spectrum = grid.spectrum();
  }

  @Override
  public Plane smearGrid(Plane plane) {
    grid.fft.forward(plane, spectrum);
    spectrum.setProduct(transfer, spectrum, grid.workers);
    grid.fft.inverse(spectrum, plane);
    return plane;
  }

  @Override
  public Plane gatherGrid(Plane plane) {
    grid.fft.forward(plane, spectrum);
    spectrum.setConjugateProduct(transfer, spectrum, grid.workers);
    grid.fft.inverse(spectrum, plane);
    return plane;
  }
}
