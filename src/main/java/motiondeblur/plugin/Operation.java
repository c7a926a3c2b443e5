package motiondeblur.plugin;

import ij.ImagePlus;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import motiondeblur.api.Monitor;
import motiondeblur.ui.Field;
import motiondeblur.ui.Form;
import motiondeblur.ui.Outcome;

/** What one command asks for and does, whichever way it is called. It opens no window. */
abstract class Operation {

  /** The name in the menu and in macros. */
  final String label;

  Operation(String label) {
    this.label = label;
  }

  /** The fields of the first dialog. */
  abstract List<Field> plainFields();

  /** The fields of the dialog that follows on request. */
  List<Field> advancedFields() {
    return Collections.emptyList();
  }

  /** Those plain fields that matter for this image, which is null for an operation that needs none. */
  List<Field> fieldsFor(ImagePlus image) {
    return plainFields();
  }

  /** Whether it starts from the active image. */
  boolean takesImage() {
    return false;
  }

  /** The image that a call is about, when this one is active. */
  ImagePlus target(Form form, ImagePlus active) {
    return active;
  }

  /** A line for the top of the dialog, on values that need not be valid. */
  String note(ImagePlus image, Form form) {
    return "";
  }

  /**
   * Checks a call quickly, and returns its work.
   *
   * @throws motiondeblur.api.DeblurException if the call is wrong
   */
  abstract Function<Monitor, Outcome> prepare(Call call);

  final List<Field> allFields() {
    return joined(plainFields(), advancedFields());
  }

  @SafeVarargs
  static List<Field> joined(List<Field>... parts) {
    List<Field> all = new ArrayList<>();
    for (List<Field> part : parts) {
      part.stream().filter(field -> !all.contains(field)).forEach(all::add);
    }
    return all;
  }
}
