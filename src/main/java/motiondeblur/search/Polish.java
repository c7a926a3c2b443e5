package motiondeblur.search;

import motiondeblur.numeric.Context;
import motiondeblur.numeric.Fft;
import motiondeblur.numeric.Grid;
import motiondeblur.numeric.Kernels;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.Spectrum;
import motiondeblur.scene.Observation;
import motiondeblur.solver.Canvas;
import motiondeblur.solver.WindowedQuadratic;

/**
 * Sharpens a nearly right kernel with the texture that a cartoon leaves out. The sharp image is taken as the mean
 * of a {@link GradientBelief} plus Gaussian texture of spectrum T, which is integrated out. That leaves, at each
 * frequency, {@code |Y - K R|^2 / V + log V} with {@code V = |K|^2 T + noise}, which Fisher scoring descends.
 */
final class Polish {

  private static final int ROUNDS = 7;
  private static final double STEP = 0.3;
  private static final double MOMENTUM = 0.5;
  /** Real blur is never exactly one convolution. */
  private static final double MODEL_ERROR = 0.004;
  private static final float FAINT = 0.02f;

  private final Canvas canvas;
  private final Grid grid;
  private final GradientBelief belief;
  private final WindowedQuadratic problem;
  private final float noiseVariance;
  /** The number of observed pixels, which scales a spectrum's expected power. */
  private final float pixels;
  /** R is gain times the belief's mean, and T is texture over the gradient's power. */
  private float gain = 1;
  private float texture;

  private Polish(Observation observation, int window, Context context) {
    canvas = new Canvas(observation, window, Fft.Engine.VECTORISED, context);
    grid = canvas.grid;
    noiseVariance = (float) (Math.pow(observation.noise, 2) + Math.pow(MODEL_ERROR, 2));
    belief = new GradientBelief(canvas, noiseVariance);
    problem = new WindowedQuadratic(window, Fft.Engine.VECTORISED);
    pixels = observation.trust == null ? observation.pixels() : (float) observation.trust.sum();
  }

  static Plane run(Observation observation, Plane start, Context context) {
    Polish polish = new Polish(observation, start.width, context);
    Plane kernel = start;
    Plane last = start;
    for (int round = 0; round < ROUNDS; round++) {
      Plane found = polish.step(kernel);
      kernel = round == 0 || round == ROUNDS - 1 ? found : Kernels.extrapolated(last, found, MOMENTUM);
      last = found;
      context.report((round + 1.0) / ROUNDS);
    }
    return Kernels.withoutSmallPieces(Kernels.cutBelow(kernel, FAINT * kernel.max()), FAINT);
  }

  private Plane step(Plane kernel) {
    belief.update(kernel);
    texture = texture == 0 ? (float) belief.variance : texture;
    for (int i = 0; i < 3; i++) {
      fitGainAndTexture();
    }
    // The sharp image is not needed again, so its spectrum takes the curvature.
    grid.forFrequencies(u -> differentiate(u, canvas.scratchSpectrum, canvas.sharp));
    canvas.invertScratch(problem.correlation);
    canvas.scratchSpectrum.set(canvas.sharp, grid.workers);
    canvas.invertScratch(problem.autocorrelation);
    taper(problem.autocorrelation);
    float curvature = problem.diagonal();
    if (!(curvature > 0)) {
      return kernel;
    }
    problem.autocorrelation.rescale(1 / curvature, 0);
    problem.correlation.rescale((float) (-STEP / curvature), 0);
    problem.prepare(0, 0, 0);
    problem.centreOn(kernel);
    return Kernels.project(problem.minimise(kernel, 0.5f, 15, false, Kernels::projectOntoSimplex));
  }

  /** One fixed-point step towards their most likely values, on a sample of the frequencies. */
  private void fitGainAndTexture() {
    double[] sums = new double[4];
    for (int u = 0; u < grid.width; u += 3 + grid.width / 200) {
      for (int v = 1; v <= grid.height / 2; v++) {
        float inverse = 1 / grid.gradientPower[u][v];
        float signal = belief.transferPower[u][v] * texture * inverse;
        float precision = 1 / (signal + noiseVariance);
        float kr = canvas.transfer.re[u][v] * inverse;
        float ki = canvas.transfer.im[u][v] * inverse;
        float predictedRe = kr * belief.mean.re[u][v] - ki * belief.mean.im[u][v];
        float predictedIm = kr * belief.mean.im[u][v] + ki * belief.mean.re[u][v];
        float errorRe = canvas.blurred.re[u][v] - gain * predictedRe;
        float errorIm = canvas.blurred.im[u][v] - gain * predictedIm;
        sums[0] += (predictedRe * errorRe + predictedIm * errorIm) * precision;
        sums[1] += (predictedRe * predictedRe + predictedIm * predictedIm) * precision;
        sums[2] += (errorRe * errorRe + errorIm * errorIm) * precision * signal * precision;
        sums[3] += pixels * signal * precision;
      }
    }
    gain += (float) (sums[0] / (sums[1] + 1e-20));
    texture = (float) Math.max(1e-12, texture * Math.pow(sums[2] / (sums[3] + 1e-20), 1.2));
  }

  /** The objective's slope and expected curvature in K, along one row of frequencies. */
  private void differentiate(int u, Spectrum slope, Spectrum curvature) {
    for (int v = 0; v <= grid.height / 2; v++) {
      float inverse = u == 0 && v == 0 ? 0 : 1 / grid.gradientPower[u][v];
      float spread = texture * inverse;
      float precision = 1 / (belief.transferPower[u][v] * spread + noiseVariance);
      float kr = canvas.transfer.re[u][v];
      float ki = canvas.transfer.im[u][v];
      float rr = gain * inverse * belief.mean.re[u][v];
      float ri = gain * inverse * belief.mean.im[u][v];
      float errorRe = canvas.blurred.re[u][v] - (kr * rr - ki * ri);
      float errorIm = canvas.blurred.im[u][v] - (kr * ri + ki * rr);
      float excess = spread * (pixels - (errorRe * errorRe + errorIm * errorIm) * precision);
      slope.re[u][v] = (excess * kr - (rr * errorRe + ri * errorIm)) * precision;
      slope.im[u][v] = (excess * ki - (rr * errorIm - ri * errorRe)) * precision;
      curvature.re[u][v] = (rr * rr + ri * ri + pixels * spread * spread * belief.transferPower[u][v] * precision)
          * precision;
      curvature.im[u][v] = 0;
    }
  }

  /** A triangular window keeps the curvature positive at every frequency. */
  private static void taper(Plane lags) {
    int middle = lags.width / 2;
    for (int y = 0; y < lags.height; y++) {
      for (int x = 0; x < lags.width; x++) {
        lags.rows[y][x] *= (1 - Math.abs(y - middle) / (middle + 1f)) * (1 - Math.abs(x - middle) / (middle + 1f));
      }
    }
  }
}
