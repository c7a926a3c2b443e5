package motiondeblur.tuning;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import motiondeblur.numeric.Network;
import org.junit.jupiter.api.Test;

class TrainerTest {

  private static final List<String> NAMES = Arrays.asList("X", "Y");

  private final Random random = new Random(1);

  @Test
  void itLearnsOddsThatNoLineGivesAndTheirTextReadsBack() {
    List<Trainer.Group> answers = Stream.generate(this::point).limit(800)
        .map(point -> Trainer.answers(point, random.nextDouble() < (point[0] * point[1] > 0 ? 0.9 : 0.1) ? 1 : 0))
        .collect(Collectors.toList());
    Network fitted = Trainer.fit(answers, NAMES, 2, 6, 1, 0.3);
    Network read = Network.parse(Arrays.asList(("# a comment\n" + fitted).split("\n")), NAMES);
    assertEquals(0.9, Network.probability(read.apply(new double[] {-0.6, -0.6})[0]), 0.1);
    assertEquals(0.1, Network.probability(read.apply(new double[] {0.6, -0.6})[0]), 0.1);
    assertArrayEquals(fitted.apply(new double[] {0.3, 0.1}), read.apply(new double[] {0.3, 0.1}), 0.01);
    assertArrayEquals(read.apply(new double[] {5, 0}), read.apply(new double[] {500, 0}));
  }

  @Test
  void itLearnsToRank() {
    List<Trainer.Group> groups = Stream.generate(() -> Arrays.asList(point(), point(), point())).limit(100)
        .map(points -> Trainer.ranking(points, points.stream().mapToDouble(point -> point[1]).toArray(), 3))
        .collect(Collectors.toList());
    Network score = Trainer.fit(groups, NAMES, 1, 2, 1, 1);
    assertTrue(score.apply(new double[] {-0.5, 0.3})[0] > score.apply(new double[] {0.5, 0})[0]);
    assertTrue(score.apply(new double[] {0.5, 0.3})[0] > score.apply(new double[] {-0.5, 0})[0]);
  }

  @Test
  void inputsAreFoundByTheirNames() {
    List<String> lines = Arrays.asList("input Y -9 0 9 1", "output 2 0");
    assertEquals(6, Network.parse(lines, NAMES).apply(new double[] {1, 3})[0]);
    assertThrows(IllegalArgumentException.class, () -> Network.parse(lines, NAMES.subList(0, 1)));
  }

  private double[] point() {
    return random.doubles(2, -1, 1).toArray();
  }
}
