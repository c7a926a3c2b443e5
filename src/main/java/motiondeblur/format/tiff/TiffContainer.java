package motiondeblur.format.tiff;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.stream.LongStream;
import javax.imageio.stream.ImageInputStream;
import motiondeblur.format.io.Failures;

/** The bytes of a TIFF or BigTIFF file, and its chain of directories. Reading past its end is a truncation. */
final class TiffContainer {

  static final int BIG_TIFF_VERSION = 43;

  final ImageInputStream file;
  final long length;
  final ByteOrder order;
  final boolean bigTiff;

  TiffContainer(ImageInputStream file, long length) throws IOException {
    this.file = file;
    this.length = length;
    file.seek(0);
    order = file.read() == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
    bigTiff = read(2, 2).getShort() == BIG_TIFF_VERSION;
  }

  /** In the file's byte order. */
  ByteBuffer read(long position, long count) {
    if (!holds(position, count) || count > Integer.MAX_VALUE) {
      throw Failures.truncated();
    }
    byte[] bytes = new byte[(int) count];
    try {
      file.seek(position);
      file.readFully(bytes);
    } catch (IOException e) {
      throw Failures.unreadable(e);
    }
    return ByteBuffer.wrap(bytes).order(order);
  }

  /** One character for each byte. */
  String latin1(long position, long count) {
    return new String(read(position, count).array(), StandardCharsets.ISO_8859_1);
  }

  boolean holds(long position, double count) {
    return position >= 0 && count >= 0 && position + count <= length;
  }

  long firstDirectory() {
    return word(read(wordBytes(), wordBytes()));
  }

  /** The positions of all pages' directories. */
  long[] directories() {
    LongStream.Builder directories = LongStream.builder();
    long count = 0;
    long landmark = 0;
    for (long directory = firstDirectory(); directory != 0; directory = next(directory)) {
      // Brent's way to find a cycle without remembering the path.
      if (directory == landmark) {
        throw Failures.damaged("its pages form a loop");
      }
      landmark = Long.bitCount(++count) == 1 ? directory : landmark;
      directories.add(directory);
    }
    return directories.build().toArray();
  }

  /** A directory's entries: each has a tag, a type, a word for the count, and a word for the value or its position. */
  ByteBuffer entries(long directory) {
    return read(directory + countBytes(), entriesBytes(directory));
  }

  /** The size of a position in the file. */
  int wordBytes() {
    return bigTiff ? Long.BYTES : Integer.BYTES;
  }

  long word(ByteBuffer bytes) {
    return bigTiff ? bytes.getLong() : Integer.toUnsignedLong(bytes.getInt());
  }

  private long next(long directory) {
    return word(read(directory + countBytes() + entriesBytes(directory), wordBytes()));
  }

  private int countBytes() {
    return bigTiff ? Long.BYTES : Short.BYTES;
  }

  private long entriesBytes(long directory) {
    ByteBuffer count = read(directory, countBytes());
    return (4 + 2 * wordBytes()) * (bigTiff ? Math.min(count.getLong() & Long.MAX_VALUE, length) : count.getChar());
  }
}
