package motiondeblur.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import motiondeblur.numeric.Context;
import motiondeblur.numeric.Lazy;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.kernel.Kernels;
import motiondeblur.scene.Observation;

/**
 * Algorithm 4: runs Algorithm 1 from coarse to fine. Level 0 is the full size, and each level above it is smaller by
 * the schedule's ratio. Several threads may descend at once, and share the shrunk images.
 */
public final class Pyramid {

  /** No level is made that would be narrower than this. */
  private static final int SMALLEST_IMAGE = 8;
  /** Where the window is about this wide, a kernel's shape shows and is still cheap to find. */
  private static final double SKETCHED_WINDOW = 22;

  final int window;
  private final Observation observation;
  private final Map<Double, Observation> plainLevels = new ConcurrentHashMap<>();
  private final Map<Double, Observation> foregroundLevels = new ConcurrentHashMap<>();
  private final Lazy<Observation> foreground;

  public Pyramid(Observation observation, int window) {
    this.observation = observation;
    this.window = window;
    foreground = new Lazy<>(() -> Foreground.of(observation, window));
  }

  /** The coarsest level of a schedule. */
  public int top(Schedule schedule) {
    int top = schedule.scaleCount(window) - 1;
    while (top > 0 && Math.min(observation.image.width, observation.image.height) / factor(schedule, top)
        < SMALLEST_IMAGE) {
      top--;
    }
    return top;
  }

  /** The level on which a kernel is searched: full size only if there is no other. */
  public int coarseLevel(Schedule schedule) {
    long level = Math.round(Math.log(window / SKETCHED_WINDOW) / Math.log(schedule.scaleRatio));
    return (int) Math.min(top(schedule), Math.max(1, level));
  }

  /** The window on the scale that is smaller by this factor. */
  private int windowAt(double factor) {
    return Math.max(3, (int) Math.ceil(window / factor - 1e-6) | 1);
  }

  /** Runs from the top, starting with a point, down to a level. */
  public List<ScaleResult> descend(Schedule schedule, int to, Context context) {
    int from = Math.max(to, top(schedule));
    return descend(schedule, Plane.point(1), 1 / factor(schedule, from), from, to, context);
  }

  /** Runs levels {@code from} down to {@code to}, starting with a kernel that belongs to a scale of this zoom. */
  public List<ScaleResult> descend(Schedule schedule, Plane start, double startZoom, int from, int to,
      Context context) {
    List<ScaleResult> results = new ArrayList<>();
    int top = top(schedule);
    Plane kernel = start;
    double zoom = startZoom;
    for (int level = from; level >= to; level--) {
      double factor = factor(schedule, level);
      kernel = Kernels.resized(kernel, 1 / factor / zoom, windowAt(factor));
      zoom = 1 / factor;
      double weight = Math.pow(schedule.finestShare, top == 0 ? 1 : 1 - Math.min(1, (double) level / top));
      double share = Math.pow(schedule.scaleRatio, 2 * (to - level));
      ScaleResult result = Alternation.run(imageFor(schedule, factor), kernel, schedule, weight, zoom,
          context.part(share / Math.pow(schedule.scaleRatio, 2), share));
      results.add(result);
      kernel = result.kernel;
    }
    return results;
  }

  private Observation imageFor(Schedule schedule, double factor) {
    return schedule.foregroundWeight > 0 ? foregroundLevels.computeIfAbsent(factor, foreground.get()::shrunk)
        : plainLevels.computeIfAbsent(factor, observation::shrunk);
  }

  private static double factor(Schedule schedule, int level) {
    return Math.pow(schedule.scaleRatio, level);
  }
}
