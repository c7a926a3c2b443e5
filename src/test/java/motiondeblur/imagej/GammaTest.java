package motiondeblur.imagej;

import static motiondeblur.format.TestFiles.assertContains;
import static motiondeblur.format.TestFiles.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;

import ij.ImagePlus;
import ij.ImageStack;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import motiondeblur.api.Kernel;
import motiondeblur.api.Monitor;
import motiondeblur.api.Parameters;
import motiondeblur.api.Settings;
import motiondeblur.imagej.kernels.KernelStack;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

/** Follows a gamma from a given kernel to the pixels. No test assumes which gamma a photo chooses. */
class GammaTest {

  private static final Settings AUTO = Settings.defaults();
  private static final Kernel STREAK = Kernel.of(9, 1, new float[] {1, 1, 1, 1, 1, 1, 1, 1, 1});

  private final ImagePlus photos = photos();

  @Test
  void eachPlaneOfAKernelImageBringsItsOwnGamma() {
    ImagePlus kernels = kernelImage(STREAK.withGamma(1.8), STREAK.withGamma(1));
    assertEquals("1.8\n1", kernels.getProp("MotionDeblur.gamma"));
    Gathered run = restored(photos, KernelStack.of(kernels), AUTO);
    assertEquals(Arrays.asList(1.8, 1.0), gammas(run));
    Gathered told = restored(photos, KernelStack.of(kernels), AUTO.with(Parameters.GAMMA, 1.8));
    assertEquals(Arrays.asList(1.8, 1.8), gammas(told));
    assertArrayEquals((int[]) told.planes.getPixels(1), (int[]) run.planes.getPixels(1));
    assertFalse(Objects.deepEquals(told.planes.getPixels(2), run.planes.getPixels(2)));

    Findings used = new Findings();
    run.results.forEach(used::add);
    assertContains(used.notedIn(run.image().getInfoProperty()), "\nMotionDeblur.gamma = 1 to 1.8\n");
  }

  @Test
  void aGammaThatAPhotoChoseDoesNotReachOtherImages() {
    ImagePlus grey = new ImagePlus("", Stacks.plane(1, 0));
    for (Kernel kernel : Arrays.asList(STREAK, Kernel.of(1, 1, new float[] {1}))) {
      assertEquals(1, restored(grey, KernelStack.of(kernel.withGamma(2.2)), AUTO).results.get(0).gamma());
    }
  }

  @Test
  void aKernelWithNoGammaGetsOneForAllItsPlanesAndForThePreview() {
    photos.setSlice(2);
    Gathered run = restored(photos, KernelStack.of(STREAK), AUTO);
    double gamma = run.results.get(0).gamma();
    assertArrayEquals(Stacks.pixels(run.image()),
        Stacks.pixels(restored(photos, KernelStack.of(STREAK), AUTO.with(Parameters.GAMMA, gamma)).image()));
    assertEquals(gamma, previewed(STREAK));
    assertEquals(1.8, previewed(STREAK.withGamma(1.8)));
  }

  @Test
  void linesThatNoLongerMatchThePlanesCountOnlyIfTheyAgree() {
    ImagePlus one = kernelImage(STREAK);
    assertNull(one.getProp("MotionDeblur.gamma"));
    one.setProp("MotionDeblur.gamma", "2\n2");
    assertEquals(2, KernelStack.of(one).at(0, 0).gamma().getAsDouble());
    one.setProp("MotionDeblur.gamma", "2\n1");
    assertFalse(KernelStack.of(one).at(0, 0).gamma().isPresent());
    one.setProp("MotionDeblur.gamma", "7");
    assertRefused("MotionDeblur.gamma is not valid", () -> KernelStack.of(one));
  }

  @Property(seed = "1", tries = 50)
  void anyGammasComeBackExactly(@ForAll @Size(min = 1, max = 4) List<@IntRange(min = 6, max = 21) Integer> sevenths) {
    Kernel[] kernels = sevenths.stream().map(n -> n < 7 ? STREAK : STREAK.withGamma(n / 7.0)).toArray(Kernel[]::new);
    KernelStack read = KernelStack.of(kernelImage(kernels));
    for (int plane = 0; plane < kernels.length; plane++) {
      assertEquals(kernels[plane].gamma(), read.at(plane, 0).gamma());
    }
  }

  private double previewed(Kernel kernel) {
    return StackJob.deconvolve(photos, KernelStack.of(kernel), AUTO).preview(EstimateCache.NONE, Monitor.NONE)
        .kernels.get(0).gamma();
  }

  private static ImagePlus photos() {
    ImageStack planes = new ImageStack();
    planes.addSlice(Stacks.photo(1));
    planes.addSlice(Stacks.photo(2));
    return new ImagePlus("", planes);
  }

  private static ImagePlus kernelImage(Kernel... kernels) {
    ImagePlus input = new ImagePlus("", ImageStack.create(1, 1, kernels.length, 24));
    return StackJob.estimate(input, AUTO).kernelImage("", Arrays.asList(kernels));
  }

  private static Gathered restored(ImagePlus image, KernelStack kernels, Settings settings) {
    return new Gathered(StackJob.deconvolve(image, kernels, settings));
  }

  private static List<Double> gammas(Gathered run) {
    return run.results.stream().map(KernelResult::gamma).collect(Collectors.toList());
  }
}
