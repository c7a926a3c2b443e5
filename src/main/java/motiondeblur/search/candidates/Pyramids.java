package motiondeblur.search.candidates;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import motiondeblur.numeric.Context;
import motiondeblur.numeric.Lazy;
import motiondeblur.scene.Observation;
import motiondeblur.solver.Pyramid;
import motiondeblur.solver.ScaleResult;
import motiondeblur.solver.Schedule;

/**
 * The image as the solver sees it in each window. It needs no evidence, so a spare thread can descend here while that
 * is still being weighed. Several threads may ask at once.
 */
final class Pyramids {

  private final Function<Integer, Observation> regions;
  private final Schedule surveying;
  private final Map<Integer, Pyramid> pyramids = new ConcurrentHashMap<>();
  private final Map<Integer, Lazy<List<ScaleResult>>> surveys = new ConcurrentHashMap<>();

  /** The function gives the part of the image on which to try a window. */
  Pyramids(Function<Integer, Observation> regions, SearchPlan plan) {
    this.regions = regions;
    surveying = plan.coarseSchedules.get(0);
  }

  Observation region(int window) {
    return regions.apply(window);
  }

  Pyramid in(int window) {
    return pyramids.computeIfAbsent(window, size -> new Pyramid(region(size).contrastedFor(size), size));
  }

  /** The scales down to that of a coarse kernel. Those of the schedule that surveys are made only once. */
  List<ScaleResult> coarseScales(Schedule schedule, int window, Context context) {
    Lazy<List<ScaleResult>> descent =
        new Lazy<>(() -> in(window).descend(schedule, in(window).coarseLevel(schedule), context));
    return (schedule == surveying ? surveys.computeIfAbsent(window, any -> descent) : descent).get();
  }
}
