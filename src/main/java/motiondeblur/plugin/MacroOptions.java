package motiondeblur.plugin;

import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import motiondeblur.api.DeblurException;
import motiondeblur.ui.Field;
import motiondeblur.ui.Form;

/**
 * Reads and writes macro options: {@code key=value} pairs between spaces. A switch may stand alone. A value with
 * spaces goes in square brackets, which nest, or in single quotes, where two quotes stand for one. Unlike ImageJ's
 * own parser, this one refuses whatever it does not understand.
 */
final class MacroOptions {

  private final String text;
  private final BiFunction<Field, String, String> variables;
  private int index;

  private MacroOptions(String text, BiFunction<Field, String, String> variables) {
    this.text = text;
    this.variables = variables;
  }

  /** Takes every value as it is written. */
  static Form parse(String options, List<Field> fields) {
    return parse(options, fields, (field, value) -> value);
  }

  /** Passes each value that is not in single quotes through {@code variables}. */
  static Form parse(String options, List<Field> fields, BiFunction<Field, String, String> variables) {
    MacroOptions reader = new MacroOptions(options, variables);
    Form form = Form.EMPTY;
    while (reader.skipSpaces()) {
      Field field = field(reader.word(true), fields);
      if (form.has(field)) {
        throw new DeblurException(field.key + " is given twice.");
      }
      form = form.with(field, reader.valueOf(field));
    }
    return form;
  }

  /** Writes those of the fields that the form has, leaving out empty names. */
  static String format(Form form, List<Field> fields) {
    return fields.stream().filter(field -> form.has(field) && !form.text(field).isEmpty())
        .map(field -> field.key + "=" + quoted(form.text(field))).collect(Collectors.joining(" "));
  }

  private static Field field(String key, List<Field> fields) {
    return fields.stream().filter(field -> field.matches(key)).findFirst().orElseThrow(() -> new DeblurException(
        "Unknown key \"" + key + "\". " + (fields.isEmpty() ? "This command has none." : fields.stream()
            .map(field -> field.key).collect(Collectors.joining(", ", "The valid keys are ", ".")))));
  }

  private static String quoted(String value) {
    if (value.startsWith("&")) {
      return inSingleQuotes(value);
    }
    if (value.chars().noneMatch(Character::isWhitespace) && !value.startsWith("[") && !value.startsWith("'")) {
      return value;
    }
    String bracketed = "[" + value + "]";
    return closingBracket(bracketed, 0) == bracketed.length() - 1 ? bracketed : inSingleQuotes(value);
  }

  private static String inSingleQuotes(String value) {
    return "'" + value.replace("'", "''") + "'";
  }

  private static int closingBracket(String text, int opening) {
    int depth = 0;
    for (int i = opening; i < text.length(); i++) {
      depth += text.charAt(i) == '[' ? 1 : text.charAt(i) == ']' ? -1 : 0;
      if (depth == 0) {
        return i;
      }
    }
    return -1;
  }

  private String valueOf(Field field) {
    if (!accept('=')) {
      if (field.kind != Field.Kind.SWITCH) {
        throw new DeblurException(field.key + " needs a value, as in " + field.key + "="
            + (field.isSetting() ? field.defaultText : "[some name]") + " with no spaces around the = sign.");
      }
      return "true";
    }
    boolean isLiteral = accept('\'');
    String value = isLiteral ? inQuotes() : accept('[') ? inBrackets() : word(false);
    if (value == null || !atBoundary()) {
      throw new DeblurException("The brackets or quotes around the value of " + field.key + " do not match.");
    }
    return isLiteral ? value : variables.apply(field, value);
  }

  /** Null if the bracket is not closed. */
  private String inBrackets() {
    int start = index;
    index = closingBracket(text, start - 1) + 1;
    return index == 0 ? null : text.substring(start, index - 1);
  }

  /** Null if the quote is not closed. */
  private String inQuotes() {
    StringBuilder value = new StringBuilder();
    while (index < text.length()) {
      char next = text.charAt(index++);
      if (next == '\'' && !accept('\'')) {
        return value.toString();
      }
      value.append(next);
    }
    return null;
  }

  private String word(boolean isKey) {
    int start = index;
    while (!atBoundary() && !(isKey && text.charAt(index) == '=')) {
      index++;
    }
    return text.substring(start, index);
  }

  private boolean accept(char expected) {
    boolean found = index < text.length() && text.charAt(index) == expected;
    index += found ? 1 : 0;
    return found;
  }

  private boolean atBoundary() {
    return index == text.length() || Character.isWhitespace(text.charAt(index));
  }

  /** Whether anything follows. */
  private boolean skipSpaces() {
    while (index < text.length() && atBoundary()) {
      index++;
    }
    return index < text.length();
  }
}
