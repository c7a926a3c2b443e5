package motiondeblur.testing;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.Resampling;

/** The frames of a scene that drifts and bleaches, each with its own blur and noise. */
public final class Film {
  public static final int SIDE = 160;
  public static final Plane STILL = Plane.point(1);
  private static final int MARGIN = 40;

  private Film() {
  }

  /** The seed picks the scene. */
  public static Shot frame(long seed, int index, Plane kernel, double noise) {
    Plane scene = Resampling.smooth(Scenes.shapes(SIDE + 2 * MARGIN, SIDE + 2 * MARGIN, seed), 0.7)
        .rescale((float) Math.pow(0.97, index), 0);
    Shot shot = new Shot((w, h) -> scene.cropWithZeros(MARGIN - (w - SIDE) / 2 + index, MARGIN - (h - SIDE) / 2 - index
        % 3, w, h), SIDE, SIDE, kernel, 0);
    shot.blurred.paste(Blurs.noisy(shot.blurred, noise, 100 * seed + index), 0, 0);
    return shot;
  }

  /** One frame for each kernel. */
  public static List<Shot> of(long seed, double noise, Plane... kernels) {
    return IntStream.range(0, kernels.length).mapToObj(index -> frame(seed, index, kernels[index], noise))
        .collect(Collectors.toList());
  }
}
