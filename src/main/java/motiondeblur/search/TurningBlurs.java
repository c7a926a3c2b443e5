package motiondeblur.search;

import java.awt.Rectangle;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import motiondeblur.numeric.Context;
import motiondeblur.numeric.Poses;
import motiondeblur.scene.Observation;
import motiondeblur.search.evidence.Parts;
import motiondeblur.search.trail.PoseFit;
import motiondeblur.solver.Schedule;
import motiondeblur.solver.TurningPyramid;

/**
 * Finds the best motion that turns. As with {@link CurvedBlurs}, several starts are cheap on coarse scales, and only
 * the one with the most evidence is finished.
 */
final class TurningBlurs {

  /** The solver's parts and its window, as shares of the side of a part that is weighed. */
  private static final double SOLVED_PART = 0.8;
  private static final double WINDOW = 0.4;
  private static final int MOST_ACROSS = 6;
  /** The solver finishes on the scale where such a part has this side, and starts this many levels above. */
  private static final double FINISHED_SIDE = 128;
  private static final int LEVELS = 4;
  private static final int SKETCH_STEPS = 3;
  private static final int CHOSEN_STEPS = 2;
  private static final int FINISHING_STEPS = 5;
  /** What a pose can gain by fitting the noise, in nats. */
  private static final double POSE_PRICE = 1.5;
  /** The solver has another round if the last raised the evidence by this factor. */
  private static final double GROWTH = 1.08;
  private static final int MOST_ROUNDS = 3;
  /** The last two fits err in different ways, so their mean is taken if it keeps this share of the evidence. */
  private static final double AGREEING = 0.93;

  private final Frame frame;
  private final boolean applied;
  private final SearchPlan plan;
  private final Observation contrasted;
  private final List<Rectangle> solved;
  private final int window;
  private final int finest;

  /** The flag says whether the uniform kernel would be applied. */
  TurningBlurs(Frame frame, boolean applied, SearchPlan plan) {
    this.applied = applied;
    this.frame = frame;
    this.plan = plan;
    int side = frame.parts.areas.get(0).width;
    window = (int) (WINDOW * side) | 1;
    contrasted = frame.observation.contrastedFor(window);
    solved = Parts.squares(contrasted.image.width, contrasted.image.height, (int) (SOLVED_PART * side), MOST_ACROSS);
    finest = (int) Math.max(0, Math.round(Math.log(side / FINISHED_SIDE) / Math.log(plan.finishing.scaleRatio)));
  }

  /** A first look: by the first schedule, and from the uniform kernel itself, which is near if the turn is slight. */
  List<PoseFit> sketches(PoseFit uniform, Context context) {
    return Arrays.asList(solved(plan.turners.get(0), start(uniform, true), context),
        uniform.improved(SKETCH_STEPS, context));
  }

  /** The best that any schedule finds; and the fit from the uniform kernel if it leads, as it may do falsely. */
  List<PoseFit> deepen(PoseFit uniform, List<PoseFit> sketches, Context context) {
    PoseFit solved = best(Stream.concat(Stream.of(sketches.get(0)), plan.turners.stream().skip(1)
        .map(schedule -> solved(schedule, start(uniform, false), context))).collect(Collectors.toList()));
    List<PoseFit> both = Arrays.asList(solved, sketches.get(1));
    return best(both) == solved ? both.subList(0, 1) : both;
  }

  /** Gives each start a round of the solver on the finest scale, and goes on with the best. */
  PoseFit finish(List<PoseFit> starts, Context context) {
    List<PoseFit> chosen = starts.stream().map(start -> upright(frame.fit(start.poses, context)
        .improved(CHOSEN_STEPS, context), context)).collect(Collectors.toList());
    List<PoseFit> results = chosen.stream().map(start -> finished(start.poses, context)).collect(Collectors.toList());
    PoseFit last = best(results);
    PoseFit before = chosen.get(results.indexOf(last));
    for (int round = 1; round < MOST_ROUNDS && plan.thorough && last.nats() > GROWTH * before.nats(); round++) {
      before = last;
      last = finished(before.poses, context);
    }
    PoseFit better = last.nats() > before.nats() ? last : before;
    PoseFit mean = frame.fit(before.poses.mixed(last.poses), context);
    return mean.nats() > AGREEING * better.nats() ? mean : better;
  }

  /** The solver starts once from the uniform kernel and once from rest, and first from the likelier. */
  private Poses start(PoseFit uniform, boolean first) {
    return first == applied ? uniform.poses : Poses.STILL;
  }

  private PoseFit solved(Schedule schedule, Poses start, Context context) {
    TurningPyramid pyramid = new TurningPyramid(contrasted, solved, window);
    int top = finest + LEVELS + (start == Poses.STILL ? 1 : 0);
    Poses sketch = pyramid.descend(schedule, start, top, finest + 2, context);
    return frame.fit(pyramid.descend(plan.finishing, sketch, finest + 1, finest + 1, context), context)
        .improved(SKETCH_STEPS, context);
  }

  private PoseFit finished(Poses poses, Context context) {
    int needed = frame.parts.places.stream().mapToInt(place -> poses.sizeAt(1.1 * place[0], 1.1 * place[1])).max()
        .getAsInt();
    return upright(frame.fit(new TurningPyramid(contrasted, solved, Math.min(window, needed + 6))
        .descend(plan.finishing, poses, finest, finest, context), context).improved(FINISHING_STEPS, context), context);
  }

  private PoseFit upright(PoseFit fit, Context context) {
    return frame.signsOf(fit, context).isBackwards() ? frame.fit(fit.poses.reversed(), context) : fit;
  }

  static PoseFit best(List<PoseFit> fits) {
    return Collections.max(fits, Comparator.comparingDouble(fit -> fit.nats() - POSE_PRICE * fit.poses.list().size()));
  }
}
