package motiondeblur.search.rotation;

import motiondeblur.numeric.kernel.Poses;
import motiondeblur.search.model.RotationFeatures;

/** The best motion that rotates, before the score model has set it against the uniform kernel. */
public final class FoundRotation {

  /** On the scale of the field of view. */
  public final Poses poses;
  /** See {@link RotationFeatures}. */
  public final double[] features;
  final FieldOfView field;
  final PooledFeatures pooled;

  FoundRotation(FieldOfView field, Poses poses, PooledFeatures pooled, double[] features) {
    this.field = field;
    this.poses = poses;
    this.pooled = pooled;
    this.features = features;
  }
}
