package motiondeblur.search;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import motiondeblur.numeric.Context;
import motiondeblur.numeric.Lazy;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.kernel.Kernels;
import motiondeblur.scene.Gamma;
import motiondeblur.scene.pixels.Channels;
import motiondeblur.scene.pixels.UnusableImageException;
import motiondeblur.search.timelapse.FrameNeighbours;
import motiondeblur.search.timelapse.FrameSignature;
import motiondeblur.search.timelapse.Reference;

/**
 * Finds the blur of a recording's frames. Each is searched and judged for itself. One that is softer than its
 * neighbours also gets some of them as references, which propose a kernel and add to the evidence. Frames are read
 * when they are needed. For one caller at a time.
 */
public final class RecordingSearch {

  private final IntFunction<Optional<Channels>> frames;
  private final Function<Channels, SearchInput> inputs;
  private final FrameNeighbours neighbours;
  /** The trusted kernels of nearby frames. */
  private final Map<Integer, Plane> solved = new HashMap<>();

  /** All frames have one size. The first function gives nothing for one that cannot be read. */
  public RecordingSearch(int count, IntFunction<Optional<Channels>> frames, Function<Channels, SearchInput> inputs) {
    this.frames = frames;
    this.inputs = inputs;
    neighbours = new FrameNeighbours(count, this::signature);
  }

  /** The list receives the frames that it was compared with. */
  public SearchResult find(int frame, SearchInput input, List<Integer> helpers, Context context) {
    solved.keySet().removeIf(other -> other == frame || Math.abs(other - frame) > FrameNeighbours.REACH);
    Lazy<List<Integer>> chosen =
        new Lazy<>(() -> neighbours.references(frame, solved.keySet(), context.withoutProgress()));
    SearchResult found = BlurFinder.find(input, new Lazy<>(() -> chosen.get().stream().map(other -> new Reference(
        read(other), input.rgb, solved.getOrDefault(other, Plane.point(1)))).collect(Collectors.toList())), context);
    helpers.addAll(found.assessment.motion.compared ? chosen.get() : Collections.emptyList());
    if (found.verdict.reason == Verdict.Reason.MOTION && found.assessment.motion.isUniform()) {
      solved.put(frame, Kernels.trimmed(found.kernel));
    }
    return found;
  }

  /** A frame that has a signature. */
  private Channels read(int frame) {
    return frames.apply(frame).orElseThrow(() -> new UnusableImageException("A nearby frame can no longer be read."));
  }

  private Optional<FrameSignature> signature(int frame, Context context) {
    context.poll();
    try {
      return frames.apply(frame).map(inputs).map(input -> input.grey(1, Gamma.LINEAR, context))
          .filter(grey -> !grey.hasObstacle()).map(grey -> new FrameSignature(grey, grey.bounds));
    } catch (UnusableImageException e) {
      // The frame is refused when it is asked for itself.
      return Optional.empty();
    }
  }
}
