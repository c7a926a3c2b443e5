package motiondeblur.scene;

import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;

/** What has been found in an image that did not move. Threads may add to it at once. */
final class LeftOut {

  final Set<Content> kinds = Collections.synchronizedSet(EnumSet.noneOf(Content.class));
  /** The pixels that come back as they were. */
  final PixelSet kept = new PixelSet();
  /** Those, and the ones beside them that show the scene but not faithfully. */
  final PixelSet hidden = new PixelSet();

  void addAll(LeftOut other) {
    kinds.addAll(other.kinds);
    kept.addAll(other.kept);
    hidden.addAll(other.hidden);
  }

  void keepRun(int y, int from, int to) {
    kept.addRun(y, from, to);
    hidden.addRun(y, from, to);
  }
}
