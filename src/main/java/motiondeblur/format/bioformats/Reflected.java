package motiondeblur.format.bioformats;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Optional;
import motiondeblur.api.DeblurException;
import motiondeblur.format.io.Failures;

/** A class or object of Bio-Formats, which is not there to compile against. Failures are DeblurExceptions. */
final class Reflected {

  private final Class<?> type;
  /** Null for a class. */
  private final Object target;

  private Reflected(Class<?> type, Object target) {
    this.type = type;
    this.target = target;
  }

  static Optional<Reflected> find(String className) {
    for (ClassLoader loader : Arrays.asList(Reflected.class.getClassLoader(),
        Thread.currentThread().getContextClassLoader())) {
      try {
        return Optional.of(new Reflected(Class.forName(className, false, loader), null));
      } catch (ClassNotFoundException | LinkageError e) {
        continue;
      }
    }
    return Optional.empty();
  }

  static Reflected type(String className) {
    return find(className).orElseThrow(() -> unusable(className + " is missing", null));
  }

  Reflected create() {
    return new Reflected(type, attempt(() -> type.getConstructor().newInstance()));
  }

  /** A public field of the object, or a constant of the class. */
  Object field(String name) {
    return attempt(() -> type.getField(name).get(target));
  }

  /** Calls the public method of this name and number of arguments, which must be the only one. */
  Object call(String name, Object... arguments) {
    Method method = Arrays.stream(type.getMethods())
        .filter(found -> found.getName().equals(name) && found.getParameterCount() == arguments.length).findFirst()
        .orElseThrow(() -> unusable(type.getName() + " has no method " + name, null));
    Object[] plain = Arrays.stream(arguments).map(a -> a instanceof Reflected ? ((Reflected) a).target : a).toArray();
    return attempt(() -> method.invoke(target, plain));
  }

  /** Empty if the method returns null, as Bio-Formats does for whatever a file does not say. */
  Optional<Reflected> get(String name, Object... arguments) {
    return Optional.ofNullable(call(name, arguments)).map(value -> new Reflected(value.getClass(), value));
  }

  int integer(String name, Object... arguments) {
    return (Integer) call(name, arguments);
  }

  boolean is(String name) {
    return (Boolean) call(name);
  }

  static DeblurException unusable(String why, Throwable cause) {
    return new DeblurException("The installed Bio-Formats cannot be used: " + why + ". Update Fiji.", cause);
  }

  private static Object attempt(Access access) {
    try {
      return access.run();
    } catch (InvocationTargetException e) {
      if (e.getCause() instanceof OutOfMemoryError) {
        throw (OutOfMemoryError) e.getCause();
      }
      throw new DeblurException("Bio-Formats cannot read the file: " + Failures.reason(e.getCause()) + ".", e);
    } catch (ReflectiveOperationException | LinkageError e) {
      throw unusable(e.toString(), e);
    }
  }

  private interface Access {
    Object run() throws ReflectiveOperationException;
  }
}
