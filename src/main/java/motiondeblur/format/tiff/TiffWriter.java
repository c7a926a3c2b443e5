package motiondeblur.format.tiff;

import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import ij.measure.Calibration;
import java.util.Arrays;
import java.util.stream.LongStream;
import motiondeblur.api.DeblurException;
import motiondeblur.api.MotionDeblur;
import motiondeblur.format.image.Depth;
import motiondeblur.format.image.Metadata;
import motiondeblur.format.image.Orientation;
import motiondeblur.format.io.PendingFile;

/**
 * Writes an uncompressed TIFF in ImageJ's layout, a plane at a time: the first directory, all
 * pixels, then the other directories. Past 4 GB those are left out, as ImageJ does. ImageJ's own encoder cannot be
 * handed planes as they come.
 */
public final class TiffWriter {

  private static final byte[] HEADER = {'M', 'M', 0, 42, 0, 0, 0, 8};
  private static final long MAX_OFFSET = 0xffffffffL;
  private static final int CHUNK_PIXELS = 1 << 14;
  /** Left free behind the first directory, for {@link #amendInfo}. */
  private static final int SPARE_BYTES = 128;

  private final PendingFile file;
  private final int width;
  private final int height;
  private final Depth depth;
  private final Metadata metadata;
  /** 3 for one 16-bit RGB picture, whose planes share a page so that any viewer shows it in colour; else 1. */
  private final int planesPerPage;
  private final int pages;
  private final long pixelsStart;
  private int plane;

  /** Writes all but the pixels. With {@code rgb}, the three channels are a picture's red, green and blue. */
  public TiffWriter(PendingFile file, int width, int height, Depth depth, boolean rgb, Metadata metadata) {
    this.file = file;
    this.width = width;
    this.height = height;
    this.depth = depth;
    this.metadata = metadata;
    planesPerPage = rgb && depth == Depth.SHORT && metadata.planeCount() == 3 ? 3 : 1;
    pages = metadata.planeCount() / planesPerPage;
    if (pageBytes() > MAX_OFFSET) {
      throw new DeblurException("A plane of the result would pass TIFF's limit of 4 GB. Split the image into parts.");
    }
    pixelsStart = HEADER.length + firstDirectory(0).size() + SPARE_BYTES;
    file.requireSpace(pixelsStart + pages * pageBytes());
    writeDirectories();
  }

  /** Replaces the Info, at any time, with one that is at most 64 characters longer than the first. */
  public void amendInfo(String info) {
    metadata.info = info;
    if (HEADER.length + firstDirectory(0).size() > pixelsStart) {
      throw new IllegalArgumentException("The Info has outgrown its room.");
    }
    writeDirectories();
  }

  /** Writes the next plane, from ImageJ's kind of array. */
  public void append(Object pixels) {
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

  private void writeDirectories() {
    long pixelsEnd = pixelsStart + pages * pageBytes();
    long position = pixelsEnd + pixelsEnd % 2;
    int size = directory(0).size();
    boolean listed = pages > 1 && position + (long) pages * size <= MAX_OFFSET;
    file.write(0, HEADER);
    byte[] first = firstDirectory(pixelsStart).encode(HEADER.length, listed ? position : 0);
    file.write(HEADER.length, Arrays.copyOf(first, (int) pixelsStart - HEADER.length));
    for (int page = 1; listed && page < pages; page++, position += size) {
      long next = page + 1 < pages ? position + size : 0;
      file.write(position, directory(pixelsStart + page * pageBytes()).encode(position, next));
    }
  }

  private TiffDirectory firstDirectory(long pixelsPosition) {
    TiffDirectory directory = directory(pixelsPosition);
    directory.putText(TIFF.TAG_IMAGE_DESCRIPTION, ImageJDescription.write(metadata, depth, pages));
    directory.putText(TIFF.TAG_SOFTWARE, "Motion Deblur " + MotionDeblur.version());
    if (metadata.profileFits(isRgb())) {
      directory.putBytes(TIFF.TAG_ICC_PROFILE, metadata.colourProfile);
    }
    ImageJBlocks.encode(metadata, directory);
    return directory;
  }

  private TiffDirectory directory(long pixelsPosition) {
    TiffDirectory directory = new TiffDirectory();
    int samples = isRgb() ? 3 : 1;
    directory.putLongs(TIFF.TAG_IMAGE_WIDTH, width);
    directory.putLongs(TIFF.TAG_IMAGE_HEIGHT, height);
    directory.putShorts(TIFF.TAG_BITS_PER_SAMPLE,
        LongStream.generate(() -> 8 * pixelBytes() / samples).limit(samples).toArray());
    directory.putShorts(TIFF.TAG_COMPRESSION, TiffPage.UNCOMPRESSED);
    directory.putShorts(TIFF.TAG_PHOTOMETRIC_INTERPRETATION, photometric());
    directory.putLongs(TIFF.TAG_STRIP_OFFSETS, pixelsPosition);
    directory.putShorts(TIFF.TAG_SAMPLES_PER_PIXEL, samples);
    directory.putLongs(TIFF.TAG_ROWS_PER_STRIP, height);
    directory.putLongs(TIFF.TAG_STRIP_BYTE_COUNTS, pageBytes());
    if (depth == Depth.FLOAT || depth == Depth.SIGNED_SHORT) {
      directory.putShorts(TIFF.TAG_SAMPLE_FORMAT, depth == Depth.FLOAT ? 3 : 2);
    }
    if (metadata.orientation != Orientation.TOP_LEFT) {
      directory.putShorts(TIFF.TAG_ORIENTATION, metadata.orientation.code());
    }
    if (metadata.colourMap.length > 0) {
      directory.putShorts(TIFF.TAG_COLOR_MAP, metadata.colourMap);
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

  private int photometric() {
    if (isRgb()) {
      return TiffPage.RGB;
    }
    if (depth == Depth.BYTE && metadata.colourMap.length > 0) {
      return TiffPage.PALETTE;
    }
    return metadata.whiteIsZero ? TiffPage.WHITE_IS_ZERO : TiffPage.BLACK_IS_ZERO;
  }

  private boolean isRgb() {
    return depth == Depth.PACKED_RGB || planesPerPage == 3;
  }

  private int pixelBytes() {
    return depth.bits / 8 * planesPerPage;
  }

  private long pageBytes() {
    return (long) width * height * pixelBytes();
  }
}
