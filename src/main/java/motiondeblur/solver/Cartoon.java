package motiondeblur.solver;

import java.awt.Rectangle;
import motiondeblur.numeric.Context;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.kernel.Poses;
import motiondeblur.scene.Observation;

/** The intermediate sharp image under a kernel: one image step with fixed weights, the same for every kernel. */
public final class Cartoon {

  private static final int PIECE = 96;

  private final Schedule schedule = Schedules.cartoon();
  private final Canvas canvas;
  private final ImageStep step;

  public Cartoon(Observation observation, Plane kernel, Context context) {
    canvas = new Canvas(observation, kernel.width, schedule.engine, context);
    step = new ImageStep(canvas, schedule);
    canvas.setKernel(kernel);
    step.solve(1);
  }

  /** The {@link #image} under a motion that turns, piece by piece. */
  public static Plane of(Observation observation, Poses poses) {
    Rectangle frame = new Rectangle(observation.image.width, observation.image.height);
    Plane whole = new Plane(frame.width, frame.height);
    for (int y = 0; y < frame.height; y += PIECE) {
      for (int x = 0; x < frame.width; x += PIECE) {
        Rectangle piece = new Rectangle(x, y, PIECE, PIECE).intersection(frame);
        Plane kernel = poses.kernelAt(piece.getCenterX() - frame.getCenterX(), piece.getCenterY() - frame.getCenterY());
        piece.grow(kernel.width, kernel.width);
        piece = piece.intersection(frame);
        whole.paste(new Cartoon(observation.part(piece), kernel, Context.PLAIN).image()
            .cropWithZeros(x - piece.x, y - piece.y, PIECE, PIECE), x, y);
      }
    }
    return whole;
  }

  /** On the intensity scale of the image that the observation was made from. */
  public Plane image() {
    Plane frame = canvas.observation.image;
    return canvas.observation.toInputScale(canvas.invertSharp(canvas.scratch)
        .cropWithZeros(0, 0, frame.width, frame.height));
  }

  /** The logarithm of the misfit of the gradients plus the price of the edges, for each pixel. */
  public double logCost() {
    canvas.refill();
    double cost =
        canvas.residual().energy(canvas.grid.gradientPower) + schedule.alphaX / schedule.lambda * step.edges();
    return Math.log(cost / canvas.observation.pixels() + 1e-12);
  }
}
