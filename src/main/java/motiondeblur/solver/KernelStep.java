package motiondeblur.solver;

import motiondeblur.numeric.Fft;
import motiondeblur.numeric.Grid;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.Rows;
import motiondeblur.numeric.Spectrum;
import motiondeblur.numeric.Workers;

/** Algorithm 3: the kernel for a given sharp image, on an array twice the size of the window. */
final class KernelStep {

  private final Canvas canvas;
  private final Grid small;
  private final int window;

  KernelStep(Canvas canvas, int window) {
    this.canvas = canvas;
    this.window = window;
    small = new Grid(2 * window, 2 * window, Fft.Engine.VECTORISED, Workers.SERIAL);
  }

  Plane solve(Plane start) {
    Plane auto = correlate(canvas.sharp, 2 * window - 1);
    Spectrum normal = small.spectrum();
    Spectrum data = small.spectrum();
    Plane k = small.plane();
    small.transferFunction(auto, k, normal);
    small.transferFunction(correlate(canvas.blurred, window), k, data);
    float penalty = 0.3f * auto.rows[window - 1][window - 1];
    Plane g = start.copy();
    Plane placed = small.plane();
    Plane multiplier = small.plane();
    Spectrum solution = small.spectrum();
    for (int j = 0; j < 30; j++) {
      placed.wrapAroundOrigin(g);
      small.fft.forward(k.rescale(0, 0).add(placed, penalty).add(multiplier, -penalty), solution);
      for (int u = 0; u < small.width; u++) {
        for (int v = 0; v <= small.height / 2; v++) {
          float divisor = Rows.positive(normal.re[u][v]) + 1.05f * penalty;
          solution.re[u][v] = (solution.re[u][v] + data.re[u][v]) / divisor;
          solution.im[u][v] = (solution.im[u][v] + data.im[u][v]) / divisor;
        }
      }
      small.fft.inverse(solution, k);
      k.add(multiplier.add(k, 1).add(placed, -1), 1).readAroundOrigin(g);
      float cut = 0.05f * g.max();
      g.transform(v -> v > cut ? v : 0);
    }
    return g;
  }

  private Plane correlate(Spectrum other, int size) {
    canvas.scratchSpectrum.setConjugateProduct(canvas.sharp, other, canvas.grid.workers);
    canvas.scratchSpectrum.filter(canvas.grid.gradientPower, canvas.grid.workers);
    canvas.grid.fft.inverse(canvas.scratchSpectrum, canvas.scratch);
    Plane near = new Plane(size, size);
    canvas.scratch.readAroundOrigin(near);
    return near;
  }
}
