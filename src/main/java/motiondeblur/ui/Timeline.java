package motiondeblur.ui;

import ij.ImagePlus;
import ij.gui.Plot;
import ij.measure.Calibration;
import ij.measure.ResultsTable;
import ij.process.ImageProcessor;
import java.awt.Color;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import motiondeblur.api.Status;

/** Plots a run's verdicts along time, or along the slices of an image that has one frame. */
final class Timeline {
  private static final int WIDTH = 560;
  private static final int HEIGHT = 170;
  private static final Map<String, Color> COLOURS = new LinkedHashMap<>();

  static {
    COLOURS.put(Status.SHARP.toString(), Color.GRAY);
    COLOURS.put(Status.OK.toString(), new Color(0x0072b2));
    COLOURS.put(Status.UNRELIABLE.toString(), new Color(0xd55e00));
  }

  private final ResultsTable verdicts;
  private final double[] places;
  private final String axis;

  /** The table is a {@link VerdictTable}'s, of this input. */
  Timeline(ResultsTable verdicts, ImagePlus input) {
    this.verdicts = verdicts;
    Calibration calibration = input.getCalibration();
    String column = input.getNFrames() > 1 ? "frame" : "slice";
    boolean timed = input.getNFrames() > 1 && calibration.frameInterval > 0;
    axis = timed ? "Time (" + calibration.getTimeUnit() + ")" : input.getNFrames() > 1 ? "Frame" : "Slice";
    places = IntStream.range(0, verdicts.size()).mapToDouble(row -> Math.max(1, verdicts.getValue(column, row)))
        .map(number -> timed ? (number - 1) * calibration.frameInterval : number).toArray();
  }

  /** The blur's length above the confidence. */
  ImagePlus image() {
    double longest = IntStream.range(0, places.length).mapToDouble(row -> verdicts.getValue("blur_length", row)).max()
        .getAsDouble();
    Plot lengths = plot("blur_length", "Blur length (" + verdicts.getStringValue("unit", 0) + ")",
        longest > 0 ? longest : 1);
    lengths.addLegend(String.join("\n", statuses()), "auto");
    ImageProcessor upper = lengths.getProcessor().convertToRGB();
    ImageProcessor both = upper.createProcessor(upper.getWidth(), 2 * upper.getHeight());
    both.insert(upper, 0, 0);
    both.insert(plot("confidence", "Confidence", 1).getProcessor().convertToRGB(), 0, upper.getHeight());
    return new ImagePlus("", both);
  }

  private Plot plot(String column, String label, double most) {
    Plot plot = new Plot(label, axis, label);
    plot.setFrameSize(WIDTH, HEIGHT);
    DoubleSummaryStatistics span = Arrays.stream(places).summaryStatistics();
    double margin = span.getMax() > span.getMin() ? 0.02 * (span.getMax() - span.getMin()) : 1;
    plot.setLimits(span.getMin() - margin, span.getMax() + margin, -0.06 * most, 1.1 * most);
    for (String status : statuses()) {
      plot.setColor(COLOURS.get(status), COLOURS.get(status));
      plot.add("circle", rowsOf(status).mapToDouble(row -> places[row]).toArray(),
          rowsOf(status).mapToDouble(row -> verdicts.getValue(column, row)).toArray());
    }
    plot.setColor(Color.BLACK);
    return plot;
  }

  private List<String> statuses() {
    return COLOURS.keySet().stream().filter(status -> rowsOf(status).count() > 0).collect(Collectors.toList());
  }

  private IntStream rowsOf(String status) {
    return IntStream.range(0, places.length).filter(row -> verdicts.getStringValue("status", row).equals(status));
  }
}
