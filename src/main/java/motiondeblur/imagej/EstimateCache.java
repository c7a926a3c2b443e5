package motiondeblur.imagej;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import motiondeblur.api.Estimate;

/** The last few estimates of a dialog's previews, by all that they depend on. Thread-safe. */
public final class EstimateCache {
  /** Keeps nothing. */
  public static final EstimateCache NONE = new EstimateCache(0);

  private static final int KEPT = 12;

  private final Map<List<?>, Estimate> estimates = new LinkedHashMap<>();
  private final int capacity;

  public EstimateCache() {
    this(KEPT);
  }

  private EstimateCache(int capacity) {
    this.capacity = capacity;
  }

  /** The key is made only if it is of use, since it takes a pass over the pixels. */
  Estimate recall(Supplier<List<?>> facts, Supplier<Estimate> source) {
    if (capacity == 0) {
      return source.get();
    }
    List<?> key = facts.get();
    Estimate estimate;
    synchronized (this) {
      estimate = estimates.remove(key);
    }
    Estimate found = estimate == null ? source.get() : estimate;
    synchronized (this) {
      estimates.put(key, found);
      if (estimates.size() > capacity) {
        estimates.remove(estimates.keySet().iterator().next());
      }
    }
    return found;
  }
}
