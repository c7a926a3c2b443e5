package motiondeblur.search.candidates;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.kernel.MovingRegion;
import motiondeblur.numeric.kernel.Poses;
import motiondeblur.solver.ScaleResult;

/** A motion with its support. It keeps none of the image alive. */
public final class Motion {

  public final Plane kernel;
  /** Of a blur that changes smoothly, about the middle; the kernel is then the one there. */
  public final Optional<Poses> poses;
  /** If only these moved, the kernel is the first one's. They count from the first pixel. */
  public final List<MovingRegion> regions;
  /** Those that it was scored by; none if it was not. */
  public final double[] features;
  /** Whether several lights have drawn this very kernel. */
  public final boolean drawnByLights;
  /** Whether other frames had a part in it. */
  public final boolean compared;
  final List<ScaleResult> scales;

  public Motion(Plane kernel) {
    this(kernel, Optional.empty(), Collections.emptyList());
  }

  public Motion(Poses poses) {
    this(poses.kernelAt(0, 0), Optional.of(poses), Collections.emptyList());
  }

  /** There is at least one. */
  public Motion(List<MovingRegion> regions) {
    this(regions.get(0).kernel, Optional.empty(), regions);
  }

  public Motion(Plane kernel, Optional<Poses> poses, List<MovingRegion> regions) {
    this.kernel = kernel;
    this.poses = poses;
    this.regions = regions;
    features = new double[0];
    drawnByLights = false;
    compared = false;
    scales = Collections.emptyList();
  }

  /** A uniform one that was ranked. */
  public Motion(Plane kernel, double[] features, boolean drawnByLights, boolean compared, List<ScaleResult> scales) {
    this.kernel = kernel;
    poses = Optional.empty();
    regions = Collections.emptyList();
    this.features = features;
    this.drawnByLights = drawnByLights;
    this.compared = compared;
    this.scales = scales;
  }

  public boolean isUniform() {
    return !poses.isPresent() && regions.isEmpty();
  }
}
