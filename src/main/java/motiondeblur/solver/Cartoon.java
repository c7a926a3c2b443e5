package motiondeblur.solver;

import java.awt.Rectangle;
import java.util.List;
import motiondeblur.numeric.Context;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.kernel.MovingRegion;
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

  /** The {@link #image} under a motion that rotates, piece by piece. */
  public static Plane of(Observation observation, Poses poses) {
    Rectangle bounds = new Rectangle(observation.image.width, observation.image.height);
    Plane whole = new Plane(bounds.width, bounds.height);
    for (int y = 0; y < bounds.height; y += PIECE) {
      for (int x = 0; x < bounds.width; x += PIECE) {
        Rectangle piece = new Rectangle(x, y, PIECE, PIECE).intersection(bounds);
        Plane kernel = poses.kernelAt(piece.getCenterX() - bounds.getCenterX(), piece.getCenterY()
            - bounds.getCenterY());
        piece.grow(kernel.width, kernel.width);
        piece = piece.intersection(bounds);
        whole.paste(new Cartoon(observation.part(piece), kernel, Context.PLAIN).image()
            .cropWithZeros(x - piece.x, y - piece.y, PIECE, PIECE), x, y);
      }
    }
    return whole;
  }

  /** The same where only some regions moved. */
  public static Plane of(Observation observation, List<MovingRegion> regions) {
    Plane whole = new Cartoon(observation, Plane.point(1), Context.PLAIN).image();
    for (MovingRegion region : regions) {
      whole.add(new Cartoon(observation, region.kernel, Context.PLAIN).image().add(whole, -1)
          .multiply(region.mask.in(new Rectangle(whole.width, whole.height))), 1);
    }
    return whole;
  }

  /** On the intensity scale of the image that the observation was made from. */
  public Plane image() {
    Plane bounds = canvas.observation.image;
    return canvas.observation.toInputScale(canvas.invertSharp(canvas.scratch)
        .cropWithZeros(0, 0, bounds.width, bounds.height));
  }

  /** The logarithm of the misfit of the gradients plus the price of the edges, for each pixel. */
  public double logCost() {
    canvas.refill();
    double cost =
        canvas.residual().energy(canvas.grid.gradientPower) + schedule.alphaX / schedule.lambda * step.edges();
    return Math.log(cost / canvas.observation.pixels() + 1e-12);
  }
}
