package motiondeblur.api;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.Workers;
import motiondeblur.numeric.kernel.KernelField;
import motiondeblur.numeric.kernel.MovingRegion;
import motiondeblur.restore.Destination;
import motiondeblur.restore.FitPlan;
import motiondeblur.restore.RegionDestination;
import motiondeblur.restore.Restoration;
import motiondeblur.restore.Tiling;
import motiondeblur.scene.Gamma;
import motiondeblur.scene.pixels.Channels;
import motiondeblur.scene.pixels.MaskedChannels;
import motiondeblur.scene.pixels.UnusableImageException;

/** One call of restore: the whole image, or each of the regions that moved. */
final class Restoring {

  private final Gamma gamma;
  private final boolean rgb;
  private final Settings settings;
  private final Monitor monitor;

  Restoring(Gamma gamma, boolean rgb, Settings settings, Monitor monitor) {
    this.gamma = gamma;
    this.rgb = rgb;
    this.settings = settings;
    this.monitor = monitor;
  }

  void run(Channels input, Kernel kernel, Destination output) {
    try {
      restore(input, kernel, output);
    } catch (UnusableImageException e) {
      throw new DeblurException(e.getMessage(), e);
    }
  }

  private void restore(Channels input, Kernel kernel, Destination output) {
    List<MovingRegion> regions = kernel.motionIn(input.bounds()).regions;
    if (regions.isEmpty()) {
      run(planned(input, kernel.fieldIn(input.bounds()), output), 0, 1);
      return;
    }
    Deque<Restoration> steps = new ArrayDeque<>();
    for (MovingRegion region : regions) {
      MaskedChannels part = new MaskedChannels(input, region.mask);
      // A crop may hold too little of a region to restore.
      if (part.isUsable(region.kernel.width)) {
        steps.push(planned(part, KernelField.of(region.kernel), new RegionDestination(input, output, part.box,
            regions)));
      }
    }
    steps.push(planned(input, KernelField.of(Plane.point(1)), output));
    for (int count = steps.size(), step = 0; step < count; step++) {
      run(steps.pop(), step, count);
    }
  }

  private Restoration planned(Channels input, KernelField field, Destination output) {
    FitPlan fit = settings.get(Parameters.RESTORER).resolved() == Restorer.COUNTS ? FitPlan.COUNTS : FitPlan.EDGES;
    return new Restoration(input, field, output, gamma, rgb, fit, settings.get(Parameters.SMOOTHING),
        Tiling.PREFERRED_GRID);
  }

  private void run(Restoration restoration, double step, int steps) {
    int tiles = WorkingMemory.tilesAtOnce(restoration.tiling, rgb ? 3 : 1, settings);
    try (Workers workers = new Workers(tiles > 1 ? tiles : WorkingMemory.wantedThreads(settings))) {
      restoration.run(MotionDeblur.contextFor(workers, monitor, "Restoring").part(step / steps, (step + 1) / steps),
          tiles > 1);
    }
  }
}
