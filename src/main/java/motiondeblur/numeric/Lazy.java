package motiondeblur.numeric;

import java.util.function.Supplier;

/** A value that is computed when it is first needed. Several threads may ask at once. */
public final class Lazy<T> implements Supplier<T> {
  private final Supplier<T> source;
  private T value;

  public Lazy(Supplier<T> source) {
    this.source = source;
  }

  @Override
  public synchronized T get() {
    if (value == null) {
      value = source.get();
    }
    return value;
  }
}
