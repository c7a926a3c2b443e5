package motiondeblur.search;

import motiondeblur.numeric.Context;
import motiondeblur.numeric.Plane;
import motiondeblur.scene.Observation;
import motiondeblur.solver.Pyramid;
import motiondeblur.solver.Schedule;

/** A way to find the kernel in a given window. */
@FunctionalInterface
public interface KernelSearch {

  /** The guess is a kernel at full size that a search may try too; it may be null. */
  MeasuredKernel run(Observation observation, int window, Plane guess, Context context);

  /** Algorithm 4 alone. */
  static KernelSearch following(Schedule schedule) {
    return (observation, window, guess, context) -> {
      Observation scaled = schedule.fitContrast ? observation.contrastedFor(window) : observation.inUnitRange();
      return new MeasuredKernel(new Pyramid(scaled, window).descend(schedule, 0, context), Double.NaN, observation,
          context);
    };
  }
}
