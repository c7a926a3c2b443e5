package motiondeblur.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import motiondeblur.numeric.Context;
import motiondeblur.numeric.Kernels;
import motiondeblur.numeric.Plane;
import motiondeblur.scene.Observation;
import motiondeblur.solver.Pyramid;
import motiondeblur.solver.ScaleResult;
import motiondeblur.solver.Schedule;
import motiondeblur.solver.Schedules;

/**
 * The search of the standard preset. One schedule often settles on a wrong kernel, but different ones seldom all do.
 * So several run down to a middle scale, where they are cheap, and the best is finished.
 */
public final class Contest implements KernelSearch {

  /** The number of explorers that always run, beside the guesses. */
  private static final int FIRST_WAVE = 4;
  /** If the leader of the first wave has a rival this alike, the other schedules are not tried. */
  private static final double AGREEMENT = 0.95;
  /** Schedules seldom make the same mistake, so likeness to another candidate improves the score by this weight. */
  private static final double CONSENSUS_WEIGHT = 0.6;
  /** A guess starts this many levels above the comparison, so that a wrong one has time to fade. */
  private static final int GUESS_LEVELS = 2;
  /** Above this noise the texture is drowned, and polishing would fit the noise. */
  private static final double POLISH_NOISE = 0.0035;

  private final List<Schedule> explorers = Schedules.explorers();
  private final Schedule following = Schedules.followingGuess();
  private final Schedule finishing = Schedules.finishing();

  /** The overrides are applied to every schedule. */
  public Contest(Consumer<Schedule> overrides) {
    explorers.forEach(overrides);
    overrides.accept(following);
    overrides.accept(finishing);
  }

  @Override
  public MeasuredKernel run(Observation observation, int window, Plane guess, Context context) {
    Pyramid pyramid = new Pyramid(observation.contrastedFor(window), window);
    int level = pyramid.comparisonLevel(finishing);
    List<Candidate> candidates = explore(pyramid, level, guess, context.part(0, 0.55));
    Candidate best = leader(candidates);
    List<ScaleResult> scales = new ArrayList<>(best.scales);
    scales.addAll(pyramid.descend(finishing, best.kernel(), best.zoom(), level - 1, 0, context.part(0.55, 0.8)));
    if (observation.noise < POLISH_NOISE) {
      ScaleResult finest = scales.remove(scales.size() - 1);
      scales.add(finest.withKernel(Polish.run(observation, finest.kernel, context.part(0.8, 1))));
    }
    return new MeasuredKernel(scales, agreement(best, candidates), observation, context);
  }

  private List<Candidate> explore(Pyramid pyramid, int level, Plane guess, Context context) {
    Context quiet = context.withoutProgress();
    List<Supplier<List<ScaleResult>>> descents = new ArrayList<>();
    explorers.forEach(schedule -> descents.add(() -> pyramid.descend(schedule, level, quiet)));
    descents.add(0, () -> followStreak(pyramid, level, quiet));
    if (guess != null) {
      descents.add(0, () -> follow(guess, 1, pyramid, level, quiet));
    }
    int first = descents.size() - explorers.size() + FIRST_WAVE;
    List<Candidate> candidates = new ArrayList<>(context.workers.map(first,
        i -> new Candidate(descents.get(i).get(), pyramid, quiet)));
    context.report(0.6);
    Candidate leader = leader(candidates);
    // Schedules can also agree by all stopping short, on a kernel with one high peak.
    if (agreement(leader, candidates) < AGREEMENT || Kernels.isPeaked(leader.kernel())) {
      candidates.addAll(context.workers.map(descents.size() - first,
          i -> new Candidate(descents.get(first + i).get(), pyramid, quiet)));
    }
    return candidates;
  }

  private List<ScaleResult> followStreak(Pyramid pyramid, int level, Context context) {
    double factor = Math.pow(following.scaleRatio, level);
    Plane streak = Streaks.guess(pyramid.shrunk(factor), pyramid.windowAt(factor), context);
    return follow(streak, 1 / factor, pyramid, level, context);
  }

  private List<ScaleResult> follow(Plane guess, double zoom, Pyramid pyramid, int level, Context context) {
    int from = Math.max(level, Math.min(level + GUESS_LEVELS, pyramid.top(following)));
    return pyramid.descend(following, guess, zoom, from, level, context);
  }

  private static Candidate leader(List<Candidate> candidates) {
    double[] merits = candidates.stream()
        .mapToDouble(candidate -> candidate.score - CONSENSUS_WEIGHT * agreement(candidate, candidates)).toArray();
    return Collections.min(candidates, Comparator.comparingDouble(it -> merits[candidates.indexOf(it)]));
  }

  /** The similarity to the most alike of the others. */
  private static double agreement(Candidate candidate, List<Candidate> all) {
    return all.stream().filter(other -> other != candidate).mapToDouble(candidate::similarityTo).max().getAsDouble();
  }
}
