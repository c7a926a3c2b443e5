package motiondeblur.search.regions;

import java.util.Arrays;
import java.util.stream.IntStream;
import motiondeblur.numeric.Cholesky;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.Rows;

/**
 * Predicts each pixel from those before it, as suits one part of an image. Where that part is blurred, it leans on the
 * pixels along the motion, and fails at anything sharp. Such an autoregression needs no normalisation, so the errors of
 * two predictors compare as their likelihoods do.
 */
final class Predictor {

  /** It reads this far to each side, and up. */
  static final int REACH = 3;
  private static final int ROW = 2 * REACH + 1;
  private static final int TAPS = REACH * ROW + REACH;
  private static final int SAMPLES = 8000;
  private static final double RIDGE = 1e-3;

  /** The mean of those pixels, which suits a place that holds only noise. */
  static final Predictor FLAT = new Predictor(new double[TAPS]);

  /** On each pixel's difference from that mean. */
  private final double[] factors;

  private Predictor(double[] factors) {
    this.factors = factors;
  }

  /** By least squares, with a weight for each pixel. */
  static Predictor fitted(Plane image, Plane weights) {
    double[][] products = new double[TAPS][TAPS];
    double[] right = new double[TAPS];
    double[] near = new double[TAPS];
    int step = (int) (weights.copy().transform(Math::signum).sum() / SAMPLES) | 1;
    for (int i = REACH * image.width; i < image.width * image.height; i += step) {
      int x = i % image.width;
      int y = i / image.width;
      double weight = x < REACH || x >= image.width - REACH ? 0 : weights.rows[y][x];
      if (weight > 0) {
        double mean = 0;
        for (int tap = 0; tap < TAPS; tap++) {
          near[tap] = image.rows[y + tap / ROW - REACH][x + tap % ROW - REACH];
          mean += near[tap] / TAPS;
        }
        for (int a = 0; a < TAPS; a++) {
          double own = weight * (near[a] - mean);
          right[a] += own * (image.rows[y][x] - mean);
          for (int b = 0; b <= a; b++) {
            products[a][b] += own * (near[b] - mean);
          }
        }
      }
    }
    IntStream.range(0, TAPS).forEach(tap -> products[tap][tap] *= 1 + RIDGE);
    return new Predictor(Cholesky.solve(products, right));
  }

  /** The sum of the squared errors, forwards and backwards. They are 0 near the edges. */
  Plane errors(Plane image) {
    double rest = (1 - Arrays.stream(factors).sum()) / TAPS;
    Plane squares = new Plane(image.width, image.height);
    float[] error = new float[image.width - 2 * REACH];
    float[] shifted = new float[error.length];
    for (int y = REACH; y < image.height - REACH; y++) {
      float[] sum = new float[error.length];
      for (int way = -1; way <= 1; way += 2) {
        System.arraycopy(image.rows[y], REACH, error, 0, error.length);
        for (int tap = 0; tap < TAPS; tap++) {
          System.arraycopy(image.rows[y + way * (tap / ROW - REACH)], REACH + way * (tap % ROW - REACH), shifted, 0,
              error.length);
          Rows.add(error, shifted, (float) -(factors[tap] + rest));
        }
        Rows.addSquares(error, 1, sum);
      }
      System.arraycopy(sum, 0, squares.rows[y], REACH, sum.length);
    }
    return squares;
  }
}
