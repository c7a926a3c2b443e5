package motiondeblur.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;

import motiondeblur.numeric.Context;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.fourier.Fft;
import motiondeblur.numeric.kernel.Kernels;
import motiondeblur.scene.Observation;
import motiondeblur.testing.Images;
import motiondeblur.testing.Naive;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class ImageStepTest {

  private static final double WEIGHT = 0.6;

  @Property(seed = "1", tries = 16)
  void followsEquations14To16(@ForAll @IntRange(max = 1000) int seed, @ForAll boolean joint, @ForAll boolean growing,
      @ForAll boolean fromZero, @ForAll Fft.Engine engine) {
    Schedule schedule = new Schedule();
    schedule.startFromZero = fromZero;
    schedule.imageIterations = 3;
    schedule.jointThreshold = joint;
    schedule.rhoX = growing ? 1.7 : 1;
    Observation observation = Observation.normalised(Images.random(12, 10, seed), null);
    Plane kernel = Kernels.project(Images.random(3, 3, seed + 1));
    Canvas canvas = new Canvas(observation, 0, engine, Context.PLAIN);
    canvas.setKernel(kernel);
    ImageStep step = new ImageStep(canvas, schedule);
    step.solve(WEIGHT);

    Plane x = naiveStep(observation.image, kernel, schedule);
    assertEquals(0, Images.distance(x, canvas.invertSharp(canvas.grid.plane())), 1e-4);

    double threshold = Math.sqrt(2 * schedule.alphaX / (schedule.gammaX * Math.pow(schedule.rhoX, 2)));
    Plane[] strong = threshold(Naive.difference(x, 0, 1), Naive.difference(x, 1, 1), threshold, joint);
    double edges = strong[0].transform(v -> v != 0 ? 1 : 0).sum()
        + (joint ? 0 : strong[1].transform(v -> v != 0 ? 1 : 0).sum());
    Plane residual = Naive.convolve(x, kernel, 1).add(observation.image, -1);
    assertEquals(schedule.lambda * residual.dot(residual)
        + WEIGHT * (schedule.alphaX * edges + schedule.betaX * x.dot(Naive.laplacian(x))), step.energy(WEIGHT), 0.05);
  }

  private static Plane naiveStep(Plane y, Plane kernel, Schedule schedule) {
    Plane x = schedule.startFromZero ? new Plane(y.width, y.height) : y;
    Plane[] mu = {new Plane(y.width, y.height), new Plane(y.width, y.height)};
    float data = (float) (schedule.lambda / WEIGHT);
    for (int l = 0; l < schedule.imageIterations; l++) {
      float gamma = (float) (schedule.gammaX * Math.pow(schedule.rhoX, l));
      Plane[] w = threshold(Naive.difference(x, 0, 1).add(mu[0], 1 / gamma),
          Naive.difference(x, 1, 1).add(mu[1], 1 / gamma), Math.sqrt(2 * schedule.alphaX / gamma),
          schedule.jointThreshold);
      Plane right = Naive.convolve(y, kernel, -1).rescale(data, 0);
      for (int axis = 0; axis < 2; axis++) {
        right.add(Naive.difference(w[axis].copy().add(mu[axis], -1 / gamma), axis, -1), gamma / 2);
      }
      x = Naive.solve(p -> Naive.convolve(Naive.convolve(p, kernel, 1), kernel, -1).rescale(data, 0)
          .add(Naive.laplacian(p), (float) schedule.betaX + gamma / 2), right);
      for (int axis = 0; axis < 2; axis++) {
        mu[axis].add(Naive.difference(x, axis, 1), gamma).add(w[axis], -gamma);
      }
    }
    return x;
  }

  private static Plane[] threshold(Plane across, Plane down, double threshold, boolean joint) {
    for (int y = 0; y < across.height; y++) {
      for (int x = 0; x < across.width; x++) {
        double length = Math.hypot(across.rows[y][x], down.rows[y][x]);
        across.rows[y][x] *= (joint ? length : Math.abs(across.rows[y][x])) >= threshold ? 1 : 0;
        down.rows[y][x] *= (joint ? length : Math.abs(down.rows[y][x])) >= threshold ? 1 : 0;
      }
    }
    return new Plane[] {across, down};
  }
}
