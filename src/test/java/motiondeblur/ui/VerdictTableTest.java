package motiondeblur.ui;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import ij.ImagePlus;
import ij.measure.ResultsTable;
import ij.process.ByteProcessor;
import motiondeblur.api.Settings;
import motiondeblur.imagej.Gathered;
import motiondeblur.imagej.StackJob;
import org.junit.jupiter.api.Test;

class VerdictTableTest {

  @Test
  void aRowSaysWhyAndWhetherThePixelsChanged() {
    ImagePlus image = new ImagePlus("", new ByteProcessor(64, 64));
    VerdictTable table = new VerdictTable(image);
    new Gathered(StackJob.estimate(image, Settings.defaults())).results.forEach(table::add);
    ResultsTable rows = new ResultsTable();
    VerdictTable.append(table.outcome().table, rows);
    assertEquals("false blank", rows.getStringValue("changed", 0) + " " + rows.getStringValue("reason", 0));
  }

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
