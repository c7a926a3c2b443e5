package motiondeblur.benchmark;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import motiondeblur.api.Estimate;
import motiondeblur.api.MotionDeblur;
import motiondeblur.api.Parameters;
import motiondeblur.api.Restorer;
import motiondeblur.api.Settings;
import motiondeblur.numeric.Plane;
import motiondeblur.testing.Blurs;
import motiondeblur.testing.Images;
import motiondeblur.testing.NucleusMeasures;
import motiondeblur.testing.Specimen;
import motiondeblur.testing.SpotMeasures;

/** Prints the table of docs/measuring.md: what is measured on drawn spots and nuclei, before and after restoring. */
public final class Measuring {

  private static final int FIELDS = 8;

  private final List<String> columns = Arrays.asList("Still", "Blurred", "`edges`", "`counts`");
  private final List<SpotMeasures> spots = Stream.generate(SpotMeasures::new).limit(4).collect(Collectors.toList());
  private final List<NucleusMeasures> nuclei = Stream.generate(NucleusMeasures::new).limit(4)
      .collect(Collectors.toList());

  private Measuring() {
  }

  public static void main(String[] arguments) {
    Measuring table = new Measuring();
    for (int seed = 101; seed < 101 + FIELDS; seed++) {
      Plane kernel = seed % 2 == 0 ? Blurs.drift(13, 47 * seed) : Blurs.shake(15, seed);
      measure(Specimen.spots(seed), kernel, table.spots, SpotMeasures::add);
      measure(Specimen.nuclei(seed), kernel, table.nuclei, NucleusMeasures::add);
    }
    table.print();
  }

  /** The kernel is estimated, as it would be for a user. */
  private static <T> void measure(Specimen truth, Plane kernel, List<T> columns, Adder<T> adder) {
    Plane blurred = truth.exposed(kernel);
    Estimate estimate = MotionDeblur.estimate(Images.of(blurred), Settings.defaults());
    if (!estimate.changed()) {
      System.out.println("One field stays blurred: " + estimate.message());
    }
    adder.add(columns.get(0), truth, truth.exposed(Plane.point(1)));
    adder.add(columns.get(1), truth, blurred.copy());
    for (Restorer restorer : Arrays.asList(Restorer.EDGES, Restorer.COUNTS)) {
      adder.add(columns.get(restorer == Restorer.EDGES ? 2 : 3), truth, Images.plane(MotionDeblur.restore(
          Images.of(blurred), estimate.kernel(), Settings.defaults().with(Parameters.RESTORER, restorer)), 0));
    }
  }

  private void print() {
    System.out.println("| Measure | " + String.join(" | ", columns) + " |\n|---|---|---|---|---|");
    row("Spots found", spots, each -> each.found.getAverage());
    row("False spots, for 100 true ones", spots, each -> 100.0 * each.ghosts / each.found.getCount());
    for (int i : new int[] {0, 1, Specimen.SPOT_LIGHTS.length - 1}) {
      String spot = String.format(Locale.ROOT, "Spot of %,.0f photons: ", Specimen.SPOT_LIGHTS[i]);
      row(spot + "sum", spots, each -> each.sums[i].getAverage());
      row(spot + "peak", spots, each -> each.peaks[i].getAverage());
      row(spot + "error of position, in px", spots, each -> each.shifts[i].getAverage());
    }
    row("Nuclei: count", nuclei, each -> each.counts.getAverage());
    row("Nuclei: area", nuclei, each -> each.areas.getAverage());
    row("Nuclei: sum", nuclei, each -> each.sums.getAverage());
    row("Nuclei: overlap with the true outline", nuclei, each -> each.overlaps.getAverage());
    row("Nuclei: contrast of the texture", nuclei, each -> each.textures.getAverage());
    row("Nuclei: correlation with the true texture", nuclei, each -> each.correlations.getAverage());
    row("Background: mean, in photons", nuclei, each -> each.backgrounds.getAverage());
    row("Background: deviation, in photons", nuclei, each -> each.noises.getAverage());
  }

  private static <T> void row(String name, List<T> columns, ToDoubleFunction<T> measure) {
    System.out.println(columns.stream().map(each -> String.format(Locale.ROOT, "%.2f", measure.applyAsDouble(each)))
        .collect(Collectors.joining(" | ", "| " + name + " | ", " |")));
  }

  /** Adds an image to some measures. */
  private interface Adder<T> {
    void add(T measures, Specimen truth, Plane image);
  }
}
