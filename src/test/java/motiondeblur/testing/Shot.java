package motiondeblur.testing;

import java.util.function.BiFunction;
import motiondeblur.api.Kernel;
import motiondeblur.numeric.Plane;

/** A blurred, noisy image with its ground truth. It is cropped from a larger scene, so its borders are real. */
public final class Shot {

  public final Plane sharp;
  public final Plane blurred;
  public final Plane kernel;

  /** The scene function is given the width and height to draw. */
  public Shot(BiFunction<Integer, Integer, Plane> scene, int width, int height, Plane kernel, double noise) {
    Plane whole = scene.apply(width + kernel.width - 1, height + kernel.width - 1);
    this.sharp = whole.cropWithZeros(kernel.width / 2, kernel.width / 2, width, height);
    this.blurred = Blurs.noisy(Blurs.convolve(whole, kernel), noise, width + 31L * height);
    this.kernel = kernel;
  }

  /** The common test image: 256x256 shapes under the lopsided L, with 1% noise. */
  public static Shot standard() {
    return ofSize(256, 256);
  }

  /** Like {@link #standard()}, in another size. */
  public static Shot ofSize(int width, int height) {
    return new Shot((w, h) -> Scenes.shapes(w, h, 1), width, height, Blurs.lopsidedL(), 0.01);
  }

  public Kernel trueKernel() {
    return Kernel.of(kernel.width, kernel.height, kernel.toArray());
  }
}
