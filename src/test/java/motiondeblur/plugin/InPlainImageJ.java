package motiondeblur.plugin;

import ij.ImagePlus;
import ij.io.FileSaver;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import motiondeblur.imagej.Stacks;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Gives its tests one running copy of plain ImageJ, with the standalone jar and two images in its folder. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
abstract class InPlainImageJ {

  static final String OPEN = "open(getDir('cwd') + 'blurred.tif');";

  Path home;
  ImageJSession imageJ;

  @BeforeAll
  void start(@TempDir Path folder) throws IOException {
    home = folder;
    new FileSaver(new ImagePlus("", Stacks.plane(1, 30))).saveAsTiff(home.resolve("blurred.tif").toString());
    new FileSaver(Stacks.microscopy()).saveAsTiff(home.resolve("cells.tif").toString());
    imageJ = new ImageJSession(home, ImageJSession.packaged("standalone.jar"),
        Collections.singletonList(ImageJSession.imageJ()));
  }

  @AfterAll
  void stop() throws IOException {
    imageJ.close();
  }
}
