package motiondeblur.ui;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import motiondeblur.api.Parameter;
import motiondeblur.api.Parameters;
import motiondeblur.api.Preset;
import motiondeblur.api.Settings;

/** A key of a command and its row in a dialog: a {@link Parameter}, or a path or title, which are not settings. */
public final class Field {

  public enum Kind { TEXT, CHOICE, SWITCH, FILE, FOLDER }

  private static final String[] PRIORS = {"l0 and l2", "no image l2", "image l0, kernel l2"};

  public final String key;
  public final String label;
  public final String help;
  public final Kind kind;
  public final List<String> choices;
  public final String defaultText;
  private final Parameter<?> parameter;

  private Field(String key, String label, String help, Kind kind, List<String> choices, Parameter<?> parameter) {
    this.key = key;
    this.label = label;
    this.help = help;
    this.kind = kind;
    this.choices = choices;
    this.parameter = parameter;
    this.defaultText = parameter == null ? "" : Settings.defaults().text(parameter);
  }

  public static Field of(Parameter<?> parameter) {
    List<String> choices = parameter.choices().stream().map(String::valueOf).collect(Collectors.toList());
    Kind kind = parameter.type() == Boolean.class ? Kind.SWITCH : choices.isEmpty() ? Kind.TEXT : Kind.CHOICE;
    return new Field(parameter.key(), parameter.label(), parameter.help(), kind, choices, parameter);
  }

  public static List<Field> allOf(List<? extends Parameter<?>> parameters) {
    return parameters.stream().distinct().map(Field::of).collect(Collectors.toList());
  }

  public static List<Field> allOf(Parameter<?>... parameters) {
    return allOf(Arrays.asList(parameters));
  }

  /** A path or title, empty by default. */
  public static Field name(String key, String label, String help, Kind kind) {
    return new Field(key, label, help, kind, Collections.emptyList(), null);
  }

  /** The same field as a menu. */
  public Field offering(List<String> items) {
    return new Field(key, label, help, Kind.CHOICE, items, parameter);
  }

  /** Whether a word is this key, ignoring case, {@code _} and {@code -}. */
  public boolean matches(String word) {
    return word.replaceAll("[_-]", "").toLowerCase(Locale.ROOT).equals(key.replace("_", ""));
  }

  public boolean isSetting() {
    return parameter != null;
  }

  Settings apply(String text, Settings settings) {
    return isSetting() ? settings.withText(parameter, text) : settings;
  }

  /** Whether it is this parameter's. */
  boolean is(Parameter<?> other) {
    return parameter == other;
  }

  /** How a menu shows one of the choices. */
  String caption(String choice) {
    return is(Parameters.REGULARISER) ? choice + ": " + PRIORS[choices.indexOf(choice)] : choice;
  }

  /** The numbers that a preset supplies while the field is auto; empty if it supplies none. */
  String presetValues(Preset preset) {
    List<String> values = Arrays.stream(isSetting() ? preset.valuesOf(parameter) : new double[0])
        .mapToObj(value -> new BigDecimal(value, new MathContext(2)).stripTrailingZeros().toPlainString()).distinct()
        .collect(Collectors.toList());
    return values.isEmpty() ? is(Parameters.SCALES) ? "by window" : ""
        : values.get(0) + (values.size() > 1 ? " to " + values.get(values.size() - 1) : "");
  }

  /** The help, followed by the valid values where the widget does not show them. */
  public String tooltip() {
    return isSetting() && kind == Kind.TEXT ? help + " Enter " + parameter.range() + "." : help;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Field && key.equals(((Field) other).key);
  }

  @Override
  public int hashCode() {
    return key.hashCode();
  }
}
