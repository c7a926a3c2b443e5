package motiondeblur.plugin;

import ij.plugin.frame.Recorder;
import motiondeblur.ui.Display;
import motiondeblur.ui.Form;

/**
 * Writes a finished call into the macro recorder. ImageJ's own line would also be written for a call that failed,
 * and does not replay if a name has unmatched brackets or letters outside ASCII.
 */
final class CallRecorder {

  private final Operation operation;
  private final boolean recording;

  private CallRecorder(Operation operation, boolean recording) {
    this.operation = operation;
    this.recording = recording;
  }

  /** Withdraws the line that ImageJ has begun for this call, if it has. */
  static CallRecorder takeOver(Operation operation) {
    boolean recording = Display.isAttended() && operation.label.equals(Recorder.getCommand());
    if (recording) {
      Recorder.disableCommandRecording();
    }
    return new CallRecorder(operation, recording);
  }

  /** Opens the results unrecorded: a selectImage line for each would tie the macro to one image's title. */
  void record(Form form, Runnable showResults) {
    if (!recording) {
      showResults.run();
      return;
    }
    Recorder.recordString(line(operation, form, Recorder.scriptMode()));
    Recorder.record = false;
    try {
      showResults.run();
    } finally {
      Recorder.record = Recorder.getInstance() != null;
    }
  }

  static String line(Operation operation, Form form, boolean forScript) {
    String options = MacroOptions.format(form, operation.allFields());
    String start = !forScript ? "run(" : operation instanceof ImageOperation ? "IJ.run(imp, " : "IJ.run(";
    return start + literal(operation.label) + (options.isEmpty() && !forScript ? "" : ", " + literal(options)) + ");\n";
  }

  private static String literal(String text) {
    return "\"" + Recorder.fixString(text) + "\"";
  }
}
