package motiondeblur.plugin;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** Macros, dialogs and the recorder in one running copy of plain ImageJ, with the standalone jar installed. */
@EnabledOnOs(OS.LINUX)
class ImageJIT extends InPlainImageJ {

  private static final String QUICK = "kernel_size=15 preset=fast";
  private static final String DEBLUR = "run('Deblur Motion...', '" + QUICK + "');";
  private static final String BATCH = "setBatchMode(true);";
  private static final String LIST = "Array.print(getList('image.titles'));";

  @BeforeAll
  void saveATruncatedImage() throws IOException {
    Files.write(home.resolve("truncated.tif"), Arrays.copyOf(Files.readAllBytes(home.resolve("blurred.tif")), 9000));
  }

  @BeforeEach
  void closeEverything() throws IOException {
    assertEquals("", imageJ.macro("close('*'); run('Clear Results');"));
  }

  @Test
  void aSaveOnTheNextLineIsTheFinishedResultWithAndWithoutBatchMode() throws IOException {
    String macro = OPEN + "print(digest());" + DEBLUR + "saveAs('Tiff', getDir('cwd') + 'saved.tif');"
        + "print(digest()); close('*'); open(getDir('cwd') + 'saved.tif'); print(digest()); close();";
    String[] digests = imageJ.macro(macro).split("\n");
    assertEquals(3, digests.length, Arrays.toString(digests));
    assertNotEquals(digests[0], digests[1]);
    assertEquals(digests[1], digests[2]);
    assertEquals(String.join("\n", digests), imageJ.macro(BATCH, macro));
  }

  @Test
  void resultsAreNamedAndOrderedAndDoNotClashInBatchMode() throws IOException {
    assertEquals("blurred_kernel\nblurred_deblurred-1 ok\nblurred.tif, blurred_intermediate, blurred_kernel, "
        + "blurred_kernel-1, blurred_intermediate-1, blurred_deblurred-1", imageJ.macro(BATCH, OPEN,
        "run('Estimate Motion Kernel...', '" + QUICK + "'); print(getTitle()); selectImage('blurred.tif');",
        DEBLUR, "print(getTitle(), Property.get('MotionDeblur.status'));", LIST, "close('*');"));
  }

  @Test
  void aRecordedCallReplaysWhateverTheDialogHasSeenSince() throws IOException {
    imageJ.macro(OPEN);
    String[] first = imageJ.click("Deblur Motion...", "Kernel size=15;Preset=fast;Smoothing=1;"
        + "Advanced settings=true;OK", "Outer iterations=7;OK").split("\n");
    String recorded = first[first.length - 1];
    assertEquals("run(\"Deblur Motion...\", \"" + QUICK + " gamma=auto restorer=auto smoothing=1 output_type=same "
        + "table=own outer_iterations=7\");", recorded);
    String digest = imageJ.macro("print(digest()); selectImage('blurred.tif');");

    imageJ.click("Deblur Motion...", "Smoothing=9;Advanced settings=false;OK");
    assertNotEquals(digest, imageJ.macro("print(digest()); selectImage('blurred.tif');"));
    assertEquals(digest, imageJ.macro(recorded, "print(digest()); selectImage('blurred.tif');"));
    assertEquals(digest, imageJ.macro(recorded.replace(" smoothing=1", ""), "print(digest());"));
  }

