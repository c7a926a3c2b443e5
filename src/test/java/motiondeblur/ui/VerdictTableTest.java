package motiondeblur.ui;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import ij.measure.ResultsTable;
import org.junit.jupiter.api.Test;

class VerdictTableTest {

  @Test
  void cellsWithoutAValueAreNeverZero() {
    ResultsTable measured = new ResultsTable();
    measured.addValue("Mean", 70);
    ResultsTable verdict = new ResultsTable();
    verdict.addValue("blur_length", 9);
    VerdictTable.append(verdict, measured);
    measured.incrementCounter();
    measured.addValue("Mean", 75);
    assertArrayEquals(new double[] {70, Double.NaN, 75}, measured.getColumn("Mean"));
    assertArrayEquals(new double[] {Double.NaN, 9, Double.NaN}, measured.getColumn("blur_length"));
  }
}
