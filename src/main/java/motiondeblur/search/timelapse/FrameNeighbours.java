package motiondeblur.search.timelapse;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import motiondeblur.numeric.Context;

/** Chooses the frames of a recording that can show one frame's blur. It holds only their signatures. */
public final class FrameNeighbours {

  /** In frames, on each side. */
  public static final int REACH = 4;

  private static final int MOST_REFERENCES = 3;
  /** A frame is softer than another if it lacks this share of its power somewhere; and far softer from the second. */
  private static final double SOFTER = 0.3;
  private static final double FAR_SOFTER = 0.7;

  private final int count;
  private final BiFunction<Integer, Context, Optional<FrameSignature>> measure;
  private final NavigableMap<Integer, Optional<FrameSignature>> signatures = new TreeMap<>();

  /** The function gives nothing for a frame that cannot be used. */
  public FrameNeighbours(int count, BiFunction<Integer, Context, Optional<FrameSignature>> measure) {
    this.count = count;
    this.measure = measure;
  }

  /**
   * The nearest frames that show the scene and are not blurred; or else those whose kernels are known; or else the
   * sharpest. There are none if the frame is plainly as sharp as all its neighbours.
   */
  public List<Integer> references(int frame, Set<Integer> solved, Context context) {
    signatures.keySet().removeIf(other -> Math.abs(other - frame) > REACH);
    Optional<FrameSignature> own = of(frame, context);
    List<Integer> related = IntStream.rangeClosed(1, own.isPresent() ? REACH : 0)
        .flatMap(step -> IntStream.of(frame - step, frame + step))
        .filter(other -> other >= 0 && other < count && of(other, context).filter(own.get()::resembles).isPresent())
        .boxed().collect(Collectors.toList());
    if (related.isEmpty() || own.get().hasDetail() && !isSofter(frame, related)) {
      return Collections.emptyList();
    }
    List<Integer> all = new ArrayList<>(related);
    all.add(frame);
    List<Integer> crisp = nearest(related, other -> !solved.contains(other) && !isSofter(other, all));
    List<Integer> known = crisp.isEmpty() ? nearest(related, solved::contains) : crisp;
    return !known.isEmpty() ? known : Collections.singletonList(Collections.min(related, Comparator.comparingDouble(
        one -> all.stream().mapToDouble(other -> Math.max(0, lack(one, other))).sum())));
  }

  private static List<Integer> nearest(List<Integer> related, Predicate<Integer> suits) {
    return related.stream().filter(suits).limit(MOST_REFERENCES).collect(Collectors.toList());
  }

  /** Blur dims even the coarsest detail, so beside a shaken frame a still one can seem to lack a little. */
  private boolean isSofter(int frame, List<Integer> others) {
    return others.stream().anyMatch(other -> lack(frame, other) > (lack(other, frame) > SOFTER ? FAR_SOFTER : SOFTER));
  }

  private double lack(int frame, int other) {
    return signatures.get(frame).get().lackAgainst(signatures.get(other).get());
  }

  private Optional<FrameSignature> of(int frame, Context context) {
    return signatures.computeIfAbsent(frame, any -> measure.apply(frame, context));
  }
}
