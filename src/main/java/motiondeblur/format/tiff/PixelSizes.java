package motiondeblur.format.tiff;

import ij.measure.Calibration;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import motiondeblur.format.image.Metadata;
import motiondeblur.format.image.Units;

/** Puts the lengths that an instrument gives into a calibration. A length that is not positive is unknown. */
final class PixelSizes {

  static final String MICROMETRE = Units.MICROMETRE;
  /** Each is a thousand times the one before. */
  private static final List<String> METRIC = Arrays.asList("pm", "nm", MICROMETRE, "mm", "m");

  private PixelSizes() {
  }

  /** Gives the height in the width's unit where it can, since most of ImageJ assumes one unit. */
  static void setPlane(Calibration calibration, double width, String widthUnit, double height, String heightUnit) {
    if (isKnown(width)) {
      boolean metric = METRIC.contains(widthUnit) && METRIC.contains(heightUnit);
      calibration.pixelWidth = width;
      calibration.pixelHeight = !isKnown(height) ? width
          : metric ? scaled(height, 3 * (METRIC.indexOf(heightUnit) - METRIC.indexOf(widthUnit))) : height;
      calibration.setUnit(widthUnit);
      calibration.setYUnit(metric || !isKnown(height) ? widthUnit : heightUnit);
    }
  }

  static void setDepth(Metadata metadata, double depth, String unit) {
    if (isKnown(Math.abs(depth))) {
      metadata.statesDepth = true;
      metadata.calibration.pixelDepth = Math.abs(depth);
      metadata.calibration.setZUnit(unit);
    }
  }

  /** Moves the decimal point, so that 2e-7 m is exactly 0.2 um. */
  static double scaled(double length, int powerOfTen) {
    return Double.isFinite(length) ? BigDecimal.valueOf(length).scaleByPowerOfTen(powerOfTen).doubleValue() : 0;
  }

  private static boolean isKnown(double length) {
    return length > 0 && Double.isFinite(length);
  }
}
