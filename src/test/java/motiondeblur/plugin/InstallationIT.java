package motiondeblur.plugin;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.io.FileSaver;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import motiondeblur.imagej.Stacks;
import net.imglib2.img.Img;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.scijava.Context;
import org.scijava.parsington.ExpressionParser;

/** The jar for Fiji, among the libraries that it will meet. */
@EnabledOnOs(OS.LINUX)
@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class InstallationIT {

  private final Path jar = ImageJSession.packaged("fiji.jar");

  @TempDir
  private Path home;

  @Test
  void holdsNoClassThatCouldClash() throws IOException {
    try (JarFile contents = new JarFile(jar.toFile())) {
      assertEquals(Collections.emptyList(), contents.stream().map(JarEntry::getName)
          .filter(name -> name.endsWith(".class") && !name.startsWith("motiondeblur/")).collect(Collectors.toList()));
    }
  }

  @Test
  void runsOnFijiStablesLibrariesBesideOldJTransformsAndParallelColt() throws IOException {
    new FileSaver(Stacks.microscopy()).saveAsTiff(home.resolve("cells.tif").toString());
    try (Stream<Path> libraries = Files.list(ImageJSession.packaged("fiji.stable"));
        ImageJSession imageJ = new ImageJSession(home, jar, libraries.sorted().collect(Collectors.toList()))) {
      String reply = imageJ.macro("setBatchMode(true); open(getDir('cwd') + 'cells.tif');",
          "run('Deblur Motion...', 'kernel_size=15 preset=paper current_plane show_energies'); title = getTitle();",
          "run('Open Motion Blur Sample'); run('Deblur Motion...', 'kernel_size=31 preset=fast');",
          "print(getVersion(), title, getTitle(), getResultString('status', 1));");
      assertTrue(reply.endsWith("1.54g cells_deblurred sample_deblurred ok"), reply);
    }
  }

  @Test
  void inPlainImageJItPointsToTheStandaloneJar() throws IOException {
    try (ImageJSession imageJ = new ImageJSession(home, jar, Collections.singletonList(ImageJSession.imageJ()))) {
      String reply = imageJ.macro("run('Open Motion Blur Sample');");
      assertTrue(reply.contains("install Motion_Deblur-standalone.jar"), reply);
    }
  }

  @Test
  void headlessOnFijiLatestsLibrariesItStartsNoWindowClassAndLetsJavaExit() throws Exception {
    assertScriptRunsHeadless(Arrays.asList(jar, ImageJSession.imageJ(), ImageJSession.locationOf(Img.class),
        ImageJSession.locationOf(Context.class), ImageJSession.locationOf(ExpressionParser.class)));
  }

  @Test
  void headlessOnFijiStablesLibrariesItDoesTheSame() throws Exception {
    try (Stream<Path> libraries = Files.list(ImageJSession.packaged("fiji.stable"))) {
      assertScriptRunsHeadless(Stream.concat(Stream.of(jar), libraries.sorted()).collect(Collectors.toList()));
    }
  }

  private void assertScriptRunsHeadless(List<Path> libraries) throws Exception {
    Path file = home.resolve("cells.tif");
    Path output = home.resolve("output.txt");
    new FileSaver(Stacks.microscopy()).saveAsTiff(file.toString());
    Process script = new ProcessBuilder(ImageJSession.java(libraries, "-Djava.awt.headless=true", "-verbose:class",
        "-Duser.home=" + home, HeadlessScript.class.getName(), file.toString())).redirectErrorStream(true)
        .redirectOutput(output.toFile()).start();

    assertEquals(0, script.waitFor());
    List<String> lines = Files.readAllLines(output);
    assertTrue(lines.contains("made cells_deblurred ok"));
    assertTrue(lines.contains("made image_deblurred ok"));
    assertTrue(lines.stream().anyMatch(line -> line.contains("motiondeblur.ui.Display ")));
    assertEquals(Collections.emptyList(), lines.stream()
        .filter(line -> line.matches(".*motiondeblur\\.ui\\.\\w*(Dialog|Window|Preview).*"))
        .collect(Collectors.toList()));
  }
}
