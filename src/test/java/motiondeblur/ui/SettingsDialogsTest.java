package motiondeblur.ui;

import static org.junit.jupiter.api.Assertions.assertEquals;

import ij.Prefs;
import motiondeblur.api.Parameters;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SettingsDialogsTest {

  @ParameterizedTest
  @CsvSource({", , auto", "1, , auto", "2.2, , 2.2", "2.2, 1, 1", "2.2, auto, auto"})
  void theFirstReleasesGammaIsRememberedOnlyIfItWasChosen(String earlier, String later, String shown) {
    try {
      Prefs.set("motiondeblur.gamma", earlier);
      Prefs.set("motiondeblur.gamma_or_auto", later);
      assertEquals(shown, SettingsDialogs.remembered(Field.of(Parameters.GAMMA)));
    } finally {
      Prefs.set("motiondeblur.gamma", null);
      Prefs.set("motiondeblur.gamma_or_auto", null);
    }
  }
}
