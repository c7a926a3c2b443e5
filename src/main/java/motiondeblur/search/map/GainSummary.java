package motiondeblur.search.map;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import motiondeblur.numeric.Network;
import motiondeblur.numeric.Plane;

/** What {@link GainMap}s say on some cells together. Immutable. */
public final class GainSummary {

  /** The names of {@link #features}. */
  public static final List<String> NAMES =
      Arrays.asList("GAIN_ODDS", "GAIN_CHANCE", "GAIN_HARMED", "GAIN_MEAN", "GAIN");
  private static final double TINY = 1e-12;

  /** Sums over the cells, by their weights: 1, and whether the cell is likely to be harmed. */
  public final double weight;
  public final double harmed;
  /** The same for the squared error that the input has, and for that which would be removed. */
  public final double error;
  final double saving;
  private final double odds;
  private final double chance;
  private final double gain;

  public GainSummary(GainMap map, Plane weights) {
    this(Stream.of(weights.copy().rescale(0, 1), map.harmed(), map.errors(),
        map.savings(), map.odds, map.odds.copy().transform(Network::probability), map.gains).mapToDouble(weights::dot)
        .toArray());
  }

  private GainSummary(double... sums) {
    weight = sums[0];
    harmed = sums[1];
    error = sums[2];
    saving = sums[3];
    odds = sums[4];
    chance = sums[5];
    gain = sums[6];
  }

  /** With other cells, which may have another map. */
  public GainSummary plus(GainSummary other) {
    return new GainSummary(weight + other.weight, harmed + other.harmed, error + other.error, saving + other.saving,
        odds + other.odds, chance + other.chance, gain + other.gain);
  }

  /** The decibels that would be gained in an image with this squared error, which is at least that of these cells. */
  public double decibelsIn(double whole) {
    return 10 * Math.log10((whole + TINY) / (whole + TINY - saving));
  }

  public double[] features() {
    double all = weight + TINY;
    return new double[] {odds / all, Network.logOdds(chance / all), Math.sqrt(harmed / all), gain / all,
      decibelsIn(error)};
  }
}
