package motiondeblur.api;

import static motiondeblur.api.Runs.DEFAULTS;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Scale;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;

class SettingsTest {

  @Property(seed = "1", tries = 200)
  void aNumberSurvivesItsText(@ForAll @DoubleRange(min = 0.001, max = 1e6) @Scale(9) double value) {
    String text = DEFAULTS.with(Parameters.LAMBDA, value).text(Parameters.LAMBDA);
    assertEquals(value, DEFAULTS.withText(Parameters.LAMBDA, text).get(Parameters.LAMBDA));
  }

  @Property(seed = "2", tries = 300)
  void anyTextIsReadStablyOrRefusedByName(
      @ForAll @StringLength(max = 5) @Chars({'0', '1', '7', '.', ',', 'e', '-', ' ', 'f', 'N'}) String text) {
    for (Parameter<?> parameter : Parameters.ALL) {
      try {
        String written = DEFAULTS.withText(parameter, text).text(parameter);
        assertEquals(written, DEFAULTS.withText(parameter, written).text(parameter));
      } catch (DeblurException e) {
        assertTrue(e.getMessage().startsWith(parameter.key() + " must be"));
      }
    }
  }

  @Test
  void aKernelSizeIsOddWholeAndWithinItsLimit() {
    for (String text : new String[] {"30", "2.7", "1", "403", ""}) {
      assertEquals("kernel_size must be an odd number from 3 to 401, or auto, not \"" + text + "\".",
          assertThrows(DeblurException.class, () -> DEFAULTS.withText(Parameters.KERNEL_SIZE, text)).getMessage());
    }
  }

  @Test
  void autoClearsAValueInACopy() {
    Settings sized = Runs.sized(31);
    assertEquals("auto", sized.withText(Parameters.KERNEL_SIZE, "AUTO").text(Parameters.KERNEL_SIZE));
    assertEquals("31", sized.text(Parameters.KERNEL_SIZE));
  }
}
