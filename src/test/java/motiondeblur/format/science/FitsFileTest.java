package motiondeblur.format.science;

import static motiondeblur.format.SmallFiles.fitsUnit;
import static motiondeblur.format.SmallFiles.joined;
import static motiondeblur.format.SmallFiles.samples;
import static motiondeblur.format.TestFiles.assertContains;
import static motiondeblur.format.TestFiles.assertRefused;
import static motiondeblur.format.TestFiles.metadata;
import static motiondeblur.format.TestFiles.values;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import ij.measure.Calibration;
import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import motiondeblur.format.TestFiles;
import motiondeblur.format.image.Metadata;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FitsFileTest {

  private static final String PLANE = " NAXIS=2 NAXIS1=2 NAXIS2=2";

  @TempDir
  private Path folder;

  @ParameterizedTest
  @CsvSource({"8, 0", "16, 0", "16, 32768", "32, 0", "-32, 0", "-64, 0"})
  void aCubeIsWhatImageJShows(int bits, int zero) throws IOException {
    Path file = write(fitsUnit("SIMPLE=T BITPIX=" + bits + " NAXIS=3 NAXIS1=3 NAXIS2=2 NAXIS3=2 BSCALE=1 BZERO=" + zero,
        samples(bits, ByteOrder.BIG_ENDIAN, IntStream.range(-5, 7).toArray())));
    assertArrayEquals(values(TestFiles.open(file)), values(file));
  }

  @Test
  void valuesArePhysicalAndBlanksAreNotNumbers() throws IOException {
    Path file = write(fitsUnit("SIMPLE=T BITPIX=16" + PLANE + " BSCALE=5D-1 BZERO=100 BLANK=-9",
        samples(16, ByteOrder.BIG_ENDIAN, 1, -9, -4, 6)));
    assertArrayEquals(new float[] {98, 103, 100.5f, Float.NaN}, values(file)[0]);
    file = write(fitsUnit("SIMPLE=T BITPIX=32" + PLANE + " BZERO=2147483648",
        samples(32, ByteOrder.BIG_ENDIAN, IntStream.range(0, 4).map(i -> Integer.MIN_VALUE + i).toArray())));
    assertArrayEquals(new float[] {2, 3, 0, 1}, values(file)[0]);
  }

  @Test
  void anExtensionGivesItsAxesAndScaleAndOtherImagesAreNamed() throws IOException {
    byte[] image = fitsUnit("XTENSION='IMAGE' BITPIX=8 NAXIS=4 NAXIS1=2 NAXIS2=2 NAXIS3=2 NAXIS4=3 CTYPE1='RA---TAN' "
        + "CDELT1=-0.5 CDELT2=0.25 BUNIT='e/s'", new byte[24]);
    Metadata metadata = metadata(write(joined(fitsUnit("SIMPLE=T BITPIX=8 NAXIS=0", new byte[0]), image, image)));
    assertEquals("2x3 0.5 0.25 deg e/s", metadata.slices + "x" + metadata.frames + " " + metadata.calibration.pixelWidth
        + " " + metadata.calibration.pixelHeight + " " + metadata.calibration.getUnit() + " "
        + metadata.calibration.getValueUnit());
    assertContains(metadata.remarks.get(0), "first of the file's 2 images");
    assertContains(metadata.info, "RA---TAN");
    assertContains(metadata.info, "SIMPLE");
  }

  @ParameterizedTest
  @CsvSource({"CDELT1=1 CDELT2=1 PC1_1=-0.3 PC2_1=0.4 PC1_2=0.8 PC2_2=0.6, 0.5, 1",
    "CDELT1=2 CDELT2=4 PC1_1=0 PC2_1=1 PC1_2=1 PC2_2=0, 4, 2", "CDELT1=9 CD1_1=0.5 CD2_2=0.25, 0.5, 0.25"})
  void theScaleFollowsEitherMatrix(String cards, double width, double height) throws IOException {
    Calibration scale = metadata(write(fitsUnit("SIMPLE=T BITPIX=8" + PLANE + " " + cards, new byte[4]))).calibration;
    assertArrayEquals(new double[] {width, height}, new double[] {scale.pixelWidth, scale.pixelHeight}, 1e-12);
  }

  @Test
  void aFileWithoutAPlainImageSaysWhy() throws IOException {
    byte[] empty = fitsUnit("SIMPLE=T BITPIX=8 NAXIS=0", new byte[0]);
    assertRefused("holds no image", () -> values(write(empty)));
    assertRefused("funpack", () -> values(write(joined(empty,
        fitsUnit("XTENSION='BINTABLE' BITPIX=8" + PLANE + " ZIMAGE=T", new byte[4])))));
  }

  private Path write(byte[] bytes) throws IOException {
    return Files.write(folder.resolve("a.fits"), bytes);
  }
}
