package motiondeblur.imagej.planes;

import ij.ImagePlus;

/**
 * Turns stored values into those that ImageJ measures. They differ in signed 16-bit images and under a calibration
 * function, neither of which a 32-bit image can carry.
 */
public final class ValueScale {

  private final float[] table;

  public ValueScale(ImagePlus image) {
    table = image.getCalibration().calibrated() ? image.getCalibration().getCTable() : null;
  }

  /** Converts in place. The table is interpolated, and its end segments extend to values beyond the type's range. */
  public void toMeasured(float[] pixels) {
    if (table == null) {
      return;
    }
    for (int i = 0; i < pixels.length; i++) {
      int below = Math.max(0, Math.min((int) pixels[i], table.length - 2));
      double step = (double) table[below + 1] - table[below];
      // Some functions, such as the logarithm, have no value at an end of the range.
      pixels[i] = Double.isFinite(step) ? (float) (table[below] + (pixels[i] - below) * step)
          : table[Float.isFinite(table[below]) ? below : below + 1];
    }
  }
}
