package motiondeblur.format.tiff;

import ij.measure.Calibration;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The pixel size that a scanning electron microscope writes as text, while TIFF's resolution is its screen's. */
final class ElectronMicroscopes {

  private static final int[] FEI_TAGS = {34680, 34682};
  private static final int ZEISS_TAG = 34118;
  private static final String NUMBER = " *= *(\\d+\\.?\\d*(?:[eE][-+]?\\d+)?)";
  /** In metres. Other sections repeat these keys for each beam. */
  private static final String FEI_SIZE = "(?m)^\\[Scan][^\\[]*?^Pixel%s" + NUMBER;
  private static final Pattern ZEISS_SIZE = Pattern.compile("(?m)^Image Pixel Size" + NUMBER + " *([pn\u00b5m]m)");

  private ElectronMicroscopes() {
  }

  /** Changes nothing in other files. */
  static void calibrate(TiffTags tags, Calibration calibration) {
    for (int tag : FEI_TAGS) {
      String text = tags.text(tag);
      double width = metres(text, "Width");
      String unit = width < 1e-6 ? "nm" : PixelSizes.MICROMETRE;
      int power = width < 1e-6 ? 9 : 6;
      PixelSizes.setPlane(calibration, PixelSizes.scaled(width, power), unit,
          PixelSizes.scaled(metres(text, "Height"), power), unit);
    }
    Matcher zeiss = ZEISS_SIZE.matcher(new String(tags.bytes(ZEISS_TAG), StandardCharsets.ISO_8859_1));
    if (zeiss.find()) {
      PixelSizes.setPlane(calibration, Double.parseDouble(zeiss.group(1)), zeiss.group(2), 0, zeiss.group(2));
    }
  }

  private static double metres(String text, String side) {
    Matcher size = Pattern.compile(String.format(FEI_SIZE, side)).matcher(text);
    return size.find() ? Double.parseDouble(size.group(1)) : 0;
  }
}
