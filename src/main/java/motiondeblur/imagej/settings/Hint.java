package motiondeblur.imagej.settings;

import ij.ImagePlus;
import ij.gui.Line;
import ij.gui.Roi;
import ij.process.FloatPolygon;
import java.awt.Rectangle;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import motiondeblur.api.DeblurException;
import motiondeblur.api.Settings;
import net.imglib2.util.Intervals;

/** A selection that marks the motion, as it was when its job was made. */
public final class Hint {
  /** Places are rounded to this part of a pixel, which a recorded macro repeats exactly. */
  private static final double STEPS = 16;

  private final UnaryOperator<Settings> change;
  private final String text;

  private Hint(UnaryOperator<Settings> change, String text) {
    this.change = change;
    this.text = text;
  }

  /** Empty unless the settings ask for one. Refuses a selection that is none. */
  public static Optional<Hint> of(ImagePlus image, Settings settings) {
    if (settings.get(StackParameters.HINT) == HintSource.NONE) {
      return Optional.empty();
    }
    Roi roi = image.getRoi();
    if (settings.get(StackParameters.RESTORE) == RestoredArea.SELECTION) {
      throw new DeblurException("The selection cannot both mark the motion and be the area to restore. Estimate the "
          + "kernel first, and then deconvolve the area with it.");
    }
    if (roi == null || !roi.isLine() && !roi.isArea()) {
      throw new DeblurException("Nothing marks the motion. Draw a line along a streak, or select the trail of one "
          + "bead, star or light.");
    }
    Rectangle box = roi.getBounds();
    double[][] points = roi.isLine() ? pointsOf(roi) : new double[0][];
    Hint hint = roi.isLine() ? new Hint(each -> each.withPath(points), "line " + Arrays.stream(points)
        .map(point -> point[0] + "," + point[1]).collect(Collectors.joining(" ")))
        : new Hint(each -> each.withTrail(Intervals.createMinSize(box.x, box.y, box.width, box.height)),
            "trail " + box.x + "," + box.y + "," + box.width + "," + box.height);
    hint.appliedTo(settings);
    return Optional.of(hint);
  }

  /** The x and y of each point of a line of any kind, whatever its width. */
  public static double[][] pointsOf(Roi line) {
    FloatPolygon points = line instanceof Line ? ((Line) line).getFloatPoints() : line.getFloatPolygon();
    return IntStream.range(0, points.npoints).mapToObj(i -> new double[] {
        Math.rint(STEPS * points.xpoints[i]) / STEPS, Math.rint(STEPS * points.ypoints[i]) / STEPS})
        .toArray(double[][]::new);
  }

  public Settings appliedTo(Settings settings) {
    return change.apply(settings);
  }

  /** One line that tells it from any other. */
  @Override
  public String toString() {
    return text;
  }
}
