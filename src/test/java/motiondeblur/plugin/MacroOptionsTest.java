package motiondeblur.plugin;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.macro.Interpreter;
import java.util.List;
import motiondeblur.api.DeblurException;
import motiondeblur.api.Parameters;
import motiondeblur.api.Settings;
import motiondeblur.imagej.settings.StackParameters;
import motiondeblur.ui.Field;
import motiondeblur.ui.Form;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MacroOptionsTest {

  private static final List<Field> DEBLUR = BlindOperation.deblur().allFields();
  private static final List<Field> DECONVOLVE = new DeconvolveOperation().allFields();

  @Test
  void keysIgnoreCaseAndSeparatorsAndASwitchMayStandAlone() {
    Settings settings = MacroOptions.parse(" KernelSize=21\tcurrent-plane  smoothing=[2.5] ", DEBLUR).settings();
    assertEquals(21, settings.get(Parameters.KERNEL_SIZE));
    assertEquals(true, settings.get(StackParameters.CURRENT_PLANE));
    assertEquals(2.5, settings.get(Parameters.SMOOTHING));
    assertEquals("standard", settings.text(Parameters.PRESET));
  }

  @ParameterizedTest
  @CsvSource(delimiter = '|', quoteCharacter = '`', value = {
    "kernal_size=31|Unknown key \"kernal_size\". The valid keys are kernel_size, preset,",
    "kernel_size=2.7|kernel_size must be an odd number",
    "kernel_size=|kernel_size must be an odd number",
    "preset=best|one of standard, fast, paper",
    "kernel_size = 31|kernel_size needs a value",
    "preset=fast PRESET=paper|preset is given twice",
    "preset=[fast|do not match",
    "preset=[fast]x|do not match",
    "preset='fast|do not match",
    "=3|Unknown key \"\""})
  void refusesWhatItDoesNotUnderstand(String options, String words) {
    String message = assertThrows(DeblurException.class, () -> MacroOptions.parse(options, DEBLUR).settings())
        .getMessage();
    assertTrue(message.contains(words), message);
  }

  @Property(seed = "1", tries = 1000)
  void anyNameSurvivesRecordingAndReplay(@ForAll("names") String title, @ForAll("names") String path) {
    Form form = Form.EMPTY.with(DeconvolveOperation.KERNEL, title).with(DeconvolveOperation.KERNEL_FILE, path);
    String line = CallRecorder.line(new DeconvolveOperation(), form, false);
    String options = new Interpreter().run("return " + line.substring(line.indexOf(", ") + 2, line.length() - 3) + ";",
        null);
    Form replayed = MacroOptions.parse(options, DECONVOLVE, (field, value) -> value.replaceFirst("^&", "variable "));
    assertEquals(title, replayed.text(DeconvolveOperation.KERNEL));
    assertEquals(path, replayed.text(DeconvolveOperation.KERNEL_FILE));
  }

  @Property(seed = "2", tries = 1000)
  void anyTextIsRefusedOrReadConsistently(@ForAll("names") String text) {
    Form form;
    try {
      form = MacroOptions.parse("kernel=" + text, DECONVOLVE);
    } catch (DeblurException refusal) {
      assertTrue(refusal.getMessage().matches("(?s).*(Unknown key|do not match).*"), refusal.getMessage());
      return;
    }
    assertEquals(form.text(DeconvolveOperation.KERNEL),
        MacroOptions.parse(MacroOptions.format(form, DECONVOLVE), DECONVOLVE).text(DeconvolveOperation.KERNEL));
  }

  @Provide
  Arbitrary<String> names() {
    return Arbitraries.strings().withChars("au0& []'\"\\=/*\n\t\u00e9\u4e2d").ofMinLength(1).ofMaxLength(10);
  }
}
