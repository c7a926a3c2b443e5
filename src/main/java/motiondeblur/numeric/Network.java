package motiondeblur.numeric;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/**
 * A fitted function of a few numbers: a linear term plus one hidden layer of tanh units. Inputs are held within the
 * range that the fit saw, so that an odd case is not extrapolated. Immutable.
 */
public final class Network {

  /** For each input: its least, mean and largest value, and its deviation. */
  private final double[][] ranges;
  /** For each unit: a weight for each input, and a constant. */
  private final double[][] units;
  /** For each output: a weight for each input, a constant, and a weight for each unit. */
  private final double[][] outputs;

  /** Keeps the arrays. */
  public Network(double[][] ranges, double[][] units, double[][] outputs) {
    this.ranges = ranges;
    this.units = units;
    this.outputs = outputs;
  }

  /** Reads what {@link #toString} wrote. Lines that start with another word are comments. */
  public static Network parse(List<String> lines) {
    return new Network(rows(lines, "input"), rows(lines, "unit"), rows(lines, "output"));
  }

  public double[] apply(double[] inputs) {
    return outputs(terms(inputs));
  }

  /** The second half of {@link #apply}. */
  public double[] outputs(double[] terms) {
    return Arrays.stream(outputs).mapToDouble(weights -> dot(weights, terms)).toArray();
  }

  /** What the outputs are sums of: the standardised inputs, 1, and the units. */
  public double[] terms(double[] inputs) {
    if (inputs.length != ranges.length) {
      throw new IllegalArgumentException("The fit has " + ranges.length + " inputs, not " + inputs.length + ".");
    }
    double[] terms = new double[inputs.length + 1 + units.length];
    for (int i = 0; i < inputs.length; i++) {
      terms[i] = (Math.max(ranges[i][0], Math.min(ranges[i][2], inputs[i])) - ranges[i][1]) / ranges[i][3];
    }
    terms[inputs.length] = 1;
    for (int unit = 0; unit < units.length; unit++) {
      terms[inputs.length + 1 + unit] = 1 - 2 / (Math.exp(2 * dot(units[unit], terms)) + 1);
    }
    return terms;
  }

  /** The probability that has these log odds. */
  public static double probability(double logOdds) {
    return 1 / (1 + Math.exp(-logOdds));
  }

  @Override
  public String toString() {
    return lines("input", ranges) + lines("unit", units) + lines("output", outputs);
  }

  private static double dot(double[] weights, double[] terms) {
    double sum = 0;
    for (int i = 0; i < weights.length; i++) {
      sum += weights[i] * terms[i];
    }
    return sum;
  }

  private static double[][] rows(List<String> lines, String word) {
    return lines.stream().filter(line -> line.startsWith(word + " "))
        .map(line -> Arrays.stream(line.trim().split(" ")).skip(1).mapToDouble(Double::parseDouble).toArray())
        .toArray(double[][]::new);
  }

  private static String lines(String word, double[][] rows) {
    return Arrays.stream(rows).map(row -> Arrays.stream(row)
        .mapToObj(value -> String.format(Locale.ROOT, "%.4f", value))
        .collect(Collectors.joining(" ", word + " ", "\n"))).collect(Collectors.joining());
  }
}
