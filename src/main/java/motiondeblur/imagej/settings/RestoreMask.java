package motiondeblur.imagej.settings;

import ij.ImagePlus;
import ij.gui.Roi;
import ij.plugin.filter.EDM;
import ij.process.ByteProcessor;
import ij.process.FloatProcessor;
import ij.process.ImageProcessor;
import java.awt.Rectangle;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import motiondeblur.api.DeblurException;
import motiondeblur.api.Kernel;
import motiondeblur.api.Settings;
import net.imglib2.Interval;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.util.Intervals;
import net.imglib2.view.Views;

/** The area that alone is restored. The algorithms see all else as missing, so that a still ground cannot mislead. */
public final class RestoreMask {
  /** The result fades in over this share of the blur's length, and at least over this many pixels. */
  private static final double FADE = 0.25;
  private static final double NARROWEST_FADE = 3;

  /** Within the image. */
  final Rectangle bounds;
  private final int width;
  private final int height;
  /** Not 0 inside. It covers the bounds and a rim of one pixel, as far as the image reaches. */
  private final ByteProcessor mask;
  private final Rectangle masked;

  private RestoreMask(Rectangle bounds, int width, int height, ByteProcessor mask, Rectangle masked) {
    this.bounds = bounds;
    this.width = width;
    this.height = height;
    this.mask = mask;
    this.masked = masked;
  }

  /** The image's selection, or else the settings' region; empty unless the settings ask for one. */
  public static Optional<RestoreMask> of(ImagePlus image, Settings settings) {
    if (settings.get(StackParameters.RESTORE) == RestoredArea.ALL) {
      return Optional.empty();
    }
    Roi roi = image.getRoi() != null && image.getRoi().isArea() ? (Roi) image.getRoi().clone()
        : settings.region().map(r -> new Roi((int) r.min(0), (int) r.min(1), (int) r.dimension(0),
            (int) r.dimension(1))).orElseThrow(() -> new DeblurException("Only a selection is to be restored, but no "
                + "area is selected."));
    Rectangle whole = new Rectangle(image.getWidth(), image.getHeight());
    Rectangle box = roi.getBounds();
    Rectangle bounds = box.intersection(whole);
    if (bounds.isEmpty()) {
      throw new DeblurException("The area to restore lies outside the image.");
    }
    Rectangle masked = new Rectangle(bounds.x - 1, bounds.y - 1, bounds.width + 2, bounds.height + 2)
        .intersection(whole);
    ByteProcessor mask = new ByteProcessor(masked.width, masked.height);
    ImageProcessor shape = roi.getMask();
    for (int y = bounds.y; y < bounds.y + bounds.height; y++) {
      for (int x = bounds.x; x < bounds.x + bounds.width; x++) {
        mask.set(x - masked.x, y - masked.y, shape == null ? 1 : shape.getPixel(x - box.x, y - box.y));
      }
    }
    return Optional.of(new RestoreMask(bounds, whole.width, whole.height, mask, masked));
  }

  /** The same in a crop of the image, which holds some of it. */
  public RestoreMask in(Rectangle crop) {
    Rectangle shown = bounds.intersection(crop);
    shown.translate(-crop.x, -crop.y);
    return new RestoreMask(shown, crop.width, crop.height, mask,
        new Rectangle(masked.x - crop.x, masked.y - crop.y, masked.width, masked.height));
  }

  /** The pixels within the bounds that are no part of it, each as {@code y width + x}. */
  public BitSet corners() {
    BitSet corners = new BitSet();
    for (int y = bounds.y; y < bounds.y + bounds.height; y++) {
      for (int x = bounds.x; x < bounds.x + bounds.width; x++) {
        if (mask.get(x - masked.x, y - masked.y) == 0) {
          corners.set(y * width + x);
        }
      }
    }
    return corners;
  }

  public Interval interval() {
    return Intervals.createMinSize(bounds.x, bounds.y, bounds.width, bounds.height);
  }

  /** The bounds of an image of (x, y) or (x, y, channel). */
  public <T> RandomAccessibleInterval<T> cut(RandomAccessibleInterval<T> image) {
    return Views.interval(image, image.numDimensions() == 2 ? interval()
        : Intervals.addDimension(interval(), image.min(2), image.max(2)));
  }

  /** The image's kernel as that of the bounds. */
  public Kernel local(Kernel kernel) {
    return kernel.at(bounds.getCenterX() - width / 2.0, bounds.getCenterY() - height / 2.0);
  }

  /** At each x and y, the restoration's share of the result: 0 outside, and rising to 1 within the edge. */
  public DoubleBinaryOperator shares(Kernel kernel) {
    FloatProcessor depths = new EDM().makeFloatEDM(mask, 0, false);
    double fade = Math.max(NARROWEST_FADE, FADE * kernel.blurLength());
    return (x, y) -> !bounds.contains(x, y) ? 0
        : Math.min(1, depths.getf((int) x - masked.x, (int) y - masked.y) / (fade + 1));
  }

  /** Its bounds, and a hash of its shape. */
  @Override
  public String toString() {
    return bounds.x + "," + bounds.y + "," + bounds.width + "," + bounds.height + " shape "
        + Integer.toHexString(corners().hashCode());
  }
}
