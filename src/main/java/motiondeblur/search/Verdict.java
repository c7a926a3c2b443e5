package motiondeblur.search;

import java.util.Collections;
import java.util.List;

/** What to tell the user about a kernel, and whether to apply it. */
public final class Verdict {

  /** As the public status. */
  public enum Kind { OK, SHARP, UNRELIABLE }

  /** From this confidence a result is ok. Below even odds a kernel is not applied. */
  static final double TRUSTED = 0.8;
  static final double EVEN_ODDS = 0.5;
  /** The probability from which an image counts as not moved. */
  static final double SURELY_STILL = 0.7;

  private static final String UNCHANGED = " The pixels come back unchanged.";
  private static final String TRY_ELSEWHERE = "select a region with clear edges in all directions.";

  public final Kind kind;
  public final String message;
  /** The probability that restoring with the best motion found gives a better image than the input. */
  public final double confidence;
  final boolean applies;
  /** Whether it is unreliable for a cause that was found, rather than for lack of evidence. */
  private final boolean hasCause;
  private final List<String> remarks;

  private Verdict(Kind kind, String message, double confidence, boolean applies) {
    this(kind, message, confidence, applies, false, Collections.emptyList());
  }

  private Verdict(Kind kind, String message, double confidence, boolean applies, boolean hasCause,
      List<String> remarks) {
    this.hasCause = hasCause;
    this.remarks = remarks;
    this.kind = kind;
    this.message = message;
    this.confidence = confidence;
    this.applies = applies;
  }

  /** On the outcome of a search, from the probabilities that its motion helps and that nothing moved. */
  static Verdict onSearch(double confidence, double stillness, boolean soft) {
    if (confidence >= TRUSTED) {
      return new Verdict(Kind.OK, "", confidence, true);
    }
    if (confidence >= EVEN_ODDS) {
      return new Verdict(Kind.UNRELIABLE, "The evidence for this kernel is weak. Check the result, or "
          + TRY_ELSEWHERE, confidence, true);
    }
    if (stillness >= SURELY_STILL) {
      return new Verdict(Kind.SHARP, "No motion blur was found."
          + (soft ? " A round blur, as from defocus, is not corrected." : ""), confidence, false);
    }
    return new Verdict(Kind.UNRELIABLE, "The image may be blurred, but no kernel was found that is likely to help."
        + UNCHANGED + " Crop the part that matters, or " + TRY_ELSEWHERE, confidence, false);
  }

  Verdict inNarrowWindow(int window, int needed) {
    return new Verdict(Kind.UNRELIABLE, "The blur does not fit its " + window + " px window." + UNCHANGED
        + " Try a larger kernel_size, such as " + needed + ", or auto.", 0, false, true, remarks)
        .withRemarks(remarks);
  }

  /** The motion suits only some parts of the frame. It may still be applied, if the others are blurred too. */
  Verdict uneven(boolean applied) {
    return new Verdict(Kind.UNRELIABLE, "The blur varies across the frame in a way that no shift or turn explains, as "
        + "with a moving subject or depth." + (applied ? " Check the result, or crop" : UNCHANGED + " Crop")
        + " the part that matters.", Math.min(confidence, applied ? TRUSTED - 0.01 : EVEN_ODDS - 0.01), applied,
        true, remarks).withRemarks(remarks);
  }

  /** With no more confidence than a result has that is applied but not trusted. */
  Verdict doubted() {
    return kind == Kind.OK ? onSearch(TRUSTED - 0.01, 0, false).withRemarks(remarks) : this;
  }

  /** An image that shows a motion is not sharp, even if that motion is not worth applying. */
  Verdict notSharp() {
    return kind == Kind.SHARP ? onSearch(confidence, 0, false).withRemarks(remarks) : this;
  }

  static Verdict onBlankImage(boolean constant) {
    return new Verdict(Kind.UNRELIABLE, constant ? "All pixels are equal, so there is nothing to estimate from."
        + UNCHANGED : "No detail stands out of the noise." + UNCHANGED + " Bin the image first, or " + TRY_ELSEWHERE,
        0, false);
  }

  /** An image that no kernel should be applied to, for this reason. */
  static Verdict onObstacle(String reason) {
    return new Verdict(Kind.UNRELIABLE, reason + UNCHANGED, 0, false);
  }

  /** With more sentences after the message. */
  Verdict withRemarks(List<String> more) {
    return new Verdict(kind, (message + " " + String.join(" ", more)).trim(), confidence, applies, hasCause, more);
  }

  /** Whether the image may be still: no motion is trusted, and none was found too wide or uneven. */
  boolean allowsRest() {
    return kind != Kind.OK && !hasCause;
  }

  /** A motion that the user drew is always applied. */
  static Verdict onDrawnKernel(double confidence) {
    return confidence >= TRUSTED ? new Verdict(Kind.OK, "", confidence, true)
        : new Verdict(Kind.UNRELIABLE, "The image gives " + (confidence < EVEN_ODDS ? "no" : "little") + " support to "
            + "the marked motion. Check the result, or mark a clearer streak from end to end.", confidence, true);
  }

  /** A given kernel is always applied. */
  static Verdict onGivenKernel(double confidence) {
    return confidence >= EVEN_ODDS ? new Verdict(Kind.OK, "", confidence, true)
        : new Verdict(Kind.UNRELIABLE, "The kernel does not fit this image, and may leave stripes. Check that it"
            + " belongs to it, is not turned, and has not been applied already.", confidence, true);
  }
}
