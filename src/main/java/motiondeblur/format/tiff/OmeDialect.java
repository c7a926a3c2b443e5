package motiondeblur.format.tiff;

import java.util.Optional;
import java.util.function.IntUnaryOperator;
import motiondeblur.format.image.Colours;
import motiondeblur.format.image.Metadata;

/** OME-TIFF. Micro-Manager adds a description in ImageJ's form, which is all there is in most files of a large set. */
final class OmeDialect implements Dialect {

  private final OmeXml xml;
  private final Optional<ImageJDescription> imageJ;
  private final TiffPage first;

  OmeDialect(OmeXml xml, Optional<ImageJDescription> imageJ, TiffPage first) {
    this.xml = xml;
    this.imageJ = imageJ;
    this.first = first;
  }

  @Override
  public IntUnaryOperator describe(Metadata metadata, Colours colours) {
    if (xml.hasImages()) {
      IntUnaryOperator order = xml.arrange(metadata, colours);
      imageJ.ifPresent(description -> description.describe(metadata, colours.depth));
      xml.describe(metadata, colours);
      return order;
    }
    if (imageJ.isPresent()) {
      return new ImageJDialect(imageJ.get(), first).describe(metadata, colours);
    }
    metadata.remarks.add("The OME-TIFF's axes and calibration are in another file, and were not read.");
    return IntUnaryOperator.identity();
  }
}
