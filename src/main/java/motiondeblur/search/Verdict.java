package motiondeblur.search;

import motiondeblur.numeric.kernel.Kernels;
import motiondeblur.search.candidates.Assessment;
import motiondeblur.search.candidates.Caveat;
import motiondeblur.search.model.ScoreModel;

/** What to tell the user about a kernel, and whether to apply it. */
public final class Verdict {

  /** Where a kernel came from. One that the user gave or drew is always applied. */
  enum Origin { SEARCH, DRAWN, GIVEN }

  /** As the public reason, from which the status follows. */
  public enum Reason {
    MOTION, GIVEN, STILL, DEFOCUS, BLANK, MASK, INTERLACED, WEAK, UNSOLVED, UNEVEN, MISFIT, WINDOW, TOO_LONG
  }

  /** A confidence that a caveat has overruled stays this far below the level that it lost. */
  private static final double SHORT_OF = 0.01;
  private static final String UNCHANGED = " The pixels come back unchanged.";
  private static final String CHANNELS_DIFFER = "One kernel does not suit all the channels.";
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

  /**
   * The only way to make a verdict. The first rule that holds decides.
   *
   * @param least the confidence from which a kernel that was found is applied
   */
  static Verdict of(Assessment found, Origin origin, double least) {
    if (origin != Origin.SEARCH) {
      return onUsers(found, origin);
    }
    if (found.has(Caveat.MASK)) {
      return refusal(Reason.MASK, "The pixels are a mask or labels, which no motion can have blurred.", "");
    }
    if (found.has(Caveat.INTERLACED)) {
      return refusal(Reason.INTERLACED, "Odd and even rows do not line up, from interlacing or a scanner's line "
          + "offset.", " Deinterlace the image, or correct the offset, first.");
    }
    if (found.has(Caveat.CONSTANT)) {
      return refusal(Reason.BLANK, "All pixels are equal, so there is nothing to estimate from.", "");
    }
    double confidence = Math.min(found.helps, ceiling(found));
    boolean applies = confidence >= least && found.motion.kernel.width > 1
        && !(found.has(Caveat.PRINTED) && found.still >= ScoreModel.EVEN_ODDS && !found.isLikely());
    if (found.has(Caveat.NO_DETAIL) && !applies && !found.isLikely()) {
      return refusal(Reason.BLANK, "No detail stands out of the noise.", " Bin the image first, or " + TRY_ELSEWHERE);
    }
    if ((applies || found.isLikely()) && found.has(Caveat.TOO_LONG)) {
      return refusal(Reason.TOO_LONG, "The blur is too long: a kernel spans at most " + Kernels.MAX_SIZE + " px.",
          " Scale the image down first.");
    }
    if ((applies || found.isLikely()) && found.has(Caveat.NARROW_WINDOW)) {
      return refusal(Reason.WINDOW, "The blur does not fit its %d px window.",
          " Try a larger kernel_size, such as %d, or auto.");
    }
    if (found.has(Caveat.STRETCHED)) {
      return doubt(Reason.UNSOLVED, confidence, applies, "The image was enlarged along one axis, as the side view of a "
          + "stack is, and its softness along that axis may be no motion.", "deblur the planes as they were recorded.");
    }
    if (found.has(Caveat.UNEVEN_CHANNELS)) {
      return doubt(Reason.UNEVEN, confidence, applies, CHANNELS_DIFFER, "let each have its own, with kernel_per=auto.");
    }
    if (found.has(Caveat.UNEVEN)) {
      return doubt(Reason.UNEVEN, confidence, applies, "The blur varies across the image, as with a moving subject or "
          + "depth, and no motion was found that suits all of it.", "crop the part that matters.");
    }
    if (found.has(Caveat.IMPLAUSIBLE_RESULT)) {
      return doubt(Reason.UNSOLVED, confidence, applies, "The best kernel gives a result that cannot be right.",
          TRY_ELSEWHERE);
    }
    if (applies && found.has(Caveat.HARMED_PART)) {
      return doubt(Reason.UNEVEN, confidence, true, "The motion does not suit all of the image, and may leave ripples "
          + "in some parts.", "crop the part that matters.");
    }
    if (found.has(Caveat.OUTSCORED)) {
      return doubt(Reason.UNEVEN, confidence, applies, "It is unclear how the blur varies across the image, so the "
          + "motion may suit only a part of it.", "crop the part that matters.");
    }
    if (applies && found.has(Caveat.UNSOLVED_PART)) {
      return doubt(Reason.UNEVEN, confidence, true, "Another part may be blurred too, and was left as it is.",
          "select that part, and restore it by itself.");
    }
    if (applies && confidence >= ScoreModel.TRUSTED) {
      return new Verdict(Reason.MOTION, confidence, true, "");
    }
    if (applies || found.isLikely()) {
      return doubt(Reason.WEAK, confidence, applies, "The evidence for the best kernel is weak.",
          (applies ? "" : "lower min_confidence to apply it, or ") + TRY_ELSEWHERE);
    }
    if (found.looksMoved()) {
      return doubt(Reason.UNSOLVED, confidence, false, "The image may be blurred, but no kernel was found that is "
          + "likely to help.", "crop the part that matters, or " + TRY_ELSEWHERE);
    }
    return !found.has(Caveat.ROUND_BLUR) ? new Verdict(Reason.STILL, confidence, false, "No motion blur was found.")
        : new Verdict(Reason.DEFOCUS, confidence, false,
            "No motion blur was found. A round blur, as from defocus, is not corrected.");
  }

  boolean isSharp() {
    return reason == Reason.STILL || reason == Reason.DEFOCUS;
  }

  /** The most confidence that the caveats leave. */
  private static double ceiling(Assessment found) {
    if (found.has(Caveat.IMPLAUSIBLE_RESULT)) {
      return 0;
    }
    if (found.has(Caveat.UNEVEN_CHANNELS) || found.has(Caveat.UNEVEN) || found.has(Caveat.STRETCHED)) {
      return ScoreModel.EVEN_ODDS - SHORT_OF;
    }
    return found.has(Caveat.OUTSCORED) ? ScoreModel.TRUSTED - SHORT_OF : 1;
  }

  private static Verdict onUsers(Assessment found, Origin origin) {
    double helps = Math.min(found.helps, ceiling(found));
    if (found.has(Caveat.UNEVEN_CHANNELS)) {
      return doubt(Reason.UNEVEN, helps, true, CHANNELS_DIFFER, "restore the channels apart.");
    }
    if (origin == Origin.GIVEN) {
      return found.isLikely() ? new Verdict(Reason.GIVEN, helps, true, "")
          : new Verdict(Reason.MISFIT, helps, true, "The kernel does not fit this image, and may leave stripes. Check "
              + "that it belongs to it, is not flipped, and has not been applied already.");
    }
    return helps >= ScoreModel.TRUSTED ? new Verdict(Reason.MOTION, helps, true, "")
        : doubt(found.isLikely() ? Reason.WEAK : Reason.MISFIT, helps, true, "The image gives " + (found.isLikely()
            ? "little" : "no") + " support to the marked motion.", "mark a clearer streak from end to end.");
  }

  /** The advice starts in lower case. */
  private static Verdict doubt(Reason reason, double confidence, boolean applies, String cause, String advice) {
    return new Verdict(reason, confidence, applies, cause + (applies ? " Check the result, or " + advice
        : UNCHANGED + " " + Character.toUpperCase(advice.charAt(0)) + advice.substring(1)));
  }

  private static Verdict refusal(Reason reason, String cause, String advice) {
    return new Verdict(reason, 0, false, cause + UNCHANGED + advice);
  }
}
