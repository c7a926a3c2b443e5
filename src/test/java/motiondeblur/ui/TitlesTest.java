package motiondeblur.ui;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TitlesTest {

  @ParameterizedTest
  @CsvSource({"cells.TIF,cells", "cells,cells", "step 0.5um,step 0.5um", ".tif,.tif", "a.ome.tiff,a"})
  void aNameIsATitleWithoutItsExtension(String title, String name) {
    assertEquals(name, Titles.stem(title));
  }
}
