package motiondeblur.search.varying;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import motiondeblur.numeric.Context;
import motiondeblur.numeric.kernel.Poses;
import motiondeblur.scene.Observation;
import motiondeblur.search.candidates.SearchPlan;
import motiondeblur.search.field.FieldOfView;
import motiondeblur.search.field.PoseFit;
import motiondeblur.solver.RotationPyramid;
import motiondeblur.solver.Schedule;

/**
 * Finds the best motion that rotates. As with {@code SolverCandidates}, several starts are cheap on coarse scales, and
 * only the one with the most evidence is finished.
 */
final class RotationCandidates {

  /** The solver's parts and its window, as shares of the side of a part that is weighed. */
  private static final double SOLVED_PART = 0.8;
  private static final double WINDOW = 0.4;
  /** The solver finishes on the scale where such a part has this side, and starts this many levels above. */
  private static final double FINISHED_SIDE = 128;
  /**
   * The search goes on if a coarse motion beats the uniform kernel by this factor and these nats, and has that share
   * of the evidence of the best rival.
   */
  private static final double LEAD = 1.1;
  private static final double LEAST_NATS = 20;
  private static final double PROMISING = 0.6;
  private static final int LEVELS = 4;
  private static final int COARSE_STEPS = 3;
  private static final int CHOSEN_STEPS = 2;
  private static final int FINISHING_STEPS = 5;
  /** What a pose can gain by fitting the noise, in nats. */
  private static final double POSE_PRICE = 1.5;
  /** The solver has another round if the last raised the evidence by this factor. */
  private static final double GROWTH = 1.08;
  private static final int MOST_ROUNDS = 3;
  /** The last two fits err in different ways, so their mean is taken if it keeps this share of the evidence. */
  private static final double AGREEING = 0.93;
  /**
   * Cartoons favour a motion's pauses over its fast stretches, and the spectrum can hardly tell. So the fit starts
   * again from times that are levelled by each of these, and the result is levelled a little.
   */
  private static final double[] RESTARTS = {0.6, 0};
  private static final double LEVELLING = 0.18;

  private final FieldOfView field;
  private final PoseFit rest;
  private final boolean trusted;
  private final SearchPlan plan;
  private final Observation contrasted;
  private final int solvedSide;
  private final int window;
  private final int finest;

  /** The flag says whether the uniform kernel is trusted, and so is the only start that is needed. */
  RotationCandidates(FieldOfView field, boolean trusted, SearchPlan plan, Context context) {
    rest = PoseFit.tiedRest(field.parts.get(), context);
    this.trusted = trusted;
    this.field = field;
    this.plan = plan;
    int side = field.parts.get().areas.get(0).width;
    window = (int) (WINDOW * side) | 1;
    contrasted = field.observation.contrastedFor(window);
    solvedSide = (int) (SOLVED_PART * side);
    finest = (int) Math.max(0, Math.round(Math.log(side / FINISHED_SIDE)
        / Math.log(plan.polishing.scaleRatio)));
  }

  /**
   * The best from the uniform kernel, from the map's guess and from rest.
   *
   * @param rivalsNats those of the uniform kernel, and then of any other motions
   * @param persists whether to go on although the coarse scales show too little beside those
   */
  Optional<Poses> find(Poses uniform, Poses guess, double[] rivalsNats, boolean persists, Context context) {
    List<Poses> solved = (trusted ? Stream.of(uniform) : Stream.of(uniform, guess, Poses.STILL))
        .map(start -> solved(plan.rotationSchedules.get(0), start, context)).collect(Collectors.toList());
    // The uniform kernel itself is near if the rotation is slight. It may also lead falsely.
    PoseFit moved = rest.of(rest.of(uniform, context).improved(COARSE_STEPS, context).poses, context);
    double most = Stream.concat(solved.stream(), Stream.of(moved.poses))
        .mapToDouble(poses -> field.fit(poses, context).nats()).max().getAsDouble();
    if (!persists && most < Math.max(LEAD * Math.max(0, rivalsNats[0]) + LEAST_NATS,
        PROMISING * Arrays.stream(rivalsNats).max().getAsDouble())) {
      return Optional.empty();
    }
    plan.rotationSchedules.stream().skip(1).forEach(schedule -> solved.add(solved(schedule, guess, context)));
    PoseFit leader = best(solved.stream().map(poses -> rest.of(poses, context)).collect(Collectors.toList()));
    return Optional.of(finish(best(Arrays.asList(leader, moved)) == leader ? Collections.singletonList(leader.poses)
        : Arrays.asList(leader.poses, moved.poses), context));
  }

  /** Lets a straight motion bend and change its speed. */
  Poses freed(Poses straight, Context context) {
    return upright(rest.of(straight, context).improved(FINISHING_STEPS, context), context).levelled(LEVELLING);
  }

  /** Gives each start a round of the solver on the finest scale, and goes on with the best. */
  private Poses finish(List<Poses> starts, Context context) {
    List<PoseFit> chosen = starts.stream().map(start -> upright(rest.of(start, context)
        .improved(CHOSEN_STEPS, context), context)).collect(Collectors.toList());
    List<PoseFit> results = chosen.stream().map(start -> finished(start.poses, context)).collect(Collectors.toList());
    PoseFit last = best(results);
    PoseFit before = chosen.get(results.indexOf(last));
    for (int round = 1; round < MOST_ROUNDS && plan.thorough && last.nats() > GROWTH * before.nats(); round++) {
      before = last;
      last = finished(before.poses, context);
    }
    PoseFit found = last.nats() > before.nats() ? last : before;
    PoseFit mean = rest.of(before.poses.mixed(last.poses), context);
    found = mean.nats() > AGREEING * found.nats() ? mean : found;
    for (double exponent : RESTARTS) {
      PoseFit again = rest.of(rest.of(found.levelled(exponent), context).improved(FINISHING_STEPS, context).poses,
          context);
      found = again.nats() > found.nats() ? again : found;
    }
    return found.levelled(LEVELLING);
  }

  private Poses solved(Schedule schedule, Poses start, Context context) {
    RotationPyramid pyramid = new RotationPyramid(contrasted, solvedSide, window);
    int top = finest + LEVELS + (start == Poses.STILL ? 1 : 0);
    Poses coarseKernel = pyramid.descend(schedule, start, top, finest + 2, context);
    return rest.of(pyramid.descend(plan.closingCoarse, coarseKernel, finest + 1, finest + 1, context), context)
        .improved(COARSE_STEPS, context).poses;
  }

  private PoseFit finished(Poses poses, Context context) {
    int needed = field.parts.get().places.stream().mapToInt(place -> poses.sizeAt(1.1 * place[0], 1.1 * place[1])).max()
        .getAsInt();
    return upright(rest.of(new RotationPyramid(contrasted, solvedSide, Math.min(window, needed + 6))
        .descend(plan.polishing, poses, finest, finest, context), context)
        .improved(FINISHING_STEPS, context), context);
  }

  private PoseFit upright(PoseFit fit, Context context) {
    return rest.of(field.featuresOf(fit, context).isBackwards() ? fit.poses.reversed() : fit.poses, context);
  }

  private static PoseFit best(List<PoseFit> fits) {
    return Collections.max(fits, Comparator.comparingDouble(fit -> fit.nats() - POSE_PRICE * fit.poses.list().size()));
  }
}
