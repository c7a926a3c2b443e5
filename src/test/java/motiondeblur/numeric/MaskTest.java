package motiondeblur.numeric;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.awt.Rectangle;
import java.util.BitSet;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class MaskTest {

  @Property(seed = "1", tries = 200)
  void anyAreaShowsThePixelsWhoseMiddlesItHolds(@ForAll @IntRange(min = 1, max = 3) int pitch,
      @ForAll @IntRange(min = 1, max = 9) int columns, @ForAll long seed) {
    Random random = new Random(seed);
    Mask mask = new Mask(10 * random.nextDouble(), 10 * random.nextDouble(), pitch, columns,
        BitSet.valueOf(new long[] {random.nextLong()}));
    Rectangle area = new Rectangle(random.nextInt(30) - 10, random.nextInt(30) - 10, 1 + random.nextInt(25),
        1 + random.nextInt(25));
    Plane inside = mask.in(area);
    for (int y = 0; y < area.height; y++) {
      for (int x = 0; x < area.width; x++) {
        assertEquals(mask.contains(area.x + x + 0.5, area.y + y + 0.5) ? 1 : 0, inside.rows[y][x]);
      }
    }
  }
}
