package motiondeblur.search;

import java.util.Optional;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.kernel.Kernels;
import motiondeblur.scene.Gamma;
import motiondeblur.search.frames.Likeness;

/** What a search of one frame of a recording came to, without the frame's pixels. */
final class SearchedFrame {
  final Verdict verdict;
  final Plane kernel;
  final Gamma gamma;
  /** Whether the kernel is good enough to undo the frame for another's sake. */
  final boolean trusted;
  /** Whether other frames had a part in it. */
  final boolean compared;
  /** If the frame may serve as a still one: that of the frame which was found sharp by itself. */
  final Optional<Likeness> origin;

  SearchedFrame(SearchResult found, Optional<Likeness> origin) {
    this.origin = origin;
    verdict = found.verdict;
    kernel = Kernels.trimmed(found.kernel);
    gamma = found.gamma;
    compared = found.isCompared();
    trusted = verdict.kind == Verdict.Kind.OK && !found.poses.isPresent();
  }
}
