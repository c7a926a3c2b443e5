package motiondeblur.search.candidates;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Collections;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import motiondeblur.numeric.Context;
import motiondeblur.numeric.kernel.Kernels;
import motiondeblur.scene.Observation;
import motiondeblur.search.evidence.Evidence;
import motiondeblur.testing.Blurs;
import motiondeblur.testing.Scenes;
import motiondeblur.testing.Shot;
import org.junit.jupiter.api.Test;

class CoarseSearchTest {

  private static final int WIDEST = 171;

  private final Shot shot = new Shot((w, h) -> Scenes.shapes(w, h, 3), 384, 384, Blurs.shake(29, 2), 0.005);
  private final Observation image = Observation.normalised(shot.blurred, null);
  private final Set<Integer> tried = new TreeSet<>();
  private final SearchPlan plan = SearchPlan.fast(SearchPlan.Variation.UNIFORM, schedule -> { });
  private final CoarseSearch book = new CoarseSearch(new Evidence(image), new Pyramids(window -> {
    tried.add(window);
    return image;
  }, plan), WIDEST, plan);

  @Test
  void windowsThatTheEvidenceDoesNotPointToWaitUntilAllIsTried() {
    book.survey(CoarseSearch.windows(0, WIDEST), Collections.emptyList(), Context.PLAIN);
    assertTrue(tried.contains(33) && !tried.contains(WIDEST), tried::toString);
    assertTrue(Kernels.similarity(book.pick(1, 0).get(0).kernel, shot.kernel) > 0.8);
    assertEquals(Collections.emptyList(), book.pick(2, 0));

    book.exhaust(Optional.empty(), Context.PLAIN);
    assertEquals(new TreeSet<>(Arrays.asList(19, 33, 57, 99, WIDEST)), tried);
  }
}
