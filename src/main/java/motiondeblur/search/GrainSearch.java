package motiondeblur.search;

import java.util.Optional;
import motiondeblur.numeric.Context;
import motiondeblur.numeric.kernel.Kernels;

/**
 * Coarse grain passes for a scene that did not move, and hides a faint blur. Taken as noise, it hides the finest
 * detail of a strong scene instead. So that reading is used where the first one leaves doubt.
 */
final class GrainSearch {
  /** A finding with this confidence stands. */
  private static final double SURE = 0.95;
  /** The judge was not fitted under grain, so a kernel is trusted only if both readings lead to nearly the same. */
  private static final double AGREEING = 0.85;

  private GrainSearch() {
  }

  /** The finding is the search's own. */
  static FoundBlur reconsider(BlurSearch search, FoundBlur first, Optional<Integer> window, SearchPlan plan,
      Context context) {
    if (first.verdict.confidence >= SURE || plan.sole.isPresent()) {
      return first;
    }
    return search.underGrain().map(coarse -> coarse.find(window, Optional.empty(), plan, context))
        .filter(second -> second.verdict.applies && second.verdict.confidence > first.verdict.confidence)
        .map(second -> agree(first, second) ? second : second.with(second.verdict.doubted())).orElse(first);
  }

  private static boolean agree(FoundBlur first, FoundBlur second) {
    return Kernels.similarity(Kernels.blurred(first.kernel, 1), Kernels.blurred(second.kernel, 1)) > AGREEING;
  }
}
