package motiondeblur.format.tiff;

import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import java.util.Arrays;
import motiondeblur.format.image.Depth;
import motiondeblur.format.image.Metadata;
import motiondeblur.format.image.Orientation;
import motiondeblur.format.io.PendingFile;

/**
 * Writes an uncompressed TIFF in ImageJ's layout, a plane at a time: the first directory, all
 * pixels, then the other directories. Past 4 GB those are left out, as ImageJ does. ImageJ's own encoder cannot be
 * handed planes as they come.
 */
public final class TiffWriter implements PlaneWriter {

  private static final byte[] HEADER = {'M', 'M', 0, 42, 0, 0, 0, 8};

  private final PendingFile file;
  private final Metadata metadata;
  private final PixelPages pages;
  private final long pixelsStart;

  /** Writes all but the pixels. With {@code rgb}, the three channels are a picture's red, green and blue. */
  public TiffWriter(PendingFile file, int width, int height, Depth depth, boolean rgb, Metadata metadata) {
    this(file, width, height, depth, rgb, metadata, 0);
  }

  /** The same with room for this many more characters in the Info. */
  public TiffWriter(PendingFile file, int width, int height, Depth depth, boolean rgb, Metadata metadata, int room) {
    this.file = file;
    this.metadata = metadata;
    pages = new PixelPages(file, width, height, depth, rgb, metadata);
    pixelsStart = HEADER.length + firstDirectory(0).size() + (long) Character.BYTES * room;
    file.requireSpace(pages.end(pixelsStart));
    writeDirectories();
  }

  @Override
  public void append(Object pixels) {
    pages.append(pixels, pixelsStart);
  }

  @Override
  public void finish(String provenance, String inputInfo) {
    metadata.info = provenance + inputInfo;
    if (HEADER.length + firstDirectory(0).size() > pixelsStart) {
      throw new IllegalArgumentException("The Info has outgrown its room.");
    }
    writeDirectories();
  }

  private void writeDirectories() {
    long position = pages.end(pixelsStart);
    int size = directory(0, 0).size();
    boolean listed = pages.count > 1 && position + (long) pages.count * size <= PixelPages.MAX_OFFSET;
    file.write(0, HEADER);
    byte[] first = firstDirectory(pixelsStart).encode(HEADER.length, listed ? position : 0);
    file.write(HEADER.length, Arrays.copyOf(first, (int) pixelsStart - HEADER.length));
    for (int page = 1; listed && page < pages.count; page++, position += size) {
      long next = page + 1 < pages.count ? position + size : 0;
      file.write(position, directory(page, pixelsStart).encode(position, next));
    }
  }

  private TiffDirectory firstDirectory(long pixelsPosition) {
    TiffDirectory directory = directory(0, pixelsPosition);
    pages.introduce(directory, ImageJDescription.write(metadata, pages.depth, pages.count));
    ImageJBlocks.encode(metadata, directory);
    if (metadata.orientation != Orientation.TOP_LEFT && pages.count > 1) {
      // At an orientation, ImageJ forgets that the planes form its own kind of stack. This later tag tells it again.
      directory.putLongs(PlainDialect.IPLAB_TAG, pages.count);
    }
    return directory;
  }

  /** With the lookup table of a single channel. */
  private TiffDirectory directory(int page, long start) {
    TiffDirectory directory = pages.directory(page, start, false);
    if (metadata.colourMap.length > 0) {
      directory.putShorts(TIFF.TAG_COLOR_MAP, metadata.colourMap);
    }
    if (pages.depth == Depth.BYTE && metadata.colourMap.length > 0) {
      directory.putShorts(TIFF.TAG_PHOTOMETRIC_INTERPRETATION, TiffPage.PALETTE);
    } else if (metadata.whiteIsZero && !pages.isRgb()) {
      directory.putShorts(TIFF.TAG_PHOTOMETRIC_INTERPRETATION, TiffPage.WHITE_IS_ZERO);
    }
    return directory;
  }
}
