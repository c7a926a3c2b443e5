package motiondeblur.api;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import motiondeblur.scene.Gamma;

/** Says which gammas are in question for an image. */
final class Gammas {

  private static final double CAMERA = 2.2;

  private Gammas() {
  }

  /** For a search: more than one only for a photo while the setting is auto. The usual one comes first. */
  static List<Gamma> toSearch(ImgChannels channels, Settings settings) {
    return isOpen(channels, settings) ? Arrays.asList(new Gamma(CAMERA), new Gamma(1))
        : Collections.singletonList(new Gamma(settings.get(Parameters.GAMMA)));
  }

  /** For a kernel that is given, and may bring its own. */
  static List<Gamma> toApply(Kernel kernel, ImgChannels channels, Settings settings) {
    return isOpen(channels, settings) && (kernel.gamma().isPresent() || kernel.isPoint())
        ? Collections.singletonList(new Gamma(kernel.gamma().orElse(1))) : toSearch(channels, settings);
  }

  private static boolean isOpen(ImgChannels channels, Settings settings) {
    return settings.isAuto(Parameters.GAMMA) && channels.isPhoto(settings);
  }
}
