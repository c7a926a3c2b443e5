package motiondeblur.search.candidates;

import java.util.Optional;
import motiondeblur.numeric.Plane;
import motiondeblur.scene.Gamma;

/** How an image is read for one search. */
public final class Conditions {

  /** The side of the squares of pixels that are averaged. */
  public final int binning;
  public final Gamma gamma;
  /** Whether an image's coarse grain counts as its noise. */
  public final boolean grainAsNoise;
  /** A kernel on this scale that is likely near the blur. */
  public final Optional<Plane> start;

  public Conditions(int binning, Gamma gamma, boolean grainAsNoise, Optional<Plane> start) {
    this.binning = binning;
    this.gamma = gamma;
    this.grainAsNoise = grainAsNoise;
    this.start = start;
  }
}
