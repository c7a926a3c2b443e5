package motiondeblur.search.map;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.Rectangle;
import java.io.DataInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import motiondeblur.numeric.Context;
import motiondeblur.numeric.Moments;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.Resampling;
import motiondeblur.numeric.Workers;
import motiondeblur.numeric.fourier.Fft;
import motiondeblur.numeric.fourier.Grid;
import motiondeblur.numeric.kernel.KernelField;
import motiondeblur.scene.Observation;
import motiondeblur.testing.Blurs;
import motiondeblur.testing.RotatingShot;
import motiondeblur.testing.Scenes;
import motiondeblur.testing.Shot;
import motiondeblur.testing.SubjectShot;
import org.junit.jupiter.api.Test;

class GainMapTest {

  private static final Plane DRIFT = Blurs.drift(15, 30);

  @Test
  void itsCuesAndOutputsAreTheTrainers() throws IOException {
    try (DataInputStream file = new DataInputStream(getClass().getResourceAsStream("gain_example.bin"))) {
      Plane image = Plane.of(64, 64, ConvolutionLayer.floats(file, 64 * 64));
      Plane kernel = Plane.of(15, 15, ConvolutionLayer.floats(file, 15 * 15));
      List<Plane> cues = new GainCues(image, new Grid(64, 64, Fft.Engine.VECTORISED, Workers.SERIAL),
          new Rectangle(64, 64), kernel, 0.01).planes;
      cues.addAll(new MotionMap(Observation.normalised(image, null).withImage(image, 1), 1, Context.PLAIN)
          .cuesOf(new Moments(kernel), new Rectangle(8, 8)));
      Plane[] stored = new Plane[GainCues.COUNT];
      assertEquals(stored.length, cues.size());
      for (int i = 0; i < stored.length; i++) {
        stored[i] = Plane.of(8, 8, ConvolutionLayer.floats(file, 8 * 8));
        // The logarithms come from a table.
        assertArrayEquals(stored[i].toArray(), cues.get(i).toArray(), 0.03f, "cue " + i);
      }
      for (Plane output : GainMap.NETWORK.get().apply(stored, Context.PLAIN)) {
        assertArrayEquals(ConvolutionLayer.floats(file, 8 * 8), output.toArray(), 2e-3f);
      }
      assertEquals(-1, file.read());
    }
  }

  @Test
  void aSubjectsKernelHelpsItAndHarmsItsGround() {
    SubjectShot shot = new SubjectShot(DRIFT, Plane.point(1));
    GainMap map = gainsOf(shot.blurred, KernelField.of(DRIFT), Context.PLAIN);
    Plane inside = Resampling.bin(shot.inside, MotionCells.SIDE).cropWithZeros(0, 0, map.odds.width, map.odds.height);
    GainSummary subject = new GainSummary(map, inside);
    GainSummary ground = new GainSummary(map, inside.copy().rescale(-1, 1));
    assertTrue(subject.decibelsIn(subject.error) > 1.5);
    assertTrue(ground.decibelsIn(ground.error) < -1.5);
    assertEquals(map.savings().sum(), subject.plus(ground).saving, 1e-5);
  }

  @Test
  void aLongShakeHelpsItsImageAndItsMirrorImageHarmsIt() {
    Plane shake = Blurs.shake(71, 3);
    Plane image = new Shot((w, h) -> Scenes.shapes(w, h, 3), 400, 400, shake, 0.005).blurred;
    Plane right = gainsOf(image, KernelField.of(shake), Context.PLAIN).harmed();
    Plane wrong = gainsOf(image, KernelField.of(shake.transposed()), Context.PLAIN).harmed();
    assertEquals(400 / MotionCells.SIDE, right.width);
    assertEquals(0, right.sum() / right.width / right.height, 0.05);
    assertEquals(1, wrong.sum() / right.width / right.height, 0.4);
  }

  @Test
  void aTurnBeatsItsMiddleKernelAndAnotherTurnOnAnyNumberOfThreads() {
    RotatingShot shot =
        new RotatingShot((w, h) -> Scenes.shapes(w, h, 4), 320, 288, RotatingShot.swing(9, 0.08), 0.005);
    KernelField turn = KernelField.of(shot.poses, 320, 288);
    Plane gains = gainsOf(shot.blurred, turn, Context.PLAIN).gains;
    for (KernelField wrong : Arrays.asList(KernelField.of(shot.poses.kernelAt(0, 0)),
        KernelField.of(RotatingShot.swing(9, -0.08), 320, 288))) {
      assertTrue(gains.sum() > gainsOf(shot.blurred, wrong, Context.PLAIN).gains.sum() + gains.width * gains.height);
    }
    try (Workers workers = new Workers(3)) {
      assertArrayEquals(gains.toArray(),
          gainsOf(shot.blurred, turn, new Context(workers, () -> false, done -> { })).gains.toArray());
    }
  }

  private static GainMap gainsOf(Plane image, KernelField motion, Context context) {
    Observation observation = Observation.normalised(image, null);
    return new GainMap(observation, new MotionMaps(observation, context), motion, context);
  }
}
