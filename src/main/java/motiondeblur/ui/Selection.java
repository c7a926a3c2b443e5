package motiondeblur.ui;

import ij.ImagePlus;
import ij.gui.Roi;
import java.awt.Rectangle;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import motiondeblur.imagej.settings.HintSource;
import motiondeblur.imagej.settings.RestoredArea;
import motiondeblur.imagej.settings.StackParameters;

/** The part of an image that the user has selected. */
public final class Selection {

  private Selection() {
  }

  /** A few words on what the selection does under these values, which need not be valid. */
  public static String role(ImagePlus image, Form form, boolean estimates) {
    Optional<String> area = bounds(image).map(box -> "the " + box.width + "x" + box.height + " px selection");
    if (form.text(Field.of(StackParameters.RESTORE)).equals(RestoredArea.SELECTION.toString())) {
      return area.map(words -> "Only " + words + " is restored.").orElse("Select the area to restore.");
    }
    if (form.text(Field.of(StackParameters.HINT)).equals(HintSource.SELECTION.toString())) {
      return isLine(image) ? "The line shows the motion, and is refined against the image."
          : area.map(words -> "The motion is read from the trail in " + words + ".")
              .orElse("Draw a line along a streak, or select one point's trail.");
    }
    return !estimates ? "Retouch the kernel's window, and the preview follows."
        : area.map(words -> "The blur is estimated from " + words + ".")
            .orElse("Optional: select where to estimate, or draw a line along a streak.");
  }

  static boolean isLine(ImagePlus image) {
    return Optional.ofNullable(image.getRoi()).filter(Roi::isLine).isPresent();
  }

  /** Changes whenever the selection does. */
  static List<Object> state(ImagePlus image) {
    Roi roi = image.getRoi();
    return roi == null ? Collections.emptyList() : Arrays.asList(roi.getType(), roi.getFloatBounds(),
        Arrays.hashCode(roi.getFloatPolygon().xpoints), Arrays.hashCode(roi.getFloatPolygon().ypoints));
  }

  /** The bounds of an area selection within the image. Lines and points select nothing. */
  public static Optional<Rectangle> bounds(ImagePlus image) {
    return Optional.ofNullable(image.getRoi()).filter(Roi::isArea)
        .map(roi -> roi.getBounds().intersection(new Rectangle(image.getWidth(), image.getHeight())));
  }
}
