package motiondeblur.scene.pixels;

import java.awt.Rectangle;
import java.util.Arrays;
import java.util.function.Function;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.Sorting;
import motiondeblur.numeric.Statistics;

/** Evenly spaced bands of whole rows: a bounded sample of a layer, in units of its contrast from its median. */
public final class Bands {

  public static final int COUNT = 8;
  private static final int MOST_ROWS = 40;
  private static final int SAMPLES = 3000;
  /** Sums are taken over the bands, so they leave out what lies this many contrasts from the median. */
  private static final double FARTHEST = 4;

  public final int width;
  /** Each starts at an even row, and has an even number of rows. */
  public final Plane[] planes = new Plane[COUNT];
  public final double origin;
  public final double unit;
  /** In the unit of the planes. */
  public final double noise;

  /** The layer has at least two rows for each band. */
  public Bands(Layer layer) {
    width = layer.width;
    int rows = Math.min(MOST_ROWS, layer.height / COUNT) & ~1;
    for (int band = 0; band < COUNT; band++) {
      int top = (int) ((long) (layer.height - rows) * band / (COUNT - 1)) & ~1;
      planes[band] = layer.read(new Rectangle(0, top, width, rows));
    }
    int step = (int) ((long) COUNT * rows * width / SAMPLES);
    double[] values = sorted(plane -> Statistics.sample(plane, step));
    double[] contrast = values.length == 0 ? new double[2] : Statistics.contrast(values);
    origin = values.length == 0 ? 0 : values[values.length / 2];
    unit = contrast[1] > contrast[0] ? contrast[1] - contrast[0] : 1;
    Arrays.stream(planes).forEach(plane -> normalise(plane).transform(v -> Math.abs(v) < FARTHEST ? v : Double.NaN));
    noise = Statistics.noise(sorted(plane -> Statistics.sampleCurvatures(plane, step)));
  }

  /** Converts in place from the layer's values to the scale of the bands. */
  public Plane normalise(Plane plane) {
    return Gaps.withoutMarkers(plane.normalise(origin, unit));
  }

  private double[] sorted(Function<Plane, double[]> sampler) {
    return Sorting.sorted(Arrays.stream(planes).map(sampler));
  }
}
