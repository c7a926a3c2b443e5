package motiondeblur.search.model;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.stream.Collectors;
import motiondeblur.numeric.Network;

/** The fitted functions from {@link Feature}s to scores and probabilities. {@code ModelFitting} makes them. */
public final class ScoreModel {

  /** Levels of the probability that a kernel helps: more likely than not, trusted, and not worth another search. */
  public static final double EVEN_ODDS = 0.5;
  public static final double TRUSTED = 0.8;
  public static final double SURE = 0.9;
  /** The probability from which an image counts as not moved. */
  public static final double SURELY_STILL = 0.7;

  public static final String SCORE = "score.txt";
  public static final String OUTLOOK = "outlook.txt";
  public static final String GIVEN = "given.txt";

  /** Ranks the candidates of one image. */
  public final Network score;
  /** Gives the odds of a {@link Scores}. */
  public final Network outlook;
  /** Gives the odds that a kernel which the user supplied improves the image. */
  public final Network given;

  public ScoreModel(Network score, Network outlook, Network given) {
    this.score = score;
    this.outlook = outlook;
    this.given = given;
  }

  /** The one in the jar. */
  public static ScoreModel fitted() {
    return Fitted.MODEL;
  }

  /** The probability that a kernel with these features, which did not come from a search, improves the image. */
  public double helpsIfGiven(double[] features) {
    return Network.probability(given.apply(features)[0]);
  }

  private static Network load(String name) {
    try (BufferedReader reader = new BufferedReader(
        new InputStreamReader(ScoreModel.class.getResourceAsStream(name), StandardCharsets.UTF_8))) {
      return Network.parse(reader.lines().collect(Collectors.toList()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Loaded on first use, so that the fitting can run while the files are out of date. */
  private static final class Fitted {
    static final ScoreModel MODEL = new ScoreModel(load(SCORE), load(OUTLOOK), load(GIVEN));
  }
}
