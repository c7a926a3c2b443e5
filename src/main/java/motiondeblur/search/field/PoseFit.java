package motiondeblur.search.field;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import motiondeblur.numeric.Cholesky;
import motiondeblur.numeric.Context;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.kernel.PoseQuadratic;
import motiondeblur.numeric.kernel.Poses;
import motiondeblur.search.evidence.KernelQuadratic;
import motiondeblur.search.evidence.Parts;
import motiondeblur.search.evidence.SpectrumFit;

/**
 * Moves the poses of a rotating motion up the evidence of all parts of the image together, by Gauss-Newton steps.
 * Where the evidence is weak, the {@link PoseCloud} draws them together into a path.
 */
public final class PoseFit {

  /** The prior's deviation of a step: in pixels, and in the logarithm of a time. */
  private static final double STRIDE = 0.4;
  private static final double TIME_STRIDE = 0.5;
  private static final double DAMPING = 0.05;
  /** The share of the way to the path that a pose goes in a step, if the evidence is indifferent. */
  private static final double THINNING = 0.6;
  /** The curvature ignores that the scene's spectrum will follow, so steps are made this much longer. */
  private static final double OVERSHOOT = 1.2;

  public final Poses poses;
  /** Of each part. */
  public final List<SpectrumFit> fits;
  private final Parts parts;
  private final double baseline;
  /** A rotation counts as the move that it gives at this distance. */
  private final double lever;

  /** Its evidence is on the scale that the model knows. */
  public PoseFit(Parts parts, Poses poses, Context context) {
    this(parts, poses, context.workers.map(parts.areas.size(), p -> parts.fit(p, poses, Optional.empty())),
        parts.evidence.stream().mapToDouble(part -> part.still.likelihood).sum());
  }

  private PoseFit(Parts parts, Poses poses, List<SpectrumFit> fits, double baseline) {
    this.parts = parts;
    this.poses = poses;
    this.fits = fits;
    this.baseline = baseline;
    lever = 0.8 * parts.reach();
  }

  /** No motion, under {@link SpectrumFit#tied} fits. Those that derive from it are tied too. */
  public static PoseFit tiedRest(Parts parts, Context context) {
    List<SpectrumFit> fits = SpectrumFit.tied(parts.evidence.stream().map(part -> part.still)
        .collect(Collectors.toList()), context.workers);
    return new PoseFit(parts, Poses.STILL, fits, fits.stream().mapToDouble(fit -> fit.likelihood).sum());
  }

  /** Called on a tied fit, gives one of any other poses. */
  public PoseFit of(Poses other, Context context) {
    return new PoseFit(parts, other, SpectrumFit.tied(new PoseFit(parts, other, context).fits, context.workers),
        baseline);
  }

  /** The log-likelihood of all parts over that with no blur. */
  public double nats() {
    return fits.stream().mapToDouble(fit -> fit.likelihood).sum() - baseline;
  }

  /** That of one part, for a fit that is not tied. */
  public double natsIn(int part) {
    return parts.evidence.get(part).nats(fits.get(part));
  }

  public PoseFit improved(int steps, Context context) {
    PoseFit current = this;
    for (int step = 0; step < steps; step++) {
      context.poll();
      PoseCloud cloud = new PoseCloud(current.poses, lever);
      boolean rough = current.poses.list().size() > PoseCloud.MOST_POINTS;
      current = current.with((rough ? cloud.thinned(0.5) : cloud.merged().bridged()).merged().poses(), context);
      current = current.with(current.moved(context), context);
    }
    return current;
  }

  /** The poses with their time spread more evenly: not at all for 0, and fully for 1. */
  public Poses levelled(double exponent) {
    return new PoseCloud(poses, lever).levelled(exponent).poses();
  }

  private PoseFit with(Poses near, Context context) {
    return new PoseFit(parts, near, context.workers.map(fits.size(),
        p -> parts.fit(p, near, Optional.of(fits.get(p)))), baseline);
  }

  private Poses moved(Context context) {
    List<double[]> list = poses.list();
    PoseQuadratic cost = context.workers.map(fits.size(), p -> {
      Plane kernel = parts.kernelIn(p, poses);
      return new PoseQuadratic(new KernelQuadratic(parts.evidence.get(p), kernel, fits.get(p)), kernel.width,
          parts.places.get(p), list, true);
    }).stream().reduce(PoseQuadratic::plus).get();
    int count = cost.slopes.length;
    double[] units = {1, 1, 1 / lever, 1};
    double[][] curvature = new double[count][count];
    double[] descent = new double[count];
    List<double[]> pulls = new PoseCloud(poses, lever).pulls();
    for (int i = 0; i < count; i++) {
      int number = i % Poses.RIGID;
      for (int j = 0; j <= i; j++) {
        curvature[i][j] = cost.curvatures[i][j] * units[number] * units[j % Poses.RIGID];
      }
      double stiffness = Math.pow(number == Poses.TIME ? TIME_STRIDE : STRIDE, -2);
      curvature[i][i] = (1 + DAMPING) * Math.max(0, curvature[i][i]) + stiffness;
      descent[i] = stiffness * (number == Poses.TIME ? 1 : THINNING) * pulls.get(i / Poses.RIGID)[number]
          - cost.slopes[i] * units[number];
    }
    double[] change = Cholesky.solve(curvature, descent);
    for (int i = 0; i < count; i++) {
      int number = i % Poses.RIGID;
      double by = Double.isNaN(change[i]) ? 0 : Math.max(-1, Math.min(1, OVERSHOOT * change[i]));
      double[] pose = list.get(i / Poses.RIGID);
      pose[number] = number == Poses.TIME ? pose[number] * Math.exp(by) : pose[number] + by * units[number];
    }
    return new Poses(list).centred();
  }
}
