package motiondeblur.plugin;

import ij.ImagePlus;
import motiondeblur.imagej.EstimateCache;
import motiondeblur.ui.Form;

/** The arguments of one run of an {@link Operation}. */
final class Call {

  final Form form;
  /** Null if there is none. */
  final ImagePlus image;
  /** Null unless a script has passed its kernel as an object. */
  final ImagePlus kernelImage;
  /** What the dialog's previews have found. */
  final EstimateCache cache;

  Call(Form form, ImagePlus image, ImagePlus kernelImage, EstimateCache cache) {
    this.form = form;
    this.image = image;
    this.kernelImage = kernelImage;
    this.cache = cache;
  }
}
