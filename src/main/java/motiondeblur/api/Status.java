package motiondeblur.api;

import java.util.Locale;

/** The verdict on one kernel. {@link #toString()} is the word that reports and tables use. */
public enum Status {
  /** A kernel was found. */
  OK,
  /** No motion blur was found. The kernel is a point, which leaves pixels unchanged. */
  SHARP,
  /** The message says why to doubt the result and what to try. A kernel that would more likely harm is a point. */
  UNRELIABLE,
  /** There is no result. The API signals this with a {@link DeblurException}. */
  FAILED;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
