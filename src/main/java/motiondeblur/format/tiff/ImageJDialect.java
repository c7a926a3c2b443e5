package motiondeblur.format.tiff;

import java.util.function.IntUnaryOperator;
import motiondeblur.format.image.Colours;
import motiondeblur.format.image.Metadata;

/** ImageJ's TIFF, which Micro-Manager, Bio-Formats and tifffile write too. */
final class ImageJDialect implements Dialect {

  private final ImageJDescription description;
  private final TiffPage first;

  ImageJDialect(ImageJDescription description, TiffPage first) {
    this.description = description;
    this.first = first;
  }

  @Override
  public boolean paletteIsLut() {
    return !description.isIndexedColour();
  }

  /** Past 4 GB, ImageJ writes one directory. Some writers count each sample of a page as an image. */
  @Override
  public long pages(int listed) {
    long images = description.images();
    boolean countsSamples = images == (long) listed * first.format(true).colours.planes()
        && !(listed == 1 && first.startsRunOf(images));
    return countsSamples ? listed : Math.max(images, listed);
  }

  @Override
  public IntUnaryOperator describe(Metadata metadata, Colours colours) {
    IntUnaryOperator order = MicroManagerIndex.arrange(first.tags.container, metadata, colours)
        .orElseGet(() -> description.arrange(metadata, colours));
    description.describe(metadata, colours.depth);
    metadata.calibratedInImageJ = true;
    ImageJBlocks.decode(first.tags, metadata);
    return order;
  }
}
