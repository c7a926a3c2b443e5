package motiondeblur.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import motiondeblur.numeric.Context;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.kernel.Kernels;
import motiondeblur.scene.pixels.Channels;
import motiondeblur.scene.pixels.UnusableImageException;
import motiondeblur.search.Verdict.Reason;
import motiondeblur.search.candidates.Assessment;
import motiondeblur.search.candidates.Conditions;
import motiondeblur.search.candidates.UniformSearch;
import motiondeblur.search.timelapse.FrameNeighbours;
import motiondeblur.search.timelapse.FrameSignature;
import motiondeblur.search.timelapse.MeasuredFrame;
import motiondeblur.search.timelapse.Reference;
import motiondeblur.search.timelapse.SearchedFrame;
import motiondeblur.search.timelapse.SearchedFrame.State;
import motiondeblur.search.timelapse.StillnessVote;

/**
 * Finds the blur of a recording's frames with each other's help. A frame that is as sharp as its neighbours shares
 * their verdict, and any other is searched against the nearest ones whose blur is known. Frames are read when they are
 * needed, and only notes on them are kept. For one caller at a time.
 */
public final class RecordingSearch {
  private static final int REFERENCES = 3;
  /** A frame that needs no search names this many of its peers. */
  private static final int NAMED = 2;
  /** With no reference at hand, up to this many of the sharpest frames are searched alone to get one. */
  private static final int FIRST_SEARCHES = 2;

  private final IntFunction<Optional<Channels>> frames;
  private final Function<Channels, SearchInput> inputs;
  private final FrameNeighbours neighbours;
  private final NavigableMap<Integer, SearchedFrame> notes = new TreeMap<>();
  private final StillnessVote votes;

  /** All frames have one size. The first function gives nothing for one that cannot be read. */
  public RecordingSearch(int count, IntFunction<Optional<Channels>> frames, Function<Channels, SearchInput> inputs) {
    this.frames = frames;
    this.inputs = inputs;
    neighbours = new FrameNeighbours(count, this::survey);
    votes = new StillnessVote(neighbours, notes::containsKey, this::note);
  }

  /** Asked in rising order, each frame is searched about once. The list receives the frames that helped. */
  public SearchResult find(int frame, SearchInput input, List<Integer> helpers, Context context) {
    neighbours.advanceTo(frame);
    notes.headMap(frame - 2 * FrameNeighbours.REACH).clear();
    votes.advanceTo(frame);
    Context quiet = context.withoutProgress();
    List<Integer> related = neighbours.related(frame, quiet);
    List<Integer> peers = neighbours.peers(frame, related, quiet);
    if (peers.isEmpty()) {
      List<Integer> known = known(related, quiet);
      SearchResult found = search(frame, input, known, context);
      helpers.addAll(found.assessment.motion.compared ? known : Collections.emptyList());
      return found;
    }
    Optional<SearchResult> alone = votes.isSettled(frame, peers, quiet) ? Optional.empty()
        : Optional.of(search(frame, input, Collections.emptyList(), context));
    Optional<StillnessVote.Rest> rest = votes.of(frame, peers, quiet);
    if (!rest.isPresent()) {
      return alone.orElseGet(() -> search(frame, input, Collections.emptyList(), context));
    }
    helpers.addAll(peers.subList(0, Math.min(NAMED, peers.size())));
    Conditions conditions = new Conditions(1, rest.get().gamma, false, Optional.empty());
    Assessment shared = neighbours.survey(frame, quiet).get().read(input.binned(1), grey -> new UniformSearch(
        grey.withGamma(conditions.gamma), input.window, Collections.emptyList(), input.model, context)
        .assess(conditions, Plane.point(1), rest.get().helps, rest.get().still));
    return new SearchResult(input, shared, Verdict.of(shared, Verdict.Origin.SEARCH));
  }

  /** The nearest of some frames that are still, or else those whose kernels are trusted. */
  private List<Integer> known(List<Integer> related, Context context) {
    List<Integer> known = new ArrayList<>();
    for (int i = 0; i < related.size() && known.size() < REFERENCES; i++) {
      if (isStill(related.get(i), context)) {
        known.add(related.get(i));
      }
    }
    if (known.isEmpty()) {
      related.stream().filter(other -> notes.containsKey(other) && notes.get(other).state == State.SOLVED)
          .limit(REFERENCES).forEach(known::add);
    }
    List<Integer> unseen = neighbours.bySharpness(related, context);
    unseen.removeIf(notes::containsKey);
    for (int i = 0; i < Math.min(FIRST_SEARCHES, unseen.size()) && known.isEmpty(); i++) {
      SearchedFrame note = note(unseen.get(i), context);
      if (note.state == State.SOLVED || note.origin.isPresent()) {
        known.add(unseen.get(i));
      }
    }
    return known;
  }

  private boolean isStill(int frame, Context context) {
    List<Integer> peers = neighbours.peers(frame, neighbours.related(frame, context), context);
    return peers.isEmpty() ? notes.containsKey(frame) && notes.get(frame).origin.isPresent()
        : votes.of(frame, peers, context).isPresent();
  }

  /** Searches the frame alone, unless that was done or its kernel is trusted. */
  private SearchedFrame note(int frame, Context context) {
    if (!notes.containsKey(frame) || notes.get(frame).compared && notes.get(frame).state != State.SOLVED) {
      search(frame, inputs.apply(read(frame)), Collections.emptyList(), context);
    }
    return notes.get(frame);
  }

  private SearchResult search(int frame, SearchInput input, List<Integer> known, Context context) {
    List<Reference> references = known.stream().map(other -> new Reference(read(other), input.rgb,
        isStill(other, context) ? Plane.point(1) : notes.get(other).kernel)).collect(Collectors.toList());
    SearchResult found = BlurFinder.find(input, references, context);
    notes.put(frame, new SearchedFrame(stateOf(found), Kernels.trimmed(found.kernel), found.verdict.confidence,
        found.assessment.conditions.gamma, found.assessment.motion.compared, originOf(frame, found, known, context)));
    return found;
  }

  private static State stateOf(SearchResult found) {
    Reason reason = found.verdict.reason;
    return reason == Reason.MOTION && !found.poses.isPresent() ? State.SOLVED : found.verdict.isSharp() ? State.SHARP
        : reason == Reason.MOTION || reason == Reason.UNEVEN || reason == Reason.WINDOW ? State.MOVED : State.OPEN;
  }

  /** Small steps from one sharp frame to the next could add up to a motion, so each answers to the first. */
  private Optional<FrameSignature> originOf(int frame, SearchResult found, List<Integer> known, Context context) {
    Optional<FrameSignature> own = neighbours.of(frame, context).filter(any -> found.verdict.isSharp());
    if (!own.isPresent() || !found.assessment.motion.compared) {
      return own;
    }
    int nearest = known.get(0);
    return votes.known(nearest).map(rest -> Optional.of(rest.searched))
        .orElseGet(() -> notes.get(nearest).origin).filter(origin -> !own.get().isStreakedAgainst(origin));
  }

  /** A frame that has been surveyed. */
  private Channels read(int frame) {
    return frames.apply(frame).orElseThrow(() -> new UnusableImageException("A nearby frame can no longer be read."));
  }

  private Optional<MeasuredFrame> survey(int frame, Context context) {
    context.poll();
    try {
      return frames.apply(frame).map(inputs).map(input -> new MeasuredFrame(input.binned(1), input.rgb, context))
          .filter(MeasuredFrame::isUsable);
    } catch (UnusableImageException e) {
      // The frame is refused when its own turn comes.
      return Optional.empty();
    }
  }
}
