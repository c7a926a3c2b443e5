package motiondeblur.imagej.settings;

import java.util.Locale;

/** Which planes of a stack share one kernel. */
public enum KernelSharing {
  /** Those channels of one slice and frame that moved alike. Each channel has its own verdict. */
  AUTO(true, true),
  /** The channels of one slice and frame. */
  POSITION(false, true),
  /** None: every channel of every slice and frame has its own. */
  PLANE(true, true),
  /** All planes of one channel. */
  CHANNEL(true, false),
  /** All planes. */
  STACK(false, false);

  public final boolean variesByChannel;
  public final boolean variesByPosition;

  KernelSharing(boolean variesByChannel, boolean variesByPosition) {
    this.variesByChannel = variesByChannel;
    this.variesByPosition = variesByPosition;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
