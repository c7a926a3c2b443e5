package motiondeblur.search.model;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import motiondeblur.numeric.Lazy;
import motiondeblur.numeric.Network;

/** The fitted functions from {@link Feature}s to scores and probabilities. {@code ModelFitting} makes them. */
public final class ScoreModel {

  /** Levels of the probability that a kernel helps: more likely than not, trusted, and not worth another search. */
  public static final double EVEN_ODDS = 0.5;
  public static final double TRUSTED = 0.8;
  public static final double SURE = 0.9;

  private static final Lazy<ScoreModel> FITTED = new Lazy<>(ScoreModel::load);

  /** Each is stored in a file of its name. */
  public enum Part {
    /** Gives the odds that nothing moved, before any search. */
    SCREEN(Screening.NAMES),
    /** Ranks the candidates of one search. */
    SCORE(Feature.NAMES),
    /** Gives the odds of a {@link Scores}. */
    OUTLOOK(Scores.NAMES),
    /** Gives the odds that a kernel which did not come from a search improves the image. */
    GIVEN(Feature.NAMES),
    /** Give the odds that the usual gamma, grain as the noise, and the finer scale lead to the better image. */
    GAMMA(Rivalry.NAMES), GRAIN(Rivalry.NAMES), SCALE(Rivalry.NAMES),
    /** Gives the odds that {@link RegionFeatures#helps} joins. */
    REGION(RegionFeatures.NAMES),
    /** Gives the odds of a {@link Prospect}. */
    PROSPECT(Prospect.NAMES),
    /** Rank the uniform kernel and the motions that vary, and give the odds that each but regions helps. */
    RIVAL_SCORE(RivalFeatures.NAMES), RIVAL_HELPS(RivalFeatures.NAMES);

    /** The names of the numbers that it is given. */
    public final List<String> inputs;

    Part(List<String> inputs) {
      this.inputs = inputs;
    }

    public String fileName() {
      return name().toLowerCase(Locale.ROOT) + ".txt";
    }
  }

  private final Map<Part, Network> functions;

  private ScoreModel(Map<Part, Network> functions) {
    this.functions = functions;
  }

  /** The one in the jar. */
  public static ScoreModel fitted() {
    return FITTED.get();
  }

  /** The confidence from which a kernel is applied, unless the user names one. A measured image needs more. */
  public static double usualLeastConfidence(boolean photo) {
    return photo ? EVEN_ODDS : TRUSTED;
  }

  public ScoreModel with(Part part, Network function) {
    Map<Part, Network> changed = new EnumMap<>(functions);
    changed.put(part, function);
    return new ScoreModel(changed);
  }

  public double score(double[] features) {
    return functions.get(Part.SCORE).apply(features)[0];
  }

  /** The probability that a kernel with these features, which did not come from a search, improves the image. */
  public double helpsIfGiven(double[] features) {
    return chance(Part.GIVEN, features, 0);
  }

  public double chance(Part part, double[] inputs, int output) {
    return chances(part, inputs)[output];
  }

  double[] chances(Part part, double[] inputs) {
    return Arrays.stream(functions.get(part).apply(inputs)).map(Network::probability).toArray();
  }

  private static ScoreModel load() {
    Map<Part, Network> functions = new EnumMap<>(Part.class);
    for (Part part : Part.values()) {
      try (BufferedReader reader = new BufferedReader(
          new InputStreamReader(ScoreModel.class.getResourceAsStream(part.fileName()), StandardCharsets.UTF_8))) {
        functions.put(part, Network.parse(reader.lines().collect(Collectors.toList()), part.inputs));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return new ScoreModel(functions);
  }
}
