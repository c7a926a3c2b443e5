package motiondeblur.ui;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.awt.Color;
import java.awt.Dimension;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import java.awt.image.BufferedImage;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class SplitViewTest {

  private final SplitView view = new SplitView(new Dimension(200, 100));

  @BeforeEach
  void showRamps() {
    view.setSize(200, 100);
    view.show(ramp(16), ramp(0));
  }

  @Test
  void theDividerFollowsADrag() {
    assertEquals(60 << 16, colourAt(60));
    mouse(MouseEvent.MOUSE_PRESSED, 100);
    mouse(MouseEvent.MOUSE_DRAGGED, 40);
    assertEquals(20 << 16, colourAt(20));
    assertEquals(60, colourAt(60));
  }

  @Test
  void bothSidesZoomAroundThePointerAndPanTogether() {
    view.dispatchEvent(new MouseWheelEvent(view, MouseEvent.MOUSE_WHEEL, 0, 0, 40, 50, 0, 0, 0, false,
        MouseWheelEvent.WHEEL_UNIT_SCROLL, 1, -2));
    assertEquals(40 << 16, colourAt(40));
    assertEquals(100, colourAt(160));
    mouse(MouseEvent.MOUSE_PRESSED, 170);
    mouse(MouseEvent.MOUSE_DRAGGED, 150);
    assertEquals(50 << 16, colourAt(40));
    assertEquals(110, colourAt(160));
  }

  @Test
  void anOutdatedPictureIsMarkedUntilTheNext() {
    view.setOutdated(true);
    assertEquals(Color.ORANGE.getRGB() & 0xffffff, colourAt(199));
    view.show(ramp(16), ramp(0));
    assertEquals(199, colourAt(199));
  }

  private void mouse(int kind, int x) {
    view.dispatchEvent(new MouseEvent(view, kind, 0, 0, x, 50, 0, 0, 1, false, MouseEvent.BUTTON1));
  }

  private int colourAt(int x) {
    BufferedImage shown = new BufferedImage(200, 100, BufferedImage.TYPE_INT_RGB);
    view.paintComponent(shown.getGraphics());
    return shown.getRGB(x, 90) & 0xffffff;
  }

  /** Each pixel holds its x, in the colour that starts at this bit. */
  private static BufferedImage ramp(int shift) {
    BufferedImage ramp = new BufferedImage(200, 100, BufferedImage.TYPE_INT_RGB);
    for (int i = 0; i < 200 * 100; i++) {
      ramp.setRGB(i % 200, i / 200, i % 200 << shift);
    }
    return ramp;
  }
}
