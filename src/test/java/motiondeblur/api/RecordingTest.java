package motiondeblur.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.Resampling;
import motiondeblur.numeric.kernel.Kernels;
import motiondeblur.numeric.kernel.Trails;
import motiondeblur.testing.Blurs;
import motiondeblur.testing.Colony;
import motiondeblur.testing.Film;
import motiondeblur.testing.Images;
import motiondeblur.testing.Shot;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Frames that help each other. */
class RecordingTest {
  private static final Plane STILL = Film.STILL;
  private static final Plane SHAKE = Blurs.shake(17, 22);
  private static final Plane DRIFT = Blurs.drift(13, 70);
  private static final double DIM = 0.12;

  @Test
  void dimFramesGetTheirKernelsFromStillOnesAlsoAtTheStartAndInRuns() {
    List<Shot> film = Film.of(1, DIM, SHAKE, STILL, STILL, DRIFT, Blurs.lopsidedL(), Blurs.shake(14, 3), STILL);
    List<Estimate> found = estimates(film, Runs.DEFAULTS);
    for (int i = 0; i < film.size(); i++) {
      boolean still = film.get(i).kernel == STILL;
      assertEquals(still ? Status.SHARP : Status.OK, found.get(i).status(), "frame " + i);
      assertEquals(still, found.get(i).kernel().isPoint());
      assertTrue(Kernels.similarity(Images.plane(found.get(i).kernel()), film.get(i).kernel) > 0.9, "frame " + i);
    }
    assertEquals("Compared with #1 and #2.", found.get(0).message());
    assertEquals("Compared with #1, #2 and #6.", found.get(4).message());
  }

  @Test
  void aSpotThatFlashesOnceNeitherSpreadsNorFades() {
    List<Shot> film = Film.of(2, 0.005, STILL, STILL, SHAKE, DRIFT, STILL);
    Plane spot = new Plane(Film.SIDE + SHAKE.width - 1, Film.SIDE + SHAKE.width - 1);
    spot.rows[80 + SHAKE.width / 2][80 + SHAKE.width / 2] = 15;
    List<Plane> without = restored(film);
    film.get(2).blurred.add(Blurs.convolve(Resampling.smooth(spot, 1.5), SHAKE), 1);
    List<Plane> with = restored(film);
    for (int i = 0; i < film.size(); i++) {
      double light = with.get(i).add(without.get(i), -1).cropWithZeros(74, 74, 13, 13).sum();
      assertEquals(i == 2 ? 15 : 0, light, i == 2 ? 1.5 : 0.15, "frame " + i);
    }
  }

  @Test
  void everyFrameMayBeShakenAndThreadsChangeNothing() {
    List<Shot> film = Film.of(3, 0.02, SHAKE, DRIFT, Blurs.lopsidedL(), Blurs.drift(15, 160));
    List<Estimate> found = estimates(film, Runs.FAST.with(Parameters.THREADS, 1));
    List<Estimate> again = estimates(film, Runs.FAST.with(Parameters.THREADS, 3));
    for (int i = 0; i < film.size(); i++) {
      assertTrue(Runs.gain(film.get(i), found.get(i).kernel()) > 3, "frame " + i);
      assertEquals(found.get(i).kernel(), again.get(i).kernel());
    }
    assertTrue(found.get(3).message().startsWith("Compared with"));
  }

  @Test
  void framesThatAllDriftAlikeAreNotTakenForSharp() {
    for (Estimate estimate : estimates(Film.of(4, 0.01, DRIFT, DRIFT, DRIFT, DRIFT), Runs.FAST)) {
      assertEquals(13, estimate.kernel().blurLength(), 1);
    }
  }

  @Test
  void aDriftThatCreepsInIsFound() {
    List<Estimate> found = estimates(Film.of(4, 0.01, IntStream.range(0, 20).mapToObj(i -> Blurs.drift(i / 2.0, 30))
        .toArray(Plane[]::new)), Runs.FAST);
    assertEquals(Status.SHARP, found.get(1).status());
    assertEquals(9.5, found.get(19).kernel().blurLength(), 1);
  }

