package motiondeblur.batch;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Random;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import motiondeblur.api.Settings;
import motiondeblur.format.TestFiles;
import motiondeblur.numeric.Morphology;
import motiondeblur.numeric.Plane;
import motiondeblur.testing.Shot;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TransparencyTest {

  private final Shot shot = Shot.standard();
  private final Random random = new Random(1);

  @TempDir
  Path folder;

  /** The wedge hides noise, which nothing but its alpha tells from the scene. */
  @ParameterizedTest
  @CsvSource({"png, false", "tiff, false", "png, true"})
  void aTransparentWedgeIsMaskedAndComesBack(String format, boolean palette) throws IOException {
    BufferedImage picture = palette ? new BufferedImage(256, 256, BufferedImage.TYPE_BYTE_INDEXED, greys())
        : new BufferedImage(256, 256, BufferedImage.TYPE_4BYTE_ABGR);
    Plane stored = shot.blurred.copy().transform(v -> Math.rint(200 * v) + 20);
    Plane wedge = new Plane(256, 256);
    for (int y = 0; y < 256; y++) {
      for (int x = 0; x < 256; x++) {
        wedge.rows[y][x] = x < 120 - y / 2 ? 1 : 0;
        int grey = wedge.rows[y][x] > 0 ? 255 * random.nextInt(2) : (int) stored.rows[y][x];
        stored.rows[y][x] = grey;
        picture.getRaster().setPixel(x, y, new int[] {grey, grey, grey, wedge.rows[y][x] > 0 ? 0 : 255});
      }
    }
    Path file = folder.resolve("wedge." + format);
    assertTrue(ImageIO.write(picture, format, file.toFile()));
    Plane restored = restore(file);
    assertEquals(0, restored.copy().add(stored, -1).transform(Math::abs).dot(wedge));
    Plane beside = Morphology.dilate(wedge, 15).add(wedge, -1);
    Plane sharp = shot.sharp.copy().rescale(200, 20);
    assertTrue(restored.add(sharp, -1).transform(v -> v * v).dot(beside)
        < 0.6 * stored.add(sharp, -1).transform(v -> v * v).dot(beside));
  }

  /** Black and white are transparent. */
  private static IndexColorModel greys() {
    return new IndexColorModel(8, 256, IntStream.range(0, 256).map(i -> i * 0x10101 | (i % 255 == 0 ? 0 : 255 << 24))
        .toArray(), 0, true, -1, DataBuffer.TYPE_BYTE);
  }

  private Plane restore(Path file) throws IOException {
    Path kernel = TestFiles.save(TestFiles.imageOf(shot.kernel), folder.resolve("kernel.tif"));
    new Batch(Collections.singletonList(file), folder.resolve("out"), Settings.defaults()).withKernelFile(kernel)
        .run(Runs.SILENT);
    return Plane.of(256, 256, TestFiles.values(folder.resolve("out/wedge_deblurred.tif"))[0]);
  }
}
