package motiondeblur.format.tiff;

import com.twelvemonkeys.imageio.metadata.jpeg.JPEG;
import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import javax.imageio.stream.ImageInputStreamImpl;

/**
 * Shows the decoder one page as a BigTIFF of its own: a new directory with only the tags that lay out pixels, and after
 * it the whole file. So the decoder meets no other page, no instrument's quirk and no colour profile to apply.
 */
final class PlainTiffStream extends ImageInputStreamImpl {

  private static final int[] LAYOUT_TAGS = {TIFF.TAG_IMAGE_WIDTH, TIFF.TAG_IMAGE_HEIGHT, TIFF.TAG_BITS_PER_SAMPLE,
    TIFF.TAG_COMPRESSION, TIFF.TAG_PHOTOMETRIC_INTERPRETATION, TIFF.TAG_FILL_ORDER, TIFF.TAG_STRIP_OFFSETS,
    TIFF.TAG_SAMPLES_PER_PIXEL, TIFF.TAG_ROWS_PER_STRIP, TIFF.TAG_STRIP_BYTE_COUNTS, TIFF.TAG_PLANAR_CONFIGURATION,
    TIFF.TAG_GROUP3OPTIONS, TIFF.TAG_GROUP4OPTIONS, TIFF.TAG_PREDICTOR, TIFF.TAG_TILE_WIDTH, TIFF.TAG_TILE_HEIGTH,
    TIFF.TAG_TILE_OFFSETS, TIFF.TAG_TILE_BYTE_COUNTS, TIFF.TAG_INK_SET, TIFF.TAG_NUMBER_OF_INKS,
    TIFF.TAG_EXTRA_SAMPLES, TIFF.TAG_SAMPLE_FORMAT, TIFF.TAG_JPEG_TABLES, TIFF.TAG_YCBCR_COEFFICIENTS,
    TIFF.TAG_YCBCR_SUB_SAMPLING, TIFF.TAG_YCBCR_POSITIONING, TIFF.TAG_REFERENCE_BLACK_WHITE};
  private static final int HEADER_BYTES = 16;
  private static final int ENTRY_BYTES = 20;

  private final TiffContainer container;
  private final byte[] head;
  /** The positions in the file of the JPEG markers that start a colour profile. */
  private final NavigableSet<Long> profileMarkers = new TreeSet<>();
  private final byte[] oneByte = new byte[1];

  PlainTiffStream(TiffPage page) {
    container = page.tags.container;
    // The head's size does not depend on the positions that it holds.
    head = encode(page.shifted(encode(page.shifted(0).tags).length).tags);
    if (page.isJpeg()) {
      LongStream.of(page.offsets()).forEach(this::findProfileMarkers);
    }
  }

  @Override
  public long length() {
    return head.length + container.length;
  }

  @Override
  public int read() throws IOException {
    return read(oneByte, 0, 1) < 1 ? -1 : Byte.toUnsignedInt(oneByte[0]);
  }

  /** Reads all that there is, since readers of numbers take a short read for the end of the file. */
  @Override
  public int read(byte[] bytes, int offset, int count) throws IOException {
    bitOffset = 0;
    int total = (int) Math.min(count, length() - streamPos);
    if (total <= 0) {
      return count == 0 ? 0 : -1;
    }
    int fromHead = (int) Math.max(0, Math.min(total, head.length - streamPos));
    System.arraycopy(head, (int) Math.min(streamPos, head.length), bytes, offset, fromHead);
    long start = streamPos - head.length;
    if (total > fromHead) {
      container.file.seek(start + fromHead);
      container.file.readFully(bytes, offset + fromHead, total - fromHead);
    }
    for (long marker : profileMarkers.subSet(start, start + total)) {
      bytes[offset + (int) (marker - start)] = (byte) JPEG.COM;
    }
    streamPos += total;
    return total;
  }

  /** A strip is a JPEG stream, and may carry a profile of its own. It is shown as a comment. */
  private void findProfileMarkers(long strip) {
    for (long position = strip + 2; container.holds(position, 4);) {
      ByteBuffer segment = container.read(position, 4).order(ByteOrder.BIG_ENDIAN);
      int marker = segment.getChar();
      if (marker < JPEG.SOF0 || marker == JPEG.SOS) {
        return;
      }
      if (marker == JPEG.APP2) {
        profileMarkers.add(position + 1);
      }
      position += 2 + segment.getChar();
    }
  }

  private byte[] encode(TiffTags tags) {
    int[] present = IntStream.of(LAYOUT_TAGS).filter(tags::has).toArray();
    ByteBuffer directory = ByteBuffer.allocate(HEADER_BYTES + 2 * Long.BYTES + ENTRY_BYTES * present.length)
        .order(container.order).put(container.read(0, 2)).putShort((short) TiffContainer.BIG_TIFF_VERSION)
        .putShort((short) Long.BYTES).putShort((short) 0).putLong(HEADER_BYTES).putLong(present.length);
    ByteArrayOutputStream values = new ByteArrayOutputStream();
    for (int tag : present) {
      byte[] value = tags.bytes(tag);
      directory.putShort((short) tag).putShort((short) tags.type(tag)).putLong(tags.count(tag));
      if (value.length <= Long.BYTES) {
        directory.put(Arrays.copyOf(value, Long.BYTES));
      } else {
        directory.putLong(directory.capacity() + values.size());
        values.write(value, 0, value.length);
      }
    }
    return ByteBuffer.allocate(directory.capacity() + values.size()).put(directory.array()).put(values.toByteArray())
        .array();
  }
}
