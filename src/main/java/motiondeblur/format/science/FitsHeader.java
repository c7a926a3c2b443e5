package motiondeblur.format.science;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import javax.imageio.stream.ImageInputStream;
import motiondeblur.format.io.Failures;

/** The cards of one header and data unit of a FITS file. */
final class FitsHeader {

  private static final int CARD_BYTES = 80;
  private static final int KEY_BYTES = 8;
  private static final int BLOCK_BYTES = 2880;
  private static final int MAX_CARDS = 100_000;
  private static final int MAX_AXES = 999;

  final long dataStart;
  private final Map<String, String> values = new HashMap<>();
  private final StringBuilder cards = new StringBuilder();

  FitsHeader(ImageInputStream stream, long start) throws IOException {
    stream.seek(start);
    byte[] bytes = new byte[CARD_BYTES];
    String key = "";
    for (int count = 0; !key.equals("END"); count++) {
      if (count == MAX_CARDS) {
        throw Failures.damaged("its header has no end");
      }
      stream.readFully(bytes);
      String card = new String(bytes, StandardCharsets.ISO_8859_1).replaceAll("\\p{Cc}", " ");
      key = card.substring(0, KEY_BYTES).trim();
      cards.append(card.trim()).append('\n');
      if (card.charAt(KEY_BYTES) == '=') {
        String value = card.substring(KEY_BYTES + 1).trim();
        values.putIfAbsent(key, (value.startsWith("'") ? value.replaceFirst("'((?:[^']|'')*)'.*", "$1")
            .replace("''", "'") : value.replaceFirst("/.*", "")).trim());
      }
    }
    dataStart = padded(stream.getStreamPosition());
  }

  String cards() {
    return cards.toString();
  }

  /** Empty if the key is missing. */
  String text(String key) {
    return values.getOrDefault(key, "");
  }

  double number(String key, double fallback) {
    try {
      return text(key).isEmpty() ? fallback : Double.parseDouble(text(key).replaceFirst("[Dd]", "E"));
    } catch (NumberFormatException e) {
      throw Failures.damaged("its " + key + " is not a number");
    }
  }

  /** The length of an axis, counted from 1. Axes that the data lack have length 1. */
  long length(int axis) {
    return axis > axes() ? 1 : count("NAXIS" + axis, -1);
  }

  /** The product of the lengths from this axis on, or the largest long. */
  long lengthFrom(int axis) {
    double product = 1;
    for (int i = axis; i <= axes(); i++) {
      product *= length(i);
    }
    return (long) product;
  }

  boolean holdsImage() {
    return axes() >= 2 && lengthFrom(1) > 0 && (values.containsKey("SIMPLE") || text("XTENSION").equals("IMAGE"));
  }

  /** Where the next unit would start. */
  long end() {
    double samples = axes() == 0 ? 0 : count("GCOUNT", 1) * ((double) count("PCOUNT", 0) + lengthFrom(1));
    return padded(dataStart + (long) Math.min(Math.abs(number("BITPIX", 0)) / Byte.SIZE * samples, 1e18));
  }

  private int axes() {
    return (int) Math.min(count("NAXIS", -1), MAX_AXES);
  }

  private long count(String key, long fallback) {
    long count = (long) number(key, fallback);
    if (count < 0) {
      throw Failures.damaged("its " + key + " is missing or negative");
    }
    return count;
  }

  private static long padded(long position) {
    return (position + BLOCK_BYTES - 1) / BLOCK_BYTES * BLOCK_BYTES;
  }
}
