package motiondeblur.plugin;

import ij.IJ;
import ij.ImagePlus;
import ij.Prefs;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import motiondeblur.api.DeblurException;
import motiondeblur.api.Parameter;

/**
 * Asks for a command's values until they are valid: the plain ones, then on request the advanced ones. Values are
 * remembered for the next dialog, but only those that the user has just seen take effect.
 */
final class Interview {

  private static final Field ADVANCED = Field.of(Parameter.flag("advanced", "Advanced settings",
      "After OK, opens a second dialog with the rarely needed settings."));

  private static final String PREFERENCE = "motiondeblur.";

  private final Operation operation;
  private final ImagePlus image;
  private final List<Field> plain;

  Interview(Operation operation, ImagePlus image) {
    this.operation = operation;
    this.image = image;
    this.plain = operation.fieldsFor(image);
  }

  /** Empty if the user cancels. */
  Optional<Form> conduct() {
    List<Field> first = new ArrayList<>(plain);
    first.add(ADVANCED);
    Optional<Form> answer = ask(operation.label, operation.note(image), first, Form.EMPTY);
    if (answer.isPresent() && Boolean.parseBoolean(answer.get().text(ADVANCED))) {
      answer = ask("Advanced Settings", "The defaults suit most images.", operation.advancedFields(), answer.get());
    }
    return answer.map(this::withoutAdvancedDefaults);
  }

  private Optional<Form> ask(String title, String note, List<Field> fields, Form earlier) {
    Form form = earlier;
    for (Field field : fields) {
      form = form.with(field, remembered(field));
    }
    while (true) {
      Optional<Form> answer;
      try (Preview preview = new Preview()) {
        Consumer<Form> onPreview = operation instanceof ImageOperation
            ? values -> preview.start((ImageOperation) operation, new Call(values, image)) : null;
        answer = show(new Page(title.replace("...", ""), note, fields, onPreview, HelpPage.html(operation)), form);
      }
      if (!answer.isPresent() || isValid(answer.get())) {
        answer.ifPresent(values -> fields.stream().filter(Interview::isRemembered)
            .forEach(field -> Prefs.set(PREFERENCE + field.key, values.text(field))));
        return answer;
      }
      form = answer.get();
    }
  }

  private static Optional<Form> show(Page page, Form form) {
    // In plain ImageJ, asking for the SciJava context would create one.
    boolean inFiji = IJ.runPlugIn("net.imagej.legacy.LegacyService", "") != null;
    return inFiji ? FijiDialog.ask(page, form) : PlainDialog.ask(page, form);
  }

  private boolean isValid(Form form) {
    try {
      operation.prepare(new Call(form, image));
      return true;
    } catch (DeblurException e) {
      IJ.showMessage(Display.TITLE, Display.wrapped(e.getMessage()));
      return false;
    }
  }

  /** Keeps the recorded line short. */
  private Form withoutAdvancedDefaults(Form form) {
    List<Field> kept = new ArrayList<>(plain);
    operation.advancedFields().stream().filter(field -> !form.text(field).equals(field.defaultText)).forEach(kept::add);
    return form.only(kept);
  }

  private static String remembered(Field field) {
    String text = isRemembered(field) ? Prefs.get(PREFERENCE + field.key, field.defaultText) : field.defaultText;
    if (field.kind == Field.Kind.CHOICE && !field.choices.contains(text)) {
      return field.isSetting() ? field.defaultText : field.choices.get(0);
    }
    return text;
  }

  /** A kernel belongs to one image, and a remembered file would override the window that the user picks. */
  private static boolean isRemembered(Field field) {
    return field.isSetting() && !field.equals(ADVANCED) || field.kind == Field.Kind.FOLDER;
  }
}
