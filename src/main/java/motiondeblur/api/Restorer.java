package motiondeblur.api;

import java.util.Locale;

/** What a restoration is for. */
public enum Restorer {
  /** Leaves the choice to Motion Deblur; see {@link #resolved()}. */
  AUTO,
  /** The cleanest picture. It takes a little light from the faintest spots. */
  EDGES,
  /** For measuring: light stays in proportion, in each channel by itself. More noise remains. */
  COUNTS;

  /** The one that runs. For {@link #AUTO} that is {@link #EDGES}, which suits both looking and counting. */
  public Restorer resolved() {
    return this == AUTO ? EDGES : this;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
