package motiondeblur.restore;

import java.awt.Rectangle;
import java.util.Arrays;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.Rows;
import motiondeblur.numeric.fourier.Grid;
import motiondeblur.numeric.fourier.Spectrum;
import motiondeblur.numeric.kernel.Convolution;
import motiondeblur.numeric.kernel.KernelField;
import motiondeblur.numeric.kernel.VaryingConvolution;

/**
 * With a changing kernel there is no closed form. So each step goes downhill from the last image, in the direction
 * that local solutions suggest, and exactly as far as the cost falls. That leaves no seams, and cannot diverge.
 */
final class VaryingStep implements DataStep {

  private final Grid grid;
  private final VaryingConvolution motion;
  private final Spectrum spectrum;
  private final Spectrum other;
  /** The prior's power and the caution, on the grid and on a patch. */
  private final float[][][] gains;
  private final float[][][] patchGains;
  /** For each channel, the image so far and its blur. */
  private Plane[] images;
  private Plane[] predictions;
  /** For each channel, what the next step is to balance. */
  private Plane[] data;
  private Plane[] pulls;

  /** The tile has this size. */
  VaryingStep(KernelField field, Grid grid, int width, int height) {
    this.grid = grid;
    motion = new VaryingConvolution(field, grid, width, height);
    spectrum = grid.spectrum();
    other = grid.spectrum();
    Plane middle = field.in(new Rectangle(width, height));
    gains = new float[][][] {DerivativeShrinkage.power(grid), Misfit.caution(middle, grid)};
    patchGains = new float[][][] {DerivativeShrinkage.power(motion.patch), Misfit.caution(middle, motion.patch)};
  }

  @Override
  public Convolution convolution() {
    return motion;
  }

  @Override
  public void start(Plane[] guesses) {
    images = Arrays.stream(guesses).map(Plane::copy).toArray(Plane[]::new);
    predictions = Arrays.stream(guesses).map(motion::smear).toArray(Plane[]::new);
    data = new Plane[guesses.length];
    pulls = new Plane[guesses.length];
  }

  @Override
  public void observe(int channel, Plane plane) {
    data[channel] = plane;
  }

  @Override
  public void pull(int channel, Plane pull) {
    pulls[channel] = pull;
  }

  /** Each call needs new data and a new pull, and fills both planes. */
  @Override
  public void solve(int channel, float pull, float doubt, Plane image, Plane observed) {
    float[][] weights = weights(gains, pull, doubt);
    grid.fft.forward(pulls[channel], spectrum);
    grid.fft.forward(images[channel].copy(), other);
    other.filter(gains[0], grid.workers);
    spectrum.combine(1, other, -1, grid.workers);
    spectrum.filter(weights, grid.workers);
    grid.fft.inverse(spectrum, image);
    Plane descent = motion.gatherGrid(data[channel].add(predictions[channel], -1)).add(image, 1);
    Plane move = motion.undoRoughly(descent.copy(), timesPrior(weights(patchGains, pull, doubt), patchGains));
    Plane effect = motion.smear(move);
    double bend = effect.dot(effect) + grid.fft.spectrumOf(move).energy(timesPrior(weights, gains));
    float length = (float) (descent.dot(move) / (bend + 1e-30));
    image.paste(images[channel].add(move, length), 0, 0);
    observed.paste(predictions[channel].add(effect, length), 0, 0);
  }

  /** The prior's weight at each frequency. */
  private static float[][] weights(float[][][] gains, float pull, float doubt) {
    Plane weights = new Plane(gains[1][0].length, gains[1].length).rescale(0, pull);
    for (int u = 0; u < weights.height; u++) {
      Rows.add(weights.rows[u], gains[1][u], doubt);
    }
    return weights.rows;
  }

  private static float[][] timesPrior(float[][] weights, float[][][] gains) {
    for (int u = 0; u < weights.length; u++) {
      Rows.multiply(weights[u], gains[0][u]);
    }
    return weights;
  }
}
