package motiondeblur.ui;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.Dimension;
import java.awt.Rectangle;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class FreeSpaceTest {

  @Property(seed = "1", tries = 200)
  void aWindowStaysOnTheScreenAndCoversNothingIfItNeedNot(@ForAll @IntRange(max = 600) int x,
      @ForAll @IntRange(max = 400) int y, @ForAll @IntRange(min = 1, max = 290) int width) {
    FreeSpace space = new FreeSpace(new Rectangle(1000, 800));
    Rectangle image = new Rectangle(x, y, 400, 400);
    space.take(image);
    Rectangle place = space.find(new Dimension(width, 700), image.getLocation());
    assertTrue(space.screen.contains(place) && !place.intersects(image), place.toString());
  }
}
