package motiondeblur.testing;

import java.awt.Rectangle;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import motiondeblur.numeric.Morphology;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.Resampling;

/** Measures images of {@link Specimen#nuclei} under a fixed threshold, and gathers the results. */
public final class NucleusMeasures {

  private static final float THRESHOLD = 200;
  private static final int BOX = 38;

  /** For each image, the number of objects over the true one. */
  public final DoubleSummaryStatistics counts = new DoubleSummaryStatistics();
  /** For each nucleus: its area and its light over the true ones, and its overlap with the true outline. */
  public final DoubleSummaryStatistics areas = new DoubleSummaryStatistics();
  public final DoubleSummaryStatistics sums = new DoubleSummaryStatistics();
  public final DoubleSummaryStatistics overlaps = new DoubleSummaryStatistics();
  /** For each image: the share of the true texture that is there, and the correlation with it. */
  public final DoubleSummaryStatistics textures = new DoubleSummaryStatistics();
  public final DoubleSummaryStatistics correlations = new DoubleSummaryStatistics();
  /** For each image, the mean and the deviation of the background, in photons. */
  public final DoubleSummaryStatistics backgrounds = new DoubleSummaryStatistics();
  public final DoubleSummaryStatistics noises = new DoubleSummaryStatistics();

  /** The image is used up. */
  public NucleusMeasures add(Specimen truth, Plane image) {
    Plane mask = masked(image.rescale(1, -Specimen.BACKGROUND));
    Plane trueMask = masked(truth.sharp);
    BitSet taken = new BitSet();
    counts.accept((double) IntStream.range(0, mask.width * mask.height)
        .filter(i -> mask.rows[i / mask.width][i % mask.width] > 0 && !taken.get(i)
            && Morphology.part(mask, i % mask.width, i / mask.width, taken).length > 0).count() / truth.objects.size());
    for (double[] nucleus : truth.objects) {
      Rectangle box = new Rectangle((int) nucleus[0] - BOX / 2, (int) nucleus[1] - BOX / 2, BOX, BOX);
      Plane own = mask.crop(box);
      Plane wanted = trueMask.crop(box);
      areas.accept(own.sum() / wanted.sum());
      sums.accept(image.crop(box).dot(own) / truth.sharp.crop(box).dot(wanted));
      overlaps.accept(own.dot(wanted) / (own.sum() + wanted.sum() - own.dot(wanted)));
    }
    Plane inside = Morphology.erode(trueMask, 3);
    Plane seen = variation(image, inside);
    Plane texture = variation(truth.sharp, inside);
    textures.accept(seen.dot(texture) / texture.dot(texture));
    correlations.accept(seen.dot(texture) / Math.sqrt(seen.dot(seen) * texture.dot(texture)));
    Plane outside = Morphology.dilate(trueMask, 8).rescale(-1, 1);
    Plane noise = variation(image, outside);
    backgrounds.accept(Specimen.BACKGROUND + image.dot(outside) / outside.sum());
    noises.accept(Math.sqrt(noise.dot(noise) / outside.sum()));
    return this;
  }

  private static Plane masked(Plane image) {
    return Resampling.smooth(image, 1).transform(v -> v > THRESHOLD ? 1 : 0);
  }

  private static Plane variation(Plane image, Plane mask) {
    return image.copy().rescale(1, (float) (-image.dot(mask) / mask.sum())).multiply(mask);
  }
}
