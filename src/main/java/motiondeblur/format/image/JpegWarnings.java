package motiondeblur.format.image;

import java.util.List;
import motiondeblur.api.DeblurException;

/** Judges the warnings of the JPEG decoder, which TIFF uses too. */
public final class JpegWarnings {

  private JpegWarnings() {
  }

  /**
   * The decoder makes up the pixels that it cannot read, and only warns. A lost end marker costs none, and nor does a
   * quirk; but libjpeg gives only its first warning, so the two together may hide a truncation.
   */
  public static void requireNoLostPixels(List<String> warnings) {
    for (String warning : warnings) {
      boolean quirk = warning.matches("Corrupt JPEG data: \\d+ extraneous bytes.*|Invalid SOS.*|Warning: .*");
      if (quirk ? lacksEndMarker(warnings) : warning.matches("(Corrupt JPEG data|Inconsistent progression).*")) {
        throw new DeblurException("The file is truncated or damaged (" + warning + ").");
      }
    }
  }

  public static boolean lacksEndMarker(List<String> warnings) {
    return warnings.stream().anyMatch(warning -> warning.contains("Missing EOI"));
  }
}
