package motiondeblur.release;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.IJ;
import ij.ImagePlus;
import ij.Macro;
import ij.WindowManager;
import ij.macro.Interpreter;
import ij.plugin.PlugIn;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.scijava.Context;
import org.scijava.command.CommandInfo;
import org.scijava.command.CommandModule;
import org.scijava.command.CommandService;

/** Macros and scripts written against a release still run: every menu entry, key, input and output. */
class ReleasedCommandsTest {

  @TempDir
  private Path folder;

  @ParameterizedTest
  @MethodSource(Release.ALL)
  void scriptsFindEveryInputAndOutputAndMayGiveEveryKey(Release release) throws Exception {
    try (Context context = new Context(CommandService.class)) {
      CommandService commands = context.service(CommandService.class);
      for (Entry entry : entries(release)) {
        CommandInfo info = commands.getCommand("motiondeblur.plugin." + entry.className);
        Map<String, Object> inputs = new HashMap<>();
        for (String name : entry.inputs) {
          assertNotNull(info.getInput(name), name);
          inputs.put(name, name.equals("options") ? entry.options.replace("_scales=false", "_scales")
              .replace("_energies=false", "_energies").replace("_timeline=false", "_timeline") : name.equals("image")
              ? image(release) : null);
        }
        inputs.values().removeIf(value -> value == null);
        CommandModule run = commands.run(info, true, inputs).get();
        for (String name : entry.outputs) {
          Class<?> type = name.equals("status") || name.equals("message") ? String.class : ImagePlus.class;
          assertTrue(type.isInstance(run.getOutput(name)), entry.label + " gives no " + name);
        }
        assertEquals(entry.outputs.contains("status") ? "ok" : null, run.getOutput("status"), entry.label);
      }
    }
  }

  @ParameterizedTest
  @MethodSource(Release.ALL)
  void macrosFindEveryMenuEntryAndMayGiveEveryKey(Release release) throws Exception {
    List<String> results = new ArrayList<>();
    for (Entry entry : entries(release)) {
      results.add(runFromMenu(entry, image(release)));
    }
    assertEquals("[plane_deblurred, plane_kernel, plane_deblurred, plane.tif, sample]", results.toString());
    assertTrue(Files.exists(folder.resolve("out/plane_deblurred.tif")));
  }

  @Test
  void theComparisonKeepsItsMenuEntryAndKey() throws Exception {
    Entry entry = new Entry("Compare Before and After... | | | | with=other");
    assertEquals("one", runFromMenu(entry, IJ.createImage("other", 9, 9, 1, 8), IJ.createImage("one", 9, 9, 1, 8)));
  }

  @ParameterizedTest
  @MethodSource(Release.ALL)
  void everyKeyOfADeblurIsAlsoAnInputInCamelCase(Release release) throws Exception {
    try (Context context = new Context(CommandService.class)) {
      CommandInfo info = context.service(CommandService.class).getCommand("motiondeblur.plugin.DeblurMotion");
      List<String> inputs = new ArrayList<>();
      info.inputs().forEach(input -> inputs.add(input.getName().replaceAll("[A-Z]", "_$0").toLowerCase(Locale.ROOT)));
      for (String pair : entries(release).get(0).options.split(" ")) {
        assertTrue(inputs.contains(pair.split("=")[0].replaceAll("^scales$", "scale_count")), pair);
      }
      assertNotNull(info.getOutput("kernelField"));
    }
  }

  /** Does what ImageJ does for a macro's run, and returns the title of the image that is then active. */
  private static String runFromMenu(Entry entry, ImagePlus... images) throws Exception {
    Matcher line = Pattern.compile("Plugins>Motion Deblur, \"" + Pattern.quote(entry.label)
        + "\", ([\\w.]+)\\(\"(.*)\"\\)").matcher(String.join("\n", Files.readAllLines(Paths.get("plugins.config"))));
    assertTrue(line.find(), entry.label);
    String threadName = Thread.currentThread().getName();
    Interpreter.batchMode = true;
    try {
      Arrays.stream(images).forEach(ImagePlus::show);
      Macro.setOptions(entry.options);
      // ImageJ gives macro options only to threads that are named like its own.
      Thread.currentThread().setName("Run$_" + threadName);
      ((PlugIn) Class.forName(line.group(1)).getConstructor().newInstance()).run(line.group(2));
      return WindowManager.getCurrentImage().getTitle();
    } finally {
      Macro.setOptions(null);
      Thread.currentThread().setName(threadName);
      for (int id : Interpreter.getBatchModeImageIDs()) {
        Interpreter.removeBatchModeImage(Interpreter.getBatchModeImage(id));
      }
      Interpreter.batchMode = false;
      WindowManager.setTempCurrentImage(null);
    }
  }

  private static ImagePlus image(Release release) {
    return IJ.openImage(release.file("in/plane.tif").toString());
  }

  private List<Entry> entries(Release release) throws IOException {
    Path input = Files.createDirectory(folder.resolve("in"));
    Files.copy(release.file("in/plane.tif"), input.resolve("plane.tif"));
    return release.lines("commands.txt").stream().filter(line -> !line.startsWith("#"))
        .map(line -> new Entry(line.replace("{kernel}", release.file("out/plane_kernel.tif").toString())
            .replace("{input}", input.toString()).replace("{output}", folder.resolve("out").toString())))
        .collect(Collectors.toList());
  }

  /** One line of commands.txt. */
  private static final class Entry {
    private final String label;
    private final String className;
    private final List<String> inputs;
    private final List<String> outputs;
    private final String options;

    Entry(String line) {
      String[] cells = line.split(" *\\| *", -1);
      label = cells[0];
      className = cells[1];
      inputs = cells[2].isEmpty() ? Collections.emptyList() : Arrays.asList(cells[2].split(" "));
      outputs = Arrays.asList(cells[3].split(" "));
      options = cells[4];
    }
  }
}
