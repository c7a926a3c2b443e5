package motiondeblur.scene.artefacts;

import java.util.Collections;
import java.util.EnumSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import motiondeblur.numeric.Plane;
import motiondeblur.scene.pixels.PixelSet;

/** What has been found in an image that did not move. Threads may add to it at once. */
public final class LeftOut {

  public final Set<Content> kinds = Collections.synchronizedSet(EnumSet.noneOf(Content.class));
  /** With the kind that each would be. They are not among the kinds, since a kernel may yet explain them. */
  final Map<Speck, Content> specks = new ConcurrentHashMap<>();
  /** The pixels that come back as they were. */
  public final PixelSet kept = new PixelSet();
  /** Those, and the ones beside them that show the scene but not faithfully. */
  public final PixelSet hidden = new PixelSet();
  /** Those of the kept ones that are no measurement at all. */
  public final PixelSet wild = new PixelSet();

  public void addAll(LeftOut other) {
    kinds.addAll(other.kinds);
    specks.putAll(other.specks);
    kept.addAll(other.kept);
    hidden.addAll(other.hidden);
    wild.addAll(other.wild);
  }

  /** All that was found, but for the trails that a kernel explains. Without one, only what no sharp scene has. */
  public Stream<Content> kindsDespite(Optional<Plane> kernel) {
    return Stream.concat(kinds.stream().filter(kind -> kernel.isPresent() || !kind.byHardEdges),
        specks.entrySet().stream().filter(each -> kernel.isPresent() && !each.getKey().isTrailOf(kernel.get()))
            .map(Map.Entry::getValue));
  }

  void addWild(int x, int y, Content kind) {
    kinds.add(kind);
    wild.addRun(y, x, x + 1);
    keepRun(y, x, x + 1);
  }

  void keepRun(int y, int from, int to) {
    kept.addRun(y, from, to);
    hidden.addRun(y, from, to);
  }
}
