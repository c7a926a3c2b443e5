package motiondeblur.search.timelapse;

import motiondeblur.numeric.Plane;
import motiondeblur.numeric.fourier.Spectrum;

/**
 * What other frames say on one kernel. Cells that move between frames also give a kernel that leads from one frame to
 * the next, but only a real blur takes power out of the frame. Both are measured, and the score model weighs them.
 */
public final class ReferenceEvidence {

  /** In nats, a difference that means nothing. */
  private static final double SLIGHT = 20;

  /** Whether the references were blurred themselves, and have been undone. */
  public final boolean restored;
  /** See {@link FrameComparison#explained}. */
  public final double explained;
  /** In nats, how much better the kernel leads from the references to the frame than any blur that is no motion. */
  public final double lead;
  /** The same from -1 to 1, as a share of the best kernel's lead over none. */
  public final double leadShare;
  /** From 1 if it does as well as the best kernel, to 0 if it does as a round blur does, or worse. */
  public final double match;
  /** In nats, how much better it explains the frame's power than no blur does; and beyond any round blur. */
  public final double powerLost;
  public final double powerLostByDirection;
  /** What it leaves unexplained of that power, in nats for each cell of the spectrum. */
  public final double powerMisfit;

  public ReferenceEvidence(FrameComparison comparison, Plane kernel) {
    restored = comparison.restored;
    explained = Math.max(0, comparison.explained);
    Spectrum transfer = comparison.transfer(kernel);
    double nats = comparison.nats(transfer);
    lead = nats - comparison.restingNats;
    leadShare = Math.max(-1, Math.min(1, lead / (Math.abs(comparison.bestNats - comparison.stillNats) + SLIGHT)));
    match = Math.pow(Math.max(0, Math.min(1, lead / (Math.abs(comparison.bestNats - comparison.restingNats) + 1))), 3);
    double[] misfits = comparison.power.misfits(transfer);
    powerLost = comparison.power.unblurred[0] - misfits[0];
    powerLostByDirection = comparison.power.unblurred[1] - misfits[1];
    powerMisfit = Math.sqrt(misfits[0] / comparison.power.cellCount());
  }
}
