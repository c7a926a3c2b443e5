package motiondeblur.search.regions;

import java.util.function.Supplier;
import motiondeblur.numeric.Lazy;
import motiondeblur.numeric.Plane;
import motiondeblur.search.candidates.Assessment;
import motiondeblur.search.map.GainMap;

/** A kernel that a search found in some places, with what it would do everywhere. Immutable. */
final class Proposal {

  /** No cell of a gain map is surer than these log odds. */
  private static final double SUREST = 4;
  /** The say of each decibel beside the odds. It chooses between two kernels that both help. */
  private static final float GAIN_SAY = 0.15f;

  final Plane kernel;
  /** The search's result. Its own kernel may be on another scale. */
  final Assessment found;
  /** 1 at the pixels that were searched. */
  final Plane place;
  /** What the search started from. */
  final Plane start;
  final Lazy<GainMap> gains;
  /** The nats of the kernel's ripples in each cell. */
  final Lazy<Plane> ripples;

  Proposal(Plane kernel, Assessment found, Plane place, Plane start, Supplier<GainMap> gains,
      Supplier<Plane> ripples) {
    this.kernel = kernel;
    this.found = found;
    this.place = place;
    this.start = start;
    this.gains = new Lazy<>(gains);
    this.ripples = new Lazy<>(ripples);
  }

  /** The share of all that its place and another cover which they have in common. */
  double overlap(Plane other) {
    double shared = place.dot(other);
    return shared / (place.sum() + other.sum() - shared);
  }

  /** The share of the smaller of its place and another that lies in the larger. */
  double nesting(Plane other) {
    return place.dot(other) / Math.min(place.sum(), other.sum());
  }

  /** For each cell, how far the gain map favours the kernel over no motion. */
  Plane merits() {
    return gains.get().odds.copy().transform(v -> Math.max(-SUREST, Math.min(SUREST, v)))
        .add(gains.get().gains, GAIN_SAY);
  }
}
