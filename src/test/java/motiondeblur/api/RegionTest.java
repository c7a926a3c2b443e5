package motiondeblur.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Collections;
import motiondeblur.numeric.Plane;
import motiondeblur.testing.Blurs;
import motiondeblur.testing.Images;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RegionTest {

  private static final Kernel DRIFT = Kernel.of(Images.of(Blurs.drift(7, 20)));

  @Property(tries = 40, seed = "1")
  void itsTextAndItsPlaceHoldForAnyMask(@ForAll @IntRange(min = 3, max = 30) int width,
      @ForAll @IntRange(min = 3, max = 30) int height, @ForAll long seed) {
    Plane mask = Images.random(width, height, seed).transform(Math::rint);
    mask.rows[1][1] = 1;
    Region region = Region.parse(Region.of(Images.of(mask), DRIFT).toString());
    assertEquals(Region.of(Images.of(mask), DRIFT).kernel(), region.kernel());
    Region moved = DRIFT.withRegions(Collections.singletonList(region)).at(2.5, -3).regions().get(0);
    for (int i = 0; i < width * height; i++) {
      assertEquals(mask.rows[i / width][i % width] > 0,
          moved.contains(i % width + 0.5 - width / 2.0 - 2.5, i / width + 0.5 - height / 2.0 + 3));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "0 0 1 4 1 1", "0 0 1 4 1 1 0", "0 0 1 4 1 x 0 4", "0 0 0 4 1 1 0 4", "0 0 1 0 1 1 0 4",
    "0 0 1 4 1 0 0 4", "NaN 0 1 4 1 1 0 4", "0 0 1 4 1 1 -1 4", "0 0 1 4 1 1 0 4e10", "0 0 1 4 9999 1 0 4"})
  void damagedTextIsRefused(String text) {
    assertThrows(DeblurException.class, () -> Region.parse(text));
  }

  @Test
  void anEmptyMaskIsRefused() {
    assertThrows(DeblurException.class, () -> Region.of(Images.of(new Plane(9, 9)), DRIFT));
  }
}
