package motiondeblur.search.regions;

import motiondeblur.numeric.kernel.MovingRegion;

/** A region with its best kernel, whether that is to be applied or not. */
public final class FoundRegion {

  public final MovingRegion region;
  /** See {@link RegionFeatures}. */
  public final double[] features;
  /** The probability that the kernel improves the region. */
  public final double helps;
  /** The share of all that surely moved which lies in it. */
  public final double share;

  FoundRegion(MovingRegion region, double[] features, double helps, double share) {
    this.region = region;
    this.features = features;
    this.helps = helps;
    this.share = share;
  }
}
