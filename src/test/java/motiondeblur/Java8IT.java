package motiondeblur;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.Collections;
import javax.tools.ToolProvider;
import org.codehaus.mojo.animal_sniffer.ClassListBuilder;
import org.codehaus.mojo.animal_sniffer.SignatureChecker;
import org.codehaus.mojo.animal_sniffer.logging.Logger;
import org.codehaus.mojo.animal_sniffer.logging.PrintWriterLogger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Fiji stable runs Java 8. A library can be compiled for it and still call what it lacks. */
class Java8IT {

  @Test
  void theFijiJarNeedsOnlyJava8AndFijiStablesLibraries() throws IOException {
    assertEquals("", missingFor(new File(System.getProperty("fiji.jar"))));
  }

  @Test
  void theCheckNoticesAMethodWhoseReturnTypeChangedAfterJava8(@TempDir Path folder) throws IOException {
    Path source = Files.write(folder.resolve("Late.java"),
        Collections.singleton("class Late { void use(java.nio.ByteBuffer bytes) { bytes.rewind(); } }"));
    assertEquals(0, ToolProvider.getSystemJavaCompiler().run(null, null, null, "--release", "11", source.toString()));
    assertTrue(missingFor(folder.toFile()).contains("java.nio.ByteBuffer.rewind()"));
  }

  /** A line for each reference that nothing provides. */
  private static String missingFor(File classes) throws IOException {
    ByteArrayOutputStream complaints = new ByteArrayOutputStream();
    Logger log = new PrintWriterLogger(new PrintStream(complaints, true));
    ClassListBuilder provided = new ClassListBuilder(log);
    provided.process(classes);
    provided.process(new File(System.getProperty("fiji.stable")).listFiles());
    try (InputStream java8 = Files.newInputStream(Paths.get(System.getProperty("java8.signature")))) {
      SignatureChecker checker = new SignatureChecker(java8, provided.getPackages(), log);
      checker.setSourcePath(Collections.emptyList());
      checker.process(classes);
    }
    return complaints.toString();
  }
}
