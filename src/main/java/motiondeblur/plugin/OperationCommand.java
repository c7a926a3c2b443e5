package motiondeblur.plugin;

import ij.ImagePlus;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import motiondeblur.api.DeblurException;
import motiondeblur.api.Parameters;
import motiondeblur.api.Settings;
import motiondeblur.imagej.EstimateCache;
import motiondeblur.imagej.settings.StackParameters;
import motiondeblur.ui.Display;
import motiondeblur.ui.Field;
import motiondeblur.ui.Form;
import motiondeblur.ui.Outcome;
import motiondeblur.ui.StatusBar;
import org.scijava.Cancelable;
import org.scijava.ItemIO;
import org.scijava.command.Command;
import org.scijava.command.CommandInfo;
import org.scijava.command.CommandModule;
import org.scijava.plugin.Parameter;

/**
 * An {@link Operation} as a SciJava command for scripts; a wrong call throws. Each of its fields can be
 * given as an input of its own, or among the macro {@code options}.
 *
 * <p>SciJava finds inputs only in annotations, since CommandService returns null in place of the outputs of a
 * DynamicCommand. So a new key needs an annotated Java field here or in a subclass, and nothing else. The annotation
 * repeats the parameter's facts for those who list the inputs; {@code CommandInputsTest} says what it must hold.
 * Values are checked by the parameter itself.
 *
 * <p>The commands are not {@code visible}: Fiji's search would list each beside its menu entry, which has the dialog.
 */
abstract class OperationCommand implements Command, Cancelable {

  /** An attribute that keeps a script's call out of the macro recorder, where it would not replay. */
  static final String NO_RECORD = "no-record";

  final Operation operation;

  /** The objects that the inputs start with. An input that holds any other has been given, even if it is equal. */
  private final Set<Object> defaults = Collections.newSetFromMap(new IdentityHashMap<>());

  @Parameter(label = "Options", description = "As in a macro: kernel_size=31 preset=fast", required = false,
      persist = false)
  private String options = "";

  @Parameter(label = "Gamma", min = "1", max = "3", required = false, persist = false,
      description = "The tone curve to undo: 2.2 suits camera photos, and 1 is none. auto lets an 8-bit colour photo "
          + "decide, and is 1 for all other images.")
  private NumberInput gamma = defaultNumber(Parameters.GAMMA);

  @Parameter(label = "Current plane only", required = false, persist = false,
      description = "Processes only the current slice and frame (in a file, the first), with all its channels.")
  private Boolean currentPlane = defaultSwitch(StackParameters.CURRENT_PLANE);

  @Parameter(label = "Threads", min = "1", max = "1024", stepSize = "1", required = false, persist = false,
      description = "How many cores to use; auto uses all. The result is the same for any number.")
  private NumberInput threads = defaultNumber(Parameters.THREADS);

  @Parameter(type = ItemIO.OUTPUT)
  private String status;

  @Parameter(type = ItemIO.OUTPUT)
  private String message;

  private volatile String cancelReason;

  OperationCommand(Operation operation) {
    this.operation = operation;
  }

  /** The key in camel case. SciJava lets no input share its name with an output, as {@code scales} would. */
  static String inputName(Field field) {
    if (field.key.equals(Parameters.SCALES.key())) {
      return "scaleCount";
    }
    String[] words = field.key.split("_");
    return words[0] + Arrays.stream(words).skip(1)
        .map(word -> Character.toUpperCase(word.charAt(0)) + word.substring(1)).collect(Collectors.joining());
  }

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

  final NumberInput defaultNumber(motiondeblur.api.Parameter<? extends Number> parameter) {
    return asDefault(new NumberInput(Settings.defaults().text(parameter)));
  }

  final String defaultChoice(motiondeblur.api.Parameter<?> parameter) {
    return asDefault(new String(Settings.defaults().text(parameter)));
  }

  /** A new object, since every caller's false is Boolean.FALSE. */
  final Boolean defaultSwitch(motiondeblur.api.Parameter<Boolean> parameter) {
    return asDefault(new Boolean(Settings.defaults().get(parameter)));
  }

  /** The options together with the inputs that have been given. A null input counts as omitted. */
  final Form form() {
    Form form = MacroOptions.parse(options == null ? "" : options, operation.allFields());
    CommandModule inputs = new CommandModule(new CommandInfo(getClass()), this);
    for (Field field : operation.allFields()) {
      Object value = inputs.getInput(inputName(field));
      if (value == null || defaults.contains(value)) {
        continue;
      }
      String text = value instanceof ImagePlus ? ((ImagePlus) value).getTitle() : value.toString();
      // Release 0.1.0 took a kernel beside options that name it.
      if (form.has(field) && !(value instanceof ImagePlus && text.equals(form.text(field)))) {
        throw new DeblurException(field.key + " is given twice: in options, and as " + inputName(field) + ".");
      }
      form = form.with(field, text);
    }
    return form;
  }

  /** Whether the command needs a kernel, and has been given none. */
  boolean lacksKernel(Form form) {
    return false;
  }

  /** Returns the images by output name: none if the run is cancelled. */
  final Map<String, ImagePlus> perform(ImagePlus image, ImagePlus kernel) {
    Call call = new Call(form(), image, kernel, EstimateCache.NONE);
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

  private <T> T asDefault(T value) {
    defaults.add(value);
    return value;
  }
}
