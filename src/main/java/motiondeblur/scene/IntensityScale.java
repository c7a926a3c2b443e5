package motiondeblur.scene;

import motiondeblur.numeric.Plane;

/** The scale that the algorithms see a channel on: linear light, in units of a contrast, counted from its dark end. */
public final class IntensityScale {

  /** A camera's curve is straight below this share of white. */
  private static final double TOE = 0.25;

  /** In linear light. */
  final double origin;
  final double unit;
  public final Gamma gamma;
  private final ChannelStatistics channel;

  /** The unit is in linear light, and positive. */
  public IntensityScale(ChannelStatistics channel, Gamma gamma, double unit) {
    this.channel = channel;
    this.gamma = gamma;
    this.unit = unit;
    origin = gamma.toLinear(channel.low);
  }

  /** A channel's own contrast in linear light. */
  public static double contrast(ChannelStatistics channel, Gamma gamma) {
    return gamma.exponent == 1 ? channel.span
        : gamma.toLinear(channel.low + channel.span) - gamma.toLinear(channel.low);
  }

  public float of(double stored) {
    return (float) ((gamma.toLinear(stored) - origin) / unit);
  }

  /** The same for a share of the channel's greatest value. */
  public float ofWhite(double share) {
    return of(share * channel.max);
  }

  /** How much a step of one stored contrast would change a value here. It is small in the shadows of a photo. */
  public double slope(double value) {
    double stored = Math.max(TOE * channel.max,
        Math.pow(Math.max(0, origin + unit * value), 1 / gamma.exponent));
    return gamma.exponent * Math.pow(stored, gamma.exponent - 1) * channel.span / unit;
  }

  /** Converts in place to stored values. */
  public Plane toStored(Plane plane) {
    return gamma.toStored(plane.normalise(-origin / unit, 1 / unit));
  }

  /** Converts in place from stored values in units of the channel's stored contrast, counted from its dark end. */
  Plane fromContrasts(Plane plane) {
    if (gamma.exponent == 1) {
      return plane.rescale((float) (channel.span / unit), 0);
    }
    return fromStored(plane.rescale((float) channel.span, (float) channel.low));
  }

  /** Converts in place. */
  Plane fromStored(Plane plane) {
    return gamma.toLinear(plane).normalise(origin, unit);
  }
}
