package motiondeblur.imagej.settings;

import java.util.Locale;

/** The pixel type of a restored image. */
public enum OutputType {
  /** The input's type; integers are rounded and clamped. */
  SAME,
  /** 32-bit, holding the values that ImageJ measures in the input. RGB becomes three channels. */
  FLOAT;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
