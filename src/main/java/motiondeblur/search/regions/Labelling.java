package motiondeblur.search.regions;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.Resampling;

/** Gives each place the label with the most merit, where neighbours like to agree: a Potts model, by its mean field. */
final class Labelling {

  private static final int ROUNDS = 6;

  private Labelling() {
  }

  /** For each label, 1 where it wins. The agreement is the merit of having all neighbours within the reach alike. */
  static List<Plane> of(List<Plane> merits, double agreement, double reach) {
    List<Plane> totals = merits;
    for (int round = 0; round < ROUNDS; round++) {
      Plane best = best(totals);
      List<Plane> odds = totals.stream().map(total -> total.copy().add(best, -1).transform(Math::exp))
          .collect(Collectors.toList());
      Plane sum = new Plane(best.width, best.height);
      odds.forEach(each -> sum.add(each, 1));
      totals = IntStream.range(0, merits.size()).mapToObj(label -> Resampling.smooth(odds.get(label).divide(sum), reach)
          .rescale((float) agreement, 0).add(merits.get(label), 1)).collect(Collectors.toList());
    }
    Plane best = best(totals);
    List<Plane> winners = new ArrayList<>();
    for (Plane total : totals) {
      winners.add(total.combine(best, (own, most) -> own == most ? 1 : 0));
      // Of equals, the first wins.
      best.add(total, 1);
    }
    return winners;
  }

  static Plane best(List<Plane> merits) {
    return merits.stream().map(Plane::copy).reduce(Plane::raise).get();
  }
}
