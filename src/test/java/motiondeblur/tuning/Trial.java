package motiondeblur.tuning;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import motiondeblur.api.Kernel;
import motiondeblur.api.MotionDeblur;
import motiondeblur.api.Parameters;
import motiondeblur.api.Settings;
import motiondeblur.numeric.Lazy;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.Rows;
import motiondeblur.numeric.kernel.Kernels;
import motiondeblur.search.timelapse.Reference;
import motiondeblur.testing.Images;

/** One image with its ground truth, and what a search may be told beside it. */
final class Trial {

  private static final int BORDER = 10;

  /** One plane, or a photo's three. */
  final Plane[] image;
  final boolean moved;
  /** Where the blur varies, that of the largest part. */
  final Plane kernel;
  final List<Reference> references = new ArrayList<>();
  /** That of the first search. */
  int binning = 1;
  final Plane blurred;
  private final Plane sharp;
  /** 1 at the pixels that are scored. */
  private final Plane scored;
  private final Lazy<Double> inputError;

  /** An image that is known not to have moved. */
  Trial(Plane[] image) {
    this(image, SceneLibrary.grey(image), Plane.point(1), image[0].copy().rescale(0, 1));
  }

  /** One plane, all of which is scored. */
  Trial(Plane image, Plane sharp, Plane kernel) {
    this(new Plane[] {image}, sharp, kernel, new Plane(sharp.width, sharp.height).rescale(0, 1));
  }

  Trial(Plane[] image, Plane sharp, Plane kernel, Plane scored) {
    this.image = image;
    this.sharp = sharp;
    this.kernel = kernel;
    this.scored = scored;
    moved = kernel.width > 1;
    blurred = image[image.length / 2];
    inputError = new Lazy<>(() -> error(blurred));
  }

  boolean isPhoto() {
    return image.length == 3;
  }

  Plane restored(Plane plane, Kernel with, double gamma) {
    return Images.plane(MotionDeblur.restore(Images.of(plane), with,
        Settings.defaults().with(Parameters.THREADS, 1).with(Parameters.GAMMA, gamma)), 0);
  }

  /** In decibels, when the product restores the image with a kernel. */
  double gain(Kernel with, double gamma) {
    return gainOf(restored(blurred, with, gamma));
  }

  double gain(Plane with, double gamma) {
    if (with.width > Kernels.MAX_SIZE) {
      // Such a kernel is refused.
      return 0;
    }
    return gain(Kernel.of(Images.of(with)), gamma);
  }

  /** The same within a mask, where no shift is allowed for. */
  double gainWithin(Plane result, Plane mask) {
    ToDoubleFunction<Plane> error =
        plane -> plane.copy().add(sharp, -1).transform(v -> v * v).multiply(scored).dot(mask);
    return 10 * Math.log10((error.applyAsDouble(blurred) + 1e-12) / (error.applyAsDouble(result) + 1e-12));
  }

  /** In decibels over the blurred image. */
  double gainOf(Plane result) {
    return 10 * Math.log10(inputError.get() / error(result));
  }

  /** The mean square over every other scored row, at the best shift of up to 4 px. */
  private double error(Plane plane) {
    double[] best = {0, 0, error(plane, 0, 0)};
    for (double step : new double[] {2, 1, 0.5, 0.25}) {
      for (int i = 0; i < 4; i++) {
        double right = best[0] + (i < 2 ? (2 * i - 1) * step : 0);
        double down = best[1] + (i < 2 ? 0 : (2 * i - 5) * step);
        double error = error(plane, right, down);
        best = error < best[2] ? new double[] {right, down, error} : best;
      }
    }
    return best[2] + 1e-12;
  }

  private double error(Plane plane, double right, double down) {
    int left = (int) Math.floor(right);
    int top = (int) Math.floor(down);
    float[] mixed = new float[plane.width];
    float share = (float) (right - left);
    double sum = 0;
    for (int y = BORDER; y < plane.height - BORDER; y += 2) {
      Rows.combine(plane.rows[y + top], (float) (1 - down + top), plane.rows[y + top + 1], (float) (down - top), mixed);
      for (int x = BORDER; x < plane.width - BORDER; x++) {
        float error = (1 - share) * mixed[x + left] + share * mixed[x + left + 1] - sharp.rows[y][x];
        sum += scored.rows[y][x] * error * error;
      }
    }
    return sum;
  }
}
