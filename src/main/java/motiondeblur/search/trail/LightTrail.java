package motiondeblur.search.trail;

import java.awt.Point;
import java.util.Comparator;
import java.util.stream.IntStream;
import motiondeblur.numeric.Moments;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.kernel.Kernels;

/** A thin bright feature that stands alone, and may be the trail of a point of light. */
final class LightTrail {

  /** Its light, which sums to 1 and has its centroid in the middle. */
  final Plane light;
  /** How many times as bright as its ground it is. */
  final double prominence;
  /** The share of its pixels that are clipped. */
  final double clipped;
  /** Its centroid in the image, as x and y. */
  final double[] place;
  private final Plane outline;

  /** One that is not in an image. */
  LightTrail(Plane light) {
    this(light, new Point(), 1, 0);
  }

  /** The light's first pixel lies at the corner. */
  LightTrail(Plane light, Point corner, double prominence, double clipped) {
    Moments moments = new Moments(light);
    place = new double[] {corner.x + moments.meanX, corner.y + moments.meanY};
    this.light = Kernels.resized(light, 1, 2 * new Moments(light).reach() + 3);
    this.prominence = prominence;
    this.clipped = clipped;
    outline = outlineOf(this.light);
  }

  /** From 0 to 1. It follows the course more than the brightness, which clipping evens out. */
  double similarity(LightTrail other) {
    int offset = (other.outline.width - outline.width) / 2;
    return offset < 0 ? other.similarity(this)
        : outline.dot(other.outline.cropWithZeros(offset, offset, outline.width, outline.width));
  }

  /** Its light in the window of another, moved by whole pixels to lie on that. */
  Plane laidOn(Plane other) {
    int offset = (light.width - other.width) / 2;
    return IntStream.range(0, 25)
        .mapToObj(i -> light.cropWithZeros(offset + i % 5 - 2, offset + i / 5 - 2, other.width, other.width))
        .max(Comparator.comparingDouble(other::dot)).get();
  }

  private static Plane outlineOf(Plane light) {
    Plane even = light.copy().transform(Math::sqrt);
    Plane outline = Kernels.blurred(Kernels.resized(even, 1, 2 * new Moments(even).reach() + 3), light.width / 40.0);
    return outline.rescale((float) Math.pow(outline.dot(outline), -0.5), 0);
  }
}
