package motiondeblur.batch;

import static motiondeblur.batch.Runs.SILENT;
import static motiondeblur.batch.Runs.copying;
import static motiondeblur.batch.Runs.verdicts;
import static motiondeblur.format.TestFiles.assertContains;
import static motiondeblur.format.TestFiles.assertRefused;
import static motiondeblur.format.TestFiles.list;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.ImagePlus;
import ij.process.ByteProcessor;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.zip.CRC32;
import motiondeblur.api.Parameters;
import motiondeblur.api.Settings;
import motiondeblur.api.Status;
import motiondeblur.batch.ReportRow.Column;
import motiondeblur.batch.Runs.Recorder;
import motiondeblur.format.SmallFiles.Dicom;
import motiondeblur.format.TestFiles;
import motiondeblur.format.io.PendingFile;
import motiondeblur.format.io.TextFile;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BatchTest {

  private static final Settings PLAIN = Settings.defaults();
  private static final Settings OVERWRITING = PLAIN.with(BatchParameters.OVERWRITE, true);

  private Path in;
  private Path out;

  @BeforeEach
  void nameFolders(@TempDir Path folder) {
    in = folder.resolve("in");
    out = folder.resolve("out");
  }

  @Test
  void findsImagesByNameInAnyCaseAndSubfoldersOnRequest() throws IOException {
    images("b.ome.tif", "A.TIFF", "sub/c.png", ".hidden.tif", ".cache/d.tif");
    Files.write(in.resolve("notes.txt"), new byte[] {'a'});
    Recorder recorder = new Recorder();
    assertEquals("A.TIFF sharp, b.ome.tif sharp", verdicts(copying(out, PLAIN, in).run(recorder)));
    assertEquals("2 files, 1 ignored", recorder.events.get(0));
    copying(out, PLAIN.with(BatchParameters.RECURSIVE, true), in).run(SILENT);
    assertEquals(Arrays.asList("A_deblurred.tif", "A_kernel.tif", "b_deblurred.tif", "b_kernel.tif", "report.csv",
        "sub/c_deblurred.tif", "sub/c_kernel.tif"), list(out));
  }

  @Test
  void inputsWithTheSameNameKeepTheirOwnResults() throws IOException {
    images("a.png", "a.tif", "day1/b.tif", "day2/b.tif");
    List<ReportRow> rows = copying(out, PLAIN, in, in.resolve("day1"), in.resolve("day2/b.tif"), in.resolve("a.png"))
        .run(SILENT);
    assertEquals("a.png sharp, a.tif sharp, day1/b.tif sharp, day2/b.tif sharp", verdicts(rows));
    List<String> results = Arrays.asList("a_png", "a_tif", "day1/b", "day2/b");
    for (int i = 0; i < rows.size(); i++) {
      assertEquals(results.get(i) + "_deblurred.tif", rows.get(i).get(Column.RESULT));
      assertEquals(i, TestFiles.open(out.resolve(rows.get(i).get(Column.RESULT))).getProcessor().get(0));
    }
  }

  @Test
  void formatsThatTheFirstReleaseIgnoredChangeNoOtherNameOrShard() throws IOException {
    images("a.tif", "a.stk", "b.png", "b_lsm.tif", "b.lsm");
    Dicom code = Dicom.EXPLICIT;
    for (String name : Arrays.asList("1.2.3", "1.2.4", "DICOMDIR")) {
      Files.write(in.resolve(name), code.file(code.size(40, 40, 8), code.pixels(8, new int[1600])));
    }
    List<ReportRow> rows = copying(out, PLAIN, in).run(SILENT);
    assertEquals("1.2.3 1.2.4 a_stk a b_lsm_HASH b b_lsm", rows.stream().map(row -> row.get(Column.RESULT)
        .replace("_deblurred.tif", "").replaceFirst("\\p{XDigit}{8}", "HASH")).collect(Collectors.joining(" ")));
    assertEquals("1.2.4 sharp, b.png sharp",
        verdicts(copying(out, PLAIN, in).withShard(Shard.parse("2/3")).run(SILENT)));
  }

  @Test
  void imagesThatArePassedOverAreNamedWithTheReason() throws IOException {
    images("cells.czi", "photo.DNG", "scan.dat");
    Files.write(in.resolve("notes.txt"), new byte[] {'a'});
    Recorder recorder = new Recorder();
    assertRefused("cells.czi: This format needs Bio-Formats", () -> copying(out, PLAIN, in).run(recorder));
    assertFalse(Files.exists(out));
    assertEquals(3, recorder.events.size());
    assertContains(recorder.events.get(1), "Passing over photo.DNG. It is raw sensor data.");
    assertContains(recorder.events.get(2), "Passing over scan.dat. It holds a TIFF image");

    images("a.tif");
    recorder.events.clear();
    assertEquals("a.tif sharp, scan.dat sharp",
        verdicts(copying(out, PLAIN, in, in.resolve("scan.dat")).run(recorder)));
    assertEquals("2 files, 1 ignored", recorder.events.get(2));
  }

  @Test
  void aReportThatCannotBeReadOrReplacedAtTheEndLosesNoRow() throws IOException {
    images("a.tif");
    Batch batch = copying(out, PLAIN, in);
    Recorder recorder = new Recorder() {
      @Override
      public void started(int files, int ignored) {
        assertTrue(batch.reportFile().toFile().mkdir());
      }
    };
    batch.run(recorder);
    assertContains(recorder.events.get(1), "The rows are in report_unmerged_1.csv");
    assertContains(TextFile.readUnicode(out.resolve("report_unmerged_1.csv")), "a.tif,sharp");
  }

  @Test
  void namesThatDifferOnlyInCaseAreBothDone() throws IOException {
    images("Case.tif", "case.tif");
    Assumptions.assumeTrue(list(in).size() == 2, "This disk ignores case.");
    assertEquals("Case.tif sharp, case.tif sharp", verdicts(copying(out, PLAIN, in).run(SILENT)));
    assertEquals(5, list(out).stream().map(name -> name.toLowerCase(Locale.ROOT)).distinct().count());
  }

  @Test
  void aLongNameIsDoneOrLeavesNothing() throws IOException {
    String name = String.join("", Collections.nCopies(240, "n"));
    images(name + ".tif", name + "nnnnn.tif");
    assertEquals(Arrays.asList(Status.SHARP, Status.FAILED), copying(out, PLAIN, in).run(SILENT).stream()
        .map(ReportRow::status).collect(Collectors.toList()));
    assertEquals(Arrays.asList(name + "_deblurred.tif", name + "_kernel.tif", "report.csv"), list(out));
  }

  @Test
  void inputsThatNoNameTellsApartFail() throws IOException {
    images("x/raw/a.tif", "y/raw/a.tif");
    List<ReportRow> rows = copying(out, PLAIN, in.resolve("x/raw"), in.resolve("y/raw")).run(SILENT);
    assertEquals(2, rows.stream().filter(row -> row.get(Column.MESSAGE).contains("same names")).count());
    assertEquals(Collections.singletonList("report.csv"), list(out));
  }

  @Test
  void eachBadFileGetsItsCauseAndStopsNoOther() throws IOException {
    images("huge.png", "z.tif");
    Files.write(in.resolve("empty.jpg"), new byte[0]);
    Files.write(in.resolve("page.png"), "<html>".getBytes(StandardCharsets.US_ASCII));
    ByteBuffer png = ByteBuffer.wrap(Files.readAllBytes(in.resolve("huge.png"))).putInt(16, 31_000).putInt(20, 31_000);
    CRC32 checksum = new CRC32();
    checksum.update(png.array(), 12, 17);
    Files.write(in.resolve("huge.png"), png.putInt(29, (int) checksum.getValue()).array());

    List<ReportRow> rows = copying(out, PLAIN, in, in.resolve("missing.tif")).run(SILENT);
    assertEquals("empty.jpg failed, huge.png failed, missing.tif failed, page.png failed, z.tif sharp", verdicts(rows));
    List<String> causes = Arrays.asList("is empty", "MB of memory", "no such file", "not a TIFF, ");
    for (int i = 0; i < causes.size(); i++) {
      assertContains(rows.get(i).get(Column.MESSAGE), causes.get(i));
    }
    assertEquals(Arrays.asList("report.csv", "z_deblurred.tif", "z_kernel.tif"), list(out));
  }

  @Test
  void aRerunKeepsFinishedResultsWithTheirVerdictsAndRedoesTheRest() throws IOException {
    images("a.tif", "b.tif", "c.tif");
    Batch batch = copying(out, PLAIN.with(Parameters.THREADS, 1), in);
    ReportRow first = batch.run(SILENT).get(0);
    List<String> files = list(out);
    byte[] kernel = Files.readAllBytes(out.resolve("b_kernel.tif"));
    for (String lost : Arrays.asList("report.csv", "b_kernel.tif", "c_deblurred.tif")) {
      Files.delete(out.resolve(lost));
    }
    Recorder recorder = new Recorder();
    batch.run(recorder);
    assertEquals(Arrays.asList("a.tif kept", "b.tif made", "c.tif made"), recorder.events.subList(1, 4));
    assertEquals(first.get(Column.MESSAGE), Runs.report(batch).get(0).get(Column.MESSAGE));
    assertEquals(files, list(out));
    assertArrayEquals(kernel, Files.readAllBytes(out.resolve("b_kernel.tif")));
  }

  @Test
  void resultsOfOtherSettingsOrPixelsAreReplacedOnlyOnRequest() throws IOException {
    images("a.tif");
    copying(out, PLAIN, in).run(SILENT);
    byte[] result = Files.readAllBytes(out.resolve("a_deblurred.tif"));
    assertEquals("a.tif failed", verdicts(copying(out, PLAIN.with(Parameters.SMOOTHING, 2.0), in).run(SILENT)));
    images("notes.txt", "a.tif");
    assertContains(copying(out, PLAIN, in).run(SILENT).get(0).get(Column.MESSAGE), "replace it with overwrite");
    assertArrayEquals(result, Files.readAllBytes(out.resolve("a_deblurred.tif")));
    copying(out, OVERWRITING, in).run(SILENT);
    assertEquals(1, TestFiles.open(out.resolve("a_deblurred.tif")).getProcessor().get(0));
  }

  @Test
  void theOutputFolderMayBeTheInputFolderAndNoInputIsOverwritten() throws IOException {
    images("a.tif", "a_kernel.tif", "b.tif");
    byte[] input = Files.readAllBytes(in.resolve("a_kernel.tif"));
    for (int run = 0; run < 2; run++) {
      List<ReportRow> rows = copying(in, OVERWRITING, in).run(SILENT);
      assertEquals("a.tif failed, a_kernel.tif sharp, b.tif sharp", verdicts(rows));
      assertContains(rows.get(0).get(Column.MESSAGE), "a_kernel.tif is an input");
    }
    assertArrayEquals(input, Files.readAllBytes(in.resolve("a_kernel.tif")));
  }

  @Test
  void theReportKeepsOtherRunsRowsButNeverSwallowsAStrangersFile() throws IOException {
    images("a.tif", "b.tif");
    copying(out, PLAIN, in.resolve("b.tif")).run(SILENT);
    Batch batch = copying(out, PLAIN, in.resolve("a.tif"));
    batch.run(SILENT);
    assertEquals("a.tif sharp, b.tif sharp", verdicts(Runs.report(batch)));
    Files.write(batch.reportFile(), "cell,area\n1,20\n".getBytes(StandardCharsets.US_ASCII));
    assertRefused("report.csv exists", () -> batch.run(SILENT));
    assertEquals("cell,area\n1,20\n", TextFile.readUnicode(batch.reportFile()));
  }

  @Test
  void shardsDoEachFileOnceAndLeaveOthersWorkAlone() throws IOException {
    images("a.png", "a.tif", "b.tif");
    List<String> verdicts = new ArrayList<>();
    try (PendingFile inProgress = new PendingFile(out.resolve("b_deblurred.tif"))) {
      for (String part : Arrays.asList("1/4", "2/4", "4/4", "3/4")) {
        assertEquals(1, list(out).stream().filter(name -> name.endsWith(".part")).count());
        Batch batch = copying(out, PLAIN, in).withShard(Shard.parse(part));
        batch.run(SILENT);
        verdicts.add(verdicts(Runs.report(batch)));
      }
      assertRefused("Cannot write", () -> PendingFile.commit(Collections.singleton(inProgress)));
    }
    assertEquals(Arrays.asList("a.png sharp", "a.tif sharp", "", "b.tif sharp"), verdicts);
    assertTrue(list(out).containsAll(Arrays.asList("a_png_kernel.tif", "a_tif_kernel.tif", "report_2_of_4.csv")));
    assertFalse(Files.exists(out.resolve("report.csv")));
  }

  @Test
  void cancellingKeepsWhatIsFinishedAndLeavesNothingElse() throws IOException {
    images("a.tif", "b.tif", "c.tif");
    Batch batch = copying(out, PLAIN.with(Parameters.THREADS, 1), in);
    assertThrows(CancellationException.class, () -> batch.run(new Recorder() {
      @Override
      public boolean isCancelled() {
        return events.size() > 1 && Arrays.stream(out.toFile().list()).anyMatch(name -> name.endsWith(".part"));
      }
    }));
    assertEquals(Arrays.asList("a_deblurred.tif", "a_kernel.tif", "report.csv"), list(out));
    assertEquals("a.tif sharp", verdicts(Runs.report(batch)));
  }

  @Test
  void manyThreadsGiveTheRowsInOrder() throws IOException {
    images("a.tif", "b.tif", "c.tif", "d.tif", "e.tif", "f.tif");
    assertEquals("a.tif sharp, b.tif sharp, c.tif sharp, d.tif sharp, e.tif sharp, f.tif sharp",
        verdicts(copying(out, PLAIN.with(Parameters.THREADS, 4), in).run(SILENT)));
  }

  @Test
  void aWrongCallCreatesNothing() throws IOException {
    images("sub/a.tif");
    assertRefused("For subfolders, use recursive", () -> copying(out, PLAIN, in).run(SILENT));
    assertRefused("estimate_only does not go with a kernel file",
        () -> copying(out, PLAIN.with(BatchParameters.ESTIMATE_ONLY, true), in.resolve("sub")).run(SILENT));
    assertFalse(Files.exists(out));
  }

  /** Each image is filled with its place in the list. */
  private void images(String... names) throws IOException {
    for (int i = 0; i < names.length; i++) {
      ByteProcessor plane = new ByteProcessor(40, 40);
      plane.set(i);
      TestFiles.save(new ImagePlus("", plane), in.resolve(names[i]));
    }
  }
}
