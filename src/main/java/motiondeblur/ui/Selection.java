package motiondeblur.ui;

import ij.ImagePlus;
import ij.gui.Roi;
import java.awt.Rectangle;
import java.util.Optional;

/** The part of an image that the user has selected. Internal. */
public final class Selection {

  private Selection() {
  }

  /** The bounds of an area selection within the image. Lines and points select nothing. */
  public static Optional<Rectangle> bounds(ImagePlus image) {
    return Optional.ofNullable(image.getRoi()).filter(Roi::isArea)
        .map(roi -> roi.getBounds().intersection(new Rectangle(image.getWidth(), image.getHeight())));
  }
}
