package motiondeblur.format.tiff;

import java.util.Locale;
import java.util.function.IntUnaryOperator;
import motiondeblur.format.image.Colours;
import motiondeblur.format.image.Metadata;

/** Olympus FluoView and Andor iQ, whose header lists up to ten dimensions, fastest first. */
final class FluoViewDialect implements Dialect {

  private static final int HEADER_TAG = 34361;
  private static final int DIMENSIONS_POSITION = 284;
  private static final int DIMENSIONS = 10;
  /** Each has a name, a size, an origin, a step and a unit. */
  private static final int DIMENSION_BYTES = 100;
  private static final int NAME_BYTES = 16;

  private final TiffTags tags;

  FluoViewDialect(TiffTags tags) {
    this.tags = tags;
  }

  static boolean matches(TiffTags tags) {
    return tags.has(HEADER_TAG)
        && tags.container.holds(tags.pointer(HEADER_TAG), DIMENSIONS_POSITION + DIMENSIONS * DIMENSION_BYTES);
  }

  @Override
  public IntUnaryOperator describe(Metadata metadata, Colours colours) {
    PageAxes axes = new PageAxes();
    // The first two lie within a page.
    for (int i = 2; i < DIMENSIONS; i++) {
      long start = tags.pointer(HEADER_TAG) + DIMENSIONS_POSITION + i * DIMENSION_BYTES;
      String name = tags.container.latin1(start, NAME_BYTES).split("\0", -1)[0].trim().toUpperCase(Locale.ROOT);
      axes.then(name.matches("CH|WAVELENGTH") ? 'C' : name.matches("Z|T|TIME") ? name.charAt(0) : '?',
          Math.max(tags.container.read(start + NAME_BYTES, 4).getInt(), 1));
    }
    return axes.applyTo(metadata, colours);
  }
}
