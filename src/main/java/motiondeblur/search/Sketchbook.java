package motiondeblur.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import motiondeblur.numeric.Context;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.kernel.Kernels;
import motiondeblur.search.evidence.Evidence;
import motiondeblur.solver.Pyramid;
import motiondeblur.solver.Schedule;

/**
 * The solver's first attempts at a kernel. One schedule in one window often settles on a wrong kernel, but different
 * ones seldom all do. So several sketch it on a coarse scale, where that is cheap.
 */
final class Sketchbook {

  /** Each holds what the one before would cut off, and is narrow enough not to take the scene for the blur. */
  private static final int[] WINDOWS = {19, 33, 57, 99, 171, 251};
  /** A survey starts with this many, from the second. */
  private static final int FIRST_WINDOWS = 3;
  /** A narrower one is tried if the best sketch has less than this merit. With more, it would end the same way. */
  private static final double WEAK = 0.5;
  /** This many of the further schedules also run in the second best window. */
  private static final int IN_TWO_WINDOWS = 2;
  /** A sketch this like one that was finished would end the same way. */
  private static final double SAME = 0.95;

  private final Evidence evidence;
  private final Pyramids pyramids;
  private final int widest;
  private final SearchPlan plan;
  /** The best comes first. */
  private final List<Sketch> sketches = new ArrayList<>();
  private final List<Sketch> picked = new ArrayList<>();
  private final List<Integer> untried = new ArrayList<>();

  /** No window is wider than this one. */
  Sketchbook(Evidence evidence, Pyramids pyramids, int widest, SearchPlan plan) {
    this.evidence = evidence;
    this.pyramids = pyramids;
    this.widest = widest;
    this.plan = plan;
  }

  /** The windows to try: those wider than the first bound, up to the second. */
  static List<Integer> windows(int above, int largest) {
    return IntStream.concat(Arrays.stream(WINDOWS).filter(window -> window < 0.8 * largest), IntStream.of(largest))
        .filter(window -> window > above).boxed().collect(Collectors.toList());
  }

  /**
   * The windows that a {@link #survey} of these starts with. They are in the reverse of its order, so that
   * two threads meet only once.
   */
  static List<Integer> foreseen(List<Integer> windows) {
    List<Integer> likely = new ArrayList<>(first(windows));
    Collections.reverse(likely);
    return likely;
  }

  /**
   * Sketches from each guess, and with one schedule in the windows. The evidence rises towards the window that suits
   * the blur, so those at the two ends are tried only if it points to them.
   */
  void survey(List<Integer> windows, List<Plane> guesses, Context context) {
    untried.addAll(windows);
    List<Supplier<Sketch>> jobs = jobsIn(first(windows), context);
    guesses.forEach(kernel -> jobs.add(() -> follow(kernel, context)));
    run(jobs, context);
    for (List<Integer> next = indicated(); !next.isEmpty(); next = indicated()) {
      run(jobsIn(next, context), context);
    }
  }

  /** Sketches in more windows, and returns whether one of them has the most evidence. */
  boolean widen(List<Integer> windows, Context context) {
    run(jobsIn(windows, context), context);
    return windows.contains(sketches.get(0).window);
  }

  /** Sketches with the other schedules in the best window. */
  void confirm(Context context) {
    run(furtherJobs(1, context), context);
  }

  /** Sketches in all the windows, from a guess, and with the other schedules in the best two. */
  void exhaust(Optional<Plane> guess, Context context) {
    run(jobsIn(new ArrayList<>(untried), context), context);
    List<Supplier<Sketch>> jobs = furtherJobs(2, context);
    guess.ifPresent(kernel -> jobs.add(() -> follow(kernel, context)));
    run(jobs, context);
  }

  /**
   * The best sketches that are unlike all that were picked before.
   *
   * @param lesser how many of them may have less evidence than one of those
   */
  List<Sketch> pick(int count, int lesser) {
    int done = picked.size();
    double record = picked.stream().mapToDouble(sketch -> sketch.merit).max().orElse(Double.NEGATIVE_INFINITY);
    for (Sketch sketch : sketches) {
      if (picked.size() - done < (sketch.merit > record ? count : lesser)
          && picked.stream().allMatch(other -> Kernels.similarity(sketch.kernel, other.kernel) < SAME)) {
        picked.add(sketch);
      }
    }
    return new ArrayList<>(picked.subList(done, picked.size()));
  }

  /** One that is not kept. */
  Sketch sketch(Schedule schedule, int window, Context context) {
    return new Sketch(pyramids.sketch(schedule, window, context), window, false, evidence);
  }

  private static List<Integer> first(List<Integer> windows) {
    return windows.stream().skip(windows.size() > 1 ? 1 : 0).limit(FIRST_WINDOWS).collect(Collectors.toList());
  }

  private Sketch follow(Plane guess, Context context) {
    int window = Math.min(widest, CurvedBlurs.windowFor(guess));
    Pyramid pyramid = pyramids.in(window);
    int level = pyramid.sketchLevel(plan.following);
    int from = Math.max(level, Math.min(level + 1, pyramid.top(plan.following)));
    return new Sketch(pyramid.descend(plan.following, guess, 1, from, level, context), window, true, evidence);
  }

  /** The next untried window that the best sketch points to, if any. */
  private List<Integer> indicated() {
    Sketch best = sketches.get(0);
    int reached = unguidedWindows().max(Integer::compare).orElse(0);
    return untried.stream().filter(window -> window > reached ? best.window >= reached : best.merit < WEAK).limit(1)
        .collect(Collectors.toList());
  }

  private List<Supplier<Sketch>> jobsIn(List<Integer> windows, Context context) {
    untried.removeAll(windows);
    List<Supplier<Sketch>> jobs = new ArrayList<>();
    windows.forEach(window -> jobs.add(() -> sketch(plan.explorers.get(0), window, context)));
    return jobs;
  }

  private List<Supplier<Sketch>> furtherJobs(int windows, Context context) {
    List<Supplier<Sketch>> jobs = new ArrayList<>();
    for (int i = 1; i < plan.explorers.size(); i++) {
      Schedule schedule = plan.explorers.get(i);
      unguidedWindows().limit(i <= IN_TWO_WINDOWS ? windows : 1)
          .forEach(window -> jobs.add(() -> sketch(schedule, window, context)));
    }
    return jobs;
  }

  private Stream<Integer> unguidedWindows() {
    return sketches.stream().filter(sketch -> !sketch.guided).map(sketch -> sketch.window);
  }

  private void run(List<Supplier<Sketch>> jobs, Context context) {
    sketches.addAll(context.workers.map(jobs, Supplier::get));
    sketches.sort(Sketch.BEST_FIRST);
  }
}
