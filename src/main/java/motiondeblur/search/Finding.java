package motiondeblur.search;

import java.awt.Rectangle;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import motiondeblur.numeric.Context;
import motiondeblur.numeric.Kernels;
import motiondeblur.numeric.Plane;
import motiondeblur.scene.Gamma;
import motiondeblur.scene.GreyImage;
import motiondeblur.scene.Observation;
import motiondeblur.solver.Cartoon;
import motiondeblur.solver.Pyramid;
import motiondeblur.solver.ScaleResult;
import motiondeblur.solver.Schedule;

/** What one {@link BlurSearch} came to, on its own scale. It keeps no more of the image alive than its region. */
final class Finding {

  /** The best motion, whether it is to be applied or not. */
  final Plane kernel;
  /** Its log-likelihood over no blur. */
  final double nats;
  final Verdict verdict;
  final Gamma gamma;
  final Rectangle region;

  private final Observation observation;
  private final UnaryOperator<Plane> toInputScale;
  private final List<ScaleResult> scales;
  private final Optional<Schedule> schedule;

  /** The scales are the solver's way to the kernel. If there are none, the schedule can make some. */
  Finding(Plane kernel, double nats, Verdict verdict, GreyImage grey, Rectangle region, Observation observation,
      List<ScaleResult> scales, Optional<Schedule> schedule) {
    this.kernel = kernel;
    this.nats = nats;
    this.verdict = verdict.withRemarks(grey.remarks(Kernels.trimmed(kernel)));
    this.region = region;
    this.observation = observation;
    this.scales = scales;
    this.schedule = schedule;
    gamma = grey.gamma;
    toInputScale = grey.toInputScale();
  }

  Plane cartoon(boolean moved) {
    return toInputScale.apply(
        new Cartoon(observation, moved ? Kernels.trimmed(kernel) : Plane.point(1), Context.PLAIN).image());
  }

  List<ScaleResult> scales(int window) {
    return schedule.filter(any -> scales.isEmpty())
        .map(each -> new Pyramid(observation.contrastedFor(window), window).descend(each, 0, Context.PLAIN))
        .orElse(scales);
  }
}
