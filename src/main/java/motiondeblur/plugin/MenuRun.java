package motiondeblur.plugin;

import ij.IJ;
import ij.ImagePlus;
import ij.Macro;
import ij.WindowManager;
import ij.macro.Interpreter;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import motiondeblur.api.DeblurException;
import motiondeblur.api.Monitor;
import motiondeblur.imagej.EstimateCache;
import motiondeblur.ui.Display;
import motiondeblur.ui.Form;
import motiondeblur.ui.Outcome;
import motiondeblur.ui.SettingsDialogs;
import motiondeblur.ui.StatusBar;

/** One use of a menu entry, by hand or by a macro: gets the form, does the work and shows the results. */
final class MenuRun {

  private static final int LONGEST_WAIT_MS = 1000;

  private final CallRecorder recorder;

  private MenuRun(CallRecorder recorder) {
    this.recorder = recorder;
  }

  static void run(String name) {
    Operation operation = named(name);
    MenuRun run = new MenuRun(CallRecorder.takeOver(operation));
    try {
      ImagePlus active = operation.takesImage() ? WindowManager.getCurrentImage() : null;
      String options = Macro.getOptions();
      if (options != null || !Display.isAttended() || operation.allFields().isEmpty()) {
        run.perform(operation, MacroOptions.parse(options == null ? "" : options, operation.allFields(),
            MacroVariables::resolve), active, EstimateCache.NONE);
      } else {
        run.ask(operation, active, false);
      }
    } catch (DeblurException e) {
      IJ.error(Display.TITLE, Display.wrapped(operation.label.replace("...", "") + ": " + e.getMessage()));
    } catch (CancellationException e) {
      IJ.showStatus(Display.TITLE + ": cancelled");
      awaitEndOfMacro();
      Macro.abort();
    }
  }

  /** ImageJ flags Esc just before it stops the running macro. To return in between would let the macro go on. */
  private static void awaitEndOfMacro() {
    Interpreter macro = Interpreter.getInstance();
    for (int waited = 0; waited < LONGEST_WAIT_MS && IJ.escapePressed() && macro != null && !macro.done(); waited++) {
      IJ.wait(1);
    }
  }

  private void ask(Operation operation, ImagePlus active, boolean previews) {
    if (operation.takesImage()) {
      ImageOperation.requireImage(active);
    }
    EstimateCache cache = new EstimateCache();
    SettingsDialogs dialogs = new SettingsDialogs(new OperationQuestions(operation, active), cache, previews);
    Form form = dialogs.ask().orElseThrow(CancellationException::new);
    if (dialogs.wantsRetouch()) {
      Outcome estimate = perform(BlindOperation.estimate(), form.only(BlindOperation.estimate().allFields()), active,
          cache);
      ask(new DeconvolveOperation(), estimate.images.get(Outcome.KERNEL), true);
    } else {
      perform(operation, form, active, cache);
    }
  }

  private Outcome perform(Operation operation, Form form, ImagePlus active, EstimateCache cache) {
    Call call = new Call(form, operation.target(form, active), null, cache);
    Function<Monitor, Outcome> work = operation.prepare(call);
    String lines = recorder.linesFor(operation, call);
    Outcome outcome = StatusBar.during(work, () -> false);
    recorder.record(lines, () -> Display.show(outcome, operation instanceof ImageOperation ? call.image : null,
        form.settings(), outcome.images));
    return outcome;
  }

  private static Operation named(String name) {
    switch (name) {
      case "deblur":
        return BlindOperation.deblur();
      case "estimate":
        return BlindOperation.estimate();
      case "deconvolve":
        return new DeconvolveOperation();
      case "compare":
        return new CompareOperation();
      case "folder":
        return new FolderOperation();
      case "sample":
        return new SampleOperation();
      default:
        throw new IllegalArgumentException("plugins.config names an unknown operation: " + name);
    }
  }
}
