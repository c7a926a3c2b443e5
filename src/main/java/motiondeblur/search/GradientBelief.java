package motiondeblur.search;

import java.util.Arrays;
import motiondeblur.numeric.Curve;
import motiondeblur.numeric.Grid;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.Rows;
import motiondeblur.numeric.Spectrum;
import motiondeblur.solver.Canvas;

/**
 * What a heavy-tailed prior says about the sharp image's gradients, beyond what the data say: a Gaussian with a mean
 * for each pixel and one variance. It is refined by expectation propagation, which alternates a Wiener filter with
 * a point-wise denoiser and takes each one's input back out of its output.
 */
final class GradientBelief {

  /** The prior: a mixture of Gaussians with these deviations and weights. */
  private static final double[] DEVIATIONS = {0.007, 0.021, 0.065, 0.2};
  private static final double[] WEIGHTS = {8, 4, 2, 1};
  /** Neighbouring gradients confirm each other, so the denoiser errs less than it would on independent ones. */
  private static final double CONFIDENCE = 0.7;
  private static final double DAMPING = 0.7;

  /** The transform of the transposed gradient of the mean. */
  final Spectrum mean;
  final float[][] transferPower;
  double variance = 2e-3;
  private final Canvas canvas;
  private final Grid grid;
  private final double noiseVariance;
  private final Plane meanAcross;
  private final Plane meanDown;
  private final Plane across;
  private final Plane down;
  private boolean started;

  GradientBelief(Canvas canvas, double noiseVariance) {
    this.canvas = canvas;
    this.noiseVariance = noiseVariance;
    grid = canvas.grid;
    mean = grid.spectrum();
    transferPower = grid.gains();
    meanAcross = grid.plane();
    meanDown = grid.plane();
    across = grid.plane();
    down = grid.plane();
  }

  /** Updates the belief and the canvas's padding for a kernel. */
  void update(Plane kernel) {
    canvas.setKernel(kernel);
    canvas.transfer.power(transferPower);
    for (int round = 0; round < (started ? 1 : 3); round++) {
      canvas.context.poll();
      filter();
      if (!started) {
        canvas.refill();
        filter();
      }
      denoise(started || round > 0 ? DAMPING : 1);
    }
    started = true;
    filter();
    canvas.refill();
  }

  /** Puts the posterior mean of the image on the canvas. */
  private void filter() {
    float pull = (float) (noiseVariance / variance);
    Spectrum data = canvas.scratchSpectrum;
    Spectrum sharp = canvas.sharp;
    data.setConjugateProduct(canvas.transfer, canvas.blurred, grid.workers);
    sharp.set(mean, grid.workers);
    grid.forFrequencies(u -> Rows.regularisedQuotient(sharp.re[u], sharp.im[u], pull, data.re[u], data.im[u],
        transferPower[u], grid.gradientPower[u], pull, 0));
  }

  /** The posterior variance of one derivative after {@link #filter}. */
  private double filteredVariance() {
    float pull = (float) (noiseVariance / variance);
    float[] sums = new float[grid.height / 2 + 1];
    for (int u = 0; u < grid.width; u++) {
      float[] gradient = grid.gradientPower[u];
      float[] power = transferPower[u];
      for (int v = 0; v < sums.length; v++) {
        sums[v] += gradient[v] / (power[v] + pull * gradient[v]);
      }
    }
    return noiseVariance * Spectrum.meanOverFrequencies(sums, grid.width) / 2;
  }

  private void denoise(double damping) {
    double filtered = filteredVariance();
    double noise = 1 / (1 / filtered - 1 / variance);
    Plane image = canvas.scratch;
    grid.fft.inverse(canvas.sharp, image);
    grid.forRows((y, spare) -> {
      Rows.gradient(image, y, spare[0], spare[1]);
      Rows.combine(spare[0], (float) (noise / filtered), meanAcross.rows[y], (float) (-noise / variance),
          across.rows[y]);
      Rows.combine(spare[1], (float) (noise / filtered), meanDown.rows[y], (float) (-noise / variance),
          down.rows[y]);
    });
    double denoised = Math.min(CONFIDENCE * denoisedVariance(noise), 0.9 * noise);
    double next = 1 / (1 / denoised - 1 / noise);
    Curve gain = new Curve(square -> damping * next * (shrinkage(square, noise)[0] / denoised - 1 / noise));
    variance = Math.pow(damping * Math.sqrt(next) + (1 - damping) * Math.sqrt(variance), 2);
    grid.forRows((y, spare) -> {
      float[] gains = spare[0];
      Rows.squaredNorm(across.rows[y], down.rows[y], gains);
      gain.apply(gains);
      Rows.multiply(across.rows[y], gains);
      Rows.multiply(down.rows[y], gains);
      Rows.combine(meanAcross.rows[y], (float) (1 - damping), across.rows[y], 1, meanAcross.rows[y]);
      Rows.combine(meanDown.rows[y], (float) (1 - damping), down.rows[y], 1, meanDown.rows[y]);
    });
    grid.forRows((y, spare) ->
        Rows.gradientTranspose(meanAcross.rows[y], meanDown.above(y), meanDown.rows[y], image.rows[y]));
    grid.fft.forward(image, mean);
  }

  /** The denoiser's mean posterior variance, over every other row of the frame. */
  private double denoisedVariance(double noise) {
    Plane frame = canvas.observation.image;
    int[] counts = new int[Curve.STEPS];
    float[] squares = new float[frame.width];
    for (int y = 0; y < frame.height; y += 2) {
      Rows.squaredNorm(across.rows[y], down.rows[y], squares);
      for (float square : squares) {
        counts[Curve.stepOf(square)]++;
      }
    }
    double sum = 0;
    for (int step = 0; step < Curve.STEPS; step++) {
      if (counts[step] > 0) {
        double[] factor = shrinkage(Curve.valueAt(step), noise);
        sum += counts[step] * (factor[0] * noise + factor[1] * Curve.valueAt(step) / 2);
      }
    }
    return sum / Arrays.stream(counts).sum();
  }

  /** The mean and variance, over the mixture, of the factor that shrinks a noisy gradient of this squared length. */
  private static double[] shrinkage(double square, double noise) {
    double widest = Math.pow(DEVIATIONS[DEVIATIONS.length - 1], 2) + noise;
    double total = 0;
    double first = 0;
    double second = 0;
    for (int i = 0; i < DEVIATIONS.length; i++) {
      double spread = DEVIATIONS[i] * DEVIATIONS[i] + noise;
      double likelihood = WEIGHTS[i] / spread * Math.exp(square / 2 * (1 / widest - 1 / spread));
      double factor = 1 - noise / spread;
      total += likelihood;
      first += likelihood * factor;
      second += likelihood * factor * factor;
    }
    return new double[] {first / total, second / total - first * first / (total * total)};
  }
}
