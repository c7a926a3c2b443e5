package motiondeblur.solver;

import motiondeblur.numeric.Plane;
import motiondeblur.numeric.fourier.Grid;
import motiondeblur.numeric.fourier.Spectrum;
import motiondeblur.numeric.kernel.Kernels;

/** Algorithm 3: the kernel for the canvas's sharp image, fitted to gradients. Equation (11) is divided by lambda. */
final class KernelStep {

  private final Canvas canvas;
  private final Grid grid;
  private final Schedule schedule;
  /** The squared gain of the filter under which the fit is measured. */
  private final float[][] weights;
  private final WindowedQuadratic problem;
  /** Converts the schedule's weights of the kernel to those of the last problem. */
  private double unit;

  KernelStep(Canvas canvas, Schedule schedule, int window) {
    this.canvas = canvas;
    this.schedule = schedule;
    grid = canvas.grid;
    weights = schedule.balance == 0 ? grid.gradientPower
        : Directions.balancedGradientPower(grid, canvas.blurred, schedule.balance);
    problem = new WindowedQuadratic(window, schedule.engine);
  }

  /** Minimises (11) with the prior weighted by this continuation factor. The result is not yet normalised. */
  Plane solve(Plane start, double weight) {
    correlateGradients(canvas.sharp, problem.autocorrelation);
    correlateGradients(canvas.blurred, problem.correlation);
    boolean relative = schedule.relativeKernelWeights;
    unit = weight / schedule.lambda * (relative ? problem.diagonal() : 1);
    double noiseEnergy = Math.pow(canvas.observation.noise, 2) * canvas.observation.pixels();
    float penalty = (float) Math.max(unit * schedule.gammaK / 2, 1e-20);
    problem.prepare(relative ? 0 : -penalty / 3, unit * schedule.betaK, schedule.noiseToRoughness * noiseEnergy
        + schedule.roughnessPerArea * start.width * start.width * problem.diagonal());
    double threshold = Math.sqrt(2 * schedule.alphaK / schedule.gammaK);
    Plane first = schedule.startFromZero ? new Plane(start.width, start.width) : start;
    return problem.minimise(first, penalty, schedule.kernelIterations, relative, kernel -> {
      canvas.context.poll();
      Kernels.cutBelow(kernel, (float) (relative ? Math.min(threshold, 1) * kernel.max() : threshold));
    });
  }

  /** Energy (11) of a kernel in the last problem. */
  double energy(Plane kernel) {
    double support = kernel.copy().transform(v -> v > 0 ? 1 : 0).sum();
    return schedule.lambda * (problem.valueAt(kernel) + canvas.blurred.energy(weights)
        + unit * schedule.alphaK * support * (schedule.relativeKernelWeights ? Math.pow(kernel.max(), 2) : 1));
  }

  private void correlateGradients(Spectrum other, Plane lags) {
    canvas.scratchSpectrum.setConjugateProduct(canvas.sharp, other, grid.workers);
    canvas.scratchSpectrum.filter(weights, grid.workers);
    canvas.invertScratch(lags);
  }
}
