package motiondeblur.search.regions;

import motiondeblur.numeric.kernel.MovingRegion;
import motiondeblur.search.map.GainMap;
import motiondeblur.search.model.RegionFeatures;

/** A region with its best kernel, whether that is to be applied or not. */
public final class FoundRegion {

  public final MovingRegion region;
  /** That of its kernel, over the whole image. */
  public final GainMap gains;
  /** See {@link RegionFeatures}. */
  public final double[] features;
  /** The probability that the kernel improves the region. */
  public final double helps;
  /** The share of all that surely moved which lies in it. */
  public final double share;

  FoundRegion(MovingRegion region, GainMap gains, double[] features, double helps, double share) {
    this.region = region;
    this.gains = gains;
    this.features = features;
    this.helps = helps;
    this.share = share;
  }
}
