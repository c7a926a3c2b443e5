package motiondeblur.numeric;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import motiondeblur.numeric.kernel.Kernels;
import motiondeblur.testing.Blurs;
import motiondeblur.testing.Images;
import motiondeblur.testing.Shot;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;

/** Padding, resampling, morphology and the measures of a plane. */
class PlanesTest {

  @Property(seed = "1", tries = 40)
  void paddingKeepsTheImageAndJoinsOppositeEdges(@ForAll @IntRange(min = 2, max = 40) int width,
      @ForAll @IntRange(min = 9, max = 30) int gap) {
    Plane ramp = new Plane(width, 5);
    for (int x = 0; x < width; x++) {
      ramp.paste(new Plane(1, 5).rescale(0, x / (width - 1f)), x, 0);
    }
    Plane padded = Padding.periodic(ramp, width + gap, 5 + gap, 0);
    assertEquals(0, Images.distance(ramp, padded.cropWithZeros(0, 0, width, 5)));
    for (int x = width - 1; x < padded.width; x++) {
      assertEquals(padded.rows[2][x], padded.rows[2][(x + 1) % padded.width], 0.101);
    }
  }

  @Property(seed = "2", tries = 60)
  void shrinkingAndEnlargingKeepALevel(@ForAll @DoubleRange(min = 1, max = 9) double factor,
      @ForAll @IntRange(min = 1, max = 60) int width) {
    Plane level = new Plane(width, 30).rescale(0, 0.7f);
    Plane back = Resampling.enlarge(Resampling.shrink(level, factor, factor / 2), factor, width, 30);
    assertEquals(0, Images.distance(level, back), 1e-5);
  }

