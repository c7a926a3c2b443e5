package motiondeblur.solver;

import java.awt.Rectangle;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import motiondeblur.numeric.Context;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.Squares;
import motiondeblur.numeric.kernel.Poses;
import motiondeblur.scene.Observation;

/**
 * Algorithms 1 and 4 for an image that rotated as it moved. Each of some parts of the image has its own image step,
 * under the kernel at its middle. One {@link PoseStep} then serves them all.
 */
public final class RotationPyramid {

  /** On a coarse scale a part grows to this many pixels, up to this share of the image, or it would be all rim. */
  private static final int NARROWEST_PART = 40;
  private static final double WIDEST_SHARE = 0.55;
  /** Parts lie this share of their first side apart, and overlap by no more than this share. */
  private static final double SPACING = 0.75;
  private static final double MOST_OVERLAP = 0.6;
  private static final int MOST_ACROSS = 6;

  private final Observation observation;
  private final int side;
  private final int window;

  /** The parts have this side on the fine scales, and the window holds the kernel of each. */
  public RotationPyramid(Observation observation, int side, int window) {
    this.observation = observation;
    this.side = side;
    this.window = window;
  }

  /** Runs levels {@code from} down to {@code to}. The poses are those of the full size. */
  public Poses descend(Schedule schedule, Poses start, int from, int to, Context context) {
    Observation seen = schedule.foregroundWeight > 0 ? Foreground.of(observation, window) : observation;
    Poses poses = start;
    int top = schedule.scaleCount(window) - 1;
    for (int level = from; level >= to; level--) {
      double factor = Math.pow(schedule.scaleRatio, level);
      double weight = Math.pow(schedule.finestShare, top == 0 ? 1 : 1 - Math.min(1, (double) level / top));
      poses = alternate(seen.shrunk(factor), factor, poses.scaled(1 / factor), schedule, weight, context)
          .scaled(factor);
    }
    return poses.centred();
  }

  private Poses alternate(Observation shrunk, double factor, Poses start, Schedule schedule, double firstWeight,
      Context context) {
    int size = (int) Math.ceil(window / factor) + 2 | 1;
    Context alone = context.serial();
    List<Part> pieces = context.workers.map(parts(factor),
        part -> new Part(shrunk, part, factor, size, schedule, alone));
    PoseStep step = new PoseStep(pieces.stream().map(part -> part.place).collect(Collectors.toList()), size);
    float[] times = step.timesOf(start);
    float[] last = times;
    for (int i = 0; i < schedule.outerIterations; i++) {
      double weight = Alternation.imageWeight(shrunk, schedule, firstWeight, i);
      Poses poses = step.posesOf(times);
      float[] found = step.solve(times, context.workers.map(pieces, part -> part.fit(poses, weight)), context);
      times = i + 1 < schedule.outerIterations ? step.extrapolated(last, found, schedule.momentum) : found;
      last = found;
    }
    return step.posesOf(times);
  }

  /** At full size. */
  private List<Rectangle> parts(double factor) {
    Plane image = observation.image;
    int grown = (int) Math.min(WIDEST_SHARE * Math.min(image.width, image.height),
        Math.max(side, NARROWEST_PART * factor));
    double spacing = Math.max(SPACING * side, (1 - MOST_OVERLAP) * grown);
    IntUnaryOperator count = length -> (int) Math.min(MOST_ACROSS, 1 + Math.round((length - grown) / spacing));
    return Squares.across(image.width, image.height, grown, count.applyAsInt(image.width),
        count.applyAsInt(image.height));
  }

  /** One part of the image on one scale. */
  private final class Part {
    private final double[] place;
    private final int size;
    private final Canvas canvas;
    private final ImageStep imageStep;
    private final PartFit cost;

    Part(Observation shrunk, Rectangle full, double factor, int size, Schedule schedule, Context context) {
      Rectangle area = new Rectangle((int) (full.x / factor), (int) (full.y / factor),
          (int) Math.ceil(full.width / factor), (int) Math.ceil(full.height / factor))
          .intersection(new Rectangle(shrunk.image.width, shrunk.image.height));
      this.size = size;
      place = new double[] {area.getCenterX() - observation.image.width / factor / 2,
        area.getCenterY() - observation.image.height / factor / 2};
      canvas = new Canvas(shrunk.part(area), size, schedule.engine, context);
      imageStep = new ImageStep(canvas, schedule);
      cost = new PartFit(canvas, schedule);
    }

    GradientFit fit(Poses poses, double weight) {
      Plane kernel = poses.kernelAt(place[0], place[1], size);
      canvas.setKernel(kernel);
      imageStep.solve(weight);
      canvas.refill();
      return cost.around(kernel);
    }
  }
}
