package motiondeblur.solver;

import java.util.ArrayList;
import java.util.List;
import motiondeblur.numeric.Fft;
import motiondeblur.numeric.Grid;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.Resampling;
import motiondeblur.numeric.Workers;

/** Algorithm 4: estimation from coarse to fine. */
public final class Pyramid {

  private static final double RATIO = Math.sqrt(2);

  /** The kernel of each scale. */
  public final List<Plane> kernels = new ArrayList<>();
  public Plane sharp;

  public Pyramid(Observation observation, int window, Workers workers, Runnable poll) {
    int scales = 1 + (int) Math.max(0, Math.round(Math.log(window / 5.0) / Math.log(RATIO)));
    Plane kernel = Plane.point(1);
    for (int s = 0; s < scales; s++) {
      double factor = Math.pow(RATIO, scales - 1 - s);
      int size = (int) Math.ceil(window / factor) | 1;
      Observation level = observation.shrunk(factor);
      Canvas canvas = new Canvas(level,
          new Grid(level.image.width + size, level.image.height + size, Fft.Engine.VECTORISED, workers));
      ImageStep imageStep = new ImageStep(canvas);
      kernel = Kernels.project(Resampling.magnify(kernel, s == 0 ? 1 : RATIO, size));
      for (int i = 0; i < 5; i++) {
        poll.run();
        canvas.setKernel(kernel);
        imageStep.solve(new Schedule(), Math.pow(0.03, (s * 5 + i) / (scales * 5 - 1.0)), false);
        canvas.refill();
        kernel = new KernelStep(canvas, size).solve(kernel);
        kernel = Kernels.centred(Kernels.withoutSmallPieces(Kernels.project(kernel), 0.03), size);
      }
      kernels.add(kernel);
      sharp = imageStep.image.cropWithZeros(0, 0, level.image.width, level.image.height);
    }
  }

  /** Deconvolves with the image step under a weak prior. */
  public static Plane restore(Plane image, Plane kernel, Workers workers) {
    Canvas canvas = new Canvas(new Observation(image, null),
        new Grid(image.width + kernel.width, image.height + kernel.width, Fft.Engine.VECTORISED, workers));
    ImageStep imageStep = new ImageStep(canvas);
    canvas.setKernel(kernel);
    for (int i = 0; i < 2; i++) {
      imageStep.solve(new Schedule(), 0.005, i > 0);
      canvas.refill();
    }
    return imageStep.image.cropWithZeros(0, 0, image.width, image.height);
  }
}
