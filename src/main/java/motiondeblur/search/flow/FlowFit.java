package motiondeblur.search.flow;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import motiondeblur.numeric.Cholesky;
import motiondeblur.numeric.Context;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.Resampling;
import motiondeblur.numeric.fourier.Fft;
import motiondeblur.numeric.kernel.Poses;
import motiondeblur.scene.Observation;
import motiondeblur.search.evidence.Parts;
import motiondeblur.search.evidence.SpectrumFit;

/**
 * Takes a flow from the map's rough lengths to those that the spectra of the image's parts show. The cepstra bring it
 * near, since a straight motion leaves a dip at its whole move. Newton steps on the likelihood do the rest.
 */
public final class FlowFit {

  /** A part is this many usual trails wide, within these bounds. */
  private static final double TRAILS_ACROSS = 6;
  private static final int SMALLEST_PART = 80;
  private static final int LARGEST_PART = 240;
  private static final int MOST_ACROSS = 6;
  /** Nearer the origin, the cepstrum is the scene's own. */
  private static final double SHORTEST = 3;
  /** The map may miss the lengths by this many steps of that share. */
  private static final int SCALINGS = 8;
  private static final double SCALING = 0.05;
  private static final int CLIMBED = 5;
  private static final int FITTED = 3;
  private static final int STEPS = 3;
  /** The prior's deviation of a step, in pixels. */
  private static final double STRIDE = 1.5;

  private final MapFlow map;
  private final Parts parts;
  private final List<Plane> cepstra;
  private final Context context;

  private FlowFit(Observation observation, MapFlow map, Flow start, Context context) {
    this.map = map;
    this.context = context;
    Plane image = observation.image;
    double usual = IntStream.range(0, 4).mapToObj(i -> start.moveAt((i % 2 - 0.5) * image.width / 2,
        (i / 2 - 0.5) * image.height / 2)).mapToDouble(move -> Math.hypot(move[0], move[1])).average().getAsDouble();
    int side = Fft.fastSize((int) Math.max(SMALLEST_PART, Math.min(LARGEST_PART, TRAILS_ACROSS * usual)));
    parts = new Parts(observation, Math.min(side, Math.min(image.width, image.height) / 2), MOST_ACROSS, context);
    cepstra = context.workers.map(parts.evidence,
        part -> Resampling.smooth(part.cepstrum(part.still, part.observation.image.width / 2 - 1), 0.6));
  }

  /** The start is the map's best. */
  public static Flow refine(Observation observation, MapFlow map, Flow start, Context context) {
    return new FlowFit(observation, map, start, context).refine(start);
  }

  private Flow refine(Flow start) {
    List<Flow> near = context.workers.map(MapFlow.leading(IntStream.rangeClosed(-SCALINGS, SCALINGS)
        .mapToObj(step -> start.times(Math.exp(SCALING * step))), this::roughNats, CLIMBED)
        .collect(Collectors.toList()), each -> each.climbed(this::roughNats, Flow.FREE, 0.12 * each.longest()));
    Fitted best = Stream.concat(Stream.of(start), MapFlow.leading(near.stream(), this::roughNats, FITTED - 1))
        .map(Fitted::new).max(Comparator.comparingDouble(fitted -> fitted.nats)).get();
    for (int step = 0; step < STEPS; step++) {
      Fitted next = new Fitted(best.stepped());
      if (next.nats <= best.nats) {
        break;
      }
      best = next;
    }
    return best.flow;
  }

  /** A dip of d deviations is worth about d squared over 2. */
  private double roughNats(Flow flow) {
    context.poll();
    double nats = map.nats(flow);
    double offset = parts.areas.get(0).width / 4.0;
    for (int p = 0; p < cepstra.size(); p++) {
      Plane cepstrum = cepstra.get(p);
      double[] place = parts.places.get(p);
      double dip = 0;
      for (int i = 0; i < 4; i++) {
        double[] move = flow.moveAt(place[0] + (i % 2 * 2 - 1) * offset, place[1] + (i / 2 * 2 - 1) * offset);
        dip -= Math.hypot(move[0], move[1]) < SHORTEST ? 0
            : Resampling.sample(cepstrum, cepstrum.width / 2 + move[0], cepstrum.width / 2 + move[1]) / 4;
      }
      nats += dip * (1 + Math.max(0, dip));
    }
    return nats;
  }

  /** A flow with the fit of each part. */
  private final class Fitted {
    private final Flow flow;
    private final List<SpectrumFit> fits;
    private final double nats;

    Fitted(Flow flow) {
      context.poll();
      this.flow = flow;
      Poses poses = flow.poses();
      fits = context.workers.map(cepstra.size(), p -> parts.fit(p, poses, Optional.empty()));
      nats = map.nats(flow) + fits.stream().mapToDouble(fit -> fit.likelihood).sum();
    }

    /** Each part says how its own trail should change, lengthways and sideways, and how sure it is. */
    Flow stepped() {
      int count = Flow.FREE.length;
      double[][] curvature = new double[count][count];
      double[] slope = new double[count];
      List<double[][]> wishes = context.workers.map(fits.size(), this::wishes);
      for (int p = 0; p < wishes.size(); p++) {
        double[] place = parts.places.get(p);
        for (double[] wish : wishes.get(p)) {
          double[] effects = Arrays.stream(Flow.FREE)
              .mapToObj(number -> Flow.still(flow.radius).plus(number, 1).moveAt(place[0], place[1]))
              .mapToDouble(move -> move[0] * wish[0] + move[1] * wish[1]).toArray();
          for (int i = 0; i < count * count; i++) {
            slope[i / count] += wish[2] * effects[i / count] / count;
            curvature[i / count][i % count] += wish[3] * effects[i / count] * effects[i % count];
          }
        }
      }
      IntStream.range(0, count).forEach(i -> curvature[i][i] += Math.pow(STRIDE, -2));
      double[] change = Cholesky.solve(curvature, slope);
      Flow next = flow;
      for (int i = 0; i < count; i++) {
        next = next.plus(Flow.FREE[i], change[i]);
      }
      return next;
    }

    /** For each of the two directions: its x and y, and the slope and the curvature of the likelihood along it. */
    private double[][] wishes(int part) {
      double[] place = parts.places.get(part);
      double[] move = flow.moveAt(place[0], place[1]);
      double angle = Math.atan2(move[1], move[0]);
      double stride = 0.6 + 0.02 * Math.hypot(move[0], move[1]);
      double here = likelihood(part, 0, 0);
      return DoubleStream.of(angle, angle + Math.PI / 2).mapToObj(way -> {
        double more = likelihood(part, stride * Math.cos(way), stride * Math.sin(way));
        double less = likelihood(part, -stride * Math.cos(way), -stride * Math.sin(way));
        double slope = (more - less) / (2 * stride);
        // No part asks for more than two strides.
        return new double[] {Math.cos(way), Math.sin(way), slope,
          Math.max((2 * here - more - less) / (stride * stride), Math.abs(slope) / (2 * stride))};
      }).toArray(double[][]::new);
    }

    private double likelihood(int part, double right, double down) {
      return parts.fit(part, flow.plus(Poses.X, right).plus(Poses.Y, down).poses(), Optional.of(fits.get(part)))
          .likelihood;
    }
  }
}
