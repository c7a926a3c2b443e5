package motiondeblur.imagej;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.Set;
import motiondeblur.api.MotionDeblur;
import motiondeblur.api.Parameter;
import motiondeblur.api.Parameters;
import motiondeblur.api.Settings;

/** The lines of a result's Info that say what made it, in ImageJ's {@code key = value} form. */
final class Provenance {

  private Provenance() {
  }

  /** Lists only the settings that can affect this kind of job's pixels. */
  static String of(Settings settings, boolean estimated, boolean restored) {
    Set<Parameter<?>> used = new LinkedHashSet<>();
    if (estimated) {
      used.addAll(Parameters.ESTIMATION);
      used.add(StackParameters.KERNEL_PER);
      used.add(StackParameters.ESTIMATE_CHANNEL);
      Parameters.ADVANCED.stream().filter(p -> !settings.find(p).equals(p.defaultValue())).forEach(used::add);
    }
    if (restored) {
      used.addAll(Parameters.RESTORATION);
      used.add(StackParameters.OUTPUT_TYPE);
    }
    used.add(StackParameters.CURRENT_PLANE);
    String region = settings.region().filter(r -> estimated).map(r -> "MotionDeblur.region = " + r.min(0) + ","
        + r.min(1) + "," + r.dimension(0) + "," + r.dimension(1) + "\n").orElse("");
    return "MotionDeblur.version = " + MotionDeblur.version() + "\n"
        + "MotionDeblur.settings = " + settings.describe(new ArrayList<>(used)) + "\n" + region;
  }
}
