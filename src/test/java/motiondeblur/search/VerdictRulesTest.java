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
    "a trusted kernel,                      SEARCH, 0.80, 0.0,  ,                        MOTION,     true,  0.80",
    "a likely one,                          SEARCH, 0.50, 0.0,  ,                        WEAK,       true,  0.50",
    "none and no sign of stillness,         SEARCH, 0.49, 0.69, ,                        UNSOLVED,   false, 0.49",
    "stillness,                             SEARCH, 0.10, 0.70, ,                        STILL,      false, 0.10",
    "a round blur,                          SEARCH, 0.10, 0.70, ROUND_BLUR,              DEFOCUS,    false, 0.10",
    "clipping may hide a blur,              SEARCH, 0.10, 0.94, CLIPPED,                 UNSOLVED,   false, 0.10",
    "but not from sure stillness,           SEARCH, 0.01, 0.95, CLIPPED,                 STILL,      false, 0.01",
    "a rotation is never sharp,             SEARCH, 0.10, 0.99, ROTATION,                UNSOLVED,   false, 0.10",
    "a mask comes first,                    SEARCH, 0.99, 0.0,  MASK INTERLACED,         MASK,       false, 0",
    "interlacing,                           SEARCH, 0.99, 0.0,  INTERLACED NO_DETAIL,    INTERLACED, false, 0",
    "a constant,                            SEARCH, 0.00, 1.0,  CONSTANT,                BLANK,      false, 0",
    "noise,                                 SEARCH, 0.00, 1.0,  NO_DETAIL,               BLANK,      false, 0",
    "grain alone is not trusted,            SEARCH, 0.99, 0.0,  UNCONFIRMED,             WEAK,       true,  0.79",
    "a kernel that is cut off,              SEARCH, 0.99, 0.0,  NARROW_WINDOW,           WINDOW,     false, 0",
    "matters only if it would be applied,   SEARCH, 0.10, 0.9,  NARROW_WINDOW,           STILL,      false, 0.10",
    "a trusted kernel for some parts,       SEARCH, 0.99, 0.0,  UNEVEN,                  UNEVEN,     true,  0.79",
    "a likely one for some parts,           SEARCH, 0.70, 0.0,  UNEVEN,                  UNEVEN,     false, 0.49",
    "a likely rotation for some parts,      SEARCH, 0.70, 0.0,  UNEVEN ROTATION,         UNEVEN,     true,  0.70",
    "sharp parts are never harmed,          SEARCH, 0.99, 0.0,  UNEVEN SHARP_PARTS,      UNEVEN,     false, 0.49",
    "a given kernel that fits,              GIVEN,  0.50, 0.0,  ,                        GIVEN,      true,  0.50",
    "one that does not is still applied,    GIVEN,  0.49, 0.0,  ,                        MISFIT,     true,  0.49",
    "a drawing with support,                DRAWN,  0.80, 0.0,  ,                        MOTION,     true,  0.80",
    "with little,                           DRAWN,  0.50, 0.0,  ,                        WEAK,       true,  0.50",
    "with none,                             DRAWN,  0.49, 0.0,  ,                        MISFIT,     true,  0.49"})
  void rule(ArgumentsAccessor row) {
    Assessment found = new Assessment(new Motion(Plane.point(1)), null, row.getDouble(2), row.getDouble(3), null);
    for (String caveat : row.get(4) == null ? new String[0] : row.getString(4).split(" ")) {
      found = found.with(Caveat.valueOf(caveat), true);
    }
    Verdict verdict = Verdict.of(found, row.get(1, Verdict.Origin.class));
    assertEquals(row.getString(5), verdict.reason.name());
    assertEquals(row.getBoolean(6), verdict.applies);
    assertEquals(row.getDouble(7), verdict.confidence, 1e-9);
    assertEquals(row.getBoolean(6), !verdict.message.matches(".*(unchanged|No motion blur).*"), verdict.message);
  }
}
