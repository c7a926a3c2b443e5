package motiondeblur.benchmark;

import ij.gui.Plot;
import java.io.File;
import java.io.IOException;
import java.nio.file.Paths;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import motiondeblur.api.Estimate;
import motiondeblur.api.MotionDeblur;
import motiondeblur.api.Settings;
import motiondeblur.numeric.Plane;
import motiondeblur.testing.Errors;
import motiondeblur.testing.Images;
import net.imglib2.img.Img;
import net.imglib2.type.numeric.real.FloatType;

/** The paper's evaluation (section 4.1): error ratios, success rate, PSNR and the cumulative histogram. */
public final class Evaluation {

  private Evaluation() {
  }

  public static void main(String[] arguments) throws IOException {
    if (arguments.length < 2) {
      throw new IllegalArgumentException("Usage: Evaluation FOLDER HISTOGRAM.png [key=value ...]");
    }
    List<Case> cases = Case.readAll(Paths.get(arguments[0]));
    List<String> words = Arrays.asList(arguments).subList(2, arguments.length);
    double[][] scores = cases.stream().map(each -> score(each, each.settings(words))).toArray(double[][]::new);
    double[] ratios = Arrays.stream(scores).mapToDouble(score -> score[0]).toArray();
    System.out.printf(Locale.ROOT, "cases %d  ratio %.2f  below 2: %d  below 3: %d (%.0f%%)  kernel PSNR %.2f"
        + "  image PSNR %.2f%n", ratios.length, mean(scores, 0), below(ratios, 2), below(ratios, 3),
        100.0 * below(ratios, 3) / ratios.length, mean(scores, 1), mean(scores, 2));
    drawHistogram(ratios, new File(arguments[1]));
  }

  /** Prints and returns the ratio, the kernel's PSNR and the image's. */
  private static double[] score(Case each, Settings settings) {
    Plane[] channels = each.blurred();
    Img<FloatType> blurred = Images.of(channels);
    Estimate estimate = MotionDeblur.estimate(blurred, settings);
    Img<FloatType> restored = MotionDeblur.restore(blurred, estimate.kernel(), settings);
    Arrays.setAll(channels, c -> Images.plane(restored, c));
    double error = each.error(estimate.kernel());
    double[] score = {error / each.error(each.trueKernel()), Errors.decibels(error),
        Errors.decibels(each.error(channels))};
    System.out.printf(Locale.ROOT, "%-22s ratio %6.2f  kernel PSNR %.2f  image PSNR %.2f  %s%n", each.name, score[0],
        score[1], score[2], estimate.status());
    return score;
  }

  private static void drawHistogram(double[] ratios, File file) throws IOException {
    double[] bins = IntStream.rangeClosed(3, 10).mapToDouble(half -> half / 2.0).toArray();
    Plot plot = new Plot("Cumulative histogram", "Error ratio", "Cases below it (%)");
    plot.setColor("black", "gray");
    plot.add("separated bar", bins,
        Arrays.stream(bins).map(bin -> 100.0 * below(ratios, bin) / ratios.length).toArray());
    plot.setLimits(1.2, 5.3, 0, 102);
    ImageIO.write(plot.getProcessor().getBufferedImage(), "png", file);
  }

  private static long below(double[] ratios, double limit) {
    return Arrays.stream(ratios).filter(ratio -> ratio < limit).count();
  }

  private static double mean(double[][] scores, int column) {
    return Arrays.stream(scores).mapToDouble(score -> score[column]).average().orElse(Double.NaN);
  }
}
