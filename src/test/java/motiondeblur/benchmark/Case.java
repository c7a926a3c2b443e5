package motiondeblur.benchmark;

import ij.IJ;
import ij.ImagePlus;
import ij.process.ImageProcessor;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import motiondeblur.api.Kernel;
import motiondeblur.api.Parameters;
import motiondeblur.api.Settings;
import motiondeblur.numeric.Plane;
import motiondeblur.testing.Errors;
import motiondeblur.testing.Images;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;

/** A row of a data set's cases.csv: a blurred image, its ground truth, and how to score against it. */
final class Case {

  final String name;
  final Path blurredFile;
  private final Path folder;
  private final CSVRecord row;

  private Case(Path folder, CSVRecord row) {
    this.folder = folder;
    this.row = row;
    name = row.get("case");
    blurredFile = folder.resolve(row.get("blurred"));
  }

  static List<Case> readAll(Path folder) throws IOException {
    try (Reader reader = Files.newBufferedReader(folder.resolve("cases.csv"))) {
      return CSVFormat.DEFAULT.builder().setHeader().build().parse(reader).stream().map(row -> new Case(folder, row))
          .collect(Collectors.toList());
    }
  }

  /** Settings from {@code key=value} words. The kernel size may name a column, and is the window by default. */
  Settings settings(List<String> words) {
    Settings settings = Settings.defaults().withRgb(true).withText(Parameters.KERNEL_SIZE, row.get("window"));
    for (String word : words) {
      String[] pair = word.split("=", 2);
      settings = settings.withText(Parameters.ALL.stream().filter(it -> pair.length == 2 && it.matches(pair[0]))
          .findFirst().orElseThrow(() -> new IllegalArgumentException("Not a setting: " + word)),
          row.isMapped(pair[1]) ? row.get(pair[1]) : pair[1]);
    }
    return settings;
  }

  /** The channels of the blurred image, as stored. */
  Plane[] blurred() {
    return read(blurredFile);
  }

  /** The error of an image on the stored intensity scale. */
  double error(Plane... channels) {
    return errorOfLuma(luma(channels));
  }

  /** The error of the reference deconvolution with a kernel. */
  double error(Kernel kernel) {
    return errorOfLuma(ReferenceDeconvolution.apply(luma(blurred()), Images.plane(kernel), number("lambda")));
  }

  Kernel trueKernel() {
    try {
      List<String> lines = Files.readAllLines(folder.resolve(row.get("kernel")));
      double[] values = Arrays.stream(String.join(" ", lines).trim().split("\\s+")).mapToDouble(Double::parseDouble)
          .toArray();
      float[] weights = new float[values.length];
      for (int i = 0; i < values.length; i++) {
        weights[i] = (float) values[i];
      }
      return Kernel.of(values.length / lines.size(), lines.size(), weights);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private double errorOfLuma(Plane image) {
    return Errors.alignedMse(image, luma(read(folder.resolve(row.get("sharp")))), (int) number("border"));
  }

  private Plane luma(Plane[] channels) {
    Plane luma = channels.length == 1 ? channels[0].copy()
        : channels[0].copy().rescale(0.299f, 0).add(channels[1], 0.587f).add(channels[2], 0.114f);
    return luma.normalise(number("black"), number("white") - number("black"));
  }

  private double number(String column) {
    return Double.parseDouble(row.get(column));
  }

  private static Plane[] read(Path file) {
    ImagePlus image = IJ.openImage(file.toString());
    if (image == null) {
      throw new IllegalArgumentException("Cannot read " + file);
    }
    ImageProcessor pixels = image.getProcessor();
    Plane[] channels = new Plane[pixels.getNChannels()];
    Arrays.setAll(channels,
        c -> Plane.of(image.getWidth(), image.getHeight(), (float[]) pixels.toFloat(c, null).getPixels()));
    return channels;
  }
}
