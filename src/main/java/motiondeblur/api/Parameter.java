package motiondeblur.api;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The one declaration of a setting: its key, label, help text, default and range. Dialogs, the macro parser and
 * the command line derive from it. The text form of an automatic parameter is {@code auto} until it is given a
 * value. Most of those have no default value.
 *
 * @param <T> the type of its values
 */
public final class Parameter<T> {

  /** The text form of an automatic parameter that has no value. */
  public static final String AUTO = "auto";

  private static final Pattern DECIMAL = Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d{1,3})?");

  private final String key;
  private final String label;
  private final String help;
  private final T defaultValue;
  private final boolean automatic;
  private final Domain<T> domain;

  private Parameter(String key, String label, String help, T defaultValue, Domain<T> domain) {
    this(key, label, help, defaultValue, defaultValue == null, domain);
  }

  private Parameter(String key, String label, String help, T defaultValue, boolean automatic, Domain<T> domain) {
    this.automatic = automatic;
    this.key = key;
    this.label = label;
    this.help = help;
    this.defaultValue = defaultValue;
    this.domain = domain;
  }

  /** Declares a whole number from min to max. A null default makes it automatic. */
  public static Parameter<Integer> integer(String key, String label, String help, Integer defaultValue,
      int min, int max) {
    return new Parameter<>(key, label, help, defaultValue, new Domain<>(Integer.class,
        "a whole number from " + min + " to " + max, Parameter::wholeNumber, v -> v >= min && v <= max));
  }

  static Parameter<Integer> oddInteger(String key, String label, String help, int min, int max) {
    return new Parameter<>(key, label, help, null, new Domain<>(Integer.class,
        "an odd number from " + min + " to " + max, Parameter::wholeNumber, v -> v >= min && v <= max && v % 2 == 1));
  }

  /** Declares a number from min to max. A null default makes it automatic. */
  public static Parameter<Double> decimal(String key, String label, String help, Double defaultValue,
      double min, double max) {
    return new Parameter<>(key, label, help, defaultValue, new Domain<>(Double.class,
        "a number from " + plain(min) + " to " + plain(max), text -> number(text).doubleValue(),
        v -> v >= min && v <= max));
  }

  /** The same parameter made automatic. Code that asks for its value while it is auto still gets the default. */
  Parameter<T> automatic() {
    return new Parameter<>(key, label, help, defaultValue, true, domain);
  }

  /** Declares a switch that is off by default. */
  public static Parameter<Boolean> flag(String key, String label, String help) {
    return new Parameter<>(key, label, help, false,
        Domain.among(Boolean.class, Arrays.asList(true, false)));
  }

  /** Declares a choice among an enum's constants, each spelt as its {@code toString()}. */
  public static <E extends Enum<E>> Parameter<E> choice(String key, String label, String help, E defaultValue) {
    Class<E> type = defaultValue.getDeclaringClass();
    return new Parameter<>(key, label, help, defaultValue, Domain.among(type, Arrays.asList(type.getEnumConstants())));
  }

  /** The key in lower case with underscores, such as {@code kernel_size}. */
  public String key() {
    return key;
  }

  /** The name in a dialog. */
  public String label() {
    return label;
  }

  /** A sentence or two for a tooltip or a usage text. */
  public String help() {
    return help;
  }

  public Class<T> type() {
    return domain.type;
  }

  /** Empty for an automatic parameter, except {@link Parameters#GAMMA}. */
  public Optional<T> defaultValue() {
    return Optional.ofNullable(defaultValue);
  }

  /** Whether it takes {@code auto}, which is then what it starts as. */
  public boolean isAutomatic() {
    return automatic;
  }

  /** All values of a choice or a switch; empty for a number. */
  public List<T> choices() {
    return domain.choices;
  }

  /** The valid values in words, such as "an odd number from 3 to 401, or auto". */
  public String range() {
    return domain.description + (automatic ? ", or " + AUTO : "");
  }

  /** Whether a word is this parameter's key, ignoring case, {@code _} and {@code -}. */
  public boolean matches(String word) {
    return folded(word).equals(folded(key));
  }

  /**
   * Reads a value, the same way in every locale. The result is empty for {@code auto}.
   *
   * @throws DeblurException if the text is not a valid value
   */
  public Optional<T> parse(String text) {
    String trimmed = text.trim();
    if (automatic && trimmed.equalsIgnoreCase(AUTO)) {
      return Optional.empty();
    }
    T value;
    try {
      value = domain.reader.apply(trimmed);
    } catch (IllegalArgumentException | ArithmeticException e) {
      throw refusal(text);
    }
    if (!domain.validity.test(value)) {
      throw refusal(text);
    }
    return Optional.of(value);
  }

  /** The text that {@link #parse} reads back as this value. */
  public String format(T value) {
    return value instanceof Double ? plain((Double) value) : value.toString();
  }

  @Override
  public String toString() {
    return key;
  }

  T checked(T value) {
    if (!domain.type.isInstance(value) || !domain.validity.test(value)) {
      throw refusal(String.valueOf(value));
    }
    return value;
  }

  private DeblurException refusal(String text) {
    return new DeblurException(key + " must be " + range() + ", not \"" + text + "\".");
  }

  private static BigDecimal number(String text) {
    if (!DECIMAL.matcher(text).matches()) {
      throw new NumberFormatException(text);
    }
    return new BigDecimal(text);
  }

  private static Integer wholeNumber(String text) {
    return number(text).intValueExact();
  }

  private static String plain(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }

  private static String folded(String word) {
    return word.replace("_", "").replace("-", "").toLowerCase(Locale.ROOT);
  }

  /** The values that a parameter accepts, and how to read them. */
  private static final class Domain<T> {
    private final Class<T> type;
    private final String description;
    private final Function<String, T> reader;
    private final Predicate<T> validity;
    private final List<T> choices;

    Domain(Class<T> type, String description, Function<String, T> reader, Predicate<T> validity) {
      this(type, description, reader, validity, Collections.emptyList());
    }

    Domain(Class<T> type, String description, Function<String, T> reader, Predicate<T> validity, List<T> choices) {
      this.type = type;
      this.description = description;
      this.reader = reader;
      this.validity = validity;
      this.choices = Collections.unmodifiableList(choices);
    }

    static <T> Domain<T> among(Class<T> type, List<T> choices) {
      String words = choices.stream().map(String::valueOf).collect(Collectors.joining(", "));
      return new Domain<>(type, "one of " + words, text -> choices.stream()
          .filter(choice -> folded(choice.toString()).equals(folded(text)) && !text.startsWith("-")).findFirst()
          .orElseThrow(IllegalArgumentException::new), choices::contains, choices);
    }
  }
}
