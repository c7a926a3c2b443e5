package motiondeblur.restore;

import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import motiondeblur.numeric.Context;
import motiondeblur.numeric.Kernels;
import motiondeblur.numeric.Morphology;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.Resampling;

/**
 * A group of clipped lights, lifted out of a blurred image so that the rest can be restored without their rings, after
 * Whyte, Sivic and Zisserman, <i>Deblurring Shaken and Partially Saturated Images</i>, IJCV 2014. Richardson-Lucy steps
 * find the lights, since they reach many times the clipping level quickly and never go negative.
 */
final class Light {

  /** The level that counts as no light, in units of the contrast from the image's dark end. */
  private static final float BLACK = -0.1f;
  private static final int FIRST_STEPS = 5;
  private static final int FURTHER_STEPS = 12;
  /** What comes out this many times the clipping level is a light. A sky or a page that just clips is none. */
  private static final double GLARE = 1.3;
  /** Nothing says how bright a light's middle is, so it is raised by this many times the clipping level. */
  private static final float MIDDLE = 1.5f;
  private static final int MIDDLE_REACH = 12;
  /** A light lies within this distance of a clipped pixel, has no holes of this radius, and has a rim this wide. */
  private static final int NEAR = 8;
  private static final int HOLE = 4;
  private static final int RIM = 2;
  /** The data count half where the lights have added this share of the contrast, since that is not known exactly. */
  private static final double DOUBT = 0.02;

  private final Rectangle area;
  /** What the lights add to the sharp image, and the weight that is left to the data. */
  private final Plane brightness;
  private final Plane trust;

  private Light(Rectangle area, Plane brightness, Plane trust) {
    this.area = area;
    this.brightness = brightness;
    this.trust = trust;
  }

  /**
   * Finds the lights of a channel, and takes their smear out of it in place.
   *
   * @param clipped 1 at the clipped pixels; null if there are none
   */
  static List<Light> liftFrom(Plane blurred, Plane clipped, Plane kernel, Context context) {
    List<Light> lights = new ArrayList<>();
    for (Rectangle area : clipped == null ? new ArrayList<Rectangle>() : groups(clipped, kernel.width + NEAR)) {
      Plane mask = clipped.cropWithZeros(area.x, area.y, area.width, area.height);
      Plane seen = blurred.cropWithZeros(area.x, area.y, area.width, area.height);
      RichardsonLucy solver = new RichardsonLucy(seen.copy().rescale(1, -BLACK), mask, kernel, context);
      float ceiling = seen.max() - BLACK;
      Plane near = Morphology.dilate(mask, NEAR);
      Plane glare = glare(solver.advance(FIRST_STEPS), near, ceiling);
      if (glare.max() > 0) {
        Plane middles = Resampling.erode(mask, 1).multiply(Morphology.dilate(glare, MIDDLE_REACH));
        solver.add(Resampling.smooth(middles, 1).rescale(MIDDLE * ceiling, 0));
        Plane sharp = solver.advance(FURTHER_STEPS);
        glare = Morphology.close(glare(sharp, near, ceiling), HOLE);
        Plane brightness = aboveGround(sharp, Morphology.dilate(glare, RIM));
        Plane smear = solver.blur(brightness);
        blurred.paste(seen.add(smear, -1), area.x, area.y);
        lights.add(new Light(area, brightness.add(glare, ceiling),
            Morphology.dilate(smear, 1).transform(v -> 1 / (1 + v * v / (DOUBT * DOUBT)))));
      }
    }
    return lights;
  }

  /** Replaces what is doubted in a channel by a smooth fill, as a first guess. */
  void conceal(Plane blurred) {
    Plane sound = trust.copy().transform(v -> v > 0.5 ? 1 : 0);
    if (sound.max() > 0) {
      Plane seen = blurred.cropWithZeros(area.x, area.y, area.width, area.height);
      blurred.paste(Resampling.spread(seen.multiply(sound), sound), area.x, area.y);
    }
  }

  /** Scales the multipliers of a step, which were computed for data of full weight. */
  void weigh(Plane multipliers, float coupling) {
    for (int y = 0; y < area.height; y++) {
      float[] row = multipliers.rows[area.y + y];
      for (int x = 0; x < area.width; x++) {
        row[area.x + x] *= (1 + coupling) * trust.rows[y][x] / (trust.rows[y][x] + coupling);
      }
    }
  }

  void putBack(Plane restored) {
    restored.paste(restored.cropWithZeros(area.x, area.y, area.width, area.height).add(brightness, 1), area.x, area.y);
  }

  /** Rectangles that do not overlap, and hold every clipped pixel with a margin. */
  private static List<Rectangle> groups(Plane clipped, int margin) {
    List<Rectangle> groups = new ArrayList<>();
    BitSet taken = new BitSet();
    for (int y = 0; y < clipped.height; y++) {
      for (int x = 0; x < clipped.width; x++) {
        if (clipped.rows[y][x] > 0 && !taken.get(y * clipped.width + x)) {
          Rectangle group = Morphology.around(Morphology.part(clipped, x, y, taken), clipped, margin);
          for (int i = 0; i < groups.size(); i++) {
            if (groups.get(i).intersects(group)) {
              group.add(groups.remove(i));
              i = -1;
            }
          }
          groups.add(group);
        }
      }
    }
    return groups;
  }

  private static Plane glare(Plane sharp, Plane near, float ceiling) {
    return Resampling.smooth(sharp, 1).transform(v -> v > GLARE * ceiling ? 1 : 0).multiply(near);
  }

  /** Under a mask, the height of an image above a smooth fill from around it. */
  private static Plane aboveGround(Plane sharp, Plane mask) {
    Plane outside = mask.copy().rescale(-1, 1);
    Plane ground = Resampling.spread(sharp.copy().multiply(outside), outside);
    return Kernels.cutBelow(sharp.add(ground, -1), 0).multiply(mask);
  }
}
