package motiondeblur.search;

import static org.junit.jupiter.api.Assertions.assertEquals;

import motiondeblur.numeric.Plane;
import motiondeblur.search.candidates.Assessment;
import motiondeblur.search.candidates.Caveat;
import motiondeblur.search.candidates.Motion;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvSource;

/** One row for each rule of {@link Verdict#of}. */
class VerdictRulesTest {

  @ParameterizedTest(name = "{0}")
  @CsvSource({
    // The rule, origin, least confidence, helps, still and caveats; then the reason, applies and confidence.
    "a trusted kernel,              SEARCH, 0.8,  0.80, 0.0,  ,                       MOTION,     true,  0.80",
    "a likely one in a photo,       SEARCH, 0.5,  0.50, 0.0,  ,                       WEAK,       true,  0.50",
    "and in a measured plane,       SEARCH, 0.8,  0.79, 0.0,  ,                       WEAK,       false, 0.79",
    "a stricter user,               SEARCH, 0.95, 0.90, 0.0,  ,                       WEAK,       false, 0.90",
    "the best one at any doubt,     SEARCH, 0,    0.01, 0.99, ,                       WEAK,       true,  0.01",
    "the paper has one in a doubt,  SEARCH, 0,    0.10, 0.3,  PRINTED,                WEAK,       true,  0.10",
    "but none for a still image,    SEARCH, 0,    0.10, 0.7,  PRINTED,                STILL,      false, 0.10",
    "a sign of motion,              SEARCH, 0.5,  0.49, 0.3,  ,                       UNSOLVED,   false, 0.49",
    "stillness,                     SEARCH, 0.5,  0.10, 0.7,  ,                       STILL,      false, 0.10",
    "a round blur,                  SEARCH, 0.5,  0.10, 0.7,  ROUND_BLUR,             DEFOCUS,    false, 0.10",
    "clipping may hide a blur,      SEARCH, 0.5,  0.10, 0.7,  CLIPPED,                UNSOLVED,   false, 0.10",
    "but not from sure stillness,   SEARCH, 0.5,  0.01, 0.95, CLIPPED,                STILL,      false, 0.01",
    "a seen motion is never sharp,  SEARCH, 0.5,  0.10, 0.99, MOTION_SEEN,            UNSOLVED,   false, 0.10",
    "a mask comes first,            SEARCH, 0,    0.99, 0.0,  MASK INTERLACED,        MASK,       false, 0",
    "interlacing,                   SEARCH, 0,    0.99, 0.0,  INTERLACED NO_DETAIL,   INTERLACED, false, 0",
    "a constant,                    SEARCH, 0,    0.00, 1.0,  CONSTANT,               BLANK,      false, 0",
    "noise is never sharp,          SEARCH, 0.8,  0.00, 1.0,  NO_DETAIL,              BLANK,      false, 0",
    "but other frames may solve it, SEARCH, 0.8,  0.90, 0.0,  NO_DETAIL,              MOTION,     true,  0.90",
    "a kernel that is cut off,      SEARCH, 0.8,  0.60, 0.0,  NARROW_WINDOW,          WINDOW,     false, 0",
    "but only a likely one,         SEARCH, 0.8,  0.10, 0.9,  NARROW_WINDOW,          STILL,      false, 0.10",
    "one that is too long,          SEARCH, 0,    0.99, 0.0,  TOO_LONG NARROW_WINDOW, TOO_LONG,   false, 0",
    "other parts are not harmed,    SEARCH, 0.5,  0.99, 0.0,  UNEVEN,                 UNEVEN,     false, 0.49",
    "unless the user asks,          SEARCH, 0,    0.99, 0.0,  UNEVEN,                 UNEVEN,     true,  0.49",
    "another kind may be right,     SEARCH, 0.8,  0.99, 0.0,  OUTSCORED,              UNEVEN,     false, 0.79",
    "a photo is restored in doubt,  SEARCH, 0.5,  0.99, 0.0,  OUTSCORED,              UNEVEN,     true,  0.79",
    "a part may get ripples,        SEARCH, 0.8,  0.99, 0.0,  HARMED_PART,            UNEVEN,     true,  0.99",
    "a part is left blurred,        SEARCH, 0.8,  0.99, 0.0,  UNSOLVED_PART,          UNEVEN,     true,  0.99",
    "nor is a channel,              SEARCH, 0.5,  0.99, 0.0,  UNEVEN_CHANNELS,        UNEVEN,     false, 0.49",
    "nor is a side view,            SEARCH, 0.5,  0.99, 0.0,  STRETCHED,              UNSOLVED,   false, 0.49",
    "a ruined result is withdrawn,  SEARCH, 0.1,  0.99, 0.0,  IMPLAUSIBLE_RESULT,     UNSOLVED,   false, 0",
    "a given kernel that fits,      GIVEN,  0.8,  0.50, 0.0,  ,                       GIVEN,      true,  0.50",
    "one that does not is applied,  GIVEN,  0.8,  0.49, 0.0,  ,                       MISFIT,     true,  0.49",
    "one that harms a channel,      GIVEN,  0.8,  0.99, 0.0,  UNEVEN_CHANNELS,        UNEVEN,     true,  0.49",
    "a drawing with support,        DRAWN,  0.8,  0.80, 0.0,  ,                       MOTION,     true,  0.80",
    "with little,                   DRAWN,  0.8,  0.50, 0.0,  ,                       WEAK,       true,  0.50",
    "with none,                     DRAWN,  0.8,  0.49, 0.0,  ,                       MISFIT,     true,  0.49"})
  void rule(ArgumentsAccessor row) {
    Assessment found = new Assessment(new Motion(Plane.point(3)), null, row.getDouble(3), row.getDouble(4), null);
    for (String caveat : row.get(5) == null ? new String[0] : row.getString(5).split(" ")) {
      found = found.with(Caveat.valueOf(caveat), true);
    }
    Verdict verdict = Verdict.of(found, row.get(1, Verdict.Origin.class), row.getDouble(2));
    assertEquals(row.getString(6), verdict.reason.name());
    assertEquals(row.getBoolean(7), verdict.applies);
    assertEquals(row.getDouble(8), verdict.confidence, 1e-9);
    assertEquals(row.getBoolean(7), !verdict.message.matches(".*(unchanged|No motion blur).*"), verdict.message);
  }
}
