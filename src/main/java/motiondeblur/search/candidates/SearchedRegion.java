package motiondeblur.search.candidates;

import java.awt.Rectangle;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import motiondeblur.numeric.Context;
import motiondeblur.numeric.Moments;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.kernel.Kernels;
import motiondeblur.scene.GreyImage;
import motiondeblur.scene.Observation;
import motiondeblur.scene.artefacts.Interpolation;
import motiondeblur.solver.Cartoon;
import motiondeblur.solver.Pyramid;
import motiondeblur.solver.ScaleResult;
import motiondeblur.solver.Schedule;

/** The part of an image that a motion was judged on, kept for the diagnostics. It keeps no more of the image alive. */
public final class SearchedRegion {

  public final Rectangle bounds;
  private final String remark;
  private final String remarkIfSharp;
  private final Observation observation;
  private final UnaryOperator<Plane> toInputScale;
  private final Optional<Schedule> schedule;

  /** If the solver had no part in the kernel, the schedule can make its scales. */
  public SearchedRegion(GreyImage grey, Rectangle bounds, Observation observation, Plane kernel,
      Optional<Schedule> schedule) {
    this.bounds = bounds;
    this.observation = observation;
    this.schedule = schedule;
    remark = grey.remark(Optional.of(Kernels.trimmed(kernel)));
    remarkIfSharp = grey.remark(Optional.empty());
    toInputScale = grey.toInputScale();
  }

  /** What was left out, for the user; empty if nothing was. */
  public String remark(boolean blurred) {
    return blurred ? remark : remarkIfSharp;
  }

  /** Whether the image was enlarged on the axis that a kernel is nearer to, and not on the other. */
  public boolean isStretchedAlong(Plane kernel) {
    double[] streak = new Moments(kernel).streak();
    return Interpolation.shows(observation.image, Math.abs(streak[1]) > Math.abs(streak[0]));
  }

  public Plane cartoon(Motion motion) {
    return toInputScale.apply(motion.poses.map(poses -> Cartoon.of(observation, poses))
        .orElseGet(() -> motion.regions.isEmpty()
            ? new Cartoon(observation, Kernels.trimmed(motion.kernel), Context.PLAIN).image()
            : Cartoon.of(observation, motion.regions)));
  }

  public List<ScaleResult> scales(Motion motion, int window) {
    return schedule.filter(any -> motion.scales.isEmpty())
        .map(each -> new Pyramid(observation.contrastedFor(window), window).descend(each, 0, Context.PLAIN))
        .orElse(motion.scales);
  }
}
