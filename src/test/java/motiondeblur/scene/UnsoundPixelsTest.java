package motiondeblur.scene;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.BitSet;
import motiondeblur.numeric.Morphology;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.Resampling;
import motiondeblur.testing.Images;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class UnsoundPixelsTest {

  private static final float LEVEL = 0.97f;

  @Property(seed = "1", tries = 60)
  void whatIsNearClippingIsTheDilatedMask(@ForAll @IntRange(min = 2, max = 90) int width,
      @ForAll @IntRange(min = 0, max = 6) int radius) {
    UnsoundPixels unsound = clipped(width);
    Plane near = Morphology.dilate(unsound.clippedMask(), radius);
    BitSet[] rows = unsound.nearClipped(radius);
    for (int i = 0; i < width * near.height; i++) {
      assertEquals(near.rows[i / width][i % width] > 0, rows[i / width].get(i % width));
    }
  }

  @Property(seed = "2", tries = 40)
  void aSquareIsClippedIfAnyOfItsPixelsIs(@ForAll @IntRange(min = 2, max = 90) int width) {
    UnsoundPixels unsound = clipped(width);
    Plane any = Resampling.bin(unsound.clippedMask(), 2).transform(Math::signum);
    assertEquals(0, Images.distance(any.cropWithZeros(0, 0, width / 2, 5), unsound.halved().clippedMask()));
  }

  private static UnsoundPixels clipped(int width) {
    Plane image = Images.random(width, 11, width);
    image.rows[3][1] = 1;
    return new UnsoundPixels(image, LEVEL);
  }
}
