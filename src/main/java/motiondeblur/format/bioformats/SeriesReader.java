package motiondeblur.format.bioformats;

import java.awt.image.Raster;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import motiondeblur.api.DeblurException;
import motiondeblur.format.image.Colours;
import motiondeblur.format.image.Depth;
import motiondeblur.format.image.ImageFile;
import motiondeblur.format.image.Orientation;
import motiondeblur.format.image.RawLayout;
import motiondeblur.format.image.SampleType;
import motiondeblur.format.image.SampleType.Kind;
import motiondeblur.format.io.Failures;

/** One series, read a plane at a time from a {@code loci.formats.IFormatReader} that it owns. */
final class SeriesReader extends ImageFile {

  /** In the order of the constants in {@code FormatTools}. The last, BIT, comes as a byte for each sample. */
  private static final SampleType[] PIXEL_TYPES = {new SampleType(Kind.SIGNED, 8), SampleType.unsigned(8),
    new SampleType(Kind.SIGNED, 16), SampleType.unsigned(16), new SampleType(Kind.SIGNED, 32), SampleType.unsigned(32),
    new SampleType(Kind.FLOATING, 32), new SampleType(Kind.FLOATING, 64), SampleType.unsigned(8)};

  private final Reflected reader;
  private final RawLayout layout;
  /** The pages of one slice and frame. Each may hold several samples. */
  private final int pagesPerPosition;

  SeriesReader(Reflected reader, SeriesMetadata described) {
    this.reader = reader;
    int pixelType = reader.integer("getPixelType");
    if (pixelType >= PIXEL_TYPES.length) {
      throw new DeblurException("Bio-Formats gives pixels of a type that is not read.");
    }
    SampleType type = PIXEL_TYPES[pixelType];
    int samples = reader.integer("getRGBChannelCount");
    pagesPerPosition = reader.integer("getEffectiveSizeC");
    if (samples < 1 || pagesPerPosition < 1) {
      throw Failures.damaged("Bio-Formats finds no planes in it");
    }
    layout = new RawLayout(reader.integer("getSizeX"), reader.integer("getSizeY"), samples, reader.is("isInterleaved"),
        type, reader.is("isLittleEndian") ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
    format = layout.format(Colours.direct(type, samples, samples == 3 && pagesPerPosition == 1), Orientation.TOP_LEFT);
    int planes = format.colours.planes();
    if (!metadata.trySetAxes((long) pagesPerPosition * planes, reader.integer("getSizeZ"), reader.integer("getSizeT"),
        (long) reader.integer("getImageCount") * planes)) {
      throw Failures.damaged("its axes do not account for its planes");
    }
    described.describe(metadata);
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
    return layout.decode(bytes, DoubleUnaryOperator.identity());
  }

  @Override
  public void close() {
    reader.call("close");
  }

  /**
   * Many of Bio-Formats' readers leave the rest of the buffer as it was when a file ends early, which a second reading
   * into a marked buffer shows. Gaps elsewhere are tiles that a mosaic never had.
   */
  private boolean endIsUnread(int plane, byte[] bytes) {
    if (bytes[bytes.length - 1] != 0) {
      return false;
    }
    byte[] marked = new byte[bytes.length];
    Arrays.fill(marked, (byte) 1);
    byte[] again = (byte[]) reader.call("openBytes", plane, marked);
    int read = bytes.length;
    while (read > 0 && again[read - 1] != bytes[read - 1]) {
      read--;
    }
    return read < bytes.length && ByteBuffer.wrap(again, 0, read).equals(ByteBuffer.wrap(bytes, 0, read));
  }
}
