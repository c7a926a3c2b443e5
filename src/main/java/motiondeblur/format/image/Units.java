package motiondeblur.format.image;

import ij.measure.Calibration;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Optional;

/** Converts the units of length and time that ImageJ and OME have names for. */
public final class Units {

  public static final String MICROMETRE = "\u00b5m";

  /** Each is a pattern of names, and their size in micrometres or in seconds. */
  private static final String[][] LENGTHS = {{"pm", "1e-6"}, {"[\u00c5\u212b]|[Aa]ngstroms?", "1e-4"},
    {"nm|nanomet(er|re)s?", "1e-3"}, {"[\u00b5\u03bcu]m|microns?|micromet(er|re)s?", "1"},
    {"mm|millimet(er|re)s?", "1e3"}, {"cm", "1e4"}, {"in|inch(es)?", "25400"}, {"m|met(er|re)s?", "1e6"}};
  private static final String[][] TIMES = {{"ns", "1e-9"}, {"[\u00b5\u03bcu]s(ec)?", "1e-6"}, {"ms(ec)?", "1e-3"},
    {"s|sec(ond)?s?", "1"}, {"min(ute)?s?", "60"}, {"h|hrs?|hours?", "3600"}, {"d|days?", "86400"}};

  private Units() {
  }

  /** Empty for a unit that is no known length. */
  public static Optional<Double> micrometres(double length, String unit) {
    return converted(length, unit, LENGTHS);
  }

  /** Empty for a unit that is no known time. */
  public static Optional<Double> seconds(double time, String unit) {
    return converted(time, unit, TIMES);
  }

  /** Gives the time in seconds, and a volume's three lengths in micrometres, as far as their units are known. */
  public static void standardise(Calibration calibration, boolean volume) {
    seconds(calibration.frameInterval, calibration.getTimeUnit()).ifPresent(interval -> {
      calibration.frameInterval = interval;
      calibration.setTimeUnit("sec");
    });
    Optional<Double> width = micrometres(calibration.pixelWidth, calibration.getUnit());
    Optional<Double> height = micrometres(calibration.pixelHeight, calibration.getYUnit());
    Optional<Double> depth = micrometres(calibration.pixelDepth, calibration.getZUnit());
    if (volume && width.isPresent() && height.isPresent() && depth.isPresent()) {
      calibration.pixelWidth = width.get();
      calibration.pixelHeight = height.get();
      calibration.pixelDepth = depth.get();
      calibration.setUnit(MICROMETRE);
      calibration.setYUnit(null);
      calibration.setZUnit(null);
    }
  }

  /** In decimals, so that 65 nm is exactly 0.065 um. */
  private static Optional<Double> converted(double value, String unit, String[][] known) {
    return Arrays.stream(known).filter(entry -> Double.isFinite(value) && unit.matches(entry[0])).findFirst()
        .map(entry -> BigDecimal.valueOf(value).multiply(new BigDecimal(entry[1])).doubleValue());
  }
}
