package motiondeblur.batch;

import static motiondeblur.batch.Runs.SILENT;
import static motiondeblur.batch.Runs.copying;
import static motiondeblur.batch.Runs.verdicts;
import static motiondeblur.format.TestFiles.assertContains;
import static motiondeblur.format.TestFiles.list;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import ij.ImagePlus;
import ij.measure.Calibration;
import ij.process.ByteProcessor;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import motiondeblur.api.Parameters;
import motiondeblur.api.Settings;
import motiondeblur.batch.ReportRow.Column;
import motiondeblur.batch.Runs.Recorder;
import motiondeblur.format.TestFiles;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs against a stand-in for Bio-Formats, which is compiled here so that no other test finds it. */
class BioFormatsTest {

  private static final Settings PLAIN = Settings.defaults().with(Parameters.THREADS, 1);

  @TempDir
  private static Path classes;
  private URLClassLoader imputed;
  private Path in;
  private Path out;

  @BeforeAll
  static void compileStandIn() throws IOException {
    try (Stream<Path> sources = Files.list(Paths.get("src", "test", "resources", "bioformats-stand-in"))) {
      assertEquals(0, ToolProvider.getSystemJavaCompiler().run(null, null, null, Stream.concat(Stream.of("-proc:none",
          "-cp", classes, "-d", classes), sources).map(Object::toString).toArray(String[]::new)));
    }
  }

  @BeforeEach
  void install(@TempDir Path folder) throws IOException {
    in = Files.createDirectory(folder.resolve("in"));
    out = folder.resolve("out");
    imputed = new URLClassLoader(new URL[] {classes.toUri().toURL()}, Thread.currentThread().getContextClassLoader());
    Thread.currentThread().setContextClassLoader(imputed);
  }

  @AfterEach
  void uninstall() throws IOException {
    Thread.currentThread().setContextClassLoader(imputed.getParent());
    imputed.close();
  }

  @ParameterizedTest
  @CsvSource({"type=0, -100, 1", "type=1, 20, 1", "type=2 little=1, -300, 2", "type=3, 40000, 2", "type=4, -70000, 1",
    "type=5 little=1, 70000, 1", "type=6, -5, 2", "type=7 little=1, 9, 1", "type=1 samples=3 interleaved=1, 0, 3",
    "type=1 samples=3, 0, 3", "type=3 samples=2 interleaved=1, 0, 4"})
  void everyPlaneComesInImageJsOrderWithItsValues(String layout, int offset, int channels) throws IOException {
    write("a.nd2", layout + " z=3 t=2 c=" + channels + " offset=" + offset);
    assertEquals(Collections.singleton("a.nd2"), copying(out, PLAIN, in).run(SILENT).stream()
        .map(row -> row.get(Column.FILE)).collect(Collectors.toSet()));
    ImagePlus result = TestFiles.open(out.resolve("a_deblurred.tif"));
    assertEquals("3x2", result.getNSlices() + "x" + result.getNFrames());
    float[][] planes = TestFiles.values(result);
    assertEquals(6 * channels, planes.length);
    for (int n = 0; n < planes.length; n++) {
      float[] expected = new float[40 * 36];
      for (int i = 0; i < expected.length; i++) {
        expected[i] = offset + i % 40 + 2 * (i / 40) + 20 * (n % channels) + 5 * (n / channels % 3)
            + 40 * (n / channels / 3);
      }
      assertArrayEquals(expected, planes[n], "plane " + n);
    }
  }

