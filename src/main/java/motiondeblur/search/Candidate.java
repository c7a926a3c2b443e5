package motiondeblur.search;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import motiondeblur.numeric.Context;
import motiondeblur.numeric.Kernels;
import motiondeblur.numeric.Plane;
import motiondeblur.solver.Pyramid;
import motiondeblur.solver.ScaleResult;

/** A descent of the pyramid that has stopped on some level, with the score of its kernel there. */
final class Candidate {

  final List<ScaleResult> scales;
  final double score;
  private final Map<Candidate, Double> similarities = new HashMap<>();

  Candidate(List<ScaleResult> scales, Pyramid pyramid, Context context) {
    this.scales = scales;
    double factor = 1 / zoom();
    score = KernelScore.of(pyramid.shrunk(factor), Kernels.centred(kernel(), pyramid.windowAt(factor)), context);
  }

  Plane kernel() {
    return scales.get(scales.size() - 1).kernel;
  }

  double zoom() {
    return scales.get(scales.size() - 1).zoom;
  }

  /** For a candidate of the same level. For one thread at a time. */
  double similarityTo(Candidate other) {
    Double known = other.similarities.get(this);
    return known != null ? known : similarities.computeIfAbsent(other, it -> Kernels.similarity(kernel(), it.kernel()));
  }
}
