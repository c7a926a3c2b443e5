package motiondeblur.format.bioformats;

import java.awt.image.Raster;
import java.lang.reflect.Array;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import motiondeblur.format.image.Colours;
import motiondeblur.format.image.Depth;
import motiondeblur.format.image.ImageFile;
import motiondeblur.format.image.Metadata;
import motiondeblur.format.image.Orientation;
import motiondeblur.format.image.RawLayout;
import motiondeblur.format.image.SampleType;
import motiondeblur.format.io.Failures;

/** One series, read a plane at a time from a {@code loci.formats.IFormatReader} that it owns. */
final class SeriesReader extends ImageFile {

  private final Reflected reader;
  private final CziSet files;
  private final StoredValues values;
  private final RawLayout layout;
  private final int rowBytes;
  /** The pages of one slice and frame. Each may hold several samples. */
  private final int pagesPerPosition;

  /** It closes the files too. */
  SeriesReader(Reflected reader, SeriesMetadata described, CziSet files) {
    this.reader = reader;
    this.files = files;
    values = new StoredValues(reader);
    SampleType type = values.stored;
    int samples = reader.integer("getRGBChannelCount");
    pagesPerPosition = reader.integer("getEffectiveSizeC");
    if (samples < 1 || pagesPerPosition < 1) {
      throw Failures.damaged("Bio-Formats finds no planes in it");
    }
    layout = new RawLayout(reader.integer("getSizeX"), reader.integer("getSizeY"), samples, reader.is("isInterleaved"),
        type, reader.is("isLittleEndian") ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
    format = layout.format(Colours.direct(values.meant, samples, samples == 3 && pagesPerPosition == 1),
        Orientation.TOP_LEFT);
    rowBytes = format.width * type.bits / Byte.SIZE * (reader.is("isInterleaved") ? samples : 1);
    int planes = format.colours.planes();
    if (!metadata.trySetAxes((long) pagesPerPosition * planes, reader.integer("getSizeZ"), reader.integer("getSizeT"),
        (long) reader.integer("getImageCount") * planes)) {
      throw Failures.damaged("its axes do not account for its planes");
    }
    described.describe(metadata, this::lookupTable);
    remarkOnFolded("Z", "slices", metadata.slices);
    remarkOnFolded("C", "channels", metadata.channels);
    remarkOnFolded("T", "frames", metadata.frames);
    metadata.remarkOnPrecision(type);
    if (format.colours.depth == Depth.SIGNED_SHORT) {
      metadata.calibration.setSigned16BitCalibration();
    }
  }

  @Override
  public Raster readPage(int page) {
    int position = page / pagesPerPosition;
    int plane = reader.integer("getIndex", position % metadata.slices, page % pagesPerPosition,
        position / metadata.slices);
    byte[] bytes = (byte[]) reader.call("openBytes", plane);
    if (bytes == null || bytes.length < layout.pageBytes() || endIsUnread(plane, bytes)) {
      throw Failures.truncated();
    }
    return layout.decode(bytes, values.toValue);
  }

  @Override
  public void close() {
    close(reader, files);
  }

  static void close(Reflected reader, CziSet files) {
    try {
      reader.call("close");
    } finally {
      files.close();
    }
  }

  /** ImageJ has three axes, so Bio-Formats folds others, such as phases or angles, into them. */
  private void remarkOnFolded(String axis, String planes, int count) {
    reader.get("getModulo" + axis).filter(modulo -> modulo.integer("length") > 1).ifPresent(modulo ->
        metadata.remarks.add("The " + count + " " + planes + " include " + modulo.integer("length") + " steps of a "
            + "further axis (" + modulo.field("type") + "), in the order that Bio-Formats gives them."));
  }

  /** A reader knows a channel's table only once it has read from that channel. */
  private Optional<byte[]> lookupTable(int channel) {
    if (!reader.is("isIndexed")) {
      return Optional.empty();
    }
    reader.call("openBytes", reader.integer("getIndex", 0, channel, 0), 0, 0, 1, 1);
    boolean bytes = values.stored.bits == Byte.SIZE;
    return Optional.ofNullable((Object[]) reader.call(bytes ? "get8BitLookupTable" : "get16BitLookupTable"))
        .filter(table -> table.length >= 3).map(table -> {
          byte[] lut = new byte[Metadata.LUT_LENGTH];
          for (int i = 0; i < lut.length; i++) {
            int entry = i % 256 * (Array.getLength(table[i / 256]) - 1) / 255;
            lut[i] = (byte) (Array.getInt(table[i / 256], entry) >> (bytes ? 0 : Byte.SIZE));
          }
          return lut;
        });
  }

  /**
   * Many of Bio-Formats' readers leave the rest of the buffer as it was when a file ends early, which a second reading
   * into a marked buffer shows. Some then flip the rows. Gaps elsewhere are tiles that a mosaic never had.
   */
  private boolean endIsUnread(int plane, byte[] bytes) {
    if (bytes[bytes.length - 1] != 0 && bytes[rowBytes - 1] != 0) {
      return false;
    }
    byte[] marked = new byte[bytes.length];
    Arrays.fill(marked, (byte) 1);
    byte[] again = (byte[]) reader.call("openBytes", plane, marked);
    return differInEndOnly(bytes, again, IntUnaryOperator.identity())
        || differInEndOnly(bytes, again, i -> bytes.length - (i / rowBytes + 1) * rowBytes + i % rowBytes);
  }

  /** The function gives the place in the buffers of each byte of the file. */
  private static boolean differInEndOnly(byte[] first, byte[] second, IntUnaryOperator place) {
    IntPredicate same = i -> first[place.applyAsInt(i)] == second[place.applyAsInt(i)];
    int read = first.length;
    while (read > 0 && !same.test(read - 1)) {
      read--;
    }
    return read < first.length && IntStream.range(0, read).allMatch(same);
  }
}
