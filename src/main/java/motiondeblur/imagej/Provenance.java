package motiondeblur.imagej;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import motiondeblur.api.MotionDeblur;
import motiondeblur.api.Parameter;
import motiondeblur.api.Parameters;
import motiondeblur.api.Settings;

/** The lines of a result's Info that say what made it, in ImageJ's {@code key = value} form. */
final class Provenance {

  private static final String SETTINGS_KEY = "MotionDeblur.settings = ";

  private Provenance() {
  }

  static String of(Settings settings, boolean estimated, boolean restored) {
    String region = settings.region().filter(r -> estimated).map(r -> "MotionDeblur.region = " + r.min(0) + ","
        + r.min(1) + "," + r.dimension(0) + "," + r.dimension(1) + "\n").orElse("");
    return "MotionDeblur.version = " + MotionDeblur.version() + "\n"
        + SETTINGS_KEY + settings.describe(used(settings, estimated, restored)) + "\n" + region;
  }

  /** Whether an Info lists these settings. One that it lacks, being older than the setting, counts as the default. */
  static boolean agrees(String info, Settings settings, boolean estimated, boolean restored) {
    Matcher line = Pattern.compile("(?m)^" + Pattern.quote(SETTINGS_KEY) + "(.*)").matcher(info);
    Map<String, String> recorded = new HashMap<>();
    for (Matcher pair = Pattern.compile("(\\w+)=(\\S*)").matcher(line.find() ? line.group(1) : ""); pair.find();) {
      recorded.put(pair.group(1), pair.group(2));
    }
    // Every release lists these two for such jobs, so their absence marks another kind of job.
    boolean same = recorded.containsKey(Parameters.PRESET.key()) == estimated
        && recorded.containsKey(StackParameters.OUTPUT_TYPE.key()) == restored;
    for (Parameter<?> parameter : used(settings, estimated, restored)) {
      String value = recorded.remove(parameter.key());
      same &= settings.text(parameter).equals(value == null ? Settings.defaults().text(parameter) : value);
    }
    return same && recorded.isEmpty();
  }

  /** Only the settings that can affect this kind of job's pixels. */
  private static List<Parameter<?>> used(Settings settings, boolean estimated, boolean restored) {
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
    return new ArrayList<>(used);
  }
}
