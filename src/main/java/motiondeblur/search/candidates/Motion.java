package motiondeblur.search.candidates;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.kernel.Poses;
import motiondeblur.solver.ScaleResult;

/** A motion with its support. It keeps none of the image alive. */
public final class Motion {

  public final Plane kernel;
  /** Of a rotation, about the region's middle; the kernel is then the one there. */
  public final Optional<Poses> poses;
  /** Those that it was scored by; none if it was not. */
  public final double[] features;
  /** Whether several lights have drawn this very kernel. */
  public final boolean drawnByLights;
  /** Whether other frames had a part in it. */
  public final boolean compared;
  final List<ScaleResult> scales;

  public Motion(Plane kernel) {
    this(kernel, Optional.empty(), new double[0], false, false, Collections.emptyList());
  }

  public Motion(Poses poses) {
    this(poses.kernelAt(0, 0), Optional.of(poses), new double[0], false, false, Collections.emptyList());
  }

  public Motion(Plane kernel, Optional<Poses> poses, double[] features, boolean drawnByLights, boolean compared,
      List<ScaleResult> scales) {
    this.kernel = kernel;
    this.poses = poses;
    this.features = features;
    this.drawnByLights = drawnByLights;
    this.compared = compared;
    this.scales = scales;
  }
}
