package motiondeblur.imagej.sample;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.ImagePlus;
import motiondeblur.api.Blur;
import motiondeblur.api.Parameters;
import motiondeblur.api.Settings;
import motiondeblur.api.Status;
import motiondeblur.imagej.Gathered;
import motiondeblur.imagej.KernelResult;
import motiondeblur.imagej.StackJob;
import motiondeblur.imagej.Stacks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SampleTest {

  @Test
  void isTheSameEveryTime() {
    assertArrayEquals(Stacks.pixels(Sample.blurred()), Stacks.pixels(Sample.blurred()));
  }

  @Test
  void comesOutSharpWithTheDefaults() {
    Gathered run = new Gathered(StackJob.deblur(Sample.blurred(), Settings.defaults()));
    assertEquals(Status.OK, run.results.get(0).status());
    assertEquals(Sample.shake().blurLength(), run.kernels().get(0).blurLength(), 2);
    double gain = 10 * Math.log10(squaredError(Sample.blurred()) / squaredError(run.image()));
    assertTrue(gain > 4, "gained " + gain + " dB");
  }

  @ParameterizedTest
  @CsvSource({"7,standard", "15,standard", "7,fast", "11,fast", "15,fast"})
  void aWindowThatIsTooSmallIsDoubted(int window, String preset) {
    KernelResult result = new Gathered(StackJob.estimate(Sample.blurred(), Settings.defaults()
        .with(Parameters.GAMMA, 1.0).with(Parameters.BLUR, Blur.UNIFORM).with(Parameters.KERNEL_SIZE, window)
        .withText(Parameters.PRESET, preset)))
        .results.get(0);
    assertEquals(Status.UNRELIABLE, result.status());
    assertTrue(result.message().contains("larger kernel_size"), result.message());
    assertTrue(result.kernel().isPoint());
  }

  private static double squaredError(ImagePlus image) {
    float[] sharp = (float[]) Sample.sharp().convertToFloat().getPixels();
    float[] actual = (float[]) image.getProcessor().convertToFloat().getPixels();
    double sum = 0;
    for (int i = 0; i < sharp.length; i++) {
      sum += Math.pow(sharp[i] - actual[i], 2);
    }
    return sum;
  }
}
