package motiondeblur.format.tiff;

import com.twelvemonkeys.imageio.metadata.exif.EXIF;
import com.twelvemonkeys.imageio.metadata.jpeg.JPEG;
import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import motiondeblur.format.image.Orientation;
import motiondeblur.format.image.PixelFormat;

/**
 * Makes an EXIF block true of the upright, restored picture. It edits in place, since makers' notes hold positions
 * that only their makers know of, and that would break if the block were written anew.
 */
final class ExifEditor {

  private static final int ENTRY_BYTES = 12;
  private static final int TYPE_AT = 2;
  private static final int VALUE_AT = 8;
  private static final int FIRST_DIRECTORY_AT = 4;

  private final ByteBuffer block;
  private final PixelFormat format;

  private ExifEditor(ByteBuffer block, PixelFormat format) {
    this.block = block;
    this.format = format;
  }

  /** Changes the array. Empty if its first directory is broken; any other broken one is left as it is. */
  static Optional<byte[]> edited(byte[] tiff, PixelFormat format) {
    String start = new String(tiff, StandardCharsets.ISO_8859_1);
    if (tiff.length < FIRST_DIRECTORY_AT + Integer.BYTES || !start.startsWith("II*\0") && !start.startsWith("MM\0*")) {
      return Optional.empty();
    }
    ByteOrder order = tiff[0] == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
    return new ExifEditor(ByteBuffer.wrap(tiff).order(order), format).edit();
  }

  private Optional<byte[]> edit() {
    int main = block.getInt(FIRST_DIRECTORY_AT);
    if (!isDirectory(main)) {
      return Optional.empty();
    }
    int camera = number(main, TIFF.TAG_EXIF_IFD);
    Map<Integer, byte[]> mainEntries = entries(main);
    Map<Integer, byte[]> cameraEntries = entries(camera);
    int length = eraseThumbnail(linkAt(main) + Integer.BYTES <= block.limit() ? block.getInt(linkAt(main)) : 0);
    setNumber(mainEntries, TIFF.TAG_ORIENTATION, Orientation.TOP_LEFT.code());
    setNumber(mainEntries, TIFF.TAG_IMAGE_WIDTH, format.width);
    setNumber(mainEntries, TIFF.TAG_IMAGE_HEIGHT, format.height);
    setNumber(cameraEntries, EXIF.TAG_PIXEL_X_DIMENSION, format.width);
    setNumber(cameraEntries, EXIF.TAG_PIXEL_Y_DIMENSION, format.height);
    mainEntries.remove(TIFF.TAG_YCBCR_SUB_SAMPLING);
    cameraEntries.remove(EXIF.TAG_COMPRESSED_BITS_PER_PIXEL);
    if (format.orientation != Orientation.TOP_LEFT) {
      cameraEntries.remove(EXIF.TAG_SUBJECT_AREA);
      cameraEntries.remove(EXIF.TAG_SUBJECT_LOCATION);
    }
    if (format.orientation.transposed) {
      swap(mainEntries, TIFF.TAG_X_RESOLUTION, TIFF.TAG_Y_RESOLUTION);
      swap(cameraEntries, EXIF.TAG_FOCAL_PLANE_X_RESOLUTION, EXIF.TAG_FOCAL_PLANE_Y_RESOLUTION);
    }
    if (!cameraEntries.isEmpty()) {
      store(camera, cameraEntries);
    }
    store(main, mainEntries);
    return Optional.of(Arrays.copyOf(block.array(), length));
  }

  /** Blanks the JPEG that a directory points to, and returns how much of the block is still needed. */
  private int eraseThumbnail(int directory) {
    int start = number(directory, TIFF.TAG_JPEG_INTERCHANGE_FORMAT);
    long end = Math.min((long) start + number(directory, TIFF.TAG_JPEG_INTERCHANGE_FORMAT_LENGTH), block.limit());
    if (start < 0 || end < start + 2L || block.get(start) != (byte) 0xff || block.get(start + 1) != (byte) JPEG.SOI) {
      return block.limit();
    }
    Arrays.fill(block.array(), start, (int) end, (byte) 0);
    return end == block.limit() ? start : block.limit();
  }

  private boolean isDirectory(int position) {
    return position >= FIRST_DIRECTORY_AT + Integer.BYTES && position <= block.limit() - Short.BYTES
        && linkAt(position) <= block.limit();
  }

  /** Where a directory says which one follows it. */
  private int linkAt(int directory) {
    return directory + Short.BYTES + ENTRY_BYTES * block.getChar(directory);
  }

  /** Copies of the entries by tag, in their order; none if there is no directory. */
  private Map<Integer, byte[]> entries(int directory) {
    Map<Integer, byte[]> entries = new LinkedHashMap<>();
    for (int at = directory + Short.BYTES; isDirectory(directory) && at < linkAt(directory); at += ENTRY_BYTES) {
      entries.putIfAbsent((int) block.getChar(at), Arrays.copyOfRange(block.array(), at, at + ENTRY_BYTES));
    }
    return entries;
  }

  /** Writes no more entries than there were, and links to no further directory, which drops the thumbnail's. */
  private void store(int directory, Map<Integer, byte[]> entries) {
    block.putChar(directory, (char) entries.size());
    int at = directory + Short.BYTES;
    for (byte[] entry : entries.values()) {
      System.arraycopy(entry, 0, block.array(), at, ENTRY_BYTES);
      at += ENTRY_BYTES;
    }
    Arrays.fill(block.array(), at, Math.min(at + Integer.BYTES, block.limit()), (byte) 0);
  }

  /** The value of a tag that holds one short or long; 0 if it is missing. */
  private int number(int directory, int tag) {
    ByteBuffer entry = wrap(entries(directory).getOrDefault(tag, new byte[ENTRY_BYTES]));
    return entry.getShort(TYPE_AT) == TIFF.TYPE_SHORT ? entry.getChar(VALUE_AT) : entry.getInt(VALUE_AT);
  }

  /** Only a tag that is there is set. */
  private void setNumber(Map<Integer, byte[]> entries, int tag, int value) {
    boolean small = value <= Character.MAX_VALUE;
    ByteBuffer entry = wrap(new byte[ENTRY_BYTES]).putChar((char) tag)
        .putShort(small ? TIFF.TYPE_SHORT : TIFF.TYPE_LONG).putInt(1);
    entries.replace(tag, (small ? entry.putChar((char) value) : entry.putInt(value)).array());
  }

  private void swap(Map<Integer, byte[]> entries, int xTag, int yTag) {
    if (entries.containsKey(xTag) && entries.containsKey(yTag)) {
      byte[] x = entries.get(xTag);
      entries.put(xTag, wrap(entries.get(yTag)).putChar(0, (char) xTag).array());
      entries.put(yTag, wrap(x).putChar(0, (char) yTag).array());
    }
  }

  private ByteBuffer wrap(byte[] bytes) {
    return ByteBuffer.wrap(bytes).order(block.order());
  }
}
