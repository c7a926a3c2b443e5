package motiondeblur.api;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import motiondeblur.numeric.Plane;
import net.imglib2.FinalInterval;
import net.imglib2.Interval;

/** Immutable values for {@link Parameter}s. Each {@code with} method validates, and returns a changed copy. */
public final class Settings {

  private static final Settings DEFAULTS = new Settings(Collections.emptyMap(), null, false, null, null);

  private final Map<Parameter<?>, Object> values;
  private final Interval region;
  private final boolean rgb;
  /** At most one of these two is not null. */
  private final Plane path;
  private final Interval trail;

  private Settings(Map<Parameter<?>, Object> values, Interval region, boolean rgb, Plane path, Interval trail) {
    this.values = values;
    this.region = region;
    this.rgb = rgb;
    this.path = path;
    this.trail = trail;
  }

  public static Settings defaults() {
    return DEFAULTS;
  }

  public <T> Settings with(Parameter<T> parameter, T value) {
    return changed(parameter, Optional.of(parameter.checked(value)));
  }

  /** Sets a parameter from its text form, which may be {@code auto}. */
  public Settings withText(Parameter<?> parameter, String text) {
    return changed(parameter, parameter.parse(text));
  }

  /** Estimates from this rectangle only, in the image's coordinates. Restoration always covers the whole image. */
  public Settings withRegion(Interval rectangle) {
    return new Settings(values, checked(rectangle), rgb, path, trail);
  }

  /**
   * Says that the motion roughly follows these points, each an x and a y in pixels. An estimate refines it against the
   * image, and never withholds it. It replaces a {@link #withTrail}.
   */
  public Settings withPath(double[][] points) {
    return new Settings(values, region, rgb, GivenMotion.along(points), null);
  }

  /** The same for a motion that one bead, star or light has drawn within this rectangle, in the image's coordinates. */
  public Settings withTrail(Interval rectangle) {
    return new Settings(values, region, rgb, null, checked(rectangle));
  }

  /**
   * Says that the image's three channels are a photo's red, green and blue, so that colour noise may be smoothed.
   * Otherwise channels are separate measurements, and nothing passes from one to another.
   */
  public Settings withRgb(boolean channelsAreRgb) {
    return new Settings(values, region, channelsAreRgb, path, trail);
  }

  /** The value or else the default; empty while a parameter that has none is {@code auto}. */
  public <T> Optional<T> find(Parameter<T> parameter) {
    Object value = values.get(parameter);
    return value == null ? parameter.defaultValue() : Optional.of(parameter.type().cast(value));
  }

  /** The value of a parameter that has a default. Use {@link #find} for an automatic one. */
  public <T> T get(Parameter<T> parameter) {
    return find(parameter).orElseThrow(() -> new IllegalStateException(parameter + " is auto"));
  }

  /** Whether an automatic parameter has been left at {@code auto}. */
  public boolean isAuto(Parameter<?> parameter) {
    return parameter.isAutomatic() && !values.containsKey(parameter);
  }

  /** The value as {@link #withText} reads it. */
  public <T> String text(Parameter<T> parameter) {
    return isAuto(parameter) ? Parameter.AUTO : parameter.format(get(parameter));
  }

  public Optional<Interval> region() {
    return Optional.ofNullable(region);
  }

  public boolean isRgb() {
    return rgb;
  }

  /** These parameters as {@code key=value} pairs with spaces between, the form of macro options. */
  public String describe(List<? extends Parameter<?>> parameters) {
    return parameters.stream().map(p -> p.key() + "=" + text(p)).collect(Collectors.joining(" "));
  }

  @Override
  public String toString() {
    return describe(Parameters.ALL);
  }

  Optional<Plane> path() {
    return Optional.ofNullable(path);
  }

  Optional<Interval> trail() {
    return Optional.ofNullable(trail);
  }

  private Settings changed(Parameter<?> parameter, Optional<?> value) {
    Map<Parameter<?>, Object> copy = new HashMap<>(values);
    copy.remove(parameter);
    value.ifPresent(v -> copy.put(parameter, v));
    return new Settings(copy, region, rgb, path, trail);
  }

  private static Interval checked(Interval rectangle) {
    if (rectangle.numDimensions() != 2 || rectangle.dimension(0) < 1 || rectangle.dimension(1) < 1) {
      throw new DeblurException("The region must be a 2-D rectangle that is not empty.");
    }
    return new FinalInterval(rectangle);
  }
}
