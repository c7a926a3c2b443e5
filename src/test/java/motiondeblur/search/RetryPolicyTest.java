package motiondeblur.search;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import motiondeblur.numeric.Plane;
import motiondeblur.scene.Gamma;
import motiondeblur.search.candidates.Assessment;
import motiondeblur.search.candidates.Caveat;
import motiondeblur.search.candidates.Conditions;
import motiondeblur.search.candidates.Motion;
import motiondeblur.testing.Blurs;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * One row for each rule of {@link RetryPolicy}. A search is written as its binning, its gamma and "grain" if that is
 * the noise. Its outcome follows a colon: "still", "interlaced", or the confidence in a drift and then any length other
 * than 45 px.
 */
class RetryPolicyTest {

  private static final List<Gamma> GAMMAS = Arrays.asList(new Gamma(2.2), new Gamma(1));

  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "a measured image starts at full size,      measured,  4, ,                                1 1",
    "and ends if it is sharp,                   measured,  4, 1 1: still,                      ",
    "or solved,                                 measured,  4, 1 1: 0.9,                        ",
    "doubt bins it,                             measured,  4, 1 1: 0.2,                        4 1",
    "once,                                      measured,  4, 1 1: 0.2; 4 1: 0.2,              ",
    "no retry overrules an obstacle,            measured,  4, 1 1: interlaced,                 ",
    "a photo starts binned,                     photo,     5, ,                                5 2.2",
    "a weak kernel tries the other gamma,       photo,     1, 1 2.2: 0.6,                      1 1",
    "a trusted one keeps its own,               photo,     1, 1 2.2: 0.9,                      ",
    "unless the other has more evidence,        linear,    1, 1 2.2: 0.9,                      1 1",
    "grain is tried below near certainty,       grainy,    1, 1 2.2: 0.9,                      1 2.2 grain",
    "and not above,                             grainy,    1, 1 2.2: 0.96,                     ",
    "so is filtered noise,                      filtered,  1, 1 1: 0.9,                        1 1 grain",
    "but not above,                             filtered,  1, 1 1: 0.96,                       ",
    "nor if the image is surely still,          filtered,  1, 1 1: still,                      ",
    "a sharp photo goes finer,                  photo,     5, 5 2.2: still,                    2 2.2",
    "a short kernel goes where it is clearest,  photo,     5, 5 2.2: 0.9 25,                   3 2.2",
    "and stops there,                           photo,     5, 5 2.2: 0.9 9; 2 2.2: 0.9 9,      ",
    "a long one stays,                          photo,     5, 5 2.2: 0.9,                      "})
  void next(String rule, String image, int coarsest, String tried, String expected) {
    RetryPolicy policy = new RetryPolicy(probe(image), !isMeasured(image), true, coarsest);
    assertEquals(expected, policy.next(assessments(tried)).map(RetryPolicyTest::text).orElse(null));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "the model chooses between trusted kernels, 1 2.2: 0.9 9; 1 1: 0.85,           1 1,          MOTION",
    "also against the later one,                5 2.2: 0.85; 2 2.2: 0.99 9,        5 2.2,        MOTION",
    "and between weak ones,                     1 2.2: 0.7 9; 1 2.2 grain: 0.6,    1 2.2 grain,  WEAK",
    "a trusted one beats a weak one,            1 2.2: 0.7; 1 1: 0.9 9,            1 1,          MOTION",
    "and a weak one stillness,                  5 2.2: 0.6; 2 2.2: still,          5 2.2,        WEAK",
    "a retry adds no doubt on one scale,        1 2.2: still; 1 2.2 grain: 0.2,    1 2.2,        STILL",
    "doubt on one scale outweighs stillness,    5 2.2: still; 2 2.2: 0.2,          2 2.2,        UNSOLVED",
    "in either order,                           5 2.2: 0.2; 2 2.2: still,          5 2.2,        UNSOLVED"})
  void best(String rule, String tried, String expected, Verdict.Reason reason) {
    Assessment best = new RetryPolicy(probe("photo"), true, true, 5).best(assessments(tried));
    assertEquals(expected, text(best.conditions));
    assertEquals(reason, Verdict.of(best, Verdict.Origin.SEARCH, 0.5).reason);
  }

  private static List<Assessment> assessments(String tried) {
    return (tried == null ? Stream.<String>empty() : Arrays.stream(tried.split("; "))).map(each -> {
      String[] search = each.split(": ")[0].split(" ");
      String[] outcome = each.split(": ")[1].split(" ");
      boolean still = outcome[0].equals("still");
      boolean obstacle = outcome[0].equals("interlaced");
      return new Assessment(new Motion(Blurs.drift(outcome.length > 1 ? Integer.parseInt(outcome[1]) : 45, 0)),
          new Conditions(Integer.parseInt(search[0]), GAMMAS.get(search[1].equals("1") ? 1 : 0), search.length > 2,
              Optional.empty()), still || obstacle ? 0 : Double.parseDouble(outcome[0]), still ? 1 : 0, null)
          .with(Caveat.INTERLACED, obstacle);
    }).collect(Collectors.toList());
  }

  private static String text(Conditions conditions) {
    return conditions.binning + (conditions.gamma.exponent == 1 ? " 1" : " 2.2")
        + (conditions.grainAsNoise ? " grain" : "");
  }

  private static boolean isMeasured(String image) {
    return image.equals("measured") || image.equals("filtered");
  }

  private static RetryPolicy.Probe probe(String image) {
    return new RetryPolicy.Probe() {
      @Override
      public List<Gamma> gammas(int binning) {
        return isMeasured(image) ? GAMMAS.subList(1, 2) : GAMMAS;
      }

      @Override
      public Gamma mostRippled(int binning) {
        return GAMMAS.get(0);
      }

      @Override
      public Gamma suiting(int binning, Plane kernel) {
        return GAMMAS.get(image.equals("linear") ? 1 : 0);
      }

      /** The longer motion. */
      @Override
      public boolean prefers(Assessment later, Assessment earlier) {
        return later.motion.kernel.width > earlier.motion.kernel.width;
      }

      @Override
      public boolean hasGrain(int binning, Gamma gamma) {
        return image.equals("grainy") || image.equals("filtered");
      }
    };
  }
}
