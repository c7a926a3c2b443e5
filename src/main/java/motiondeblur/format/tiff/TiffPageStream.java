package motiondeblur.format.tiff;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.stream.LongStream;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.ImageInputStreamImpl;
import motiondeblur.format.io.Failures;

/**
 * Shows one page of a TIFF file as if it were the only one. Given the whole file, the decoder would keep every
 * page's tags in memory, and would take a broken chain of pages for a shorter stack.
 */
final class TiffPageStream extends ImageInputStreamImpl {

  private static final int BIG_TIFF_VERSION = 43;

  private final ImageInputStream file;
  private final long length;
  private final ByteOrder order;
  private final boolean bigTiff;
  private final byte[] oneByte = new byte[1];

  private byte[] firstLink = {};
  private long nextLinkPosition;
  private long pixelsStart;
  private long pixelsEnd;
  private long pixelsShift;

  TiffPageStream(ImageInputStream file) throws IOException {
    this.file = file;
    length = file.length();
    order = file.readShort() == ('I' << 8 | 'I') ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
    file.setByteOrder(order);
    bigTiff = file.readShort() == BIG_TIFF_VERSION;
  }

  /** The positions of all pages' directories. */
  long[] directories() throws IOException {
    LongStream.Builder directories = LongStream.builder();
    long count = 0;
    long landmark = 0;
    for (long directory = linkAt(linkBytes()); directory != 0; directory = linkAt(linkAfter(directory))) {
      // Brent's way to find a cycle without remembering the path.
      if (directory == landmark) {
        throw Failures.damaged("its pages form a loop");
      }
      landmark = Long.bitCount(++count) == 1 ? directory : landmark;
      directories.add(directory);
    }
    return directories.build().toArray();
  }

  /** Shows the page with this directory, and returns its tags. */
  TiffTags select(long directory) throws IOException {
    ByteBuffer link = ByteBuffer.allocate(linkBytes()).order(order);
    firstLink = (bigTiff ? link.putLong(directory) : link.putInt((int) directory)).array();
    nextLinkPosition = linkAfter(directory);
    shiftPixels(0, 0, 0);
    return new TiffTags(this);
  }

  /** Takes the selected page's pixels from further on, for a stack whose later pages have no directory. */
  void shiftPixels(long start, long bytes, long shift) {
    pixelsStart = start;
    pixelsEnd = start + bytes;
    pixelsShift = shift;
  }

  ByteOrder fileOrder() {
    return order;
  }

  @Override
  public long length() {
    return length;
  }

  @Override
  public int read() throws IOException {
    return read(oneByte, 0, 1) < 1 ? -1 : Byte.toUnsignedInt(oneByte[0]);
  }

  @Override
  public int read(byte[] bytes, int offset, int count) throws IOException {
    bitOffset = 0;
    file.seek(streamPos + (streamPos >= pixelsStart && streamPos < pixelsEnd ? pixelsShift : 0));
    int total = 0;
    // Readers of numbers take a short read for the end of the file.
    while (total < count) {
      int read = file.read(bytes, offset + total, count - total);
      if (read < 0) {
        break;
      }
      total += read;
    }
    for (int i = 0; i < firstLink.length; i++) {
      replace(linkBytes() + i, firstLink[i], bytes, offset, total);
      replace(nextLinkPosition + i, (byte) 0, bytes, offset, total);
    }
    streamPos += total;
    return total == 0 && count > 0 ? -1 : total;
  }

  private void replace(long position, byte value, byte[] bytes, int offset, int count) {
    if (position >= streamPos && position < streamPos + count) {
      bytes[offset + (int) (position - streamPos)] = value;
    }
  }

  /** The size of a link to a directory, which is also the position of the first one. */
  private int linkBytes() {
    return bigTiff ? Long.BYTES : Integer.BYTES;
  }

  private long linkAt(long position) throws IOException {
    seekFile(position);
    return bigTiff ? file.readLong() : file.readUnsignedInt();
  }

  private long linkAfter(long directory) throws IOException {
    seekFile(directory);
    return directory + (bigTiff ? 8 + 20 * Math.min(file.readLong(), length) : 2 + 12 * file.readUnsignedShort());
  }

  private void seekFile(long position) throws IOException {
    if (position < 0 || position >= length) {
      throw Failures.truncated();
    }
    file.seek(position);
  }
}
