package motiondeblur.solver;

import motiondeblur.numeric.Context;
import motiondeblur.numeric.Plane;
import motiondeblur.scene.Observation;

/** The intermediate sharp image under a kernel: one image step with fixed weights, the same for every kernel. */
public final class Cartoon {

  public final Canvas canvas;
  private final Schedule schedule = Schedules.cartoon();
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

  /** The misfit of the gradients, plus the price of the edges. */
  public double cost() {
    canvas.refill();
    return canvas.residual().energy(canvas.grid.gradientPower) + schedule.alphaX / schedule.lambda * step.edges();
  }
}
