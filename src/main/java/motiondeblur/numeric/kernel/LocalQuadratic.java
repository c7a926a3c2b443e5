package motiondeblur.numeric.kernel;

/** A cost that is quadratic in the pixels of one kernel, around the current kernel. */
public interface LocalQuadratic {

  /** The slope at each of these pixels, which must include all that are lit. */
  float[] slopes(int[] xs, int[] ys);

  /** The curvature between each two of these pixels. */
  float[][] curvatures(int[] xs, int[] ys);
}