  @Test
  void aWrongCallStopsTheMacroAndMakesNothing() throws IOException {
    imageJ.macro(OPEN);
    String[][] cases = {
        {"run('Deblur Motion...', 'kernal_size=15');", "valid keys are kernel_size, preset"},
        {"run('Deblur Motion...', 'kernel_size=2.7');", "kernel_size must be an odd number"},
        {"run('Deblur Motion...', 'kernel_size=301');", "112x112"},
        {"run('Deconvolve With Kernel...', 'kernel=[not open]');", "No open image is called"},
        {"run('Deblur Motion...', 'smoothing=&s');", "the macro has no variable s."},
        {"run('Deblur Motion Folder...', 'input=. output=&out');", "the macro has no variable out."},
        {"a = newArray(1, 2); run('Deblur Motion...', 'alpha_k=&a');", "a is an array"},
        {"n = 15.5; run('Deblur Motion...', 'kernel_size=&n');", "not \"15.5\""}};
    for (String[] wrong : cases) {
      String reply = imageJ.macro(wrong[0], "print('carried on');").replace('\n', ' ');
      assertTrue(reply.startsWith("dialog: Macro Error stopped: ") && reply.contains(wrong[1]), reply);
    }
    assertEquals("1 0", imageJ.macro("print(nImages, nResults);"));
  }

  @Test
  void variablesStandForNumbersChoicesSwitchesTitlesAndPaths() throws IOException {
    String digest = imageJ.macro(OPEN, "run('Deblur Motion...', '" + QUICK + " smoothing=2.123456 regulariser=8');",
        "print(digest()); close('*');");
    assertEquals(digest + " 1\n" + digest + "\n" + digest, imageJ.macro("var s = 2.123456; n = 99;", OPEN,
        "function deblur(n) { p = 'fast'; r = 8; on = true; off = false;",
        "run('Deblur Motion...', 'kernel_size=&n preset=&p smoothing=&s regulariser=&r show_scales=&on "
        + "show_energies=&off'); }", "deblur(15); print(digest(), isOpen('blurred_scales'));",
        "title = 'my ] kernel'; path = getDir('cwd') + 'my [ kernel.tif';",
        "selectImage('blurred_kernel'); save(path); rename(title); selectImage('blurred.tif');",
        "run('Deconvolve With Kernel...', 'kernel=&title smoothing=&s'); print(digest()); selectImage('blurred.tif');",
        "run('Deconvolve With Kernel...', 'kernel_file=[&path] smoothing=&s'); print(digest());"));
  }

  @Test
  void aNameThatStartsWithAnAmpersandStaysAName() throws IOException {
    String digest = imageJ.macro(OPEN, DEBLUR, "print(digest()); selectImage('blurred_kernel');",
        "save(getDir('cwd') + 'amp.tif'); ok = File.rename(getDir('cwd') + 'amp.tif', getDir('cwd') + '&k');",
        "rename('&k'); selectImage('blurred.tif');");
    String[] transcript = imageJ.click("Deconvolve With Kernel...",
        "Image=blurred.tif;Kernel window=&k;Smoothing=1;Advanced settings=false;OK").split("\n");
    String recorded = transcript[transcript.length - 1];
    assertTrue(recorded.contains("kernel='&k'"), Arrays.toString(transcript));
    for (String call : new String[] {recorded, "run('Deconvolve With Kernel...', 'kernel=&k');",
      "run('Deconvolve With Kernel...', 'kernel_file=&k');"}) {
      assertEquals(digest, imageJ.macro("k = 'another'; selectImage('blurred.tif');", call, "print(digest());"), call);
    }
  }

  @Test
  void aSearchResultOpensTheDialogAndRuns() throws IOException {
    imageJ.macro(OPEN);
    assertEquals("dialog: Estimate Motion Kernel",
        imageJ.search("Estimate Motion Kernel...", "Kernel size=15;Preset=fast;Advanced settings=false;OK"));
    assertEquals("blurred_kernel 15", imageJ.macro("print(getTitle(), getWidth());"));
  }

  @Test
  void theDialogPreviewsAsksAgainAfterABadValueAndRecordsNothingOnCancel() throws IOException {
    String before = imageJ.macro(OPEN, "print(digest(), nImages, nResults);");
    String transcript = imageJ.click("Deblur Motion...", "Kernel size=15;Preset=fast;Preview;Kernel size=big;OK", "OK",
        "Cancel");
    assertTrue(transcript.matches("dialog: Deblur Motion\npreview: Before After Kernel "
        + ".*ok \\(motion\\): restored, confidence 0\\.\\d\\d A blur of .* pixel.*\n"
        + "dialog: Motion Deblur\ndialog: Deblur Motion"), transcript);
    assertEquals(before, imageJ.macro("print(digest(), nImages, nResults);"));
  }

