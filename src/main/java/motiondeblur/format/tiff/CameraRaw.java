package motiondeblur.format.tiff;

import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import motiondeblur.api.DeblurException;

/** Refuses the raw formats that are TIFF inside, such as DNG, NEF, CR2 and ARW. Their first page is only a preview. */
final class CameraRaw {

  private static final int DNG_VERSION_TAG = 50706;
  /** Colour filter array, and linear raw. */
  private static final List<Long> PHOTOMETRICS = Arrays.asList(32803L, 34892L);
  /** Those of Sony, Epson, Samsung, Kodak, Nikon and Pentax. */
  private static final List<Long> COMPRESSIONS = Arrays.asList(32767L, 32769L, 32770L, 32867L, 34713L, 65000L, 65535L);
  /** What follows TIFF's header in CR2, and in the raw files of Canon's 1D. */
  private static final List<String> CANON_MARKS = Arrays.asList("CR\2\0", "\u00ba\u00b0\u00ac\u00bb");
  private static final int CANON_MARK_POSITION = 8;

  private CameraRaw() {
  }

  /** Checks a directory and those that hang from it. Also refuses any other preview of a larger image there. */
  static void refuse(TiffPage page) {
    TiffContainer container = page.tags.container;
    List<TiffPage> children = LongStream.of(page.tags.numbers(TIFF.TAG_SUB_IFD))
        .mapToObj(position -> child(container, position)).flatMap(child -> child).collect(Collectors.toList());
    if (page.tags.has(DNG_VERSION_TAG) || isRaw(page) || children.stream().anyMatch(CameraRaw::isRaw)
        || page.tags.has(TIFF.TAG_MAKE) && CANON_MARKS.contains(container.latin1(CANON_MARK_POSITION, 4))) {
      throw new DeblurException("The file holds a camera's raw sensor data. Develop it to a 16-bit TIFF first.");
    }
    if (children.stream().anyMatch(child -> (double) child.width * child.height > (double) page.width * page.height)) {
      throw new DeblurException("The TIFF's page is only a preview of an image in a subdirectory, which is not "
          + "supported. Convert it to a plain TIFF.");
    }
  }

  /** Editors copy the tag without what it points at, and that does the page no harm. */
  private static Stream<TiffPage> child(TiffContainer container, long position) {
    try {
      return position == 0 ? Stream.empty() : Stream.of(new TiffPage(new TiffTags(container, position)));
    } catch (DeblurException e) {
      return Stream.empty();
    }
  }

  private static boolean isRaw(TiffPage page) {
    return PHOTOMETRICS.contains((long) page.photometric)
        || COMPRESSIONS.contains(page.tags.number(TIFF.TAG_COMPRESSION, 0));
  }
}
