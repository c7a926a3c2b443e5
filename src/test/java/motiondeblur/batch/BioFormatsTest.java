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
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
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
  private URLClassLoader standIn;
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
    standIn = new URLClassLoader(new URL[] {classes.toUri().toURL()}, Thread.currentThread().getContextClassLoader());
    Thread.currentThread().setContextClassLoader(standIn);
  }

  @AfterEach
  void uninstall() throws IOException {
    Thread.currentThread().setContextClassLoader(standIn.getParent());
    standIn.close();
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

  @Test
  void aFlippedPlaneThatEndsEarlyFailsToo() throws IOException {
    write("rows.dv", "flips=1 short=93");
    write("pixels.dv", "flips=1 short=3");
    write("whole.dv", "flips=1");
    assertEquals("pixels.dv failed, rows.dv failed, whole.dv sharp", verdicts(copying(out, PLAIN, in).run(SILENT)));
  }

  @Test
  void cziFilesAreGroupedByTheirHeadersAndNotByTheirNames() throws IOException {
    czi("cells.czi", 'A', 0, 10);
    czi("cells (2).czi", 'B', 0, 20);
    czi("run.czi", 'C', 0, 30);
    czi("run(1).czi", 'C', 1, 40);
    czi("run (copy).czi", 'C', 0, 50);
    Recorder recorder = new Recorder();
    copying(out, PLAIN, in).run(recorder);
    assertEquals("Passing over run(1).czi. It is a part of run.czi, and is read with it.", recorder.events.get(0));
    assertEquals("1x10.0 1x20.0 2x30.0 1x50.0", Stream.of("cells", "cells (2)", "run", "run (copy)")
        .map(name -> TestFiles.values(TestFiles.open(out.resolve(name + "_deblurred.tif"))))
        .map(planes -> planes.length + "x" + planes[0][0]).collect(Collectors.joining(" ")));
  }

  @Test
  void aCziThatIsCutShortOrLacksAPartFails() throws IOException {
    Path cut = czi("cut.czi", 'A', 0, 10);
    Files.write(cut, Arrays.copyOf(Files.readAllBytes(cut), 300));
    czi("gap.czi", 'B', 0, 10);
    czi("gap(2).czi", 'B', 2, 10);
    List<ReportRow> rows = copying(out, PLAIN, in).run(SILENT);
    assertContains(rows.get(0).get(Column.MESSAGE), "truncated");
    assertContains(rows.get(1).get(Column.MESSAGE), "one of them is missing");
  }

  @ParameterizedTest
  @CsvSource({"format=NIfTI meta_Scale_slope=2.0 meta_Scale_intercept=-1000.0 offset=7, -986",
    "format=NIfTI meta_Scale_slope=0.0 meta_Scale_intercept=5.0 offset=7, 7",
    "format=NRRD meta_type=int16 offset=-5, -5", "format=NRRD meta_type=uint16 offset=-5, 65531"})
  void valuesMeanWhatTheirFormatSays(String series, float first) throws IOException {
    write("a.nii", series);
    copying(out, PLAIN, in).run(SILENT);
    assertEquals(first, TestFiles.values(TestFiles.open(out.resolve("a_deblurred.tif")))[0][0]);
  }

  @ParameterizedTest
  @CsvSource({"channel0=DAPI, ff0000ff", "table=1, ff00ffff", "c=2 emission0=520 emission1=450, ff00ff00 ff0000ff",
    "c=2 table=1 emission0=520 channel1=YFP, ff00ffff ffffff00", "emission0=520, ffffffff"})
  void aChannelHasItsColourOrItsTableOrThatOfItsLight(String series, String colours) throws IOException {
    write("a.dv", series);
    copying(out, PLAIN, in).run(SILENT);
    assertEquals(colours, Arrays.stream(TestFiles.open(out.resolve("a_deblurred.tif")).getLuts())
        .map(lut -> Integer.toHexString(lut.getRGB(255))).collect(Collectors.joining(" ")));
  }

  @Test
  void omeTiffKeepsThePlanesNotesAndAFoldedAxisIsNamed() throws IOException {
    write("a.czi", "t=6 phases=3 stamps=1.5 stageX=1200 exposure=0.02");
    assertContains(copying(out, PLAIN.with(BatchParameters.FORMAT, ResultFormat.OME), in).run(SILENT).get(0)
        .get(Column.MESSAGE), "The 6 frames include 3 steps of a further axis (Phase)");
    assertEquals("7.5 s, 0.02 s, 1200.0 \u00b5m", TestFiles.metadata(out.resolve("a_deblurred.ome.tif")).acquisition
        .plane(0, 0, 5).values().stream().map(each -> each.value + " " + each.unit).collect(Collectors.joining(", ")));
  }

  /** A header segment alone. */
  private Path czi(String name, char set, int part, int offset) throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(544).order(ByteOrder.LITTLE_ENDIAN)
        .put("ZISRAWFILE".getBytes(StandardCharsets.US_ASCII)).putLong(16, 512).putLong(24, 512);
    return Files.write(in.resolve(name), bytes.put(60, (byte) set).putInt(80, part).put(543, (byte) offset).array());
  }

  private void write(String name, String... series) throws IOException {
    Files.write(in.resolve(name), Arrays.asList(series));
  }

  private static String scale(Calibration scale) {
    return (float) scale.pixelWidth + " " + (float) scale.pixelHeight + " " + scale.pixelDepth + " " + scale.getUnit()
        + " " + scale.frameInterval;
  }
}
