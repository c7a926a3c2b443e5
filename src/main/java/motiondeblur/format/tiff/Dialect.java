package motiondeblur.format.tiff;

import java.io.IOException;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import motiondeblur.format.image.Colours;
import motiondeblur.format.image.Metadata;

/** What one kind of writer adds to TIFF: where further planes lie, their axes, and their calibration. */
interface Dialect {

  /** The dialect of the file with this name and first page. A description outranks tags, which converters copy. */
  static Dialect of(TiffPage first, String fileName) throws IOException {
    TiffTags tags = first.tags;
    Optional<String> ome = tags.descriptions().filter(OmeXml::matches).findFirst();
    Optional<String> text = tags.descriptions().filter(ImageJDescription::matches).findFirst();
    Optional<ImageJDescription> imageJ = text.isPresent() ? Optional.of(new ImageJDescription(text.get()))
        : Optional.empty();
    if (ome.isPresent()) {
      return new OmeDialect(new OmeXml(ome.get(), fileName), imageJ, first);
    }
    if (imageJ.isPresent()) {
      return new ImageJDialect(imageJ.get(), first);
    }
    if (LsmDialect.matches(tags)) {
      return new LsmDialect(tags);
    }
    if (StkDialect.matches(tags)) {
      return new StkDialect(tags);
    }
    if (FluoViewDialect.matches(tags)) {
      return new FluoViewDialect(tags);
    }
    if (ScanImageDialect.matches(tags)) {
      return new ScanImageDialect(tags);
    }
    return TifffileDialect.of(first).orElseGet(() -> new PlainDialect(first));
  }

  /** A directory as the TIFF standard would have it. */
  default TiffPage repair(TiffPage page) {
    return page;
  }

  /** Whether a palette only colours the display, so that the stored values are the measurements. */
  default boolean paletteIsLut() {
    return true;
  }

  /** Whether samples in separate planes each count as a grey page, whatever colours the directory calls them. */
  default boolean splitsSamples() {
    return false;
  }

  /** How many pages the file holds, given how many its directories list. The rest follow the first one's pixels. */
  default long pages(int listed) {
    return listed;
  }

  /**
   * Adds what it knows to metadata that holds TIFF's own tags, and has the pages as slices.
   *
   * @return the stored page for each page in ImageJ's order
   */
  IntUnaryOperator describe(Metadata metadata, Colours colours);
}
