package motiondeblur.format.photo;

import static motiondeblur.format.photo.Bytes.latin1;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.InflaterInputStream;
import javax.imageio.stream.ImageInputStream;
import motiondeblur.format.io.Failures;

/** The chunks of a PNG file beside its pixels. The runtime's decoder ignores checksums, so this checks them. */
final class PngChunks {

  /** The keyword of the text that holds a result's Info. */
  static final String INFO_KEYWORD = "MotionDeblur\0";
  static final String XMP_KEYWORD = "XML:com.adobe.xmp\0";
  static final List<String> TEXTS = Arrays.asList("tEXt", "zTXt", "iTXt");

  private static final int SIGNATURE_BYTES = 8;
  private static final List<String> KEPT = Arrays.asList("IHDR", "PLTE", "iCCP", "eXIf", "tRNS", "acTL");
  /** The keywords under which ImageMagick, GIMP and exiv2 store a block as text. */
  private static final Pattern RAW_PROFILE = Pattern.compile("Raw profile type (exif|APP1|icc|icm|xmp)\0");
  private static final Pattern RAW_PROFILE_HEAD = Pattern.compile("\n[^\n]*\n *\\d+\n");
  /** Of a chunk, and of what it inflates to: the most that a JPEG's colour profile can take. */
  static final int MAX_BYTES = 1 << 24;
  private static final byte[] NOTHING = {};

  /** The intact chunks that a decoder can do without, in order. */
  final List<Place> ancillary = new ArrayList<>();
  /** By the chunk's name; or by the keyword of a text or the type of a raw profile, which are decoded. */
  private final Map<String, byte[]> kept = new HashMap<>();

  PngChunks(ImageInputStream stream) throws IOException {
    byte[] buffer = new byte[1 << 16];
    stream.seek(SIGNATURE_BYTES);
    boolean afterPixels = false;
    for (String name = ""; !name.equals("IEND");) {
      long length = stream.readUnsignedInt();
      stream.readFully(buffer, 0, 4);
      name = new String(buffer, 0, 4, StandardCharsets.US_ASCII);
      afterPixels |= name.equals("IDAT");
      long position = stream.getStreamPosition();
      CRC32 checksum = new CRC32();
      checksum.update(buffer, 0, 4);
      boolean wanted = length <= MAX_BYTES && (KEPT.contains(name) || TEXTS.contains(name));
      ByteArrayOutputStream data = new ByteArrayOutputStream();
      for (long left = length; left > 0; left -= buffer.length) {
        int count = (int) Math.min(left, buffer.length);
        stream.readFully(buffer, 0, count);
        checksum.update(buffer, 0, count);
        data.write(buffer, 0, wanted ? count : 0);
      }
      boolean intact = stream.readUnsignedInt() == checksum.getValue();
      if (!intact && Character.isUpperCase(name.charAt(0))) {
        throw Failures.damaged("the checksum of a PNG chunk is wrong");
      }
      if (intact && Character.isLowerCase(name.charAt(0))) {
        ancillary.add(new Place(name, position, length, afterPixels));
      }
      if (intact && TEXTS.contains(name)) {
        keepText(name, data.toByteArray());
      } else if (intact && KEPT.contains(name)) {
        kept.put(name, data.toByteArray());
      }
    }
  }

  boolean has(String name) {
    return kept.containsKey(name);
  }

  /** Null if there is no such chunk. */
  byte[] get(String name) {
    return kept.get(name);
  }

  /** Empty if there is none. */
  byte[] exif() {
    return firstOf("eXIf", "exif", "APP1");
  }

  /** Empty if there is none, or if it is broken, which does the pixels no harm. */
  byte[] colourProfile() {
    // The chunk holds a name, two zeros and the deflated profile.
    return has("iCCP") ? inflate(get("iCCP"), latin1(get("iCCP")).indexOf('\0') + 2) : firstOf("icc", "icm");
  }

  /** Empty if there is none. */
  byte[] xmp() {
    return firstOf(XMP_KEYWORD, "xmp");
  }

  /** Empty unless the file is a result. */
  String info() {
    return latin1(firstOf(INFO_KEYWORD));
  }

  private byte[] firstOf(String... names) {
    return Stream.of(names).filter(this::has).map(kept::get).findFirst().orElse(NOTHING);
  }

  private void keepText(String name, byte[] chunk) {
    String whole = latin1(chunk);
    String keyword = whole.substring(0, whole.indexOf('\0') + 1);
    Matcher raw = RAW_PROFILE.matcher(keyword);
    if (raw.matches()) {
      keepRawProfile(raw.group(1), textOf(name, whole));
    } else if (keyword.equals(INFO_KEYWORD) || keyword.equals(XMP_KEYWORD)) {
      kept.putIfAbsent(keyword, latin1(textOf(name, whole)));
    }
  }

  /** What follows the keyword, inflated, with one character for each byte. */
  private static String textOf(String name, String chunk) {
    int start = chunk.indexOf('\0') + 1;
    boolean deflated = name.equals("zTXt") || name.equals("iTXt") && chunk.startsWith("\1", start);
    // One names its compression; the other also has a flag, a language and a translated keyword.
    start = name.equals("iTXt") ? chunk.indexOf('\0', chunk.indexOf('\0', start + 2) + 1) + 1
        : name.equals("zTXt") ? start + 1 : start;
    return deflated ? latin1(inflate(latin1(chunk), start)) : chunk.substring(start);
  }

  /** The text is a line with the type, a line with the length, and hexadecimal digits. */
  private void keepRawProfile(String type, String text) {
    Matcher head = RAW_PROFILE_HEAD.matcher(text);
    int[] digits = head.lookingAt() ? text.substring(head.end()).chars().map(c -> Character.digit(c, 16))
        .filter(digit -> digit >= 0).toArray() : new int[0];
    byte[] block = new byte[digits.length / 2];
    for (int i = 0; i < block.length; i++) {
      block[i] = (byte) (digits[2 * i] << 4 | digits[2 * i + 1]);
    }
    // XMP may come under APP1 too, behind its name in a JPEG.
    String bytes = latin1(block);
    boolean named = bytes.startsWith("http:");
    kept.putIfAbsent(named ? "xmp" : type, named ? latin1(bytes.substring(bytes.indexOf('\0') + 1)) : block);
  }

  /** Empty if the data are broken or too many. */
  private static byte[] inflate(byte[] chunk, int start) {
    ByteArrayOutputStream all = new ByteArrayOutputStream();
    byte[] buffer = new byte[1 << 12];
    try (InputStream stream = new InflaterInputStream(new ByteArrayInputStream(chunk, start, chunk.length))) {
      for (int count = stream.read(buffer); count >= 0 && all.size() <= MAX_BYTES; count = stream.read(buffer)) {
        all.write(buffer, 0, count);
      }
    } catch (IOException e) {
      return NOTHING;
    }
    return all.size() <= MAX_BYTES ? all.toByteArray() : NOTHING;
  }

  /** Where the data of a chunk lie in the file. */
  static final class Place {
    final String name;
    final long position;
    final long length;
    final boolean afterPixels;

    Place(String name, long position, long length, boolean afterPixels) {
      this.name = name;
      this.position = position;
      this.length = length;
      this.afterPixels = afterPixels;
    }
  }
}
