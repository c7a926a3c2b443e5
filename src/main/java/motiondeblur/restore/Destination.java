package motiondeblur.restore;

import motiondeblur.numeric.Plane;

/** Where a restoration goes: an image with the input's dimensions. It is written by one thread at a time. */
public interface Destination {

  /** Writes a plane with its first pixel at (left, top). */
  void write(int channel, int left, int top, Plane plane);

  /** Takes one row from the input as it is, at full precision. */
  void keepRow(int channel, int y);
}
