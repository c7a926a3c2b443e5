package motiondeblur.ui;

import ij.IJ;
import ij.ImagePlus;
import ij.gui.ImageCanvas;
import ij.gui.ImageWindow;
import java.awt.Dimension;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.Window;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Opens one run's windows so that the input, the result, the kernel and the verdict are all seen. The input is zoomed
 * out or moved only if its result has no room beside it. An intermediate image with no room lies behind that.
 */
final class WindowPlacement {
  private static final int KERNEL_SCREEN_PIXELS = 160;
  private static final int LARGEST_ZOOM = 32;
  /** The size of the log and of a new table, and the room that they and the kernel need below or beside the images. */
  private static final Dimension TEXT = new Dimension(520, 210);
  private static final int ROOM_BELOW = 220;
  private static final int GAP = 8;

  private final ImageWindow input;
  /** Each with whether it is new, and so may be resized. */
  private final Map<Window, Boolean> texts = new LinkedHashMap<>();

  /** The image has a window. */
  WindowPlacement(ImagePlus image) {
    input = image.getWindow();
  }

  /** A window stays where it is, unless it would be covered. */
  void addText(Window window, boolean isNew) {
    texts.put(window, isNew);
  }

  /** Takes the images by their output's name. The last one ends up active. */
  void show(Map<String, ImagePlus> images) {
    FreeSpace space = FreeSpace.around(input, Collections.emptyList());
    Rectangle home = images.isEmpty() ? input.getBounds() : makeRoom(space);
    space.take(home);
    Rectangle twin = space.find(home.getSize(), new Point(home.x + home.width + GAP, home.y));
    String beside = images.containsKey(Outcome.DEBLURRED) ? Outcome.DEBLURRED : Outcome.INTERMEDIATE;
    if (images.containsKey(beside)) {
      space.take(twin);
    }
    Titles.openImages().stream().filter(other -> !images.containsKey(Outcome.KERNEL) && other.getWindow() != null
        && Titles.isResult(other, Outcome.KERNEL, input.getImagePlus()))
        .forEach(given -> space.take(given.getWindow().getBounds()));
    input.toFront();
    texts.keySet().forEach(Window::toFront);
    images.values().forEach(Display::activate);
    Point below = new Point(Math.min(home.x, twin.x), home.y + home.height + GAP);
    windowOf(images.get(Outcome.KERNEL)).ifPresent(window -> space.place(enlarged(window), below));
    texts.forEach((window, isNew) -> placeText(window, isNew, space, below));
    Map<String, ImagePlus> others = new LinkedHashMap<>(images);
    others.remove(Outcome.KERNEL);
    others.forEach((output, image) -> windowOf(image).ifPresent(window -> {
      followZoom(output.equals(Outcome.SCALES) ? enlarged(window) : window, output);
      Rectangle place = space.find(window.getSize(), below);
      place = output.equals(beside) || output.equals(Outcome.INTERMEDIATE) && space.overlap(place) > 0 ? twin : place;
      window.setLocation(place.x, place.y);
      space.take(place);
    }));
  }

  /** Returns the input's bounds, which the window system may not have applied yet. */
  private Rectangle makeRoom(FreeSpace space) {
    Rectangle screen = space.screen;
    int height = screen.height - IJ.getInstance().getHeight() - GAP;
    ImageCanvas canvas = input.getCanvas();
    Rectangle shown = new Rectangle(canvas.getSrcRect());
    Dimension size = input.getSize();
    Dimension rim = new Dimension(size.width - canvas.getWidth(), size.height - canvas.getHeight());
    double fitting = Stream.of(new Dimension(screen.width, height - ROOM_BELOW),
        new Dimension(screen.width - TEXT.width, height)).mapToDouble(room -> Math.min(
            (room.width / 2.0 - GAP - rim.width) / shown.width, (double) (room.height - rim.height) / shown.height))
        .max().getAsDouble();
    boolean tooLarge = fitting > 0 && fitting < canvas.getMagnification();
    if (tooLarge) {
      size = zoom(input, shown, Math.min(fitting, ImageCanvas.getLowerZoomLevel(fitting))).getSize();
    }
    Rectangle home = new Rectangle(input.getLocation(), size);
    Rectangle pair = new Rectangle(home.x, home.y, 2 * size.width + GAP, size.height + ROOM_BELOW);
    Rectangle mirrored = new Rectangle(home.x - size.width - GAP, home.y, pair.width, pair.height);
    if (!screen.contains(pair) && !screen.contains(mirrored)) {
      home.setLocation(space.find(new Dimension(pair.width, size.height), screen.getLocation()).getLocation());
      input.setLocation(home.x, home.y);
    }
    return home;
  }

  private void followZoom(ImageWindow window, String output) {
    ImageCanvas guide = input.getCanvas();
    Rectangle whole = new Rectangle(window.getImagePlus().getWidth(), window.getImagePlus().getHeight());
    if (output.equals(Outcome.DEBLURRED) || output.equals(Outcome.INTERMEDIATE)) {
      Rectangle shown = new Rectangle(guide.getSrcRect());
      zoom(window, whole.contains(shown) ? shown : whole.intersection(new Rectangle(shown.getSize())),
          guide.getMagnification());
    }
  }

  private static void placeText(Window window, boolean isNew, FreeSpace space, Point near) {
    if (isNew) {
      window.setSize(TEXT);
    }
    if (space.overlap(window.getBounds()) == 0) {
      space.take(window.getBounds());
    } else {
      space.place(window, near);
    }
  }

  private static Optional<ImageWindow> windowOf(ImagePlus image) {
    return Optional.ofNullable(image).map(ImagePlus::getWindow);
  }

  private static ImageWindow enlarged(ImageWindow window) {
    int size = window.getImagePlus().getWidth();
    return zoom(window, new Rectangle(size, size), Math.max(1, Math.min(LARGEST_ZOOM, Math.round(
        (float) KERNEL_SCREEN_PIXELS / size + 0.3f))));
  }

  private static ImageWindow zoom(ImageWindow window, Rectangle shown, double magnification) {
    ImageCanvas canvas = window.getCanvas();
    canvas.setSourceRect(shown);
    canvas.setMagnification(magnification);
    canvas.setSize((int) Math.ceil(shown.width * magnification), (int) Math.ceil(shown.height * magnification));
    window.pack();
    return window;
  }
}
