package motiondeblur.format.photo;

import static motiondeblur.format.photo.Bytes.latin1;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import javax.imageio.stream.ImageInputStream;
import motiondeblur.format.image.Metadata;
import motiondeblur.format.image.PixelFormat;
import motiondeblur.format.tiff.Exif;

/** The chunks before and after the pixels of a restored PNG: the input's, as far as they are still true. */
final class PngFrame {

  /** Of the signature and the header. */
  static final int PLAIN_BYTES = 33;
  /** Of the chunk that ends a file. */
  static final int END_BYTES = 12;

  private static final String SIGNATURE = "\u0089PNG\r\n\u001a\n";
  /**
   * A chunk whose name ends in a capital depends on the pixels, and an editor may copy it only if it knows it to hold.
   * These say what the values mean, which restoring does not change.
   */
  private static final List<String> STILL_TRUE = Arrays.asList("gAMA", "cHRM", "sRGB", "iCCP", "cICP", "mDCV", "cLLI",
      "pCAL", "sCAL", "bKGD");
  /** Texts that are written anew, and ImageMagick's copies of the EXIF tags that change. */
  private static final Pattern REPLACED = Pattern.compile(PngChunks.INFO_KEYWORD + "|"
      + Pattern.quote(PngChunks.XMP_KEYWORD) + "|Raw profile type (exif|APP1|xmp)\0"
      + "|exif:(Orientation|Pixel[XY]Dimension|(Exif)?Image(Width|Length)|thumbnail:[^\0]*)\0");
  private static final int HEADER_BYTES = 13;
  private static final int BITS_AT = 8;
  private static final int FLAGS_AT = 9;

  final List<String> remarks = new ArrayList<>();
  private final PngChunks chunks;
  private final PixelFormat format;
  private final StringBuilder head = new StringBuilder(SIGNATURE);
  private final StringBuilder tail = new StringBuilder();

  /** The bits and flags are those of the result's header. */
  PngFrame(ImageInputStream input, PngChunks chunks, PixelFormat format, int bits, int flags, String info)
      throws IOException {
    this.chunks = chunks;
    this.format = format;
    head.append(chunk("IHDR", latin1(ByteBuffer.allocate(HEADER_BYTES).putInt(format.width)
        .putInt(format.height).put((byte) bits).put((byte) flags).array())));
    for (PngChunks.Place place : chunks.ancillary) {
      if (!place.name.equals("eXIf")
          && (STILL_TRUE.contains(place.name) || Character.isLowerCase(place.name.charAt(3)))) {
        copy(input, place);
      }
    }
    if (chunks.exif().length > 0) {
      addEdited("eXIf", "", Exif.forRestored(chunks.exif(), format), Exif.REMARK);
    }
    if (chunks.xmp().length > 0) {
      // Not compressed, in no language, and with no translated keyword.
      addEdited("iTXt", PngChunks.XMP_KEYWORD + "\0\0\0\0", Xmp.forRestored(chunks.xmp(), format.orientation),
          Xmp.REMARK);
    }
    head.append(chunk("tEXt", PngChunks.INFO_KEYWORD + info));
    tail.append(chunk("IEND", ""));
  }

  byte[] head() {
    return latin1(head.toString());
  }

  byte[] tail() {
    return latin1(tail.toString());
  }

  private void addEdited(String name, String start, Optional<byte[]> block, String remarkIfLost) {
    if (block.isPresent()) {
      head.append(chunk(name, start + latin1(block.get())));
    } else {
      remarks.add(remarkIfLost);
    }
  }

  /** A chunk stays on its side of the pixels. */
  private void copy(ImageInputStream input, PngChunks.Place place) throws IOException {
    if (place.length > PngChunks.MAX_BYTES) {
      remarks.add("A PNG chunk is too large, and is not kept.");
      return;
    }
    byte[] bytes = new byte[(int) place.length];
    input.seek(place.position);
    input.readFully(bytes);
    String data = latin1(bytes);
    if (!PngChunks.TEXTS.contains(place.name) || !REPLACED.matcher(data).lookingAt()) {
      (place.afterPixels ? tail : head).append(chunk(place.name, adapted(place.name, data)));
    }
  }

  private String adapted(String name, String data) {
    if (format.orientation.transposed && name.equals("pHYs")) {
      return data.replaceFirst("(?s)^(.{4})(.{4})", "$2$1");
    }
    if (format.orientation.transposed && name.equals("sCAL")) {
      return data.replaceFirst("(?s)^(.)(.*)\0(.*)", "$1$3\0$2");
    }
    return name.equals("bKGD") && !data.isEmpty() ? background(data) : data;
  }

  /** The background is an entry of the palette, or has two bytes a sample on the scale of the pixels. */
  private String background(String data) {
    byte[] header = chunks.get("IHDR");
    int last = data.charAt(data.length() - 1);
    if ((header[FLAGS_AT] & PngFile.USES_PALETTE) != 0) {
      byte[] palette = Arrays.copyOf(chunks.get("PLTE"), Metadata.LUT_LENGTH);
      return latin1(new byte[] {0, palette[3 * last], 0, palette[3 * last + 1], 0, palette[3 * last + 2]});
    }
    int white = (1 << header[BITS_AT]) - 1;
    return header[BITS_AT] < Byte.SIZE ? "\0" + (char) ((last & white) * 255 / white) : data;
  }

  private static String chunk(String name, String data) {
    CRC32 checksum = new CRC32();
    checksum.update(latin1(name + data));
    return number(data.length()) + name + data + number((int) checksum.getValue());
  }

  private static String number(int value) {
    return latin1(ByteBuffer.allocate(Integer.BYTES).putInt(value).array());
  }
}
