package motiondeblur.imagej.planes;

import java.util.BitSet;

/** A stack that knows which pixels of its planes are transparent. ImageJ's planes cannot say so. */
public interface Transparency {

  /** The indices of the transparent pixels of a plane, which counts from 1. */
  BitSet transparentPixels(int plane);
}
