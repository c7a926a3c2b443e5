package motiondeblur.testing;

import motiondeblur.numeric.Plane;
import motiondeblur.numeric.Resampling;
import net.imglib2.img.Img;
import net.imglib2.img.array.ArrayImgs;
import net.imglib2.type.numeric.integer.UnsignedByteType;

/** A blurred colour photo with its ground truth, as stored values from 0 to 255. */
public final class Photo {

  private static final float[] TINTS = {1, 0.85f, 0.7f};

  public final Plane[] blurred = new Plane[TINTS.length];
  /** The green channel without blur or noise. */
  public final Plane sharp;

  /** The shot is in linear light. It gets coarse noise of this deviation, clips at 1, and goes through the curve. */
  public Photo(Shot shot, double gamma, double noise) {
    Plane grain = Resampling.smooth(Blurs.noisy(new Plane(shot.sharp.width, shot.sharp.height), 3 * noise, 5), 0.9);
    for (int c = 0; c < TINTS.length; c++) {
      blurred[c] = stored(shot.blurred.copy().rescale(TINTS[c], 0)
          .combine(grain, (light, offset) -> light + offset * Math.sqrt(Math.max(0, light))), gamma);
    }
    sharp = stored(shot.sharp.copy().rescale(TINTS[1], 0), gamma);
  }

  public Img<UnsignedByteType> image() {
    return Images.fill(ArrayImgs.unsignedBytes(sharp.width, sharp.height, blurred.length), blurred);
  }

  /** In decibels over the blurred photo, for a result's green channel. */
  public double gain(Plane green) {
    return Errors.decibels(Errors.alignedMse(green.copy().transform(v -> Math.min(v, 255)), sharp, 12)
        / Errors.alignedMse(blurred[1], sharp, 12));
  }

  private static Plane stored(Plane light, double gamma) {
    return light.transform(v -> Math.rint(255 * Math.pow(Math.max(0, Math.min(v, 1)), 1 / gamma)));
  }
}
