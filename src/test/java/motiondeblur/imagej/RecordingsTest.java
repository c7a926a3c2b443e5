package motiondeblur.imagej;

import static org.junit.jupiter.api.Assertions.assertEquals;

import ij.IJ;
import ij.ImagePlus;
import ij.ImageStack;
import ij.process.FloatProcessor;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import motiondeblur.api.Monitor;
import motiondeblur.api.Parameters;
import motiondeblur.api.Preset;
import motiondeblur.api.Settings;
import motiondeblur.imagej.planes.Scope;
import motiondeblur.imagej.planes.Source;
import motiondeblur.imagej.settings.StackParameters;
import motiondeblur.testing.Blurs;
import motiondeblur.testing.Film;
import org.junit.jupiter.api.Test;

/** Which planes of a stack are each other's neighbours. */
class RecordingsTest {
  private static final Settings FAST = Settings.defaults().with(Parameters.PRESET, Preset.FAST);

  @Test
  void eachSliceOfAHyperstackIsARecordingAlongTime() {
    ImageStack planes = new ImageStack(Film.SIDE, Film.SIDE);
    for (int i = 0; i < 6; i++) {
      planes.addSlice(plane(1 + i % 2, i / 2, i == 3));
    }
    ImagePlus image = new ImagePlus("", planes);
    image.setDimensions(1, 2, 3);
    List<String> messages = messages(image, FAST);
    assertEquals("No motion blur was found.", messages.get(2));
    assertEquals("Compared with frame 1 and frame 3.", messages.get(3));
  }

  @Test
  void aPlainStackIsOneRecordingAlsoWhenOnlyTheCurrentPlaneIsDone() {
    ImageStack planes = new ImageStack(Film.SIDE, Film.SIDE);
    IntStream.range(0, 3).forEach(i -> planes.addSlice(plane(1, i, i == 2)));
    ImagePlus image = new ImagePlus("", planes);
    image.setSlice(3);
    assertEquals(Collections.singletonList("Compared with slice 1 and slice 2."),
        messages(image, FAST.with(StackParameters.CURRENT_PLANE, true)));
  }

  @Test
  void whatIsRememberedDoesNotGrowWithTheSlices() {
    assertEquals(remembered(40), remembered(80));
  }

  private static int remembered(int slices) {
    Source source = new Source(IJ.createHyperStack("", 24, 24, 1, slices, 2, 8), false, new BitSet());
    Recordings recordings = new Recordings(source, channel -> FAST);
    IntStream.range(0, slices).forEach(at -> recordings.estimate(at, source.read(at), Scope.ALL, Monitor.NONE));
    return recordings.started.size();
  }

  private static FloatProcessor plane(long scene, int frame, boolean shaken) {
    return new FloatProcessor(Film.SIDE, Film.SIDE,
        Film.frame(scene, frame, shaken ? Blurs.lopsidedL() : Film.STILL, 0.01).blurred.toArray());
  }

  private static List<String> messages(ImagePlus image, Settings settings) {
    return new Gathered(StackJob.estimate(image, settings)).results.stream().map(KernelResult::message)
        .collect(Collectors.toList());
  }
}
