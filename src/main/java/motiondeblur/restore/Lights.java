package motiondeblur.restore;

import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import motiondeblur.numeric.Context;
import motiondeblur.numeric.Morphology;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.Resampling;
import motiondeblur.numeric.kernel.Convolution;
import motiondeblur.numeric.kernel.KernelField;
import motiondeblur.numeric.kernel.Kernels;
import motiondeblur.scene.UnsoundPixels;

/**
 * Finds the lights of a tile, after Whyte, Sivic and Zisserman, <i>Deblurring Shaken and Partially Saturated
 * Images</i>, IJCV 2014. A light is what would be well beyond white if it had stood still; its trail need not be.
 * Richardson-Lucy steps find them, since they reach many times white quickly and never go negative.
 */
final class Lights {

  /** The level that counts as no light, in units of the contrast from the image's dark end. */
  private static final float BLACK = -0.03f;
  private static final int FIRST_STEPS = 5;
  private static final int FURTHER_STEPS = 10;
  /** What comes out this many times white is a light. A sky or a page that just clips is none. */
  private static final double GLARE = 1.3;
  /** Nothing says how bright a light's middle is, so it is raised by this many times white. */
  private static final float MIDDLE = 1.5f;
  private static final int MIDDLE_REACH = 12;
  /** A light lies within this distance of its trail, has no holes of this radius, and has a rim this wide. */
  private static final int NEAR = 8;
  private static final int HOLE = 4;
  private static final int RIM = 1;
  /** A trail is thinner than a square of this radius, rises by this share of white, and doubles its ground. */
  private static final int THIN = 5;
  private static final double FAINTEST = 0.08;
  /** The data count half where the lights have added this share of the contrast, since that is not known exactly. */
  private static final double DOUBT = 0.025;

  private final Plane[] blurred;
  private final KernelField field;
  private final float white;
  private final Context context;
  /** At each pixel, the brightest channel above black, and 1 if any is clipped. */
  private final Plane brightest;
  private final Plane clipped;

  private Lights(Tile tile, Plane clipped, KernelField field, Context context) {
    blurred = tile.blurred;
    white = tile.white - BLACK;
    this.clipped = clipped;
    this.field = field;
    this.context = context;
    brightest = blurred[0].copy();
    Arrays.stream(blurred).skip(1).forEach(brightest::raise);
    brightest.rescale(1, -BLACK);
  }

  /** Takes the lights' smear out of the tile's channels, in place. */
  static List<Light> liftFrom(Tile tile, KernelField field, Context context) {
    Optional<Plane> clipped = Arrays.stream(tile.unsound).map(UnsoundPixels::clippedMask).filter(Objects::nonNull)
        .reduce(Plane::raise);
    if (!clipped.isPresent() && !tile.toned) {
      return Collections.emptyList();
    }
    return new Lights(tile, clipped.orElseGet(() -> new Plane(tile.blurred[0].width, tile.blurred[0].height)), field,
        context).lift(tile.toned);
  }

  /** Measured light is linear, and an unclipped trail in it needs no help. A camera's is not quite. */
  private List<Light> lift(boolean unclippedToo) {
    Plane trails = !unclippedToo ? clipped : Morphology.open(brightest, THIN).combine(brightest,
        (ground, seen) -> seen - ground > Math.max(FAINTEST * white, ground + BLACK) ? 1 : 0).add(clipped, 1)
        .transform(Math::signum);
    List<Light> lights = new ArrayList<>();
    int size = field.sizeIn(new Rectangle(trails.width, trails.height));
    for (Rectangle area : groups(trails, size + NEAR)) {
      liftFrom(area, Morphology.dilate(trails.crop(area), Math.max(NEAR, size / 4))).ifPresent(lights::add);
    }
    return lights;
  }

  private Optional<Light> liftFrom(Rectangle area, Plane near) {
    Plane mask = clipped.crop(area);
    Convolution motion = field.from(area).convolution(area.width, area.height, context.workers);
    RichardsonLucy solver = new RichardsonLucy(brightest.crop(area), mask, motion, context);
    Plane glare = glare(solver.advance(FIRST_STEPS), near);
    if (glare.max() == 0) {
      return Optional.empty();
    }
    Plane middles = Morphology.erode(mask, 1).multiply(Morphology.dilate(glare, MIDDLE_REACH));
    solver.add(Resampling.smooth(middles, 1).rescale(MIDDLE * white, 0));
    Plane sharp = solver.advance(FURTHER_STEPS);
    glare = Morphology.close(glare(sharp, near), HOLE);
    Plane brightness = aboveGround(sharp, Morphology.dilate(glare, RIM));
    Plane smear = motion.smear(brightness);
    Plane trust = Morphology.dilate(smear, 1).transform(v -> 1 / (1 + v * v / (DOUBT * DOUBT)));
    Plane[] colours = colours(area, smear, trust, motion);
    for (int c = 0; c < blurred.length; c++) {
      colours[c].multiply(brightness);
      blurred[c].paste(blurred[c].crop(area).add(blurred.length == 1 ? smear : motion.smear(colours[c]), -1), area.x,
          area.y);
      colours[c].add(glare, blurred.length == 1 ? white : 0);
    }
    return Optional.of(new Light(area, colours, trust));
  }

  /** For each channel, its share of each light: that of its rise along the trail, where that is not clipped. */
  private Plane[] colours(Rectangle area, Plane smear, Plane trust, Convolution motion) {
    Plane[] rises = new Plane[blurred.length];
    if (rises.length == 1) {
      return new Plane[] {new Plane(area.width, area.height).rescale(0, 1)};
    }
    Plane sound = trust.copy().transform(v -> v > 0.5 ? 1 : 0);
    Plane weights = clipped.crop(area).rescale(-0.9f, 1).combine(smear, (w, s) -> w * Math.min(s, white));
    Plane most = new Plane(area.width, area.height);
    for (int c = 0; c < rises.length; c++) {
      Plane seen = blurred[c].crop(area);
      seen.add(Resampling.spread(seen.copy().multiply(sound), sound), -1);
      rises[c] = Kernels.cutBelow(Resampling.smooth(motion.gather(seen.multiply(weights)), 1.5), 0).rescale(1, 1e-4f);
      most.raise(rises[c]);
    }
    Arrays.stream(rises).forEach(rise -> rise.combine(most, (own, greatest) -> own / greatest));
    return rises;
  }

  /** Rectangles that do not overlap, and hold every marked pixel with a margin. */
  private static List<Rectangle> groups(Plane marked, int margin) {
    List<Rectangle> groups = new ArrayList<>();
    BitSet taken = new BitSet();
    for (int y = 0; y < marked.height; y++) {
      for (int x = 0; x < marked.width; x++) {
        if (marked.rows[y][x] > 0 && !taken.get(y * marked.width + x)) {
          Rectangle group = Morphology.around(Morphology.part(marked, x, y, taken), marked, margin);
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

  private Plane glare(Plane sharp, Plane near) {
    return Resampling.smooth(sharp, 1).transform(v -> v > GLARE * white ? 1 : 0).multiply(near);
  }

  /** Under a mask, the height of an image above a smooth fill from around it. */
  private static Plane aboveGround(Plane sharp, Plane mask) {
    Plane outside = mask.copy().rescale(-1, 1);
    Plane ground = Resampling.spread(sharp.copy().multiply(outside), outside);
    return Kernels.cutBelow(sharp.add(ground, -1), 0).multiply(mask);
  }
}
