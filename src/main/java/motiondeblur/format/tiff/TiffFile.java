package motiondeblur.format.tiff;

import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import com.twelvemonkeys.imageio.plugins.tiff.TIFFImageReaderSpi;
import ij.measure.Calibration;
import java.awt.image.BufferedImage;
import java.awt.image.Raster;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.LongStream;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import motiondeblur.api.DeblurException;
import motiondeblur.format.image.Colours;
import motiondeblur.format.image.Depth;
import motiondeblur.format.image.ImageFile;
import motiondeblur.format.image.JpegWarnings;
import motiondeblur.format.image.Metadata;
import motiondeblur.format.image.PixelFormat;
import motiondeblur.format.io.Failures;

/** A TIFF or BigTIFF file: its pages, and the axes and calibration that ImageJ or OME gives them. Internal. */
public final class TiffFile implements ImageFile {

  private static final int INCH = 2;
  private static final int CENTIMETRE = 3;
  /** The resolution that programs write when they know none. */
  private static final double SCREEN_DOTS_PER_INCH = 72;

  private final ImageInputStream file;
  private final TiffPageStream stream;
  private final PixelFormat format;
  private final Metadata metadata = new Metadata();
  private final long[] directories;
  private IntUnaryOperator pageOrder = IntUnaryOperator.identity();
  private TiffPage first;

  public TiffFile(ImageInputStream file) throws IOException {
    this.file = file;
    stream = new TiffPageStream(file);
    directories = imageDirectories();
    String description = first.tags.text(TIFF.TAG_IMAGE_DESCRIPTION);
    boolean ome = OmeXml.matches(description);
    ImageJDescription imageJ = !ome && ImageJDescription.matches(description) ? new ImageJDescription(description)
        : null;
    boolean paletteIsLut = first.tags.numbers(TIFF.TAG_COLOR_MAP).length == Metadata.LUT_LENGTH
        && (ome || imageJ != null && !imageJ.isIndexedColour());
    format = first.format(paletteIsLut);
    readPlainTags(paletteIsLut);
    int planesPerPage = format.colours.planes();
    int pages = imageJ == null ? directories.length : countPages(imageJ.images(), planesPerPage);
    metadata.trySetAxes(planesPerPage, pages, 1, (long) planesPerPage * pages);
    if (ome) {
      pageOrder = new OmeXml(description).describe(metadata, format.colours, pages);
    } else if (imageJ != null) {
      imageJ.describe(metadata, format.colours.depth);
      ImageJBlocks.decode(first.tags, stream.fileOrder(), metadata);
    } else {
      metadata.info = description;
    }
    if (format.colours.depth == Depth.SIGNED_SHORT && !metadata.calibration.calibrated()) {
      metadata.calibration.setSigned16BitCalibration();
    }
  }

  @Override
  public PixelFormat format() {
    return format;
  }

  @Override
  public Metadata metadata() {
    return metadata;
  }

  @Override
  public Raster readPage(int page) throws IOException {
    int stored = pageOrder.applyAsInt(page);
    boolean listed = stored < directories.length;
    stream.select(directories[listed ? stored : 0]);
    if (!listed) {
      stream.shiftPixels(first.contiguousStart(), first.bytes(), stored * first.bytes());
    }
    stream.seek(0);
    List<String> warnings = new ArrayList<>();
    ImageReader reader = new TIFFImageReaderSpi().createReaderInstance();
    try {
      reader.setInput(stream);
      reader.addIIOReadWarningListener((source, warning) -> warnings.add(warning));
      ImageReadParam param = reader.getDefaultReadParam();
      param.setDestination(new UncopiedImage(reader.getRawImageType(0).createBufferedImage(format.width,
          format.height)));
      // Reading a raster keeps the stored values; only luma and chroma need the decoder's conversion.
      Raster raster = first.isLumaChroma() ? reader.read(0, param).getRaster() : reader.readRaster(0, param);
      JpegWarnings.requireNoLostPixels(warnings);
      return raster;
    } finally {
      reader.dispose();
    }
  }

  @Override
  public void close() throws IOException {
    file.close();
  }

  /** Checks every page now, so that a damaged stack is refused before any work is spent on it. */
  private long[] imageDirectories() throws IOException {
    LongStream.Builder images = LongStream.builder();
    long[] all = stream.directories();
    for (int i = 0; i < all.length; i++) {
      TiffPage page = new TiffPage(stream.select(all[i]));
      if (!page.isAuxiliary() || all.length == 1) {
        page.check(stream.length());
        first = first == null ? page : first;
        if (!page.kind().equals(first.kind())) {
          throw new DeblurException("The pages do not form a stack: the first is " + first.kind() + ", but page "
              + (i + 1) + " is " + page.kind() + ". Save them as separate files.");
        }
        images.add(all[i]);
      }
    }
    if (first == null) {
      throw Failures.damaged("it has no page with an image");
    }
    return images.build().toArray();
  }

  /** Past 4 GB, ImageJ writes one directory, and the other pages' pixels straight after the first's. */
  private int countPages(int images, int planesPerPage) {
    if (images <= directories.length || images == directories.length * planesPerPage) {
      return directories.length;
    }
    long start = first.contiguousStart();
    if (directories.length > 1 || start < 0 || start + (double) images * first.bytes() > stream.length()) {
      throw new DeblurException("The file is truncated: it holds fewer than the " + images + " images it announces.");
    }
    return images;
  }

  private void readPlainTags(boolean paletteIsLut) {
    TiffTags tags = first.tags;
    metadata.orientation = tags.orientation();
    metadata.whiteIsZero = first.photometric == TiffPage.WHITE_IS_ZERO;
    metadata.colourProfile = tags.bytes(TIFF.TAG_ICC_PROFILE);
    if (paletteIsLut) {
      metadata.colourMap = tags.numbers(TIFF.TAG_COLOR_MAP);
    }
    if (first.hasAlpha()) {
      metadata.remarks.add(Colours.ALPHA_REMARK);
    }
    if (first.losesPrecision()) {
      metadata.remarks.add("The values were rounded to 32-bit floats, which keep 7 digits.");
    }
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
  }

  /** Spares the copy of a whole page that the decoder would make when asked for a raster. */
  private static final class UncopiedImage extends BufferedImage {
    UncopiedImage(BufferedImage image) {
      super(image.getColorModel(), image.getRaster(), image.isAlphaPremultiplied(), null);
    }

    @Override
    public Raster getData() {
      return getRaster();
    }
  }
}
