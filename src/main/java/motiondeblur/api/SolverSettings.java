package motiondeblur.api;

import java.util.function.Consumer;
import motiondeblur.search.SearchPlan;
import motiondeblur.solver.Schedule;

/** Turns the preset and the paper's parameters into the plan of a search. */
final class SolverSettings {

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
