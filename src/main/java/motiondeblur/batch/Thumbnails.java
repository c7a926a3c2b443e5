package motiondeblur.batch;

import ij.ImagePlus;
import ij.process.ImageProcessor;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import motiondeblur.batch.ReportRow.Column;
import motiondeblur.format.ImageFormat;
import motiondeblur.format.PagedStack;
import motiondeblur.format.image.ImageFile;
import motiondeblur.imagej.planes.PlaneRenderer;

/** The pictures of one row of a report, from its input and its result files. A crop shows blur; a whole would not. */
final class Thumbnails {
  /** The crop is at least this many blur lengths wide, and is reduced if need be. */
  private static final int LENGTHS_ACROSS = 6;
  /** This many places along each side are tried for it. */
  private static final int PLACES = 7;
  private static final int SAMPLES_ACROSS = 48;

  /** By caption, in order. */
  final Map<String, BufferedImage> crops = new LinkedHashMap<>();
  final BufferedImage kernel;
  /** Of the whole image, if the run has written it. */
  final Optional<BufferedImage> motion;
  /** Where the crops lie in the image, and how many of its pixels one of theirs spans. */
  final Rectangle area;
  final int reduction;

  /** The row is about this one of its input's kernels, counted from 0. Crops have at most this side. */
  Thumbnails(Input input, Map<ResultKind, Path> results, ReportRow row, int index, int side) throws IOException {
    try (ImageFile file = ImageFormat.open(results.get(ResultKind.KERNEL))) {
      kernel = PlaneRenderer.ofKernel(PagedStack.imageOf(file).getStack().getProcessor(index + 1));
    }
    motion = results.containsKey(ResultKind.MOTION) ? Optional.of(motion(results.get(ResultKind.MOTION), index, side))
        : Optional.empty();
    PlaneRenderer renderer;
    try (ImageFile file = input.file.open(input.series)) {
      ImagePlus image = PagedStack.imageOf(file);
      List<ImageProcessor> planes = planesOf(image, row);
      double wanted = LENGTHS_ACROSS * Double.parseDouble(row.get(Column.BLUR_LENGTH));
      reduction = (int) Math.max(1, Math.ceil(Math.min(wanted, Math.min(image.getWidth(), image.getHeight())) / side));
      Rectangle size = new Rectangle(Math.min(side * reduction, image.getWidth()),
          Math.min(side * reduction, image.getHeight()));
      area = row.get(Column.REGION).isEmpty() ? busiest(planes, size.width, size.height)
          : new Rectangle(start(row, Column.REGION_X, Column.REGION_WIDTH, size.width, image.getWidth()),
              start(row, Column.REGION_Y, Column.REGION_HEIGHT, size.height, image.getHeight()), size.width,
              size.height);
      List<ImageProcessor> before = cropped(planes, image);
      renderer = PlaneRenderer.fitting(before, file.format().colours.rgb || image.getBitDepth() == 24);
      crops.put("Before", renderer.draw(before));
    }
    if (results.containsKey(ResultKind.DEBLURRED)) {
      try (ImageFile file = ImageFormat.open(results.get(ResultKind.DEBLURRED))) {
        ImagePlus image = PagedStack.imageOf(file);
        crops.put("After", renderer.draw(cropped(planesOf(image, row), image)));
      }
    }
  }

  private static BufferedImage motion(Path result, int index, int side) throws IOException {
    try (ImageFile file = ImageFormat.open(result)) {
      ImageProcessor whole = PagedStack.imageOf(file).getStack().getProcessor(index + 1);
      double scale = Math.min(1, 1.5 * side / Math.max(whole.getWidth(), whole.getHeight()));
      List<ImageProcessor> small = Collections.singletonList(whole.resize((int) Math.ceil(scale * whole.getWidth()),
          (int) Math.ceil(scale * whole.getHeight()), true));
      return PlaneRenderer.fitting(small, true).draw(small);
    }
  }

  /** Along one axis, that of a crop around the middle of the row's region. */
  private static int start(ReportRow row, Column first, Column length, int crop, int whole) {
    return Math.max(0, Math.min(whole - crop,
        Integer.parseInt(row.get(first)) + (Integer.parseInt(row.get(length)) - crop) / 2));
  }

  private static List<ImageProcessor> planesOf(ImagePlus image, ReportRow row) {
    return PlaneRenderer.planesAt(image, number(row, Column.SLICE, image.getNSlices()),
        number(row, Column.FRAME, image.getNFrames()));
  }

  private static int number(ReportRow row, Column column, int most) {
    return row.get(column).isEmpty() ? 1 : Math.min(most, Integer.parseInt(row.get(column)));
  }

  /** One plane of measured values for each channel, so that any output type is drawn as its input is. */
  private List<ImageProcessor> cropped(List<ImageProcessor> planes, ImagePlus image) {
    List<ImageProcessor> crops = new ArrayList<>();
    for (ImageProcessor plane : planes) {
      plane.setRoi(area);
      ImageProcessor crop = plane.crop();
      crop.setCalibrationTable(image.getCalibration().getCTable());
      for (int colour = 0; colour < crop.getNChannels(); colour++) {
        ImageProcessor values = crop.getNChannels() == 1 ? crop.convertToFloat() : crop.toFloat(colour, null);
        crops.add(reduction == 1 ? values : values.bin(reduction));
      }
    }
    return crops;
  }

  /** The place with the most change between samples, which is where blur shows. */
  private static Rectangle busiest(List<ImageProcessor> planes, int width, int height) {
    ImageProcessor first = planes.get(0);
    return IntStream.range(0, PLACES * PLACES).mapToObj(i -> new Rectangle(
        (first.getWidth() - width) * (i % PLACES) / (PLACES - 1),
        (first.getHeight() - height) * (i / PLACES) / (PLACES - 1), width, height)).distinct()
        .max(Comparator.comparingDouble(place -> planes.stream().mapToDouble(plane -> change(plane, place)).sum()))
        .get();
  }

  private static double change(ImageProcessor plane, Rectangle place) {
    int step = Math.max(1, Math.max(place.width, place.height) / SAMPLES_ACROSS);
    double sum = 0;
    for (int y = place.y + step; y < place.y + place.height; y += step) {
      for (int x = place.x + step; x < place.x + place.width; x += step) {
        double size = Math.abs(plane.getPixelValue(x, y) - plane.getPixelValue(x - step, y - step));
        sum += Double.isFinite(size) ? size : 0;
      }
    }
    return sum;
  }
}
