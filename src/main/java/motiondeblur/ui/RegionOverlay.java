package motiondeblur.ui;

import ij.ImagePlus;
import ij.gui.Overlay;
import ij.gui.Roi;
import ij.plugin.filter.ThresholdToSelection;
import ij.process.ByteProcessor;
import ij.process.ImageProcessor;
import java.awt.Point;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import motiondeblur.api.Region;
import motiondeblur.imagej.KernelResult;
import motiondeblur.imagej.planes.Scope;
import net.imglib2.Interval;

/** The outlines of the regions that moved, as the ROIs of an overlay. */
final class RegionOverlay {

  private final int width;
  private final int height;
  private final Map<Roi, Scope> outlines = new LinkedHashMap<>();

  RegionOverlay(ImagePlus input) {
    width = input.getWidth();
    height = input.getHeight();
  }

  /** Each is named by its number in the table, and its planes. */
  void add(KernelResult result) {
    List<Region> regions = result.kernel().regions();
    for (int i = 0; i < regions.size(); i++) {
      String name = ("region " + (i + 1) + " " + result.scope).trim();
      outlineOf(regions.get(i)).ifPresent(outline -> {
        outline.setName(name);
        outlines.put(outline, result.scope);
      });
    }
  }

  /** Lays them over a result whose first pixel is this one of the input's. */
  void layOver(ImagePlus image, Point origin) {
    Overlay overlay = new Overlay();
    outlines.forEach((outline, scope) -> {
      outline.setLocation(outline.getBounds().x - origin.x, outline.getBounds().y - origin.y);
      outline.setPosition(image.getNChannels() > 1 ? scope.channel : 0, image.getNSlices() > 1 ? scope.slice : 0,
          image.getNFrames() > 1 ? scope.frame : 0);
      overlay.add(outline);
    });
    image.setOverlay(outlines.isEmpty() ? null : overlay);
  }

  private Optional<Roi> outlineOf(Region region) {
    Interval box = region.bounds(width, height);
    ByteProcessor mask = new ByteProcessor((int) box.dimension(0), (int) box.dimension(1));
    IntStream.range(0, mask.getPixelCount()).filter(i -> region.contains(
        box.min(0) + i % mask.getWidth() + 0.5 - width / 2.0, box.min(1) + i / mask.getWidth() + 0.5 - height / 2.0))
        .forEach(i -> mask.set(i, 1));
    mask.setThreshold(1, 1, ImageProcessor.NO_LUT_UPDATE);
    Optional<Roi> outline = Optional.ofNullable(new ThresholdToSelection().convert(mask));
    outline.ifPresent(roi -> roi.setLocation(roi.getBounds().x + box.min(0), roi.getBounds().y + box.min(1)));
    return outline;
  }
}
