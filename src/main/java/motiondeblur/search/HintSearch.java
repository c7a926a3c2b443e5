package motiondeblur.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import motiondeblur.numeric.Context;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.kernel.Kernels;
import motiondeblur.search.evidence.Evidence;

/** Refines a motion that the user has drawn. Only what still resembles the drawing competes. */
final class HintSearch {
  /** The window has this many times the room that the drawing needs. */
  private static final double ROOM = 1.3;
  /** A hand misses by about this share of a trail's extent. Smoothed by that much, a rival must be this alike. */
  private static final double SLIP = 1 / 12.0;
  private static final double ALIKE = 0.8;

  private HintSearch() {
  }

  /** The result is always applied, as a given kernel is. */
  static FoundBlur refine(BlurSearch search, Plane drawn, SearchPlan plan, Context context) {
    if (!search.tellsOf(drawn)) {
      return search.finding(drawn, Verdict.onDrawnKernel(Verdict.EVEN_ODDS));
    }
    Evidence evidence = search.evidence();
    Plane region = evidence.observation.image;
    int window = Math.min((int) (ROOM * CurvedBlurs.windowFor(drawn)), Math.min(region.width, region.height) - 8) | 1;
    CurvedBlurs curved =
        new CurvedBlurs(evidence, new Pyramids(search::forSketch, plan), window, search.isGrainy(), plan);
    List<Explanation> rivals = new ArrayList<>();
    rivals.add(SimpleBlurs.driftNear(evidence, drawn, window, context));
    rivals.add(curved.mended(Explanation.Kind.TRAIL, drawn, context));
    context.report(0.3);
    rivals.addAll(curved.survey(Collections.emptyList(), Collections.singletonList(drawn), context.withoutProgress()));
    double slip = Math.max(1, SLIP * Kernels.extent(drawn));
    Plane outline = Kernels.blurred(drawn, slip);
    rivals.removeIf(each -> Kernels.similarity(Kernels.blurred(each.kernel, slip), outline) < ALIKE);
    rivals.add(new Explanation(Explanation.Kind.PATH, drawn, evidence.fit(drawn)));
    Contest contest = new Contest(evidence, Optional.empty());
    contest.enterUpright(rivals, context);
    Plane best = contest.leader().explanation.kernel;
    return search.finding(best, Verdict.onDrawnKernel(search.check(best).verdict.confidence));
  }
}
