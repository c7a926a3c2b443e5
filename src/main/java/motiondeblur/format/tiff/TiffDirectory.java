package motiondeblur.format.tiff;

import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;

/** Builds one big-endian TIFF directory, with the values that do not fit into their entries straight after it. */
final class TiffDirectory {

  private final Map<Integer, Field> fields = new TreeMap<>();
  private final boolean bigTiff;
  /** The size of a position, and of the room for a value within its entry. */
  private final int wordBytes;

  TiffDirectory(boolean bigTiff) {
    this.bigTiff = bigTiff;
    wordBytes = bigTiff ? Long.BYTES : Integer.BYTES;
  }

  void putPosition(int tag, long position) {
    put(tag, bigTiff ? TIFF.TYPE_LONG8 : TIFF.TYPE_LONG, 1, word(ByteBuffer.allocate(wordBytes), position).array());
  }

  void putShorts(int tag, long... values) {
    ByteBuffer data = ByteBuffer.allocate(Short.BYTES * values.length);
    Arrays.stream(values).forEach(value -> data.putShort((short) value));
    put(tag, TIFF.TYPE_SHORT, values.length, data.array());
  }

  void putLongs(int tag, long... values) {
    ByteBuffer data = ByteBuffer.allocate(Integer.BYTES * values.length);
    Arrays.stream(values).forEach(value -> data.putInt((int) value));
    put(tag, TIFF.TYPE_LONG, values.length, data.array());
  }

  void putBytes(int tag, byte[] values) {
    put(tag, tag == TIFF.TAG_ICC_PROFILE ? TIFF.TYPE_UNDEFINED : TIFF.TYPE_BYTE, values.length, values);
  }

  void putText(int tag, String text) {
    byte[] data = (text + '\0').getBytes(StandardCharsets.UTF_8);
    put(tag, TIFF.TYPE_ASCII, data.length, data);
  }

  /** Stores a positive number by its continued fraction, so that a pixel size such as 0.065 comes back exactly. */
  void putFraction(int tag, double value) {
    double rest = Math.min(Math.max(value, 1.0 / Integer.MAX_VALUE), Integer.MAX_VALUE);
    double[] best = {1, 0};
    double[] previous = {0, 1};
    while (best[0] / best[1] != value) {
      double term = Math.floor(rest);
      double[] next = {term * best[0] + previous[0], term * best[1] + previous[1]};
      if (!(Math.max(next[0], next[1]) <= Integer.MAX_VALUE)) {
        break;
      }
      previous = best;
      best = next;
      rest = 1 / (rest - term);
    }
    put(tag, TIFF.TYPE_RATIONAL, 1, ByteBuffer.allocate(8).putInt((int) best[0]).putInt((int) best[1]).array());
  }

  /** Always even, since TIFF wants directories and values at even positions. */
  int size() {
    return entriesSize() + fields.values().stream().mapToInt(this::outsideBytes).sum();
  }

  /** The bytes to write at a position, linked to the next directory, or to 0 for none. */
  byte[] encode(long position, long next) {
    ByteBuffer out = ByteBuffer.allocate(size());
    out = bigTiff ? out.putLong(fields.size()) : out.putShort((short) fields.size());
    int outside = entriesSize();
    for (Map.Entry<Integer, Field> entry : fields.entrySet()) {
      Field field = entry.getValue();
      word(out.putShort(entry.getKey().shortValue()).putShort(field.type), field.count);
      if (outsideBytes(field) == 0) {
        out.put(Arrays.copyOf(field.data, wordBytes));
      } else {
        word(out, position + outside);
        System.arraycopy(field.data, 0, out.array(), outside, field.data.length);
        outside += outsideBytes(field);
      }
    }
    return word(out, next).array();
  }

  private ByteBuffer word(ByteBuffer out, long value) {
    return bigTiff ? out.putLong(value) : out.putInt((int) value);
  }

  private int outsideBytes(Field field) {
    return field.data.length <= wordBytes ? 0 : field.data.length + field.data.length % 2;
  }

  private int entriesSize() {
    return (bigTiff ? Long.BYTES : Short.BYTES) + (2 * Short.BYTES + 2 * wordBytes) * fields.size() + wordBytes;
  }

  private void put(int tag, short type, int count, byte[] data) {
    fields.put(tag, new Field(type, count, data));
  }

  /** The value of one tag. */
  private static final class Field {
    private final short type;
    private final int count;
    private final byte[] data;

    Field(short type, int count, byte[] data) {
      this.type = type;
      this.count = count;
      this.data = data;
    }
  }
}
