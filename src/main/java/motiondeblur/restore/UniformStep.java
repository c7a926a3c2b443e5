package motiondeblur.restore;

import java.util.Arrays;
import java.util.stream.Stream;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.Rows;
import motiondeblur.numeric.fourier.Grid;
import motiondeblur.numeric.fourier.Spectrum;
import motiondeblur.numeric.kernel.Convolution;
import motiondeblur.numeric.kernel.UniformConvolution;

/** With one kernel, each frequency is solved for exactly. */
final class UniformStep implements DataStep {

  private final Grid grid;
  private final Spectrum transfer;
  private final Spectrum sharp;
  private final Spectrum predicted;
  private final float[][] transferPower;
  private final float[][] priorPower;
  private final float[][] caution;
  /** For each channel, the transforms of the data after the transposed blur, and of the prior's pull. */
  private final Spectrum[] data;
  private final Spectrum[] pulls;

  UniformStep(Plane kernel, Grid grid, int channels) {
    this.grid = grid;
    transfer = grid.transferFunction(kernel);
    data = Stream.generate(grid::spectrum).limit(channels).toArray(Spectrum[]::new);
    pulls = Stream.generate(grid::spectrum).limit(channels).toArray(Spectrum[]::new);
    predicted = grid.spectrum();
    sharp = grid.spectrum();
    priorPower = DerivativeShrinkage.power(grid);
    transferPower = grid.gains();
    transfer.power(transferPower);
    caution = Misfit.caution(kernel, grid);
  }

  @Override
  public Convolution convolution() {
    return new UniformConvolution(transfer, grid);
  }

  @Override
  public void start(Plane[] guesses) {
    Arrays.stream(pulls).forEach(Spectrum::clear);
  }

  @Override
  public void observe(int channel, Plane plane) {
    grid.fft.forward(plane, data[channel]);
    data[channel].setConjugateProduct(transfer, data[channel], grid.workers);
  }

  @Override
  public void pull(int channel, Plane pull) {
    grid.fft.forward(pull, pulls[channel]);
  }

  @Override
  public void solve(int channel, float weight, float doubt, Plane image, Plane prediction) {
    Spectrum product = image == null ? sharp : predicted;
    grid.forFrequencies((u, spare) -> {
      shares(u, weight, doubt, spare[0], spare[1]);
      Rows.weighted(data[channel].re[u], spare[0], pulls[channel].re[u], spare[1], sharp.re[u]);
      Rows.weighted(data[channel].im[u], spare[0], pulls[channel].im[u], spare[1], sharp.im[u]);
      if (prediction != null) {
        product.setProduct(transfer, sharp, u);
      }
    });
    if (prediction != null) {
      grid.fft.inverse(product, prediction);
    }
    if (image != null) {
      grid.fft.inverse(sharp, image);
    }
  }

  /** What the solution takes of the data and of the pull, in one row of frequencies. */
  private void shares(int u, float weight, float doubt, float[] ofData, float[] ofPull) {
    float[] passed = transferPower[u];
    float[] prior = priorPower[u];
    float[] extra = caution[u];
    for (int v = 0; v < ofData.length; v++) {
      float own = weight + doubt * extra[v];
      float inverse = 1 / (passed[v] + own * prior[v]);
      ofData[v] = inverse;
      ofPull[v] = own * inverse;
    }
  }
}
