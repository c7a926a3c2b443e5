package motiondeblur.search;

import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import motiondeblur.numeric.Context;
import motiondeblur.numeric.Kernels;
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
  /** Up to this many frames of equal sharpness are searched to tell whether they all moved. */
  private static final int OPINIONS = 3;
  /** Frames that are all alike are sharp if no search among them has this confidence in a motion. */
  private static final double FAINT = 0.4;

  private final IntFunction<Optional<Channels>> frames;
  private final Rectangle area;
  private final boolean rgb;
  private final List<Gamma> gammas;
  private final Optional<Integer> window;
  private final SearchPlan plan;
  private final Kinship kinship;
  private final NavigableMap<Integer, Note> notes = new TreeMap<>();
  /** For a frame that has peers, how they were settled; empty if they moved. */
  private final NavigableMap<Integer, Optional<Rest>> rests = new TreeMap<>();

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
  }

  /** Asked in rising order, each frame is searched about once. The list receives the frames that helped. */
  public SearchResult find(int frame, Channels image, List<Integer> helpers, Context context) {
    kinship.advanceTo(frame);
    notes.headMap(frame - 2 * Kinship.REACH).clear();
    rests.headMap(frame - 2 * Kinship.REACH).clear();
    Context quiet = context.withoutProgress();
    List<Integer> related = kinship.related(frame, quiet);
    List<Integer> peers = kinship.peers(frame, related, quiet);
    if (peers.isEmpty()) {
      List<Integer> known = known(related, quiet);
      SearchResult found = search(frame, image, known, context);
      helpers.addAll(found.isCompared() ? known : Collections.emptyList());
      return found;
    }
    Optional<SearchResult> alone = rests.containsKey(frame) || inherited(frame, peers, quiet).isPresent()
        ? Optional.empty() : Optional.of(search(frame, image, Collections.emptyList(), context));
    Optional<Rest> rest = rest(frame, peers, quiet);
    if (!rest.isPresent()) {
      return alone.orElseGet(() -> search(frame, image, Collections.emptyList(), context));
    }
    helpers.addAll(peers.subList(0, Math.min(NAMED, peers.size())));
    return new SearchResult(kinship.survey(frame, quiet).get().atRest(new BinnedChannels(image, area, 1),
        rest.get().gamma, rest.get().verdict, window, context), 1, area, image.bounds(), window);
  }

  /** The nearest of some frames that are still, and after them those whose kernels are trusted. */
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
      Note note = note(unseen.get(i), context);
      if (note.trusted || note.origin.isPresent()) {
        known.add(unseen.get(i));
      }
    }
    return known;
  }

  private boolean isStill(int frame, Context context) {
    List<Integer> peers = kinship.peers(frame, kinship.related(frame, context), context);
    return peers.isEmpty() ? notes.containsKey(frame) && notes.get(frame).origin.isPresent()
        : rest(frame, peers, context).isPresent();
  }

  private Optional<Rest> rest(int frame, List<Integer> peers, Context context) {
    if (!rests.containsKey(frame)) {
      Optional<Rest> inherited = inherited(frame, peers, context);
      rests.put(frame, inherited.isPresent() ? inherited : polled(frame, peers, context));
    }
    return rests.get(frame);
  }

  /** That of a peer, unless blur has crept in since the frame that was searched for it. */
  private Optional<Rest> inherited(int frame, List<Integer> peers, Context context) {
    return peers.stream().map(peer -> rests.getOrDefault(peer, Optional.empty())).filter(Optional::isPresent)
        .map(Optional::get).filter(rest -> !Kinship.isSofter(kinship.of(frame, context).get(), rest.searched))
        .findFirst();
  }

  /** A steady drift blurs all frames alike, so a few are searched. One search can err where most do not. */
  private Optional<Rest> polled(int frame, List<Integer> peers, Context context) {
    List<Integer> voters = new ArrayList<>(peers);
    voters.sort(Comparator.comparing(peer -> !notes.containsKey(peer)));
    voters.add(0, frame);
    int asked = Math.min(OPINIONS, voters.size());
    List<Note> resting = new ArrayList<>();
    for (int i = 0; i < asked && 2 * (i - resting.size()) < asked && !isDecided(resting, i); i++) {
      Optional.of(note(voters.get(i), context)).filter(note -> note.verdict.allowsRest()).ifPresent(resting::add);
    }
    if (2 * resting.size() <= asked && !isDecided(resting, resting.size())) {
      return Optional.empty();
    }
    Note calmest = Collections.min(resting, Comparator.comparingDouble(note -> note.verdict.confidence));
    boolean sharp = calmest.verdict.confidence < FAINT
        || resting.stream().anyMatch(note -> note.verdict.kind == Verdict.Kind.SHARP);
    return Optional.of(new Rest(kinship.of(frame, context).get(), calmest.gamma,
        Verdict.onSearch(Math.min(calmest.verdict.confidence, FAINT), sharp ? 1 : 0, false)));
  }

  /** A first opinion of sharp needs no second. */
  private static boolean isDecided(List<Note> resting, int heard) {
    return heard == 1 && resting.size() == 1 && resting.get(0).verdict.kind == Verdict.Kind.SHARP;
  }

  /** Searches the frame alone, unless that was done or its kernel is trusted. */
  private Note note(int frame, Context context) {
    if (!notes.containsKey(frame) || notes.get(frame).compared && !notes.get(frame).trusted) {
      search(frame, read(frame), Collections.emptyList(), context);
    }
    return notes.get(frame);
  }

  private SearchResult search(int frame, Channels image, List<Integer> known, Context context) {
    List<Reference> references = known.stream().map(other -> new Reference(read(other), rgb,
        isStill(other, context) ? Plane.point(1) : notes.get(other).kernel)).collect(Collectors.toList());
    SearchResult found = new BlurFinder(image, area, rgb, gammas, references).find(window, plan, context);
    notes.put(frame, new Note(found, originOf(frame, found, known, context)));
    return found;
  }

  /** Small steps from one sharp frame to the next could add up to a motion, so each answers to the first. */
  private Optional<Likeness> originOf(int frame, SearchResult found, List<Integer> known, Context context) {
    Optional<Likeness> own = kinship.of(frame, context).filter(any -> found.verdict.kind == Verdict.Kind.SHARP);
    if (!own.isPresent() || !found.isCompared()) {
      return own;
    }
    int nearest = known.get(0);
    return rests.getOrDefault(nearest, Optional.empty()).map(rest -> Optional.of(rest.searched))
        .orElseGet(() -> notes.get(nearest).origin).filter(origin -> !own.get().isStreakedAgainst(origin));
  }

  /** A frame that has been surveyed. */
  private Channels read(int frame) {
    return frames.apply(frame).orElseThrow(() -> new UnusableImageException("A nearby frame can no longer be read."));
  }

  private Optional<Survey> survey(int frame, Context context) {
    context.poll();
    try {
      return frames.apply(frame).map(image -> new Survey(new BinnedChannels(image, area, 1), rgb, context))
          .filter(Survey::isUsable);
    } catch (UnusableImageException e) {
      // The frame is refused when its own turn comes.
      return Optional.empty();
    }
  }

  /** What a search of one frame came to. */
  private static final class Note {
    private final Verdict verdict;
    private final Plane kernel;
    private final Gamma gamma;
    /** Whether the kernel is good enough to undo the frame for another's sake. */
    private final boolean trusted;
    private final boolean compared;
    /** If the frame may serve as a still one: that of the frame which was found sharp by itself. */
    private final Optional<Likeness> origin;

    Note(SearchResult found, Optional<Likeness> origin) {
      this.origin = origin;
      verdict = found.verdict;
      kernel = Kernels.trimmed(found.kernel);
      gamma = found.gamma;
      compared = found.isCompared();
      trusted = verdict.kind == Verdict.Kind.OK && !found.poses.isPresent();
    }
  }

  /** The verdict that frames of equal sharpness share. */
  private static final class Rest {
    private final Likeness searched;
    private final Gamma gamma;
    private final Verdict verdict;

    Rest(Likeness searched, Gamma gamma, Verdict verdict) {
      this.searched = searched;
      this.gamma = gamma;
      this.verdict = verdict;
    }
  }
}
