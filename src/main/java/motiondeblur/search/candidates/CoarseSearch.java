package motiondeblur.search.candidates;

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
 * ones seldom all do. So several run on a coarse scale, where that is cheap.
 */
final class CoarseSearch {

  /** Each holds what the one before would cut off, and is narrow enough not to take the scene for the blur. */
  private static final int[] WINDOWS = {19, 33, 57, 99, 171, 251};
  /** A survey starts with this many, from the second. */
  private static final int FIRST_WINDOWS = 3;
  /** A narrower one is tried if the best kernel has less than this merit. With more, it would end the same way. */
  private static final double WEAK = 0.5;
  /** This many of the further schedules also run in the second best window. */
  private static final int IN_TWO_WINDOWS = 2;
  /** A coarse kernel this like one that was finished would end the same way. */
  private static final double SAME = 0.95;
  /** Windows differ from this ratio. One that lacks evidence is not finished beyond that width, which is dear. */
  private static final double SAME_WINDOW = 1.3;
  private static final int WIDEST_ELSEWHERE = 80;

  private final Evidence evidence;
  private final Pyramids pyramids;
  private final int widest;
  private final SearchPlan plan;
  /** The best comes first. */
  private final List<CoarseKernel> coarse = new ArrayList<>();
  private final List<CoarseKernel> picked = new ArrayList<>();
  private final List<Integer> untried = new ArrayList<>();

  /** No window is wider than this one. */
  CoarseSearch(Evidence evidence, Pyramids pyramids, int widest, SearchPlan plan) {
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
  static List<Integer> expected(List<Integer> windows) {
    List<Integer> likely = new ArrayList<>(first(windows));
    Collections.reverse(likely);
    return likely;
  }

  /**
   * Runs from each guess, and with one schedule in the windows. The evidence rises towards the window that suits
   * the blur, so those at the two ends are tried only if it points to them.
   */
  void survey(List<Integer> windows, List<Plane> guesses, Context context) {
    untried.addAll(windows);
    List<Supplier<CoarseKernel>> jobs = jobsIn(first(windows), context);
    guesses.forEach(kernel -> jobs.add(() -> follow(kernel, context)));
    run(jobs, context);
    for (List<Integer> next = indicated(); !next.isEmpty(); next = indicated()) {
      run(jobsIn(next, context), context);
    }
  }

  /** Runs in more windows, and returns whether one of them has the most evidence. */
  boolean widen(List<Integer> windows, Context context) {
    run(jobsIn(windows, context), context);
    return windows.contains(coarse.get(0).window);
  }

  /** Runs with the other schedules in the best window. */
  void confirm(Context context) {
    run(furtherJobs(1, context), context);
  }

  /** Runs in all the windows, from a guess, and with the other schedules in the best two. */
  void exhaust(Optional<Plane> guess, Context context) {
    run(jobsIn(new ArrayList<>(untried), context), context);
    List<Supplier<CoarseKernel>> jobs = furtherJobs(2, context);
    guess.ifPresent(kernel -> jobs.add(() -> follow(kernel, context)));
    run(jobs, context);
  }

  /**
   * The best coarse kernels that are unlike all that were picked before.
   *
   * @param lesser how many of them may have less evidence than one of those
   */
  List<CoarseKernel> pick(int count, int lesser) {
    int done = picked.size();
    double record = picked.stream().mapToDouble(each -> each.merit).max()
        .orElse(Double.NEGATIVE_INFINITY);
    for (CoarseKernel each : coarse) {
      if (picked.size() - done < (each.merit > record ? count : lesser)
          && picked.stream().allMatch(other -> Kernels.similarity(each.kernel, other.kernel) < SAME)) {
        picked.add(each);
      }
    }
    return new ArrayList<>(picked.subList(done, picked.size()));
  }

  /** The best coarse kernel of each of the two best windows that have had none picked. */
  List<CoarseKernel> pickElsewhere() {
    int done = picked.size();
    for (CoarseKernel each : coarse) {
      if (picked.size() < done + 2 && each.window <= WIDEST_ELSEWHERE && picked.stream().allMatch(other ->
          Math.max(each.window, other.window) > SAME_WINDOW * Math.min(each.window, other.window)
          && Kernels.similarity(each.kernel, other.kernel) < SAME)) {
        picked.add(each);
      }
    }
    return new ArrayList<>(picked.subList(done, picked.size()));
  }

  /** The kernels of all the descents so far that started from a point. */
  List<Plane> unguided() {
    return coarse.stream().filter(each -> !each.guided).map(each -> each.kernel).collect(Collectors.toList());
  }

  /** One that is not kept. */
  CoarseKernel runOne(Schedule schedule, int window, Context context) {
    return new CoarseKernel(pyramids.coarseScales(schedule, window, context), window, false, evidence);
  }

  private static List<Integer> first(List<Integer> windows) {
    return windows.stream().skip(windows.size() > 1 ? 1 : 0).limit(FIRST_WINDOWS).collect(Collectors.toList());
  }

  private CoarseKernel follow(Plane guess, Context context) {
    int window = Math.min(widest, SolverCandidates.windowFor(guess));
    Pyramid pyramid = pyramids.in(window);
    int level = pyramid.coarseLevel(plan.following);
    int from = Math.max(level, Math.min(level + 1, pyramid.top(plan.following)));
    return new CoarseKernel(pyramid.descend(plan.following, guess, 1, from, level, context), window, true, evidence);
  }

  /** The next untried window that the best coarse kernel points to, if any. */
  private List<Integer> indicated() {
    CoarseKernel best = coarse.get(0);
    int reached = unguidedWindows().max(Integer::compare).orElse(0);
    return untried.stream().filter(window -> window > reached ? best.window >= reached : best.merit < WEAK).limit(1)
        .collect(Collectors.toList());
  }

  private List<Supplier<CoarseKernel>> jobsIn(List<Integer> windows, Context context) {
    untried.removeAll(windows);
    List<Supplier<CoarseKernel>> jobs = new ArrayList<>();
    windows.forEach(window -> jobs.add(() -> runOne(plan.coarseSchedules.get(0), window, context)));
    return jobs;
  }

  private List<Supplier<CoarseKernel>> furtherJobs(int windows, Context context) {
    List<Supplier<CoarseKernel>> jobs = new ArrayList<>();
    for (int i = 1; i < plan.coarseSchedules.size(); i++) {
      Schedule schedule = plan.coarseSchedules.get(i);
      unguidedWindows().limit(i <= IN_TWO_WINDOWS ? windows : 1)
          .forEach(window -> jobs.add(() -> runOne(schedule, window, context)));
    }
    return jobs;
  }

  private Stream<Integer> unguidedWindows() {
    return coarse.stream().filter(each -> !each.guided).map(each -> each.window);
  }

  private void run(List<Supplier<CoarseKernel>> jobs, Context context) {
    coarse.addAll(context.workers.map(jobs, Supplier::get));
    coarse.sort(CoarseKernel.BEST_FIRST);
  }
}