  @Test
  void thePreviewCanApplyTheBestKernelAnywayAndTheRecorderNotesThat() throws IOException {
    imageJ.macro(OPEN, "run('Gaussian Blur...', 'sigma=3');");
    String transcript = imageJ.click("Deblur Motion...", "Kernel size=auto;Preset=fast;Advanced settings=false;Preview;"
        + "Apply kernel anyway;Follow;OK");
    assertTrue(transcript.matches("(?s).*: unchanged.*: restored.*min_confidence=0.*"), transcript);
  }

  @Test
  void aKernelFromAWindowOrItsSavedFileGivesTheOneStepPixels() throws IOException {
    String digest = imageJ.macro(OPEN, DEBLUR, "print(digest()); selectImage('blurred_kernel');",
        "save(getDir('cwd') + 'k.tif'); rename('my ] \"\u00e9\" _kernel'); if (getZoom() < 8) print('too small');",
        "selectImage('blurred.tif');");
    String[] transcript = imageJ.click("Deconvolve With Kernel...", "Smoothing=1;Advanced settings=false;OK")
        .split("\n");
    assertEquals(digest + "\n" + digest + "\n" + digest, imageJ.macro("print(digest()); selectImage('blurred.tif');",
        transcript[transcript.length - 1], "print(digest()); selectImage('blurred.tif');",
        "run('Deconvolve With Kernel...', 'kernel_file=[' + getDir('cwd') + 'k.tif]'); print(digest());"));
  }

  @Test
  void aScriptsImageIsUsedInsteadOfTheFrontWindow() throws IOException {
    assertEquals("1 0", imageJ.macro(OPEN, "newImage('front', '8-bit ramp', 99, 99, 1);",
        "call('Driver.runOn', 'blurred.tif', 'Deblur Motion...', '" + QUICK + "');",
        "print(isOpen('blurred_deblurred'), isOpen('front_deblurred'));"));
  }

  @Test
  void aHyperstackKeepsItsMetadataAndItsInputIsUntouched() throws IOException {
    String describe = "function describe() { getDimensions(w, h, c, z, t); getVoxelSize(x, y, d, unit);"
        + "Stack.setPosition(2, 3, 2); getLut(r, g, b); getMinAndMax(min, max);"
        + "print(c, z, t, bitDepth(), x, d, Stack.getFrameInterval(), r[255], g[255], max, getMetadata('Label')); }";
    String metadata = "2 3 2 16 0.065 0.3 2.5 255 0 2500 label 12";
    assertEquals(metadata + "\n" + metadata + "\n12 12 3 2\nuntouched", imageJ.macro(describe,
        "open(getDir('cwd') + 'cells.tif'); before = digest(); describe();", DEBLUR, "describe();",
        "selectImage('cells_kernel'); print(nSlices, nResults, getResult('slice', 11), getResult('frame', 11));",
        "selectImage('cells.tif'); after = digest(); if (before == after) print('untouched');"));
  }

  @Test
  void aVirtualStackGivesTheSamePixelsAsOneInMemory() throws IOException {
    String deblur = "run('Deblur Motion...', '" + QUICK + " kernel_per=channel');";
    assertEquals("1\nsame", imageJ.macro(BATCH, "open(getDir('cwd') + 'cells.tif');", deblur, "whole = digest();",
        "run('TIFF Virtual Stack...', 'open=[' + getDir('cwd') + 'cells.tif]'); print(is('Virtual Stack'));",
        deblur, "after = digest(); if (whole == after) print('same'); close('*');"));
  }

