package motiondeblur.format.tiff;

import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import motiondeblur.format.image.Orientation;

/**
 * The tags of one directory, whose values are read on request. The decoder's own parser will not do: instruments
 * repeat tags, and point with them at records of other sizes than they declare.
 */
final class TiffTags {

  /** The size of one value, by type; 0 for a type that does not exist. */
  private static final int[] TYPE_BYTES = {0, 1, 1, 2, 4, 8, 1, 1, 2, 4, 8, 4, 8, 4, 0, 0, 8, 8, 8};

  final TiffContainer container;
  /** In the file's order. Of two with one tag, the first counts. */
  private final List<Field> fields = new ArrayList<>();

  TiffTags(TiffContainer container, long directory) {
    this.container = container;
    for (ByteBuffer entries = container.entries(directory); entries.hasRemaining();) {
      int tag = entries.getChar();
      int type = entries.getChar();
      long count = container.word(entries);
      byte[] value = new byte[container.wordBytes()];
      entries.get(value);
      if (type < TYPE_BYTES.length && TYPE_BYTES[type] > 0 && count >= 0) {
        fields.add(new Field(tag, type, Math.min(count, container.length), value));
      }
    }
  }

  private TiffTags(TiffTags original) {
    container = original.container;
    fields.addAll(original.fields);
  }

  /** A copy in which the tag has these values; with none, it is absent. */
  TiffTags with(int tag, long... values) {
    TiffTags copy = new TiffTags(this);
    copy.fields.removeIf(field -> field.tag == tag);
    if (values.length > 0) {
      ByteBuffer data = ByteBuffer.allocate(Long.BYTES * values.length).order(container.order);
      data.asLongBuffer().put(values);
      copy.fields.add(new Field(tag, TIFF.TYPE_LONG8, values.length, data.array()));
    }
    return copy;
  }

  Orientation orientation() {
    return Orientation.ofCode(number(TIFF.TAG_ORIENTATION, 1));
  }

  boolean has(int tag) {
    return count(tag) > 0;
  }

  /** How many values the tag declares; 0 if it is absent. */
  long count(int tag) {
    return field(tag).count;
  }

  int type(int tag) {
    return field(tag).type;
  }

  /** The tag's value taken as a position in the file, whatever its type and count. The tag must be present. */
  long pointer(int tag) {
    return field(tag).pointer();
  }

  /** The tag's first number, or the fallback. */
  long number(int tag, long fallback) {
    long[] numbers = numbers(tag);
    return numbers.length == 0 ? fallback : numbers[0];
  }

  /** Empty if the tag is absent. */
  long[] numbers(int tag) {
    return Arrays.stream(reals(tag)).mapToLong(value -> (long) value).toArray();
  }

  /** Empty if the tag is absent or is text. */
  double[] reals(int tag) {
    Field field = field(tag);
    ByteBuffer data = ByteBuffer.wrap(field.bytes()).order(container.order);
    double[] values = new double[field.type == TIFF.TYPE_ASCII ? 0 : (int) field.count];
    Arrays.setAll(values, i -> next(data, field.type));
    return values;
  }

  /** The tag's first number, or 0. */
  double fraction(int tag) {
    return Arrays.stream(reals(tag)).findFirst().orElse(0);
  }

  /** Empty if the tag is absent. */
  String text(int tag) {
    return field(tag).text();
  }

  /** The text of each ImageDescription. Micro-Manager and tifffile write two. */
  Stream<String> descriptions() {
    return fields.stream().filter(field -> field.tag == TIFF.TAG_IMAGE_DESCRIPTION).map(Field::text);
  }

  /** The values as they are stored; empty if the tag is absent. */
  byte[] bytes(int tag) {
    return field(tag).bytes();
  }

  /** The space that all the values take. */
  long valueBytes() {
    return fields.stream().mapToLong(Field::size).sum();
  }

  private Field field(int tag) {
    for (Field field : fields) {
      if (field.tag == tag) {
        return field;
      }
    }
    return new Field(tag, TIFF.TYPE_BYTE, 0, new byte[0]);
  }

  private static double next(ByteBuffer data, int type) {
    switch (type) {
      case TIFF.TYPE_SHORT:
        return data.getChar();
      case TIFF.TYPE_LONG:
      case TIFF.TYPE_IFD:
        return Integer.toUnsignedLong(data.getInt());
      case TIFF.TYPE_RATIONAL:
        return next(data, TIFF.TYPE_LONG) / next(data, TIFF.TYPE_LONG);
      case TIFF.TYPE_SBYTE:
        return data.get();
      case TIFF.TYPE_SSHORT:
        return data.getShort();
      case TIFF.TYPE_SLONG:
        return data.getInt();
      case TIFF.TYPE_SRATIONAL:
        return (double) data.getInt() / data.getInt();
      case TIFF.TYPE_FLOAT:
        return data.getFloat();
      case TIFF.TYPE_DOUBLE:
        return data.getDouble();
      default:
        return TYPE_BYTES[type] == 1 ? Byte.toUnsignedInt(data.get()) : data.getLong();
    }
  }

  /** One entry of the directory. */
  private final class Field {
    private final int tag;
    private final int type;
    private final long count;
    /** The values if they fit, else their position. */
    private final byte[] value;

    Field(int tag, int type, long count, byte[] value) {
      this.tag = tag;
      this.type = type;
      this.count = count;
      this.value = value;
    }

    long size() {
      return count * TYPE_BYTES[type];
    }

    long pointer() {
      return container.word(ByteBuffer.wrap(value).order(container.order));
    }

    byte[] bytes() {
      return size() <= value.length ? Arrays.copyOf(value, (int) size()) : container.read(pointer(), size()).array();
    }

    /** A zero ends each of its strings. */
    String text() {
      byte[] bytes = bytes();
      int end = bytes.length;
      while (end > 0 && bytes[end - 1] == 0) {
        end--;
      }
      return new String(bytes, 0, end, StandardCharsets.UTF_8).replace('\0', '\n');
    }
  }
}
