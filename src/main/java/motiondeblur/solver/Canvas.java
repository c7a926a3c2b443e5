package motiondeblur.solver;

import motiondeblur.numeric.Grid;
import motiondeblur.numeric.Padding;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.Spectrum;

/**
 * The blurred image y on a periodic grid, with the current kernel k and sharp image x. Pixels that were not
 * observed, beyond the frame or clipped, are re-estimated as {@code k * x}, so that they constrain nothing.
 */
final class Canvas {

  final Grid grid;
  final Observation observation;
  /** The transform of y, with its unobserved pixels filled in. */
  final Spectrum blurred;
  /** The transform of k. */
  final Spectrum transfer;
  /** The transform of x. */
  final Spectrum sharp;
  /** Free for any step to overwrite. */
  final Plane scratch;
  final Spectrum scratchSpectrum;

  Canvas(Observation observation, Grid grid) {
    this.observation = observation;
    this.grid = grid;
    scratch = Padding.periodic(observation.image, grid.width, grid.height);
    blurred = grid.spectrum();
    transfer = grid.spectrum();
    sharp = grid.spectrum();
    scratchSpectrum = grid.spectrum();
    grid.fft.forward(scratch, blurred);
  }

  void setKernel(Plane kernel) {
    grid.transferFunction(kernel, scratch, transfer);
  }

  /** Writes the inverse transform of a spectrum, which is kept. */
  void invert(Spectrum spectrum, Plane plane) {
    scratchSpectrum.set(spectrum, grid.workers);
    grid.fft.inverse(scratchSpectrum, plane);
  }

  /** Replaces the unobserved pixels of y by {@code k * x}. */
  void refill() {
    scratchSpectrum.setProduct(transfer, sharp, grid.workers);
    grid.fft.inverse(scratchSpectrum, scratch);
    grid.workers.forBands(observation.image.height, grid.width, (from, to) -> {
      for (int y = from; y < to; y++) {
        observation.impose(y, scratch.rows[y]);
      }
    });
    grid.fft.forward(scratch, blurred);
  }
}
