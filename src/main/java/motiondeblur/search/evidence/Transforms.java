package motiondeblur.search.evidence;

import java.util.Arrays;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Function;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.Workers;
import motiondeblur.numeric.fourier.Fft;
import motiondeblur.numeric.fourier.Spectrum;

/** Fourier transforms between planes and lists of {@link Frequencies}. Several threads may use one at once. */
public final class Transforms {

  final Frequencies frequencies;
  /** For transforms that can run side by side. A single one is too short to share. */
  public final Workers workers;

  private final Queue<Buffers> idle = new ConcurrentLinkedQueue<>();

  /** For images of this size. */
  public Transforms(int width, int height, Workers workers) {
    this.workers = workers;
    frequencies = new Frequencies(Fft.fastSize(width), Fft.fastSize(height));
  }

  /** The real and imaginary parts of an image's transform. */
  float[][] forward(Plane image) {
    return with(buffers -> buffers.load(image).listed());
  }

  /** The same for an odd-sized square whose middle is the origin. */
  public float[][] transfer(Plane square) {
    return with(buffers -> {
      buffers.fft.forwardAroundOrigin(square, buffers.spectrum);
      return buffers.listed();
    });
  }

  /** The real part alone, which is all that an autocorrelation has. */
  float[] evenTransfer(Plane square) {
    return with(buffers -> {
      buffers.fft.forwardAroundOrigin(square, buffers.spectrum);
      return frequencies.gather(buffers.spectrum.re);
    });
  }

  /** The whole grid. The imaginary parts may be null. */
  Plane inverse(float[] re, float[] im) {
    Plane plane = new Plane(frequencies.width, frequencies.height);
    return with(buffers -> {
      buffers.fft.inverse(buffers.unlisted(re, im), plane);
      return plane;
    });
  }

  /** An odd-sized square around the origin. */
  Plane inverseNearOrigin(float[] re, float[] im, int size) {
    Plane square = new Plane(size, size);
    return with(buffers -> {
      buffers.fft.inverseAroundOrigin(buffers.unlisted(re, im), square);
      return square;
    });
  }

  /** At all frequencies, laid out like a spectrum. */
  float[][] power(Plane image) {
    float[][] power = new float[frequencies.width][frequencies.height / 2 + 1];
    return with(buffers -> {
      buffers.load(image).spectrum.power(power);
      return power;
    });
  }

  /** On the whole grid, with lag 0 first. */
  Plane autocorrelation(Plane image) {
    return with(buffers -> {
      buffers.load(image).spectrum.setConjugateProduct(buffers.spectrum, buffers.spectrum, Workers.SERIAL);
      buffers.fft.inverse(buffers.spectrum, buffers.plane);
      return buffers.plane.copy();
    });
  }

  private <T> T with(Function<Buffers, T> task) {
    Buffers found = idle.poll();
    Buffers buffers = found == null ? new Buffers() : found;
    T result = task.apply(buffers);
    idle.add(buffers);
    return result;
  }

  /** What one thread works in. */
  private final class Buffers {
    private final Fft fft = Fft.Engine.VECTORISED.plan(frequencies.width, frequencies.height, Workers.SERIAL);
    private final Plane plane = new Plane(frequencies.width, frequencies.height);
    private final Spectrum spectrum = new Spectrum(frequencies.width, frequencies.height);

    Buffers load(Plane image) {
      Arrays.stream(plane.rows).forEach(row -> Arrays.fill(row, 0));
      plane.paste(image, 0, 0);
      fft.forward(plane, spectrum);
      return this;
    }

    float[][] listed() {
      return new float[][] {frequencies.gather(spectrum.re), frequencies.gather(spectrum.im)};
    }

    Spectrum unlisted(float[] re, float[] im) {
      frequencies.scatter(re, spectrum.re);
      frequencies.scatter(im, spectrum.im);
      return spectrum;
    }
  }
}
