package motiondeblur.imagej.planes;

import java.util.StringJoiner;

/** A channel, slice and frame of the input, each counted from 1 or {@link #ALL}. */
public final class Scope {

  /** Stands for every channel, slice or frame. */
  public static final int ALL = 0;

  private final int channel;
  private final int slice;
  private final int frame;

  public Scope(int channel, int slice, int frame) {
    this.channel = channel;
    this.slice = slice;
    this.frame = frame;
  }

  public int channel() {
    return channel;
  }

  public int slice() {
    return slice;
  }

  public int frame() {
    return frame;
  }

  /** Such as {@code c:2 t:5}; empty for the whole image. */
  @Override
  public String toString() {
    StringJoiner text = new StringJoiner(" ");
    int[] indices = {channel, slice, frame};
    for (int axis = 0; axis < indices.length; axis++) {
      if (indices[axis] != ALL) {
        text.add("czt".charAt(axis) + ":" + indices[axis]);
      }
    }
    return text.toString();
  }
}
