package motiondeblur.search.timelapse;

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
import motiondeblur.search.timelapse.SearchedFrame.State;

/** Settles for frames of equal sharpness whether they are at rest, with as few searches as it can. */
public final class StillnessVote {
  /** Up to this many frames of equal sharpness are searched to tell whether they all moved. */
  private static final int VOTERS = 3;
  /** Frames that are all alike are sharp if no search among them has this confidence in a motion. */
  private static final double FAINT = 0.4;

  private final FrameNeighbours neighbours;
  private final IntPredicate isNoted;
  private final BiFunction<Integer, Context, SearchedFrame> alone;
  private final NavigableMap<Integer, Optional<Rest>> votes = new TreeMap<>();

  /** The function searches a frame by itself, which costs nothing for one that is noted. */
  public StillnessVote(FrameNeighbours neighbours, IntPredicate isNoted, BiFunction<Integer, Context,
      SearchedFrame> alone) {
    this.neighbours = neighbours;
    this.isNoted = isNoted;
    this.alone = alone;
  }

  /** Whether {@link #of} needs no search. */
  public boolean isSettled(int frame, List<Integer> peers, Context context) {
    return votes.containsKey(frame) || inherited(frame, peers, context).isPresent();
  }

  /** Empty also if it has not been asked for. */
  public Optional<Rest> known(int frame) {
    return votes.getOrDefault(frame, Optional.empty());
  }

  /** As {@link FrameNeighbours#advanceTo}. */
  public void advanceTo(int frame) {
    votes.headMap(frame - 2 * FrameNeighbours.REACH).clear();
  }

  /** Empty if the frame and its peers moved. */
  public Optional<Rest> of(int frame, List<Integer> peers, Context context) {
    if (!votes.containsKey(frame)) {
      Optional<Rest> inherited = inherited(frame, peers, context);
      votes.put(frame, inherited.isPresent() ? inherited : polled(frame, peers, context));
    }
    return votes.get(frame);
  }

  /** That of a peer, unless blur has crept in since the frame that was searched for it. */
  private Optional<Rest> inherited(int frame, List<Integer> peers, Context context) {
    return peers.stream().map(this::known).filter(Optional::isPresent)
        .map(Optional::get).filter(rest -> !FrameNeighbours.isSofter(neighbours.of(frame, context).get(),
        rest.searched)).findFirst();
  }

  /** A steady drift blurs all frames alike, so a few are searched. One search can err where most do not. */
  private Optional<Rest> polled(int frame, List<Integer> peers, Context context) {
    List<Integer> voters = new ArrayList<>(peers);
    voters.sort(Comparator.comparing(peer -> !isNoted.test(peer)));
    voters.add(0, frame);
    List<SearchedFrame> resting = restingMajority(voters.subList(0, Math.min(VOTERS, voters.size())), context);
    if (resting.isEmpty()) {
      return Optional.empty();
    }
    SearchedFrame calmest = Collections.min(resting, Comparator.comparingDouble(note -> note.confidence));
    boolean sharp = calmest.confidence < FAINT
        || resting.stream().anyMatch(note -> note.state == State.SHARP);
    return Optional.of(new Rest(neighbours.of(frame, context).get(), calmest.gamma,
        Math.min(calmest.confidence, FAINT), sharp ? 1 : 0));
  }

  /** The notes that allow rest; none if half of the voters moved. A first opinion of sharp needs no second. */
  private List<SearchedFrame> restingMajority(List<Integer> voters, Context context) {
    List<SearchedFrame> resting = new ArrayList<>();
    for (int heard = 1; heard <= voters.size(); heard++) {
      SearchedFrame note = alone.apply(voters.get(heard - 1), context);
      if (note.state == State.OPEN || note.state == State.SHARP) {
        resting.add(note);
      }
      if (2 * (heard - resting.size()) >= voters.size()) {
        return Collections.emptyList();
      }
      if (heard == 1 && note.state == State.SHARP) {
        break;
      }
    }
    return resting;
  }

  /** The facts that frames of equal sharpness share. */
  public static final class Rest {
    /** Of the frame for which it was settled. */
    public final FrameSignature searched;
    public final Gamma gamma;
    /** The probabilities that a motion helps, and that nothing moved. */
    public final double helps;
    public final double still;

    Rest(FrameSignature searched, Gamma gamma, double helps, double still) {
      this.searched = searched;
      this.gamma = gamma;
      this.helps = helps;
      this.still = still;
    }
  }
}
