package motiondeblur.imagej;

import java.util.DoubleSummaryStatistics;
import java.util.Locale;
import java.util.StringJoiner;
import motiondeblur.api.Kernel;
import motiondeblur.api.Parameters;
import motiondeblur.api.Reason;
import motiondeblur.api.Status;
import motiondeblur.imagej.settings.Provenance;

/** Gathers what is known only once a job has run, for its results' Info: the gammas, verdicts, blurs and changes. */
public final class Findings {

  /** The lines take at most this many characters, and that many more for each kernel. */
  private static final int FIXED_LENGTH = 256;
  private static final int KERNEL_LENGTH = 200;
  private static final String KEYS = "gamma|status|reason|confidence|blur|changed|doubted";

  private final DoubleSummaryStatistics gammas = new DoubleSummaryStatistics();
  private final StringJoiner blurs = new StringJoiner("; ").setEmptyValue("none");
  private final StringJoiner changed = new StringJoiner("; ").setEmptyValue("none");
  private final StringJoiner doubted = new StringJoiner("; ");
  /** The verdict of most concern. */
  private Reason reason;
  private double confidence;

  /** The most that {@link #notedIn} adds for this many kernels, in characters. */
  public static int mostCharacters(int kernels) {
    return FIXED_LENGTH + KERNEL_LENGTH * kernels;
  }

  /** An Info less what {@link #notedIn} added. */
  public static String without(String info) {
    return info.replaceAll("(?m)^MotionDeblur\\.(" + KEYS + ") = .*\n", "");
  }

  public void add(KernelResult result) {
    gammas.accept(result.gamma());
    int concern = reason == null ? 1 : KernelResult.BY_CONCERN.compare(result.status(), reason.status());
    if (concern > 0 || concern == 0 && result.status() != Status.SHARP && result.confidence() < confidence) {
      reason = result.reason();
      confidence = result.confidence();
    }
    String planes = result.scope.toString();
    if (!result.kernel().isPoint()) {
      blurs.add((planes + " " + blurOf(result.kernel())).trim());
    }
    if (result.changed()) {
      changed.add(planes.isEmpty() ? "all" : planes);
    }
    if (result.status() == Status.UNRELIABLE && !planes.isEmpty()) {
      doubted.add(planes + " " + result.reason());
    }
  }

  /** Adds its lines to the Info that the job gave. A gamma may be a range, such as "1 to 2.2". */
  public String notedIn(String info) {
    return Provenance.withFindings(info, line("gamma", Parameters.GAMMA.format(gammas.getMin())
        + (gammas.getMax() > gammas.getMin() ? " to " + Parameters.GAMMA.format(gammas.getMax()) : ""))
        + line("status", reason.status()) + line("reason", reason)
        + line("confidence", String.format(Locale.ROOT, "%.2f", confidence)) + line("blur", blurs)
        + line("changed", changed) + (doubted.length() == 0 ? "" : line("doubted", doubted)));
  }

  private static String blurOf(Kernel kernel) {
    int regions = kernel.regions().size();
    return String.format(Locale.ROOT, "%.2f px at %.1f degrees", kernel.blurLength(),
        Math.round(10 * kernel.blurAngle()) % 1800 / 10.0) + (kernel.isUniform() ? ""
        : regions == 0 ? " in the middle" : regions == 1 ? " in one region"
        : " in the largest of " + regions + " regions");
  }

  private static String line(String key, Object value) {
    return "MotionDeblur." + key + " = " + value + "\n";
  }
}
