package motiondeblur.tuning;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import motiondeblur.numeric.Network;

/** Fits a {@link Network} to groups of inputs, by Adam with weight decay. The same data give the same fit. */
public final class Trainer {

  private static final int STEPS = 600;
  private static final double RATE = 0.02;

  /** Inputs whose outputs have one loss together. */
  public interface Group {
    List<double[]> inputs();

    /** The loss's slope in each output for each input. */
    double[][] slopes(double[][] outputs);
  }

  private final List<? extends Group> groups;
  private final List<String> names;
  private final int inputCount;
  private final int unitCount;
  /** The units' rows, and then the outputs'. */
  private final double[][] weights;
  private final double[][] ranges;

  private Trainer(List<? extends Group> groups, List<String> names, int unitCount, int outputCount, long seed) {
    this.groups = groups;
    this.names = names;
    this.unitCount = unitCount;
    inputCount = names.size();
    ranges = IntStream.range(0, inputCount).mapToObj(this::range).toArray(double[][]::new);
    Random random = new Random(seed);
    weights = IntStream.range(0, unitCount + outputCount).mapToObj(row -> DoubleStream
        .generate(() -> 0.15 * random.nextGaussian()).limit(inputCount + 1 + (row < unitCount ? 0 : unitCount))
        .toArray()).toArray(double[][]::new);
  }

  /**
   * The mean of several small networks from different starts, which is steadier than one large one.
   *
   * @param decay the precision of a Gaussian prior on each weight, beside the sum of the losses
   */
  public static Network fit(List<? extends Group> groups, List<String> names, int members, int unitsEach,
      int outputCount, double decay) {
    List<Trainer> fits = IntStream.range(0, members).parallel()
        .mapToObj(seed -> new Trainer(groups, names, unitsEach, outputCount, seed).descend(decay))
        .collect(Collectors.toList());
    int linear = fits.get(0).inputCount + 1;
    double[][] outputs = new double[outputCount][linear + members * unitsEach];
    for (int member = 0; member < members; member++) {
      for (int output = 0; output < outputCount; output++) {
        double[] own = fits.get(member).weights[unitsEach + output];
        for (int i = 0; i < own.length; i++) {
          outputs[output][i < linear ? i : i + member * unitsEach] += own[i] / members;
        }
      }
    }
    return new Network(names, names, fits.get(0).ranges, fits.stream().flatMap(fit -> Arrays.stream(fit.weights, 0,
        unitsEach))
        .toArray(double[][]::new), outputs);
  }

  /** One input with a probability, or NaN if it is unknown, for each output, under the logistic loss. */
  public static Group answers(double[] input, double... answers) {
    return new Group() {
      @Override
      public List<double[]> inputs() {
        return Collections.singletonList(input);
      }

      @Override
      public double[][] slopes(double[][] outputs) {
        return new double[][] {IntStream.range(0, answers.length)
            .mapToDouble(i -> Double.isNaN(answers[i]) ? 0 : Network.probability(outputs[0][i]) - answers[i])
            .toArray()};
      }
    };
  }

  /** Inputs that one output should rank by their worth. Each pair counts by the difference in worth, up to a limit. */
  public static Group ranking(List<double[]> inputs, double[] worth, double limit) {
    return new Group() {
      @Override
      public List<double[]> inputs() {
        return inputs;
      }

      @Override
      public double[][] slopes(double[][] outputs) {
        double best = Arrays.stream(worth).max().getAsDouble();
        double[][] slopes = new double[worth.length][1];
        for (int better = 0; better < worth.length; better++) {
          // Only the top of the ranking matters.
          double weight = Math.exp(worth[better] - best);
          for (int worse = 0; weight > 0.02 && worse < worth.length; worse++) {
            double pull = weight * Math.max(0, Math.min(limit, worth[better] - worth[worse]))
                * Network.probability(outputs[worse][0] - outputs[better][0]);
            slopes[better][0] -= pull;
            slopes[worse][0] += pull;
          }
        }
        return slopes;
      }
    };
  }

  private double[] range(int input) {
    double[] values = groups.stream().flatMap(group -> group.inputs().stream()).mapToDouble(row -> row[input]).sorted()
        .toArray();
    double mean = Arrays.stream(values).average().getAsDouble();
    double deviation = Math.sqrt(Arrays.stream(values).map(v -> (v - mean) * (v - mean)).average().getAsDouble());
    return new double[] {values[values.length / 1000], mean, values[values.length - 1 - values.length / 1000],
      Math.max(deviation, 0.01)};
  }

  private Trainer descend(double decay) {
    Network network = new Network(names, names, ranges, Arrays.copyOf(weights, unitCount),
        Arrays.copyOfRange(weights, unitCount, weights.length));
    double[][] means = zeros();
    double[][] squares = zeros();
    for (int step = 1; step <= STEPS; step++) {
      double[][] slopes = zeros();
      // Each step sees a quarter of the groups.
      for (int i = step % 4; i < groups.size(); i += 4) {
        addSlopes(network, groups.get(i), slopes);
      }
      for (int row = 0; row < weights.length; row++) {
        for (int i = 0; i < weights[row].length; i++) {
          double slope = 4 * slopes[row][i] + decay * weights[row][i];
          means[row][i] += 0.1 * (slope - means[row][i]);
          squares[row][i] += Math.max(0.01, 1.0 / step) * (slope * slope - squares[row][i]);
          weights[row][i] -= RATE * Math.min(1, 2 - 2.0 * step / STEPS) * means[row][i]
              / Math.sqrt(squares[row][i] + 1e-12);
        }
      }
    }
    return this;
  }

  private void addSlopes(Network network, Group group, double[][] slopes) {
    double[][] terms = group.inputs().stream().map(network::terms).toArray(double[][]::new);
    double[][] pulls = group.slopes(Arrays.stream(terms).map(network::outputs).toArray(double[][]::new));
    for (int item = 0; item < terms.length; item++) {
      for (int output = 0; output < pulls[item].length; output++) {
        add(slopes[unitCount + output], terms[item], pulls[item][output]);
        for (int unit = 0; unit < unitCount; unit++) {
          double level = terms[item][inputCount + 1 + unit];
          add(slopes[unit], terms[item],
              pulls[item][output] * weights[unitCount + output][inputCount + 1 + unit] * (1 - level * level));
        }
      }
    }
  }

  private double[][] zeros() {
    return Arrays.stream(weights).map(row -> new double[row.length]).toArray(double[][]::new);
  }

  private static void add(double[] sum, double[] values, double weight) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += weight * values[i];
    }
  }
}
