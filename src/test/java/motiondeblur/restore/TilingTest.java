package motiondeblur.restore;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.Rectangle;
import java.util.Collections;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class TilingTest {

  @Property(seed = "1", tries = 300)
  void coresCoverTheImageAndTheirMarginsFitTheGrid(@ForAll @IntRange(min = 200, max = 9000) int width,
      @ForAll @IntRange(min = 200, max = 9000) int height, @ForAll @IntRange(min = 3, max = 170) int kernel,
      @ForAll boolean varies) {
    Rectangle image = new Rectangle(width, height);
    Tiling tiling = new Tiling(width, height, kernel, varies, Tiling.PREFERRED_GRID);
    List<Tiling.Cut> cuts = tiling.cuts(Collections.singletonList(image));
    assertEquals(width * height, cuts.stream().mapToInt(cut -> cut.core.width * cut.core.height).sum());
    for (Tiling.Cut cut : cuts) {
      assertEquals(1, cuts.stream().filter(other -> other.core.intersects(cut.core)).count());
      assertTrue(tiling.largest().contains(new Rectangle(cut.tile.getSize())), cut.tile::toString);
      Rectangle ringing = new Rectangle(cut.core);
      ringing.grow(7 * kernel / 4, 7 * kernel / 4);
      assertTrue(cut.tile.contains(ringing.intersection(image)));
    }
  }
}
