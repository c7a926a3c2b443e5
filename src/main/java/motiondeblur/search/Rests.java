package motiondeblur.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.IntPredicate;
import motiondeblur.numeric.Context;
import motiondeblur.scene.Gamma;
import motiondeblur.search.frames.Likeness;

/** Settles for frames of equal sharpness whether they are at rest, with as few searches as it can. */
final class Rests {
  /** Up to this many frames of equal sharpness are searched to tell whether they all moved. */
  private static final int OPINIONS = 3;
  /** Frames that are all alike are sharp if no search among them has this confidence in a motion. */
  private static final double FAINT = 0.4;

  private final Kinship kinship;
  private final IntPredicate isNoted;
  private final BiFunction<Integer, Context, SearchedFrame> alone;
  private final NavigableMap<Integer, Optional<Rest>> rests = new TreeMap<>();

  /** The function searches a frame by itself, which costs nothing for one that is noted. */
  Rests(Kinship kinship, IntPredicate isNoted, BiFunction<Integer, Context, SearchedFrame> alone) {
    this.kinship = kinship;
    this.isNoted = isNoted;
    this.alone = alone;
  }

  /** Whether {@link #of} needs no search. */
  boolean isSettled(int frame, List<Integer> peers, Context context) {
    return rests.containsKey(frame) || inherited(frame, peers, context).isPresent();
  }

  /** Empty also if it has not been asked for. */
  Optional<Rest> known(int frame) {
    return rests.getOrDefault(frame, Optional.empty());
  }

  /** As {@link Kinship#advanceTo}. */
  void advanceTo(int frame) {
    rests.headMap(frame - 2 * Kinship.REACH).clear();
  }

  /** Empty if the frame and its peers moved. */
  Optional<Rest> of(int frame, List<Integer> peers, Context context) {
    if (!rests.containsKey(frame)) {
      Optional<Rest> inherited = inherited(frame, peers, context);
      rests.put(frame, inherited.isPresent() ? inherited : polled(frame, peers, context));
    }
    return rests.get(frame);
  }

  /** That of a peer, unless blur has crept in since the frame that was searched for it. */
  private Optional<Rest> inherited(int frame, List<Integer> peers, Context context) {
    return peers.stream().map(this::known).filter(Optional::isPresent)
        .map(Optional::get).filter(rest -> !Kinship.isSofter(kinship.of(frame, context).get(), rest.searched))
        .findFirst();
  }

  /** A steady drift blurs all frames alike, so a few are searched. One search can err where most do not. */
  private Optional<Rest> polled(int frame, List<Integer> peers, Context context) {
    List<Integer> voters = new ArrayList<>(peers);
    voters.sort(Comparator.comparing(peer -> !isNoted.test(peer)));
    voters.add(0, frame);
    List<SearchedFrame> resting = restingMajority(voters.subList(0, Math.min(OPINIONS, voters.size())), context);
    if (resting.isEmpty()) {
      return Optional.empty();
    }
    SearchedFrame calmest = Collections.min(resting, Comparator.comparingDouble(note -> note.verdict.confidence));
    boolean sharp = calmest.verdict.confidence < FAINT
        || resting.stream().anyMatch(note -> note.verdict.kind == Verdict.Kind.SHARP);
    return Optional.of(new Rest(kinship.of(frame, context).get(), calmest.gamma,
        Verdict.onSearch(Math.min(calmest.verdict.confidence, FAINT), sharp ? 1 : 0, false)));
  }

  /** The notes that allow rest; none if half of the voters moved. A first opinion of sharp needs no second. */
  private List<SearchedFrame> restingMajority(List<Integer> voters, Context context) {
    List<SearchedFrame> resting = new ArrayList<>();
    for (int heard = 1; heard <= voters.size(); heard++) {
      SearchedFrame note = alone.apply(voters.get(heard - 1), context);
      if (note.verdict.allowsRest()) {
        resting.add(note);
      }
      if (2 * (heard - resting.size()) >= voters.size()) {
        return Collections.emptyList();
      }
      if (heard == 1 && note.verdict.kind == Verdict.Kind.SHARP) {
        break;
      }
    }
    return resting;
  }

  /** The verdict that frames of equal sharpness share. */
  static final class Rest {
    /** Of the frame for which it was settled. */
    final Likeness searched;
    final Gamma gamma;
    final Verdict verdict;

    Rest(Likeness searched, Gamma gamma, Verdict verdict) {
      this.searched = searched;
      this.gamma = gamma;
      this.verdict = verdict;
    }
  }
}
