package motiondeblur.imagej.sample;

import ij.ImagePlus;
import ij.process.ColorProcessor;
import java.util.Random;
import motiondeblur.api.Kernel;

/** The built-in sample: {@link DiatomScene} under a curved shake, with a little noise. */
public final class Sample {

  /** The sample's title, and the stem of its result files. */
  public static final String NAME = "sample";

  private static final int WIDTH = 512;
  private static final int HEIGHT = 384;
  private static final int MARGIN = 15;
  private static final int WINDOW = 2 * MARGIN + 1;
  private static final int SHAKE_STEPS = 400;
  private static final double NOISE_GREY_LEVELS = 1.5;
  private static final long NOISE_SEED = 2015;

  private Sample() {
  }

  /** A new RGB image, the same on every call. */
  public static ImagePlus blurred() {
    return new ImagePlus(NAME, photograph(shake(), NOISE_GREY_LEVELS));
  }

  /** What a perfect restoration would give. */
  static ColorProcessor sharp() {
    return photograph(Kernel.of(1, 1, new float[] {1}), 0);
  }

  /** A wave about 20 px long, traced at an uneven speed. */
  static Kernel shake() {
    float[] weights = new float[WINDOW * WINDOW];
    for (int step = 0; step <= SHAKE_STEPS; step++) {
      double time = (double) step / SHAKE_STEPS;
      double x = MARGIN - 9 + 18 * time + 2 * StrictMath.sin(4.4 * time);
      double y = MARGIN + 2 - 5 * time + 4 * StrictMath.sin(5.6 * time + 0.2);
      for (int row = (int) y; row <= (int) y + 1; row++) {
        for (int column = (int) x; column <= (int) x + 1; column++) {
          weights[row * WINDOW + column] += (float) ((1 - Math.abs(x - column)) * (1 - Math.abs(y - row)));
        }
      }
    }
    return Kernel.of(WINDOW, WINDOW, weights);
  }

  /** The scene is drawn with a margin, so that light crosses the frame's edges as it does in a camera. */
  private static ColorProcessor photograph(Kernel kernel, double noise) {
    ColorProcessor scene = DiatomScene.draw(WIDTH + 2 * MARGIN, HEIGHT + 2 * MARGIN);
    ColorProcessor photo = new ColorProcessor(WIDTH, HEIGHT);
    Random random = new Random(NOISE_SEED);
    for (int channel = 1; channel <= 3; channel++) {
      float[] exposure = convolve((float[]) scene.toFloat(channel - 1, null).getPixels(), kernel);
      for (int i = 0; i < exposure.length; i++) {
        long level = Math.max(0, Math.min(255, Math.round(exposure[i] + noise * random.nextGaussian())));
        photo.set(i, photo.get(i) | 0xff000000 | (int) level << 8 * (3 - channel));
      }
    }
    return photo;
  }

  private static float[] convolve(float[] scene, Kernel kernel) {
    float[] exposure = new float[WIDTH * HEIGHT];
    float[] weights = kernel.values();
    int size = kernel.size();
    for (int tap = 0; tap < weights.length; tap++) {
      int left = MARGIN - (tap % size - size / 2);
      int top = MARGIN - (tap / size - size / 2);
      for (int y = 0; weights[tap] > 0 && y < HEIGHT; y++) {
        for (int x = 0; x < WIDTH; x++) {
          exposure[y * WIDTH + x] += weights[tap] * scene[(top + y) * (WIDTH + 2 * MARGIN) + left + x];
        }
      }
    }
    return exposure;
  }
}
