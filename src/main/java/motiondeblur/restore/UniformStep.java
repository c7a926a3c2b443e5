package motiondeblur.restore;

import motiondeblur.numeric.Grid;
import motiondeblur.numeric.Moments;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.Spectrum;

/** With one kernel, each frequency is solved for exactly. */
final class UniformStep implements DataStep {

  private final Grid grid;
  private final Spectrum transfer;
  private final Spectrum data;
  private final Spectrum sharp;
  private final float[][] transferPower;
  private final float[][] priorPower;
  private final float[][] caution;

  UniformStep(Plane kernel, Grid grid) {
    this.grid = grid;
    transfer = grid.transferFunction(kernel);
    data = grid.spectrum();
    sharp = grid.spectrum();
    priorPower = DerivativeShrinkage.power(grid);
    transferPower = grid.gains();
    // The centroid moves from within half a pixel of the origin onto it, so that objects do not move.
    Moments moments = new Moments(kernel);
    transfer.shift(kernel.width / 2 - moments.meanX, kernel.height / 2 - moments.meanY);
    transfer.power(transferPower);
    caution = Misfit.caution(kernel, grid);
  }

  @Override
  public void solve(int channel, Plane image, Plane observed, float pull, float doubt) {
    grid.fft.forward(observed, data);
    data.setConjugateProduct(transfer, data, grid.workers);
    grid.fft.forward(image, sharp);
    grid.forFrequencies(u -> balance(u, pull, doubt));
    data.setProduct(transfer, sharp, grid.workers);
    grid.fft.inverse(data, observed);
    grid.fft.inverse(sharp, image);
  }

  private void balance(int u, float pull, float doubt) {
    float[] re = sharp.re[u];
    float[] im = sharp.im[u];
    float[] dataRe = data.re[u];
    float[] dataIm = data.im[u];
    float[] passed = transferPower[u];
    float[] prior = priorPower[u];
    float[] extra = caution[u];
    for (int v = 0; v < re.length; v++) {
      float own = pull + doubt * extra[v];
      float inverse = 1 / (passed[v] + own * prior[v]);
      re[v] = (dataRe[v] + own * re[v]) * inverse;
      im[v] = (dataIm[v] + own * im[v]) * inverse;
    }
  }
}
