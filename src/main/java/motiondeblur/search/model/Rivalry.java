package motiondeblur.search.model;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import motiondeblur.numeric.Network;

/** The inputs of a choice between two kernels that were judged under different conditions. */
public final class Rivalry {

  private static final List<Feature> COMPARED = Arrays.asList(Feature.EVIDENCE, Feature.EVIDENCE_BY_SCALE,
      Feature.SPARSITY, Feature.RIPPLE, Feature.STILL_RIPPLE, Feature.FILL, Feature.RIDGE, Feature.LENGTH,
      Feature.MAP_SUPPORT, Feature.LIKE_LIGHTS);

  /** Each but the last is the first kernel's less the second's. */
  static final List<String> NAMES = Stream.concat(COMPARED.stream().map(Feature::name),
      Stream.of("SCORE", "CONFIDENCE", "ORDER")).collect(Collectors.toList());

  private Rivalry() {
  }

  /** For the leaders of two searches. The order is 1 if the first was found later, and otherwise -1. */
  public static double[] of(double[] first, double firstHelps, double[] second, double secondHelps, int order,
      ScoreModel model) {
    return DoubleStream.concat(COMPARED.stream().mapToDouble(each -> first[each.ordinal()] - second[each.ordinal()]),
        DoubleStream.of(model.score(first) - model.score(second),
            Network.logOdds(firstHelps) - Network.logOdds(secondHelps), order)).toArray();
  }

  /** For the features of one kernel under two conditions. */
  public static double[] of(double[] first, double[] second, ScoreModel model) {
    return of(first, model.helpsIfGiven(first), second, model.helpsIfGiven(second), 0, model);
  }
}
