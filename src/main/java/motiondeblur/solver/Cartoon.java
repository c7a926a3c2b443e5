package motiondeblur.solver;

import motiondeblur.numeric.Context;
import motiondeblur.numeric.Plane;
import motiondeblur.scene.Observation;

/** The intermediate sharp image under a kernel: one image step with fixed weights, the same for every kernel. */
public final class Cartoon {

  private final Schedule schedule = Schedules.cartoon();
  private final Canvas canvas;
  private final ImageStep step;

  public Cartoon(Observation observation, Plane kernel, Context context) {
    canvas = new Canvas(observation, kernel.width, schedule.engine, context);
    step = new ImageStep(canvas, schedule);
    canvas.setKernel(kernel);
    step.solve(1);
  }

  /** On the intensity scale of the image that the observation was made from. */
  public Plane image() {
    Plane frame = canvas.observation.image;
    return canvas.observation.toInputScale(step.image.cropWithZeros(0, 0, frame.width, frame.height));
  }

  /** The logarithm of the misfit of the gradients plus the price of the edges, for each pixel. */
  public double logCost() {
    canvas.refill();
    double cost =
        canvas.residual().energy(canvas.grid.gradientPower) + schedule.alphaX / schedule.lambda * step.edges();
    return Math.log(cost / canvas.observation.pixels() + 1e-12);
  }
}
