package motiondeblur.plugin;

import ij.ImagePlus;
import java.util.Collections;
import java.util.Map;
import java.util.concurrent.CancellationException;
import motiondeblur.ui.Display;
import motiondeblur.ui.Outcome;
import motiondeblur.ui.StatusBar;
import org.scijava.Cancelable;
import org.scijava.ItemIO;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;

/**
 * An {@link Operation} as a SciJava command for scripts; a wrong call throws. Its settings come as macro options. One
 * input for each would have to be declared again, or else made by a DynamicCommand, for which CommandService returns
 * null in place of the outputs.
 */
abstract class OperationCommand implements Command, Cancelable {

  /** An attribute that keeps a script's call out of the macro recorder, where it would not replay. */
  static final String NO_RECORD = "no-record";

  @Parameter(label = "Options", description = "As in a macro: kernel_size=31 preset=fast", required = false,
      persist = false)
  private String options = "";

  @Parameter(type = ItemIO.OUTPUT)
  private String status;

  @Parameter(type = ItemIO.OUTPUT)
  private String message;

  private volatile String cancelReason;

  @Override
  public boolean isCanceled() {
    return cancelReason != null;
  }

  @Override
  public void cancel(String reason) {
    cancelReason = reason == null ? "" : reason;
  }

  @Override
  public String getCancelReason() {
    return cancelReason;
  }

  /** Returns the images by output name: none if the run is cancelled. */
  Map<String, ImagePlus> perform(Operation operation, ImagePlus image, ImagePlus kernel) {
    Call call = new Call(MacroOptions.parse(options == null ? "" : options, operation.allFields()), image, kernel);
    try {
      Outcome outcome = StatusBar.during(operation.prepare(call), this::isCanceled);
      Display.show(outcome, image, call.form.settings(), Collections.emptyMap());
      status = outcome.status.toString();
      message = outcome.message;
      return outcome.images;
    } catch (CancellationException e) {
      cancel(cancelReason);
      return Collections.emptyMap();
    }
  }
}