  @Test
  void diagnosticsOpenOnRequest() throws IOException {
    assertEquals("blurred_kernel\n1 zoom 1.00\n7", imageJ.macro(OPEN,
        "run('Estimate Motion Kernel...', '" + QUICK + " outer_iterations=7 show_energies show_scales');",
        "print(getTitle()); selectImage('blurred_scales'); setSlice(nSlices);",
        "several = nSlices > 1; print(several, getMetadata('Label'));",
        "selectImage('blurred_kernel_energy'); selectImage('blurred_image_energy'); Plot.getValues(x, y);",
        "if (y[6] > 0) print(y.length);"));
  }

  /** Left alone, the run would outlast the test's timeout many times over. */
  @Test
  void escStopsALongRunAndItsMacroAndLeavesNothing() throws IOException {
    String reply = imageJ.macro("run('Open Motion Blur Sample'); call('Driver.pressEscapeSoon');",
        "run('Deblur Motion...', 'outer_iterations=100 image_iterations=100 kernel_iterations=1000 scales=30 "
        + "scale_ratio=1.1 kernel_per=plane');", "print('carried on');");
    assertEquals("", reply);
    assertEquals("1 0 0", imageJ.macro("print(nImages, nResults, is('locked'));"));
  }

  @Test
  void memoryAndThreadsStayLevelOver200Runs() throws IOException {
    String[] levels = imageJ.macro(BATCH, OPEN, "for (i = 1; i <= 220; i++) {",
        "run('Deblur Motion...', '" + QUICK + " outer_iterations=1 scales=1 table=none');",
        "close(); close(); close();",
        "if (i == 20) { print('\\\\Clear'); early = call('Driver.resources'); } }",
        "print('\\\\Clear'); print(early, call('Driver.resources')); close();").split(" ");
    assertTrue(Integer.parseInt(levels[2]) <= Integer.parseInt(levels[0]) + 2, Arrays.toString(levels));
    // Keeping one 16-bit result of each run would take 4900 kB.
    assertTrue(Integer.parseInt(levels[3]) <= Integer.parseInt(levels[1]) + 2000, Arrays.toString(levels));
  }

  @Test
  void shippedMacrosDeblurTheSample() throws IOException {
    String image = imageJ.shippedMacro("deblur_image.ijm", "");
    assertTrue(image.matches("sample: ok, blur of \\d\\d\\.\\d pixel at \\d+ degrees"), image);
    assertEquals("sample_deblurred", imageJ.macro("print(getTitle()); close('*');"));

    assertEquals("2 kernels, 0 unreliable", imageJ.shippedMacro("deblur_time_lapse.ijm", ""));
    assertEquals("time-lapse_deblurred 5\nmirrored", imageJ.macro("print(getTitle(), Stack.getFrameInterval());",
        "if (abs(getResult('blur_angle', 1) + getResult('blur_angle', 2) - 180) < 8) print('mirrored'); close('*');"));

    assertEquals("", imageJ.shippedMacro("reuse_kernel.ijm", ""));
    assertEquals("differ", imageJ.macro("a = digest(); selectImage('smoothing 1');",
        "b = digest(); if (a != b) print('differ');"));
  }

  @Test
  void theShippedFolderMacroReportsABadFileAndFinishesTheRest() throws IOException {
    String folder = imageJ.macro("home = getDir('cwd'); data = home + 'my data \u00e9/'; File.makeDirectory(data);",
        "File.copy(home + 'blurred.tif', data + 'a.tif'); File.copy(home + 'truncated.tif', data + 'b.tif');",
        "File.copy(home + 'blurred.tif', data + 'c.tif'); print(data);");
    String log = imageJ.shippedMacro("deblur_folder.ijm", folder + "|" + folder + "out");
    assertTrue(log.contains("b.tif: failed: ") && log.contains("1 failed") && !log.contains("stopped"), log);
    assertEquals("a_deblurred.tif, a_kernel.tif, c_deblurred.tif, c_kernel.tif, report.csv\n4", imageJ.macro(
        "Array.print(Array.sort(getFileList('" + folder + "out')));",
        "rows = split(File.openAsString('" + folder + "out/report.csv'), '\\n'); print(rows.length);"));
  }
}
