package motiondeblur.numeric.fourier;

import motiondeblur.numeric.Plane;
import motiondeblur.numeric.Workers;

/** A periodic domain of a quick FFT size, with the operations that its planes share. For one caller at a time. */
public final class Grid {

  public final int width;
  public final int height;
  public final Fft fft;
  public final Workers workers;
  /** The squared gain of the gradient operator. */
  public final float[][] gradientPower;
  private final float[][][] spareRows;

  /** The grid is at least this wide and high. */
  public Grid(int minWidth, int minHeight, Fft.Engine engine, Workers workers) {
    this.width = Fft.fastSize(minWidth);
    this.height = Fft.fastSize(minHeight);
    this.fft = engine.plan(width, height, workers);
    this.workers = workers;
    this.gradientPower = Spectrum.gradientPower(width, height);
    this.spareRows = new float[height / Workers.bandHeight(width) + 1][6][width];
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

  /** Work on one row of planes, with six spare rows that no other thread is using. */
  @FunctionalInterface
  public interface RowTask {
    void run(int y, float[][] spare);
  }

  public void forRows(RowTask task) {
    workers.forBands(height, width, (from, to) -> {
      float[][] spare = spareRows[from / Workers.bandHeight(width)];
      for (int y = from; y < to; y++) {
        task.run(y, spare);
      }
    });
  }

  /** The same for the rows of a spectrum, with two spare ones. */
  public void forFrequencies(RowTask task) {
    workers.forBands(width, height, (from, to) -> {
      float[][] spare = new float[2][height / 2 + 1];
      for (int u = from; u < to; u++) {
        task.run(u, spare);
      }
    });
  }

  /** The transform of an odd-sized kernel with its middle at the origin. */
  public Spectrum transferFunction(Plane kernel) {
    Spectrum transfer = spectrum();
    fft.forwardAroundOrigin(kernel, transfer);
    return transfer;
  }
}
