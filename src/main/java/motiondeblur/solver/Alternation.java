package motiondeblur.solver;

import motiondeblur.numeric.Context;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.kernel.Kernels;
import motiondeblur.scene.Observation;

/** Algorithm 1: alternates the image and kernel steps on one scale, under continuation. */
final class Alternation {

  /** In a wider window a path is longer, and each true piece of it holds less of the mass. */
  private static final double USUAL_WINDOW = 35;

  private Alternation() {
  }

  /**
   * Improves a kernel, whose size is the window.
   *
   * @param observation the image on this scale
   * @param firstWeight the continuation factor of the image's prior in the first round
   * @param zoom the size of this scale, for the record
   */
  static ScaleResult run(Observation observation, Plane start, Schedule schedule, double firstWeight, double zoom,
      Context context) {
    return new ScaleResult(zoom, alternate(observation, start, schedule, firstWeight, zoom, null, context), () -> {
      double[][] energies = new double[2][schedule.outerIterations];
      alternate(observation, start, schedule, firstWeight, zoom, energies, Context.PLAIN);
      return energies;
    });
  }

  /** Also measures energies (10) and (11) in each round, unless their array is null. */
  private static Plane alternate(Observation observation, Plane start, Schedule schedule, double firstWeight,
      double zoom, double[][] energies, Context context) {
    Canvas canvas = new Canvas(observation, start.width, schedule.engine, context);
    ImageStep imageStep = new ImageStep(canvas, schedule);
    KernelStep kernelStep = new KernelStep(canvas, schedule, start.width);
    int rounds = schedule.outerIterations;
    Plane kernel = start;
    Plane last = start;
    for (int i = 0; i < rounds; i++) {
      double weight = imageWeight(observation, schedule, firstWeight, i);
      canvas.setKernel(kernel);
      imageStep.solve(weight);
      canvas.refill();
      Plane found = Kernels.project(kernelStep.solve(kernel, Math.pow(schedule.continuationK, i)));
      if (energies != null) {
        energies[0][i] = imageStep.energy(weight);
        energies[1][i] = kernelStep.energy(found);
      }
      boolean coasting = i + 1 < rounds && (i > 0 || zoom < 1);
      kernel = Kernels.withoutSmallPieces(coasting ? Kernels.extrapolated(last, found, schedule.momentum) : found,
          schedule.smallestPiece * Math.min(1, USUAL_WINDOW / start.width));
      last = found;
      if (schedule.restartImage) {
        // With no image to keep in step, the kernel can move back to the middle before it drifts out.
        last = Kernels.movedLike(kernel, found, found.width);
        kernel = Kernels.centred(kernel, kernel.width);
      }
      context.report((i + 1.0) / rounds);
    }
    return kernel;
  }

  /** The continuation factor of the image's prior in a round. */
  static double imageWeight(Observation observation, Schedule schedule, double firstWeight, int round) {
    double noiseWeight = schedule.noiseToEdges * Math.pow(observation.noise, 2) * schedule.lambda / schedule.alphaX;
    return Math.max(firstWeight * Math.pow(schedule.continuationX, round) + noiseWeight, 1e-9);
  }
}
