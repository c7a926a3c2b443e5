package motiondeblur.scene;

import java.awt.Rectangle;
import java.util.List;
import motiondeblur.numeric.Context;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.Sorting;
import motiondeblur.numeric.Statistics;
import motiondeblur.scene.pixels.Layer;
import motiondeblur.scene.pixels.PixelSet;
import motiondeblur.scene.pixels.UnusableImageException;
import motiondeblur.scene.sensor.SensorPatterns;

/** What one pass over a channel tells about all of it: range, contrast, noise and clipping. Its memory is bounded. */
public final class ChannelStatistics {

  private static final int STRIP_PIXELS = 1 << 19;
  private static final int SAMPLES = 40_000;
  /** This many neighbours at the very maximum are no accident. */
  private static final int PLATEAU = 6;
  /** JPEG and a camera's tone curve leave a clipped area below the maximum by up to this share of the range. */
  private static final double CLIP_RIPPLE = 0.02;

  /** The range of the finite pixels. */
  public final float min;
  public final float max;
  /** The dark end of the contrast, and its extent; zero only if the channel is constant. */
  public final double low;
  public final double span;
  /** In the channel's own units. */
  public final double noise;
  /** The value from which a pixel is clipped; infinite if none is. */
  final float clipLevel;
  /** The share of the pixels that are. */
  final double clippedShare;
  final boolean anyMissing;

  /** Measures a layer without some of its pixels. Range and clipping are those with the patterns still in. */
  ChannelStatistics(Layer layer, PixelSet hidden, SensorPatterns patterns, Context context) {
    Rectangle area = new Rectangle(layer.width, layer.height);
    int rows = Math.max(8, STRIP_PIXELS / area.width);
    int count = (area.height + rows - 1) / rows;
    List<Strip> strips = context.workers.map(count, i -> {
      context.poll();
      Rectangle strip = new Rectangle(area.x, area.y + i * rows, area.width, rows).intersection(area);
      return new Strip(layer.read(strip), strip, hidden, patterns, (double) area.width * area.height / SAMPLES);
    });
    min = (float) strips.stream().mapToDouble(strip -> strip.min).min().getAsDouble();
    max = (float) strips.stream().mapToDouble(strip -> strip.max).max().getAsDouble();
    long nonFinite = strips.stream().mapToLong(strip -> strip.nonFinite).sum();
    long pixels = (long) area.width * area.height;
    if (10 * nonFinite > 9 * pixels) {
      throw new UnusableImageException(
          nonFinite + " of the " + pixels + " pixels are NaN or infinite; at most nine tenths may be.");
    }
    anyMissing = nonFinite > 0;
    double[] samples = Sorting.sorted(strips.stream().map(strip -> strip.samples));
    double[] contrast = samples.length == 0 ? new double[2] : Statistics.contrast(samples);
    low = contrast[0];
    span = contrast[1] > low ? contrast[1] - low : Math.max(0, (double) max - min);
    noise = Statistics.noise(Sorting.sorted(strips.stream().map(strip -> strip.curvatures)));
    long plateau = strips.stream().filter(strip -> strip.max == max).mapToLong(strip -> strip.plateau).sum();
    clipLevel = plateau >= PLATEAU ? (float) (max - CLIP_RIPPLE * span) : Float.POSITIVE_INFINITY;
    int clipped = 0;
    while (clipped < samples.length && samples[samples.length - 1 - clipped] >= clipLevel) {
      clipped++;
    }
    clippedShare = clipped / (samples.length + 1e-9);
  }

  public boolean clips() {
    return clipLevel < Float.POSITIVE_INFINITY;
  }

  /** A few rows' share of the measurements. */
  private static final class Strip {
    private float min = Float.POSITIVE_INFINITY;
    private float max = Float.NEGATIVE_INFINITY;
    private long nonFinite;
    /** The number of pixels at the maximum that follow another one. */
    private long plateau;
    private final double[] samples;
    private final double[] curvatures;

    Strip(Plane plane, Rectangle area, PixelSet hidden, SensorPatterns patterns, double step) {
      for (float[] row : plane.hasGaps() ? plane.rows : new float[0][]) {
        for (float value : row) {
          nonFinite += Float.isFinite(value) ? 0 : 1;
        }
      }
      for (float[] row : hidden.paint(plane, area, Float.NaN).rows) {
        measure(row);
      }
      patterns.takeOut(plane, area);
      samples = Statistics.sample(plane, (int) step);
      curvatures = Statistics.sampleCurvatures(plane, (int) step);
    }

    private void measure(float[] row) {
      for (int x = nextExtreme(row, 0, min, max); x < row.length; x = nextExtreme(row, x + 1, min, max)) {
        float value = row[x];
        if (value >= max && value <= Float.MAX_VALUE) {
          plateau = value > max ? 0 : x > 0 && value == row[x - 1] ? plateau + 1 : plateau;
          max = value;
        }
        min = value < min && value >= -Float.MAX_VALUE ? value : min;
      }
    }

    private static int nextExtreme(float[] row, int from, float min, float max) {
      for (int x = from; x < row.length; x++) {
        if (row[x] >= max || row[x] < min) {
          return x;
        }
      }
      return row.length;
    }
  }
}
