package motiondeblur.batch;

import static motiondeblur.format.TestFiles.assertContains;
import static motiondeblur.format.TestFiles.assertRefused;
import static motiondeblur.format.TestFiles.values;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import javax.imageio.ImageIO;
import motiondeblur.api.Parameters;
import motiondeblur.api.Settings;
import motiondeblur.batch.ReportRow.Column;
import motiondeblur.format.TestFiles;
import motiondeblur.format.image.Colours;
import motiondeblur.imagej.Stacks;
import motiondeblur.imagej.settings.OutputType;
import motiondeblur.imagej.settings.StackParameters;
import motiondeblur.testing.Blurs;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Folder runs with format=same. The writers' own tests look inside the files. */
class SameFormatTest {

  private static final Settings SAME = Settings.defaults().with(BatchParameters.FORMAT, ResultFormat.SAME);

  @TempDir
  private Path folder;
  private Path in;
  private Path out;

  @BeforeEach
  void makeFolders() throws IOException {
    in = Files.createDirectory(folder.resolve("in"));
    out = folder.resolve("out");
  }

  @Test
  void contentDecidesTheFormatAndResultsAreNeitherInputsNorMadeTwice() throws IOException {
    photo("a.jpeg", "jpg");
    photo("a.png", "png");
    photo("b.bmp", "bmp");
    photo("c.jpg", "png");
    List<ReportRow> rows = Runs.copying(in, SAME, in).run(Runs.SILENT);
    assertEquals("[a_jpeg_deblurred.jpg, a_png_deblurred.png, b_deblurred.tif, c_deblurred.png]",
        rows.stream().map(row -> row.get(Column.RESULT)).collect(Collectors.toList()).toString());
    assertEquals(4 + 4 + 4 + 1, TestFiles.list(in).size());
    assertArrayEquals(values(in.resolve("a.jpeg")), values(in.resolve("a_jpeg_deblurred.jpg")));
    assertEquals("[4 files, 0 ignored, a.jpeg kept, a.png kept, b.bmp kept, c.jpg kept]", events(in, SAME));
  }

  @Test
  void thePixelsAreThoseOfTheTiff() throws IOException {
    photo("a.jpg", "jpg");
    photo("b.png", "png");
    Path kernel = TestFiles.save(TestFiles.imageOf(Blurs.drift(Stacks.STREAK, 0)), folder.resolve("kernel.tif"));
    for (Settings settings : Arrays.asList(Settings.defaults(), SAME)) {
      new Batch(Collections.singletonList(in), out, settings.with(Parameters.GAMMA, 1.5)).withKernelFile(kernel)
          .run(Runs.SILENT);
    }
    assertArrayEquals(values(out.resolve("b_deblurred.tif")), values(out.resolve("b_deblurred.png")));
    assertArrayEquals(values(out.resolve("a_deblurred.tif"))[1], values(out.resolve("a_deblurred.jpg"))[1], 12);
    assertContains(TestFiles.metadata(out.resolve("a_deblurred.jpg")).info, "MotionDeblur.gamma = 1.5\n");
  }

  @Test
  void theRowsAreAboutTheFormatThatWasAskedFor() throws IOException {
    ImageIO.write(new BufferedImage(8, 8, BufferedImage.TYPE_INT_ARGB), "png", in.resolve("a.png").toFile());
    for (Settings settings : Arrays.asList(Settings.defaults(), SAME, SAME, Settings.defaults())) {
      String message = Runs.copying(out, settings, in).run(Runs.SILENT).get(0).get(Column.MESSAGE);
      assertEquals(settings != SAME, message.contains(Colours.ALPHA_REMARK), message);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"jpg", "png"})
  void anotherFileOrOneCutShortIsReplacedOnlyOnRequest(String format) throws IOException {
    Path input = photo("a." + format, format);
    Runs.copying(out, SAME, in).run(Runs.SILENT);
    Path result = out.resolve("a_deblurred." + format);
    byte[] whole = Files.readAllBytes(result);
    for (byte[] other : Arrays.asList(Files.readAllBytes(input), Arrays.copyOf(whole, whole.length - 500))) {
      Files.write(result, other);
      assertEquals("a." + format + " failed", Runs.verdicts(Runs.copying(out, SAME, in).run(Runs.SILENT)));
      assertArrayEquals(other, Files.readAllBytes(result));
    }
    Runs.copying(out, SAME.with(BatchParameters.OVERWRITE, true), in).run(Runs.SILENT);
    assertArrayEquals(whole, Files.readAllBytes(result));
  }

  @Test
  void anInputUnderAResultsNameIsNeverReplaced() throws IOException {
    photo("a.jpg", "jpg");
    photo("a_deblurred.jpg", "jpg");
    assertEquals("a.jpg failed, a_deblurred.jpg sharp",
        Runs.verdicts(Runs.copying(in, SAME.with(BatchParameters.OVERWRITE, true), in).run(Runs.SILENT)));
  }

  @Test
  void aFailureLeavesNoFile() throws IOException {
    photo("a.jpg", "jpg");
    Files.createFile(in.resolve("empty.png"));
    Batch batch = new Batch(Collections.singletonList(in), out, SAME.with(Parameters.KERNEL_SIZE, 301));
    assertEquals("a.jpg failed, empty.png failed", Runs.verdicts(batch.run(Runs.SILENT)));
    assertEquals(Collections.singletonList("report.csv"), TestFiles.list(out));
  }

  @Test
  void floatsAreRefusedBeforeAnythingIsWritten() throws IOException {
    photo("a.jpg", "jpg");
    Batch batch = Runs.copying(out, SAME.with(StackParameters.OUTPUT_TYPE, OutputType.FLOAT), in);
    assertRefused("format must be tiff", () -> batch.run(Runs.SILENT));
    assertFalse(Files.exists(out));
  }

  private String events(Path output, Settings settings) throws IOException {
    Runs.Recorder recorder = new Runs.Recorder();
    Runs.copying(output, settings.with(Parameters.THREADS, 1), in).run(recorder);
    return recorder.events.toString();
  }

  private Path photo(String name, String format) throws IOException {
    assertTrue(ImageIO.write(Stacks.photo(1).getBufferedImage(), format, in.resolve(name).toFile()));
    return in.resolve(name);
  }
}
