package motiondeblur.numeric;

import java.util.Optional;
import java.util.function.Supplier;

/** A value that is computed when it is first needed. Several threads may ask at once. */
public final class Lazy<T> implements Supplier<T> {
  private final Supplier<T> source;
  private T value;

  public Lazy(Supplier<T> source) {
    this.source = source;
  }

  /** The value, if it has been computed. */
  public synchronized Optional<T> ifKnown() {
    return Optional.ofNullable(value);
  }

  @Override
  public synchronized T get() {
    if (value == null) {
      value = source.get();
    }
    return value;
  }
}
