package motiondeblur.release;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.Constructor;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A program compiled against a release still links. The record is the output of javap. */
class ReleasedJavaTest {

  private static final Pattern TYPE = Pattern.compile("public (?:final )?(class|interface) ([\\w.]+)(.*) \\{");

  @ParameterizedTest
  @MethodSource(Release.ALL)
  void everyPublicMemberIsStillThere(Release release) throws Exception {
    Set<String> present = new TreeSet<>();
    Set<String> unimplemented = new TreeSet<>();
    List<String> missing = new ArrayList<>();
    for (String line : release.lines("api.txt")) {
      Matcher heading = TYPE.matcher(line);
      if (heading.matches()) {
        Class<?> type = Class.forName(heading.group(2));
        assertTrue(Modifier.isPublic(type.getModifiers()), line);
        assertEquals(heading.group(1).equals("interface"), type.isInterface(), line);
        assertTrue(line.contains("final") || !Modifier.isFinal(type.getModifiers()), line);
        assertHasPublicParents(type, heading.group(3));
        present = members(type);
        present.stream().filter(member -> member.contains("abstract")).forEach(unimplemented::add);
      } else if (line.endsWith(";")) {
        String member = line.replaceAll("[ ;]", "");
        unimplemented.remove(member);
        if (!present.contains(member)) {
          missing.add(line);
        }
      }
    }
    assertEquals(Collections.emptyList(), missing);
    assertEquals(Collections.emptySet(), unimplemented, "new methods that users' classes would have to implement");
  }

  /** A parent of the project's own is not public, and may change. */
  private static void assertHasPublicParents(Class<?> type, String clause) throws ClassNotFoundException {
    for (String word : clause.replaceAll("<.*?>", "").split("[ ,]+")) {
      if (word.contains(".") && !word.startsWith("motiondeblur.")) {
        assertTrue(Class.forName(word).isAssignableFrom(type), type + " is no " + word);
      }
    }
  }

  /** As javap writes them, without spaces. */
  private static Set<String> members(Class<?> type) {
    Stream<String> fields = Arrays.stream(type.getFields())
        .map(field -> field.toGenericString().replace(field.getDeclaringClass().getName() + "." + field.getName(),
            field.getName()));
    Stream<String> methods = Arrays.stream(type.getMethods())
        .map(method -> method.toGenericString().replaceFirst("[\\w.]+\\.(\\w+\\()", "$1"));
    Stream<String> constructors = Arrays.stream(type.getConstructors()).map(Constructor::toGenericString);
    return Stream.of(fields, methods, constructors).flatMap(Function.identity()).map(text -> text.replace(" ", ""))
        .collect(Collectors.toSet());
  }
}
