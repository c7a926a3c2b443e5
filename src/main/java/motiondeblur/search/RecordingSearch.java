package motiondeblur.search;

import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import motiondeblur.numeric.Context;
import motiondeblur.numeric.Plane;
import motiondeblur.scene.BinnedChannels;
import motiondeblur.scene.Channels;
import motiondeblur.scene.Gamma;
import motiondeblur.scene.UnusableImageException;
import motiondeblur.search.frames.Likeness;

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
  private static final int SCOUTS = 2;

  private final IntFunction<Optional<Channels>> frames;
  private final Rectangle area;
  private final boolean rgb;
  private final List<Gamma> gammas;
  private final Optional<Integer> window;
  private final SearchPlan plan;
  private final Kinship kinship;
  private final NavigableMap<Integer, SearchedFrame> notes = new TreeMap<>();
  private final Rests rests;

  /** All frames have one size. The function gives nothing for one that cannot be read. */
  public RecordingSearch(int count, IntFunction<Optional<Channels>> frames, Rectangle area, boolean rgb,
      List<Gamma> gammas, Optional<Integer> window, SearchPlan plan) {
    this.frames = frames;
    this.area = area;
    this.rgb = rgb;
    this.gammas = gammas;
    this.window = window;
    this.plan = plan;
    kinship = new Kinship(count, this::survey);
    rests = new Rests(kinship, notes::containsKey, this::note);
  }

  /** Asked in rising order, each frame is searched about once. The list receives the frames that helped. */
  public SearchResult find(int frame, Channels image, List<Integer> helpers, Context context) {
    kinship.advanceTo(frame);
    notes.headMap(frame - 2 * Kinship.REACH).clear();
    rests.advanceTo(frame);
    Context quiet = context.withoutProgress();
    List<Integer> related = kinship.related(frame, quiet);
    List<Integer> peers = kinship.peers(frame, related, quiet);
    if (peers.isEmpty()) {
      List<Integer> known = known(related, quiet);
      SearchResult found = search(frame, image, known, context);
      helpers.addAll(found.isCompared() ? known : Collections.emptyList());
      return found;
    }
    Optional<SearchResult> alone = rests.isSettled(frame, peers, quiet) ? Optional.empty()
        : Optional.of(search(frame, image, Collections.emptyList(), context));
    Optional<Rests.Rest> rest = rests.of(frame, peers, quiet);
    if (!rest.isPresent()) {
      return alone.orElseGet(() -> search(frame, image, Collections.emptyList(), context));
    }
    helpers.addAll(peers.subList(0, Math.min(NAMED, peers.size())));
    return new SearchResult(kinship.survey(frame, quiet).get().atRest(new BinnedChannels(image, area, 1),
        rest.get().gamma, rest.get().verdict, window, context), 1, area, image.bounds(), window);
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
      related.stream().filter(other -> notes.containsKey(other) && notes.get(other).trusted).limit(REFERENCES)
          .forEach(known::add);
    }
    List<Integer> unseen = kinship.bySharpness(related, context);
    unseen.removeIf(notes::containsKey);
    for (int i = 0; i < Math.min(SCOUTS, unseen.size()) && known.isEmpty(); i++) {
      SearchedFrame note = note(unseen.get(i), context);
      if (note.trusted || note.origin.isPresent()) {
        known.add(unseen.get(i));
      }
    }
    return known;
  }

  private boolean isStill(int frame, Context context) {
    List<Integer> peers = kinship.peers(frame, kinship.related(frame, context), context);
    return peers.isEmpty() ? notes.containsKey(frame) && notes.get(frame).origin.isPresent()
        : rests.of(frame, peers, context).isPresent();
  }

  /** Searches the frame alone, unless that was done or its kernel is trusted. */
  private SearchedFrame note(int frame, Context context) {
    if (!notes.containsKey(frame) || notes.get(frame).compared && !notes.get(frame).trusted) {
      search(frame, read(frame), Collections.emptyList(), context);
    }
    return notes.get(frame);
  }

  private SearchResult search(int frame, Channels image, List<Integer> known, Context context) {
    List<Reference> references = known.stream().map(other -> new Reference(read(other), rgb,
        isStill(other, context) ? Plane.point(1) : notes.get(other).kernel)).collect(Collectors.toList());
    SearchResult found = new BlurFinder(image, area, rgb, gammas, references).find(window, plan, context);
    notes.put(frame, new SearchedFrame(found, originOf(frame, found, known, context)));
    return found;
  }

  /** Small steps from one sharp frame to the next could add up to a motion, so each answers to the first. */
  private Optional<Likeness> originOf(int frame, SearchResult found, List<Integer> known, Context context) {
    Optional<Likeness> own = kinship.of(frame, context).filter(any -> found.verdict.kind == Verdict.Kind.SHARP);
    if (!own.isPresent() || !found.isCompared()) {
      return own;
    }
    int nearest = known.get(0);
    return rests.known(nearest).map(rest -> Optional.of(rest.searched))
        .orElseGet(() -> notes.get(nearest).origin).filter(origin -> !own.get().isStreakedAgainst(origin));
  }

  /** A frame that has been surveyed. */
  private Channels read(int frame) {
    return frames.apply(frame).orElseThrow(() -> new UnusableImageException("A nearby frame can no longer be read."));
  }

  private Optional<MeasuredFrame> survey(int frame, Context context) {
    context.poll();
    try {
      return frames.apply(frame).map(image -> new MeasuredFrame(new BinnedChannels(image, area, 1), rgb, context))
          .filter(MeasuredFrame::isUsable);
    } catch (UnusableImageException e) {
      // The frame is refused when its own turn comes.
      return Optional.empty();
    }
  }
}
