package motiondeblur.plugin;

import ij.IJ;
import ij.ImagePlus;
import ij.Macro;
import ij.WindowManager;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import motiondeblur.api.DeblurException;
import motiondeblur.imagej.StackJob;
import motiondeblur.ui.Display;
import motiondeblur.ui.Form;
import motiondeblur.ui.Outcome;
import motiondeblur.ui.SettingsDialogs;
import motiondeblur.ui.StatusBar;

/** One use of a menu entry, by hand or by a macro: gets the form, does the work and shows the results. */
final class MenuRun {

  private MenuRun() {
  }

  static void run(String name) {
    Operation operation = named(name);
    CallRecorder recorder = CallRecorder.takeOver(operation);
    try {
      ImagePlus image = operation instanceof ImageOperation ? WindowManager.getCurrentImage() : null;
      Form form = form(operation, image).orElseThrow(CancellationException::new);
      Outcome outcome = StatusBar.during(operation.prepare(new Call(form, image)), () -> false);
      recorder.record(form, () -> Display.show(outcome, image, form.settings(), outcome.images));
    } catch (DeblurException e) {
      IJ.error(Display.TITLE, Display.wrapped(operation.label.replace("...", "") + ": " + e.getMessage()));
    } catch (CancellationException e) {
      IJ.showStatus(Display.TITLE + ": cancelled");
      Macro.abort();
    }
  }

  private static Optional<Form> form(Operation operation, ImagePlus image) {
    String options = Macro.getOptions();
    if (options != null || !Display.isAttended() || operation.allFields().isEmpty()) {
      return Optional.of(MacroOptions.parse(options == null ? "" : options, operation.allFields(),
          MacroVariables::resolve));
    }
    Function<Form, StackJob> previewJob = null;
    if (operation instanceof ImageOperation) {
      ImageOperation.requireImage(image);
      previewJob = form -> ((ImageOperation) operation).job(new Call(form, image));
    }
    return new SettingsDialogs(operation.label, operation.allFields(), image, previewJob,
        form -> operation.prepare(new Call(form, image)))
        .ask(operation.note(image), operation.fieldsFor(image), operation.advancedFields());
  }

  private static Operation named(String name) {
    switch (name) {
      case "deblur":
        return BlindOperation.deblur();
      case "estimate":
        return BlindOperation.estimate();
      case "deconvolve":
        return new DeconvolveOperation();
      case "folder":
        return new FolderOperation();
      case "sample":
        return new SampleOperation();
      default:
        throw new IllegalArgumentException("plugins.config names an unknown operation: " + name);
    }
  }
}
