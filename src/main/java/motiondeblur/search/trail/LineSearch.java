package motiondeblur.search.trail;

import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;

/** Shortens a step that overshoots. A quadratic holds only near its kernel, and less far the deeper the ripples are. */
final class LineSearch {
  private static final int HALVINGS = 2;
  /** The priors may rightly cost this share of the evidence, and these nats. */
  private static final double SHARE = 0.02;
  private static final double NATS = 5;

  private LineSearch() {
  }

  /** The result of the longest share of a step that loses no more evidence than that; or else of the shortest. */
  static <T> T from(T start, DoubleFunction<T> step, ToDoubleFunction<T> nats) {
    double least = nats.applyAsDouble(start) - SHARE * Math.abs(nats.applyAsDouble(start)) - NATS;
    T end = step.apply(1);
    for (int halvings = 1; halvings <= HALVINGS && nats.applyAsDouble(end) < least; halvings++) {
      end = step.apply(Math.pow(0.5, halvings));
    }
    return end;
  }
}
