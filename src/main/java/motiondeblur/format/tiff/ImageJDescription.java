package motiondeblur.format.tiff;

import ij.ImageJ;
import ij.measure.Calibration;
import java.io.IOException;
import java.io.StringReader;
import java.util.Properties;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import motiondeblur.format.image.Colours;
import motiondeblur.format.image.Depth;
import motiondeblur.format.image.Metadata;

/**
 * ImageJ's {@code key=value} lines in a TIFF description, which hold the axes and most of the calibration. ImageJ's
 * own code for them needs the pixels in memory, and may open dialogs.
 */
final class ImageJDescription {

  private static final String START = "ImageJ=";
  private static final int MAX_COEFFICIENTS = 10;

  private final Properties entries = new Properties();

  ImageJDescription(String text) throws IOException {
    entries.load(new StringReader(text));
  }

  static boolean matches(String text) {
    return text.startsWith(START);
  }

  /** The description of a file with these pages; each holds one plane, or all three of a 16-bit RGB picture. */
  static String write(Metadata metadata, Depth depth, int pages) {
    Calibration calibration = metadata.calibration;
    StringBuilder text = new StringBuilder(START + ImageJ.VERSION + "\n");
    int channels = pages / (metadata.slices * metadata.frames);
    append(text, "images", pages, 1);
    append(text, "channels", channels, 1);
    append(text, "slices", metadata.slices, 1);
    append(text, "frames", metadata.frames, 1);
    append(text, "hyperstack", pages > metadata.slices, false);
    append(text, "mode", channels > 1 && depth != Depth.PACKED_RGB ? metadata.mode : "", "");
    append(text, "yunit", calibration.getYUnit(), calibration.getUnit());
    append(text, "zunit", calibration.getZUnit(), calibration.getUnit());
    append(text, "spacing", calibration.pixelDepth, 1.0);
    append(text, "finterval", calibration.frameInterval, 0.0);
    append(text, "tunit", calibration.getTimeUnit(), "sec");
    append(text, "fps", calibration.fps, 0.0);
    append(text, "loop", calibration.loop, false);
    append(text, "xorigin", calibration.xOrigin, 0.0);
    append(text, "yorigin", calibration.yOrigin, 0.0);
    append(text, "zorigin", calibration.zOrigin, 0.0);
    append(text, "inverty", calibration.getInvertY(), false);
    boolean function = calibration.calibrated() && depth != Depth.FLOAT;
    if (function) {
      append(text, "cf", calibration.getFunction(), null);
      double[] coefficients = calibration.getCoefficients();
      for (int i = 0; coefficients != null && i < coefficients.length; i++) {
        append(text, "c" + i, coefficients[i], null);
      }
      append(text, "zeroclip", calibration.zeroClip(), false);
    }
    append(text, "vunit", calibration.getValueUnit(), function ? null : Calibration.DEFAULT_VALUE_UNIT);
    // Bio-Formats takes the last key that ends like this one.
    append(text, "unit", calibration.getUnit(), calibration.scaled() ? null : "pixel");
    if (metadata.displayRanges.length >= 2) {
      append(text, "min", metadata.displayRanges[0], null);
      append(text, "max", metadata.displayRanges[1], null);
    }
    return text.toString();
  }

  int images() {
    return (int) number("images", 1);
  }

  /** Whether the palette holds a picture's colours, and is not a lookup table for measurements. */
  boolean isIndexedColour() {
    return flag("8bitcolor");
  }

  /** As {@link PageAxes#applyTo}. */
  IntUnaryOperator arrange(Metadata metadata, Colours colours) {
    double channels = Math.max(number("channels", 1), 1);
    double slices = Math.max(number("slices", 1), 1);
    double frames = Math.max(number("frames", 1), 1);
    if (channels * slices * frames == 1) {
      return IntUnaryOperator.identity();
    }
    // Micro-Manager may take all slices of a channel before the next.
    String order = entries.getProperty("order", "").equals("zct") ? "ZCT" : PageAxes.AXES;
    PageAxes axes = PageAxes.inOrder(order, channels, slices, frames);
    // Some writers count the samples of a page among the channels, and some do not.
    PageAxes ofPages = PageAxes.inOrder(order, channels / colours.channels, slices, frames);
    return axes.tryOn(metadata, colours).orElseGet(() -> ofPages.tryOn(metadata, colours)
        .orElseGet(() -> axes.applyTo(metadata, colours)));
  }

  /** Adds all but the axes to metadata that holds TIFF's own resolution. */
  void describe(Metadata metadata, Depth depth) {
    metadata.mode = entries.getProperty("mode", metadata.mode);
    if (entries.containsKey("min") && entries.containsKey("max")) {
      metadata.displayRanges = new double[] {number("min", 0), number("max", 0)};
    }
    calibrate(metadata.calibration, depth);
  }

  private void calibrate(Calibration calibration, Depth depth) {
    String unit = entries.getProperty("unit", calibration.getUnit());
    // Bio-Formats gives the resolution per centimetre beside this unit, and ImageJ allows for it.
    if (unit.equals("um") && calibration.getUnit().equals("cm")) {
      calibration.pixelWidth *= 10_000;
      calibration.pixelHeight *= 10_000;
    }
    calibration.setUnit(unit);
    calibration.setYUnit(entries.getProperty("yunit"));
    calibration.setZUnit(entries.getProperty("zunit"));
    calibration.pixelDepth = Math.abs(number("spacing", 1));
    calibration.frameInterval = number("finterval", 0);
    calibration.setTimeUnit(entries.getProperty("tunit", "sec"));
    calibration.fps = number("fps", 0);
    calibration.loop = flag("loop");
    calibration.xOrigin = number("xorigin", 0);
    calibration.yOrigin = number("yorigin", 0);
    calibration.zOrigin = number("zorigin", 0);
    calibration.setInvertY(flag("inverty"));
    String valueUnit = entries.getProperty("vunit", Calibration.DEFAULT_VALUE_UNIT);
    calibration.setValueUnit(valueUnit);
    if (entries.containsKey("cf") && depth != Depth.FLOAT) {
      double[] coefficients = IntStream.range(0, MAX_COEFFICIENTS).filter(i -> entries.containsKey("c" + i))
          .mapToDouble(i -> number("c" + i, 0)).toArray();
      calibration.setFunction((int) number("cf", Calibration.NONE), coefficients.length == 0 ? null : coefficients,
          valueUnit, flag("zeroclip"));
    }
  }

  private double number(String key, double fallback) {
    try {
      return Double.parseDouble(entries.getProperty(key, ""));
    } catch (NumberFormatException e) {
      return fallback;
    }
  }

  private boolean flag(String key) {
    return "true".equals(entries.getProperty(key));
  }

  /** Leaves out a value that a reader would assume, and escapes all that could end the line or is not ASCII. */
  private static void append(StringBuilder text, String key, Object value, Object assumed) {
    if (!value.equals(assumed)) {
      text.append(key).append('=');
      value.toString().chars().forEach(c -> text.append(c < ' ' || c > '~' || c == '\\'
          ? String.format("\\u%04X", c) : String.valueOf((char) c)));
      text.append('\n');
    }
  }
}
