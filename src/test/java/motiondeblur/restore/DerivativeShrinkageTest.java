package motiondeblur.restore;

import static org.junit.jupiter.api.Assertions.assertEquals;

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
import net.jqwik.api.constraints.Scale;

class DerivativeShrinkageTest {

  @Property(seed = "1", tries = 60)
  void smallDerivativesShrinkAndLargeOnesStay(@ForAll @DoubleRange(min = 0.0001, max = 2)
      @Scale(5) double threshold) {
    Curve curve = DerivativeShrinkage.curve(threshold);
    assertEquals(0, curve.at((float) threshold / 50), 0.01);
    assertEquals(0.5, curve.at((float) threshold), 0.01);
    assertEquals(1, curve.at((float) threshold * 50), 0.01);
  }

  /** Otherwise the two halves of a step would solve different problems. */
  @Property(seed = "2", tries = 20)
  void withoutShrinkingItIsTheOperatorThatTheLinearStepInverts(@ForAll long seed) {
    Grid grid = new Grid(16, 12, Fft.Engine.VECTORISED, Workers.SERIAL);
    DerivativeShrinkage shrinkage = new DerivativeShrinkage(grid);
    Plane image = Images.random(16, 12, seed);
    Plane naive = Naive.laplacian(image).add(Naive.laplacian(Naive.laplacian(image)), 0.35f)
        .add(bentAcross(bentAcross(image).transposed()).transposed(), 0.6f);
    Spectrum spectrum = grid.fft.spectrumOf(image);
    spectrum.filter(DerivativeShrinkage.power(grid), grid.workers);
    Plane filtered = grid.plane();
    grid.fft.inverse(spectrum, filtered);
    shrinkage.apply(new Plane[] {image}, grid.plane(), new Curve(square -> 1));
    assertEquals(0, Images.distance(naive, image), 1e-4);
    assertEquals(0, Images.distance(naive, filtered), 1e-4);
  }

  private static Plane bentAcross(Plane image) {
    Plane bent = new Plane(image.width, image.height);
    for (int y = 0; y < image.height; y++) {
      float[] row = image.rows[y];
      for (int x = 0; x < row.length; x++) {
        bent.rows[y][x] = 2 * row[x] - row[(x + 1) % row.length] - row[(x + row.length - 1) % row.length];
      }
    }
    return bent;
  }
}
