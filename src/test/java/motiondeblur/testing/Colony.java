package motiondeblur.testing;

import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.Resampling;

/** A few nuclei, rods or spots, each of which moves, rotates and grows by itself from frame to frame. */
public final class Colony {

  private final Random random;
  private final Plane texture;
  /** For each cell: x, y, angle and size. */
  private final double[][] cells;
  private final double length;
  private final double width;
  private final double pace;

  public Colony(int side, long seed) {
    random = new Random(new SplittableRandom(seed).nextLong());
    Plane grain = Resampling.smooth(Blurs.noisy(new Plane(side, side), 1, seed), 1 + 3 * random.nextDouble());
    texture = grain.rescale((float) (0.4 * random.nextDouble() / grain.max()), 0.6f);
    length = 1.8 * Math.pow(13, random.nextDouble());
    width = Math.max(1.6, length * (0.2 + 0.8 * random.nextDouble()));
    pace = 0.7 * Math.pow(15, random.nextDouble());
    cells = Stream.generate(() -> new double[] {side * (0.1 + 0.8 * random.nextDouble()),
      side * (0.1 + 0.8 * random.nextDouble()), Math.PI * random.nextDouble(), 0.7 + 0.6 * random.nextDouble()})
        .limit(3 + random.nextInt(25)).toArray(double[][]::new);
  }

  /** With values from 0 to 1. */
  public Plane nextFrame() {
    Plane frame = new Plane(texture.width, texture.height);
    for (double[] cell : cells) {
      cell[0] += pace * random.nextGaussian();
      cell[1] += pace * random.nextGaussian();
      cell[2] += 0.15 * random.nextGaussian();
      cell[3] *= 0.96 + 0.11 * random.nextDouble();
    }
    IntStream.range(0, cells.length).forEach(index -> paint(frame, index));
    return Resampling.smooth(frame, 0.8 + 0.6 * random.nextDouble());
  }

  private void paint(Plane frame, int index) {
    double[] cell = cells[index];
    double reach = length * cell[3] + 1;
    for (int y = (int) Math.max(0, cell[1] - reach); y < Math.min(frame.height, cell[1] + reach); y++) {
      for (int x = (int) Math.max(0, cell[0] - reach); x < Math.min(frame.width, cell[0] + reach); x++) {
        double along = (x - cell[0]) * Math.cos(cell[2]) + (y - cell[1]) * Math.sin(cell[2]);
        double across = (y - cell[1]) * Math.cos(cell[2]) - (x - cell[0]) * Math.sin(cell[2]);
        if (Math.hypot(along / length, across / width) < cell[3]) {
          float[] row = texture.rows[Math.floorMod((int) Math.round(across) + 13 * index, frame.height)];
          frame.rows[y][x] = row[Math.floorMod((int) Math.round(along) + 29 * index, frame.width)];
        }
      }
    }
  }
}
