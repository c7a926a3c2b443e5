package motiondeblur.api;

import static motiondeblur.api.Runs.DEFAULTS;
import static motiondeblur.api.Runs.FAST;
import static motiondeblur.api.Runs.estimate;
import static motiondeblur.api.Runs.gain;
import static motiondeblur.api.Runs.sized;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.kernel.Kernels;
import motiondeblur.testing.Blurs;
import motiondeblur.testing.Images;
import motiondeblur.testing.Scenes;
import motiondeblur.testing.Shot;
import net.imglib2.util.Intervals;
import net.imglib2.view.Views;
import org.junit.jupiter.api.Test;

class EstimationTest {

  private final Shot shot = Shot.standard();
  private final Shot small = Shot.ofSize(128, 128);

  @Test
  void automaticAndGivenSizesAgreeWithinOneDecibel() {
    double[] gains = Arrays.asList(DEFAULTS, sized(31), sized(61)).stream().mapToDouble(settings -> {
      Estimate estimate = estimate(shot.blurred, settings);
      assertEquals(Status.OK, estimate.status());
      return gain(shot, estimate.kernel());
    }).sorted().toArray();
    assertTrue(gains[0] > 6 && gains[2] - gains[0] < 1, Arrays.toString(gains));
  }

  @Test
  void worksOnFluorescenceBrightFieldAndText() {
    List<Shot> shots = Arrays.asList(
        new Shot((w, h) -> Scenes.cells(w, h, 11), 256, 256, Blurs.shake(19, 11), 0.01),
        new Shot((w, h) -> Scenes.cells(w, h, 12).rescale(-1, 1), 256, 256, Blurs.drift(15, 60), 0.01),
        new Shot((w, h) -> Scenes.text(w, h, 13), 256, 256, Blurs.shake(17, 13), 0.02));
    for (Shot each : shots) {
      assertEquals(gain(each, each.trueKernel()), gain(each, estimate(each.blurred, sized(31)).kernel()), 1.5);
    }
  }

  @Test
  void findsAKernelOf101Pixels() {
    Shot wide = new Shot((w, h) -> Scenes.shapes(w, h, 5), 512, 512, Blurs.shake(101, 5), 0.005);
    Estimate estimate = estimate(wide.blurred, DEFAULTS);
    assertEquals(wide.trueKernel().blurLength(), estimate.kernel().blurLength(), 10);
    assertTrue(gain(wide, estimate.kernel()) > 3);
  }

  @Test
  void hotPixelsAndGapsDoNotMislead() {
    Plane damaged = shot.blurred.copy();
    for (int i = 0; i < 120; i++) {
      damaged.rows[5 + i * 37 % 245][5 + i * 101 % 245] = 30;
    }
    damaged.paste(new Plane(30, 256).rescale(0, Float.NaN), 0, 0);
    assertTrue(gain(shot, estimate(damaged, sized(25)).kernel()) > 6);
  }

  @Test
  void anyNumberOfThreadsGivesTheSameKernel() {
    assertEquals(estimate(shot.blurred, sized(25).with(Parameters.THREADS, 1)).kernel(),
        estimate(shot.blurred, sized(25).with(Parameters.THREADS, 3)).kernel());
  }

  @Test
  void thePaperPresetRecordsItsFourScalesAndTenRounds() {
    List<ScaleTrace> scales = estimate(small.blurred, sized(31).with(Parameters.PRESET, Preset.PAPER)).scales();
    assertEquals(4, scales.size());
    assertEquals(0.125, scales.get(0).zoom());
    double[] energies = scales.get(3).imageEnergies();
    assertEquals(10, energies.length);
    assertTrue(energies[9] > 0 && energies[9] < energies[0]);
  }

  @Test
  void thePaperPresetLeavesAStillImageAlone() {
    Estimate estimate = estimate(small.sharp, sized(15).with(Parameters.PRESET, Preset.PAPER));
    assertEquals(Status.SHARP, estimate.status());
    assertTrue(estimate.kernel().isPoint());
  }

  @Test
  void thePaperPresetFindsAShake() {
    Estimate estimate = estimate(shot.blurred, sized(25).with(Parameters.PRESET, Preset.PAPER));
    assertTrue(Kernels.similarity(Images.plane(estimate.kernel()), shot.kernel) > 0.9);
  }

  @Test
  void everyParameterOfThePaperHasAnEffect() {
    Plane blurred = small.blurred.cropWithZeros(0, 0, 80, 80);
    Kernel usual = estimate(blurred, FAST).kernel();
    for (Parameter<?> parameter : Parameters.ADVANCED.subList(Parameters.ADVANCED.indexOf(Parameters.REGULARISER),
        Parameters.ADVANCED.size())) {
      String value = parameter == Parameters.REGULARISER ? "9" : parameter.key().startsWith("c_") ? "0.5" : "2";
      assertNotEquals(usual, estimate(blurred, FAST.withText(parameter, value)).kernel(), parameter.key());
    }
  }

  @Test
  void aRegionSaysWhereToEstimateInTheImagesOwnCoordinates() {
    Plane wide = new Plane(300, 140).rescale(0, 0.5f);
    wide.paste(small.blurred, 160, 6);
    Estimate estimate = MotionDeblur.estimate(Views.translate(Images.of(wide), 1000, 0, 0),
        FAST.withRegion(Intervals.createMinSize(1160, 6, 128, 128)));
    assertEquals(estimate(small.blurred, FAST).kernel(), estimate.kernel());
    assertEquals(1160, estimate.region().min(0));
  }

  @Test
  void aLargeImageIsEstimatedWhereItHasEdges() {
    Plane large = Blurs.noisy(new Plane(1500, 700).rescale(0, 0.5f), 0.01, 1);
    large.paste(shot.blurred, 1200, 400);
    Estimate estimate = estimate(large, FAST);
    assertTrue(estimate.region().dimension(0) < 800);
    assertTrue(Intervals.contains(estimate.region(), Intervals.createMinSize(1216, 416, 224, 224)));
  }

  @Test
  void tooSmallAnImageIsRefusedWithBothSizes() {
    assertEquals("The image is 8x8; a kernel of size 31 needs at least 39x39.",
        assertThrows(DeblurException.class, () -> estimate(new Plane(8, 8), sized(31))).getMessage());
    assertEquals("The image is 1x200; finding a kernel needs at least 24x24.",
        assertThrows(DeblurException.class, () -> estimate(new Plane(1, 200), DEFAULTS)).getMessage());
  }

  @Test
  void smallAndOddImagesKeepTheirSize() {
    for (Shot each : Arrays.asList(Shot.ofSize(24, 24), Shot.ofSize(45, 45), Shot.ofSize(257, 131))) {
      Plane restored = Runs.restore(each.blurred, estimate(each.blurred, DEFAULTS).kernel());
      assertEquals(each.blurred.width + "x" + each.blurred.height, restored.width + "x" + restored.height);
      assertTrue(Double.isFinite(restored.sum()));
    }
  }

  @Test
  void cancellingThrowsAtTheNextPoll() {
    AtomicInteger polls = new AtomicInteger();
    Monitor monitor = new Monitor() {
      @Override
      public void progress(String stage, double fraction) {
        assertTrue(fraction >= 0 && fraction < 1);
      }

      @Override
      public boolean isCancelled() {
        return polls.incrementAndGet() > 100;
      }
    };
    assertThrows(CancellationException.class,
        () -> MotionDeblur.estimate(Images.of(shot.blurred), DEFAULTS.with(Parameters.THREADS, 1), monitor));
    assertEquals(101, polls.get());
  }
}
