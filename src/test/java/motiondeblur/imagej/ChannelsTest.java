package motiondeblur.imagej;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import ij.ImagePlus;
import ij.ImageStack;
import ij.process.FloatProcessor;
import java.util.stream.Collectors;
import motiondeblur.api.Kernel;
import motiondeblur.api.Parameters;
import motiondeblur.api.Preset;
import motiondeblur.api.Settings;
import motiondeblur.api.Status;
import motiondeblur.imagej.kernels.KernelStack;
import motiondeblur.imagej.planes.StackLayout;
import motiondeblur.imagej.settings.KernelSharing;
import motiondeblur.imagej.settings.StackParameters;
import motiondeblur.numeric.Plane;
import motiondeblur.testing.Blurs;
import motiondeblur.testing.Images;
import motiondeblur.testing.Scenes;
import motiondeblur.testing.Shot;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each channel is judged for itself. */
class ChannelsTest {

  private static final int SIDE = 160;
  private static final Plane STILL = Plane.point(1);
  private static final Plane SHAKE = Blurs.lopsidedL();
  private static final Settings FAST = Settings.defaults().with(Parameters.PRESET, Preset.FAST);

  @Test
  void channelsThatMovedAlikeShareAKernelAndTheOthersHaveTheirOwnOrNone() {
    ImagePlus image = channels(SHAKE, STILL, SHAKE, Blurs.drift(13, 70));
    Gathered run = new Gathered(StackJob.deblur(image, FAST));
    assertEquals("[motion, still, motion, motion]", reasons(run));
    assertEquals(run.kernels().get(0), run.kernels().get(2));
    assertEquals(70, run.kernels().get(3).blurAngle(), 3);
    assertArrayEquals((float[]) image.getStack().getPixels(2), (float[]) run.planes.getPixels(2));
    assertArrayEquals(Stacks.pixels(run.image()), Stacks.pixels(new Gathered(StackJob.deconvolve(image,
        KernelStack.of(run.kernelImage()), FAST)).image()));
  }

  @ParameterizedTest
  @CsvSource({"position, auto", "stack, auto", "position, 1", "auto, 1"})
  void aSharedKernelThatWouldHarmAChannelIsNeverOk(String sharing, String channel) {
    assertEquals(Status.UNRELIABLE, new Gathered(StackJob.deblur(channels(SHAKE, SHAKE, STILL), FAST.withText(
        StackParameters.KERNEL_PER, sharing).withText(StackParameters.ESTIMATE_CHANNEL, channel))).results.get(0)
        .status());
  }

  @Test
  void norIsAGivenOne() {
    assertEquals(Status.UNRELIABLE, new Gathered(StackJob.deconvolve(channels(SHAKE, SHAKE, STILL),
        KernelStack.of(Kernel.of(Images.of(SHAKE))), FAST)).results.get(0).status());
  }

  @Test
  void aKernelForTheWholeStackNamesWhatItsOwnFrameLeftOut() {
    ImagePlus film = channels(SHAKE, SHAKE);
    film.setDimensions(1, 1, 2);
    film.getStack().getProcessor(1).insert(new FloatProcessor(20, SIDE), 0, 0);
    assertEquals("Left out: padding.", new Gathered(StackJob.deblur(film,
        FAST.with(StackParameters.KERNEL_PER, KernelSharing.STACK))).results.get(0).message());
  }

  private static String reasons(Gathered run) {
    return run.results.stream().map(KernelResult::reason).collect(Collectors.toList()).toString();
  }

  private static ImagePlus channels(Plane... kernels) {
    ImageStack planes = new ImageStack(SIDE, SIDE);
    for (Plane kernel : kernels) {
      planes.addSlice("", new Shot((w, h) -> Scenes.shapes(w, h, planes.size()), SIDE, SIDE, kernel, 0.005).blurred
          .toArray());
    }
    return StackLayout.hyperstack("", planes, kernels.length, 1, 1);
  }
}
