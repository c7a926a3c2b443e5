package motiondeblur.plugin;

import ij.WindowManager;
import ij.macro.Interpreter;
import java.io.File;
import java.util.Arrays;
import java.util.regex.Pattern;
import motiondeblur.api.DeblurException;
import motiondeblur.ui.Field;

/** Replaces a value such as {@code &s} with that variable of the running macro, as ImageJ's own dialogs do. */
final class MacroVariables {

  private static final Pattern REFERENCE = Pattern.compile("&[\\p{L}_][\\p{L}\\p{Nd}_]*");

  private MacroVariables() {
  }

  /**
   * The text that a value stands for. It stands for itself outside a macro, and if it is the name of an open image or
   * a file: release 0.1.0 knew no variables, and recorded such names as they are.
   */
  static String resolve(Field field, String value) {
    Interpreter macro = Interpreter.getInstance();
    if (macro == null || !REFERENCE.matcher(value).matches() || namesSomething(field, value)) {
      return value;
    }
    String name = value.substring(1);
    // The last is the innermost.
    String listing = Arrays.stream(macro.getVariables())
        .filter(line -> line.startsWith(name + "\t") || line.startsWith(name + " (g)\t"))
        .reduce((outer, inner) -> inner)
        .orElseThrow(() -> new DeblurException(field.key + "=" + value + ": the macro has no variable " + name + "."
            + (field.isSetting() ? "" : " For a name that starts with &, write '" + value + "'.")));
    String text = macro.getStringVariable(name);
    if (text != null) {
      return text;
    }
    // ImageJ would give an array's value as 0.
    if (listing.contains("\tarray[")) {
      throw new DeblurException(field.key + "=" + value + ": " + name + " is an array, not a number or a string.");
    }
    return format(field, macro.getVariable2(name));
  }

  private static boolean namesSomething(Field field, String value) {
    if (field.kind == Field.Kind.FILE || field.kind == Field.Kind.FOLDER) {
      return new File(value).exists();
    }
    return !field.isSetting() && WindowManager.getImage(value) != null;
  }

  /** A macro's true and false are 1 and 0. */
  private static String format(Field field, double number) {
    if (field.kind == Field.Kind.SWITCH && (number == 0 || number == 1)) {
      return String.valueOf(number == 1);
    }
    return number == (long) number ? String.valueOf((long) number) : String.valueOf(number);
  }
}
