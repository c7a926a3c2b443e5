package motiondeblur.search.candidates;

/** A fact that the verdict must weigh beside the probabilities. */
public enum Caveat {
  /** The pixels are a mask or labels. */
  MASK,
  /** Odd and even rows show different moments. */
  INTERLACED,
  /** All pixels are equal. */
  CONSTANT,
  /** No detail stands out of the noise. */
  NO_DETAIL,
  /** Many pixels are clipped. */
  CLIPPED,
  /** The kernel lies along the one axis on which the image was enlarged, as in the side view of a stack. */
  STRETCHED,
  /** The kernel is the printed algorithm's, which gives one even if nothing moved. */
  PRINTED,
  /** The image is so plainly still that no motion was looked for. */
  SCREENED,
  /** A round blur explains the image better than none. */
  ROUND_BLUR,
  /** The motion map clearly sees some part move. */
  MOTION_SEEN,
  /** A kernel that suits some parts of the image would likely harm the whole. */
  UNEVEN,
  /** The motion likely helps the image as a whole, but its gain map shows a large part that it would harm. */
  HARMED_PART,
  /** The motion likely helps, but another kind of blur, which is too doubtful to apply, has a higher score. */
  OUTSCORED,
  /** Beside the regions that have kernels, a part seems to have moved and has none. */
  UNSOLVED_PART,
  /** The kernel would likely harm one of the channels that share it. */
  UNEVEN_CHANNELS,
  /** A trial restoration is darker than its background, or does not give back its input when it is blurred again. */
  IMPLAUSIBLE_RESULT,
  /** The kernel is wider than the window that the user gave. */
  NARROW_WINDOW,
  /** It is wider than any kernel may be. */
  TOO_LONG
}
