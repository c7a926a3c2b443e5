package motiondeblur.format.tiff;

import static motiondeblur.format.TestFiles.metadata;

import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import ij.measure.Calibration;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import motiondeblur.format.image.Metadata;

/** Builds a little-endian TIFF by hand, with whatever an instrument might put into it. Calls change the last page. */
final class TestTiff {

  private final ByteBuffer file = buffer(1 << 17).putInt(0x002a4949).putInt(0).putLong(0);
  private final List<List<int[]>> pages = new ArrayList<>();
  private List<int[]> current;

  /** Pages of one 8-bit pixel that holds the page's number. The first page is the one left to change. */
  static TestTiff stack(int pages) {
    TestTiff tiff = new TestTiff();
    IntStream.range(0, pages).forEach(page -> tiff.page(1, 1, page));
    return tiff.first();
  }

  static ByteBuffer buffer(int bytes) {
    return ByteBuffer.allocate(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }

  static float[][] planes(int... values) {
    return IntStream.of(values).mapToObj(value -> new float[] {value}).toArray(float[][]::new);
  }

  /** Channels, slices and frames, and an exclamation mark if there is a remark. */
  static String axesOf(Path file) throws IOException {
    Metadata metadata = metadata(file);
    return metadata.channels + " " + metadata.slices + " " + metadata.frames + (metadata.remarks.isEmpty() ? "" : "!");
  }

  static String scaleOf(Path file) throws IOException {
    Calibration scale = metadata(file).calibration;
    return String.format(Locale.ROOT, "%.4g %s, %.4g %s, %.4g %s, %.4g", scale.pixelWidth, scale.getUnit(),
        scale.pixelHeight, scale.getYUnit(), scale.pixelDepth, scale.getZUnit(), scale.frameInterval)
        .replace('\u00b5', 'u');
  }

  /** Starts an 8-bit grey page of one strip. Bytes beyond its size follow that strip. */
  TestTiff page(int width, int height, int... pixels) {
    current = new ArrayList<>();
    pages.add(current);
    return set(256, width).set(257, height).set(258, 8).set(262, 1).set(273, append(pixels))
        .set(279, Math.min(width * height, pixels.length));
  }

  /** Starts a page of one pixel, with each sample in a plane of its own. */
  TestTiff planar(int photometric, int... samples) {
    page(1, 1, samples).set(262, photometric).set(277, samples.length).set(284, 2);
    return strips(IntStream.of(samples).mapToObj(sample -> new byte[] {(byte) sample}).toArray(byte[][]::new));
  }

  TestTiff strips(byte[]... strips) {
    return set(273, Stream.of(strips).mapToInt(this::append).toArray())
        .set(279, Stream.of(strips).mapToInt(strip -> strip.length).toArray());
  }

  TestTiff first() {
    current = pages.get(0);
    return this;
  }

  /** Replaces a tag by one of type LONG. */
  TestTiff set(int tag, int... values) {
    current.removeIf(entry -> entry[0] == tag);
    return entry(tag, TIFF.TYPE_LONG, values.length, values.length == 1 ? values[0] : append(ints(values)));
  }

  /** Adds a text of over four bytes, beside any that the tag has. */
  TestTiff text(int tag, String text) {
    byte[] bytes = (text + '\0').getBytes(StandardCharsets.ISO_8859_1);
    return entry(tag, TIFF.TYPE_ASCII, bytes.length, append(bytes));
  }

  TestTiff description(String text) {
    return text(TIFF.TAG_IMAGE_DESCRIPTION, text);
  }

  /** Adds an entry whose count need not match what it points at. */
  TestTiff entry(int tag, int type, int count, int value) {
    current.add(new int[] {tag, type, count, value});
    return this;
  }

  TestTiff record(int tag, int type, int count, byte[] record) {
    current.removeIf(entry -> entry[0] == tag);
    return entry(tag, type, count, append(record));
  }

  /** Moves the last page out of the chain, into a subdirectory of the first. */
  TestTiff asSubdirectory() {
    int position = directory(pages.remove(pages.size() - 1));
    return first().set(TIFF.TAG_SUB_IFD, position);
  }

  /** Sets the eight bytes after TIFF's header. */
  TestTiff afterHeader(int first, int second) {
    file.putInt(8, first).putInt(12, second);
    return this;
  }

  /** Returns the position of the bytes. */
  int append(byte[] bytes) {
    return file.put(bytes).position() - bytes.length;
  }

  static byte[] ints(int... values) {
    ByteBuffer bytes = buffer(Integer.BYTES * values.length);
    bytes.asIntBuffer().put(values);
    return bytes.array();
  }

  Path save(Path path) throws IOException {
    int link = 4;
    for (List<int[]> page : pages) {
      file.putInt(link, directory(page));
      link = file.position() - 4;
    }
    return Files.write(path, Arrays.copyOf(file.array(), file.position()));
  }

  private int append(int[] pixels) {
    IntStream.of(pixels).forEach(pixel -> file.put((byte) pixel));
    return file.position() - pixels.length;
  }

  private int directory(List<int[]> entries) {
    int position = file.position();
    file.putShort((short) entries.size());
    entries.stream().sorted(Comparator.comparingInt(entry -> entry[0]))
        .forEach(entry -> file.putShort((short) entry[0]).putShort((short) entry[1]).putInt(entry[2]).putInt(entry[3]));
    file.putInt(0);
    return position;
  }
}
