package motiondeblur.restore;

import motiondeblur.numeric.Plane;
import motiondeblur.numeric.fourier.Grid;
import motiondeblur.numeric.fourier.Spectrum;

/** Undoes a kernel in one step, under a quadratic prior. It rings, and so shows where the kernel does not fit. */
final class LinearDeconvolution {

  private LinearDeconvolution() {
  }

  /** Works in place on planes of the whole grid. The smoothing is the weight of the gradient. */
  static void apply(Plane kernel, float smoothing, Grid grid, Plane... planes) {
    Spectrum transfer = grid.transferFunction(kernel);
    float[][] gains = grid.gains();
    transfer.power(gains);
    for (int u = 0; u < grid.width; u++) {
      for (int v = 0; v < gains[u].length; v++) {
        gains[u][v] = 1 / (gains[u][v] + smoothing * grid.gradientPower[u][v]);
      }
    }
    transfer.filter(gains, grid.workers);
    for (Plane plane : planes) {
      Spectrum spectrum = grid.fft.spectrumOf(plane);
      spectrum.setConjugateProduct(transfer, spectrum, grid.workers);
      grid.fft.inverse(spectrum, plane);
    }
  }
}
