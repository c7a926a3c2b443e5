package motiondeblur.cli;

import static motiondeblur.format.TestFiles.assertContains;
import static motiondeblur.format.TestFiles.imageOf;
import static motiondeblur.format.TestFiles.list;
import static motiondeblur.format.TestFiles.open;
import static motiondeblur.format.TestFiles.save;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.ImagePlus;
import ij.ImageStack;
import ij.plugin.CanvasResizer;
import ij.process.ImageProcessor;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import motiondeblur.api.MotionDeblur;
import motiondeblur.api.Parameter;
import motiondeblur.imagej.Stacks;
import motiondeblur.numeric.Plane;
import motiondeblur.testing.Shot;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MainTest {

  private static final Shot SHOT = Shot.standard();
  private static final String QUICKLY = " --preset fast --kernel-size 21";

  @TempDir
  private Path folder;
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();

  @Test
  void aPhotoKeepsItsFormatOnRequest() throws IOException {
    save(new ImagePlus("", Stacks.photo(1)), folder.resolve("f.png"));
    assertEquals(Main.WRONG_CALL, deblur("@f.png --output @out --format jpeg"));
    assertContains(err.toString(), "format must be one of tiff, same");
    assertEquals(Main.SUCCESS, deblur("@f.png --output @out --format same --gamma auto" + QUICKLY));
    assertEquals(24, open(folder.resolve("out/f_deblurred.png")).getBitDepth());
  }

  @Test
  void screeningListsTheBlurredFirstAndTheEmptyApart() throws IOException {
    save(imageOf(new Plane(64, 64)), folder.resolve("a.tif"));
    save(imageOf(SHOT.blurred), folder.resolve("b.tif"));
    assertEquals(Main.SUCCESS, deblur("@a.tif @b.tif --output @out --estimate-only" + QUICKLY));
    assertContains(out.toString(), String.join(System.lineSeparator(), "blurred (1):", "  b.tif", "empty (1):",
        "  a.tif", "2 files: 1 blurred, 1 empty."));
  }

  @Test
  void onlyThePapersParametersAreListedAsItsOwn() {
    deblur("--help");
    String paper = out.toString().substring(out.toString().indexOf("The paper's parameters"));
    assertContains(paper, "--lambda");
    assertFalse(paper.matches("(?s).*--(blur|neighbours|min-confidence).*"), paper);
  }

  @Test
  void aKnownMotionRestoresOneRectangleAndItsKernelReplaysThat() throws IOException {
    save(imageOf(SHOT.blurred), folder.resolve("f.tif"));
    String part = " --roi 40,50,100,90 --restore roi";
    assertEquals(Main.SUCCESS, deblur("@f.tif --output @one --motion 12,-30" + part));
    assertContains(out.toString(), "px at 150.0 degrees");
    float[] before = SHOT.blurred.toArray();
    float[] after = pixels("one/f_deblurred.tif");
    assertTrue(IntStream.range(0, before.length).allMatch(i -> before[i] == after[i]
        || i % 256 >= 40 && i % 256 < 140 && i / 256 >= 50 && i / 256 < 140));
    assertTrue(before[90 * 256 + 90] != after[90 * 256 + 90]);
    assertEquals(Main.SUCCESS, deblur("@f.tif --output @two --kernel @one/f_kernel.tif" + part));
    assertArrayEquals(after, pixels("two/f_deblurred.tif"));
    // Neither another rectangle nor another motion is taken for the finished run.
    assertEquals(Main.FILE_FAILED, deblur("@f.tif --output @two --kernel @one/f_kernel.tif" + part.replace("4", "3")));
    assertEquals(Main.FILE_FAILED, deblur("@f.tif --output @one --motion 11,-30" + part));
  }

  @ParameterizedTest
  @CsvSource(delimiter = '|', value = {"--motion 12|LENGTH,ANGLE", "--motion auto,auto|LENGTH,ANGLE",
    "--motion 0,3|motion_length must be", "--restore roi|needs the rectangle", "--restore some|all or roi",
    "--motion 5,5 --kernel k.tif|does not go with"})
  void wrongSteeringIsAWrongCall(String options, String cause) {
    assertEquals(Main.WRONG_CALL, deblur("@f.tif --output @out " + options));
    assertContains(err.toString(), cause);
  }

  @Test
  void aSavedKernelReplaysExactlyAndIsWorseTurnedRound() throws IOException {
    save(imageOf(SHOT.blurred), folder.resolve("f.tif"));
    assertEquals(Main.SUCCESS, deblur("@f.tif --output @one" + QUICKLY));
    assertContains(out.toString(), "[1/1] f.tif: ok, blur of ");
    assertEquals(Main.SUCCESS, deblur("@f.tif --output @two --kernel @one/f_kernel.tif"));
    assertArrayEquals(pixels("one/f_deblurred.tif"), pixels("two/f_deblurred.tif"));

    ImagePlus kernel = open(folder.resolve("one/f_kernel.tif"));
    kernel.getProcessor().flipHorizontal();
    kernel.getProcessor().flipVertical();
    save(kernel, folder.resolve("turned.tif"));
    assertEquals(Main.SUCCESS, deblur("@f.tif --output @three --kernel @turned.tif"));
    assertTrue(error("three/f_deblurred.tif") > 1.5 * error("two/f_deblurred.tif"));
  }

  @Test
  void givenKernelsOfAnyShapeAndTypeAreCentredOnTheirCentroid() throws IOException {
    save(imageOf(SHOT.blurred), folder.resolve("f.tif"));
    ImageProcessor exact = imageOf(SHOT.kernel).getProcessor();
    int even = exact.getWidth() + 1;
    save(new ImagePlus("", exact), folder.resolve("exact.tif"));
    save(new ImagePlus("", new CanvasResizer().expandImage(exact, even, even, 1, 0)), folder.resolve("even.tif"));
    save(new ImagePlus("", new CanvasResizer().expandImage(exact, 300, 300, 20, 200)), folder.resolve("wide.tif"));
    exact.setMinAndMax(0, SHOT.kernel.max());
    save(new ImagePlus("", exact.convertToByte(true)), folder.resolve("picture.png"));
    Files.write(folder.resolve("table.txt"), Arrays.stream(SHOT.kernel.rows).map(row -> Arrays.toString(row)
        .replaceAll("[\\[\\]]", "")).collect(Collectors.toList()));

    for (String name : Arrays.asList("exact.tif", "even.tif", "wide.tif", "table.txt", "picture.png")) {
      assertEquals(Main.SUCCESS, deblur("@f.tif --kernel @" + name + " --output @by-" + name), err::toString);
      assertEquals(1, error("by-" + name + "/f_deblurred.tif") / error("by-exact.tif/f_deblurred.tif"),
          name.endsWith(".png") ? 0.05 : 1e-4, name);
    }
    assertTrue(error("by-exact.tif/f_deblurred.tif") < error("f.tif") / 1.5);
  }

  @Test
  void aKernelOfZerosIsAnErrorWithNoResult() throws IOException {
    save(imageOf(SHOT.blurred), folder.resolve("f.tif"));
    save(new ImagePlus("", ImageStack.create(9, 9, 1, 8)), folder.resolve("zeros.png"));
    assertEquals(Main.WRONG_CALL, deblur("@f.tif --kernel @zeros.png --output @out"));
    assertContains(err.toString(), "zeros.png: The kernel is all zeros.");
    assertFalse(Files.exists(folder.resolve("out")));
  }

  @Test
  void aTimeLapseGivesAKernelAndARowForEachFrameAndReplays() throws IOException {
    Plane frame = Shot.ofSize(128, 128).blurred;
    ImageStack frames = new ImageStack();
    frames.addSlice(imageOf(frame).getProcessor());
    frames.addSlice(imageOf(frame).getProcessor().rotateLeft());
    ImagePlus movie = new ImagePlus("", frames);
    movie.setDimensions(1, 1, 2);
    save(movie, folder.resolve("f.tif"));
    assertEquals(Main.SUCCESS, deblur("@f.tif --output @one" + QUICKLY));
    assertEquals(Arrays.asList("1", "2"), Files.readAllLines(folder.resolve("one/report.csv")).stream().skip(1)
        .map(line -> line.replaceAll("\"[^\"]*\"", "").split(",")[5]).collect(Collectors.toList()));
    assertEquals(2, open(folder.resolve("one/f_kernel.tif")).getNFrames());
    assertEquals(Main.SUCCESS, deblur("@f.tif --output @two --kernel @one/f_kernel.tif"));
    assertArrayEquals(open(folder.resolve("one/f_deblurred.tif")).getStack().getImageArray(),
        open(folder.resolve("two/f_deblurred.tif")).getStack().getImageArray());
  }

  @Test
  void estimatesOnlyAndFromARegion() throws IOException {
    save(imageOf(SHOT.blurred), folder.resolve("f.tif"));
    deblur("@f.tif --output @out --estimate-only --intermediate --roi 10,20,150,130" + QUICKLY);
    assertEquals(Arrays.asList("f_intermediate.tif", "f_kernel.tif", "report.csv"), list(folder.resolve("out")));
    ImagePlus intermediate = open(folder.resolve("out/f_intermediate.tif"));
    assertEquals("150x130 at -10.0", intermediate.getWidth() + "x" + intermediate.getHeight() + " at "
        + intermediate.getCalibration().xOrigin);
  }

  @ParameterizedTest
  @CsvSource(delimiter = '>', value = {"@a.tif > --output DIR", "--output @out > Name a file or folder",
    "@a.tif --output @out --kernel-size 30 > must be an odd number", "@a.tif --output > Missing required parameter",
    "@a.tif --output @out --presett fast > Did you mean --preset?",
    "--sample --output @out --preset x > one of standard",
    "@a.tif --output @out --threads 1 --threads 2 > only once", "@a.tif --output @out --roi 1,2,3 > X,Y,W,H",
    "@a.tif --output @out --roi 1,2,0,5 > not empty", "@a.tif --output @out --shard 0/4 > I from 1 to N",
    "@a.tif --output @out --shard 5/4 > I from 1 to N", "@a.tif --sample --output @out > --sample goes with no files",
    "@a.tif --output @out --kernel @k.txt > no such file",
    "@a.tif --output @out --kernel @k.txt --kernel-size 31 > --kernel-size does not go with --kernel"})
  void aWrongCallNamesItsCauseAndWritesNothing(String call, String words) {
    assertEquals(Main.WRONG_CALL, deblur(call));
    assertContains(err.toString(), words);
    assertEquals(0, folder.toFile().list().length);
  }

  @Test
  void aFolderWithNothingReadableIsAWrongCallThatNamesItsImages() throws IOException {
    Files.write(folder.resolve("a.nd2"), new byte[9]);
    assertEquals(Main.WRONG_CALL, deblur("@ --output @out"));
    assertContains(out.toString(), "Passing over a.nd2. This format needs Bio-Formats");
    assertEquals(Arrays.asList("a.nd2"), list(folder));
  }

  @Test
  void theHelpAndTheManualNameEveryParameter() throws IOException {
    assertEquals(Main.SUCCESS, deblur("--help"));
    assertFalse(out.toString().contains("%n") || out.toString().contains("%%"), out::toString);
    String manual = String.join("\n", Files.readAllLines(Paths.get("docs", "command-line.md")));
    for (Parameter<?> parameter : Arguments.PARAMETERS) {
      assertContains(out.toString(), Arguments.optionOf(parameter));
      assertContains(manual, "`" + Arguments.optionOf(parameter));
    }
    assertEquals(Main.SUCCESS, deblur("--version"));
    assertContains(out.toString(), "Motion Deblur " + MotionDeblur.version());
  }

  /** An {@code @} stands for the test's folder. */
  private int deblur(String call) {
    List<String> args = new ArrayList<>();
    for (String word : call.split(" ")) {
      args.add(word.startsWith("@") ? folder.resolve(word.substring(1)).toString() : word);
    }
    PrintStream printed = new PrintStream(out, true);
    return Main.run(args.toArray(new String[0]), printed, new Console(printed, new PrintStream(err, true), false,
        () -> 0));
  }

  private float[] pixels(String file) {
    return (float[]) open(folder.resolve(file)).getProcessor().getPixels();
  }

  /** The mean squared difference from the sharp scene. */
  private double error(String file) {
    float[] found = pixels(file);
    float[] sharp = SHOT.sharp.toArray();
    return IntStream.range(0, sharp.length).mapToDouble(i -> Math.pow(found[i] - sharp[i], 2)).average().getAsDouble();
  }
}
