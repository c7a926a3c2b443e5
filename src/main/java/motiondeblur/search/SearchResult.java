package motiondeblur.search;

import java.awt.Rectangle;
import java.util.List;
import motiondeblur.numeric.Plane;
import motiondeblur.solver.ScaleResult;

/** The kernel that a search chose, with its verdict and how it got there. */
public final class SearchResult {

  /** It fills its window. */
  public final Plane kernel;
  public final Verdict verdict;
  public final Rectangle region;
  /** The cartoon of the region, on the input's scale. */
  public final Plane intermediate;
  public final List<ScaleResult> scales;

  SearchResult(Plane kernel, Verdict verdict, Rectangle region, Plane intermediate, List<ScaleResult> scales) {
    this.kernel = kernel;
    this.verdict = verdict;
    this.region = region;
    this.intermediate = intermediate;
    this.scales = scales;
  }
}
