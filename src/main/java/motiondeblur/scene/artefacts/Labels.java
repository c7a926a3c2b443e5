package motiondeblur.scene.artefacts;

import java.awt.Rectangle;
import java.util.Arrays;
import motiondeblur.numeric.Context;
import motiondeblur.numeric.Plane;
import motiondeblur.scene.pixels.Layer;

/** Tells a mask or a label image, which was computed, from an image that was exposed. */
public final class Labels {

  /** Labels change at no more than this share of the pixels. */
  private static final double MOST_STEPS = 0.15;
  /** Of the steps, at most these shares follow another one at once, as noise does, or go on the same way. */
  private static final double MOST_HASTY = 0.15;
  private static final double MOST_STAIRS = 0.45;

  private long steps;
  private long hasty;
  private long stairs;

  private Labels() {
  }

  /** Whether a layer consists of flat patches, with neither noise in them nor slopes between them. */
  public static boolean fill(Layer layer, Context context) {
    Labels counts = new Labels();
    for (Rectangle block : layer.blocks()) {
      context.poll();
      Plane plane = layer.read(block);
      long before = counts.hasty;
      for (int pass = 0; pass < 2; pass++) {
        Arrays.stream((pass == 0 ? plane : plane.transposed()).rows).forEach(counts::add);
        if (counts.hasty - before > MOST_STEPS * block.width * block.height) {
          return false;
        }
      }
    }
    return counts.steps < 2 * MOST_STEPS * layer.width * layer.height && counts.hasty < MOST_HASTY * counts.steps
        && counts.stairs < MOST_STAIRS * counts.steps;
  }

  private void add(float[] row) {
    float last = 0;
    for (int x = 1; x < row.length; x++) {
      float step = row[x] - row[x - 1];
      if (Math.abs(step) > 0) {
        steps++;
        hasty += x > 1 && row[x - 1] != row[x - 2] ? 1 : 0;
        stairs += last != 0 && step > 0 == last > 0 ? 1 : 0;
        last = step;
      }
    }
  }
}