  @Test
  void aSeriesThroughTheFocusComesBackUnchanged() {
    Plane[] lenses = DoubleStream.of(7, 5, 3, 0, 2, 4.5).mapToObj(Trails::disc).toArray(Plane[]::new);
    estimates(Film.of(5, 0.01, lenses), Runs.DEFAULTS).forEach(estimate -> assertTrue(estimate.kernel().isPoint()));
  }

  @ParameterizedTest
  @CsvSource({"1", "2", "3"})
  void cellsThatWanderAreNoBlur(long seed) {
    Colony colony = new Colony(Film.SIDE, seed);
    List<Shot> film = IntStream.range(0, 5).mapToObj(frame -> new Shot((w, h) -> Blurs.noisy(colony.nextFrame(), 0.01,
        frame), Film.SIDE, Film.SIDE, STILL, 0)).collect(Collectors.toList());
    estimates(film, Runs.DEFAULTS).forEach(estimate -> assertFalse(estimate.changed()));
  }

  @Test
  void aDimStackThatDriftsThroughoutIsNotSharp() {
    Plane drift = Blurs.drift(9, 0);
    for (Estimate estimate : estimates(Film.of(4, 0.3, drift, drift, drift), Runs.FAST)) {
      assertNotEquals(Status.SHARP, estimate.status());
    }
  }

  @Test
  void framesAreTreatedAloneIfTheyShareNothingOrTheUserSaysSo() {
    List<Shot> unrelated = Arrays.asList(Film.frame(6, 0, STILL, 0.01), Film.frame(7, 0, STILL, 0.01),
        Film.frame(8, 0, DRIFT, 0.01));
    assertAlone(unrelated, Runs.FAST);
    assertAlone(Film.of(6, 0.01, STILL, STILL, DRIFT), Runs.FAST.with(Parameters.NEIGHBOURS, Neighbours.NONE));
  }

  @Test
  void aLongRecordingIsReadAboutTwiceAndOnlyNearTheCurrentFrame() {
    Plane frame = Film.frame(9, 0, STILL, 0).blurred;
    List<Integer> reads = new ArrayList<>();
    Recording recording = new Recording(40, index -> {
      reads.add(index);
      return Images.of(Blurs.noisy(frame, 0.01, index));
    }, index -> "#" + index, Runs.FAST);
    for (int i = 0; i < 40; i++) {
      int before = reads.size();
      assertEquals(Status.SHARP, recording.estimate(i, Monitor.NONE).status());
      int current = i;
      assertTrue(reads.subList(before, reads.size()).stream().allMatch(index -> Math.abs(index - current) <= 8));
    }
    assertTrue(reads.size() <= 2 * 40 + 2, reads.size() + " reads");
  }

  @Test
  void aFrameThatCannotBeUsedFailsOnlyInItsOwnTurn() {
    List<Shot> film = Film.of(1, 0.01, STILL, STILL, STILL, STILL);
    film.get(2).blurred.rescale(Float.NaN, 0);
    Recording recording = new Recording(4, index -> Images.of(index == 3 ? new Plane(99, 99) : film.get(index).blurred),
        index -> "#" + index, Runs.FAST);
    assertEquals("No motion blur was found.", recording.estimate(0, Monitor.NONE).message());
    for (int frame = 2; frame <= 4; frame++) {
      int bad = frame;
      assertThrows(DeblurException.class, () -> recording.estimate(bad, Monitor.NONE));
    }
  }

  private static void assertAlone(List<Shot> film, Settings settings) {
    List<Estimate> found = estimates(film, settings);
    for (int i = 0; i < film.size(); i++) {
      Estimate alone = Runs.estimate(film.get(i).blurred, settings);
      assertEquals(alone.kernel(), found.get(i).kernel());
      assertEquals(alone.message(), found.get(i).message());
    }
  }

  private static List<Plane> restored(List<Shot> film) {
    List<Estimate> found = estimates(film, Runs.FAST);
    return IntStream.range(0, film.size()).mapToObj(i -> Runs.restore(film.get(i).blurred, found.get(i).kernel()))
        .collect(Collectors.toList());
  }

  private static List<Estimate> estimates(List<Shot> film, Settings settings) {
    Recording recording = new Recording(film.size(), index -> Images.of(film.get(index).blurred), index -> "#" + index,
        settings);
    return IntStream.range(0, film.size()).mapToObj(index -> recording.estimate(index, Monitor.NONE))
        .collect(Collectors.toList());
  }
}
