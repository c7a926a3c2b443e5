package motiondeblur.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import motiondeblur.numeric.Context;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.kernel.Kernels;
import motiondeblur.scene.Observation;
import motiondeblur.testing.Blurs;
import motiondeblur.testing.Images;
import motiondeblur.testing.Naive;
import motiondeblur.testing.Scenes;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class KernelStepTest {

  private static final int WINDOW = 5;
  private static final double WEIGHT = 0.8;

  /** The small array must give the minimiser on the whole image, here with no value under the threshold. */
  @Property(seed = "1", tries = 6)
  void minimisesEquation11(@ForAll @IntRange(max = 1000) int seed) {
    Schedule schedule = new Schedule();
    schedule.alphaK = 1e-4;
    schedule.gammaK = 5e6;
    schedule.kernelIterations = 2000;
    Plane x = Images.random(24, 20, seed);
    Canvas canvas = canvasOf(x, Kernels.project(Images.random(WINDOW, WINDOW, seed + 1).rescale(1, 0.5f)), schedule);
    KernelStep step = new KernelStep(canvas, schedule, WINDOW);
    Plane found = step.solve(Plane.point(WINDOW), WEIGHT);

    Plane y = canvas.observation.image;
    Plane expected = naiveMinimiser(x, y, schedule);
    assertEquals(0, Images.distance(expected, found), 1e-4);
    Plane residual = Naive.convolve(x, found, 1).add(y, -1);
    double prior = schedule.alphaK * WINDOW * WINDOW + schedule.betaK * found.dot(found);
    assertEquals(schedule.lambda * residual.dot(Naive.laplacian(residual)) + WEIGHT * prior, step.energy(found), 0.02);
  }

  @Test
  void theL0TermDropsWhatIsUnderItsThreshold() {
    Schedule schedule = new Schedule();
    schedule.startFromZero = false;
    Plane truth = Plane.point(WINDOW).rescale(0.7f, 0);
    truth.rows[2][3] = 0.2997f;
    truth.rows[0][0] = 0.0003f;
    Canvas canvas = canvasOf(Images.random(24, 20, 1), truth, schedule);
    Plane found = new KernelStep(canvas, schedule, WINDOW).solve(truth, 1);
    assertEquals(0, found.rows[0][0]);
    assertEquals(0.3, found.rows[2][3], 0.01);
  }

  @Test
  void theTunedStepFindsAPathFromItsSharpImageInOneCall() {
    Schedule schedule = Schedules.finishing();
    Plane truth = Blurs.lopsidedL();
    Canvas canvas = canvasOf(Scenes.shapes(96, 96, 1), truth, schedule);
    Plane found = Kernels.project(new KernelStep(canvas, schedule, truth.width).solve(Plane.point(truth.width), 1));
    assertTrue(Kernels.similarity(found, truth) > 0.97);
  }

  /** A canvas with no padding whose sharp image is x, which is rescaled in place as y is. */
  private static Canvas canvasOf(Plane x, Plane kernel, Schedule schedule) {
    Plane y = Naive.convolve(x, kernel, 1);
    Observation observation = Observation.normalised(y, null);
    x.rescale((observation.image.max() - observation.image.min()) / (y.max() - y.min()), 0);
    Canvas canvas = new Canvas(observation, 0, schedule.engine, Context.PLAIN);
    canvas.sharp.set(canvas.grid.fft.spectrumOf(x), canvas.grid.workers);
    return canvas;
  }

  private static Plane naiveMinimiser(Plane x, Plane y, Schedule schedule) {
    float data = (float) (schedule.lambda / WEIGHT);
    return Naive.solve(k -> gradientCorrelation(x, Naive.convolve(x, k, 1)).rescale(data, 0)
        .add(k, (float) schedule.betaK), gradientCorrelation(x, y).rescale(data, 0));
  }

  /** The sum over both directions of {@code X_d' other_d}, within the window. */
  private static Plane gradientCorrelation(Plane x, Plane other) {
    Plane curvature = Naive.laplacian(other);
    Plane lags = new Plane(WINDOW, WINDOW);
    for (int i = 0; i < WINDOW * WINDOW; i++) {
      lags.rows[i / WINDOW][i % WINDOW] =
          (float) Naive.moved(x, i % WINDOW - WINDOW / 2, i / WINDOW - WINDOW / 2).dot(curvature);
    }
    return lags;
  }
}
