package motiondeblur.search;

import motiondeblur.search.candidates.Assessment;
import motiondeblur.search.candidates.Caveat;
import motiondeblur.search.model.ScoreModel;

/** What to tell the user about a kernel, and whether to apply it. */
public final class Verdict {

  /** Where a kernel came from. One that the user gave or drew is always applied. */
  enum Origin { SEARCH, DRAWN, GIVEN }

  /** As the public reason, from which the status follows. */
  public enum Reason { MOTION, GIVEN, STILL, DEFOCUS, BLANK, MASK, INTERLACED, WEAK, UNSOLVED, UNEVEN, MISFIT, WINDOW }

  /** Clipping gives blurred shapes hard edges, so stillness must then be this likely. */
  private static final double STILL_DESPITE_CLIPPING = 0.95;
  /** A confidence that a caveat has overruled stays this far below the level that it lost. */
  private static final double SHORT_OF = 0.01;
  private static final String UNCHANGED = " The pixels come back unchanged.";
  private static final String TRY_ELSEWHERE = "select a region with clear edges in all directions.";

  public final Reason reason;
  /** From 0 to 1, how likely restoring with the best motion is to give a better image than the input. */
  public final double confidence;
  /** For {@link Reason#WINDOW}, a format of the window's width and a better one. */
  final String message;
  public final boolean applies;

  private Verdict(Reason reason, double confidence, boolean applies, String message) {
    this.reason = reason;
    this.confidence = confidence;
    this.applies = applies;
    this.message = message;
  }

  /** The only way to make a verdict. The first rule that holds decides. */
  static Verdict of(Assessment found, Origin origin) {
    if (origin != Origin.SEARCH) {
      return origin == Origin.GIVEN ? onGiven(found.helps) : onDrawn(found.helps);
    }
    if (found.has(Caveat.MASK)) {
      return refusal(Reason.MASK, "The pixels are a mask or labels, which no motion can have blurred.", "");
    }
    if (found.has(Caveat.INTERLACED)) {
      return refusal(Reason.INTERLACED,
          "Odd and even rows show different moments: the image has interlacing. Deinterlace it first.", "");
    }
    if (found.has(Caveat.CONSTANT)) {
      return refusal(Reason.BLANK, "All pixels are equal, so there is nothing to estimate from.", "");
    }
    if (found.has(Caveat.NO_DETAIL)) {
      return refusal(Reason.BLANK, "No detail stands out of the noise.", " Bin the image first, or " + TRY_ELSEWHERE);
    }
    double helps = found.has(Caveat.UNCONFIRMED) && found.helps >= ScoreModel.TRUSTED ? ScoreModel.TRUSTED - SHORT_OF
        : found.helps;
    boolean applies = helps >= ScoreModel.EVEN_ODDS && (!found.has(Caveat.UNEVEN)
        || !found.has(Caveat.SHARP_PARTS) && (helps >= ScoreModel.TRUSTED || found.has(Caveat.ROTATION)));
    if (applies && found.has(Caveat.NARROW_WINDOW)) {
      return refusal(Reason.WINDOW, "The blur does not fit its %d px window.",
          " Try a larger kernel_size, such as %d, or auto.");
    }
    if (found.has(Caveat.UNEVEN)) {
      return new Verdict(Reason.UNEVEN, Math.min(helps,
          (applies ? ScoreModel.TRUSTED : ScoreModel.EVEN_ODDS) - SHORT_OF), applies,
          "The blur varies across the image in a way that no shift or rotation fits, as with a moving subject or "
          + "depth." + (applies ? " Check the result, or crop" : UNCHANGED + " Crop") + " the part that matters.");
    }
    if (applies) {
      return helps >= ScoreModel.TRUSTED ? new Verdict(Reason.MOTION, helps, true, "") : new Verdict(Reason.WEAK, helps,
          true, "The evidence for this kernel is weak. Check the result, or " + TRY_ELSEWHERE);
    }
    if (found.has(Caveat.ROTATION)
        || found.still < (found.has(Caveat.CLIPPED) ? STILL_DESPITE_CLIPPING : ScoreModel.SURELY_STILL)) {
      return new Verdict(Reason.UNSOLVED, helps, false, "The image may be blurred, but no kernel was found that is "
          + "likely to help." + UNCHANGED + " Crop the part that matters, or " + TRY_ELSEWHERE);
    }
    return !found.has(Caveat.ROUND_BLUR) ? new Verdict(Reason.STILL, helps, false, "No motion blur was found.")
        : new Verdict(Reason.DEFOCUS, helps, false,
            "No motion blur was found. A round blur, as from defocus, is not corrected.");
  }

  boolean isSharp() {
    return reason == Reason.STILL || reason == Reason.DEFOCUS;
  }

  private static Verdict onGiven(double helps) {
    return helps >= ScoreModel.EVEN_ODDS ? new Verdict(Reason.GIVEN, helps, true, "")
        : new Verdict(Reason.MISFIT, helps, true, "The kernel does not fit this image, and may leave stripes. Check "
            + "that it belongs to it, is not flipped, and has not been applied already.");
  }

  private static Verdict onDrawn(double helps) {
    boolean likely = helps >= ScoreModel.EVEN_ODDS;
    return helps >= ScoreModel.TRUSTED ? new Verdict(Reason.MOTION, helps, true, "")
        : new Verdict(likely ? Reason.WEAK : Reason.MISFIT, helps, true, "The image gives " + (likely ? "little" : "no")
            + " support to the marked motion. Check the result, or mark a clearer streak from end to end.");
  }

  private static Verdict refusal(Reason reason, String cause, String advice) {
    return new Verdict(reason, 0, false, cause + UNCHANGED + advice);
  }
}
