package motiondeblur.batch;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import motiondeblur.api.DeblurException;
import motiondeblur.format.ImageFormat;

/** The file format of restored images. Kernels and intermediate images are always TIFF. */
public enum ResultFormat {
  TIFF,
  /** A JPEG gives a JPEG, a PNG gives a PNG, and all else gives a TIFF. */
  SAME,
  /** OME-TIFF, which also holds what a microscope has noted on each channel and plane. */
  OME;

  static final String TIFF_EXTENSION = ".tif";
  static final String OME_EXTENSION = ".ome.tif";
  private static final String JPEG_EXTENSION = ".jpg";
  private static final String PNG_EXTENSION = ".png";

  static final List<String> EXTENSIONS = Arrays.asList(TIFF_EXTENSION, OME_EXTENSION, JPEG_EXTENSION, PNG_EXTENSION);

  static boolean isPhoto(String extension) {
    return extension.equals(JPEG_EXTENSION) || extension.equals(PNG_EXTENSION);
  }

  /** The input's content decides, and not its name. One that cannot be read fails later, with its cause. */
  String extensionFor(Input input) {
    if (this == OME) {
      return OME_EXTENSION;
    }
    try {
      ImageFormat found = this == TIFF || input.series > 0 ? null : ImageFormat.of(input.file.path).orElse(null);
      return found == ImageFormat.JPEG ? JPEG_EXTENSION : found == ImageFormat.PNG ? PNG_EXTENSION : TIFF_EXTENSION;
    } catch (IOException | DeblurException e) {
      return TIFF_EXTENSION;
    }
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
