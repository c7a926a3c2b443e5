package motiondeblur.benchmark;

import java.util.concurrent.TimeUnit;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.Workers;
import motiondeblur.numeric.fourier.Fft;
import motiondeblur.numeric.fourier.Spectrum;
import motiondeblur.testing.Images;
import org.jtransforms.fft.FloatFFT_2D;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import pl.edu.icm.jlargearrays.ConcurrencyUtils;

/** A real 2-D transform and its inverse on one thread: both engines, and JTransforms' own 2-D class. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(1)
public class FftBenchmark {

  @Param({"256", "1024"})
  public int size;

  private Plane plane;
  private Spectrum spectrum;
  private Fft vectorised;
  private Fft jtransforms;
  private FloatFFT_2D library;
  private float[] packed;

  @Setup
  public void plan() {
    ConcurrencyUtils.setNumberOfThreads(1);
    plane = Images.random(size, size, 1);
    packed = plane.toArray();
    spectrum = new Spectrum(size, size);
    vectorised = Fft.Engine.VECTORISED.plan(size, size, Workers.SERIAL);
    jtransforms = Fft.Engine.JTRANSFORMS.plan(size, size, Workers.SERIAL);
    library = new FloatFFT_2D(size, size);
  }

  @Benchmark
  public Plane vectorisedEngine() {
    return roundTrip(vectorised);
  }

  @Benchmark
  public Plane jtransformsEngine() {
    return roundTrip(jtransforms);
  }

  /** It takes only powers of two. */
  @Benchmark
  public float[] jtransformsOwnClass() {
    library.realForward(packed);
    library.realInverse(packed, true);
    return packed;
  }

  private Plane roundTrip(Fft fft) {
    fft.forward(plane, spectrum);
    fft.inverse(spectrum, plane);
    return plane;
  }
}
