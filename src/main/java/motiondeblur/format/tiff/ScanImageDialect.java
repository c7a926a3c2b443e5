package motiondeblur.format.tiff;

import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import motiondeblur.format.image.Colours;
import motiondeblur.format.image.Metadata;

/**
 * ScanImage, whose settings are lines of MATLAB in the Software tag, or before 2016 in the description. Its pages run
 * through channels, then repeats of a slice, then slices, then volumes.
 */
final class ScanImageDialect implements Dialect {

  private static final Pattern SETTING = Pattern.compile(
      "(?m)^(?:(?:scanimage\\.)?SI\\d?\\.|state\\.)?([\\w.]+) ?= ?(.*)$");
  private static final Pattern SIGNATURE = Pattern.compile("(?m)^(SI\\.|scanimage\\.SI|state\\.acq\\.)");

  private final String text;
  private final Map<String, String> settings = new HashMap<>();

  ScanImageDialect(TiffTags tags) {
    text = textOf(tags);
    for (Matcher line = SETTING.matcher(text); line.find();) {
      settings.put(line.group(1), line.group(2).trim());
    }
  }

  static boolean matches(TiffTags tags) {
    return SIGNATURE.matcher(textOf(tags)).find();
  }

  @Override
  public boolean paletteIsLut() {
    return false;
  }

  @Override
  public IntUnaryOperator describe(Metadata metadata, Colours colours) {
    metadata.info = text;
    String saved = settings.getOrDefault("hChannels.channelSave", settings.getOrDefault("channelsSave", ""));
    double channels = number(Math.max(Pattern.compile("\\D+").splitAsStream(saved).filter(id -> !id.isEmpty()).count(),
        1), "acq.numberOfChannelsSave");
    double perChannel = PageAxes.pagesOf(metadata, colours) / channels;
    PageAxes axes = new PageAxes().then('C', channels);
    // The settings of a stack stay in the file when stacks are switched off.
    double slices = number(1, "hStackManager.enable") == 0 ? 1 : number(1, "hStackManager.actualNumSlices",
        "hStackManager.slicesPerAcq", "hStackManager.numSlices", "stackNumSlices", "acq.numberOfZSlices");
    if (slices <= 1) {
      return axes.then('T', Math.ceil(perChannel)).applyTo(metadata, colours);
    }
    double repeats = repeats(perChannel / slices);
    if (repeats > 1) {
      return axes.then('T', repeats).then('Z', slices).applyTo(metadata, colours);
    }
    double volume = slices + flybackFrames();
    // A long acquisition goes on in further files, which may start within a volume.
    if (perChannel % volume != 0 || average() == 1 && (number(1, "frameNumbers") - 1) % volume != 0) {
      axes.then('T', perChannel).tryOn(metadata, colours);
      return PageAxes.misfit(metadata);
    }
    axes.then('Z', volume).then('T', perChannel / volume);
    if (volume > slices) {
      metadata.remarks.add("The last " + (int) (volume - slices) + " of each volume's " + (int) volume
          + " slices were scanned while the focus flew back.");
    }
    return axes.applyTo(metadata, colours);
  }

  private static String textOf(TiffTags tags) {
    return tags.text(TIFF.TAG_SOFTWARE) + "\n" + tags.text(TIFF.TAG_IMAGE_DESCRIPTION);
  }

  /** The saved frames of each slice in one volume. Before 2020, a fast focus took one whatever the setting. */
  private double repeats(double fallback) {
    boolean single = number(0, "hFastZ.enable", "fastZEnable") != 0
        && !settings.containsKey("hStackManager.numFramesPerVolume");
    return single ? 1 : settings.containsKey("hStackManager.framesPerSlice")
        ? number(1, "hStackManager.framesPerSlice") / average() : Math.ceil(fallback);
  }

  private double average() {
    return number(1, "hScan2D.logAverageFactor");
  }

  private double flybackFrames() {
    if (settings.containsKey("hStackManager.numFramesPerVolumeWithFlyback")) {
      return number(0, "hStackManager.numFramesPerVolumeWithFlyback") - number(0, "hStackManager.numFramesPerVolume");
    }
    return number(0, "hFastZ.enable") * number(0, "hFastZ.discardFlybackFrames")
        * number(0, "hFastZ.numDiscardFlybackFrames");
  }

  /** The first of these settings that is a whole number or a truth value, or else the fallback. */
  private double number(double fallback, String... keys) {
    return Arrays.stream(keys).map(key -> settings.getOrDefault(key, "").replace("true", "1").replace("false", "0"))
        .filter(value -> value.matches("\\d{1,9}")).mapToDouble(Double::parseDouble).findFirst().orElse(fallback);
  }
}
