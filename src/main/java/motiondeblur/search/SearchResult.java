package motiondeblur.search;

import java.awt.Rectangle;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.Resampling;
import motiondeblur.numeric.kernel.Kernels;
import motiondeblur.numeric.kernel.Poses;
import motiondeblur.scene.Gamma;
import motiondeblur.solver.ScaleResult;

/** A kernel with its verdict. The diagnostics are computed when asked for, from the region's pixels. */
public final class SearchResult {

  /** A given window may cut off this share of the kernel. */
  static final double CUT_OFF = 0.05;

  /** It fills its window, and is a point unless it is to be applied. */
  public final Plane kernel;
  /** Of a motion that turns and is to be applied, about the image's middle. */
  public final Optional<Poses> poses;
  /** The gamma that it was found or judged under. */
  public final Gamma gamma;
  public final Verdict verdict;
  public final Rectangle region;

  private final FoundBlur finding;
  private final int factor;

  /** The finding is for the area binned by the factor. */
  SearchResult(FoundBlur finding, int factor, Rectangle area, Rectangle image, Optional<Integer> window) {
    this.finding = finding;
    this.factor = factor;
    gamma = finding.gamma;
    region = new Rectangle(area.x + factor * finding.region.x, area.y + factor * finding.region.y,
        factor * finding.region.width, factor * finding.region.height).intersection(area);
    Optional<Poses> turning = finding.poses.map(found -> found.resampled(factor).about(
        image.getCenterX() - area.x - factor * finding.region.getCenterX(),
        image.getCenterY() - area.y - factor * finding.region.getCenterY()));
    Plane best = turning.map(found -> found.kernelAt(0, 0)).orElseGet(() -> Kernels.unbinned(finding.kernel, factor));
    verdict = finding.verdict.applies && window.isPresent() && Kernels.shareOutside(best, window.get()) > CUT_OFF
        ? finding.verdict.inNarrowWindow(window.get(),
            Math.max(Math.min(CurvedBlurs.windowFor(best), Kernels.MAX_SIZE), window.get() + 2))
        : finding.verdict;
    int size = window.orElse(verdict.applies ? automaticSize(best) : CurvedBlurs.NARROWEST);
    // A kernel that has poses is whole, or it could not be told from one that was retouched.
    kernel = !verdict.applies ? Plane.point(size)
        : Kernels.centred(best, turning.isPresent() ? Math.max(size, best.width) : size);
    poses = turning.filter(any -> verdict.applies);
  }

  /** Whether other frames had a part in it. */
  boolean isCompared() {
    return finding.compared;
  }

  /** The cartoon of the region under the kernel, on the input's scale. */
  public Plane intermediate() {
    Plane cartoon = finding.cartoon(verdict.applies);
    return factor == 1 ? cartoon : Resampling.enlarge(cartoon, factor, region.width, region.height);
  }

  /** The solver's levels. Where a simple blur won, they are those of a run made for the purpose. */
  public List<ScaleResult> scales() {
    return finding.scales(Math.max(3, kernel.width / factor | 1)).stream().map(scale -> scale.within(factor))
        .collect(Collectors.toList());
  }

  /** Some room around the whole kernel, as far as the region has it. */
  private int automaticSize(Plane best) {
    return Math.min(Math.max(CurvedBlurs.windowFor(best), Kernels.trimmed(best).width),
        Math.min(Kernels.MAX_SIZE, Math.min(region.width, region.height) - 8 | 1));
  }
}
