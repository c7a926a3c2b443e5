package motiondeblur.format.science;

import ij.measure.Calibration;
import java.awt.image.Raster;
import java.io.IOException;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import javax.imageio.stream.ImageInputStream;
import motiondeblur.api.DeblurException;
import motiondeblur.format.image.Colours;
import motiondeblur.format.image.Depth;
import motiondeblur.format.image.Orientation;
import motiondeblur.format.image.RawLayout;
import motiondeblur.format.image.SampleType;
import motiondeblur.format.image.SampleType.Kind;
import motiondeblur.format.image.StreamFile;
import motiondeblur.format.io.Failures;

/** The first image of a FITS file, in physical values, with its first row at the bottom. */
public final class FitsFile extends StreamFile {

  private static final String EXTENSION = "XTENSION";
  /** The BZERO by which FITS, whose 16-bit integers are signed, holds unsigned ones. */
  private static final double UNSIGNED_ZERO = 32768;

  private final RawLayout layout;
  private final long start;
  private final DoubleUnaryOperator toPhysical;

  public FitsFile(ImageInputStream stream) throws IOException {
    super(stream);
    FitsHeader header = firstImage();
    SampleType stored = storedType((int) header.number("BITPIX", 0));
    double scale = header.number("BSCALE", 1);
    double zero = header.number("BZERO", 0);
    double blank = stored.kind == Kind.FLOATING ? Double.NaN : header.number("BLANK", Double.NaN);
    toPhysical = sample -> sample == blank ? Double.NaN : zero + scale * sample;
    boolean unsigned = stored.bits == Short.SIZE && zero == UNSIGNED_ZERO;
    SampleType physical = scale != 1 || !Double.isNaN(blank) || zero != 0 && !unsigned
        ? new SampleType(Kind.FLOATING, Float.SIZE) : unsigned ? SampleType.unsigned(Short.SIZE) : stored;

    layout = new RawLayout(header.length(1), header.length(2), 1, true, stored, ByteOrder.BIG_ENDIAN);
    format = layout.format(Colours.direct(physical, 1, false), Orientation.BOTTOM_LEFT);
    start = header.dataStart;
    layout.requirePages(stream, start, header.lengthFrom(3));
    metadata.trySetAxes(1, header.length(3), header.lengthFrom(4), Math.toIntExact(header.lengthFrom(3)));
    metadata.remarkOnPrecision(stored);
    calibrate(header);
  }

  @Override
  public Raster readPage(int page) throws IOException {
    return layout.read(stream, start + page * layout.pageBytes(), toPhysical);
  }

  private FitsHeader firstImage() throws IOException {
    List<FitsHeader> units = new ArrayList<>();
    long next = 0;
    do {
      units.add(new FitsHeader(stream, next));
      next = units.get(units.size() - 1).end();
    } while (peek(stream, next, EXTENSION.length()).equals(EXTENSION));
    List<FitsHeader> images = units.stream().filter(FitsHeader::holdsImage).collect(Collectors.toList());
    if (images.isEmpty()) {
      throw new DeblurException(units.stream().anyMatch(unit -> unit.text("ZIMAGE").equals("T"))
          ? "The FITS image is tile-compressed. Unpack it with funpack." : "The FITS file holds no image.");
    }
    if (images.size() > 1) {
      metadata.remarks.add("Only the first of the file's " + images.size() + " images was read.");
    }
    // An extension's header often leaves the instrument and the date to the primary one.
    metadata.info = (images.get(0) == units.get(0) ? "" : units.get(0).cards()) + images.get(0).cards();
    return images.get(0);
  }

  private static SampleType storedType(int bitpix) {
    if (!Arrays.asList(8, 16, 32, 64, -32, -64).contains(bitpix)) {
      throw Failures.damaged("its BITPIX is " + bitpix);
    }
    return new SampleType(bitpix < 0 ? Kind.FLOATING : bitpix == 8 ? Kind.UNSIGNED : Kind.SIGNED, Math.abs(bitpix));
  }

  private void calibrate(FitsHeader header) {
    Calibration calibration = metadata.calibration;
    if (format.colours.depth == Depth.SIGNED_SHORT) {
      calibration.setSigned16BitCalibration();
    }
    if (!header.text("BUNIT").isEmpty()) {
      calibration.setValueUnit(header.text("BUNIT"));
    }
    if (step(header, 1) != 1 || step(header, 2) != 1 || !header.text("CUNIT1").isEmpty()) {
      calibration.pixelWidth = step(header, 1);
      calibration.pixelHeight = step(header, 2);
      calibration.pixelDepth = step(header, 3);
      calibration.setUnit(unit(header, 1));
      calibration.setYUnit(unit(header, 2).equals("unit") ? null : unit(header, 2));
      calibration.setZUnit(unit(header, 3).equals("unit") ? null : unit(header, 3));
    }
  }

  /** The distance between pixels along an axis: by the CD matrix, or else by CDELT and the PC matrix. */
  private static double step(FitsHeader header, int axis) {
    double step = length(axis, world -> header.number("CD" + world + "_" + axis, 0));
    step = step > 0 ? step : length(axis, world -> header.number("CDELT" + world, 1) * header.number("PC" + world + "_"
        + axis, header.number("PC00" + world + "00" + axis, world == axis ? 1 : 0)));
    return step > 0 ? step : 1;
  }

  /** Of one column of a matrix. The first two axes may be rotated against each other. */
  private static double length(int axis, IntToDoubleFunction column) {
    return axis > 2 ? Math.abs(column.applyAsDouble(axis))
        : Math.hypot(column.applyAsDouble(1), column.applyAsDouble(2));
  }

  /** Coordinates on the sky are in degrees. Otherwise, as in ImageJ, the axis's type stands in for a missing unit. */
  private static String unit(FitsHeader header, int axis) {
    String unit = header.text("CUNIT" + axis);
    String type = header.text("CTYPE" + axis);
    return !unit.isEmpty() ? unit : type.matches("(RA--|DEC-|.LON|.LAT|..LN|..LT)-.*") ? "deg"
        : type.isEmpty() ? "unit" : type;
  }
}
