package motiondeblur.search.candidates;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Comparator;
import motiondeblur.numeric.Context;
import motiondeblur.numeric.Moments;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.kernel.Trails;
import motiondeblur.search.evidence.Evidence;
import motiondeblur.search.model.Candidate;
import motiondeblur.search.model.Candidate.Kind;
import motiondeblur.testing.Blurs;
import motiondeblur.testing.Scenes;
import motiondeblur.testing.Shot;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;

/** A lens's blur must be found as such, or else a motion would stand in for it. */
class SimpleBlursTest {

  @Property(seed = "1", tries = 20)
  void theRadiusOfADefocusIsFound(@ForAll @DoubleRange(min = 3, max = 8) double radius, @ForAll long seed) {
    Candidate best = likeliest(Trails.disc(radius), seed, Kind.values());
    assertEquals(Kind.ROUND, best.kind);
    assertEquals(radius, 2 * Math.sqrt(new Moments(best.kernel).majorVariance()), 0.3);
  }

  @Property(seed = "2", tries = 10)
  void aShortDriftIsToldFromAnOvalOfItsSpread(@ForAll @DoubleRange(min = 5, max = 8) double length,
      @ForAll @IntRange(max = 179) int degrees, @ForAll long seed) {
    assertEquals(Kind.DRIFT, likeliest(Blurs.drift(length, degrees), seed, Kind.DRIFT, Kind.OVAL).kind);
    assertEquals(Kind.OVAL,
        likeliest(Trails.oval(length / 3, 0.7, Math.toRadians(degrees)), seed, Kind.DRIFT, Kind.OVAL).kind);
  }

  @Property(seed = "3", tries = 30)
  void anOvalHasItsDeviations(@ForAll @DoubleRange(min = 1.5, max = 6) double along,
      @ForAll @DoubleRange(min = 0.7, max = 1.4) double across, @ForAll @DoubleRange(max = 3) double angle) {
    Plane oval = Trails.oval(along, across, angle);
    Moments spread = new Moments(oval);
    assertEquals(1, oval.sum(), 1e-4);
    assertEquals(along, Math.sqrt(spread.majorVariance()), 0.02 * along);
    assertEquals(across, Math.sqrt(spread.minorVariance()), 0.02 * across);
    assertEquals(0, Math.sin(Math.atan2(spread.streak()[1], spread.streak()[0]) - angle), 0.05);
  }

  @Property(seed = "4", tries = 20)
  void aLineThatWasDrawnAskewLeadsToTheTrueDrift(@ForAll @IntRange(max = 179) int degrees, @ForAll long seed) {
    Plane drift = Blurs.drift(12, degrees);
    double[] found = new Moments(SimpleBlurs.driftNear(evidenceOf(drift, seed), Blurs.drift(13, degrees + 12), 31,
        Context.PLAIN).get().kernel).streak();
    double[] truth = new Moments(drift).streak();
    assertEquals(0, Math.sin(Math.atan2(found[1], found[0]) - Math.atan2(truth[1], truth[0])), 0.06);
  }

  private static Evidence evidenceOf(Plane kernel, long seed) {
    return EvidenceTest.evidenceOf(new Shot((w, h) -> Scenes.shapes(w, h, seed), 192, 192, kernel, 0.003).blurred);
  }

  private static Candidate likeliest(Plane kernel, long seed, Kind... among) {
    return SimpleBlurs.find(evidenceOf(kernel, seed), 41, true, Context.PLAIN).stream()
        .filter(each -> Arrays.asList(among).contains(each.kind))
        .max(Comparator.comparingDouble(each -> each.fit.likelihood)).get();
  }
}
