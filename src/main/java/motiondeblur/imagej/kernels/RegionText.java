package motiondeblur.imagej.kernels;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import motiondeblur.api.Kernel;
import motiondeblur.api.Region;

/** A kernel's regions as one line, with semicolons between them. */
public final class RegionText {

  private RegionText() {
  }

  /** Empty if it has none. */
  public static String of(Kernel kernel) {
    return kernel.regions().stream().map(Region::toString).collect(Collectors.joining(";"));
  }

  /** The kernel with a line's regions. One that has been retouched is no longer the first one's, and stays uniform. */
  static Kernel applied(Kernel kernel, String line) {
    List<Region> regions = Arrays.stream(line.split(";", -1)).map(Region::parse).collect(Collectors.toList());
    return KernelStack.areAlike(kernel, regions.get(0).kernel()) ? kernel.withRegions(regions) : kernel;
  }
}
