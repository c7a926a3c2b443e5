package motiondeblur.scene.artefacts;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import motiondeblur.numeric.Plane;
import motiondeblur.numeric.Resampling;
import motiondeblur.testing.Blurs;
import motiondeblur.testing.Jpeg;
import motiondeblur.testing.Scenes;
import motiondeblur.testing.Shot;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;

class InterpolationTest {

  private static final int SIDE = 160;

  @Property(seed = "1", tries = 30)
  void aSideViewShowsOnItsOwnAxis(@ForAll long seed, @ForAll @DoubleRange(min = 2, max = 6) double factor) {
    Plane view = Blurs.sideView(Scenes.cells(SIDE, SIDE, seed), factor, seed);
    assertTrue(Interpolation.shows(view, true));
    assertFalse(Interpolation.shows(view, false));
    assertTrue(Interpolation.shows(view.transposed(), false));
  }

  @Property(seed = "1", tries = 10)
  void anEnlargementOnBothAxesIsNone(@ForAll long seed, @ForAll @DoubleRange(min = 1.5, max = 5) double factor) {
    Plane small = Blurs.noisy(Scenes.cells(SIDE, SIDE, seed), 0.01, seed);
    assertFalse(Interpolation.shows(Resampling.enlarge(small, factor, SIDE, SIDE), true));
  }

  @Property(seed = "1", tries = 40)
  void norAreTheBlocksOfAJpegAlongADrift(@ForAll long seed, @ForAll boolean print,
      @ForAll @DoubleRange(min = 0.2, max = 1) double quality) {
    Shot shot = new Shot((w, h) -> print ? Scenes.text(w, h, seed) : Scenes.shapes(w, h, seed), SIDE, SIDE,
        Blurs.drift(21, 90), 0.003);
    assertFalse(Interpolation.shows(shot.blurred, true));
    assertFalse(Interpolation.shows(Jpeg.compressed(shot.blurred, quality), true));
  }

  @Property(seed = "1")
  void norIsAConstantOfAnySize(@ForAll @IntRange(min = 1, max = 9) int width,
      @ForAll @IntRange(min = 1, max = 9) int height) {
    assertFalse(Interpolation.shows(new Plane(width, height), true));
  }
}
