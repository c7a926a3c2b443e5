package motiondeblur.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.Rectangle;
import motiondeblur.numeric.Plane;
import motiondeblur.testing.Blurs;
import motiondeblur.testing.Errors;
import motiondeblur.testing.Jpeg;
import motiondeblur.testing.Scenes;
import motiondeblur.testing.Shot;
import org.junit.jupiter.api.Test;

/** Mosaics of exposures that share one motion, as a scanner makes them. */
class StitchedImageTest {
  private static final Plane DRIFT = Blurs.drift(17, 20);
  private static final int SIDE = 256;

  @Test
  void seamsAreNamedAndDoNotRing() {
    Plane blurred = new Plane(SIDE, SIDE);
    Plane sharp = new Plane(SIDE, SIDE);
    for (int piece = 0; piece < 4; piece++) {
      long seed = piece;
      Shot shot = new Shot((w, h) -> Scenes.shapes(w, h, seed), SIDE, SIDE, DRIFT, 0.004);
      blurred.paste(shot.blurred, piece % 2 * 101, piece / 2 * 150);
      sharp.paste(shot.sharp, piece % 2 * 101, piece / 2 * 150);
    }
    Estimate estimate = Runs.estimate(blurred, Runs.DEFAULTS);
    assertEquals("Left out: stitching seams.", estimate.message());
    assertEquals(17, estimate.kernel().blurLength(), 0.7);
    Rectangle nearSeam = new Rectangle(81, 0, 40, SIDE);
    assertTrue(Errors.psnr(Runs.restore(blurred, estimate.kernel()).crop(nearSeam), sharp.crop(nearSeam))
        > Errors.psnr(blurred.crop(nearSeam), sharp.crop(nearSeam)) + 3);
  }

  @Test
  void theBlocksOfAJpegAreNoSeams() {
    Shot shot = new Shot((w, h) -> Scenes.cells(w, h, 1), SIDE, SIDE, DRIFT, 0.004);
    assertFalse(Runs.estimate(Jpeg.compressed(shot.blurred, 0.3), Runs.FAST).message().contains("seams"));
  }
}
