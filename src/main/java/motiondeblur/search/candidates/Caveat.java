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
  /** A round blur explains the image better than none. */
  ROUND_BLUR,
  /** The kernel was found with grain as the noise, and is unlike the one that was found without. */
  UNCONFIRMED,
  /** There is evidence of a rotation. */
  ROTATION,
  /** Some parts of the image disagree with a motion that others show. */
  UNEVEN,
  /** Those parts are sharp. */
  SHARP_PARTS,
  /** The kernel is wider than the window that the user gave. */
  NARROW_WINDOW
}
