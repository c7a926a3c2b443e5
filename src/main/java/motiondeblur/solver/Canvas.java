package motiondeblur.solver;

import motiondeblur.numeric.Context;
import motiondeblur.numeric.Padding;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.fourier.Fft;
import motiondeblur.numeric.fourier.Grid;
import motiondeblur.numeric.fourier.Spectrum;
import motiondeblur.scene.Observation;

/**
 * The blurred image y on a periodic grid, with the current kernel k and sharp image x. Pixels that were not
 * observed, beyond the image or clipped, are re-estimated as {@code k * x}, so that they constrain nothing.
 */
final class Canvas {

  final Grid grid;
  final Observation observation;
  final Context context;
  /** y, with its unobserved pixels filled in. */
  final Plane filled;
  /** Its transform. */
  final Spectrum blurred;
  /** The transform of k. */
  final Spectrum transfer;
  /** The transform of x. */
  final Spectrum sharp;
  /** Free for any step to overwrite. */
  final Plane scratch;
  final Spectrum scratchSpectrum;

  /** Pads the image by at least the window. */
  Canvas(Observation observation, int window, Fft.Engine engine, Context context) {
    this.observation = observation;
    this.context = context;
    grid = new Grid(observation.image.width + window, observation.image.height + window, engine, context.workers);
    filled = Padding.periodic(observation.image, grid.width, grid.height, 0);
    scratch = filled.copy();
    blurred = grid.spectrum();
    transfer = grid.spectrum();
    sharp = grid.spectrum();
    scratchSpectrum = grid.spectrum();
    grid.fft.forward(scratch, blurred);
  }

  void setKernel(Plane kernel) {
    grid.fft.forwardAroundOrigin(kernel, transfer);
  }

  /** Writes x, and returns the plane. */
  Plane invertSharp(Plane plane) {
    scratchSpectrum.set(sharp, grid.workers);
    grid.fft.inverse(scratchSpectrum, plane);
    return plane;
  }

  /** The inverse transform of the scratch spectrum near the origin, as an odd-sized square. */
  void invertScratch(Plane square) {
    grid.fft.inverseAroundOrigin(scratchSpectrum, square);
  }

  /** The transform of {@code k * x - y}, in the scratch spectrum. */
  Spectrum residual() {
    scratchSpectrum.setProduct(transfer, sharp, grid.workers);
    scratchSpectrum.combine(1, blurred, -1, grid.workers);
    return scratchSpectrum;
  }

  /** Replaces the unobserved pixels of y by {@code k * x}. */
  void refill() {
    scratchSpectrum.setProduct(transfer, sharp, grid.workers);
    grid.fft.inverse(scratchSpectrum, filled);
    grid.forRows((y, spare) -> {
      if (y < observation.image.height) {
        observation.impose(y, filled.rows[y]);
      }
      System.arraycopy(filled.rows[y], 0, scratch.rows[y], 0, grid.width);
    });
    grid.fft.forward(scratch, blurred);
  }
}
