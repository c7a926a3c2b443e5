package motiondeblur.api;

import java.util.Locale;

/** Why a kernel has its {@link Status}, in one word to filter by. {@link #toString()} is the word in reports. */
public enum Reason {
  /** A kernel was found and is trusted. */
  MOTION,
  /** A given kernel fits. */
  GIVEN,
  /** Nothing moved. */
  STILL,
  /** Nothing moved, but there is a round blur. */
  DEFOCUS,
  /** No detail stands out of the noise. */
  BLANK,
  /** The pixels are a mask or labels. */
  MASK,
  /** Odd and even rows do not line up. */
  INTERLACED,
  /** A kernel was found, with little evidence. */
  WEAK,
  /** There are signs of motion, but no kernel. */
  UNSOLVED,
  /** The motion suits only some parts or channels. */
  UNEVEN,
  /** A given or marked motion does not fit. */
  MISFIT,
  /** The blur is wider than {@link Parameters#KERNEL_SIZE}. */
  WINDOW,
  /** The blur is wider than {@link Limits#MAX_KERNEL_SIZE}. */
  TOO_LONG,
  /** The file failed. The API signals this with a {@link DeblurException}. */
  ERROR;

  public Status status() {
    return this == MOTION || this == GIVEN ? Status.OK : this == STILL || this == DEFOCUS ? Status.SHARP
        : this == ERROR ? Status.FAILED : Status.UNRELIABLE;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
