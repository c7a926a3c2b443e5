package motiondeblur.search.evidence;

import motiondeblur.numeric.Plane;
import motiondeblur.numeric.Rows;

/**
 * The comb that a scene which {@link Repeats} has in its spectrum. Left in, it would pass for the ripples of a kernel
 * with copies of itself. It is read off the lags of the scene's lattice, which are too few to hold a motion's own.
 */
final class Comb {

  private static final int STEPS = 4;
  /** A step sees only the frequencies that stand out of the noise, and would fall short. */
  private static final float OVERSHOOT = 1.5f;

  private Comb() {
  }

  /** The fit with no blur, of a scene that has the comb. */
  static SpectrumFit stillFit(Evidence evidence, int reach) {
    Plane lattice = evidence.repeats.get().lattice(reach);
    Transforms transforms = evidence.transforms;
    float[] logarithms = new float[transforms.frequencies.count];
    SpectrumFit fit = evidence.still;
    for (int step = 0; step < STEPS; step++) {
      float[] unexplained = new float[logarithms.length];
      for (int i = 0; i < unexplained.length; i++) {
        unexplained[i] = fit.share(i) * (float) (Math.log(evidence.periodogram.power[i] / fit.mean[i]
            + Evidence.SOFTENING) - Evidence.LOG_MEAN);
      }
      Rows.add(logarithms, transforms.evenTransfer(transforms.inverseNearOrigin(unexplained, null, lattice.width)
          .multiply(lattice)), OVERSHOOT);
      float[] gains = new float[logarithms.length];
      for (int i = 0; i < gains.length; i++) {
        gains[i] = (float) Math.exp(logarithms[i]);
      }
      fit = SpectrumFit.still(evidence.periodogram, ScenePrior.LOOSE.withComb(gains));
    }
    return fit;
  }
}
