package motiondeblur.plugin;

import ij.WindowManager;
import ij.gui.Roi;
import ij.plugin.frame.Recorder;
import ij.process.FloatPolygon;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import motiondeblur.api.Settings;
import motiondeblur.imagej.settings.Hint;
import motiondeblur.imagej.settings.HintSource;
import motiondeblur.imagej.settings.RestoredArea;
import motiondeblur.imagej.settings.StackParameters;
import motiondeblur.ui.Display;
import motiondeblur.ui.Form;

/**
 * Writes a finished call into the macro recorder. ImageJ's own line would also be written for a call that failed,
 * and does not replay if a name has unmatched brackets or letters outside ASCII.
 */
final class CallRecorder {

  private final boolean recording;

  private CallRecorder(boolean recording) {
    this.recording = recording;
  }

  /** Withdraws the line that ImageJ has begun for this call, if it has. */
  static CallRecorder takeOver(Operation operation) {
    boolean recording = Display.isAttended() && operation.label.equals(Recorder.getCommand());
    if (recording) {
      Recorder.disableCommandRecording();
    }
    return new CallRecorder(recording);
  }

  /** What repeats a call that is about to start, whichever window the user has been in since the dialog opened. */
  String linesFor(Operation operation, Call call) {
    if (!recording) {
      return "";
    }
    boolean script = Recorder.scriptMode();
    String select = call.image == null || call.image == WindowManager.getCurrentImage() ? ""
        : script ? "imp = WindowManager.getImage(" + literal(call.image.getTitle()) + ");\n"
        : "selectImage(" + literal(call.image.getTitle()) + ");\n";
    Settings settings = call.form.settings();
    boolean steers = settings.get(StackParameters.HINT) == HintSource.SELECTION
        || settings.get(StackParameters.RESTORE) == RestoredArea.SELECTION;
    String draw = !steers ? "" : drawing(call.image.getRoi())
        .map(macro -> !script ? macro + "\n"
            : "IJ.runMacro(" + literal("selectImage(" + literal(call.image.getTitle()) + "); " + macro) + ");\n")
        .orElse("");
    return select + draw + line(operation, call.form, script);
  }

  /** Opens the results unrecorded: a selectImage line for each would tie the macro to one image's title. */
  void record(String lines, Runnable showResults) {
    if (!recording) {
      showResults.run();
      return;
    }
    Recorder.recordString(lines);
    Recorder.record = false;
    try {
      showResults.run();
    } finally {
      Recorder.record = Recorder.getInstance() != null;
    }
  }

  static String line(Operation operation, Form form, boolean forScript) {
    String options = MacroOptions.format(form, operation.allFields());
    String start = !forScript ? "run(" : operation.takesImage() ? "IJ.run(imp, " : "IJ.run(";
    return start + literal(operation.label) + (options.isEmpty() && !forScript ? "" : ", " + literal(options)) + ");\n";
  }

  /** The macro for a selection that ImageJ records roughly or not at all: a line, or a freehand area. */
  private static Optional<String> drawing(Roi roi) {
    if (!roi.isLine() && roi.getType() != Roi.FREEROI) {
      return Optional.empty();
    }
    FloatPolygon outline = roi.getFloatPolygon();
    double[][] points = roi.isLine() ? Hint.pointsOf(roi) : IntStream.range(0, outline.npoints)
        .mapToObj(i -> new double[] {outline.xpoints[i], outline.ypoints[i]}).toArray(double[][]::new);
    return Optional.of(IntStream.range(0, 2).mapToObj(axis -> Arrays.stream(points)
        .map(point -> BigDecimal.valueOf(point[axis]).stripTrailingZeros().toPlainString())
        .collect(Collectors.joining(",", "newArray(", ")"))).collect(Collectors.joining(", ",
            "makeSelection(\"" + (roi.isLine() ? "polyline" : "freehand") + "\", ", ");")));
  }

  private static String literal(String text) {
    return "\"" + Recorder.fixString(text) + "\"";
  }
}
