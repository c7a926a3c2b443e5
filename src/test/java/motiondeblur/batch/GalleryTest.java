package motiondeblur.batch;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.ImagePlus;
import ij.io.FileSaver;
import ij.process.ByteProcessor;
import ij.process.ColorProcessor;
import ij.process.ImageProcessor;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.imageio.ImageIO;
import motiondeblur.api.DeblurException;
import motiondeblur.api.Parameters;
import motiondeblur.api.Preset;
import motiondeblur.api.Settings;
import motiondeblur.format.io.TextFile;
import motiondeblur.imagej.Stacks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GalleryTest {

  private static final Settings GALLERY = Settings.defaults().with(BatchParameters.GALLERY, true)
      .with(Parameters.PRESET, Preset.FAST);

  @TempDir
  private Path folder;

  @Test
  void doubtfulFilesComeFirstWithTheirNamesAsTextAlsoWhenResumed() throws IOException {
    save(new ImagePlus("", Stacks.plane(1, 30)), "a <img src=x onerror=alert(1)> &amp; \"b\".tif");
    save(new ImagePlus("", new ByteProcessor(64, 64)), "blank.tif");
    Files.write(folder.resolve("cut.tif"), new byte[] {'I', 'I', 42, 0, 9});
    Batch batch = new Batch(Collections.singletonList(folder), folder, GALLERY);
    batch.run(Runs.SILENT);
    String page = page();
    assertEquals(Arrays.asList("cut.tif", "blank.tif", "a &lt;img src=x onerror=alert(1)&gt; &amp;amp; \"b\".tif"),
        found("<h2>(.*?)</h2>", page));
    assertEquals(Arrays.asList("Before", "After", "Kernel", "Before", "After", "Kernel"), found("alt=\"(\\w+)", page));
    assertEquals(6, found("<img [^>]*src=\"(data:)", page).size());
    assertEquals(6, found("(<img)", page).size());
    assertEquals(Arrays.asList("error, unchanged", "blank, unchanged", "motion, changed"),
        found("</b> \\((.*?)\\)", page));
    assertEquals("true motion, false blank, false error", Runs.report(batch).stream().map(row ->
        row.get(ReportRow.Column.CHANGED) + " " + row.get(ReportRow.Column.REASON)).collect(Collectors.joining(", ")));
    assertTrue(edges(picture(page, 4)) > 1.3 * edges(picture(page, 3)));

    Runs.Recorder again = new Runs.Recorder();
    batch.run(again);
    assertTrue(again.events.contains("3 files, 0 ignored") && again.events.contains("blank.tif kept"));
    assertEquals(page, page());
  }

  @Test
  void aStackShowsItsMostDoubtfulFrame() throws IOException {
    ImagePlus film = Stacks.hyperstack(1, 1, 3, index -> 30);
    film.getStack().getProcessor(2).set(7);
    save(film, "film.tif");
    new Batch(Collections.singletonList(folder), folder, GALLERY).run(Runs.SILENT);
    assertTrue(page().contains("The most doubtful of 3 kernels, at frame 2."));
    assertEquals(0, edges(picture(page(), 0)));
    assertEquals(Arrays.asList("motion blank", "motion blank"), found("data-reasons=\"(.*?)\"", page()));
  }

  @Test
  void screeningPutsTheBlurredFirstAndOffersEachReason() throws IOException {
    save(new ImagePlus("", new ByteProcessor(64, 64)), "a.tif");
    save(new ImagePlus("", Stacks.plane(1, 30)), "b.tif");
    new Batch(Collections.singletonList(folder), folder, GALLERY.with(BatchParameters.ESTIMATE_ONLY, true))
        .run(Runs.SILENT);
    assertEquals(Arrays.asList("b.tif", "a.tif"), found("<h2>(.*?)</h2>", page()));
    assertTrue(page().contains("<p>1 blurred, 1 empty."));
    assertEquals(Arrays.asList("Before", "Kernel", "Before", "Kernel"), found("alt=\"(\\w+)", page()));
    assertEquals(Arrays.asList("all (2)", "motion (1)", "blank (1)"), found("<label[^>]*>(.*?)<", page()));
  }

  @Test
  void manyFilesAreFoldedIntoGroups() throws IOException {
    Path inputs = Files.createDirectory(folder.resolve("in"));
    for (int i = 0; i < 205; i++) {
      Files.write(inputs.resolve(i + ".tif"), new byte[0]);
    }
    new Batch(Collections.singletonList(inputs), folder, GALLERY).run(Runs.SILENT);
    assertEquals(Arrays.asList(" open><summary>1 to 100", "><summary>101 to 200", "><summary>201 to 205"),
        found("<details data-reasons=\"error\"([^:]*):", page()));
  }

  @Test
  void anotherPageIsNotReplacedUnasked() throws IOException {
    save(new ImagePlus("", new ByteProcessor(64, 64)), "blank.tif");
    Files.write(folder.resolve("report.html"), "mine".getBytes(StandardCharsets.UTF_8));
    assertTrue(assertThrows(DeblurException.class, () -> new Batch(Collections.singletonList(folder), folder, GALLERY)
        .run(Runs.SILENT)).getMessage().contains("is not a gallery"));
    assertEquals("mine", page());
  }

  private void save(ImagePlus image, String name) {
    new FileSaver(image).saveAsTiff(folder.resolve(name).toString());
  }

  private String page() throws IOException {
    return TextFile.readUnicode(folder.resolve("report.html"));
  }

  private static List<String> found(String pattern, String page) {
    List<String> groups = new ArrayList<>();
    for (Matcher matcher = Pattern.compile(pattern).matcher(page); matcher.find();) {
      groups.add(matcher.group(1));
    }
    return groups;
  }

  private static ImageProcessor picture(String page, int index) throws IOException {
    return new ColorProcessor(ImageIO.read(new ByteArrayInputStream(
        Base64.getDecoder().decode(found("base64,([^\"]*)", page).get(index))))).convertToFloat();
  }

  private static double edges(ImageProcessor picture) {
    picture.findEdges();
    return Math.hypot(picture.getStats().mean, picture.getStats().stdDev);
  }
}
