package motiondeblur.search.candidates;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Optional;
import java.util.Random;
import motiondeblur.numeric.Context;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.Resampling;
import motiondeblur.numeric.kernel.Kernels;
import motiondeblur.numeric.kernel.Trails;
import motiondeblur.scene.Observation;
import motiondeblur.search.evidence.Evidence;
import motiondeblur.search.evidence.SpectrumSummary;
import motiondeblur.search.model.Candidate;
import motiondeblur.search.model.Candidate.Kind;
import motiondeblur.search.model.Measurements;
import motiondeblur.search.trail.PathFit;
import motiondeblur.search.trail.PixelFit;
import motiondeblur.search.trail.Skeleton;
import motiondeblur.testing.Blurs;
import motiondeblur.testing.Images;
import motiondeblur.testing.Jpeg;
import motiondeblur.testing.Scenes;
import motiondeblur.testing.Shot;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

/** What the spectrum and the sparsity say about kernels, and the fits that follow them. */
class EvidenceTest {

  private final Shot shot = new Shot((w, h) -> Scenes.shapes(w, h, 3), 192, 192, Blurs.lopsidedL(), 0.005);
  private final Evidence evidence = evidenceOf(shot.blurred);

  @Test
  void theSpectrumPrefersTheTrueKernelAndCannotTellItsHalfTurn() {
    double truth = nats(shot.kernel);
    assertTrue(truth > 300 && truth > 3 * nats(shot.kernel.transposed()) && truth > 3 * nats(Trails.disc(5)));
    assertEquals(truth, nats(Kernels.flipped(shot.kernel)), 0.5);
  }

  @Test
  void theSparsityTurnsAKernelTheRightWayRound() {
    Plane turned = Kernels.flipped(shot.kernel);
    Measurements measured = new Measurements(new Candidate(Kind.TRAIL, turned, evidence.fit(turned)), evidence,
        Optional.empty(), Optional.empty(),  true);
    assertEquals(0, Images.distance(shot.kernel, measured.candidate.kernel));
    assertTrue(measured.flipLoss > 0.02);
  }

  @Test
  void theWrongWayRoundCostsALopsidedKernelItsGainAndADriftNothing() {
    SpectrumSummary lopsided = summaryOf(shot.kernel);
    assertTrue(lopsided.promise > 1 && lopsided.stake > lopsided.promise);
    assertEquals(0, summaryOf(Trails.straight(9, 5, time -> time)).stake, 0.01);
  }

  @Test
  void theRightKernelLeavesRipplesAtTheLevelOfChance() {
    Plane smooth = Resampling.smooth(Blurs.noisy(new Plane(210, 210), 1, 5), 0.8);
    Evidence noise = evidenceOf(Blurs.noisy(Blurs.convolve(smooth, shot.kernel), 0.001, 1));
    assertEquals(1, new Measurements(new Candidate(Kind.TRAIL, shot.kernel, noise.fit(shot.kernel)), noise,
        Optional.empty(),  Optional.empty(),  false).ripple,
        0.25);
    assertTrue(new Measurements(new Candidate(Kind.STILL, Plane.point(1), noise.still), noise, Optional.empty(),
        Optional.empty(),  false)
        .ripple > 1.5);
  }

  @Test
  void thePixelFitJoinsUpSpeckle() {
    Random random = new Random(1);
    Plane speckled = Kernels.project(Kernels.blurred(shot.kernel, 0.7).transform(v -> v * random.nextInt(2)));
    Plane fitted = new PixelFit(evidence, speckled).improved(6, Context.PLAIN).kernel;
    assertTrue(Kernels.similarity(speckled, shot.kernel) < 0.92 && Kernels.largestPiece(speckled) < 0.5);
    assertTrue(Kernels.similarity(fitted, shot.kernel) > 0.97 && Kernels.largestPiece(fitted) > 0.99);
  }

  @Test
  void thePathFitMendsAPathThatIsTooShort() {
    PathFit start = new PathFit(evidence, Skeleton.of(Kernels.resized(shot.kernel, 0.9, shot.kernel.width)));
    PathFit end = start.improved(Context.PLAIN);
    assertTrue(evidence.nats(start.fit) < 0.2 * nats(shot.kernel) && evidence.nats(end.fit) > 0.8 * nats(shot.kernel));
  }

  @Property(seed = "4", tries = 25)
  void theSkeletonOfAShakeIsConnectedAndLikeIt(@ForAll long seed, @ForAll @IntRange(min = 12, max = 60) int span) {
    Plane shake = Blurs.shake(span, seed);
    Plane path = Skeleton.of(shake).kernel();
    assertEquals(1, path.sum(), 1e-4);
    assertEquals(1, Kernels.withoutSmallPieces(path, 1).transform(v -> v > 0 ? 1 : 0).dot(path), 1e-4);
    assertTrue(Kernels.similarity(path, shake) > 0.85);
  }

  @Test
  void aSceneThatRepeatsGivesItsPitchAndAJumpDoesNot() {
    assertEquals(Optional.of(23), evidenceOf(Blurs.noisy(wall(192), 0.005, 1)).repeats.get().pitch());
    Evidence jumped = evidenceOf(Blurs.noisy(Blurs.convolve(Scenes.shapes(210, 210, 1),
        Trails.straight(11, 3, time -> time < 0.4 ? 1 : 0)), 0.005, 1));
    assertEquals(Optional.empty(), jumped.repeats.get().pitch());
    assertSame(jumped, jumped.allowingForRepeats());
  }

  @Test
  void theCombOfASceneThatRepeatsIsNoEvidenceForCopiesOfAKernel() {
    Evidence plain = evidenceOf(Blurs.noisy(Blurs.convolve(wall(210), shot.kernel), 0.005, 1));
    Evidence combed = plain.allowingForRepeats();
    Plane copies = Plane.point(47);
    copies.rows[23][46] = 0.3f;
    Kernels.project(copies);
    assertTrue(plain.nats(plain.fit(copies)) > 0 && combed.nats(combed.fit(copies)) < 0);
    assertTrue(combed.nats(combed.fit(shot.kernel)) > 0.8 * plain.nats(plain.fit(shot.kernel)));
  }

  @Test
  void jpegsErrorIsMeasuredAtAnyOffset() {
    Plane compressed = Jpeg.compressed(shot.blurred, 0.3).cropWithZeros(3, 5, 180, 180);
    Plane error = compressed.copy().add(shot.blurred.cropWithZeros(3, 5, 180, 180), -1);
    Observation observation = Observation.normalised(compressed, null);
    double gain = (observation.image.max() - observation.image.min()) / (compressed.max() - compressed.min());
    assertEquals(1, observation.blockNoise / gain / (Math.sqrt(error.dot(error)) / 180), 0.6);
    assertEquals(0, evidence.observation.blockNoise);
  }

  private SpectrumSummary summaryOf(Plane kernel) {
    return new SpectrumSummary(evidence, evidence.fit(kernel), evidence.transforms.transfer(kernel));
  }

  private double nats(Plane kernel) {
    return evidence.nats(evidence.fit(kernel));
  }

  /** Shapes over a pattern with a pitch of 23 px. */
  private static Plane wall(int side) {
    Plane tile = Scenes.shapes(23, 23, 2);
    Plane wall = Scenes.shapes(side, side, 1);
    for (int i = 0; i < side * side; i++) {
      wall.rows[i / side][i % side] += tile.rows[i / side % 23][i % side % 23];
    }
    return wall;
  }

  static Evidence evidenceOf(Plane image) {
    return new Evidence(Observation.normalised(image, null));
  }
}
