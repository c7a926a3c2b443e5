package motiondeblur.format.photo;

import java.awt.image.Raster;
import java.awt.image.WritableRaster;
import java.io.IOException;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import javax.imageio.stream.ImageInputStream;
import motiondeblur.api.DeblurException;
import motiondeblur.format.image.Colours;
import motiondeblur.format.image.Orientation;
import motiondeblur.format.image.RawLayout;
import motiondeblur.format.image.SampleType;
import motiondeblur.format.image.StreamFile;
import motiondeblur.format.io.Failures;

/**
 * A PBM, PGM or PPM file, as text or binary. A binary one may hold several images, which become slices. As in ImageJ,
 * samples with a maximum below 255 are spread over 0 to 255.
 */
public final class NetpbmFile extends StreamFile {

  private static final int MAX_BYTE = 255;

  private final boolean binary;
  private final boolean bitmap;
  private final int maximum;
  private final int bands;
  private final RawLayout layout;
  private final List<Long> starts = new ArrayList<>();

  public NetpbmFile(ImageInputStream stream) throws IOException {
    super(stream);
    int[] header = readHeader();
    binary = header[0] > 3;
    bitmap = header[0] % 3 == 1;
    bands = header[0] % 3 == 0 ? 3 : 1;
    maximum = header[3];
    if (maximum < 1 || maximum > 0xffff) {
      throw Failures.damaged("its header gives the maximum " + maximum);
    }
    SampleType type = SampleType.unsigned(maximum > MAX_BYTE ? Short.SIZE : Byte.SIZE);
    layout = new RawLayout(header[1], header[2], bands, true, type, ByteOrder.BIG_ENDIAN);
    format = layout.format(Colours.direct(type, bands, bands == 3), Orientation.TOP_LEFT);
    starts.add(stream.getStreamPosition());
    while (binary && anotherImageFollows()) {
      if (!Arrays.equals(header, readHeader())) {
        throw new DeblurException("The images in the file differ in size or type. Save them as separate files.");
      }
      starts.add(stream.getStreamPosition());
    }
    metadata.channels = format.colours.planes();
    metadata.slices = starts.size();
  }

  @Override
  public Raster readPage(int page) throws IOException {
    if (binary && !bitmap) {
      return layout.read(stream, starts.get(page), this::brightness);
    }
    stream.seek(starts.get(page));
    WritableRaster raster = layout.newPage();
    float[] row = new float[format.width * bands];
    for (int y = 0; y < format.height; y++) {
      for (int i = 0, packed = 0; i < row.length; i++) {
        packed = binary && i % Byte.SIZE == 0 ? nextByte() : packed << 1;
        row[i] = (float) brightness(binary ? packed >> 7 & 1 : readNumber(bitmap));
      }
      raster.setPixels(0, y, format.width, 1, row);
    }
    return raster;
  }

  /** In a bitmap, 1 is black. */
  private double brightness(double sample) {
    if (sample > (maximum > MAX_BYTE ? 0xffff : maximum)) {
      throw Failures.damaged("a sample is above the maximum in its header");
    }
    return maximum > MAX_BYTE ? sample : Math.floor(MAX_BYTE * (bitmap ? 1 - sample : sample) / maximum);
  }

  /** Passes over the samples of a binary image. */
  private boolean anotherImageFollows() throws IOException {
    long end = stream.getStreamPosition() + (bitmap ? (format.width + 7L) / 8 * format.height : layout.pageBytes());
    if (end > stream.length()) {
      throw Failures.truncated();
    }
    stream.seek(end);
    int next = stream.read();
    while (Character.isWhitespace(next)) {
      next = stream.read();
    }
    stream.seek(stream.getStreamPosition() - 1);
    return next == 'P';
  }

  /** The number after the P, the width, the height and the maximum. */
  private int[] readHeader() throws IOException {
    nextByte();
    int kind = readNumber(true);
    return new int[] {kind, readNumber(false), readNumber(false), kind % 3 == 1 ? 1 : readNumber(false)};
  }

  /** A number of several digits also takes the one character that ends it. */
  private int readNumber(boolean oneDigit) throws IOException {
    int next = nextByte();
    for (boolean comment = false; comment || next == '#' || Character.isWhitespace(next); next = nextByte()) {
      comment = next == '#' || comment && next != '\n' && next != '\r';
    }
    if (!isDigit(next)) {
      throw Failures.damaged("it has other text where a number should stand");
    }
    int number = next - '0';
    while (!oneDigit && isDigit(next = stream.read())) {
      number = Math.addExact(Math.multiplyExact(number, 10), next - '0');
    }
    return number;
  }

  private static boolean isDigit(int character) {
    return character >= '0' && character <= '9';
  }

  private int nextByte() throws IOException {
    return stream.readUnsignedByte();
  }
}
