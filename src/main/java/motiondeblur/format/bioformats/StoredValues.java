package motiondeblur.format.bioformats;

import ij.util.Tools;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import motiondeblur.api.DeblurException;
import motiondeblur.format.image.SampleType;
import motiondeblur.format.image.SampleType.Kind;

/** What a series' samples stand for. Bio-Formats passes over NIfTI's scaling, and takes NRRD's integers as unsigned. */
final class StoredValues {

  /** In the order of the constants in {@code FormatTools}. The last, BIT, comes as a byte for each sample. */
  private static final SampleType[] PIXEL_TYPES = {new SampleType(Kind.SIGNED, 8), SampleType.unsigned(8),
    new SampleType(Kind.SIGNED, 16), SampleType.unsigned(16), new SampleType(Kind.SIGNED, 32), SampleType.unsigned(32),
    new SampleType(Kind.FLOATING, 32), new SampleType(Kind.FLOATING, 64), SampleType.unsigned(8)};

  /** The types of a sample and of its value. */
  final SampleType stored;
  final SampleType meant;
  final DoubleUnaryOperator toValue;

  /** Takes a {@code loci.formats.IFormatReader} at its series. */
  StoredValues(Reflected reader) {
    int pixelType = reader.integer("getPixelType");
    if (pixelType >= PIXEL_TYPES.length) {
      throw new DeblurException("Bio-Formats gives pixels of a type that is not read.");
    }
    SampleType type = PIXEL_TYPES[pixelType];
    String format = (String) reader.call("getFormat");
    boolean signed = format.equals("NRRD") && type.kind == Kind.UNSIGNED
        && entry(reader, "type").matches("(signed|short|int).*");
    stored = signed ? new SampleType(Kind.SIGNED, type.bits) : type;
    // A slope of 0 means that there is no scaling.
    double slope = format.equals("NIfTI") ? Tools.parseDouble(entry(reader, "Scale slope"), 0) : 0;
    double intercept = slope == 0 ? 0 : Tools.parseDouble(entry(reader, "Scale intercept"), 0);
    boolean scaled = slope != 0 && Double.isFinite(slope + intercept) && (slope != 1 || intercept != 0);
    meant = scaled ? new SampleType(Kind.FLOATING, Float.SIZE) : stored;
    toValue = scaled ? sample -> intercept + slope * sample : DoubleUnaryOperator.identity();
  }

  private static String entry(Reflected reader, String key) {
    return Objects.toString(reader.call("getMetadataValue", key), "").trim();
  }
}
