package motiondeblur.imagej.kernels;

import ij.ImagePlus;
import ij.ImageStack;
import ij.process.FloatProcessor;
import ij.process.ImageProcessor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import motiondeblur.api.DeblurException;
import motiondeblur.api.Kernel;
import motiondeblur.api.Parameters;
import motiondeblur.api.Settings;
import motiondeblur.imagej.planes.Source;
import motiondeblur.imagej.planes.StackPlanes;
import motiondeblur.imagej.planes.ValueScale;
import motiondeblur.imagej.settings.KernelSharing;
import motiondeblur.imagej.settings.Provenance;

/**
 * Given kernels, in stack order. As in the image that {@code StackJob.kernelImage} makes, there is one channel or
 * one for each of the image's, and one position or one for each of the image's.
 */
public final class KernelStack {

  /** Two kernels whose weights differ more than this in all are not the same. */
  private static final double ROUNDING = 1e-3;

  private final List<Kernel> kernels;
  private final int channels;
  /** The gamma that the kernels' own run was told to use; empty if that run chose for itself, or is unknown. */
  private final Optional<Double> fixedGamma;

  private KernelStack(List<Kernel> kernels, int channels, Optional<Double> fixedGamma) {
    this.fixedGamma = fixedGamma;
    this.kernels = kernels;
    this.channels = channels;
  }

  /** One kernel for every plane. */
  public static KernelStack of(Kernel kernel) {
    return new KernelStack(Collections.singletonList(kernel), 1, Optional.empty());
  }

  /**
   * Reads each plane by the rules of {@link Kernel#of(int, int, float[])}, with its {@link KernelProperties}. An RGB
   * plane counts as its grey.
   */
  public static KernelStack of(ImagePlus image) {
    if (image.getWidth() < 1 || image.getProcessor() == null) {
      throw new DeblurException("The kernel image is empty, or has been closed.");
    }
    ImageStack stack = image.getStack();
    ValueScale values = new ValueScale(image);
    List<Kernel> kernels = new ArrayList<>();
    for (int index = 1; index <= stack.size(); index++) {
      ImageProcessor plane = StackPlanes.read(stack, index);
      float[] weights = new float[plane.getPixelCount()];
      for (int i = 0; i < weights.length; i++) {
        weights[i] = plane.getBitDepth() == 24 ? sumOfColours(plane.get(i)) : plane.getf(i);
      }
      values.toMeasured(weights);
      try {
        kernels.add(Kernel.of(plane.getWidth(), plane.getHeight(), weights));
      } catch (DeblurException e) {
        throw stack.size() == 1 ? e : new DeblurException("Kernel " + index + ": " + e.getMessage(), e);
      }
    }
    return new KernelStack(KernelProperties.applied(image, kernels), image.getNChannels(),
        Provenance.fixedGamma(Objects.toString(image.getInfoProperty(), "")));
  }

  /** The kernels as 32-bit planes, each in the middle of the largest one's window. */
  public static ImageStack toPlanes(List<Kernel> kernels) {
    return centred(kernels.stream().map(kernel -> new FloatProcessor(kernel.size(), kernel.size(), kernel.values()))
        .collect(Collectors.toList()));
  }

  /** Whether they have the same weights, but for rounding and borders of zeros. */
  static boolean areAlike(Kernel one, Kernel other) {
    ImageStack both = toPlanes(Arrays.asList(one, other));
    float[] first = (float[]) both.getPixels(1);
    float[] second = (float[]) both.getPixels(2);
    return IntStream.range(0, first.length).mapToDouble(i -> Math.abs(first[i] - second[i])).sum() < ROUNDING;
  }

  static ImageStack centred(List<FloatProcessor> pictures) {
    int width = pictures.stream().mapToInt(FloatProcessor::getWidth).max().orElse(1);
    int height = pictures.stream().mapToInt(FloatProcessor::getHeight).max().orElse(1);
    ImageStack planes = new ImageStack(width, height);
    for (FloatProcessor picture : pictures) {
      FloatProcessor plane = new FloatProcessor(width, height);
      plane.insert(picture, (width - picture.getWidth()) / 2, (height - picture.getHeight()) / 2);
      planes.addSlice(plane);
    }
    return planes;
  }

  /**
   * The settings that replay these kernels' run. A gamma that it was told to use takes the place of auto, for any
   * image. One that it chose stays with its kernel, and so reaches only photos.
   */
  public Settings replaying(Settings settings) {
    return fixedGamma.filter(gamma -> settings.isAuto(Parameters.GAMMA))
        .map(gamma -> settings.with(Parameters.GAMMA, gamma)).orElse(settings);
  }

  /** How these kernels are spread over an image. Refuses a stack that does not fit it. */
  public KernelSharing sharingFor(Source source) {
    int positions = kernels.size() / channels;
    int imagePositions = source.image.getNSlices() * source.image.getNFrames();
    if (channels != 1 && channels != source.channels() || positions != 1 && positions != imagePositions) {
      throw new DeblurException("The kernel stack has " + shape(channels, positions) + " and the image has "
          + shape(source.channels(), imagePositions) + ". Each count must be 1 or the image's.");
    }
    if (positions == 1) {
      return channels == 1 ? KernelSharing.STACK : KernelSharing.CHANNEL;
    }
    return channels == 1 ? KernelSharing.POSITION : KernelSharing.PLANE;
  }

  /** The kernel of a position of the whole image, and a channel counted from 1 or {@code Scope.ALL}. */
  public Kernel at(int position, int channel) {
    return kernels.get((kernels.size() == channels ? 0 : position * channels) + Math.max(channel - 1, 0));
  }

  private static String shape(int channels, int positions) {
    return channels + " channel(s) at " + positions + " position(s)";
  }

  private static int sumOfColours(int rgb) {
    return (rgb >> 16 & 0xff) + (rgb >> 8 & 0xff) + (rgb & 0xff);
  }
}
