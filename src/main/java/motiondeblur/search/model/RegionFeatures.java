package motiondeblur.search.model;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import motiondeblur.numeric.Network;
import motiondeblur.search.map.GainSummary;

/**
 * The inputs of the confidence in a region's kernel. A region was chosen for looking blurred, so it needs its own. The
 * uniform search has no say, since it takes an image for still if only a subject moved.
 */
public final class RegionFeatures {

  /** The outputs: that anything moved; and, if so, that the kernel improves the region. They need different weights. */
  public static final int OUTPUTS = 2;

  /** Evidence counts only for each frequency or cell. Its total grows with the area, and misleads the fit. */
  private static final List<Feature> TAKEN = Arrays.asList(Feature.EVIDENCE_EACH, Feature.SPARSITY, Feature.RIPPLE,
      Feature.FILL, Feature.LENGTH, Feature.TOO_STEEP, Feature.IS_DRIFT, Feature.MAP_MOTION, Feature.MAP_SUPPORT,
      Feature.MAP_LENGTH_MISFIT, Feature.REPEATS);
  static final List<String> NAMES = Stream.of(TAKEN.stream().map(Feature::name),
      Stream.of("HELPS", "STILL", "SHARE", "CELLS", "MOVING_SHARE", "STILL_SHARE", "MERIT", "CELL_SUPPORT",
          "CELL_NATS"), GainSummary.NAMES.stream(), Stream.of("LABELS_LEAD"))
      .flatMap(names -> names).collect(Collectors.toList());

  private RegionFeatures() {
  }

  /**
   * From the search of all places with the region's label, and from its own cells.
   *
   * @param chances that the kernel helps, and that nothing moved, as that search gave them
   * @param share the region's share of those places
   * @param sums over its cells, each by its weight: 1; whether it surely moved; whether it surely did not; its merit
   *     for the label; the map's log odds of the kernel's streak; and the nats of the kernel's ripples
   * @param labelsLead the mean log odds by which several labels explain the whole map better than one
   */
  public static double[] of(double[] features, double[] chances, double share, double[] sums, GainSummary gains,
      double labelsLead) {
    double cells = sums[0] + 1;
    return Stream.of(TAKEN.stream().mapToDouble(each -> features[each.ordinal()]), DoubleStream.of(
        Network.logOdds(chances[0]), Network.logOdds(chances[1]), Math.sqrt(share), Math.log(cells),
        Math.sqrt(sums[1] / cells), Math.sqrt(sums[2] / cells), sums[3] / cells, sums[4] / cells,
        Feature.compressed(100 * sums[5] / cells)), Arrays.stream(gains.features()),
        DoubleStream.of(Math.sqrt(Math.max(0, labelsLead)))).flatMapToDouble(part -> part).toArray();
  }

  /** The probability that the kernel improves the region. */
  public static double helps(double[] inputs, ScoreModel model) {
    return model.chance(ScoreModel.Part.REGION, inputs, 0) * model.chance(ScoreModel.Part.REGION, inputs, 1);
  }
}
