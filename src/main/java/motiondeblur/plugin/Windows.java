package motiondeblur.plugin;

import ij.ImagePlus;
import ij.WindowManager;
import ij.gui.GUI;
import ij.gui.ImageCanvas;
import ij.gui.ImageWindow;
import java.awt.Dimension;
import java.awt.Rectangle;
import java.awt.Window;
import java.util.Arrays;

/** Places result windows around the input's: the restored image beside it, the others in a row below the two. */
final class Windows {

  private static final int KERNEL_SCREEN_PIXELS = 240;
  private static final int LARGEST_ZOOM = 32;
  private static final int GAP = 8;

  private Windows() {
  }

  /** Does nothing to the images of batch mode, which have no windows. */
  static void arrange(Outcome outcome, ImagePlus input) {
    enlarge(outcome.images.get(Outcome.KERNEL));
    enlarge(outcome.images.get(Outcome.SCALES));
    if (window(input) == null) {
      return;
    }
    Rectangle anchor = input.getWindow().getBounds();
    Rectangle screen = GUI.getMaxWindowBounds(input.getWindow());
    boolean toTheRight = screen.getMaxX() - anchor.getMaxX() >= Math.min(anchor.width, anchor.x - screen.x);
    int beside = anchor.x + (toTheRight ? 1 : -1) * (anchor.width + GAP);
    place(window(outcome.images.get(Outcome.DEBLURRED)), beside, anchor.y, screen);
    int x = Math.max(screen.x, Math.min(anchor.x, beside));
    for (String name : Arrays.asList(Outcome.KERNEL, Outcome.INTERMEDIATE, Outcome.SCALES, Outcome.IMAGE_ENERGY,
        Outcome.KERNEL_ENERGY)) {
      x += place(window(outcome.images.get(name)), x, anchor.y + anchor.height + GAP, screen);
    }
  }

  /** Windows are activated later, on the event thread, and each activation changes ImageJ's current image. */
  static void activate(ImagePlus image) {
    if (window(image) != null) {
      image.waitTillActivated();
      WindowManager.setCurrentWindow(image.getWindow());
    }
  }

  /** Puts a window to the right of its owner, which moves left as far as it must and can. */
  static void placeBeside(Window window, Window owner) {
    Rectangle screen = GUI.getMaxWindowBounds(owner);
    int x = Math.max(screen.x, Math.min(owner.getX(), (int) screen.getMaxX() - window.getWidth() - owner.getWidth()));
    if (x != owner.getX()) {
      owner.setLocation(x, owner.getY());
    }
    window.setLocation(x + owner.getWidth(), owner.getY());
  }

  /** Moves a window, if there is one, as near to a point as the screen allows. Returns the width that it takes. */
  private static int place(Window window, int x, int y, Rectangle screen) {
    if (window == null) {
      return 0;
    }
    // The window system may not have applied a new size yet.
    Dimension size = window.getPreferredSize();
    window.setBounds(Math.max(screen.x, Math.min(x, screen.x + screen.width - size.width)),
        Math.max(screen.y, Math.min(y, screen.y + screen.height - size.height)), size.width, size.height);
    return size.width + GAP;
  }

  private static void enlarge(ImagePlus kernel) {
    ImageWindow window = window(kernel);
    if (window != null) {
      int zoom = Math.max(1, Math.min(LARGEST_ZOOM, KERNEL_SCREEN_PIXELS / kernel.getWidth()));
      ImageCanvas canvas = window.getCanvas();
      canvas.setMagnification(zoom);
      canvas.setSize(kernel.getWidth() * zoom, kernel.getHeight() * zoom);
      window.pack();
    }
  }

  private static ImageWindow window(ImagePlus image) {
    return image == null ? null : image.getWindow();
  }
}
