package motiondeblur.search.timelapse;

import java.awt.Rectangle;
import motiondeblur.numeric.Context;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.kernel.Kernels;
import motiondeblur.scene.Gamma;
import motiondeblur.scene.GreyImage;
import motiondeblur.scene.Observation;
import motiondeblur.scene.pixels.BinnedChannels;
import motiondeblur.scene.pixels.Channels;

/** Another frame of a recording, whose blur is known. */
public final class Reference {
  /** A point if the frame is still. */
  public final Plane kernel;
  private final Channels image;
  private final boolean rgb;

  public Reference(Channels image, boolean rgb, Plane kernel) {
    this.image = image;
    this.rgb = rgb;
    this.kernel = kernel;
  }

  /** An area of it on a coarser scale. */
  public Reference binned(Rectangle area, int factor) {
    return new Reference(BinnedChannels.of(image, area, factor), rgb,
        factor == 1 || kernel.width == 1 ? kernel : Kernels.binned(kernel, factor));
  }

  public Observation observe(Rectangle region, Gamma gamma, Context context) {
    return new GreyImage(image, region, gamma, rgb, context).observe(region, false);
  }
}
