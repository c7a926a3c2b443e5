package motiondeblur.imagej.planes;

import ij.CompositeImage;
import ij.IJ;
import ij.ImagePlus;
import ij.process.ColorProcessor;
import ij.process.FloatProcessor;
import ij.process.ImageProcessor;
import ij.process.LUT;
import java.awt.Color;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** Turns the planes of one position into a picture, the same way for any planes that are to be compared. */
public final class PlaneRenderer {
  private static final int WHITE = 255;
  private static final Color[] COLOURS = {Color.RED, Color.GREEN, Color.BLUE, Color.GRAY, Color.CYAN, Color.MAGENTA};
  /** The percentage of the pixels that a fitted range leaves out at each end. */
  private static final double SATURATED = 0.1;

  /** For each channel; null for one that is not shown. */
  private final LUT[] luts;

  private PlaneRenderer(LUT[] luts) {
    this.luts = luts;
  }

  /** As ImageJ would now display an image at a channel, counted from 1. */
  public static PlaneRenderer of(ImagePlus image, int channel) {
    LUT[] own = image.getLuts();
    LUT[] shown = new LUT[image.getNChannels()];
    int mode = image.isComposite() ? image.getCompositeMode() : IJ.COLOR;
    for (int c = 0; c < shown.length && own.length > 0; c++) {
      LUT lut = own[Math.min(c, own.length - 1)];
      if (mode == IJ.COMPOSITE ? ((CompositeImage) image).getActiveChannels()[c] : c == channel - 1) {
        shown[c] = mode == IJ.GRAYSCALE ? ranged(Color.WHITE, lut.min, lut.max) : lut;
      }
    }
    return new PlaneRenderer(shown);
  }

  /** With ranges that fit these planes. Those of a photo share theirs. */
  public static PlaneRenderer fitting(List<ImageProcessor> planes, boolean rgb) {
    double[][] ranges = planes.stream().map(PlaneRenderer::rangeOf).toArray(double[][]::new);
    double least = Arrays.stream(ranges).mapToDouble(range -> range[0]).min().getAsDouble();
    double most = Arrays.stream(ranges).mapToDouble(range -> range[1]).max().getAsDouble();
    return new PlaneRenderer(IntStream.range(0, ranges.length).mapToObj(c -> ranged(
        ranges.length == 1 ? Color.WHITE : COLOURS[c % COLOURS.length], rgb ? least : ranges[c][0],
        rgb ? most : ranges[c][1])).toArray(LUT[]::new));
  }

  /** White on black, with the faint parts raised. */
  public static BufferedImage ofKernel(ImageProcessor weights) {
    FloatProcessor raised = (FloatProcessor) weights.convertToFloat().duplicate();
    raised.sqrt();
    raised.resetMinAndMax();
    return new PlaneRenderer(new LUT[] {ranged(Color.WHITE, 0, raised.getMax())})
        .draw(Collections.singletonList(raised));
  }

  /** The planes of an image at a slice and a frame, counted from 1. */
  public static List<ImageProcessor> planesAt(ImagePlus image, int slice, int frame) {
    return new Source(image, false).read((frame - 1) * image.getNSlices() + slice - 1).planes;
  }

  /** A packed RGB plane is drawn as it is. */
  public BufferedImage draw(List<ImageProcessor> planes) {
    ImageProcessor first = planes.get(0);
    BufferedImage picture = new BufferedImage(first.getWidth(), first.getHeight(), BufferedImage.TYPE_INT_RGB);
    int[] pixels = ((DataBufferInt) picture.getRaster().getDataBuffer()).getData();
    if (first instanceof ColorProcessor) {
      System.arraycopy(first.getPixels(), 0, pixels, 0, pixels.length);
      return picture;
    }
    for (int c = 0; c < planes.size(); c++) {
      if (luts[c] != null) {
        add(planes.get(c), luts[c], pixels);
      }
    }
    return picture;
  }

  private static void add(ImageProcessor plane, LUT lut, int[] pixels) {
    int[] colours = new int[WHITE + 1];
    lut.getRGBs(colours);
    double gain = lut.max > lut.min ? (WHITE + 1) / (lut.max - lut.min) : 0;
    for (int i = 0; i < pixels.length; i++) {
      int colour = colours[Math.max(0, Math.min(WHITE, (int) ((plane.getf(i) - lut.min) * gain)))];
      pixels[i] = Math.min(0xff0000, (pixels[i] & 0xff0000) + (colour & 0xff0000))
          | Math.min(0xff00, (pixels[i] & 0xff00) + (colour & 0xff00))
          | Math.min(0xff, (pixels[i] & 0xff) + (colour & 0xff));
    }
  }

  private static double[] rangeOf(ImageProcessor plane) {
    double[] sorted = IntStream.range(0, plane.getPixelCount()).mapToDouble(plane::getf).filter(Double::isFinite)
        .sorted().toArray();
    int skipped = (int) (SATURATED / 100 * sorted.length);
    return sorted.length == 0 ? new double[2] : new double[] {sorted[skipped], sorted[sorted.length - 1 - skipped]};
  }

  private static LUT ranged(Color colour, double least, double most) {
    LUT lut = LUT.createLutFromColor(colour);
    lut.min = least;
    lut.max = most;
    return lut;
  }
}
