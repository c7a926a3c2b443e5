package motiondeblur.ui;

import ij.ImagePlus;
import ij.WindowManager;
import ij.gui.GUI;
import ij.gui.ImageCanvas;
import ij.gui.ImageWindow;
import ij.measure.ResultsTable;
import java.awt.Rectangle;
import java.awt.Window;

/** Opens one run's windows around the input's: the restored image beside it, the others in a row below the two. */
final class WindowPlacement {

  private static final int KERNEL_SCREEN_PIXELS = 240;
  private static final int LARGEST_ZOOM = 32;
  /** A taller window may reach below the screen, which is better than hiding the images to compare. */
  private static final int VISIBLE_HEIGHT = 300;
  private static final int GAP = 8;

  /** Null if the input has no window; ImageJ then chooses the places. */
  private final Rectangle input;
  private final Rectangle screen;
  private int nextInRow;

  WindowPlacement(ImagePlus image) {
    ImageWindow window = image == null ? null : image.getWindow();
    input = window == null ? null : window.getBounds();
    screen = GUI.getMaxWindowBounds(window);
    nextInRow = input == null ? 0 : Math.max(screen.x, Math.min(input.x, besideInput()));
  }

  /** A Results window that is already open stays where the user has put it. */
  void showResults(ResultsTable results) {
    boolean isNew = ResultsTable.getResultsWindow() == null;
    results.show("Results");
    if (isNew && ResultsTable.getResultsWindow() != null) {
      addToRow(ResultsTable.getResultsWindow());
    }
  }

  /** Returns once the image is the active one. In batch mode it gets no window. */
  void show(String output, ImagePlus image) {
    image.show();
    ImageWindow window = image.getWindow();
    if (window == null) {
      return;
    }
    // Activation comes later, on the event thread. Windows opened in haste would take the focus in any order.
    image.waitTillActivated();
    WindowManager.setCurrentWindow(window);
    if (output.equals(Outcome.KERNEL) || output.equals(Outcome.SCALES)) {
      enlarge(window);
    }
    if (input != null && output.equals(Outcome.DEBLURRED)) {
      place(window, besideInput(), input.y);
    } else {
      addToRow(window);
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

  /** To the right, unless that does not fit and there is more room to the left. */
  private int besideInput() {
    boolean toTheRight = screen.getMaxX() - input.getMaxX() >= Math.min(input.width, input.x - screen.x);
    return input.x + (toTheRight ? 1 : -1) * (input.width + GAP);
  }

  private void addToRow(Window window) {
    if (input != null) {
      place(window, nextInRow, input.y + input.height + GAP);
      // The window system may not have applied a new size yet.
      nextInRow += Math.max(window.getWidth(), window.getPreferredSize().width) + GAP;
    }
  }

  private void place(Window window, int x, int y) {
    window.setLocation(Math.max(screen.x, Math.min(x, screen.x + screen.width - window.getWidth())),
        Math.min(y, screen.y + screen.height - Math.min(window.getHeight(), VISIBLE_HEIGHT)));
  }

  private static void enlarge(ImageWindow window) {
    int size = window.getImagePlus().getWidth();
    int zoom = Math.min(LARGEST_ZOOM, (KERNEL_SCREEN_PIXELS + size - 1) / size);
    ImageCanvas canvas = window.getCanvas();
    canvas.setMagnification(zoom);
    canvas.setSize(size * zoom, size * zoom);
    window.pack();
  }
}
