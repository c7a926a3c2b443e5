package motiondeblur.search;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import motiondeblur.solver.Schedule;
import motiondeblur.solver.Schedules;

/** The schedules that a search gives the solver, which say how far it goes. */
public final class SearchPlan {

  /** Whether a motion that turns is looked for, in the order of the public setting. */
  public enum Turning { IF_IT_SHOWS, NEVER, ALWAYS }

  Turning turning = Turning.NEVER;
  /** The first one surveys all windows. */
  final List<Schedule> explorers;
  final Schedule following = Schedules.followingGuess();
  final Schedule finishing = Schedules.finishing();
  /** If present, its kernel as it is stands in for every motion. */
  final Optional<Schedule> sole;
  /** Whether a kernel gets all the fitting, and a given window has rivals. */
  final boolean thorough;
  /** For a motion that turns. */
  final List<Schedule> turners;

  private SearchPlan(List<Schedule> explorers, Optional<Schedule> sole, Consumer<Schedule> overrides) {
    this.explorers = explorers;
    this.sole = sole;
    thorough = explorers.size() > 1;
    explorers.forEach(overrides);
    turners = Schedules.turners().subList(0, thorough ? 2 : 1);
    turners.forEach(overrides);
    overrides.accept(following);
    overrides.accept(finishing);
  }

  /** Returns this plan. The printed algorithm never turns. */
  public SearchPlan with(Turning choice) {
    turning = sole.isPresent() ? Turning.NEVER : choice;
    return this;
  }

  /** The overrides are applied to every schedule. */
  public static SearchPlan standard(Consumer<Schedule> overrides) {
    return new SearchPlan(Schedules.explorers(), Optional.empty(), overrides);
  }

  /** One schedule in each window. */
  public static SearchPlan fast(Consumer<Schedule> overrides) {
    return new SearchPlan(Schedules.explorers().subList(0, 1), Optional.empty(), overrides);
  }

  /** Algorithm 4 as printed. A fast search finds its window, if none is given. */
  public static SearchPlan paper(Consumer<Schedule> overrides) {
    Schedule printed = new Schedule();
    overrides.accept(printed);
    return new SearchPlan(Schedules.explorers().subList(0, 1), Optional.of(printed), schedule -> { });
  }
}
