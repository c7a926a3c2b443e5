package motiondeblur.numeric.fourier;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.Workers;
import motiondeblur.testing.Images;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

class FftTest {

  @Property(seed = "1", tries = 120)
  void vectorisedEngineMatchesJtransforms(@ForAll @IntRange(min = 2, max = 200) int width,
      @ForAll @IntRange(min = 2, max = 200) int height, @ForAll long seed) {
    Plane plane = Images.random(Fft.fastSize(width), Fft.fastSize(height), seed).rescale(1, -0.5f);
    Spectrum ours = Fft.Engine.VECTORISED.plan(plane.width, plane.height, Workers.SERIAL).spectrumOf(plane);
    Spectrum theirs = Fft.Engine.JTRANSFORMS.plan(plane.width, plane.height, Workers.SERIAL).spectrumOf(plane);
    for (int u = 0; u < plane.width; u++) {
      assertArrayEquals(theirs.re[u], ours.re[u], 2e-4f);
      assertArrayEquals(theirs.im[u], ours.im[u], 2e-4f);
    }
  }

  @Property(seed = "2", tries = 80)
  void inverseUndoesForwardAndEnergyIsKept(@ForAll Fft.Engine engine, @ForAll @IntRange(min = 2, max = 130) int width,
      @ForAll @IntRange(min = 2, max = 130) int height, @ForAll long seed) {
    Plane plane = Images.random(Fft.fastSize(width), Fft.fastSize(height), seed);
    Fft fft = engine.plan(plane.width, plane.height, Workers.SERIAL);
    Spectrum spectrum = fft.spectrumOf(plane);
    assertEquals(1, spectrum.energy(null) / plane.dot(plane), 1e-5);
    Plane back = new Plane(plane.width, plane.height);
    fft.inverse(spectrum, back);
    assertEquals(0, Images.distance(plane, back), 3e-6);
  }

  @Property(seed = "4", tries = 120)
  void transformsAroundTheOriginMatchWholeOnes(@ForAll @IntRange(min = 2, max = 160) int width,
      @ForAll @IntRange(min = 2, max = 60) int height, @ForAll @Size(2) List<@IntRange(max = 45) Integer> reaches) {
    Fft pruned = Fft.Engine.VECTORISED.plan(Fft.fastSize(width), Fft.fastSize(height), Workers.SERIAL);
    Fft whole = Fft.Engine.JTRANSFORMS.plan(Fft.fastSize(width), Fft.fastSize(height), Workers.SERIAL);
    Plane image = Images.random(Fft.fastSize(width), Fft.fastSize(height), 1).rescale(1, -0.5f);
    for (int reach : reaches) {
      Plane square = Images.random(2 * reach + 1, 2 * reach + 1, reach).rescale(1, -0.5f);
      Spectrum ours = whole.spectrumOf(image);
      Spectrum theirs = whole.spectrumOf(image);
      pruned.forwardAroundOrigin(square, ours);
      whole.forwardAroundOrigin(square, theirs);
      ours.combine(1, theirs, -1, Workers.SERIAL);
      assertEquals(0, ours.energy(null), 1e-8);
      Plane expected = square.copy();
      image.readAroundOrigin(expected);
      pruned.inverseAroundOrigin(whole.spectrumOf(image), square);
      assertEquals(0, Images.distance(expected, square), 3e-6);
    }
  }

  @Property(seed = "3", tries = 200)
  void fastSizesAreEvenSmoothAndNear(@ForAll @IntRange(min = 1, max = 5000) int atLeast) {
    int size = Fft.fastSize(atLeast);
    assertTrue(size >= atLeast && size % 2 == 0 && size <= 1.15 * atLeast + 2, "size " + size);
    assertEquals(0, (1L << 13) * 27 * 25 % size);
  }

  @Test
  void aPointGivesTheWaveOfTheDefinition() {
    Plane plane = new Plane(10, 6);
    plane.rows[1][3] = 1;
    Spectrum spectrum = Fft.Engine.VECTORISED.plan(10, 6, Workers.SERIAL).spectrumOf(plane);
    double phase = -2 * Math.PI * (7 * 3 / 10.0 + 2 * 1 / 6.0);
    assertEquals(Math.cos(phase), spectrum.re[7][2], 1e-6);
    assertEquals(Math.sin(phase), spectrum.im[7][2], 1e-6);
  }

  @Test
  void threadsChangeNoBit() {
    Plane plane = Images.random(480, 400, 1);
    Spectrum serial = Fft.Engine.VECTORISED.plan(480, 400, Workers.SERIAL).spectrumOf(plane);
    try (Workers workers = new Workers(3)) {
      Spectrum shared = Fft.Engine.VECTORISED.plan(480, 400, workers).spectrumOf(plane);
      assertArrayEquals(serial.re, shared.re);
      assertArrayEquals(serial.im, shared.im);
    }
  }

  @Test
  void refusesALargePrimeFactor() {
    assertThrows(IllegalArgumentException.class, () -> Fft.Engine.VECTORISED.plan(14, 8, Workers.SERIAL));
  }
}
