package motiondeblur.ui;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import motiondeblur.api.DeblurException;
import motiondeblur.api.Parameters;
import motiondeblur.api.Settings;

/** The text given for some of a command's fields, not yet validated. The other fields have their defaults. */
public final class Form {

  public static final Form EMPTY = new Form(Collections.emptyMap());

  private final Map<Field, String> texts;

  private Form(Map<Field, String> texts) {
    this.texts = texts;
  }

  public Form with(Field field, String text) {
    Map<Field, String> copy = new LinkedHashMap<>(texts);
    copy.put(field, text);
    return new Form(copy);
  }

  /** Returns every other field to its default. */
  public Form only(List<Field> fields) {
    Map<Field, String> copy = new LinkedHashMap<>(texts);
    copy.keySet().retainAll(fields);
    return new Form(copy);
  }

  public boolean has(Field field) {
    return texts.containsKey(field);
  }

  public String text(Field field) {
    return texts.getOrDefault(field, field.defaultText);
  }

  /** Refuses the first value that is not valid, and half a motion. */
  public Settings settings() {
    Settings settings = Settings.defaults();
    for (Map.Entry<Field, String> entry : texts.entrySet()) {
      settings = entry.getKey().apply(entry.getValue(), settings);
    }
    if (settings.isAuto(Parameters.MOTION_LENGTH) != settings.isAuto(Parameters.MOTION_ANGLE)) {
      throw new DeblurException(Parameters.MOTION_LENGTH + " and " + Parameters.MOTION_ANGLE + " go together.");
    }
    return settings;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Form && texts.equals(((Form) other).texts);
  }

  @Override
  public int hashCode() {
    return texts.hashCode();
  }

  public Optional<Path> path(Field field) {
    try {
      return text(field).isEmpty() ? Optional.empty() : Optional.of(Paths.get(text(field)));
    } catch (InvalidPathException e) {
      throw new DeblurException(field.key + " is not a valid path: " + e.getMessage(), e);
    }
  }
}
