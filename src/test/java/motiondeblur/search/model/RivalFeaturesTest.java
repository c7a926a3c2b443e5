package motiondeblur.search.model;

import static org.junit.jupiter.api.Assertions.assertEquals;

import motiondeblur.search.model.RivalFeatures.Kind;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RivalFeaturesTest {

  @ParameterizedTest
  @CsvSource({
    "PATH, 700, 800, 0.6, Infinity",
    "PATH, 40, 800, 0.3, 0.3",
    "FLOW, 900, 800, 0.9, 0",
    "FLOW, -40, -90, 0.3, 0.8",
    "PATH, -40, -90, 0.9, 0.8",
    "REGIONS, 100, 800, 0.6, Infinity",
    "REGIONS, 400, 800, 0.6, 0.6",
    "REGIONS, 400, 800, 0.9, 0.8",
    "REGIONS, 900, 800, 0.9, 0",
    "REGIONS, -40, -90, 0.6, 0",
    "UNIFORM, 100, 800, 0.6, 0.6"})
  void aRivalNeedsMoreConfidenceIfASimplerAccountHasMoreEvidence(Kind kind, double nats, double uniformNats,
      double uniformHelps, double needed) {
    RivalFeatures uniform = account(Kind.UNIFORM, uniformNats);
    uniform.ownHelps = uniformHelps;
    assertEquals(needed, account(kind, nats).confidenceNeeded(uniform, uniformHelps));
  }

  @ParameterizedTest
  @CsvSource({
    "REGIONS, 400, UNIFORM, true",
    "REGIONS, 100, UNIFORM, false",
    "PATH, 900, REGIONS, true",
    "PATH, 700, UNIFORM, false",
    "PATH, 900, FLOW, false",
    "UNIFORM, 800, REGIONS, true",
    "UNIFORM, 900, UNIFORM, false"})
  void onlyAnotherKindOfBlurThatHasNotMissedDisputesTheChoice(Kind kind, double nats, Kind chosen, boolean disputes) {
    RivalFeatures uniform = account(Kind.UNIFORM, 800);
    uniform.ownHelps = 0.9;
    assertEquals(disputes, account(kind, nats).disputes(account(chosen, 800), uniform));
  }

  private static RivalFeatures account(Kind kind, double nats) {
    RivalFeatures features = new RivalFeatures(kind);
    features.nats = nats;
    return features;
  }
}
