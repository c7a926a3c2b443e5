package motiondeblur.numeric.fourier;

import motiondeblur.numeric.Plane;
import motiondeblur.numeric.Workers;

/**
 * The 2-D Fourier transform of real planes of one size, whose height is even. An instance serves one caller at a
 * time. Both directions use their input as scratch space, and may reorder its row arrays.
 */
public interface Fft {

  /** Transforms without scaling. The plane's values are lost. */
  void forward(Plane plane, Spectrum spectrum);

  /** Undoes {@link #forward}. The spectrum's values are lost. */
  void inverse(Spectrum spectrum, Plane plane);

  /** Transforms an odd-sized square with its middle at the origin. The square is kept. */
  default void forwardAroundOrigin(Plane square, Spectrum spectrum) {
    Plane plane = spectrum.newPlane();
    plane.wrapAroundOrigin(square);
    forward(plane, spectrum);
  }

  /** Fills an odd-sized square with the inverse transform around the origin. The spectrum's values are lost. */
  default void inverseAroundOrigin(Spectrum spectrum, Plane square) {
    Plane plane = spectrum.newPlane();
    inverse(spectrum, plane);
    plane.readAroundOrigin(square);
  }

  /** The transform of a plane, which is kept. */
  default Spectrum spectrumOf(Plane plane) {
    Spectrum spectrum = new Spectrum(plane.width, plane.height);
    forward(plane.copy(), spectrum);
    return spectrum;
  }

  /** The implementations. */
  enum Engine {
    /** Plain loops that the JIT vectorises; sizes must have no prime factor above 5. */
    VECTORISED,
    /** The JTransforms library. */
    JTRANSFORMS;

    public Fft plan(int width, int height, Workers workers) {
      return this == VECTORISED ? new RowFft(width, height, workers) : new JTransformsFft(width, height);
    }
  }

  /** The smallest even size with no prime factor above 5 that is at least this long, and quick to transform. */
  static int fastSize(int atLeast) {
    int best = Integer.MAX_VALUE;
    // Slower factors pay only on large planes, where each pass over memory counts.
    for (int size : new int[] {2, 6, 10, 18, 30, 50, 54, 90, 600}) {
      while (size < atLeast) {
        size *= 2;
      }
      best = Math.min(best, size);
    }
    return best;
  }
}
