package motiondeblur.plugin;

import ij.util.Tools;

/**
 * The type of the commands' numeric inputs: a number exactly as the caller gave it, or {@code auto}. Callers pass plain
 * numbers or text, and SciJava wraps them. On the way to an Integer it would cut 2.7 to 2, and would drop any word.
 * Internal.
 */
public final class NumberInput extends Number {

  private static final long serialVersionUID = 1;

  private final String text;

  /** Takes an Object, since SciJava's converter of text throws for a Number class with a String constructor. */
  public NumberInput(Object value) {
    text = value.toString();
  }

  /** NaN for {@code auto}, and for any other word. */
  @Override
  public double doubleValue() {
    return Tools.parseDouble(text);
  }

  @Override
  public float floatValue() {
    return (float) doubleValue();
  }

  @Override
  public long longValue() {
    return (long) doubleValue();
  }

  @Override
  public int intValue() {
    return (int) doubleValue();
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof NumberInput && text.equals(((NumberInput) other).text);
  }

  @Override
  public int hashCode() {
    return text.hashCode();
  }

  @Override
  public String toString() {
    return text;
  }
}
