package motiondeblur.format.tiff;

import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import ij.measure.Calibration;
import java.util.stream.LongStream;
import motiondeblur.api.DeblurException;
import motiondeblur.api.MotionDeblur;
import motiondeblur.format.image.Depth;
import motiondeblur.format.image.Metadata;
import motiondeblur.format.image.Orientation;
import motiondeblur.format.io.PendingFile;

/** The uncompressed pages of a TIFF that is being written. They follow each other without gaps. */
final class PixelPages {

  static final long MAX_OFFSET = 0xffffffffL;

  private static final int CHUNK_PIXELS = 1 << 14;

  final int width;
  final int height;
  final Depth depth;
  final int count;

  private final PendingFile file;
  private final Metadata metadata;
  /** 3 for one 16-bit RGB picture, whose planes share a page so that any viewer shows it in colour; else 1. */
  private final int planesPerPage;
  private int plane;

  /** With {@code rgb}, the three channels are a picture's red, green and blue. */
  PixelPages(PendingFile file, int width, int height, Depth depth, boolean rgb, Metadata metadata) {
    this.file = file;
    this.width = width;
    this.height = height;
    this.depth = depth;
    this.metadata = metadata;
    planesPerPage = rgb && depth == Depth.SHORT && metadata.planeCount() == 3 ? 3 : 1;
    count = metadata.planeCount() / planesPerPage;
    if (pageBytes() > MAX_OFFSET) {
      throw new DeblurException("A plane of the result would pass TIFF's limit of 4 GB. Split the image into parts.");
    }
  }

  /** The first even position after all pages. */
  long end(long pixelsStart) {
    return pixelsStart + count * pageBytes() + 1 & ~1L;
  }

  /** Writes the next plane, from ImageJ's kind of array. */
  void append(Object pixels, long pixelsStart) {
    int stride = pixelBytes();
    int sampleBytes = stride / planesPerPage;
    long position = pixelsStart + plane / planesPerPage * pageBytes();
    for (int start = 0; start < width * height; start += CHUNK_PIXELS) {
      int count = Math.min(CHUNK_PIXELS, width * height - start);
      byte[] chunk = new byte[count * stride];
      if (plane % planesPerPage > 0) {
        file.read(position, chunk);
      }
      depth.encode(pixels, start, chunk, plane % planesPerPage * sampleBytes, stride);
      file.write(position, chunk);
      position += chunk.length;
    }
    plane++;
  }

  /** Adds the tags that only the first page has. */
  void introduce(TiffDirectory directory, String description) {
    directory.putText(TIFF.TAG_IMAGE_DESCRIPTION, description);
    directory.putText(TIFF.TAG_SOFTWARE, "Motion Deblur " + MotionDeblur.version());
    if (metadata.profileFits(isRgb())) {
      directory.putBytes(TIFF.TAG_ICC_PROFILE, metadata.colourProfile);
    }
  }

  /** That of a page, counted from 0. */
  TiffDirectory directory(int page, long pixelsStart, boolean bigTiff) {
    TiffDirectory directory = new TiffDirectory(bigTiff);
    int samples = isRgb() ? 3 : 1;
    directory.putLongs(TIFF.TAG_IMAGE_WIDTH, width);
    directory.putLongs(TIFF.TAG_IMAGE_HEIGHT, height);
    directory.putShorts(TIFF.TAG_BITS_PER_SAMPLE,
        LongStream.generate(() -> 8 * pixelBytes() / samples).limit(samples).toArray());
    directory.putShorts(TIFF.TAG_COMPRESSION, TiffPage.UNCOMPRESSED);
    directory.putShorts(TIFF.TAG_PHOTOMETRIC_INTERPRETATION, isRgb() ? TiffPage.RGB : TiffPage.BLACK_IS_ZERO);
    directory.putPosition(TIFF.TAG_STRIP_OFFSETS, pixelsStart + page * pageBytes());
    directory.putShorts(TIFF.TAG_SAMPLES_PER_PIXEL, samples);
    directory.putLongs(TIFF.TAG_ROWS_PER_STRIP, height);
    directory.putLongs(TIFF.TAG_STRIP_BYTE_COUNTS, pageBytes());
    if (depth == Depth.FLOAT || depth == Depth.SIGNED_SHORT) {
      directory.putShorts(TIFF.TAG_SAMPLE_FORMAT, depth == Depth.FLOAT ? 3 : 2);
    }
    if (metadata.orientation != Orientation.TOP_LEFT) {
      directory.putShorts(TIFF.TAG_ORIENTATION, metadata.orientation.code());
    }
    Calibration calibration = metadata.calibration;
    if (calibration.scaled()) {
      directory.putFraction(TIFF.TAG_X_RESOLUTION, 1 / calibration.pixelWidth);
      directory.putFraction(TIFF.TAG_Y_RESOLUTION, 1 / calibration.pixelHeight);
      String unit = calibration.getUnit();
      directory.putShorts(TIFF.TAG_RESOLUTION_UNIT, unit.equals("inch") ? 2 : unit.equals("cm") ? 3 : 1);
    }
    return directory;
  }

  boolean isRgb() {
    return depth == Depth.PACKED_RGB || planesPerPage == 3;
  }

  private int pixelBytes() {
    return depth.bits / 8 * planesPerPage;
  }

  private long pageBytes() {
    return (long) width * height * pixelBytes();
  }
}
