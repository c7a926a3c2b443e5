package motiondeblur.batch;

import static motiondeblur.format.TestFiles.assertContains;
import static motiondeblur.format.TestFiles.open;
import static motiondeblur.format.TestFiles.values;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.CompositeImage;
import ij.ImagePlus;
import ij.ImageStack;
import ij.gui.Overlay;
import ij.gui.Roi;
import ij.measure.Calibration;
import ij.process.FloatProcessor;
import ij.process.ImageProcessor;
import ij.process.LUT;
import java.awt.Color;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import javax.imageio.ImageIO;
import motiondeblur.api.MotionDeblur;
import motiondeblur.api.Settings;
import motiondeblur.batch.ReportRow.Column;
import motiondeblur.format.TestFiles;
import motiondeblur.format.image.Depth;
import motiondeblur.format.image.Metadata;
import motiondeblur.format.io.PendingFile;
import motiondeblur.imagej.settings.StackParameters;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** ImageJ writes the inputs and reads the results. */
class ResultFilesTest {

  @TempDir
  private Path folder;

  @ParameterizedTest
  @CsvSource({"8, 1, same, 8", "16, 1, same, 16", "24, 1, same, 24", "32, 1, same, 32", "8, 3, same, 8",
    "24, 3, same, 24", "16, 3, float, 32", "24, 1, float, 32", "24, 2, float, 32"})
  void everyValueSurvives(int bitDepth, int planes, String type, int resultDepth) throws IOException {
    ImagePlus input = speckled(planes, bitDepth);
    ImagePlus result = through(input, type);
    assertEquals(resultDepth, result.getBitDepth());
    assertArrayEquals(values(input), values(result));
  }

  @ParameterizedTest
  @ValueSource(strings = {"same", "float"})
  void aHyperstackKeepsAllItsMetadata(String type) throws IOException {
    ImagePlus planes = speckled(12, 16);
    planes.setDimensions(2, 3, 2);
    CompositeImage input = new CompositeImage(planes, CompositeImage.COLOR);
    input.setLuts(new LUT[] {lut(Color.CYAN, 100), lut(Color.MAGENTA, 200)});
    input.setDisplayRange(100, 4000);
    Calibration calibration = input.getCalibration();
    calibration.pixelWidth = 0.065;
    calibration.pixelHeight = 0.125;
    calibration.pixelDepth = 0.3;
    calibration.setUnit("um");
    calibration.frameInterval = 2.5;
    calibration.setTimeUnit("min");
    calibration.xOrigin = 7;
    input.getStack().setSliceLabel("\u03b1-tubulin\nsecond line", 4);
    input.setProperty("Info", "Objective = 63x\n");
    input.setProp("Well", "B7");
    input.setOverlay(new Overlay(new Roi(3, 4, 5, 6)));

    CompositeImage result = (CompositeImage) through(input, type);
    assertArrayEquals(input.getDimensions(), result.getDimensions());
    Calibration kept = result.getCalibration();
    assertArrayEquals(new double[] {0.065, 0.125, 0.3, 2.5, 7},
        new double[] {kept.pixelWidth, kept.pixelHeight, kept.pixelDepth, kept.frameInterval, kept.xOrigin}, 1e-8);
    assertEquals("\u00b5m min", kept.getUnit() + " " + kept.getTimeUnit());
    assertEquals(CompositeImage.COLOR, result.getMode());
    assertEquals(Color.MAGENTA.getRGB(), result.getChannelLut(2).getRGB(255));
    assertEquals(200, result.getChannelLut(2).min);
    assertEquals("\u03b1-tubulin\nsecond line", result.getStack().getSliceLabel(4));
    assertEquals("63x B7", result.getStringProperty("Objective") + " " + result.getProp("Well"));
    assertEquals(new Rectangle(3, 4, 5, 6), result.getOverlay().get(0).getBounds());
    assertEquals(MotionDeblur.version(), result.getStringProperty("MotionDeblur.version"));
    assertContains(result.getStringProperty("MotionDeblur.settings"), "output_type=" + type);
  }

  @ParameterizedTest
  @CsvSource({"8, same", "8, float", "16, same", "16, float"})
  void aSingleChannelKeepsItsLutAndItsMeasuredValues(int bitDepth, String type) throws IOException {
    ImagePlus input = speckled(1, bitDepth);
    input.setLut(lut(Color.GREEN, 0));
    if (bitDepth == 16) {
      input.getCalibration().setSigned16BitCalibration();
    } else {
      input.getCalibration().setFunction(Calibration.STRAIGHT_LINE, new double[] {-10, 0.5}, "photons");
    }
    ImagePlus result = through(input, type);
    assertArrayEquals(values(input), values(result));
    assertEquals(input.getCalibration().getValueUnit(), result.getCalibration().getValueUnit());
    assertEquals(Color.GREEN.getRGB(), result.getProcessor().getLut().getRGB(255));
  }

