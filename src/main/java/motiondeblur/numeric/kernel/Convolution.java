package motiondeblur.numeric.kernel;

import motiondeblur.numeric.Plane;
import motiondeblur.numeric.fourier.Grid;

/** A blur of the planes of a periodic grid, and its transpose. For one caller at a time. */
public abstract class Convolution {

  public final Grid grid;

  Convolution(Grid grid) {
    this.grid = grid;
  }

  /** Blurs a plane of the whole grid in place, and returns it. */
  public abstract Plane smearGrid(Plane plane);

  /** The transpose: at each pixel, the mean of the plane along the trail that the pixel would leave. */
  public abstract Plane gatherGrid(Plane plane);

  /** As {@link #smearGrid}, on a copy of a smaller plane with nothing beyond it. */
  public Plane smear(Plane plane) {
    return smearGrid(plane.cropWithZeros(0, 0, grid.width, grid.height)).cropWithZeros(0, 0, plane.width, plane.height);
  }

  /** As {@link #gatherGrid}, likewise. */
  public Plane gather(Plane plane) {
    return gatherGrid(plane.cropWithZeros(0, 0, grid.width, grid.height))
        .cropWithZeros(0, 0, plane.width, plane.height);
  }
}