  @Property(seed = "5", tries = 80)
  void dilationAndErosionGiveTheExtremesOfASquare(@ForAll @IntRange(min = 1, max = 25) int width,
      @ForAll @IntRange(min = 1, max = 25) int height, @ForAll @IntRange(min = 0, max = 14) int radius) {
    Plane image = Images.random(width, height, radius);
    Plane greatest = Morphology.dilate(image, radius);
    Plane least = Morphology.erode(image, radius);
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        Plane square = image.crop(Morphology.around(new int[] {y * width + x}, image, radius));
        assertEquals(square.max(), greatest.rows[y][x]);
        assertEquals(square.min(), least.rows[y][x]);
      }
    }
  }

  @Property(seed = "7", tries = 150)
  void aPartIsWhatGrowsFromItsSeedAroundTheTakenPixels(@ForAll @IntRange(min = 1, max = 20) int width,
      @ForAll @IntRange(min = 1, max = 20) int height, @ForAll @IntRange(min = 3, max = 9) int tenths) {
    Plane image = Images.random(width, height, tenths);
    int seed = height / 2 * width + width / 2;
    BitSet taken = new BitSet();
    IntStream.range(0, width * height).filter(i -> i % 7 == 3 && i != seed).forEach(taken::set);
    Plane free = image.copy().transform(v -> v < tenths / 10.0 ? 1 : 0);
    taken.stream().forEach(i -> free.rows[i / width][i % width] = 0);
    Plane grown = new Plane(width, height);
    grown.rows[height / 2][width / 2] = 1;
    for (int step = 0; step < width * height; step++) {
      grown.raise(Morphology.dilate(grown, 1).multiply(free));
    }
    int[] part = Morphology.part(image, width / 2, height / 2, v -> v < tenths / 10.0, taken);
    assertArrayEquals(IntStream.range(0, width * height).filter(i -> grown.rows[i / width][i % width] > 0).toArray(),
        Arrays.stream(part).sorted().toArray());
    assertTrue(Arrays.stream(part).allMatch(taken::get));
  }

  @Property(seed = "8", tries = 30)
  void paddingOverwritesWhatAPlaneHeld(@ForAll @IntRange(min = 0, max = 12) int gap, @ForAll long seed) {
    Plane image = Images.random(9, 7, seed);
    assertEquals(0, Images.distance(Padding.periodic(image, 9 + gap, 7 + gap, gap / 3),
        Padding.fill(new Plane(9 + gap, 7 + gap).rescale(0, 5), image, gap / 3)));
  }

  @Property(seed = "9", tries = 30)
  void aLargeValueOrAGapIsNeverOverlooked(@ForAll @IntRange(min = 0, max = 62) int place) {
    Plane image = Images.random(9, 7, place);
    assertFalse(image.mayReach(100));
    for (float value : new float[] {100, -100, Float.MAX_VALUE, Float.NaN}) {
      image.rows[place / 9][place % 9] = value;
      assertTrue(image.mayReach(100));
    }
  }

  @Property(seed = "6", tries = 20)
  void transposingSwapsRowsAndColumns(@ForAll @IntRange(min = 1, max = 600) int width,
      @ForAll @IntRange(min = 1, max = 600) int height) {
    Plane image = Images.random(width, height, 1);
    Plane transposed = image.transposed();
    for (int i = 0; i < width * height; i++) {
      assertEquals(image.rows[i / width][i % width], transposed.rows[i % width][i / width]);
    }
  }

  @Property(seed = "3", tries = 30)
  void aStreakHasItsLengthAndAngle(@ForAll @IntRange(min = 8, max = 60) int length,
      @ForAll @IntRange(min = 1, max = 179) int degrees) {
    Moments moments = new Moments(Blurs.drift(length, degrees));
    assertEquals(length, moments.streakLength(), 0.3);
    assertEquals(degrees, moments.streakAngle(), 1);
  }

  @Property(seed = "4", tries = 10)
  void noiseIsMeasuredUnderABlurredScene(@ForAll @IntRange(min = 5, max = 50) int thousandths) {
    Shot shot = Shot.ofSize(128, 128);
    Plane clean = Blurs.convolve(shot.sharp, shot.kernel);
    double ratio = Statistics.noise(Blurs.noisy(clean, thousandths / 1000.0, 1)) / (thousandths / 1000.0);
    assertTrue(ratio > 0.95 && ratio < 1.15, "ratio " + ratio);
  }

  @Property(seed = "1", tries = 200)
  void aPowerIsExactToRoundingAndKeepsTheSign(@ForAll @IntRange(min = 33, max = 300) int hundredths,
      @ForAll @IntRange(min = -10, max = 10) int decades, @ForAll long seed) {
    Plane values = Images.random(8, 2, seed).transform(v -> (v < 0.5 ? -1 : 1) * (1 + 9 * v) * Math.pow(10, decades));
    Plane exact = values.copy().transform(v -> Math.copySign(Math.pow(Math.abs(v), hundredths / 100.0), v));
    assertEquals(0, new Power(hundredths / 100.0).apply(values).combine(exact, (a, b) -> Math.abs(a / b - 1)).max(),
        1e-6);
  }

  @Property(seed = "1", tries = 40)
  void binningKeepsTheMeanAndAKernelKeepsItsShapeThroughIt(@ForAll @IntRange(min = 2, max = 6) int factor,
      @ForAll long seed) {
    Plane image = Images.random(7 * factor, 5 * factor, seed);
    assertEquals(image.sum() / factor / factor, Resampling.bin(image, factor).sum(), 1e-3);
    assertEquals(0, Images.distance(new Plane(3, 2).rescale(0, 4),
        Resampling.bin(new Plane(2 * factor + 1, factor + 1).rescale(0, 4), factor)), 1e-5);
    Plane kernel = Blurs.shake(21, seed);
    Plane large = Kernels.unbinned(kernel, factor);
    assertEquals(factor, new Moments(large).streakLength() / new Moments(kernel).streakLength(), 0.05 * factor);
    assertTrue(Kernels.similarity(Kernels.binned(large, factor), kernel) > 0.9);
  }
}
