package motiondeblur.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import motiondeblur.solver.Schedule;
import motiondeblur.solver.Schedules;

/** The schedules that a search gives the solver, which say how far it goes. */
public final class SearchPlan {

  /** Whether a motion that turns is looked for. */
  public enum Turning { IF_IT_SHOWS, NEVER, ALWAYS }

  final Turning turning;
  /** The first one surveys all windows. */
  final List<Schedule> explorers;
  final Schedule following = Schedules.followingGuess();
  final Schedule finishing;
  final Schedule polishing = Schedules.polishing();
  final Schedule closingSketch = Schedules.closingSketch();
  /** If present, its kernel as it is stands in for every motion. */
  final Optional<Schedule> sole;
  /** Whether simple blurs get all their guesses, a kernel all the fitting, and a given window rivals. */
  final boolean thorough;
  /** For a motion that turns. */
  final List<Schedule> turners;

  private SearchPlan(List<Schedule> explorers, Optional<Schedule> sole, Turning turning, Consumer<Schedule> overrides) {
    this.turning = turning;
    this.explorers = explorers;
    this.sole = sole;
    thorough = explorers.size() > 1;
    finishing = thorough ? Schedules.finishing() : Schedules.hastened(Schedules.finishing(), 3, 4);
    explorers.forEach(overrides);
    turners = Schedules.turners().subList(0, thorough ? 2 : 1);
    turners.forEach(overrides);
    overrides.accept(following);
    overrides.accept(finishing);
    overrides.accept(polishing);
    overrides.accept(closingSketch);
  }

  /** Every schedule that the search may run. */
  public List<Schedule> schedules() {
    List<Schedule> all = new ArrayList<>(explorers);
    Collections.addAll(all, following, finishing, polishing);
    return sole.map(Collections::singletonList).orElse(all);
  }

  /** The overrides are applied to every schedule. */
  public static SearchPlan standard(Turning turning, Consumer<Schedule> overrides) {
    return new SearchPlan(Schedules.explorers(), Optional.empty(), turning, overrides);
  }

  /** One schedule in each window, in fewer steps. */
  public static SearchPlan fast(Turning turning, Consumer<Schedule> overrides) {
    return new SearchPlan(Collections.singletonList(Schedules.hastened(Schedules.fast(), 4, 5)), Optional.empty(),
        turning, overrides);
  }

  /** Algorithm 4 as printed, which never turns. A fast search finds its window, if none is given. */
  public static SearchPlan paper(Consumer<Schedule> overrides) {
    Schedule printed = new Schedule();
    overrides.accept(printed);
    return new SearchPlan(Schedules.explorers().subList(0, 1), Optional.of(printed), Turning.NEVER, schedule -> { });
  }
}
