package motiondeblur.format.tiff;

import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import ij.measure.Calibration;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import motiondeblur.format.image.Colours;
import motiondeblur.format.image.Metadata;

/** MetaMorph STK: one directory, whose private tags count and describe the planes. */
final class StkDialect implements Dialect {

  /** Pairs of a key and a value or its position, of which the tag counts the pairs. */
  private static final int SETTINGS_TAG = 33628;
  /** Six numbers for each plane: its distance from the last as a fraction, its day and time, and two more. */
  private static final int PLANES_TAG = 33629;
  private static final int WAVELENGTHS_TAG = 33630;
  private static final int PLANE_BYTES = 24;

  private static final int IS_CALIBRATED = 3;
  private static final int PIXEL_WIDTH = 4;
  private static final int PIXEL_HEIGHT = 5;
  private static final int UNIT = 6;

  private final TiffTags tags;
  private final TiffContainer container;

  StkDialect(TiffTags tags) {
    this.tags = tags;
    container = tags.container;
  }

  static boolean matches(TiffTags tags) {
    return tags.has(PLANES_TAG) || tags.type(SETTINGS_TAG) == TIFF.TYPE_RATIONAL;
  }

  /** Compressed planes cannot be found by their size, so the directory lists the strips of them all. */
  @Override
  public TiffPage repair(TiffPage page) {
    return page.listedLayers() == planes() ? new TiffPage(page.tags.with(TiffPage.DEPTH_TAG, planes())) : page;
  }

  @Override
  public long pages(int listed) {
    return Math.max(planes(), listed);
  }

  @Override
  public IntUnaryOperator describe(Metadata metadata, Colours colours) {
    calibrate(metadata.calibration);
    int pages = PageAxes.pagesOf(metadata, colours);
    if (pages == 1 || tags.count(PLANES_TAG) != pages) {
      return IntUnaryOperator.identity();
    }
    double[] wavelengths = tags.reals(WAVELENGTHS_TAG);
    int channels = wavelengths.length == pages ? (int) DoubleStream.of(wavelengths).distinct().count() : 1;
    int steps = pages / channels;
    boolean inTurn = channels == 1 || IntStream.range(0, pages)
        .allMatch(i -> wavelengths[i] == wavelengths[i % channels]);
    if (!inTurn && !IntStream.range(0, pages).allMatch(i -> wavelengths[i] == wavelengths[i - i % steps])) {
      return PageAxes.misfit(metadata);
    }
    int stride = inTurn ? channels : 1;
    long records = tags.pointer(PLANES_TAG);
    double distance = fraction(records + (steps > 1 ? PLANE_BYTES * stride : 0));
    double seconds = secondsAt(records + (long) PLANE_BYTES * stride * (steps - 1)) - secondsAt(records);
    boolean timeLapse = distance == 0 && seconds > 0;
    PixelSizes.setDepth(metadata, distance, PixelSizes.MICROMETRE);
    metadata.calibration.frameInterval = timeLapse ? Math.round(1000 * seconds) / 1000.0 / (steps - 1) : 0;
    return PageAxes.inOrder(inTurn ? "CZT" : "ZTC", channels, timeLapse ? 1 : steps, timeLapse ? steps : 1)
        .applyTo(metadata, colours);
  }

  /** Before version 2.5, the settings tag held one distance for each plane. */
  private long planes() {
    return tags.count(tags.has(PLANES_TAG) ? PLANES_TAG : SETTINGS_TAG);
  }

  private void calibrate(Calibration calibration) {
    Map<Integer, Long> settings = new HashMap<>();
    if (tags.type(SETTINGS_TAG) == TIFF.TYPE_LONG && tags.count(SETTINGS_TAG) > 1) {
      ByteBuffer pairs = container.read(tags.pointer(SETTINGS_TAG), 8 * tags.count(SETTINGS_TAG));
      while (pairs.hasRemaining()) {
        settings.put(pairs.getInt(), Integer.toUnsignedLong(pairs.getInt()));
      }
    }
    if (IntStream.of(IS_CALIBRATED, PIXEL_WIDTH, PIXEL_HEIGHT, UNIT).allMatch(k -> settings.getOrDefault(k, 0L) > 0)) {
      String unit = container.latin1(settings.get(UNIT) + 4, container.read(settings.get(UNIT), 4).getInt()).trim();
      PixelSizes.setPlane(calibration, fraction(settings.get(PIXEL_WIDTH)), unit,
          fraction(settings.get(PIXEL_HEIGHT)), unit);
    }
  }

  /** A stack that goes down has a negative distance. */
  private double fraction(long position) {
    ByteBuffer parts = container.read(position, 8);
    return parts.getInt(4) == 0 ? 0 : (double) parts.getInt(0) / parts.getInt(4);
  }

  private double secondsAt(long record) {
    ByteBuffer time = container.read(record + 8, 8);
    return TimeUnit.DAYS.toSeconds(time.getInt()) + time.getInt() / 1000.0;
  }
}
