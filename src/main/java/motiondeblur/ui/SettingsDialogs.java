package motiondeblur.ui;

import ij.IJ;
import ij.util.Tools;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import motiondeblur.api.DeblurException;
import motiondeblur.api.Limits;
import motiondeblur.api.Parameter;
import motiondeblur.api.Parameters;
import motiondeblur.imagej.EstimateCache;

/**
 * Asks for a command's values until they are valid: the plain ones, then on request the advanced ones. Values are
 * remembered for the next dialog, but only those that the user has just seen take effect.
 */
public final class SettingsDialogs {
  static final Field ADVANCED = Field.of(Parameter.flag("advanced", "Advanced settings",
      "After OK, opens a second dialog with the rarely needed settings."));

  private static final Field KERNEL_SIZE = Field.of(Parameters.KERNEL_SIZE);

  private final Questions questions;
  private final EstimateCache cache;
  private boolean previews;
  private boolean retouch;

  /** Previews leave their kernels in the cache. The flag says whether one starts at once. */
  public SettingsDialogs(Questions questions, EstimateCache cache, boolean previews) {
    this.questions = questions;
    this.cache = cache;
    this.previews = previews;
  }

  /** Empty if the user cancels. */
  public Optional<Form> ask() {
    List<Field> first = new ArrayList<>(questions.plain());
    Form start = Form.EMPTY;
    for (Field field : questions.advanced()) {
      start = RememberedSettings.first(field).equals(field.defaultText) ? start : start.with(field,
          RememberedSettings.first(field));
    }
    if (!questions.advanced().isEmpty()) {
      first.add(ADVANCED);
    }
    Optional<Form> answer = askUntilValid(questions.command().replace("...", ""), first, start, true);
    if (answer.isPresent() && !retouch && Boolean.parseBoolean(answer.get().text(ADVANCED))) {
      answer = askUntilValid("Advanced Settings", questions.advanced(), answer.get(), false);
    }
    return answer.map(this::withoutAdvancedDefaults);
  }

  /** Whether the user wants the kernel's window, to retouch it before it is applied. */
  public boolean wantsRetouch() {
    return retouch;
  }

  /** A kernel size is rounded up to the next odd one. Any other mistake is left for the check to name. */
  static Form rounded(Form form) {
    double size = Tools.parseDouble(form.text(KERNEL_SIZE).trim());
    return size > 1 && size <= Limits.MAX_KERNEL_SIZE
        ? form.with(KERNEL_SIZE, String.valueOf((int) Math.ceil(size) | 1)) : form;
  }

  private Optional<Form> askUntilValid(String title, List<Field> fields, Form earlier, boolean isFirst) {
    Form form = earlier;
    for (Field field : fields) {
      boolean steered = !isFirst && Steering.sets(field, form);
      form = steered ? form : form.with(field, RememberedSettings.get(field, isPhoto(form)));
    }
    while (true) {
      SettingsDialog dialog = new SettingsDialog(title, fields, form, questions, isFirst, cache);
      Optional<Form> answer = dialog.show(previews);
      previews = dialog.hadPreview();
      retouch = dialog.wantsRetouch();
      if (!answer.isPresent() || isValid(answer.get())) {
        answer.ifPresent(values -> fields.forEach(field -> RememberedSettings.set(field, isPhoto(values),
            values.text(field))));
        return answer;
      }
      form = answer.get();
    }
  }

  private boolean isPhoto(Form form) {
    return questions.image(form).filter(image -> image.getBitDepth() == 24).isPresent();
  }

  private boolean isValid(Form form) {
    try {
      questions.check(form);
      return true;
    } catch (DeblurException e) {
      IJ.showMessage(Display.TITLE, Display.wrapped(e.getMessage()));
      return false;
    }
  }

  /** Keeps the recorded line short. */
  private Form withoutAdvancedDefaults(Form form) {
    List<Field> kept = new ArrayList<>(questions.plain());
    questions.advanced().stream().filter(field -> !form.text(field).equals(field.defaultText)).forEach(kept::add);
    return form.only(kept);
  }
}
