package motiondeblur.imagej;

import java.util.DoubleSummaryStatistics;
import motiondeblur.api.Parameters;
import motiondeblur.imagej.settings.Provenance;

/** Gathers the gammas of a job's kernels, which are known only once it has run, for its results' Info. */
public final class UsedGammas {

  private final DoubleSummaryStatistics gammas = new DoubleSummaryStatistics();

  public void add(KernelResult result) {
    gammas.accept(result.gamma());
  }

  /** Adds a line of under 64 characters to the Info that the job gave: the gamma, or a range such as "1 to 2.2". */
  public String notedIn(String info) {
    return Provenance.withUsedGamma(info, Parameters.GAMMA.format(gammas.getMin())
        + (gammas.getMax() > gammas.getMin() ? " to " + Parameters.GAMMA.format(gammas.getMax()) : ""));
  }
}
