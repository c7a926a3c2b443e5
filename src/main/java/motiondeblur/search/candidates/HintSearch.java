package motiondeblur.search.candidates;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import motiondeblur.numeric.Context;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.kernel.Kernels;
import motiondeblur.search.evidence.Evidence;
import motiondeblur.search.model.Candidate;

/** Refines a motion that the user has drawn. Only what still resembles the drawing competes. */
public final class HintSearch {
  /** The window has this many times the room that the drawing needs. */
  private static final double ROOM = 1.3;
  /** A hand misses by about this share of a trail's extent. Smoothed by that much, a rival must be this alike. */
  private static final double SLIP = 1 / 12.0;
  private static final double ALIKE = 0.8;

  private HintSearch() {
  }

  /** The best kernel that is like the drawing. */
  public static Plane refine(UniformSearch search, Plane drawn, SearchPlan plan, Context context) {
    if (!search.tellsOf(drawn)) {
      return drawn;
    }
    Evidence evidence = search.evidence();
    Plane region = evidence.observation.image;
    int window = Math.min((int) (ROOM * SolverCandidates.windowFor(drawn)), Math.min(region.width, region.height)
        - 8) | 1;
    SolverCandidates curved =
        new SolverCandidates(evidence, new Pyramids(search::forCoarse, plan), window, search.isGrainy(), plan);
    List<Candidate> rivals = new ArrayList<>();
    SimpleBlurs.driftNear(evidence, drawn, window, context).ifPresent(rivals::add);
    rivals.add(curved.mended(Candidate.Kind.TRAIL, drawn, context));
    context.report(0.3);
    rivals.addAll(curved.survey(Collections.emptyList(), Collections.singletonList(drawn), context.withoutProgress()));
    double slip = Math.max(1, SLIP * Kernels.extent(drawn));
    Plane outline = Kernels.blurred(drawn, slip);
    rivals.removeIf(each -> Kernels.similarity(Kernels.blurred(each.kernel, slip), outline) < ALIKE);
    rivals.add(new Candidate(Candidate.Kind.PATH, drawn, evidence.fit(drawn)));
    Ranking ranking = new Ranking(evidence, Optional.empty(), Optional.empty(), search.model);
    ranking.enterUpright(rivals, context);
    return ranking.leader().candidate.kernel;
  }
}
