package motiondeblur.search;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.stream.Collectors;
import motiondeblur.numeric.Network;

/** The fitted functions that turn {@link Sign}s into decisions. {@code JudgeFitting}, among the tests, makes them. */
final class Judge {

  static final String SCORE = "score.txt";
  static final String OUTLOOK = "outlook.txt";
  static final String GIVEN = "given.txt";

  /** Ranks the explanations of one image. */
  final Network score;
  /** Gives the odds of a {@link Standing}. */
  final Network outlook;
  /** Gives the odds that a kernel which the user supplied improves the image. */
  final Network given;

  Judge(Network score, Network outlook, Network given) {
    this.score = score;
    this.outlook = outlook;
    this.given = given;
  }

  /** The one in the jar. */
  static Judge fitted() {
    return Fitted.JUDGE;
  }

  private static Network load(String name) {
    try (BufferedReader reader = new BufferedReader(
        new InputStreamReader(Judge.class.getResourceAsStream(name), StandardCharsets.UTF_8))) {
      return Network.parse(reader.lines().collect(Collectors.toList()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Loaded on first use, so that the fitting can run while the files are out of date. */
  private static final class Fitted {
    static final Judge JUDGE = new Judge(load(SCORE), load(OUTLOOK), load(GIVEN));
  }
}
