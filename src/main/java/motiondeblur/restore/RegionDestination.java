package motiondeblur.restore;

import java.awt.Rectangle;
import java.util.List;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.Ramp;
import motiondeblur.numeric.Resampling;
import motiondeblur.numeric.kernel.MovingRegion;
import motiondeblur.scene.pixels.Channels;

/**
 * Lays the restoration of one region over an image that already holds the input. It fades in within the outline, except
 * where another region goes on. No pixel outside the region is written.
 */
public final class RegionDestination implements Destination {

  /** The fade is the inner half of a Gaussian step of this many pixels. */
  private static final double FADE = 1.5;
  private static final int FADE_REACH = 6;

  private final Channels input;
  private final Destination output;
  private final Rectangle box;
  private final List<MovingRegion> regions;

  /** It is written in the coordinates of the region's box. The regions count from the input's first pixel. */
  public RegionDestination(Channels input, Destination output, Rectangle box, List<MovingRegion> regions) {
    this.input = input;
    this.output = output;
    this.box = box;
    this.regions = regions;
  }

  /** A restoration leaves NaN outside its region. */
  @Override
  public void write(int channel, int left, int top, Plane plane) {
    Rectangle area = new Rectangle(box.x + left, box.y + top, plane.width, plane.height);
    Plane before = input.read(channel, area);
    Plane mixed = plane.copy().add(before, -1).multiply(shares(area)).add(before, 1);
    for (int y = 0; y < area.height; y++) {
      float[] row = mixed.rows[y];
      for (int from = 0, to = 0; from < row.length; from = ++to) {
        while (to < row.length && Float.isFinite(row[to]) && row[to] != before.rows[y][to]) {
          to++;
        }
        if (to > from) {
          output.write(channel, area.x + from, area.y + y, mixed.cropWithZeros(from, y, to - from, 1));
        }
      }
    }
  }

  @Override
  public void keepRow(int channel, int y) {
    // The output holds it already.
  }

  private Plane shares(Rectangle area) {
    Rectangle around = new Rectangle(area);
    around.grow(FADE_REACH, FADE_REACH);
    Rectangle seen = around.intersection(input.bounds());
    Plane moved = regions.stream().map(region -> region.mask.in(seen)).reduce(Plane::raise).get();
    Ramp rise = new Ramp(0.5, 0.98);
    return Resampling.smooth(moved, FADE).cropWithZeros(area.x - seen.x, area.y - seen.y, area.width, area.height)
        .transform(rise::at);
  }
}
