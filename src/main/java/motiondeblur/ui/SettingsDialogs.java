package motiondeblur.ui;

import ij.IJ;
import ij.ImagePlus;
import ij.Prefs;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import motiondeblur.api.DeblurException;
import motiondeblur.api.Parameter;
import motiondeblur.api.Parameters;
import motiondeblur.imagej.StackJob;

/**
 * Asks for a command's values until they are valid: the plain ones, then on request the advanced ones. Values are
 * remembered for the next dialog, but only those that the user has just seen take effect. Internal.
 */
public final class SettingsDialogs {

  private static final Field ADVANCED = Field.of(Parameter.flag("advanced", "Advanced settings",
      "After OK, opens a second dialog with the rarely needed settings."));

  private static final Field GAMMA = Field.of(Parameters.GAMMA);

  private static final String PREFERENCE = "motiondeblur.";

  private final String command;
  private final String helpHtml;
  private final ImagePlus image;
  private final Function<Form, StackJob> previewJob;
  private final Consumer<Form> check;

  /**
   * Prepares the dialogs of one command.
   *
   * @param allFields what the help page explains
   * @param previewJob the job on the whole image for some values; null, as the image is, if there is no preview
   * @param check throws a {@link DeblurException} for values that cannot be run
   */
  public SettingsDialogs(String command, List<Field> allFields, ImagePlus image, Function<Form, StackJob> previewJob,
      Consumer<Form> check) {
    this.command = command;
    this.helpHtml = HelpPage.html(command, allFields);
    this.image = image;
    this.previewJob = previewJob;
    this.check = check;
  }

  /** Empty if the user cancels. */
  public Optional<Form> ask(String note, List<Field> plain, List<Field> advanced) {
    List<Field> first = new ArrayList<>(plain);
    first.add(ADVANCED);
    Optional<Form> answer = askUntilValid(command, note, first, Form.EMPTY);
    if (answer.isPresent() && Boolean.parseBoolean(answer.get().text(ADVANCED))) {
      answer = askUntilValid("Advanced Settings", "The defaults suit most images.", advanced, answer.get());
    }
    return answer.map(form -> withoutAdvancedDefaults(form, plain, advanced));
  }

  private Optional<Form> askUntilValid(String title, String note, List<Field> fields, Form earlier) {
    Form form = earlier;
    for (Field field : fields) {
      form = form.with(field, remembered(field));
    }
    while (true) {
      Optional<Form> answer;
      try (Preview preview = new Preview()) {
        Consumer<Form> onPreview = previewJob == null ? null : values -> preview.start(image, values, previewJob);
        answer = show(new DialogPage(title.replace("...", ""), note, fields, onPreview, helpHtml), form);
      }
      if (!answer.isPresent() || isValid(answer.get())) {
        answer.ifPresent(values -> fields.stream().filter(SettingsDialogs::isRemembered)
            .forEach(field -> Prefs.set(preference(field), values.text(field))));
        return answer;
      }
      form = answer.get();
    }
  }

  private static Optional<Form> show(DialogPage page, Form form) {
    // In plain ImageJ, asking for the SciJava context would create one.
    boolean inFiji = IJ.runPlugIn("net.imagej.legacy.LegacyService", "") != null;
    return inFiji ? FijiDialog.ask(page, form) : PlainDialog.ask(page, form);
  }

  private boolean isValid(Form form) {
    try {
      check.accept(form);
      return true;
    } catch (DeblurException e) {
      IJ.showMessage(Display.TITLE, Display.wrapped(e.getMessage()));
      return false;
    }
  }

  /** Keeps the recorded line short. */
  private static Form withoutAdvancedDefaults(Form form, List<Field> plain, List<Field> advanced) {
    List<Field> kept = new ArrayList<>(plain);
    advanced.stream().filter(field -> !form.text(field).equals(field.defaultText)).forEach(kept::add);
    return form.only(kept);
  }

  static String remembered(Field field) {
    String text = isRemembered(field) ? Prefs.get(preference(field), firstText(field)) : field.defaultText;
    if (field.kind == Field.Kind.CHOICE && !field.choices.contains(text)) {
      return field.isSetting() ? field.defaultText : field.choices.get(0);
    }
    return text;
  }

  /** Release 0.1.0 stored its default gamma of 1 on every OK, which under the same key would hide auto for good. */
  private static String preference(Field field) {
    return PREFERENCE + field.key + (field.equals(GAMMA) ? "_or_auto" : "");
  }

  /** What is shown while nothing is remembered. Any other gamma than 1 of release 0.1.0 was the user's choice. */
  private static String firstText(Field field) {
    String earlier = field.equals(GAMMA) ? Prefs.get(PREFERENCE + field.key, "1") : "1";
    return earlier.equals("1") ? field.defaultText : earlier;
  }

  /** A kernel belongs to one image, and a remembered file would override the window that the user picks. */
  private static boolean isRemembered(Field field) {
    return field.isSetting() && !field.equals(ADVANCED) || field.kind == Field.Kind.FOLDER;
  }
}
