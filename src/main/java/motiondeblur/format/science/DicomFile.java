package motiondeblur.format.science;

import ij.measure.Calibration;
import java.awt.image.Raster;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import javax.imageio.stream.ImageInputStream;
import motiondeblur.api.DeblurException;
import motiondeblur.format.image.ChannelColours;
import motiondeblur.format.image.Colours;
import motiondeblur.format.image.Depth;
import motiondeblur.format.image.Orientation;
import motiondeblur.format.image.RawLayout;
import motiondeblur.format.image.SampleType;
import motiondeblur.format.image.SampleType.Kind;
import motiondeblur.format.image.StreamFile;
import motiondeblur.format.io.Failures;

/**
 * An uncompressed DICOM image. As in ImageJ, a rescaling that only shifts the values becomes the calibration
 * function, and any other gives 32-bit floats.
 */
public final class DicomFile extends StreamFile {

  private static final int SLICE_THICKNESS = 0x00180050;
  private static final int SLICE_SPACING = 0x00180088;
  private static final int FRAME_TIME = 0x00181063;
  private static final int IMAGER_PIXEL_SPACING = 0x00181164;
  private static final int SAMPLES_PER_PIXEL = 0x00280002;
  private static final int PHOTOMETRIC = 0x00280004;
  private static final int PLANAR = 0x00280006;
  private static final int FRAMES = 0x00280008;
  private static final int ROWS = 0x00280010;
  private static final int COLUMNS = 0x00280011;
  private static final int PIXEL_SPACING = 0x00280030;
  private static final int BITS_ALLOCATED = 0x00280100;
  private static final int BITS_STORED = 0x00280101;
  private static final int HIGH_BIT = 0x00280102;
  private static final int SIGNED = 0x00280103;
  private static final int WINDOW_CENTRE = 0x00281050;
  private static final int WINDOW_WIDTH = 0x00281051;
  private static final int INTERCEPT = 0x00281052;
  private static final int SLOPE = 0x00281053;
  /** Of red. Those of green and blue follow. */
  private static final int PALETTE_DESCRIPTOR = 0x00281101;
  private static final int PALETTE_DATA = 0x00281201;

  private final DicomElements elements;
  private final SampleType stored;
  private final RawLayout layout;
  private final double[] slopes;
  private final double[] intercepts;

  public DicomFile(ImageInputStream stream) throws IOException {
    super(stream);
    elements = new DicomElements(stream);
    stored = storedType();
    int samples = elements.unsignedShort(SAMPLES_PER_PIXEL, 1);
    Colours colours = colours(elements.text(PHOTOMETRIC), samples);
    layout = new RawLayout(elements.unsignedShort(COLUMNS, 0), elements.unsignedShort(ROWS, 0), samples,
        elements.unsignedShort(PLANAR, 0) == 0, stored, stream.getByteOrder());
    format = layout.format(colours, Orientation.TOP_LEFT);
    int pages = Math.max(1, (int) elements.number(FRAMES, 0, 1));
    if (elements.pixelsLength / layout.pageBytes() < pages) {
      throw Failures.damaged("it has fewer pixels than its header says");
    }
    boolean grey = samples == 1 && !elements.text(PHOTOMETRIC).startsWith("PALETTE");
    slopes = grey ? elements.numberByFrame(SLOPE, pages, 1) : new double[] {1};
    intercepts = grey ? elements.numberByFrame(INTERCEPT, pages, 0) : new double[] {0};
    if (Arrays.stream(slopes).anyMatch(slope -> slope != 1) || Arrays.stream(intercepts).distinct().count() > 1) {
      format = layout.format(Colours.direct(new SampleType(Kind.FLOATING, Float.SIZE), 1, false), Orientation.TOP_LEFT);
    }
    boolean timed = elements.number(FRAME_TIME, 0, 0) > 0;
    metadata.channels = colours.planes();
    metadata.slices = timed ? 1 : pages;
    metadata.frames = timed ? pages : 1;
    if (elements.text(PHOTOMETRIC).equals("MONOCHROME1")) {
      // Only the display is inverted. Some readers would invert the values of a TIFF whose white is zero.
      metadata.colourMap = ChannelColours.inverted();
    }
    metadata.remarkOnPrecision(stored);
    calibrateAxes();
    if (grey) {
      calibrateValues();
    }
  }

