package motiondeblur.search;

import java.awt.Rectangle;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.Resampling;
import motiondeblur.numeric.kernel.Kernels;
import motiondeblur.numeric.kernel.MovingRegion;
import motiondeblur.numeric.kernel.Poses;
import motiondeblur.search.candidates.Assessment;
import motiondeblur.search.candidates.Motion;
import motiondeblur.search.candidates.SolverCandidates;
import motiondeblur.solver.ScaleResult;

/** A kernel at full size, with its verdict. The diagnostics are computed when asked for, from the region's pixels. */
public final class SearchResult {

  /** It fills its window, and is a point unless it is to be applied. */
  public final Plane kernel;
  /** Of a smoothly changing blur that is to be applied, about the image's middle. */
  public final Optional<Poses> poses;
  /** Those that are to be restored each by itself, counted from the image's first pixel. */
  public final List<MovingRegion> regions;
  public final Verdict verdict;
  /** The verdict's, and what was left out. */
  public final String message;
  public final Rectangle region;
  /** On the scale of its search. */
  public final Assessment assessment;

  SearchResult(SearchInput input, Assessment found, Verdict verdict) {
    assessment = found;
    this.verdict = verdict;
    int binning = found.conditions.binning;
    Rectangle binned = found.region.bounds;
    region = new Rectangle(input.area.x + binning * binned.x, input.area.y + binning * binned.y,
        binning * binned.width, binning * binned.height).intersection(input.area);
    Plane best = input.kernelOf(found);
    poses = input.posesOf(found).filter(any -> verdict.applies);
    regions = verdict.applies ? input.regionsOf(found) : Collections.emptyList();
    int size = input.window.orElse(verdict.applies ? automaticSize(best) : SolverCandidates.NARROWEST);
    // A kernel that has poses or regions is whole, or it could not be told from one that was retouched.
    kernel = !verdict.applies ? Plane.point(size)
        : Kernels.centred(best, found.motion.isUniform() ? size : Math.max(size, best.width));
    message = (String.format(Locale.ROOT, verdict.message, size, Math.max(size + 2,
        Math.min(SolverCandidates.windowFor(best), Kernels.MAX_SIZE))) + " " + found.region.remark(verdict.applies))
        .trim();
  }

  /** The cartoon of the region under the kernel, on the input's scale. */
  public Plane intermediate() {
    Plane cartoon = assessment.region.cartoon(verdict.applies ? assessment.motion : new Motion(Plane.point(1)));
    int binning = assessment.conditions.binning;
    return binning == 1 ? cartoon : Resampling.enlarge(cartoon, binning, region.width, region.height);
  }

  /** The solver's levels. Where a simple blur won, they are those of a run made for the purpose. */
  public List<ScaleResult> scales() {
    int binning = assessment.conditions.binning;
    return assessment.region.scales(assessment.motion, Math.max(3, kernel.width / binning | 1)).stream()
        .map(scale -> scale.within(binning)).collect(Collectors.toList());
  }

  /** Some room around the whole kernel, as far as the region has it. */
  private int automaticSize(Plane best) {
    return Math.min(Math.max(SolverCandidates.windowFor(best), Kernels.trimmed(best).width),
        Math.max(1, Math.min(Kernels.MAX_SIZE, Math.min(region.width, region.height) - 8 | 1)));
  }
}
