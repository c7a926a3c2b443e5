package motiondeblur.format.tiff;

import com.twelvemonkeys.imageio.metadata.CompoundDirectory;
import com.twelvemonkeys.imageio.metadata.Directory;
import com.twelvemonkeys.imageio.metadata.Entry;
import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import com.twelvemonkeys.imageio.metadata.tiff.TIFFReader;
import java.io.EOFException;
import java.io.IOException;
import java.lang.reflect.Array;
import java.util.stream.IntStream;
import javax.imageio.stream.ImageInputStream;
import motiondeblur.format.image.Orientation;
import motiondeblur.format.io.Failures;

/** The tags of a TIFF stream's first directory, as plain values. */
final class TiffTags {

  private final Directory directory;

  TiffTags(ImageInputStream stream) throws IOException {
    stream.seek(0);
    CompoundDirectory directories = (CompoundDirectory) new TIFFReader().read(stream);
    if (directories.directoryCount() == 0) {
      throw Failures.truncated();
    }
    directory = directories.getDirectory(0);
  }

  Orientation orientation() {
    return Orientation.ofCode(number(TIFF.TAG_ORIENTATION, 1));
  }

  boolean has(int tag) {
    return directory.getEntryById(tag) != null;
  }

  /** The tag's first number, or the fallback. */
  long number(int tag, long fallback) {
    long[] numbers = numbers(tag);
    return numbers.length == 0 ? fallback : numbers[0];
  }

  /** Empty if the tag is absent. */
  long[] numbers(int tag) {
    Object value = value(tag);
    if (value instanceof Number) {
      return new long[] {((Number) value).longValue()};
    }
    int count = value != null && value.getClass().isArray() ? Array.getLength(value) : 0;
    return IntStream.range(0, count).mapToLong(i -> ((Number) Array.get(value, i)).longValue()).toArray();
  }

  /** 0 if the tag is absent. */
  double fraction(int tag) {
    Object value = value(tag);
    return value instanceof Number ? ((Number) value).doubleValue() : 0;
  }

  /** Empty if the tag is absent. */
  String text(int tag) {
    Object value = value(tag);
    if (value instanceof String[]) {
      return String.join("\n", (String[]) value);
    }
    return value instanceof String ? (String) value : "";
  }

  /** Empty if the tag is absent. */
  byte[] bytes(int tag) {
    Object value = value(tag);
    return value instanceof byte[] ? (byte[]) value : new byte[0];
  }

  private Object value(int tag) {
    Entry entry = directory.getEntryById(tag);
    Object value = entry == null ? null : entry.getValue();
    // The library leaves this in place of a value that lies past the end of the file.
    if (value instanceof EOFException) {
      throw Failures.truncated();
    }
    return value;
  }
}
