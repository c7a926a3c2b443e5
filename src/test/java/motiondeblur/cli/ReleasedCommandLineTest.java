package motiondeblur.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.IJ;
import ij.ImagePlus;
import ij.process.ImageProcessor;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import motiondeblur.api.Parameter;
import motiondeblur.release.Release;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** A command line written against a release still runs, and the files that the release wrote still serve. */
class ReleasedCommandLineTest {

  private static final Pattern FLAG = Pattern.compile("(?m)^ +(?:-h, )?(--[a-z-]+)(=\\S+)?((?:.|\\n {20})*)");
  private static final Pattern VALUES =
      Pattern.compile("\\((?:one of (.*?)|.* from (\\S+) to ([\\d.]+).*); default (\\w+)");

  @TempDir
  private Path folder;

  @ParameterizedTest
  @MethodSource(Release.ALL)
  void everyFlagStillTakesItsValues(Release release) throws IOException {
    Matcher flag = FLAG.matcher(String.join("\n", release.lines("help.txt")));
    int flags = 0;
    for (; flag.find(); flags++) {
      Matcher values = VALUES.matcher(flag.group(3).replaceAll("\\s+", " "));
      if (!values.find()) {
        assertNotNull(new Arguments(new String[] {flag.group(1) + (flag.group(2) == null ? "" : "=1")}));
        continue;
      }
      String range = values.group(1) == null ? values.group(2) + ", " + values.group(3) : values.group(1);
      Parameter<?> parameter = Arguments.PARAMETERS.stream()
          .filter(each -> Arguments.optionOf(each).equals(flag.group(1))).findFirst().get();
      for (String value : (range + ", " + values.group(4)).split(", ")) {
        assertEquals(value, new Arguments(new String[] {flag.group(1), value}).settings().text(parameter));
      }
    }
    assertEquals(release.lines("help.txt").stream().filter(line -> line.matches(" +(-h, )?--\\w\\S*(  .*)?")).count(),
        flags);
  }

  @ParameterizedTest
  @MethodSource(Release.ALL)
  void storedKernelsGiveTheStoredResultsAgain(Release release) {
    for (String name : Arrays.asList("plane", "frames")) {
      deblur(release.file("in/" + name + ".tif"), "--kernel", release.file("out/" + name + "_kernel.tif"));
      for (String result : Arrays.asList(name + "_kernel.tif", name + "_deblurred.tif")) {
        assertAlike(release.file("out/" + result), folder.resolve(result), result.contains("kernel") ? 0 : 0.01);
      }
    }
  }

  @ParameterizedTest
  @MethodSource(Release.ALL)
  void storedResultsAreReadWhole(Release release) throws IOException {
    Path point = Files.write(folder.resolve("point.txt"), Collections.singleton("1"));
    for (String name : Arrays.asList("plane_deblurred", "frames_deblurred")) {
      deblur(release.file("out/" + name + ".tif"), "--kernel", point);
      assertAlike(release.file("out/" + name + ".tif"), folder.resolve(name + "_deblurred.tif"), 0);
    }
  }

  @ParameterizedTest
  @MethodSource(Release.ALL)
  void aStoredReportKeepsItsRowsAndColumns(Release release) throws IOException {
    Files.copy(release.file("out/report.csv"), folder.resolve("report.csv"));
    deblur(Files.copy(release.file("in/plane.tif"), folder.resolve("z.tif")), "--kernel-size", 21, "--preset", "fast");
    List<String> before = release.lines("out/report.csv");
    List<String> after = Files.readAllLines(folder.resolve("report.csv"));
    for (int i = 0; i < before.size(); i++) {
      assertTrue((after.get(i) + ",").startsWith(before.get(i) + ","), after.get(i));
    }
    assertTrue(after.get(before.size()).startsWith("z.tif,ok,"), after.toString());
  }

  @ParameterizedTest
  @CsvSource({"photo, jpg, MotionDeblur.gamma, 0.055", "turned, png, MotionDeblur.poses, 0.02"})
  void aStoredKernelBringsItsGammaAndItsPath(String name, String extension, String property, double tolerance) {
    Path release = Paths.get("src", "test", "resources", "releases", "0.2.0");
    Path stored = release.resolve("out/" + name + "_kernel.tif");
    deblur(release.resolve("in/" + name + "." + extension), "--kernel", stored, "--format", "same");
    String result = name + "_deblurred." + extension;
    assertAlike(release.resolve("out/" + result), folder.resolve(result), tolerance);
    String carried = IJ.openImage(stored.toString()).getProp(property);
    assertNotNull(carried);
    assertEquals(carried, IJ.openImage(folder.resolve(name + "_kernel.tif").toString()).getProp(property));
  }

  /** The tolerance is for the root mean square difference, as a share of the range. */
  private static void assertAlike(Path expectedFile, Path foundFile, double tolerance) {
    ImagePlus expected = IJ.openImage(expectedFile.toString());
    ImagePlus found = IJ.openImage(foundFile.toString());
    assertArrayEquals(expected.getDimensions(), found.getDimensions());
    assertEquals(expected.getCalibration().toString(), found.getCalibration().toString());
    assertEquals(expected.getCalibration().frameInterval, found.getCalibration().frameInterval);
    for (int n = 1; n <= expected.getStackSize(); n++) {
      ImageProcessor a = expected.getStack().getProcessor(n).convertToFloat();
      ImageProcessor b = found.getStack().getProcessor(n).convertToFloat();
      double error = Math.sqrt(IntStream.range(0, a.getPixelCount())
          .mapToDouble(i -> Math.pow(a.getf(i) - b.getf(i), 2)).average().getAsDouble());
      assertEquals(0, error / (a.getStats().max - a.getStats().min), tolerance, foundFile.toString());
    }
  }

  private void deblur(Object... words) {
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    PrintStream printed = new PrintStream(text, true);
    String[] args = Stream.concat(Arrays.stream(words), Stream.of("--output", folder)).map(String::valueOf)
        .toArray(String[]::new);
    assertEquals(Main.SUCCESS, Main.run(args, printed, new Console(printed, printed, false, () -> 0)), text::toString);
  }
}
