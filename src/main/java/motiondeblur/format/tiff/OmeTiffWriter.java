package motiondeblur.format.tiff;

import ij.measure.Calibration;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import motiondeblur.format.image.Depth;
import motiondeblur.format.image.Metadata;
import motiondeblur.format.image.Units;
import motiondeblur.format.io.PendingFile;

/** Writes an uncompressed OME-TIFF: all pixels, and then the directories with the XML. Past 4 GB it is a BigTIFF. */
public final class OmeTiffWriter implements PlaneWriter {

  /** Either kind of header fits before this position. */
  private static final int PIXELS_START = 16;
  private static final short BIG_ENDIAN = 0x4d4d;
  private static final short CLASSIC_VERSION = 42;

  private final PendingFile file;
  private final Metadata metadata;
  private final PixelPages pages;
  private final long classicLimit;

  /** With {@code rgb}, the three channels are a picture's red, green and blue. */
  public OmeTiffWriter(PendingFile file, int width, int height, Depth depth, boolean rgb, Metadata metadata) {
    this(file, width, height, depth, rgb, metadata, PixelPages.MAX_OFFSET);
  }

  /** The same, as a BigTIFF from another length on. */
  OmeTiffWriter(PendingFile file, int width, int height, Depth depth, boolean rgb, Metadata metadata,
      long classicLimit) {
    this.file = file;
    this.metadata = metadata;
    this.classicLimit = classicLimit;
    pages = new PixelPages(file, width, height, depth, rgb, metadata);
    file.requireSpace(pages.end(PIXELS_START));
  }

  /** What OME-TIFF cannot hold of an image, as sentences for the report. */
  public static List<String> losses(Metadata metadata, Depth depth) {
    List<String> losses = new ArrayList<>();
    Calibration calibration = metadata.calibration;
    if (calibration.calibrated() && depth != Depth.FLOAT && !(depth == Depth.SIGNED_SHORT && calibration.getCValue(0)
        == Short.MIN_VALUE && calibration.getCValue(1) == Short.MIN_VALUE + 1)) {
      losses.add("OME-TIFF holds no calibration function. For the measured values, use output_type=float.");
    }
    if (calibration.scaled() && !Units.micrometres(1, calibration.getUnit()).isPresent()) {
      losses.add("OME-TIFF holds no pixel size in " + calibration.getUnit() + ".");
    }
    if (!metadata.drawings.isEmpty()) {
      losses.add("The selection and overlay are not kept in OME-TIFF.");
    }
    return losses;
  }

  @Override
  public void append(Object pixels) {
    pages.append(pixels, PIXELS_START);
  }

  @Override
  public void finish(String provenance, String inputInfo) {
    String xml = new OmeDescription(pages, metadata).write(provenance, inputInfo);
    long start = pages.end(PIXELS_START);
    boolean big = start + directory(0, xml, false).size() + (long) pages.count * directory(1, xml, false).size()
        > classicLimit;
    ByteBuffer header = ByteBuffer.allocate(PIXELS_START).putShort(BIG_ENDIAN);
    file.write(0, (big ? header.putShort((short) TiffContainer.BIG_TIFF_VERSION).putShort((short) Long.BYTES)
        .putShort((short) 0).putLong(start) : header.putShort(CLASSIC_VERSION).putInt((int) start)).array());
    long position = start;
    for (int page = 0; page < pages.count; page++) {
      TiffDirectory directory = directory(page, xml, big);
      long next = position + directory.size();
      file.write(position, directory.encode(position, page + 1 < pages.count ? next : 0));
      position = next;
    }
  }

  private TiffDirectory directory(int page, String xml, boolean big) {
    TiffDirectory directory = pages.directory(page, PIXELS_START, big);
    if (page == 0) {
      pages.introduce(directory, xml);
    }
    return directory;
  }
}
