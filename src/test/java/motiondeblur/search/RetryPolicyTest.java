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
import motiondeblur.search.candidates.Conditions;
import motiondeblur.search.candidates.Motion;
import motiondeblur.testing.Blurs;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * One row for each rule of {@link RetryPolicy}. A search is written as its binning, its gamma and "grain" if that is
 * the noise. Its outcome follows a colon: "still", or the confidence in a drift and then any length other than 45 px.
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
    "a photo starts binned,                     photo,     5, ,                                5 2.2",
    "a weak kernel tries the other gamma,       photo,     1, 1 2.2: 0.6,                      1 1",
    "a trusted one keeps its own,               photo,     1, 1 2.2: 0.9,                      ",
    "unless the other has more evidence,        linear,    1, 1 2.2: 0.9,                      1 1",
    "grain is tried below near certainty,       grainy,    1, 1 2.2: 0.9,                      1 2.2 grain",
    "and not above,                             grainy,    1, 1 2.2: 0.96,                     ",
    "a sharp photo goes finer,                  photo,     5, 5 2.2: still,                    2 2.2",
    "a short kernel goes where it is clearest,  photo,     5, 5 2.2: 0.9 25,                   3 2.2",
    "and stops there,                           photo,     5, 5 2.2: 0.9 9; 2 2.2: 0.9 9,      ",
    "a long one stays,                          photo,     5, 5 2.2: 0.9,                      "})
  void next(String rule, String image, int coarsest, String tried, String expected) {
    RetryPolicy policy = new RetryPolicy(probe(image), !image.equals("measured"), true, coarsest);
    assertEquals(expected, policy.next(assessments(tried)).map(RetryPolicyTest::text).orElse(null));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "a surer gamma wins,                        1 2.2: 0.6; 1 1: 0.7,              1 1,          WEAK",
    "a less sure one does not,                  1 2.2: 0.7; 1 1: 0.6,              1 2.2,        WEAK",
    "grain wins if it is surer,                 1 2.2: 0.6; 1 2.2 grain: 0.9,      1 2.2 grain,  MOTION",
    "but needs a like kernel to be trusted,     1 2.2: 0.6 9; 1 2.2 grain: 0.9,    1 2.2 grain,  WEAK",
    "a finer kernel wins if it is as sure,      5 2.2: 0.99; 2 2.2: 0.9,           2 2.2,        MOTION",
    "and not otherwise,                         5 2.2: 0.99; 2 2.2: 0.85,          5 2.2,        MOTION",
    "doubt on one scale outweighs stillness,    5 2.2: still; 2 2.2: 0.2,          2 2.2,        UNSOLVED",
    "in either order,                           5 2.2: 0.2; 2 2.2: still,          5 2.2,        UNSOLVED"})
  void best(String rule, String tried, String expected, Verdict.Reason reason) {
    Assessment best = RetryPolicy.best(assessments(tried));
    assertEquals(expected, text(best.conditions));
    assertEquals(reason, Verdict.of(best, Verdict.Origin.SEARCH).reason);
  }

  private static List<Assessment> assessments(String tried) {
    return (tried == null ? Stream.<String>empty() : Arrays.stream(tried.split("; "))).map(each -> {
      String[] search = each.split(": ")[0].split(" ");
      String[] outcome = each.split(": ")[1].split(" ");
      boolean still = outcome[0].equals("still");
      return new Assessment(new Motion(Blurs.drift(outcome.length > 1 ? Integer.parseInt(outcome[1]) : 45, 0)),
          new Conditions(Integer.parseInt(search[0]), GAMMAS.get(search[1].equals("1") ? 1 : 0), search.length > 2,
              Optional.empty()), still ? 0 : Double.parseDouble(outcome[0]), still ? 1 : 0, null);
    }).collect(Collectors.toList());
  }

  private static String text(Conditions conditions) {
    return conditions.binning + (conditions.gamma.exponent == 1 ? " 1" : " 2.2")
        + (conditions.grainAsNoise ? " grain" : "");
  }

  private static RetryPolicy.Probe probe(String image) {
    return new RetryPolicy.Probe() {
      @Override
      public List<Gamma> gammas(int binning) {
        return image.equals("measured") ? GAMMAS.subList(1, 2) : GAMMAS;
      }

      @Override
      public Gamma mostRippled(int binning) {
        return GAMMAS.get(0);
      }

      @Override
      public double leadOfUsualGamma(int binning, Plane kernel) {
        return image.equals("linear") ? -1 : 0;
      }

      @Override
      public boolean hasGrain(int binning, Gamma gamma) {
        return image.equals("grainy");
      }
    };
  }
}
