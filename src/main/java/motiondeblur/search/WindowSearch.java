package motiondeblur.search;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import motiondeblur.numeric.Context;
import motiondeblur.numeric.Kernels;
import motiondeblur.numeric.Plane;
import motiondeblur.scene.Observation;
import motiondeblur.solver.Pyramid;
import motiondeblur.solver.ScaleResult;
import motiondeblur.solver.Schedule;
import motiondeblur.solver.Schedules;

/**
 * Finds how far the blur extends. A window that is too small often yields a tidy part of the kernel, with no sign
 * that more is missing. So ever larger windows are tried, each on a scale where it is cheap, and what one finds
 * takes over only if it is wider than the kernel so far, really different, and scores better.
 */
public final class WindowSearch {

  private static final int[] LADDER = {25, 45, 81, 141, 251};
  /** Larger windows are tried only if the blur is already known to be long. */
  private static final int ALWAYS_TRIED = 141;
  private static final int LONG_BLUR = 60;
  private static final int THOROUGH_SCHEDULES = 4;
  /** A wider kernel has more freedom to fit the scene, and must win by this score. */
  private static final double MARGIN = 0.02;
  /** They meet this many levels below the one on which the wider was found. */
  private static final int DUEL_LEVELS = 2;
  private static final double SAME = 0.97;
  private static final int SMALLEST_WINDOW = 15;

  private WindowSearch() {
  }

  /**
   * Returns a rough kernel at full size, in the window to use.
   *
   * @param regions gives the part of the image on which to try a window
   * @param largest the largest window that the image allows
   * @param thorough tries several schedules in each window
   */
  public static Plane run(IntFunction<Observation> regions, int largest, boolean thorough, Context context) {
    List<Schedule> schedules = thorough ? Schedules.explorers().subList(0, THOROUGH_SCHEDULES)
        : Schedules.explorers().subList(0, 1);
    Candidate best = null;
    for (int rung = 0, window = 0; rung < LADDER.length && window < 0.8 * largest; rung++) {
      if (LADDER[rung] > ALWAYS_TRIED && extent(best) < LONG_BLUR) {
        break;
      }
      window = Math.min(LADDER[rung], largest);
      Context quiet = context.withoutProgress();
      Observation observation = regions.apply(window);
      Candidate found = bestOf(schedules, new Pyramid(observation.contrastedFor(window), window), quiet);
      best = best == null ? found : duel(best, found, observation, quiet);
      context.report((rung + 1.0) / LADDER.length);
    }
    return Kernels.resized(best.kernel(), 1 / best.zoom(), Math.min(largest, windowFor(extent(best))));
  }

  /** A window with some room around a kernel of this extent. */
  public static int windowFor(double extent) {
    return Math.max(SMALLEST_WINDOW, (int) (1.15 * extent) + 6 | 1);
  }

  private static Candidate bestOf(List<Schedule> schedules, Pyramid pyramid, Context context) {
    int level = pyramid.comparisonLevel(Schedules.finishing());
    return Collections.min(context.workers.map(schedules.size(),
        i -> new Candidate(pyramid.descend(schedules.get(i), level, context), pyramid, context)),
        Comparator.comparingDouble(candidate -> candidate.score));
  }

  /**
   * On a coarse scale a wide kernel can fit the scene itself, and score well for it. So both kernels are taken to a
   * finer one, each in a window that just holds it, and are compared there.
   */
  private static Candidate duel(Candidate holder, Candidate challenger, Observation observation, Context context) {
    if (!differs(holder, challenger)) {
      return holder;
    }
    Schedule schedule = Schedules.finishing();
    int window = windowFor(extent(challenger));
    Pyramid wide = new Pyramid(observation.contrastedFor(window), window);
    int from = wide.comparisonLevel(schedule);
    int to = Math.max(from - DUEL_LEVELS, extent(holder) < SMALLEST_WINDOW ? 0 : Math.min(from, 1));
    List<Candidate> refined = context.workers.map(2, i -> {
      Candidate start = i == 0 ? holder : challenger;
      Pyramid pyramid = i == 0 ? wide.narrowed(windowFor(extent(holder))) : wide;
      List<ScaleResult> scales = pyramid.descend(schedule, start.kernel(), start.zoom(),
          i == 0 ? to : Math.max(to, from - 1), to, context);
      return new Candidate(scales, wide, context);
    });
    boolean wins = refined.get(1).score < refined.get(0).score - MARGIN;
    return wins && differs(refined.get(0), refined.get(1)) ? refined.get(1) : holder;
  }

  /** Whether the challenger is wider than the holder, and not the same path. */
  private static boolean differs(Candidate holder, Candidate challenger) {
    Plane held = Kernels.resized(holder.kernel(), challenger.zoom() / holder.zoom(), challenger.kernel().width);
    return extent(challenger) > extent(holder) + 2 / challenger.zoom()
        && Kernels.similarity(held, challenger.kernel()) < SAME;
  }

  /** In pixels of the full size. */
  private static double extent(Candidate candidate) {
    return Kernels.extent(candidate.kernel()) / candidate.zoom();
  }
}
