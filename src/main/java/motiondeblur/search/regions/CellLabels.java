package motiondeblur.search.regions;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import motiondeblur.numeric.Moments;
import motiondeblur.numeric.Network;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.Resampling;
import motiondeblur.numeric.kernel.Trails;
import motiondeblur.search.map.MotionCells;

/** Explains the motion map by stillness and a few motions, each with its cells. Label 0 is stillness. */
public final class CellLabels {

  private static final int MOST_LABELS = 6;
  /** No cell is surer than these log odds. */
  private static final double SUREST = 4;
  /** A motion joins if it beats the others by this margin, over cells whose further lead sums to that much. */
  private static final float MARGIN = 0.5f;
  private static final double LEAST_GAIN = 20;
  /** The say of a cell's gain, beside its ripples and the motion map. */
  private static final float GAIN_SAY = 0.7f;
  /** The say of the log odds by which one kernel is trusted more than another. */
  private static final double CONFIDENCE_SAY = 0.6;
  /** A kernel is curved from this ratio of its variances. The map then counts against it by at most these log odds. */
  private static final double CURVED = 0.06;
  private static final float MISTAKEN = 1.5f;
  private static final double AGREEMENT = 2.5;
  private static final double REACH = 1.5;

  /** For each label, a kernel that is its blur or near it. */
  final List<Plane> kernels = new ArrayList<>();
  /** For each label and cell: the weighted log odds against stillness, and 1 where it wins. */
  final List<Plane> merits = new ArrayList<>();
  final List<Plane> cells;
  /** The mean log odds by which the labels beat the best single one. */
  public final double lead;

  private final Plane weights;
  /** The merits of each class of the map. */
  private final List<Plane> odds;

  /** By the map alone. */
  public CellLabels(MotionCells map) {
    this(map.weights, map.roughOdds().stream().map(plane -> merit(plane, map.weights)).collect(Collectors.toList()),
        Collections.emptyList(), Collections.emptyList());
  }

  private CellLabels(Plane weights, List<Plane> odds, List<Plane> known, List<Plane> knownMerits) {
    this.weights = weights;
    this.odds = odds;
    kernels.add(Plane.point(1));
    merits.add(new Plane(weights.width, weights.height));
    for (int i = 0; i < known.size(); i++) {
      offer(known.get(i), knownMerits.get(i));
    }
    addStraight();
    lead = (Labelling.best(merits).sum() - Math.max(0, odds.stream().mapToDouble(Plane::sum).max().getAsDouble()))
        / weights.sum();
    cells = Labelling.of(merits, AGREEMENT, REACH);
  }

  /**
   * Labels again, first with some kernels that are known exactly. A kernel also helps where the blur is only like it.
   * So while other motions are looked for, its gains count only against it.
   */
  CellLabels with(List<Proposal> known, boolean looking) {
    return known.isEmpty() ? this : new CellLabels(weights, odds,
        known.stream().map(each -> each.kernel).collect(Collectors.toList()),
        byConfidence(known, known.stream().map(each -> meritOf(each, looking)).collect(Collectors.toList())));
  }

  /** Where two kernels both beat stillness, the one that its search trusts less has the lower prior. */
  private List<Plane> byConfidence(List<Proposal> known, List<Plane> plain) {
    return IntStream.range(0, known.size()).mapToObj(own -> plain.get(own).copy().add(IntStream.range(0, known.size())
        .mapToObj(other -> {
          double lead = Network.logOdds(known.get(other).found.helps) - Network.logOdds(known.get(own).found.helps);
          return plain.get(other).copy()
              .combine(weights, (merit, weight) -> Math.min(merit, CONFIDENCE_SAY * lead * weight));
        }).reduce(new Plane(weights.width, weights.height), Plane::raise), -1)).collect(Collectors.toList());
  }

  /** For each cell, the weighted log odds of a kernel against stillness. */
  Plane meritOf(Proposal proposal, boolean looking) {
    return merit(Resampling.smooth(proposal.ripples.get(), 1), weights).add(oddsOf(proposal.kernel), 1)
        .add(proposal.merits().transform(v -> looking ? Math.min(0, v) : v).multiply(weights), GAIN_SAY);
  }

  /** The map often mistakes a curved motion for one of its pieces, or for softness. */
  private Plane oddsOf(Plane kernel) {
    Moments spread = new Moments(kernel);
    Plane own = odds.get(MotionCells.classOf(spread.streak()));
    return spread.minorVariance() < CURVED * spread.majorVariance() ? own
        : Labelling.best(odds).add(weights, -MISTAKEN).raise(own);
  }

  private void addStraight() {
    int first = merits.size();
    while (merits.size() < MOST_LABELS) {
      int motion = mostGaining(Labelling.best(merits).add(weights, MARGIN));
      if (!offer(streak(motion), odds.get(motion))) {
        return;
      }
      // The earlier ones had to serve this one's cells too.
      for (int label = first; label < merits.size(); label++) {
        int better = mostGaining(rivalsOf(label));
        kernels.set(label, streak(better));
        merits.set(label, odds.get(better));
      }
    }
  }

  private boolean offer(Plane kernel, Plane merit) {
    return gain(merit, Labelling.best(merits).add(weights, MARGIN)) >= LEAST_GAIN && kernels.add(kernel)
        && merits.add(merit);
  }

  private Plane rivalsOf(int label) {
    List<Plane> others = new ArrayList<>(merits);
    others.remove(label);
    return Labelling.best(others);
  }

  private int mostGaining(Plane rival) {
    List<Double> gains = odds.stream().map(plane -> gain(plane, rival)).collect(Collectors.toList());
    return gains.indexOf(Collections.max(gains));
  }

  private static Plane merit(Plane logOdds, Plane weights) {
    return Resampling.smooth(logOdds.transform(v -> Math.max(-SUREST, Math.min(SUREST, v))).multiply(weights), 1);
  }

  private static Plane streak(int motion) {
    double[] move = MotionCells.moveOf(motion);
    return Trails.straight(move[0], move[1], time -> time);
  }

  private static double gain(Plane merit, Plane rival) {
    return merit.copy().raise(rival).add(rival, -1).sum();
  }
}
