package motiondeblur.imagej;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.ImagePlus;
import motiondeblur.api.Settings;
import motiondeblur.api.Status;
import org.junit.jupiter.api.Test;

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
