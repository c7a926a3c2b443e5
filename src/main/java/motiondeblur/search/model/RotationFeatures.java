package motiondeblur.search.model;

import java.util.Arrays;
import java.util.List;
import motiondeblur.numeric.Network;

/** The inputs of the choice between a rotation and one kernel for the whole image. */
public final class RotationFeatures {

  /** The outputs of {@link ScoreModel.Part#ROTATION}. */
  public static final int BETTER = 0;
  public static final int HELPS = 1;

  static final List<String> NAMES = Arrays.asList("EVIDENCE", "OVER_UNIFORM", "OVER_LOCAL_KERNEL", "SCORE_LEAD",
      "PARTS_HELP", "UNIFORM_HELPS", "SPREAD", "MAP_MOTION", "MAP_SUPPORT");

  private RotationFeatures() {
  }

  /**
   * The ripples of a lattice or a defocus are the same everywhere, so a rotation is also set against its own best
   * local kernel.
   *
   * @param nats of the rotation, of the uniform kernel, and of that local kernel
   * @param pooled the features of the first two, over all parts
   * @param helps the probabilities that the first helps the parts, and the second the image
   * @param spread how far the rotation moves the farthest part, as a deviation in pixels
   */
  public static double[] of(double[] nats, double[][] pooled, double[] helps, double spread, ScoreModel model) {
    double evidence = Feature.compressed(nats[0]);
    return new double[] {evidence, evidence - Feature.compressed(Math.max(0, nats[1])),
      evidence - Feature.compressed(Math.max(0, nats[2])), model.score(pooled[0]) - model.score(pooled[1]),
      Network.logOdds(helps[0]), Network.logOdds(helps[1]), Math.log(spread + 0.3),
      pooled[0][Feature.MAP_MOTION.ordinal()], pooled[0][Feature.MAP_SUPPORT.ordinal()]};
  }
}
