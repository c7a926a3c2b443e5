package motiondeblur.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import motiondeblur.numeric.Context;
import motiondeblur.search.Verdict.Origin;
import motiondeblur.search.candidates.Assessment;
import motiondeblur.search.candidates.Caveat;
import motiondeblur.search.candidates.Conditions;
import motiondeblur.search.candidates.Ranking;
import motiondeblur.search.timelapse.Reference;
import motiondeblur.search.varying.VaryingSearch;

/** Takes one image from its pixels to a kernel and a verdict. */
public final class BlurFinder {

  /** The share of the progress that the first search takes. Each later one takes half of what is left. */
  private static final double FIRST_SHARE = 0.7;

  private BlurFinder() {
  }

  /** The references are other frames of the image's size, the nearest first. A plainly still image needs none. */
  public static SearchResult find(SearchInput input, Supplier<List<Reference>> references, Context context) {
    PreparedSearches searches = new PreparedSearches(input, input.window, context);
    RetryPolicy policy = input.policy(searches);
    List<Assessment> tried = new ArrayList<>();
    searches.obstacle().ifPresent(tried::add);
    for (Optional<Conditions> next = policy.next(tried); next.isPresent(); next = policy.next(tried)) {
      Conditions now = next.get();
      // Once a motion has been looked for, only another search can settle it.
      tried.add(Optional.of(now).filter(any -> input.allowsScreening()
          && tried.stream().allMatch(earlier -> earlier.has(Caveat.SCREENED))).flatMap(searches::screened)
          .orElseGet(() -> searches.under(now).run(now, input.binned(references.get(), now.binning), input.plan,
              Ranking::isSettled, step(tried.size(), context))));
    }
    Context last = step(tried.size(), context);
    Assessment best = policy.best(tried);
    if (input.allowsVariation() && !best.hasObstacle() && !best.has(Caveat.SCREENED)) {
      best = VaryingSearch.run(searches.fieldOfView(best.conditions), best, input.gammas, input.plan, input.least,
          last);
    }
    best = input.withWidthCaveats(best).with(Caveat.STRETCHED,
        (best.isLikely() || best.looksMoved() && best.motion.kernel.width > 1)
        && best.region.isStretchedAlong(best.motion.kernel));
    Verdict unchecked = Verdict.of(best, Origin.SEARCH, input.least);
    if (unchecked.isSharp()) {
      best = best.with(Caveat.UNEVEN_CHANNELS, KernelCheck.someChannelMoved(input, best, last));
    } else if (unchecked.applies) {
      best = best.with(Caveat.UNEVEN_CHANNELS, KernelCheck.harmsChannel(input, best, last))
          .with(Caveat.IMPLAUSIBLE_RESULT, TrialRestoration.isImplausible(input, best, last));
    }
    return new SearchResult(input, best, Verdict.of(best, Origin.SEARCH, input.least));
  }

  private static Context step(int index, Context context) {
    double left = (1 - FIRST_SHARE) * Math.pow(0.5, index);
    return context.part(index == 0 ? 0 : 1 - 2 * left, 1 - left);
  }
}
