package motiondeblur.search;

import java.awt.Rectangle;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import motiondeblur.numeric.Context;
import motiondeblur.numeric.Kernels;
import motiondeblur.numeric.Plane;
import motiondeblur.scene.Observation;
import motiondeblur.solver.Cartoon;
import motiondeblur.solver.ScaleResult;

/** A kernel with its verdict. The diagnostics are computed when asked for, from the region's pixels. */
public final class SearchResult {

  /** It fills its window, and is a point unless it is to be applied. */
  public final Plane kernel;
  public final Verdict verdict;
  public final Rectangle region;

  private final Observation observation;
  private final UnaryOperator<Plane> toInputScale;
  private final Supplier<List<ScaleResult>> scales;

  SearchResult(Plane kernel, Verdict verdict, Rectangle region, Observation observation,
      UnaryOperator<Plane> toInputScale, Supplier<List<ScaleResult>> scales) {
    this.kernel = kernel;
    this.verdict = verdict;
    this.region = region;
    this.observation = observation;
    this.toInputScale = toInputScale;
    this.scales = scales;
  }

  /** The cartoon of the region under the kernel, on the input's scale. */
  public Plane intermediate() {
    return toInputScale.apply(new Cartoon(observation, Kernels.trimmed(kernel), Context.PLAIN).image());
  }

  /** The solver's levels. Where a simple blur won, they are those of a run made for the purpose. */
  public List<ScaleResult> scales() {
    return scales.get();
  }
}
