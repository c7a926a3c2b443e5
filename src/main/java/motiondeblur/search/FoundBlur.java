package motiondeblur.search;

import java.awt.Rectangle;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import motiondeblur.numeric.Context;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.kernel.Kernels;
import motiondeblur.numeric.kernel.Poses;
import motiondeblur.scene.Gamma;
import motiondeblur.scene.GreyImage;
import motiondeblur.scene.Observation;
import motiondeblur.solver.Cartoon;
import motiondeblur.solver.Pyramid;
import motiondeblur.solver.ScaleResult;
import motiondeblur.solver.Schedule;

/** What one {@link BlurSearch} came to, on its own scale. It keeps no more of the image alive than its region. */
final class FoundBlur {

  /** The best motion, whether it is to be applied or not. */
  final Plane kernel;
  /** Its log-likelihood over no blur. */
  final double nats;
  /** Whether several lights have drawn this very kernel. */
  final boolean drawnByLights;
  /** Whether other frames had a part in it. */
  final boolean compared;
  /** If the motion turns, its poses about the region's middle; the kernel is then the one there. */
  final Optional<Poses> poses;
  final Verdict verdict;
  final Gamma gamma;
  final Rectangle region;

  private final Observation observation;
  private final UnaryOperator<Plane> toInputScale;
  private final List<ScaleResult> scales;
  private final Optional<Schedule> schedule;

  /** If the solver had no part in the motion, the schedule can make its scales. */
  FoundBlur(Account account, Verdict verdict, GreyImage grey, Rectangle region, Observation observation,
      Optional<Schedule> schedule) {
    kernel = account.kernel;
    nats = account.nats;
    drawnByLights = account.drawnByLights;
    compared = account.compared;
    poses = account.poses;
    this.verdict = verdict.withRemarks(grey.remarks(Kernels.trimmed(kernel)));
    this.region = region;
    this.observation = observation;
    scales = account.scales;
    this.schedule = schedule;
    gamma = grey.gamma;
    toInputScale = grey.toInputScale();
  }

  private FoundBlur(FoundBlur other, Verdict verdict) {
    kernel = other.kernel;
    nats = other.nats;
    drawnByLights = other.drawnByLights;
    compared = other.compared;
    poses = other.poses;
    this.verdict = verdict;
    region = other.region;
    observation = other.observation;
    scales = other.scales;
    schedule = other.schedule;
    gamma = other.gamma;
    toInputScale = other.toInputScale;
  }

  /** Whether a photo's grain was taken as its noise. */
  boolean isUnderGrain() {
    return observation.grainy;
  }

  FoundBlur with(Verdict amended) {
    return new FoundBlur(this, amended);
  }

  Plane cartoon(boolean moved) {
    return toInputScale.apply(moved && poses.isPresent() ? Cartoon.of(observation, poses.get())
        : new Cartoon(observation, moved ? Kernels.trimmed(kernel) : Plane.point(1), Context.PLAIN).image());
  }

  List<ScaleResult> scales(int window) {
    return schedule.filter(any -> scales.isEmpty())
        .map(each -> new Pyramid(observation.contrastedFor(window), window).descend(each, 0, Context.PLAIN))
        .orElse(scales);
  }

  /** A motion with its support. */
  static final class Account {
    private final Plane kernel;
    private final Optional<Poses> poses;
    private final List<ScaleResult> scales;
    private final double nats;
    private final boolean drawnByLights;
    private final boolean compared;

    /** A kernel that was not weighed. */
    Account(Plane kernel) {
      this(kernel, Optional.empty(), Optional.empty(), false);
    }

    Account(Entry entry, boolean compared) {
      this(entry.explanation.kernel, Optional.empty(), Optional.of(entry), compared);
    }

    Account(Poses poses) {
      this(poses.kernelAt(0, 0), Optional.of(poses), Optional.empty(), false);
    }

    private Account(Plane kernel, Optional<Poses> poses, Optional<Entry> entry, boolean compared) {
      this.compared = compared;
      this.kernel = kernel;
      this.poses = poses;
      scales = entry.map(weighed -> weighed.explanation.scales).orElse(Collections.emptyList());
      nats = entry.map(weighed -> weighed.nats).orElse(0.0);
      drawnByLights = entry.filter(weighed -> weighed.explanation.kind == Explanation.Kind.LIGHTS)
          .flatMap(weighed -> weighed.lights).filter(lights -> lights.agreement >= Rounds.LEADING).isPresent();
    }
  }
}
