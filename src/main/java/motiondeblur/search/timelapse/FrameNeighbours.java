package motiondeblur.search.timelapse;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import motiondeblur.numeric.Context;

/** Which frames of a recording near each other show the same scene, and which of those are equally sharp. */
public final class FrameNeighbours {
  /** In frames, on each side. */
  public static final int REACH = 4;
  /** A frame is softer than another if it lacks this share of its power somewhere; and far softer from the second. */
  private static final double SOFTER = 0.3;
  private static final double FAR_SOFTER = 0.7;

  private final int count;
  private final BiFunction<Integer, Context, Optional<MeasuredFrame>> measure;
  private final NavigableMap<Integer, Optional<MeasuredFrame>> surveys = new TreeMap<>();

  /** The function gives nothing for a frame that cannot be used. */
  public FrameNeighbours(int count, BiFunction<Integer, Context, Optional<MeasuredFrame>> measure) {
    this.count = count;
    this.measure = measure;
  }

  /** The frames near one that show its scene, nearest first, and the earlier of two. */
  public List<Integer> related(int frame, Context context) {
    Optional<FrameSignature> own = of(frame, context);
    return IntStream.rangeClosed(1, own.isPresent() ? REACH : 0)
        .flatMap(step -> IntStream.of(frame - step, frame + step))
        .filter(other -> other >= 0 && other < count && of(other, context).filter(own.get()::resembles).isPresent())
        .boxed().collect(Collectors.toList());
  }

  /** Those of its related frames that are as sharp as it; none if any is sharper, or if it has no detail to tell by. */
  public List<Integer> peers(int frame, List<Integer> related, Context context) {
    List<Integer> peers = new ArrayList<>();
    for (int other : related) {
      FrameSignature own = of(frame, context).get();
      FrameSignature theirs = of(other, context).get();
      // Blur dims even the coarsest detail, so beside a shaken frame a still one can seem to lack a little.
      if (!own.hasDetail() || own.lackAgainst(theirs) > (isSofter(theirs, own) ? FAR_SOFTER : SOFTER)) {
        return Collections.emptyList();
      }
      if (!isSofter(theirs, own)) {
        peers.add(other);
      }
    }
    return peers;
  }

  static boolean isSofter(FrameSignature frame, FrameSignature other) {
    return frame.lackAgainst(other) > SOFTER;
  }

  /** Some related frames, from the sharpest to the softest. */
  public List<Integer> bySharpness(List<Integer> frames, Context context) {
    return frames.stream().sorted(Comparator.comparingDouble(frame -> frames.stream().mapToDouble(other -> Math.max(0,
        of(frame, context).get().lackAgainst(of(other, context).get()))).sum())).collect(Collectors.toList());
  }

  public Optional<FrameSignature> of(int frame, Context context) {
    return survey(frame, context).map(survey -> survey.signature);
  }

  public Optional<MeasuredFrame> survey(int frame, Context context) {
    return surveys.computeIfAbsent(frame, any -> measure.apply(frame, context));
  }

  /** Lets go of what no frame from this one on will need. */
  public void advanceTo(int frame) {
    surveys.headMap(frame - 2 * REACH).clear();
  }
}
