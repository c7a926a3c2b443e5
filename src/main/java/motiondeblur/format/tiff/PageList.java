package motiondeblur.format.tiff;

import java.io.IOException;
import java.util.stream.LongStream;
import motiondeblur.api.DeblurException;
import motiondeblur.format.io.Failures;

/**
 * The image pages of a TIFF file, in their stored order. A directory may stand for several: layers whose strips it
 * lists, or pages that follow its pixels. All are checked at once, so that no work is spent on a damaged stack.
 */
final class PageList {

  private static final long MAX_CLASSIC_BYTES = 1L << 32;

  final Dialect dialect;
  /** The first image directory, repaired. */
  final TiffPage first;
  final int size;
  private final TiffContainer container;
  private final long[] directories;
  /** The grey pages that each page is split into, or 1. */
  private final int split;

  PageList(TiffContainer container, String fileName) throws IOException {
    this.container = container;
    long[] all = container.directories();
    if (!container.bigTiff && all.length > 1 && container.length > MAX_CLASSIC_BYTES) {
      throw new DeblurException("The file is over 4 GB but is no BigTIFF, so its pages cannot say where their pixels "
          + "are. Convert it to a BigTIFF.");
    }
    LongStream.of(all).mapToObj(this::stored).forEach(CameraRaw::refuse);
    directories = LongStream.of(all).filter(at -> all.length == 1 || !stored(at).isAuxiliary()).toArray();
    if (directories.length == 0) {
      throw Failures.damaged("it has no page with an image");
    }
    dialect = Dialect.of(stored(directories[0]), fileName);
    first = dialect.repair(stored(directories[0]));
    for (int i = 0; i < all.length; i++) {
      if (all.length == 1 || !stored(all[i]).isAuxiliary()) {
        check(dialect.repair(stored(all[i])), i + 1);
      }
    }
    long pages = dialect.pages(listed());
    if (pages > listed() && (listed() > 1 || !first.startsRunOf(pages))) {
      throw new DeblurException("The file is truncated: it holds fewer than the " + pages + " images it announces.");
    }
    split = dialect.splitsSamples() && first.hasSamplePlanes() ? first.samples : 1;
    size = Math.toIntExact(pages * split);
  }

  static DeblurException severalImages(String kind, String images) {
    return new DeblurException("The " + kind + " holds " + images + ". Save each image as one file.");
  }

  /** Counted from 0. */
  TiffPage get(int index) {
    int number = index / split;
    TiffPage page = number >= listed() ? first.shifted(number * first.bytes())
        : dialect.repair(stored(directories[number / first.depth])).layer(number % first.depth);
    return split > 1 ? page.sample(index % split) : page;
  }

  private int listed() {
    return Math.multiplyExact(directories.length, first.depth);
  }

  private TiffPage stored(long directory) {
    return new TiffPage(new TiffTags(container, directory));
  }

  private void check(TiffPage page, int number) {
    page.check();
    if (!page.kind().equals(first.kind())) {
      throw new DeblurException("The pages do not form a stack: the first is " + first.kind() + ", but page " + number
          + " is " + page.kind() + ". Save them as separate files.");
    }
    if (directories.length > 1 && TifffileDialect.standsForStack(page.tags)) {
      throw severalImages("TIFF", "several separate arrays");
    }
  }
}