  @Test
  void anInvertedLutStaysInverted() throws IOException {
    ImagePlus input = speckled(1, 8);
    input.getProcessor().invertLut();
    ImagePlus result = through(input, "same");
    assertTrue(result.isInvertedLut());
    assertArrayEquals(values(input), values(result));
  }

  @Test
  void sixteenBitRgbIsOnePictureThatImageJAndOtherReadersOpen() throws IOException {
    BufferedImage picture = TestFiles.speckledRgb16(150, 120);
    ImageIO.write(picture, "png", folder.resolve("a.png").toFile());
    Runs.copying(folder.resolve("out"), Settings.defaults(), folder.resolve("a.png")).run(Runs.SILENT);
    Path result = folder.resolve("out/a_deblurred.tif");
    assertArrayEquals(values(picture, 3), values(ImageIO.read(result.toFile()), 3));
    assertArrayEquals(values(picture, 3), values(open(result)));
    assertArrayEquals(values(picture, 3), values(result));
  }

  @Test
  void theReportIsTheSameInEveryLocaleAndGivesCalibratedLengths() throws IOException {
    ImagePlus input = speckled(1, 8);
    input.getCalibration().pixelHeight = 0.5;
    input.getCalibration().setUnit("mm");
    Path kernel = Files.write(folder.resolve("k.txt"), "1\n1\n1\n1\n1".getBytes(StandardCharsets.US_ASCII));
    Batch batch = new Batch(Collections.singletonList(TestFiles.save(input, folder.resolve("=a.tif"))),
        folder.resolve("out"), Settings.defaults()).withKernelFile(kernel);
    Locale usual = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag("tr-TR-u-nu-arab"));
    ReportRow row;
    try {
      row = batch.run(Runs.SILENT).get(0);
    } finally {
      Locale.setDefault(usual);
    }
    List<String> lines = Files.readAllLines(batch.reportFile());
    assertTrue(lines.get(0).startsWith("file,status,message,channel,slice,"), lines.get(0));
    assertTrue(lines.get(1).matches("'=a.tif,ok,,,,,5,[0-9.]+,90[.]0,[0-9.]+,mm,0[.]000,[0-9.]+,'=a_deblurred.tif,"
        + "0[.][0-9]{2},1,0[.]00,true,given,,,,,"),
        lines.get(1));
    assertEquals(Double.parseDouble(row.get(Column.BLUR_LENGTH)) / 2,
        Double.parseDouble(row.get(Column.CALIBRATED_LENGTH)), 0.01);
  }

  @Test
  void planesOfDifferentSizesKeepTheirPlaces() throws IOException {
    Path target = folder.resolve("a.tif");
    Metadata metadata = new Metadata();
    metadata.frames = 2;
    try (PlaneSpool spool = new PlaneSpool(target, Depth.FLOAT); PendingFile file = new PendingFile(target)) {
      spool.add(0, 0, new FloatProcessor(1, 1, new float[] {9}));
      spool.add(-1, 0, new FloatProcessor(3, 2, new float[] {1, 2, 3, 4, 5, 6}));
      spool.writeTo(file, metadata);
      PendingFile.commit(Collections.singleton(file));
    }
    assertArrayEquals(new float[][] {{0, 9, 0, 0, 0, 0}, {1, 2, 3, 4, 5, 6}}, values(open(target)));
    assertEquals(Arrays.asList("a.tif"), TestFiles.list(folder));
  }

  private ImagePlus through(ImagePlus input, String type) throws IOException {
    Path file = TestFiles.save(input, folder.resolve("a.tif"));
    Settings settings = Settings.defaults().withText(StackParameters.OUTPUT_TYPE, type);
    List<ReportRow> rows = Runs.copying(folder.resolve("out"), settings, file).run(Runs.SILENT);
    assertEquals("a.tif sharp", Runs.verdicts(rows), rows.get(0).get(Column.MESSAGE));
    return open(folder.resolve("out/a_deblurred.tif"));
  }

  private static LUT lut(Color colour, double min) {
    LUT lut = LUT.createLutFromColor(colour);
    lut.min = min;
    lut.max = min == 0 ? 255 : 4000;
    return lut;
  }

  private static ImagePlus speckled(int planes, int bitDepth) {
    Random random = new Random(1);
    ImageStack stack = ImageStack.create(41, 33, planes, bitDepth);
    for (int n = 1; n <= planes; n++) {
      ImageProcessor plane = stack.getProcessor(n);
      for (int i = 0; i < plane.getPixelCount(); i++) {
        plane.set(i, bitDepth == 32 ? Float.floatToIntBits((float) random.nextGaussian()) : random.nextInt());
      }
    }
    return new ImagePlus("", stack);
  }
}
