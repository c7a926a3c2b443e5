package motiondeblur.format.tiff;

import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import ij.measure.Calibration;
import java.awt.image.Raster;
import java.io.IOException;
import java.util.function.IntUnaryOperator;
import javax.imageio.stream.ImageInputStream;
import motiondeblur.format.image.Colours;
import motiondeblur.format.image.Depth;
import motiondeblur.format.image.Metadata;
import motiondeblur.format.image.Opacity;
import motiondeblur.format.image.StreamFile;

/** A TIFF or BigTIFF file: its pages, and the axes and calibration that its writer gives them. */
public final class TiffFile extends StreamFile {

  private static final int INCH = 2;
  private static final int CENTIMETRE = 3;
  /** The resolution that programs write when they know none. */
  private static final double SCREEN_DOTS_PER_INCH = 72;

  private final PageList pages;
  private final IntUnaryOperator pageOrder;

  /** The name, without its folder, tells a file of an OME-TIFF set from the others. */
  public TiffFile(ImageInputStream file, String name) throws IOException {
    super(file);
    pages = new PageList(new TiffContainer(file, file.length()), name);
    TiffPage first = pages.get(0);
    boolean hasLut = pages.dialect.paletteIsLut() && first.tags.count(TIFF.TAG_COLOR_MAP) == Metadata.LUT_LENGTH;
    format = first.format(hasLut);
    readPlainTags(first, hasLut);
    int planesPerPage = format.colours.planes();
    metadata.trySetAxes(planesPerPage, pages.size, 1, (long) planesPerPage * pages.size);
    pageOrder = pages.dialect.describe(metadata, format.colours);
    if (format.colours.depth == Depth.SIGNED_SHORT && !metadata.calibration.calibrated()) {
      metadata.calibration.setSigned16BitCalibration();
    }
  }

  @Override
  public Raster readPage(int page) throws IOException {
    return PageDecoder.decode(pages.get(pageOrder.applyAsInt(page)));
  }

  private void readPlainTags(TiffPage first, boolean hasLut) {
    TiffTags tags = first.tags;
    String description = tags.text(TIFF.TAG_IMAGE_DESCRIPTION);
    // These two would describe a result wrongly, and what they hold is kept in other ways.
    boolean structured = OmeXml.matches(description) || ImageJDescription.matches(description);
    metadata.info = structured ? "" : description;
    metadata.orientation = tags.orientation();
    metadata.whiteIsZero = first.photometric == TiffPage.WHITE_IS_ZERO;
    metadata.colourProfile = tags.bytes(TIFF.TAG_ICC_PROFILE);
    if (hasLut) {
      metadata.colourMap = tags.numbers(TIFF.TAG_COLOR_MAP);
    }
    if (first.hasAlpha()) {
      metadata.remarks.add(Colours.ALPHA_REMARK);
      metadata.opacity = Opacity.inSample(first.channels());
    }
    metadata.remarkOnPrecision(first.sampleType());
    if (first.isCmyk()) {
      metadata.remarks.add(Colours.CMYK_REMARK);
    }
    double across = tags.fraction(TIFF.TAG_X_RESOLUTION);
    double down = tags.fraction(TIFF.TAG_Y_RESOLUTION);
    long unit = tags.number(TIFF.TAG_RESOLUTION_UNIT, INCH);
    if (across > 0 && Double.isFinite(across) && (unit != INCH || across != SCREEN_DOTS_PER_INCH)) {
      Calibration calibration = metadata.calibration;
      calibration.pixelWidth = 1 / across;
      calibration.pixelHeight = 1 / (down > 0 && Double.isFinite(down) ? down : across);
      calibration.setUnit(unit == INCH ? "inch" : unit == CENTIMETRE ? "cm" : "pixel");
    }
    // ImageJ's unit goes with the resolution, even if a converter has copied the microscope's tags too.
    if (!structured) {
      ElectronMicroscopes.calibrate(tags, metadata.calibration);
    }
  }
}
