package motiondeblur.format.tiff;

import java.nio.ByteOrder;
import java.util.function.IntUnaryOperator;
import motiondeblur.format.image.Colours;
import motiondeblur.format.image.Metadata;

/** TIFF that names no axes. The tags of NIH Image and IPLab may still count planes that have no directory. */
final class PlainDialect implements Dialect {

  static final int IPLAB_TAG = 34122;

  private static final int NIH_HEADER_TAG = 43314;
  private static final int NIH_HEADER_SHORTS = 256;
  private static final int NIH_PLANES_POSITION = 260;
  /** More than a header, a directory and their padding take. */
  private static final int SLACK_BYTES = 1 << 13;

  private final TiffPage first;

  PlainDialect(TiffPage first) {
    this.first = first;
  }

  @Override
  public boolean paletteIsLut() {
    return hasNihHeader();
  }

  @Override
  public long pages(int listed) {
    TiffTags tags = first.tags;
    long announced = hasNihHeader() ? tags.container.read(tags.pointer(NIH_HEADER_TAG) + NIH_PLANES_POSITION, 2)
        .order(ByteOrder.BIG_ENDIAN).getShort() : tags.count(IPLAB_TAG) == 1 ? tags.number(IPLAB_TAG, 1) : 1;
    return listed == 1 ? Math.max(announced, 1) : listed;
  }

  @Override
  public IntUnaryOperator describe(Metadata metadata, Colours colours) {
    TiffContainer container = first.tags.container;
    long unused = container.length - first.bytes() - first.tags.valueBytes();
    if (PageAxes.pagesOf(metadata, colours) == 1 && unused >= Math.max(first.bytes(), SLACK_BYTES)
        && first.startsRunOf(2) && container.directories().length == 1) {
      metadata.remarks.add("The file lists one plane, but is " + container.length / first.bytes()
          + " times its size. If it is a stack, the other planes were not read.");
    }
    return IntUnaryOperator.identity();
  }

  private boolean hasNihHeader() {
    return first.tags.count(NIH_HEADER_TAG) == NIH_HEADER_SHORTS;
  }
}
