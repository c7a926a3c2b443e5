package motiondeblur.ui;

import static org.junit.jupiter.api.Assertions.assertEquals;

import ij.Prefs;
import java.util.stream.Stream;
import motiondeblur.api.Parameters;
import motiondeblur.imagej.settings.StackParameters;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RememberedSettingsTest {

  private static final Field GAMMA = Field.of(Parameters.GAMMA);

  @AfterEach
  void forget() {
    Stream.of("gamma", "gamma_or_auto", "table", "table_or_own", "kernel_per", "kernel_per_or_auto")
        .forEach(key -> Prefs.set("motiondeblur." + key, null));
  }

  @ParameterizedTest
  @CsvSource({", , auto", "1, , auto", "2.2, , 2.2", "2.2, 1, 1", "2.2, auto, auto"})
  void theFirstReleasesGammaIsRememberedOnlyIfItWasChosen(String earlier, String later, String shown) {
    Prefs.set("motiondeblur.gamma", earlier);
    Prefs.set("motiondeblur.gamma_or_auto", later);
    assertEquals(shown, RememberedSettings.get(GAMMA, true));
  }

  @ParameterizedTest
  @CsvSource({", , own", "append, , own", "none, , none", "none, append, append"})
  void soIsItsTable(String earlier, String later, String shown) {
    Prefs.set("motiondeblur.table", earlier);
    Prefs.set("motiondeblur.table_or_own", later);
    assertEquals(shown, RememberedSettings.get(Field.of(DisplayParameters.TABLE), false));
  }

  @ParameterizedTest
  @CsvSource({", , auto", "position, , auto", "stack, , stack", "stack, position, position"})
  void soIsTheSharingOfKernels(String earlier, String later, String shown) {
    Prefs.set("motiondeblur.kernel_per", earlier);
    Prefs.set("motiondeblur.kernel_per_or_auto", later);
    assertEquals(shown, RememberedSettings.get(Field.of(StackParameters.KERNEL_PER), false));
  }

  @Test
  void aGammaPassesOnlyFromPhotoToPhotoAndAMotionNowhere() {
    RememberedSettings.set(GAMMA, true, "2.2");
    assertEquals("auto", RememberedSettings.get(GAMMA, false));
    RememberedSettings.set(GAMMA, false, "1");
    assertEquals("2.2", RememberedSettings.get(GAMMA, true));
    RememberedSettings.set(Field.of(Parameters.MOTION_LENGTH), true, "9");
    assertEquals("auto", RememberedSettings.get(Field.of(Parameters.MOTION_LENGTH), true));
  }

  @ParameterizedTest
  @CsvSource({"30, 31", "31, 31", "30.2, 31", "2, 3", "400, 401", "402, 402", "0, 0", "auto, auto", "big, big"})
  void theDialogRoundsAKernelSizeUp(String typed, String used) {
    Field size = Field.of(Parameters.KERNEL_SIZE);
    assertEquals(used, SettingsDialogs.rounded(Form.EMPTY.with(size, typed)).text(size));
  }
}
