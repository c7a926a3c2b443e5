package motiondeblur.search.evidence;

import motiondeblur.numeric.Curve;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.Rows;

/**
 * How well a kernel's phase lines up the image's frequencies into edges and spots. A spectrum cannot tell a kernel from
 * its half turn, or from others of its magnitude; this can. The image is deconvolved and whitened, so that neither the
 * kernel's thickness nor the scene's softness matters, and the measure is how unevenly its energy is then spread.
 */
public final class Sparsity {

  /** Energy below this share of the mean counts as none. */
  private static final float QUIET = 0.1f;
  /** The deconvolution allows for this many times more noise than there is, which would fill the quiet places. */
  private static final float EXTRA_NOISE = 3;
  /** The weight of the whitened scene itself, beside its slopes. */
  private static final float LEVEL_WEIGHT = 0.5f;
  private static final int PARTS = 3;
  private static final Curve LOGARITHM = new Curve(Math::log);

  /** The logarithm of the mean energy less the mean of the logarithm; 0 if the energy is even. */
  public final double value;

  private final Transforms transforms;
  /** The whitened scene's slopes across and down, which show edges, and its level, which shows spots and lines. */
  private final Plane[] parts = new Plane[PARTS];
  /** Their transforms. */
  private final float[][] re;
  private final float[][] im;
  private final Plane weights;
  /** In units of its mean, above the quiet level. */
  private final Plane energy;

  /** The transfer is the kernel's transform, as real and imaginary parts. */
  public Sparsity(Evidence evidence, SpectrumFit fit, float[][] transfer) {
    transforms = evidence.transforms;
    Frequencies frequencies = transforms.frequencies;
    Periodogram data = evidence.periodogram;
    re = new float[PARTS][frequencies.count];
    im = new float[PARTS][frequencies.count];
    for (int i = 0; i < frequencies.count; i++) {
      float gain = (float) Math.sqrt(fit.scene[i]) / (fit.mean[i] + EXTRA_NOISE * data.noise);
      float real = gain * (transfer[0][i] * data.re[i] + transfer[1][i] * data.im[i]);
      float imaginary = gain * (transfer[0][i] * data.im[i] - transfer[1][i] * data.re[i]);
      float x = frequencies.horizontal(i);
      float y = frequencies.vertical(i);
      float inverse = 1 / (float) Math.sqrt(x * x + y * y);
      re[0][i] = -imaginary * x * inverse;
      im[0][i] = real * x * inverse;
      re[1][i] = -imaginary * y * inverse;
      im[1][i] = real * y * inverse;
      re[2][i] = real * LEVEL_WEIGHT;
      im[2][i] = imaginary * LEVEL_WEIGHT;
    }
    weights = data.core;
    energy = new Plane(weights.width, weights.height);
    for (int part = 0; part < PARTS; part++) {
      parts[part] = transforms.inverse(re[part], im[part]);
      for (int y = 0; y < energy.height; y++) {
        Rows.addSquares(parts[part].rows[y], 1, energy.rows[y]);
      }
    }
    energy.rescale((float) (data.coreArea / (energy.dot(weights) + 1e-20)), QUIET);
    value = Math.log(1 + QUIET) - LOGARITHM.apply(energy.copy()).dot(weights) / data.coreArea;
  }

  /** The response of the misfit to the kernel's phase. It uses up this object. */
  Turning turning() {
    Plane pulls = weights.copy();
    for (int y = 0; y < pulls.height; y++) {
      float[] row = pulls.rows[y];
      float[] level = energy.rows[y];
      for (int x = 0; x < row.length; x++) {
        row[x] /= level[x];
      }
    }
    float[] slopes = new float[re[0].length];
    double power = 1e-30;
    for (int part = 0; part < PARTS; part++) {
      float[][] pulled = transforms.forward(parts[part].multiply(pulls));
      for (int i = 0; i < slopes.length; i++) {
        slopes[i] += pulled[0][i] * im[part][i] - pulled[1][i] * re[part][i];
        power += re[part][i] * re[part][i] + im[part][i] * im[part][i];
      }
    }
    Rows.combine(slopes, (float) (slopes.length / power), slopes, 0, slopes);
    return new Turning(slopes, (1 + QUIET) * pulls.sum() / pulls.width / pulls.height - 1);
  }

  /** In units of the whitened scene's mean power. */
  static final class Turning {
    /** At each frequency. */
    final float[] slopes;
    /** For each unit of the scene's share of the power at a frequency. */
    final double curvature;

    Turning(float[] slopes, double curvature) {
      this.slopes = slopes;
      this.curvature = curvature;
    }
  }
}
