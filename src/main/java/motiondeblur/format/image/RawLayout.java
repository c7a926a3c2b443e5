package motiondeblur.format.image;

import java.awt.image.BandedSampleModel;
import java.awt.image.DataBuffer;
import java.awt.image.Raster;
import java.awt.image.WritableRaster;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.function.DoubleUnaryOperator;
import javax.imageio.stream.ImageInputStream;
import motiondeblur.format.io.Failures;

/** How a page of uncompressed samples lies in a file: rows without gaps, and whole bytes for each sample. */
public final class RawLayout {

  /** The type of the samples in a decoded page, whatever the file's. */
  private static final SampleType DECODED = new SampleType(SampleType.Kind.FLOATING, Float.SIZE);

  private final long width;
  private final long height;
  private final int bands;
  private final boolean interleaved;
  private final SampleType type;
  private final ByteOrder order;

  /** Bands that are not interleaved follow each other as whole planes. */
  public RawLayout(long width, long height, int bands, boolean interleaved, SampleType type, ByteOrder order) {
    this.width = width;
    this.height = height;
    this.bands = bands;
    this.interleaved = interleaved;
    this.type = type;
    this.order = order;
  }

  /** The format of the decoded pages. This checks the size, so it comes before any other method. */
  public PixelFormat format(Colours colours, Orientation orientation) {
    return new PixelFormat(width, height, bands, DECODED, colours, orientation);
  }

  public long pageBytes() {
    return width * height * bands * (type.bits / Byte.SIZE);
  }

  /** Refuses a file that ends before these pages do. */
  public void requirePages(ImageInputStream stream, long start, long pages) throws IOException {
    if ((stream.length() - start) / pageBytes() < pages) {
      throw Failures.truncated();
    }
  }

  /** A page of zeros. */
  public WritableRaster newPage() {
    return Raster.createWritableRaster(new BandedSampleModel(DataBuffer.TYPE_FLOAT, (int) width, (int) height, bands),
        null);
  }

  public Raster read(ImageInputStream stream, long position, DoubleUnaryOperator toValue) throws IOException {
    byte[] bytes = new byte[Math.toIntExact(pageBytes())];
    stream.seek(position);
    stream.readFully(bytes);
    return decode(bytes, toValue);
  }

  /** Each sample passes through the function at full precision. */
  public Raster decode(byte[] bytes, DoubleUnaryOperator toValue) {
    ByteBuffer samples = ByteBuffer.wrap(bytes).order(order);
    WritableRaster page = newPage();
    DataBuffer values = page.getDataBuffer();
    int pixels = (int) (width * height);
    for (int band = 0; band < bands; band++) {
      for (int i = 0; i < pixels; i++) {
        double sample = sample(samples, interleaved ? i * bands + band : band * pixels + i);
        values.setElemFloat(band, i, (float) toValue.applyAsDouble(sample));
      }
    }
    return page;
  }

  private double sample(ByteBuffer samples, int index) {
    int at = index * (type.bits / Byte.SIZE);
    if (type.kind == SampleType.Kind.FLOATING) {
      return type.bits == Float.SIZE ? samples.getFloat(at) : samples.getDouble(at);
    }
    long value = type.bits == Byte.SIZE ? samples.get(at) : type.bits == Short.SIZE ? samples.getShort(at)
        : type.bits == Integer.SIZE ? samples.getInt(at) : samples.getLong(at);
    return type.kind == SampleType.Kind.SIGNED ? value : value & (1L << type.bits) - 1;
  }
}
