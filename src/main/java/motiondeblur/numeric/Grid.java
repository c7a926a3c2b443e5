package motiondeblur.numeric;

/** A periodic domain of a quick FFT size, with the operations that its planes share. For one caller at a time. */
public final class Grid {

  public final int width;
  public final int height;
  public final Fft fft;
  public final Workers workers;
  /** The squared gain of the gradient operator. */
  public final float[][] gradientPower;

  /** The grid is at least this wide and high. */
  public Grid(int minWidth, int minHeight, Fft.Engine engine, Workers workers) {
    this.width = Fft.fastSize(minWidth);
    this.height = Fft.fastSize(minHeight);
    this.fft = engine.plan(width, height, workers);
    this.workers = workers;
    this.gradientPower = Spectrum.gradientPower(width, height);
  }

  public Plane plane() {
    return new Plane(width, height);
  }

  public Spectrum spectrum() {
    return new Spectrum(width, height);
  }

  /** Real values for each frequency, laid out like a spectrum. */
  public float[][] gains() {
    return new float[width][height / 2 + 1];
  }

  public void forRows(Workers.Band band) {
    workers.forBands(height, width, band);
  }

  /** Covers the rows of a spectrum. */
  public void forFrequencies(Workers.Band band) {
    workers.forBands(width, height, band);
  }

  /** Transforms an odd-sized kernel with its middle at the origin. The scratch plane is overwritten. */
  public void transferFunction(Plane kernel, Plane scratch, Spectrum transfer) {
    scratch.wrapAroundOrigin(kernel);
    fft.forward(scratch, transfer);
  }
}
