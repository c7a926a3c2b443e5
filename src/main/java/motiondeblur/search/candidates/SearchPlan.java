package motiondeblur.search.candidates;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import motiondeblur.solver.Schedule;
import motiondeblur.solver.Schedules;

/** The schedules that a search gives the solver, which say how far it goes. */
public final class SearchPlan {

  /** As the public setting: which motions that change across the image are looked for. */
  public enum Variation { AUTO, UNIFORM, VARYING, PARTS }

  public final Variation variation;
  /** The first one surveys all windows. */
  public final List<Schedule> coarseSchedules;
  final Schedule following = Schedules.followingGuess();
  final Schedule finishing;
  public final Schedule polishing = Schedules.polishing();
  public final Schedule closingCoarse = Schedules.closingCoarse();
  /** If present, its kernel as it is stands in for every motion. */
  public final Optional<Schedule> printed;
  /** Whether simple blurs get all their guesses, a kernel all the fitting, and a given window rivals. */
  public final boolean thorough;
  /** For a motion that rotates. */
  public final List<Schedule> rotationSchedules;

  private SearchPlan(List<Schedule> coarseSchedules, Optional<Schedule> printed, Variation variation,
      Consumer<Schedule> overrides) {
    this.variation = variation;
    this.coarseSchedules = coarseSchedules;
    this.printed = printed;
    thorough = coarseSchedules.size() > 1;
    finishing = thorough ? Schedules.finishing() : Schedules.hastened(Schedules.finishing(), 3, 4);
    coarseSchedules.forEach(overrides);
    rotationSchedules = Schedules.rotationSchedules().subList(0, thorough ? 2 : 1);
    rotationSchedules.forEach(overrides);
    overrides.accept(following);
    overrides.accept(finishing);
    overrides.accept(polishing);
    overrides.accept(closingCoarse);
  }

  /** Every schedule that the search may run. */
  public List<Schedule> schedules() {
    List<Schedule> all = new ArrayList<>(coarseSchedules);
    Collections.addAll(all, following, finishing, polishing);
    return printed.map(Collections::singletonList).orElse(all);
  }

  /** The overrides are applied to every schedule. */
  public static SearchPlan standard(Variation variation, Consumer<Schedule> overrides) {
    return new SearchPlan(Schedules.coarseSchedules(), Optional.empty(), variation, overrides);
  }

  /** One schedule in each window, in fewer steps. */
  public static SearchPlan fast(Variation variation, Consumer<Schedule> overrides) {
    return new SearchPlan(Collections.singletonList(Schedules.hastened(Schedules.fast(), 4, 5)), Optional.empty(),
        variation, overrides);
  }

  /** Algorithm 4 as printed, which is always uniform. A fast search finds its window, if none is given. */
  public static SearchPlan paper(Consumer<Schedule> overrides) {
    Schedule printed = new Schedule();
    overrides.accept(printed);
    return new SearchPlan(Schedules.coarseSchedules().subList(0, 1), Optional.of(printed), Variation.UNIFORM,
        schedule -> { });
  }
}
