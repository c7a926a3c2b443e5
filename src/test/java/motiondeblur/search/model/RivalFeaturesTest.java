package motiondeblur.search.model;

import static org.junit.jupiter.api.Assertions.assertEquals;

import motiondeblur.search.model.RivalFeatures.Kind;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RivalFeaturesTest {

  @ParameterizedTest
  @CsvSource({
    "PATH, 700, 800, true",
    "FLOW, 900, 800, false",
    "REGIONS, 100, 800, true",
    "REGIONS, 400, 800, false",
    "REGIONS, -40, -90, false",
    "UNIFORM, 100, 800, false"})
  void rivalMissesTheBlurIfItHasTooLittleOfTheUniformEvidence(Kind kind, double nats, double uniform, boolean misses) {
    assertEquals(misses, account(kind, nats).missesBlurOf(account(Kind.UNIFORM, uniform)));
  }

  @ParameterizedTest
  @CsvSource({
    "REGIONS, 400, 800, true, true",
    "REGIONS, 400, 800, false, false",
    "REGIONS, 900, 800, true, false",
    "REGIONS, -40, -90, false, false",
    "FLOW, -40, -90, false, true",
    "PATH, -40, -90, true, true",
    "PATH, 40, 800, false, false"})
  void rivalIsDisputedIfATrustedKernelOrNoBlurHasMoreEvidence(Kind kind, double nats, double uniform, boolean trusted,
      boolean disputed) {
    assertEquals(disputed, account(kind, nats).isDisputed(account(Kind.UNIFORM, uniform), trusted));
  }

  private static RivalFeatures account(Kind kind, double nats) {
    RivalFeatures features = new RivalFeatures(kind);
    features.nats = nats;
    return features;
  }
}
