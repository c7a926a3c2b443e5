package motiondeblur.api;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import motiondeblur.search.SearchPlan;
import motiondeblur.solver.Schedule;

/** Turns the preset and the paper's parameters into the plan of a search. */
final class SolverSettings {

  private static final Map<Parameter<?>, ToDoubleFunction<Schedule>> VALUES = new HashMap<>();

  static {
    VALUES.put(Parameters.LAMBDA, schedule -> schedule.lambda);
    VALUES.put(Parameters.ALPHA_X, schedule -> schedule.alphaX);
    VALUES.put(Parameters.BETA_X, schedule -> schedule.betaX);
    VALUES.put(Parameters.GAMMA_X, schedule -> schedule.gammaX);
    VALUES.put(Parameters.RHO_X, schedule -> schedule.rhoX);
    VALUES.put(Parameters.C_X, schedule -> schedule.continuationX);
    VALUES.put(Parameters.ALPHA_K, schedule -> schedule.alphaK);
    VALUES.put(Parameters.BETA_K, schedule -> schedule.betaK);
    VALUES.put(Parameters.GAMMA_K, schedule -> schedule.gammaK);
    VALUES.put(Parameters.C_K, schedule -> schedule.continuationK);
    VALUES.put(Parameters.SCALES, schedule -> schedule.scales);
    VALUES.put(Parameters.SCALE_RATIO, schedule -> schedule.scaleRatio);
    VALUES.put(Parameters.OUTER_ITERATIONS, schedule -> schedule.outerIterations);
    VALUES.put(Parameters.IMAGE_ITERATIONS, schedule -> schedule.imageIterations);
    VALUES.put(Parameters.KERNEL_ITERATIONS, schedule -> schedule.kernelIterations);
  }

  private SolverSettings() {
  }

  static SearchPlan planFor(Settings settings) {
    Blur blur = settings.get(Parameters.BLUR);
    SearchPlan.Turning turning = blur == Blur.AUTO ? SearchPlan.Turning.IF_IT_SHOWS
        : blur == Blur.VARYING ? SearchPlan.Turning.ALWAYS : SearchPlan.Turning.NEVER;
    Consumer<Schedule> overrides = schedule -> override(schedule, settings);
    switch (settings.get(Parameters.PRESET)) {
      case FAST:
        return SearchPlan.fast(turning, overrides);
      case PAPER:
        return SearchPlan.paper(overrides);
      default:
        return SearchPlan.standard(turning, overrides);
    }
  }

  static double[] valuesOf(Preset preset, Parameter<?> parameter) {
    return planFor(Settings.defaults().with(Parameters.PRESET, preset)).schedules().stream()
        .mapToDouble(VALUES.getOrDefault(parameter, schedule -> Double.NaN))
        .filter(value -> value > 0).distinct().sorted().toArray();
  }

  private static void override(Schedule schedule, Settings settings) {
    schedule.lambda = settings.find(Parameters.LAMBDA).orElse(schedule.lambda);
    schedule.alphaX = settings.find(Parameters.ALPHA_X).orElse(schedule.alphaX);
    schedule.betaX = settings.find(Parameters.BETA_X).orElse(schedule.betaX);
    schedule.gammaX = settings.find(Parameters.GAMMA_X).orElse(schedule.gammaX);
    schedule.rhoX = settings.find(Parameters.RHO_X).orElse(schedule.rhoX);
    schedule.continuationX = settings.find(Parameters.C_X).orElse(schedule.continuationX);
    schedule.alphaK = settings.find(Parameters.ALPHA_K).orElse(schedule.alphaK);
    schedule.betaK = settings.find(Parameters.BETA_K).orElse(schedule.betaK);
    schedule.gammaK = settings.find(Parameters.GAMMA_K).orElse(schedule.gammaK);
    schedule.continuationK = settings.find(Parameters.C_K).orElse(schedule.continuationK);
    schedule.scales = settings.find(Parameters.SCALES).orElse(schedule.scales);
    schedule.scaleRatio = settings.find(Parameters.SCALE_RATIO).orElse(schedule.scaleRatio);
    schedule.outerIterations = settings.find(Parameters.OUTER_ITERATIONS).orElse(schedule.outerIterations);
    schedule.imageIterations = settings.find(Parameters.IMAGE_ITERATIONS).orElse(schedule.imageIterations);
    schedule.kernelIterations = settings.find(Parameters.KERNEL_ITERATIONS).orElse(schedule.kernelIterations);
    Regulariser regulariser = settings.get(Parameters.REGULARISER);
    if (regulariser != Regulariser.BI_L0_L2) {
      schedule.betaX = 0;
    }
    if (regulariser == Regulariser.L0_IMAGE_L2_KERNEL) {
      schedule.alphaK = 0;
    }
  }
}
