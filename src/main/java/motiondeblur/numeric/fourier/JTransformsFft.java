package motiondeblur.numeric.fourier;

import motiondeblur.numeric.Plane;
import org.jtransforms.fft.FloatFFT_1D;

/**
 * The 2-D transform from JTransforms' 1-D ones. Its own 2-D class starts a shared pool that keeps the JVM alive for
 * a minute, and can only be stopped from doing so through global state. The 1-D class uses no threads up to 8192.
 */
final class JTransformsFft implements Fft {

  private final int width;
  private final int height;
  private final FloatFFT_1D vertical;
  private final FloatFFT_1D horizontal;
  private final float[] column;
  private final float[] row;

  JTransformsFft(int width, int height) {
    this.width = width;
    this.height = height;
    vertical = new FloatFFT_1D(height);
    horizontal = new FloatFFT_1D(width);
    column = new float[height];
    row = new float[2 * width];
  }

  @Override
  public void forward(Plane plane, Spectrum spectrum) {
    for (int x = 0; x < width; x++) {
      for (int y = 0; y < height; y++) {
        column[y] = plane.rows[y][x];
      }
      vertical.realForward(column);
      for (int v = 1; v < height / 2; v++) {
        spectrum.re[x][v] = column[2 * v];
        spectrum.im[x][v] = column[2 * v + 1];
      }
      // The two real frequencies share the first complex slot.
      spectrum.re[x][0] = column[0];
      spectrum.im[x][0] = 0;
      spectrum.re[x][height / 2] = column[1];
      spectrum.im[x][height / 2] = 0;
    }
    transformHorizontally(spectrum, true);
  }

  @Override
  public void inverse(Spectrum spectrum, Plane plane) {
    transformHorizontally(spectrum, false);
    for (int x = 0; x < width; x++) {
      for (int v = 0; v < height / 2; v++) {
        column[2 * v] = spectrum.re[x][v];
        column[2 * v + 1] = spectrum.im[x][v];
      }
      column[1] = spectrum.re[x][height / 2];
      vertical.realInverse(column, true);
      for (int y = 0; y < height; y++) {
        plane.rows[y][x] = column[y];
      }
    }
  }

  private void transformHorizontally(Spectrum spectrum, boolean forward) {
    for (int v = 0; v <= height / 2; v++) {
      for (int u = 0; u < width; u++) {
        row[2 * u] = spectrum.re[u][v];
        row[2 * u + 1] = spectrum.im[u][v];
      }
      if (forward) {
        horizontal.complexForward(row);
      } else {
        horizontal.complexInverse(row, true);
      }
      for (int u = 0; u < width; u++) {
        spectrum.re[u][v] = row[2 * u];
        spectrum.im[u][v] = row[2 * u + 1];
      }
    }
  }
}
