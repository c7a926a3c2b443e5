package motiondeblur.search.candidates;

import java.util.EnumSet;
import java.util.Set;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.kernel.Kernels;
import motiondeblur.search.model.ScoreModel;

/** The facts that one search found, on its own scale. Immutable. */
public final class Assessment {

  /** The best one, whether it is to be applied or not. */
  public final Motion motion;
  public final Conditions conditions;
  /** The probabilities that restoring with the motion improves the image, and that nothing moved. */
  public final double helps;
  public final double still;
  public final SearchedRegion region;
  private final Set<Caveat> caveats = EnumSet.noneOf(Caveat.class);

  public Assessment(Motion motion, Conditions conditions, double helps, double still, SearchedRegion region) {
    this.motion = motion;
    this.conditions = conditions;
    this.helps = helps;
    this.still = still;
    this.region = region;
  }

  /** The same with one more caveat, if that holds. */
  public Assessment with(Caveat caveat, boolean holds) {
    Assessment copy = new Assessment(motion, conditions, helps, still, region);
    copy.caveats.addAll(caveats);
    copy.caveats.addAll(holds ? EnumSet.of(caveat) : caveats);
    return copy;
  }

  /** The same with another probability that the motion helps. */
  public Assessment withHelps(double probability) {
    Assessment copy = new Assessment(motion, conditions, probability, still, region);
    copy.caveats.addAll(caveats);
    return copy;
  }

  public boolean has(Caveat caveat) {
    return caveats.contains(caveat);
  }

  /** Whether no kernel may be applied, whatever a search finds. */
  public boolean hasObstacle() {
    return has(Caveat.MASK) || has(Caveat.INTERLACED) || has(Caveat.CONSTANT);
  }

  /** Whether the motion more likely helps than not. */
  public boolean isLikely() {
    return helps >= ScoreModel.EVEN_ODDS;
  }

  /** Whether something probably moved, even if no kernel is likely to help. */
  public boolean looksMoved() {
    // Clipping gives blurred shapes hard edges, so stillness must then be more likely.
    return has(Caveat.MOTION_SEEN) || still < (has(Caveat.CLIPPED) ? ScoreModel.TRUSTED : ScoreModel.EVEN_ODDS);
  }

  /** The motion's kernel on the scale of another binning. */
  public Plane kernelAt(int binning) {
    double zoom = (double) conditions.binning / binning;
    return zoom == 1 ? motion.kernel : Kernels.resized(motion.kernel, zoom, (int) (zoom * motion.kernel.width) + 4 | 1);
  }
}
