package motiondeblur.imagej.kernels;

import ij.process.ColorProcessor;
import ij.process.ImageProcessor;
import java.awt.Color;
import java.awt.Dimension;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import motiondeblur.api.Kernel;
import motiondeblur.api.Region;
import motiondeblur.imagej.planes.PlaneRenderer;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.type.numeric.real.FloatType;

/**
 * A picture of where an image is blurred. The hue is the direction, and streaks on a lattice show the length to scale.
 * It shows the kernel wherever that is applied, and elsewhere, more faintly, what the motion map alone sees.
 */
public final class MotionPicture {

  private static final int LONGEST_SIDE = 768;
  /** The side of the squares that each have one streak. */
  private static final int SPACING = 32;
  private static final float RESTORED_TINT = 0.6f;
  private static final float SEEN_TINT = 0.3f;
  private static final double DARKEST = 0.25;

  private final int width;
  private final int height;
  private final double reduction;
  private final Kernel kernel;
  private final boolean point;
  private final List<Region> regions;
  private final RandomAccessibleInterval<FloatType> seen;
  /** The length and the angle of each kernel that has been asked for: by region, or else by square. */
  private final Map<Integer, double[]> streaks = new HashMap<>();

  private MotionPicture(int width, int height, Kernel kernel, RandomAccessibleInterval<FloatType> seen) {
    this.width = width;
    this.height = height;
    this.kernel = kernel;
    this.seen = seen;
    point = kernel.isPoint();
    regions = kernel.regions();
    reduction = reductionOf(width, height);
  }

  /** That of the picture of an image of this size, with its legend. */
  public static Dimension size(int width, int height) {
    double reduction = reductionOf(width, height);
    return new Dimension(Math.max(MotionLegend.WIDTH, (int) Math.round(width / reduction)),
        Math.max(1, (int) Math.round(height / reduction)) + MotionLegend.HEIGHT);
  }

  /** The planes are the image's channels, and the map is that of {@link MotionDeblur#motionMap}. */
  public static ColorProcessor of(List<ImageProcessor> planes, Kernel kernel, RandomAccessibleInterval<FloatType> map) {
    return new MotionPicture(planes.get(0).getWidth(), planes.get(0).getHeight(), kernel, map).draw(planes);
  }

  static Color colourOf(double angle, float tint, double brightness) {
    return Color.getHSBColor((float) (angle / 180), tint, (float) brightness);
  }

  /** Around a point, solid or dotted, and with a shadow so that it shows on white. */
  static void drawStreak(ColorProcessor picture, double x, double y, double length, double angle, boolean solid) {
    int count = (int) Math.round(length);
    for (int shadow = 1; shadow >= 0; shadow--) {
      for (int i = 0; i <= count; i += solid ? 1 : 3) {
        picture.putPixel((int) (x + (i - count / 2.0) * Math.cos(Math.toRadians(angle))) + shadow,
            (int) (y - (i - count / 2.0) * Math.sin(Math.toRadians(angle))) + shadow,
            (shadow > 0 ? Color.BLACK : Color.WHITE).getRGB());
      }
    }
  }

  private ColorProcessor draw(List<ImageProcessor> planes) {
    Dimension size = size(width, height);
    ImageProcessor grey =
        grey(planes, Math.max(1, (int) Math.round(width / reduction)), size.height - MotionLegend.HEIGHT);
    ColorProcessor picture = new ColorProcessor(size.width, size.height);
    for (int i = 0; i < grey.getPixelCount(); i++) {
      int x = i % grey.getWidth();
      int y = i / grey.getWidth();
      Optional<double[]> applied = appliedAt(x, y);
      double[] streak = applied.orElseGet(() -> seenAt(x, y));
      picture.set(x, y, colourOf(streak[1], applied.isPresent() ? RESTORED_TINT : streak[0] > 0 ? SEEN_TINT : 0,
          DARKEST + (1 - DARKEST) * grey.get(i) / 255).getRGB());
    }
    for (int y = SPACING / 2; y < grey.getHeight(); y += SPACING) {
      for (int x = SPACING / 2; x < grey.getWidth(); x += SPACING) {
        double[] streak = appliedAt(x, y).orElse(seenAt(x, y));
        if (streak[0] > 0) {
          drawStreak(picture, x, y, streak[0] / reduction, streak[1], appliedAt(x, y).isPresent());
        }
      }
    }
    picture.insert(MotionLegend.of(reduction), 0, grey.getHeight());
    return picture;
  }

  private Optional<double[]> appliedAt(int x, int y) {
    if (regions.isEmpty()) {
      return point ? Optional.empty() : Optional.of(streaks.computeIfAbsent(y / SPACING * LONGEST_SIDE + x / SPACING,
          square -> streakOf(kernel.at((x / SPACING + 0.5) * SPACING * reduction - width / 2.0,
              (y / SPACING + 0.5) * SPACING * reduction - height / 2.0))));
    }
    return IntStream.range(0, regions.size()).filter(i -> regions.get(i).contains((x + 0.5) * reduction - width / 2.0,
        (y + 0.5) * reduction - height / 2.0)).boxed().findFirst()
        .map(index -> streaks.computeIfAbsent(index, any -> streakOf(regions.get(index).kernel())));
  }

  private double[] seenAt(int x, int y) {
    long column = (long) (x * reduction / width * seen.dimension(0));
    long row = (long) (y * reduction / height * seen.dimension(1));
    double right = seen.getAt(column, row, 0).get();
    double down = seen.getAt(column, row, 1).get();
    return new double[] {Math.hypot(right, down), (180 - Math.toDegrees(Math.atan2(down, right))) % 180};
  }

  private static double[] streakOf(Kernel local) {
    return new double[] {local.blurLength(), local.blurAngle()};
  }

  private static ImageProcessor grey(List<ImageProcessor> planes, int columns, int rows) {
    List<ImageProcessor> small = planes.stream().map(plane -> plane.resize(columns, rows, true))
        .collect(Collectors.toList());
    return new ColorProcessor(columns, rows, PlaneRenderer.fitting(small, false).draw(small)
        .getRGB(0, 0, columns, rows, null, 0, columns)).convertToByte(false);
  }

  private static double reductionOf(int width, int height) {
    return Math.max(1, (double) Math.max(width, height) / LONGEST_SIDE);
  }
}
