package motiondeblur.ui;

import ij.Prefs;
import motiondeblur.api.Parameters;
import motiondeblur.imagej.settings.KernelSharing;
import motiondeblur.imagej.settings.StackParameters;

/** The values that a dialog starts with. Macros never see them. */
final class RememberedSettings {
  private static final String PREFIX = "motiondeblur.";

  private RememberedSettings() {
  }

  /** What the first dialog starts with while nothing is remembered. It differs from a macro's default in the table. */
  static String first(Field field) {
    return field.is(DisplayParameters.TABLE) ? TableMode.OWN.toString() : field.defaultText;
  }

  /** The flag says whether the dialog is about an RGB image. */
  static String get(Field field, boolean photo) {
    String text = isKept(field, photo) ? Prefs.get(key(field), earlier(field)) : field.defaultText;
    if (field.kind == Field.Kind.CHOICE && !field.choices.contains(text)) {
      return field.isSetting() ? first(field) : field.choices.get(0);
    }
    return text;
  }

  static void set(Field field, boolean photo, String text) {
    if (isKept(field, photo)) {
      Prefs.set(key(field), text);
    }
  }

  /** Earlier releases stored their defaults on every OK, which under the same keys would hide today's for good. */
  private static String key(Field field) {
    return PREFIX + field.key + (field.is(Parameters.GAMMA) || field.is(StackParameters.KERNEL_PER) ? "_or_auto"
        : field.is(DisplayParameters.TABLE) ? "_or_own" : "");
  }

  /** Any other value than the default of those releases was the user's choice. */
  private static String earlier(Field field) {
    String usual = field.is(Parameters.GAMMA) ? "1"
        : field.is(StackParameters.KERNEL_PER) ? KernelSharing.POSITION.toString() : field.defaultText;
    String stored = Prefs.get(PREFIX + field.key, usual);
    return stored.equals(usual) ? first(field) : stored;
  }

  /**
   * A kernel, a motion and a selection belong to one image. So does a gamma but from one photo to the next: it would
   * bend the intensities of a measurement unnoticed.
   */
  private static boolean isKept(Field field, boolean photo) {
    return field.kind == Field.Kind.FOLDER || field.isSetting() && !Steering.FIELDS.contains(field)
        && !field.equals(SettingsDialogs.ADVANCED) && (photo || !field.is(Parameters.GAMMA));
  }
}
