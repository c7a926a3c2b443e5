package motiondeblur.format.science;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.imageio.stream.ImageInputStream;
import motiondeblur.api.DeblurException;
import motiondeblur.format.image.StreamFile;
import motiondeblur.format.io.Failures;

/**
 * The data elements that precede a DICOM file's pixels, encoded as in part 5 of the standard. Those within sequences
 * describe other things, such as an icon, and are left out, except for the groups that describe the frames.
 */
final class DicomElements {

  private static final int PREAMBLE_BYTES = 128;
  private static final int META_GROUP = 2;
  private static final int ITEM_GROUP = 0xfffe;
  private static final int ITEM = 0xfffee000;
  private static final int TRANSFER_SYNTAX = 0x00020010;
  private static final long UNDEFINED_LENGTH = 0xffffffffL;
  private static final int MAX_VALUE_BYTES = 1 << 17;
  private static final int MAX_DEPTH = 64;
  /** The shared and per-frame functional groups, and within them the pixel measures and the value transformation. */
  private static final List<Integer> FRAME_SEQUENCES = Arrays.asList(0x52009229, 0x52009230, 0x00289110, 0x00289145);
  /** As integers, floats and doubles. */
  private static final List<Integer> PIXEL_DATA = Arrays.asList(0x7fe00010, 0x7fe00008, 0x7fe00009);
  private static final List<String> LONG_FORMS = Arrays.asList("OB", "OD", "OF", "OL", "OV", "OW", "SQ", "SV", "UC",
      "UN", "UR", "UT", "UV");

  long pixelsStart;
  long pixelsLength;
  boolean floatPixels;
  private final ImageInputStream stream;
  private final Map<Integer, List<byte[]>> values = new HashMap<>();

  DicomElements(ImageInputStream stream) throws IOException {
    this.stream = stream;
    stream.setByteOrder(ByteOrder.LITTLE_ENDIAN);
    stream.seek(StreamFile.peek(stream, PREAMBLE_BYTES, 4).equals("DICM") ? PREAMBLE_BYTES + 4 : 0);
    boolean explicit = nextIsExplicit();
    while (StreamFile.peek(stream, stream.getStreamPosition(), 2).equals((char) META_GROUP + "\0")) {
      readElement(explicit, true, 0);
    }
    String syntax = text(TRANSFER_SYNTAX);
    if (!syntax.matches("(1\\.2\\.840\\.10008\\.1\\.2(\\.[12])?)?")) {
      throw new DeblurException("The DICOM file is compressed (transfer syntax " + syntax
          + "). Open it with Bio-Formats, and save it as TIFF.");
    }
    stream.setByteOrder(syntax.endsWith(".1.2.2") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    explicit = nextIsExplicit();
    while (pixelsStart == 0) {
      if (stream.getStreamPosition() == stream.length()) {
        throw new DeblurException("The DICOM file holds no image, or is truncated.");
      }
      readElement(explicit, true, 0);
    }
  }

  boolean has(int tag) {
    return values.containsKey(tag);
  }

  /** The last value of this tag; empty if there is none. */
  ByteBuffer bytes(int tag) {
    return ByteBuffer.wrap(has(tag) ? values.get(tag).get(values.get(tag).size() - 1) : new byte[0])
        .order(stream.getByteOrder());
  }

  String text(int tag) {
    return new String(bytes(tag).array(), StandardCharsets.ISO_8859_1).trim();
  }

  int unsignedShort(int tag, int fallback) {
    return bytes(tag).capacity() < Short.BYTES ? fallback : Short.toUnsignedInt(bytes(tag).getShort());
  }

  /** One of the decimal numbers that a value lists. */
  double number(int tag, int index, double fallback) {
    return parse(bytes(tag).array(), index, fallback);
  }

  /** A number for each frame, whether each has its own or they share one. */
  double[] numberByFrame(int tag, int frames, double fallback) {
    List<byte[]> all = values.getOrDefault(tag, Collections.emptyList());
    double[] numbers = new double[frames];
    Arrays.setAll(numbers, frame -> all.size() < frames ? number(tag, 0, fallback)
        : parse(all.get(all.size() - frames + frame), 0, fallback));
    return numbers;
  }

  private static double parse(byte[] value, int index, double fallback) {
    String[] parts = new String(value, StandardCharsets.ISO_8859_1).split("\\\\");
    String text = index < parts.length ? parts[index].trim() : "";
    try {
      // Some writers follow their locale.
      return text.isEmpty() ? fallback : Double.parseDouble(text.replace(',', '.'));
    } catch (NumberFormatException e) {
      throw Failures.damaged("\"" + text + "\" stands where a number should");
    }
  }

  /** Some files are not encoded as their transfer syntax says, so the first element decides. */
  private boolean nextIsExplicit() throws IOException {
    return StreamFile.peek(stream, stream.getStreamPosition() + 4, 2).matches("[A-Z]{2}");
  }

  /** Returns false at the delimiter that ends an item or a sequence. */
  private boolean readElement(boolean explicit, boolean keep, int depth) throws IOException {
    int tag = stream.readUnsignedShort() << 16 | stream.readUnsignedShort();
    boolean structural = tag >>> 16 == ITEM_GROUP;
    String form = explicit && !structural ? "" + (char) stream.readUnsignedByte() + (char) stream.readUnsignedByte()
        : "";
    long length = form.isEmpty() ? stream.readUnsignedInt() : stream.readUnsignedShort();
    length = LONG_FORMS.contains(form) ? stream.readUnsignedInt() : length;
    long start = stream.getStreamPosition();
    if (structural && tag != ITEM) {
      return false;
    }
    if (length != UNDEFINED_LENGTH && start + length > stream.length()) {
      throw Failures.truncated();
    }
    boolean describesFrames = keep && (tag == ITEM || FRAME_SEQUENCES.contains(tag));
    if (depth == 0 && PIXEL_DATA.contains(tag)) {
      pixelsStart = start;
      pixelsLength = length == UNDEFINED_LENGTH ? 0 : length;
      floatPixels = PIXEL_DATA.indexOf(tag) > 0;
    } else if (length == UNDEFINED_LENGTH || describesFrames) {
      readNested(length, explicit && !form.equals("UN"), describesFrames, depth + 1);
    } else if (keep && length <= MAX_VALUE_BYTES) {
      byte[] value = new byte[(int) length];
      stream.readFully(value);
      values.computeIfAbsent(tag, key -> new ArrayList<>()).add(value);
    } else {
      stream.seek(start + length);
    }
    return true;
  }

  private void readNested(long length, boolean explicit, boolean keep, int depth) throws IOException {
    if (depth > MAX_DEPTH) {
      throw Failures.damaged("its sequences are nested too deeply");
    }
    long end = length == UNDEFINED_LENGTH ? Long.MAX_VALUE : stream.getStreamPosition() + length;
    boolean open = true;
    while (open && stream.getStreamPosition() < end) {
      open = readElement(explicit, keep, depth);
    }
  }
}