  @Override
  public Raster readPage(int page) throws IOException {
    boolean rescaled = format.colours.depth == Depth.FLOAT;
    double slope = rescaled ? slopes[page] : 1;
    double intercept = rescaled ? intercepts[page] : 0;
    int bits = elements.unsignedShort(BITS_STORED, 0);
    int highBit = elements.unsignedShort(HIGH_BIT, bits - 1);
    boolean padded = stored.kind != Kind.FLOATING && bits > 0 && bits < stored.bits && highBit >= bits - 1
        && highBit < stored.bits;
    return layout.read(stream, elements.pixelsStart + page * layout.pageBytes(),
        sample -> intercept + slope * (padded ? storedBits((long) sample, bits, highBit) : sample));
  }

  /** The other bits of a sample may hold anything, such as an overlay. */
  private long storedBits(long sample, int bits, int highBit) {
    long leftAligned = sample << Long.SIZE - 1 - highBit;
    return stored.kind == Kind.SIGNED ? leftAligned >> Long.SIZE - bits : leftAligned >>> Long.SIZE - bits;
  }

  private SampleType storedType() {
    int bits = elements.unsignedShort(BITS_ALLOCATED, Short.SIZE);
    if (!(elements.floatPixels ? Arrays.asList(32, 64) : Arrays.asList(8, 16, 32)).contains(bits)) {
      throw new DeblurException("DICOM images with " + bits + " bits for each sample are not read.");
    }
    return new SampleType(elements.floatPixels ? Kind.FLOATING
        : elements.unsignedShort(SIGNED, 0) == 1 ? Kind.SIGNED : Kind.UNSIGNED, bits);
  }

  private Colours colours(String photometric, int samples) {
    boolean small = stored.kind == Kind.UNSIGNED && stored.bits <= Short.SIZE;
    if (samples == 1 && photometric.matches("(MONOCHROME[12])?")) {
      return Colours.direct(stored, 1, false);
    }
    if (samples == 3 && small && photometric.equals("RGB")) {
      return Colours.direct(stored, 3, true);
    }
    if (samples == 1 && small && photometric.equals("PALETTE COLOR") && elements.has(PALETTE_DATA)) {
      return palette();
    }
    throw new DeblurException("DICOM images with " + samples + " sample(s) of " + photometric
        + " are not read. Open it with Bio-Formats, and save it as TIFF.");
  }

  /** A descriptor gives the number of entries, the first value that is mapped, and the bits of an entry. */
  private Colours palette() {
    int size = 1 << stored.bits;
    int[] table = new int[3 * size];
    for (int colour = 0; colour < 3; colour++) {
      ByteBuffer descriptor = elements.bytes(PALETTE_DESCRIPTOR + colour);
      ByteBuffer data = elements.bytes(PALETTE_DATA + colour);
      int last = Short.toUnsignedInt((short) (descriptor.getShort(0) - 1));
      for (int i = 0; i < size; i++) {
        int entry = Math.max(0, Math.min(i - Short.toUnsignedInt(descriptor.getShort(2)), last));
        table[colour * size + i] = 0xff & (data.capacity() <= 2 * last + 1 ? data.get(entry)
            : data.getShort(2 * entry) >> descriptor.getShort(4) - Byte.SIZE);
      }
    }
    return Colours.palette(table, Depth.BYTE);
  }

  private void calibrateAxes() {
    Calibration calibration = metadata.calibration;
    // The spacing of the rows comes first.
    int spacing = elements.number(PIXEL_SPACING, 1, 0) > 0 ? PIXEL_SPACING : IMAGER_PIXEL_SPACING;
    if (elements.number(spacing, 0, 0) > 0 && elements.number(spacing, 1, 0) > 0) {
      calibration.pixelHeight = elements.number(spacing, 0, 0);
      calibration.pixelWidth = elements.number(spacing, 1, 0);
      double depth = Math.abs(elements.number(SLICE_SPACING, 0, elements.number(SLICE_THICKNESS, 0, 0)));
      calibration.pixelDepth = depth > 0 ? depth : 1;
      metadata.statesDepth = depth > 0;
      calibration.setUnit("mm");
    }
    calibration.frameInterval = Math.max(0, elements.number(FRAME_TIME, 0, 0) / 1000);
  }

  private void calibrateValues() {
    Depth depth = format.colours.depth;
    double offset = depth == Depth.FLOAT ? 0 : intercepts[0] + (depth == Depth.SIGNED_SHORT ? Short.MIN_VALUE : 0);
    if (offset != 0 || depth == Depth.SIGNED_SHORT) {
      metadata.calibration.setFunction(Calibration.STRAIGHT_LINE, new double[] {offset, 1},
          Calibration.DEFAULT_VALUE_UNIT);
    }
    double centre = elements.number(WINDOW_CENTRE, 0, 0) - offset;
    double width = elements.number(WINDOW_WIDTH, 0, 0);
    if (width > 0) {
      metadata.displayRanges = new double[] {centre - width / 2, centre + width / 2};
    }
  }
}
