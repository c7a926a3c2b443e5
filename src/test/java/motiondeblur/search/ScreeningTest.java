package motiondeblur.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.awt.Rectangle;
import java.util.Collections;
import java.util.Optional;
import motiondeblur.numeric.Context;
import motiondeblur.numeric.Plane;
import motiondeblur.scene.Gamma;
import motiondeblur.scene.pixels.Channels;
import motiondeblur.search.candidates.Assessment;
import motiondeblur.search.candidates.Caveat;
import motiondeblur.search.candidates.Conditions;
import motiondeblur.search.candidates.SearchPlan;
import motiondeblur.search.model.ScoreModel;
import motiondeblur.testing.Blurs;
import motiondeblur.testing.Images;
import motiondeblur.testing.Scenes;
import motiondeblur.testing.Shot;
import motiondeblur.testing.SubjectShot;
import org.junit.jupiter.api.Test;

/** Which images are spared the search. */
class ScreeningTest {

  private static final Plane STILL = Plane.point(1);
  private static final SearchPlan QUICK = SearchPlan.fast(SearchPlan.Variation.AUTO, schedule -> { });

  @Test
  void aPlainlyStillImageNeedsNoSearchAndNoOtherFrame() {
    SearchResult found = BlurFinder.find(input(cells(STILL, 256), ScoreModel.TRUSTED),
        () -> fail("Other frames were asked for."), Context.PLAIN);
    assertTrue(found.assessment.has(Caveat.SCREENED));
    assertEquals(Verdict.Reason.STILL, found.verdict.reason);
  }

  @Test
  void neitherAShortDriftNorAMovingSubjectPasses() {
    assertFalse(isScreened(cells(Blurs.drift(6, 20), 256)));
    assertFalse(isScreened(new SubjectShot(Blurs.drift(9, 70), STILL).blurred));
  }

  @Test
  void aSubjectCountsWhereverItLiesInALargeImage() {
    Plane still = cells(STILL, 1500).cropWithZeros(0, 0, 1500, 320);
    assertTrue(isScreened(still));
    still.paste(cells(Blurs.drift(15, 30), 160), 20, 80);
    assertFalse(isScreened(still));
  }

  @Test
  void aLargeImageIsScreenedWhereItHasDetail() {
    Plane image = Images.random(1100, 1100, 1).rescale(0.017f, 0.1f);
    image.paste(cells(STILL, 720), 380, 380);
    Assessment found =
        BlurFinder.find(input(image, ScoreModel.TRUSTED), Collections::emptyList, Context.PLAIN).assessment;
    assertTrue(found.has(Caveat.SCREENED));
    assertTrue(new Rectangle(380, 380, 720, 720).contains(found.region.bounds), found.region.bounds.toString());
    image.paste(cells(Blurs.drift(7, 20), 720), 380, 380);
    assertFalse(isScreened(image));
  }

  @Test
  void whoeverWantsEvenAnUnlikelyKernelGetsOne() {
    assertTrue(BlurFinder.find(input(cells(STILL, 128), 0), Collections::emptyList, Context.PLAIN).verdict.applies);
  }

  private static boolean isScreened(Plane image) {
    SearchInput input = input(image, ScoreModel.TRUSTED);
    return new PreparedSearches(input, Optional.empty(), Context.PLAIN)
        .screened(new Conditions(1, Gamma.LINEAR, false, Optional.empty())).isPresent();
  }

  private static Plane cells(Plane kernel, int side) {
    return new Shot((w, h) -> Scenes.cells(w, h, 1), side, side, kernel, 0.005).blurred;
  }

  private static SearchInput input(Plane image, double least) {
    Channels channels = Images.channels(image);
    return new SearchInput(channels, channels.bounds(), false, Collections.singletonList(Gamma.LINEAR),
        Optional.empty(), QUICK, ScoreModel.fitted(), least);
  }
}
