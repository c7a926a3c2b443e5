package motiondeblur.api;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import motiondeblur.search.candidates.SearchPlan;
import motiondeblur.solver.Schedule;

/** Turns the preset and the paper's parameters into the plan of a search. */
final class SolverSettings {

  private static final List<Binding<?>> BINDINGS = Arrays.asList(
      new Binding<>(Parameters.LAMBDA, it -> it.lambda, (it, value) -> it.lambda = value),
      new Binding<>(Parameters.ALPHA_X, it -> it.alphaX, (it, value) -> it.alphaX = value),
      new Binding<>(Parameters.BETA_X, it -> it.betaX, (it, value) -> it.betaX = value),
      new Binding<>(Parameters.GAMMA_X, it -> it.gammaX, (it, value) -> it.gammaX = value),
      new Binding<>(Parameters.RHO_X, it -> it.rhoX, (it, value) -> it.rhoX = value),
      new Binding<>(Parameters.C_X, it -> it.continuationX, (it, value) -> it.continuationX = value),
      new Binding<>(Parameters.ALPHA_K, it -> it.alphaK, (it, value) -> it.alphaK = value),
      new Binding<>(Parameters.BETA_K, it -> it.betaK, (it, value) -> it.betaK = value),
      new Binding<>(Parameters.GAMMA_K, it -> it.gammaK, (it, value) -> it.gammaK = value),
      new Binding<>(Parameters.C_K, it -> it.continuationK, (it, value) -> it.continuationK = value),
      new Binding<>(Parameters.SCALES, it -> it.scales, (it, value) -> it.scales = value),
      new Binding<>(Parameters.SCALE_RATIO, it -> it.scaleRatio, (it, value) -> it.scaleRatio = value),
      new Binding<>(Parameters.OUTER_ITERATIONS, it -> it.outerIterations, (it, value) -> it.outerIterations = value),
      new Binding<>(Parameters.IMAGE_ITERATIONS, it -> it.imageIterations, (it, value) -> it.imageIterations = value),
      new Binding<>(Parameters.KERNEL_ITERATIONS, it -> it.kernelIterations,
          (it, value) -> it.kernelIterations = value));

  private SolverSettings() {
  }

  static SearchPlan planFor(Settings settings) {
    SearchPlan.Variation variation = SearchPlan.Variation.valueOf(settings.get(Parameters.BLUR).name());
    Consumer<Schedule> overrides = schedule -> override(schedule, settings);
    switch (settings.get(Parameters.PRESET)) {
      case FAST:
        return SearchPlan.fast(variation, overrides);
      case PAPER:
        return SearchPlan.paper(overrides);
      default:
        return SearchPlan.standard(variation, overrides);
    }
  }

  static double[] valuesOf(Preset preset, Parameter<?> parameter) {
    List<Schedule> schedules = planFor(Settings.defaults().with(Parameters.PRESET, preset)).schedules();
    return BINDINGS.stream().filter(binding -> binding.parameter == parameter)
        .flatMapToDouble(binding -> schedules.stream().mapToDouble(binding.getter))
        .filter(value -> value > 0).distinct().sorted().toArray();
  }

  private static void override(Schedule schedule, Settings settings) {
    BINDINGS.forEach(binding -> binding.override(schedule, settings));
    Regulariser regulariser = settings.get(Parameters.REGULARISER);
    if (regulariser != Regulariser.BI_L0_L2) {
      schedule.betaX = 0;
    }
    if (regulariser == Regulariser.L0_IMAGE_L2_KERNEL) {
      schedule.alphaK = 0;
    }
  }

  /** One of the paper's parameters, and its place in a schedule. */
  private static final class Binding<T> {

    private final Parameter<T> parameter;
    private final ToDoubleFunction<Schedule> getter;
    private final BiConsumer<Schedule, T> setter;

    Binding(Parameter<T> parameter, ToDoubleFunction<Schedule> getter, BiConsumer<Schedule, T> setter) {
      this.parameter = parameter;
      this.getter = getter;
      this.setter = setter;
    }

    void override(Schedule schedule, Settings settings) {
      settings.find(parameter).ifPresent(value -> setter.accept(schedule, value));
    }
  }
}
