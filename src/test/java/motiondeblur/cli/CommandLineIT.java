package motiondeblur.cli;

import static motiondeblur.format.TestFiles.assertContains;
import static motiondeblur.format.TestFiles.imageOf;
import static motiondeblur.format.TestFiles.list;
import static motiondeblur.format.TestFiles.open;
import static motiondeblur.format.TestFiles.save;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.ImagePlus;
import ij.ImageStack;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import javax.imageio.ImageIO;
import motiondeblur.testing.Shot;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs the launcher and the packaged jar from a shell, in another folder and under the C locale. */
@DisabledOnOs(OS.WINDOWS)
@Timeout(120)
class CommandLineIT {

  private static final String DEBLUR = "exec \"$LAUNCHER\" ";
  private static final List<String> MOVIE_RESULTS = Arrays.asList("movie_deblurred.tif", "movie_kernel.tif",
      "report.csv");

  @TempDir
  private Path folder;
  private Process process;

  @AfterEach
  void endTheProcess() {
    process.destroyForcibly();
  }

  @Test
  void theSampleBecomesAnRgbPicture() throws IOException, InterruptedException {
    assertEquals(0, start(DEBLUR + "--sample --output out --preset fast --blur uniform").waitFor(), log());
    assertEquals(Arrays.asList("report.csv", "sample.tif", "sample_deblurred.tif", "sample_kernel.tif"), results());
    assertEquals(3, ImageIO.read(folder.resolve("out/sample_deblurred.tif").toFile()).getRaster().getNumBands());
  }

  @Test
  void twoGoodFilesAndATruncatedOneGiveTwoResultsAndThreeRows() throws IOException, InterruptedException {
    ImagePlus image = imageOf(Shot.ofSize(128, 128).blurred);
    byte[] tiff = Files.readAllBytes(save(image, folder.resolve("in/cut.tif")));
    Files.write(folder.resolve("in/cut.tif"), Arrays.copyOf(tiff, tiff.length / 2));
    save(image, folder.resolve("in/a.png"));
    ImageIO.write(image.getBufferedImage(), "jpg", folder.resolve("in/b.JPG").toFile());

    // The shell spells the accent, since this Java may itself run in a locale that cannot.
    start("name=$(printf 'my data \\303\\251'); mv in \"$name\"; \"$LAUNCHER\" \"$name\" --output out --preset fast "
        + "--kernel-size 21; status=$?; mv \"$name\" in; exit $status");
    assertEquals(1, process.waitFor(), log());
    assertEquals(Arrays.asList("a_deblurred.tif", "a_kernel.tif", "b_deblurred.tif", "b_kernel.tif", "report.csv"),
        results());
    List<String> report = Files.readAllLines(folder.resolve("out/report.csv"));
    assertEquals(4, report.size());
    assertContains(report.get(3), "cut.tif,failed,The file is truncated");
  }

  @Test
  void aKilledRunLeavesNoResultAndTheNextOneCleansUp() throws IOException, InterruptedException {
    saveMovie(128, 40);
    startAndAwaitWriting().destroyForcibly().waitFor();
    assertTrue(results().stream().allMatch(name -> name.endsWith(".part")), results()::toString);
    assertEquals(0, start(DEBLUR + "movie.tif --output out --kernel point.txt").waitFor(), log());
    assertEquals(MOVIE_RESULTS, results());
  }

  @Test
  void aTerminatedRunCleansUpItself() throws IOException, InterruptedException {
    saveMovie(128, 40);
    startAndAwaitWriting().destroy();
    assertEquals(143, process.waitFor(), log());
    assertEquals(Collections.singletonList("report.csv"), results());
  }

  @Test
  void aWriteThatFailsLeavesOnlyItsRow() throws IOException, InterruptedException {
    saveMovie(512, 1);
    assertEquals(1, start("ulimit -f 200; " + DEBLUR + "movie.tif --output out --kernel point.txt").waitFor(), log());
    assertContains(log(), "movie.tif: failed. Cannot write movie_deblurred.tif");
    assertEquals(Collections.singletonList("report.csv"), results());
  }

  @Test
  void aStackLargerThanTheHeapStreamsThrough() throws IOException, InterruptedException {
    saveMovie(256, 280);
    start("export JAVA_OPTS=-Xmx64m; " + DEBLUR + "movie.tif --output out --kernel point.txt");
    assertEquals(0, process.waitFor(), log());
    assertEquals(280, open(folder.resolve("out/movie_deblurred.tif")).getStackSize());
  }

  @Test
  void theLaunchersOwnOptionsAreSilentAndYieldToTheUsers() throws IOException, InterruptedException {
    for (String options : new String[] {"", "-XX:+UseSerialGC -Xmx64m"}) {
      assertEquals(0, start("export JAVA_OPTS='" + options + "'; " + DEBLUR + "--version").waitFor(), log());
      assertTrue(log().matches("Motion Deblur [0-9.]+\\s*"), log());
    }
  }

  @Test
  void theLauncherGivesTheSameBytesAsPlainJava() throws IOException, InterruptedException {
    saveMovie(128, 1);
    assertEquals(0, start("\"$LAUNCHER\" movie.tif --output out --output-type float && java -jar \""
        + System.getProperty("standalone.jar") + "\" movie.tif --output plain --output-type float").waitFor(), log());
    assertArrayEquals(Files.readAllBytes(folder.resolve("plain/movie_deblurred.tif")),
        Files.readAllBytes(folder.resolve("out/movie_deblurred.tif")));
  }

  private void saveMovie(int size, int frames) throws IOException {
    ImageStack stack = new ImageStack();
    Collections.nCopies(frames, imageOf(Shot.ofSize(size, size).blurred).getProcessor()).forEach(stack::addSlice);
    save(new ImagePlus("", stack), folder.resolve("movie.tif"));
    Files.write(folder.resolve("point.txt"), Collections.singleton("1"));
  }

  /** Returns once the run has written the header of its result, with all its frames still to estimate. */
  private Process startAndAwaitWriting() throws IOException, InterruptedException {
    Path out = Files.createDirectory(folder.resolve("out"));
    start(DEBLUR + "movie.tif --output out");
    while (Arrays.stream(out.toFile().listFiles()).noneMatch(file -> file.length() > 0)) {
      assertTrue(process.isAlive(), log());
      Thread.sleep(20);
    }
    return process;
  }

  private Process start(String script) throws IOException {
    ProcessBuilder shell = new ProcessBuilder("sh", "-c", script).directory(folder.toFile()).redirectErrorStream(true)
        .redirectOutput(folder.resolve("log").toFile());
    shell.environment().put("LAUNCHER", Paths.get("deblur").toAbsolutePath().toString());
    shell.environment().put("LC_ALL", "C");
    process = shell.start();
    return process;
  }

  private List<String> results() throws IOException {
    return list(folder.resolve("out"));
  }

  private String log() throws IOException {
    return new String(Files.readAllBytes(folder.resolve("log")), StandardCharsets.UTF_8);
  }
}
