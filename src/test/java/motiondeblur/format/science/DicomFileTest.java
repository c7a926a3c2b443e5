package motiondeblur.format.science;

import static motiondeblur.format.SmallFiles.ascii;
import static motiondeblur.format.SmallFiles.joined;
import static motiondeblur.format.TestFiles.assertRefused;
import static motiondeblur.format.TestFiles.metadata;
import static motiondeblur.format.TestFiles.values;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import ij.ImagePlus;
import ij.measure.Calibration;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import motiondeblur.format.SmallFiles.Dicom;
import motiondeblur.format.TestFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class DicomFileTest {

  private static final Dicom PLAIN = Dicom.EXPLICIT;

  @TempDir
  private Path folder;

  @ParameterizedTest
  @CsvSource({"IMPLICIT, 16, 1, -1024", "EXPLICIT, 16, 0, -1024", "BIG, 16, 1, 0", "EXPLICIT, 8, 0, 0"})
  void framesValuesAndScaleAreThoseThatImageJShows(Dicom code, int bits, int signed, int intercept) throws IOException {
    Path file = write(code.file(code.text(0x00180088, "DS", "2.5"), code.text(0x00280008, "IS", "2"),
        code.size(3, 2, bits), code.text(0x00280030, "DS", "0.5\\0.25"), code.shorts(0x00280103, signed),
        code.text(0x00281052, "DS", "" + intercept), code.pixels(bits, IntStream.range(-5, 7).toArray())));
    ImagePlus shown = TestFiles.open(file);
    assertArrayEquals(values(shown), values(file));
    assertEquals(scale(shown.getCalibration()), scale(metadata(file).calibration));
  }

  @ParameterizedTest
  @EnumSource
  void eachFrameHasItsOwnRescalingAndAnIconIsNotTheImage(Dicom code) throws IOException {
    byte[] icon = code.sequence(0x00880200, joined(code.size(1, 2, 8), code.pixels(8, 9, 9)));
    byte[] frames = code.sequence(0x52009230, code.sequence(0x00289145, code.text(0x00281053, "DS", "0.5")),
        code.sequence(0x00289145, code.text(0x00281053, "DS", "3")));
    Path file = write(code.file(code.text(0x00280008, "IS", "2"), code.size(2, 1, 16), code.shorts(0x00280101, 12),
        code.shorts(0x00280103, 1), icon, frames, code.pixels(16, 0x8003, 0x0fff, 1, 2)));
    assertArrayEquals(new float[][] {{1.5f, -0.5f}, {3, 6}}, values(file));
  }

  @Test
  void colourComesFromPlanesOrAPalette() throws IOException {
    float[][] colours = {{1, 2}, {3, 4}, {5, 6}};
    assertArrayEquals(colours, values(write(PLAIN.file(PLAIN.shorts(0x00280002, 3), PLAIN.text(0x00280004, "CS", "RGB"),
        PLAIN.shorts(0x00280006, 1), PLAIN.size(2, 1, 8), PLAIN.pixels(8, 1, 2, 3, 4, 5, 6)))));
    byte[] palette = joined(IntStream.range(0, 3).mapToObj(c -> joined(PLAIN.shorts(0x00281101 + c, 2, 10, 16),
        PLAIN.shorts(0x00281201 + c, 2 * c + 1 << 8, 2 * c + 2 << 8))).toArray(byte[][]::new));
    assertArrayEquals(colours, values(write(PLAIN.file(PLAIN.text(0x00280004, "CS", "PALETTE COLOR"),
        PLAIN.size(2, 1, 8), palette, PLAIN.pixels(8, 10, 11)))));
  }

  @Test
  void anOldFileNeedsNoPreamble() throws IOException {
    Dicom code = Dicom.IMPLICIT;
    assertArrayEquals(new float[][] {{7, 8}}, values(write(joined(code.text(0x00080060, "CS", "MR"),
        code.size(2, 1, 16), code.pixels(16, 7, 8)))));
  }

  @Test
  void aTiffHeaderInThePreambleIsPassedOverAndWhiteAtZeroOnlyInvertsTheDisplay() throws IOException {
    byte[] file = PLAIN.file(PLAIN.text(0x00280004, "CS", "MONOCHROME1"), PLAIN.size(2, 1, 16), PLAIN.pixels(16, 7, 8));
    System.arraycopy(ascii("II*\0\b"), 0, file, 0, 5);
    assertArrayEquals(new float[][] {{7, 8}}, values(write(file)));
    assertFalse(metadata(write(file)).whiteIsZero);
    assertEquals(65535, metadata(write(file)).colourMap[0]);
  }

  @Test
  void whatIsNotReadSaysWhy() {
    assertRefused("is compressed", () -> values(write(joined(new byte[128], ascii("DICM"),
        PLAIN.text(0x00020010, "UI", "1.2.840.10008.1.2.4.50")))));
    assertRefused("holds no image", () -> values(write(PLAIN.file())));
    assertRefused("fewer pixels", () -> values(write(PLAIN.file(PLAIN.size(2, 2, 16), PLAIN.pixels(16, 1, 2)))));
  }

  private Path write(byte[] bytes) throws IOException {
    return Files.write(folder.resolve("a.dcm"), bytes);
  }

  private static String scale(Calibration scale) {
    return Arrays.asList(scale.pixelWidth, scale.pixelHeight, scale.pixelDepth, scale.getUnit()).toString();
  }
}
