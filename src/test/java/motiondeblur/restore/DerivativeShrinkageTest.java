package motiondeblur.restore;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import motiondeblur.numeric.Curve;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.Workers;
import motiondeblur.numeric.fourier.Fft;
import motiondeblur.numeric.fourier.Grid;
import motiondeblur.numeric.fourier.Spectrum;
import motiondeblur.testing.Images;
import motiondeblur.testing.Naive;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;

class DerivativeShrinkageTest {

  @Property(seed = "1", tries = 60)
  void theCurveMinimisesTheHyperLaplacianCost(@ForAll @DoubleRange(min = 0.01, max = 2) double value,
      @ForAll @DoubleRange(min = 2, max = 500) double beta) {
    DoubleUnaryOperator cost = w -> Math.pow(w, 2.0 / 3) + beta / 2 * (w - value) * (w - value);
    double least = IntStream.rangeClosed(0, 2000).mapToDouble(i -> value * i / 2000).map(cost).min().getAsDouble();
    float[] factor = {(float) (value * value)};
    DerivativeShrinkage.curve(beta).apply(factor);
    assertEquals(1, cost.applyAsDouble(factor[0] * value) / least, 0.01);
  }

  /** Otherwise the two halves of a step would solve different problems. */
  @Property(seed = "2", tries = 20)
  void withoutShrinkingItIsTheOperatorThatTheLinearStepInverts(@ForAll long seed) {
    Grid grid = new Grid(16, 12, Fft.Engine.VECTORISED, Workers.SERIAL);
    DerivativeShrinkage shrinkage = new DerivativeShrinkage(grid);
    Plane image = Images.random(16, 12, seed);
    Plane naive = Naive.laplacian(image).add(Naive.laplacian(Naive.laplacian(image)), 0.25f);
    Spectrum spectrum = grid.fft.spectrumOf(image);
    spectrum.filter(DerivativeShrinkage.power(grid), grid.workers);
    Plane filtered = grid.plane();
    grid.fft.inverse(spectrum, filtered);
    shrinkage.apply(new Plane[] {image}, grid.plane(), new Curve(square -> 1));
    assertEquals(0, Images.distance(naive, image), 1e-4);
    assertEquals(0, Images.distance(naive, filtered), 1e-4);
  }
}