  @Test
  void eachSeriesHasItsOwnResultAndScaleButLevelsAndThumbnailsHaveNone() throws IOException {
    write("a.czi", "levels=3 nmX=250 pixelsZ=7 t=3 stamps=1.5 name=Well",
        "c=2 nmX=100 nmY=200 increment=4 channel0=DAPI channel1=GFP", "thumbnail=1");
    Recorder recorder = new Recorder();
    assertEquals("a.czi (series 1) sharp, a.czi (series 2) sharp", verdicts(copying(out, PLAIN, in).run(recorder)));
    assertEquals("Passing over a.czi (series 3). It is a thumbnail or a label.", recorder.events.get(0));
    ImagePlus first = TestFiles.open(out.resolve("a_series1_deblurred.tif"));
    ImagePlus second = TestFiles.open(out.resolve("a_series2_deblurred.tif"));
    assertEquals("0.25 0.25 1.0 \u00b5m 1.5", scale(first.getCalibration()));
    assertEquals("0.1 0.2 1.0 \u00b5m 4.0", scale(second.getCalibration()));
    assertContains(first.getInfoProperty(), "Series name = Well");
    assertEquals(100, second.getProcessor().get(0));
    assertEquals("GFP", second.getStack().getSliceLabel(2));
    assertEquals(0xff0000ff, second.getLuts()[0].getRGB(255));
  }

  @Test
  void seriesResumeOneByOneUntilTheFileOrItsCompanionChanges() throws IOException {
    write("a.oif", "companion=a.roi", "z=1");
    write("a.roi", "one");
    Batch batch = copying(out, PLAIN, in);
    batch.run(SILENT);
    Files.delete(out.resolve("a_series2_kernel.tif"));
    Recorder recorder = new Recorder();
    batch.run(recorder);
    assertEquals(Arrays.asList("a.oif (series 1) kept", "a.oif (series 2) made"), recorder.events.subList(1, 3));
    write("a.roi", "two");
    assertEquals("a.oif (series 1) failed, a.oif (series 2) failed", verdicts(batch.run(SILENT)));
  }

  @Test
  void aSeriesNeverTakesAnotherFilesName() throws IOException {
    write("a.lif", "z=1", "z=1");
    TestFiles.save(new ImagePlus("", new ByteProcessor(40, 40)), in.resolve("a_series2.tif"));
    List<String> results = copying(out, PLAIN, in).run(SILENT).stream().map(row -> row.get(Column.RESULT))
        .map(name -> name.replaceFirst("_\\p{XDigit}{8}_", "_HASH_")).collect(Collectors.toList());
    assertEquals(Arrays.asList("a_series1_deblurred.tif", "a_series2_HASH_deblurred.tif", "a_series2_deblurred.tif"),
        results);
  }

  @Test
  void whatBioFormatsCannotReadFailsAloneAndItsRowGoesOnceItCan() throws IOException {
    write("a.lif", "rubbish");
    write("b.lif", "z=3 planes=2", "z=1");
    Batch batch = copying(out, PLAIN, in);
    List<ReportRow> rows = batch.run(SILENT);
    assertEquals("a.lif failed, b.lif (series 1) failed, b.lif (series 2) sharp", verdicts(rows));
    assertContains(rows.get(0).get(Column.MESSAGE), "Bio-Formats cannot read the file: Unknown file format");
    assertContains(rows.get(1).get(Column.MESSAGE), "beyond end of file");
    assertEquals(Arrays.asList("b_series2_deblurred.tif", "b_series2_kernel.tif", "report.csv"), list(out));
    write("a.lif", Collections.nCopies(10, "z=1").toArray(new String[0]));
    batch.run(SILENT);
    assertEquals("a.lif (series 01) sharp, a.lif (series 02) sharp", verdicts(Runs.report(batch).subList(0, 2)));
  }

  @Test
  void aPlaneThatEndsEarlyFailsButOneThatEndsInBlackDoesNot() throws IOException {
    write("black.mrc", "type=1 offset=-109");
    write("short.mrc", "short=3");
    List<ReportRow> rows = copying(out, PLAIN, in).run(SILENT);
    assertEquals("black.mrc sharp, short.mrc failed", verdicts(rows));
    assertEquals(0, TestFiles.open(out.resolve("black_deblurred.tif")).getProcessor().get(39, 35));
    assertContains(rows.get(1).get(Column.MESSAGE), "truncated");
  }

  private void write(String name, String... series) throws IOException {
    Files.write(in.resolve(name), Arrays.asList(series));
  }

  private static String scale(Calibration scale) {
    return (float) scale.pixelWidth + " " + (float) scale.pixelHeight + " " + scale.pixelDepth + " " + scale.getUnit()
        + " " + scale.frameInterval;
  }
}
