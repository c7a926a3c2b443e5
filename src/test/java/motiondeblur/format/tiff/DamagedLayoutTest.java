package motiondeblur.format.tiff;

import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import java.nio.file.Path;
import motiondeblur.format.TestFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DamagedLayoutTest {

  @TempDir
  private Path folder;

  @Test
  void tilesFarLargerThanThePageAreDamage() {
    assertDamaged(new TestTiff().page(1, 1, 7).set(TIFF.TAG_TILE_WIDTH, Integer.MAX_VALUE)
        .set(TIFF.TAG_TILE_HEIGTH, Integer.MAX_VALUE));
  }

  @Test
  void soAreSeveralWidthsAndSamplesWithoutADepth() {
    assertDamaged(new TestTiff().page(1, 1, 7).set(TIFF.TAG_IMAGE_WIDTH, 1, 1, 1));
    assertDamaged(new TestTiff().page(1, 1, 7).set(TIFF.TAG_BITS_PER_SAMPLE, 8, 8, 8)
        .set(TIFF.TAG_SAMPLES_PER_PIXEL, 11));
  }

  private void assertDamaged(TestTiff tiff) {
    TestFiles.assertRefused("The file is damaged: a page's",
        () -> TestFiles.values(tiff.save(folder.resolve("page.tif"))));
  }
}
