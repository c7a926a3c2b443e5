package motiondeblur.imagej.settings;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import motiondeblur.api.MotionDeblur;
import motiondeblur.api.Parameter;
import motiondeblur.api.Parameters;
import motiondeblur.api.Settings;

/** The lines of a result's Info that say what made it, in ImageJ's {@code key = value} form. */
public final class Provenance {

  private static final String SETTINGS_KEY = "MotionDeblur.settings = ";
  private static final String GAMMA_KEY = "MotionDeblur.gamma = ";
  private static final Pattern SETTINGS_LINE = Pattern.compile("(?m)^" + Pattern.quote(SETTINGS_KEY) + "(.*)\n?");

  private static final Pattern BEFORE_AUTO_SHARING = Pattern.compile("\\AMotionDeblur\\.version = 0\\.[12]\\.");

  private Provenance() {
  }

  public static String of(Settings settings, boolean estimated, boolean restored) {
    String region = settings.region().filter(r -> estimated).map(r -> "MotionDeblur.region = " + r.min(0) + ","
        + r.min(1) + "," + r.dimension(0) + "," + r.dimension(1) + "\n").orElse("");
    return "MotionDeblur.version = " + MotionDeblur.version() + "\n"
        + SETTINGS_KEY + settings.describe(used(settings, estimated, restored)) + "\n" + region
        + (restored ? "MotionDeblur.restorer = " + settings.get(Parameters.RESTORER).resolved() + "\n" : "");
  }

  public static String ofSelection(Optional<Hint> hint, Optional<RestoreMask> restoreMask) {
    return hint.map(drawn -> "MotionDeblur.hint = " + drawn + "\n").orElse("")
        + restoreMask.map(area -> "MotionDeblur.selection = " + area + "\n").orElse("");
  }

  /** What a run found goes below the settings, which say what was asked for. */
  public static String withFindings(String info, String lines) {
    return SETTINGS_LINE.matcher(info).replaceFirst("$0" + Matcher.quoteReplacement(lines));
  }

  /** The gamma among an Info's settings; empty if it is auto, or if there is none. */
  public static Optional<Double> fixedGamma(String info) {
    return Optional.ofNullable(recorded(info).get(Parameters.GAMMA.key())).flatMap(Parameters.GAMMA::parse);
  }

  /** Whether an Info lists these settings. One that it lacks, being older than the setting, counts as the default. */
  public static boolean agrees(String info, Settings settings, boolean estimated, boolean restored) {
    Map<String, String> recorded = recorded(info);
    // Release 0.1.0 names no used gamma. Its default was 1, so the call that made such a result now asks for auto.
    if (settings.isAuto(Parameters.GAMMA) && !info.contains(GAMMA_KEY)) {
      recorded.remove(Parameters.GAMMA.key(), "1");
    }
    // Up to release 0.2.0, channels shared a kernel by default.
    if (settings.get(StackParameters.KERNEL_PER) == KernelSharing.AUTO && BEFORE_AUTO_SHARING.matcher(info).find()) {
      recorded.remove(StackParameters.KERNEL_PER.key(), KernelSharing.POSITION.toString());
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

  private static Map<String, String> recorded(String info) {
    Matcher line = SETTINGS_LINE.matcher(info);
    Map<String, String> recorded = new HashMap<>();
    for (Matcher pair = Pattern.compile("(\\w+)=(\\S*)").matcher(line.find() ? line.group(1) : ""); pair.find();) {
      recorded.put(pair.group(1), pair.group(2));
    }
    return recorded;
  }

  /** Only the settings that can affect this kind of job's pixels. */
  private static List<Parameter<?>> used(Settings settings, boolean estimated, boolean restored) {
    Set<Parameter<?>> used = new LinkedHashSet<>();
    if (estimated) {
      used.addAll(Parameters.ESTIMATION);
      used.add(StackParameters.KERNEL_PER);
      used.add(StackParameters.ESTIMATE_CHANNEL);
      Stream.of(Parameters.MOTION, Parameters.ADVANCED, Arrays.asList(StackParameters.HINT)).flatMap(List::stream)
          .filter(p -> !settings.find(p).equals(p.defaultValue())).forEach(used::add);
    }
    if (restored) {
      used.addAll(Parameters.RESTORATION);
      used.add(StackParameters.OUTPUT_TYPE);
    }
    used.add(StackParameters.CURRENT_PLANE);
    if (settings.get(StackParameters.RESTORE) != RestoredArea.ALL) {
      used.add(StackParameters.RESTORE);
    }
    return new ArrayList<>(used);
  }
}
