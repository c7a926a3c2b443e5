package motiondeblur.plugin;

import static motiondeblur.format.SmallFiles.ascii;
import static motiondeblur.format.SmallFiles.joined;
import static motiondeblur.format.TestFiles.assertContains;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.scijava.Context;
import org.scijava.command.CommandService;

/** Without a display, ImageJ's log is standard output. */
class FolderLogTest {

  @Test
  void theLogNamesAnImageThatIsPassedOver(@TempDir Path folder) throws Exception {
    Files.write(folder.resolve("a.pgm"), joined(ascii("P5 40 40 255\n"), new byte[1600]));
    Files.write(folder.resolve("b.lif"), new byte[9]);
    Files.write(folder.resolve("point.txt"), ascii("1"));
    ByteArrayOutputStream log = new ByteArrayOutputStream();
    PrintStream before = System.out;
    System.setOut(new PrintStream(log, true));
    try (Context context = new Context(CommandService.class)) {
      context.service(CommandService.class).run(DeblurMotionFolder.class, true, "options", "input=[" + folder
          + "] output=[" + folder + "] kernel_file=[" + folder.resolve("point.txt") + "]").get();
    } finally {
      System.setOut(before);
    }
    assertContains(log.toString(), "Passing over b.lif. This format needs Bio-Formats");
    assertContains(log.toString(), "Motion Deblur: 1 file: 1 sharp. See ");
    assertTrue(Files.exists(folder.resolve("a_deblurred.tif")));
  }
}
