package motiondeblur.plugin;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** What a user does beside the dialog and after the run, in real ImageJ. */
@EnabledOnOs(OS.LINUX)
class SteeringIT extends InPlainImageJ {

  private static final String FRESH = "close('*');" + OPEN;

  @BeforeEach
  void openTheImage() throws IOException {
    assertEquals("", imageJ.macro(FRESH, "run('Clear Results'); close('Motion Deblur');"));
  }

  @Test
  void theDialogKeepsMeasurementsCleanAndRoundsTheSize() throws IOException {
    imageJ.macro("run('Measure');");
    assertTrue(imageJ.click("Deblur Motion...", "Kernel size=14;OK").matches("(?s).*kernel_size=15 .*table=own.*"));
    assertEquals("2 ok", imageJ.macro("run('Measure');",
        "print(nResults, Table.getString('status', 0, 'Motion Deblur'));"));
    assertEquals("3 NaN NaN", imageJ.macro("run('Deblur Motion...', 'motion_length=2 motion_angle=0');",
        "print('\\\\Clear'); print(nResults, getResult('Mean', 2), getResult('blur_length', 0));"));
  }

  @Test
  void thePreviewFollowsAFreehandLineWhichIsRecordedAndReplays() throws IOException {
    String transcript = imageJ.click("Deblur Motion...", "Kernel size=auto;Preview;"
        + "!makeSelection('freeline', newArray(50, 52.3, 55), newArray(50, 55.1, 59));Follow;OK");
    assertTrue(transcript.matches("(?s).*preview: [^\n]* ok \\(.*preview: [^\n]* unreliable \\(.*hint=selection.*"),
        transcript);
    assertReplays(transcript);
  }

  @Test
  void aFreehandAreaAloneIsRestoredAndReplays() throws IOException {
    imageJ.macro("makeSelection('freehand', newArray(5, 100.4, 90, 20), newArray(9, 12, 100.7, 95));");
    String transcript = imageJ.click("Deblur Motion...", "Kernel size=15;Preview;Restore selection only;OK");
    assertTrue(transcript.contains("restore=selection"), transcript);
    assertEquals("0", imageJ.macro("a = getPixel(105, 105); selectImage('blurred.tif'); print(a - getPixel(105, 105));",
        "selectImage('blurred_deblurred');"));
    assertReplays(transcript);
  }

  @Test
  void aKernelIsRetouchedInItsWindowWhileThePreviewFollows() throws IOException {
    String transcript = imageJ.click("Deblur Motion...", "Kernel size=15;Preview;Retouch kernel...",
        "Follow;!setColor(0.2);!fillRect(1, 1, 3, 3);!updateDisplay();Follow;OK");
    assertTrue(transcript.matches("(?s).*dialog: Deconvolve With Kernel\n[^\n]* at 30 deg.* at 1[34]\\d deg.*"
        + "run\\(\"Estimate.*selectImage\\(\"blurred.tif\"\\);\nrun\\(\"Deconvolve[^\n]*kernel=blurred_kernel.*"),
        transcript);
  }

  @Test
  void deconvolveFollowsEstimateInTheDialogAndInAMacro() throws IOException {
    String estimate = "run('Estimate Motion Kernel...', 'kernel_size=15');";
    String digest = imageJ.macro(estimate, "run('Deconvolve With Kernel...', 'kernel=blurred_kernel');",
        "print(getTitle(), digest());", FRESH, estimate);
    imageJ.click("Deconvolve With Kernel...", "OK");
    assertEquals(digest, imageJ.macro("print(getTitle(), digest());"));
    assertTrue(digest.startsWith("blurred_deblurred #"), digest);
  }

  @Test
  void inputResultKernelAndDoubtAreAllInView() throws IOException {
    assertEquals("clear", imageJ.macro("run('Size...', 'width=1500 height=1100');",
        "run('Deblur Motion...', 'motion_length=9 motion_angle=90 table=own current_plane'); wait(500);",
        "seen = call('Driver.areClear', 'blurred.tif,blurred_deblurred,blurred_kernel,Log');",
        "print('\\\\Clear'); print(seen);"));
  }

  @Test
  void aHyperstacksResultOpensAtTheDisplayedPlaneAndCanBeCompared() throws IOException {
    assertEquals("2 3 2\n1\n0", imageJ.macro("open(getDir('cwd') + 'cells.tif'); Stack.setPosition(2, 3, 2);",
        "run('Deblur Motion...', 'motion_length=9 motion_angle=30 kernel_per=stack'); Stack.getPosition(c, z, t);",
        "print(c, z, t); run('Compare Before and After...', 'with=cells.tif'); name = 'Comparison of cells_deblurred';",
        "while (!isOpen(name)) wait(20); print(1); close('cells.tif');",
        "for (i = 0; i < 500 && isOpen(name); i++) wait(20); print(isOpen(name));"));
  }

  private void assertReplays(String transcript) throws IOException {
    String digest = imageJ.macro("print(digest());");
    assertEquals(digest, imageJ.macro(FRESH, transcript.substring(transcript.indexOf("makeSelection(")),
        "print('\\\\Clear'); print(digest());"));
  }
}
