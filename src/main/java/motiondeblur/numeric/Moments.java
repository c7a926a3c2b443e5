package motiondeblur.numeric;

/** The centroid and spread of non-negative weights with a positive sum. */
public final class Moments {

  /** Keeps a centroid that lies midway between two pixels on the same side, whatever the rounding error. */
  private static final double TIE_BREAK = 1e-6;

  public final double meanX;
  public final double meanY;
  private final Plane weights;
  private final double varianceX;
  private final double varianceY;
  private final double covariance;

  public Moments(Plane weights) {
    double[] sums = new double[6];
    for (int y = 0; y < weights.height; y++) {
      for (int x = 0; x < weights.width; x++) {
        double weight = weights.rows[y][x];
        sums[0] += weight;
        sums[1] += weight * x;
        sums[2] += weight * y;
        sums[3] += weight * x * x;
        sums[4] += weight * y * y;
        sums[5] += weight * x * y;
      }
    }
    this.weights = weights;
    meanX = sums[1] / sums[0];
    meanY = sums[2] / sums[0];
    varianceX = sums[3] / sums[0] - meanX * meanX;
    varianceY = sums[4] / sums[0] - meanY * meanY;
    covariance = sums[5] / sums[0] - meanX * meanY;
  }

  /** The column nearest the centroid. */
  public int centreX() {
    return (int) Math.round(meanX + TIE_BREAK);
  }

  /** The row nearest the centroid. */
  public int centreY() {
    return (int) Math.round(meanY + TIE_BREAK);
  }

  /** How far the weights reach from the centre along either axis, in pixels. */
  public int reach() {
    int centreX = centreX();
    int centreY = centreY();
    int reach = 0;
    for (int y = 0; y < weights.height; y++) {
      for (int x = 0; x < weights.width; x++) {
        if (weights.rows[y][x] > 0) {
          reach = Math.max(reach, Math.max(Math.abs(x - centreX), Math.abs(y - centreY)));
        }
      }
    }
    return reach;
  }

  /** The variance along the direction in which it is largest. */
  public double majorVariance() {
    return Math.max(0, (varianceX + varianceY + Math.hypot(varianceX - varianceY, 2 * covariance)) / 2);
  }

  /** The variance across that direction. */
  public double minorVariance() {
    return Math.max(0, varianceX + varianceY - majorVariance());
  }

  /** The length of the even streak whose variance is the major one. */
  public double streakLength() {
    return reach() == 0 ? 0 : Math.sqrt(12 * majorVariance());
  }

  /** That streak from end to end, to the right and down. */
  public double[] streak() {
    double angle = Math.toRadians(streakAngle());
    return new double[] {streakLength() * Math.cos(angle), -streakLength() * Math.sin(angle)};
  }

  /** The major direction in degrees from 0 up to 180, anticlockwise with y pointing down. */
  public double streakAngle() {
    double degrees = Math.toDegrees(Math.atan2(-2 * covariance, varianceX - varianceY)) / 2;
    return reach() == 0 ? 0 : Math.floorMod(Math.round(degrees * 1e4), 1_800_000L) / 1e4;
  }
}
