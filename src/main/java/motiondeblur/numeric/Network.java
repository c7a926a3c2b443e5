package motiondeblur.numeric;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A fitted function of a few named numbers: a linear term plus one hidden layer of tanh units. Inputs are held within
 * the range that the fit saw, so that an odd case is not extrapolated. Immutable.
 */
public final class Network {

  private final List<String> names;
  /** Where each input stands among the numbers that are given. */
  private final int[] places;
  /** For each input: its least, mean and largest value, and its deviation. */
  private final double[][] ranges;
  /** For each unit: a weight for each input, and a constant. */
  private final double[][] units;
  /** For each output: a weight for each input, a constant, and a weight for each unit. */
  private final double[][] outputs;

  /** It will be given the offered numbers, and uses those with these names. Keeps the arrays. */
  public Network(List<String> offered, List<String> names, double[][] ranges, double[][] units, double[][] outputs) {
    if (!offered.containsAll(names)) {
      throw new IllegalArgumentException("The fit needs inputs that are not among " + offered + ": " + names);
    }
    this.names = names;
    this.ranges = ranges;
    this.units = units;
    this.outputs = outputs;
    places = names.stream().mapToInt(offered::indexOf).toArray();
  }

  /** Reads what {@link #toString} wrote. Lines that start with another word are comments. */
  public static Network parse(List<String> lines, List<String> offered) {
    return new Network(offered, words(lines, "input").map(line -> line[1]).collect(Collectors.toList()),
        numbers(words(lines, "input"), 2), numbers(words(lines, "unit"), 1), numbers(words(lines, "output"), 1));
  }

  public double[] apply(double[] offered) {
    return outputs(terms(offered));
  }

  /** The second half of {@link #apply}. */
  public double[] outputs(double[] terms) {
    return Arrays.stream(outputs).mapToDouble(weights -> dot(weights, terms)).toArray();
  }

  /** What the outputs are sums of: the standardised inputs, 1, and the units. */
  public double[] terms(double[] offered) {
    double[] terms = new double[places.length + 1 + units.length];
    for (int i = 0; i < places.length; i++) {
      terms[i] = (Math.max(ranges[i][0], Math.min(ranges[i][2], offered[places[i]])) - ranges[i][1]) / ranges[i][3];
    }
    terms[places.length] = 1;
    for (int unit = 0; unit < units.length; unit++) {
      terms[places.length + 1 + unit] = 1 - 2 / (Math.exp(2 * dot(units[unit], terms)) + 1);
    }
    return terms;
  }

  /** The probability that has these log odds. */
  public static double probability(double logOdds) {
    return 1 / (1 + Math.exp(-logOdds));
  }

  /** The log odds of a probability, kept finite. */
  public static double logOdds(double probability) {
    return Math.log((probability + 1e-3) / (1 + 1e-3 - probability));
  }

  @Override
  public String toString() {
    return lines(i -> "input " + names.get(i), ranges) + lines(i -> "unit", units) + lines(i -> "output", outputs);
  }

  private static double dot(double[] weights, double[] terms) {
    double sum = 0;
    for (int i = 0; i < weights.length; i++) {
      sum += weights[i] * terms[i];
    }
    return sum;
  }

  private static Stream<String[]> words(List<String> lines, String first) {
    return lines.stream().filter(line -> line.startsWith(first + " ")).map(line -> line.trim().split(" "));
  }

  private static double[][] numbers(Stream<String[]> lines, int skipped) {
    return lines.map(words -> Arrays.stream(words).skip(skipped).mapToDouble(Double::parseDouble).toArray())
        .toArray(double[][]::new);
  }

  private static String lines(IntFunction<String> start, double[][] rows) {
    return IntStream.range(0, rows.length).mapToObj(i -> Arrays.stream(rows[i])
        .mapToObj(value -> String.format(Locale.ROOT, "%.4f", value))
        .collect(Collectors.joining(" ", start.apply(i) + " ", "\n"))).collect(Collectors.joining());
  }
}
