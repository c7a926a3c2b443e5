package motiondeblur.imagej.planes;

import java.util.StringJoiner;

/** A channel, slice and frame of the input, each counted from 1 or {@link #ALL}. */
public final class Scope {

  /** Stands for every channel, slice or frame. */
  public static final int ALL = 0;

  public final int channel;
  public final int slice;
  public final int frame;

  public Scope(int channel, int slice, int frame) {
    this.channel = channel;
    this.slice = slice;
    this.frame = frame;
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
