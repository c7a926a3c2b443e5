package motiondeblur.imagej;

import ij.ImageStack;
import ij.process.ImageProcessor;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import motiondeblur.api.Estimate;
import motiondeblur.api.Kernel;
import motiondeblur.api.Status;
import motiondeblur.imagej.kernels.KernelStack;

/** Lets the channels of one position share a kernel where they moved alike. */
final class SharedKernels {

  /** Two kernels are one motion from this correlation. */
  private static final double ALIKE = 0.85;

  private SharedKernels() {
  }

  /**
   * Offers each channel the surest kernel that is like its own, or of all if it has none. A sharp one stays so,
   * and one that is solved keeps its own regions.
   *
   * @param own what each channel found by itself
   * @param offer judges a kernel in a channel, counted from 0
   */
  static List<Estimate> among(List<Estimate> own, BiFunction<Integer, Kernel, Estimate> offer) {
    return IntStream.range(0, own.size()).mapToObj(channel -> {
      Estimate found = own.get(channel);
      return own.stream().filter(other -> other.status() == Status.OK && (found.status() == Status.UNRELIABLE
          || found.status() == Status.OK && found.kernel().regions().isEmpty() && other.kernel().regions().isEmpty()
          && correlation(found.kernel(), other.kernel()) >= ALIKE))
          .max(Comparator.comparingDouble(Estimate::confidence)).filter(surest -> surest != found)
          .map(surest -> offer.apply(channel, surest.kernel())).filter(shared -> shared.status() == Status.OK)
          .orElse(found);
    }).collect(Collectors.toList());
  }

  private static double correlation(Kernel first, Kernel second) {
    ImageStack planes = KernelStack.toPlanes(Arrays.asList(first, second));
    ImageProcessor a = planes.getProcessor(1);
    ImageProcessor b = planes.getProcessor(2);
    a.smooth();
    b.smooth();
    return dot(a, b) / Math.sqrt(dot(a, a) * dot(b, b));
  }

  private static double dot(ImageProcessor a, ImageProcessor b) {
    return IntStream.range(0, a.getPixelCount()).mapToDouble(i -> a.getf(i) * b.getf(i)).sum();
  }
}
