package motiondeblur;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;

import java.io.DataInputStream;
import java.io.IOException;
import java.util.Collections;
import java.util.Set;
import java.util.TreeSet;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import motiondeblur.api.MotionDeblur;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the two jars hold. */
class JarsIT {

  private static final int JAVA_8 = 52;

  @ParameterizedTest
  @CsvSource({"fiji.jar, [motiondeblur]", "standalone.jar, '[ij, motiondeblur, net/imglib2, org/scijava]'"})
  void everyClassIsRelocatedOrFijisOwnAndRunsOnJava8(String property, String expectedRoots) throws IOException {
    Set<String> roots = new TreeSet<>();
    int newest = 0;
    try (JarFile jar = new JarFile(System.getProperty(property))) {
      for (JarEntry entry : Collections.list(jar.entries())) {
        if (entry.getName().endsWith(".class")) {
          roots.add(entry.getName().replaceFirst("^((net/|org/|com/)?[^/]*).*", "$1"));
          try (DataInputStream bytes = new DataInputStream(jar.getInputStream(entry))) {
            newest = Math.max(newest, (int) bytes.readLong() & 0xffff);
          }
        }
      }
    }
    assertEquals(expectedRoots, roots.toString());
    assertEquals(JAVA_8, newest);
  }

  @ParameterizedTest
  @ValueSource(strings = {"fiji.jar", "standalone.jar"})
  void announcesItsCommandsAndVersionButNoDecoders(String property) throws IOException {
    try (JarFile jar = new JarFile(System.getProperty(property))) {
      assertNotNull(jar.getEntry("plugins.config"));
      assertNotNull(jar.getEntry("META-INF/json/org.scijava.plugin.Plugin"));
      assertEquals(MotionDeblur.version(), jar.getManifest().getMainAttributes().getValue("Implementation-Version"));
      assertEquals(0, jar.stream().filter(entry -> entry.getName().startsWith("META-INF/services/javax.")).count());
    }
  }
}
