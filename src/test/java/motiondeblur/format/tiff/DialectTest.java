package motiondeblur.format.tiff;

import static motiondeblur.format.TestFiles.assertContains;
import static motiondeblur.format.TestFiles.assertRefused;
import static motiondeblur.format.TestFiles.metadata;
import static motiondeblur.format.TestFiles.values;
import static motiondeblur.format.tiff.TestTiff.axesOf;
import static motiondeblur.format.tiff.TestTiff.buffer;
import static motiondeblur.format.tiff.TestTiff.ints;
import static motiondeblur.format.tiff.TestTiff.planes;
import static motiondeblur.format.tiff.TestTiff.scaleOf;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The axes and calibration of files laid out as each writer does. */
class DialectTest {

  private static final String BINARY_ONLY = "<OME ><BinaryOnly MetadataFile='other.ome.tif'/></OME>";

  @TempDir
  private Path folder;

  @ParameterizedTest
  @CsvSource({"TCYX, '3, 2', 2 1 3, 012345", "CTYX, '2, 3', 2 1 3, 031425", "ZTYX, '2, 3', 1 2 3, 031425",
    "QZYX, '2, 3', 1 3 2, 012345", "QEYX, '3, 2', 2 3 1, 012345", "TCYX, '4, 2', 2 1 3!, 012345",
    "ZZYX, '2, 3', 1 6 1!, 012345"})
  void followsTifffilesAxes(String letters, String shape, String axes, String order) throws IOException {
    Path file = save(TestTiff.stack(6).description("{\"own\": {\"a\": \"}\\\"\", \"shape\": [6], \"axes\": \"Z\"}, "
        + "\"axes\": \"" + letters + "\", \"shape\": [" + shape + ", 1, 1]}"));
    assertEquals(axes, axesOf(file));
    assertArrayEquals(digits(order), values(file));
  }

  @ParameterizedTest
  @CsvSource({"ZYX, 1 4 1, 1234", "CYX, 4 1 1, 1234", "SYX, 1 1 1!, 123"})
  void fourPlanesThatTifffileCalledRgbaKeepTheirAxis(String letters, String axes, String order) throws IOException {
    Path file = save(new TestTiff().planar(2, 1, 2, 3, 4).set(338, 2)
        .description("{\"axes\": \"" + letters + "\", \"shape\": [4, 1, 1]}"));
    assertEquals(axes, axesOf(file));
    assertArrayEquals(digits(order), values(file));
  }

  @Test
  void refusesAnArrayWhosePagesAreRows() {
    assertRefused("Y and X last", () -> values(save(new TestTiff().page(2, 1, 1, 2).page(2, 1, 3, 4).first()
        .description("{\"axes\": \"YXC\", \"shape\": [2, 1, 2]}"))));
  }

  @ParameterizedTest
  @CsvSource(delimiter = '|', value = {
    "hChannels.channelSave = [1;2] | 2 1 6 | 0123456789ab",
    "hChannels.channelSave = 3, hStackManager.enable = false, hStackManager.numSlices = 4 | 1 1 12 | 0123456789ab",
    "hChannels.channelSave = [1 3], hStackManager.numSlices = 2, hStackManager.framesPerSlice = 6,"
        + " hScan2D.logAverageFactor = 2 | 2 2 3 | 0167238945ab",
    "hStackManager.actualNumSlices = 3, hStackManager.framesPerSlice = Inf, hStackManager.numFramesPerVolume = 3,"
        + " hStackManager.numFramesPerVolumeWithFlyback = 4 | 1 4 3! | 0123456789ab",
    "hFastZ.enable = true, hStackManager.numSlices = 3, hStackManager.framesPerSlice = 9 | 1 3 4 | 0123456789ab",
    "hFastZ.enable = true, hStackManager.numSlices = 4, hChannels.channelSave = [1;2] | 2 1 6! | 0123456789ab"})
  void followsScanImagesSettings(String settings, String axes, String order) throws IOException {
    Path file = save(TestTiff.stack(12).description("frameNumbers = 1")
        .text(305, "SI." + settings.replace(", ", "\nSI.")));
    assertEquals(axes, axesOf(file));
    assertArrayEquals(digits(order), values(file));
  }

  @Test
  void readsOlderScanImageAndNoticesAFileThatStartsWithinAVolume() throws IOException {
    assertEquals("2 1 3", axesOf(save(TestTiff.stack(6).description("state.acq.numberOfChannelsSave=2\rstate.b=1"))));
    assertEquals("2 3 1", axesOf(save(TestTiff.stack(6)
        .description("scanimage.SI5.channelsSave = [1;2]\nscanimage.SI5.stackNumSlices = 3"))));
    assertEquals("1 1 6!", axesOf(save(TestTiff.stack(6).description("frameNumbers = 101")
        .text(305, "SI.hFastZ.enable = true\nSI.hStackManager.numSlices = 3"))));
  }

  @Test
  void readsMetaMorphStacksAndTimeLapses() throws IOException {
    TestTiff tiff = stk(new TestTiff().page(1, 1, 5, 6, 7, 8), -1);
    int size = tiff.append(ints(13, 100));
    Path stack = save(tiff.record(33628, 4, 4, ints(3, 1, 4, size, 5, size, 6, tiff.append(ints(3, 0x6d75)))));
    assertArrayEquals(planes(5, 6, 7, 8), values(stack));
    assertEquals("1 4 1; 0.1300 um, 0.1300 um, 0.5000 um, 0.000", axesOf(stack) + "; " + scaleOf(stack));
    Path lapse = save(stk(new TestTiff().page(1, 1, 5, 6, 7, 8), 0));
    assertEquals("1 1 4; 1.5", axesOf(lapse) + "; " + metadata(lapse).calibration.frameInterval);
  }

  @Test
  void readsCompressedMetaMorphPlanesByWavelength() throws IOException {
    Path file = save(stk(new TestTiff().page(1, 1).set(259, 32773), 1)
        .strips(new byte[] {0, 5}, new byte[] {0, 6}, new byte[] {0, 7}, new byte[] {0, 8})
        .record(33630, 5, 4, ints(488, 1, 488, 1, 561, 1, 561, 1)));
    assertArrayEquals(planes(5, 7, 6, 8), values(file));
    assertEquals("2 2 1", axesOf(file));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4})
  void readsLsmChannelsBetweenThumbnails(int channels) throws IOException {
    Path file = save(lsm(new TestTiff(), channels, 6, lsmInfo(channels, 3, 2)));
    assertArrayEquals(planes(IntStream.range(0, 6 * channels).toArray()), values(file));
    assertEquals(channels + " 3 2; 0.2000 um, 0.3000 um, 1.000 um, 2.500", axesOf(file) + "; " + scaleOf(file));
  }

  @Test
  void readsLsmNamesColoursAndMisplacedDepths() throws IOException {
    TestTiff tiff = new TestTiff();
    int styles = tiff.append(ints(48, 2, 2, 24, 32, 0, 0xff0000, 0xff, 4, 0x316843, 4, 0x326843));
    lsm(tiff, 2, 1, lsmInfo(2, 1, 1).putInt(108, styles)).record(258, 3, 2, new byte[] {8, 0, 8, 0});
    Path file = save(tiff);
    assertArrayEquals(planes(0, 1), values(file));
    assertEquals(Arrays.asList("Ch1", "Ch2"), metadata(file).labels);
    byte[] blue = metadata(file).channelLuts.get(0);
    assertArrayEquals(new byte[] {0, 0, -1}, new byte[] {blue[255], blue[511], blue[767]});
  }

  @Test
  void readsCompressedLsmStripsThatAreListedWithTheirPlainSize() throws IOException {
    // In codes of 9 bits: clear, the value 200, end.
    byte[] lzw = {(byte) 0x80, 0x32, 0x20, 0x20};
    assertArrayEquals(planes(200), values(save(new TestTiff().page(1, 1).strips(lzw).set(259, 5).set(279, 1)
        .record(34412, 1, 512, lsmInfo(1, 1, 1).array()))));
  }

  @Test
  void saysWhatItCannotDoWithAnLsm() throws IOException {
    assertRefused("2 stage positions", () -> values(save(lsm(new TestTiff(), 2, 2, lsmInfo(2, 1, 1).putInt(264, 2)))));
    assertEquals("2 1 3!", axesOf(save(lsm(new TestTiff(), 2, 3, lsmInfo(2, 1, 50)))));
    assertContains(metadata(save(lsm(new TestTiff(), 2, 1, lsmInfo(2, 1, 1).putShort(88, (short) 1)))).remarks.get(0),
        "x-z scan");
  }

  @Test
  void followsFluoViewsDimensions() throws IOException {
    ByteBuffer header = buffer(1500).put(484, (byte) 'Z').putInt(500, 3).putShort(584, (short) 0x6843).putInt(600, 2);
    Path file = save(TestTiff.stack(6).record(34361, 1, 1500, header.array()));
    assertEquals("2 3 1", axesOf(file));
    assertArrayEquals(digits("031425"), values(file));
  }

  @Test
  void eachMicroManagerFileTakesItsOwnPosition() throws IOException {
    String image = "<Image><Pixels DimensionOrder='XYCZT' Size%s='2'><TiffData><UUID FileName='%s'>%2$s</UUID>"
        + "</TiffData></Pixels></Image>";
    String first = String.format(image, "C", "p0.tif");
    Path file = save(TestTiff.stack(2).description("<OME >" + first + String.format(image, "T", "p1.tif") + "</OME>")
        .description("ImageJ=1.51\nfinterval=2"));
    assertRefused("none is called a.tif", () -> values(file));
    assertEquals("2 1 1", axesOf(Files.copy(file, folder.resolve("p0.tif"))));
    assertEquals("1 1 2", axesOf(Files.copy(file, folder.resolve("p1.tif"))));
    assertEquals(2, metadata(folder.resolve("p1.tif")).calibration.frameInterval);
    assertEquals("2 1 1", axesOf(save(TestTiff.stack(2).description("<OME >" + first + "</OME>"))));
    assertRefused("spread over several files", () -> values(save(TestTiff.stack(2).description("<OME >"
        + first.replace("<TiffData>", "<TiffData><UUID FileName='a.tif'/></TiffData><TiffData>") + "</OME>"))));
  }

  @Test
  void microManagersSecondDescriptionStandsInForAbsentXml() throws IOException {
    Path file = save(TestTiff.stack(6).description(BINARY_ONLY)
        .description("ImageJ=1.51\nchannels=2\nslices=3\norder=zct\n\0"));
    assertEquals("2 3 1", axesOf(file));
    assertArrayEquals(digits("031425"), values(file));
    assertEquals("1 6 1!", axesOf(save(TestTiff.stack(6).description(BINARY_ONLY))));
  }

  @Test
  void microManagersIndexOutranksThePlannedAxes() throws IOException {
    Path file = save(indexed(1, 0, 7, 0, 1, 0, 0, 7, 0, 1, 1, 0, 8, 0, 1, 0, 0, 8, 0, 1));
    assertEquals("2 1 2", axesOf(file));
    assertArrayEquals(digits("1032"), values(file));
    assertRefused("2 stage positions", () -> values(save(indexed(0, 0, 0, 0, 1, 0, 0, 0, 1, 1))));
  }

  @ParameterizedTest
  @CsvSource(delimiter = '|', quoteCharacter = '"', value = {
    "PhysicalSizeY='0.07' | 65.00 nm, 70.00 nm", "PhysicalSizeY='70' PhysicalSizeYUnit='nm' | 65.00 nm, 70.00 nm",
    "PhysicalSizeY='2' PhysicalSizeYUnit='in' | 65.00 nm, 2.000 in"})
  void eachOmeLengthHasItsOwnUnit(String height, String scale) throws IOException {
    assertEquals(scale + ", 0.2000 um, 0.000", scaleOf(save(TestTiff.stack(1).description("<OME ><Pixels "
        + "DimensionOrder='XYZCT' PhysicalSizeX='65' PhysicalSizeXUnit='nm' PhysicalSizeZ='0.2' " + height
        + "/></OME>"))));
  }

  @ParameterizedTest
  @CsvSource({"1, 1", "0, 1", "1, 0"})
  void omeMayCountEachAxisFromOne(int firstC, int firstT) throws IOException {
    String runs = IntStream.range(0, 4).mapToObj(page -> "<TiffData IFD='" + page + "' FirstC='" + (firstC + page / 2)
        + "' FirstT='" + (firstT + page % 2) + "'/>").collect(Collectors.joining());
    assertArrayEquals(digits("0213"), values(save(TestTiff.stack(4)
        .description("<OME ><Pixels DimensionOrder='XYCZT' SizeC='2' SizeT='2'>" + runs + "</Pixels></OME>"))));
  }

  @ParameterizedTest
  @CsvSource(delimiter = '|', value = {
    "34682 | [EScan];PixelWidth=1;[Scan];Dwell=1;PixelWidth=2.5e-009;PixelHeight=3e-009 | 2.500 nm, 3.000 nm",
    "34680 | [Scan];PixelWidth=4e-006 | 4.000 um, 4.000 um",
    "34682 | [Scan];Dwell=1;[EScan];PixelWidth=1 | 0.01042 inch, 0.01042 inch",
    "34118 | AP_IMAGE_PIXEL_SIZE;Image Pixel Size = 1.25 \u00b5m | 1.250 um, 1.250 um"})
  void anElectronMicroscopesPixelSizeOutranksTheScreens(int tag, String lines, String scale) throws IOException {
    assertContains(scaleOf(save(TestTiff.stack(1).record(282, 5, 1, ints(96, 1))
        .text(tag, lines.replace(";", "\r\n")))), scale);
  }

  /** Four planes 1.5 s apart across midnight, at a distance in halves. */
  private static TestTiff stk(TestTiff tiff, int halves) {
    return tiff.record(33629, 5, 4, ints(halves, 2, 9, 86_397_000, 0, 0, halves, 2, 9, 86_398_500, 0, 0,
        halves, 2, 10, 0, 0, 0, halves, 2, 10, 1500, 0, 0));
  }

  private static ByteBuffer lsmInfo(int channels, int slices, int frames) {
    return buffer(512).putInt(0, 0x0400494c).putInt(4, 512).putInt(16, slices).putInt(20, channels).putInt(24, frames)
        .putDouble(40, 2e-7).putDouble(48, 3e-7).putDouble(56, 1e-6).putShort(88, (short) 6).putDouble(112, 2.5);
  }

  private static TestTiff lsm(TestTiff tiff, int channels, int pages, ByteBuffer info) {
    for (int page = 0; page < pages; page++) {
      tiff.planar(channels > 1 ? 2 : 1, IntStream.range(page * channels, (page + 1) * channels).toArray());
      tiff.planar(2, 99, 99, 99).set(254, 1);
    }
    return tiff.first().record(34412, 1, 512, info.array());
  }

  /** Each page has a channel, a slice, a frame, a stage position and a directory. */
  private static TestTiff indexed(int... rows) {
    TestTiff tiff = TestTiff.stack(rows.length / 5).description(BINARY_ONLY).description("ImageJ=1.51\nframes=99");
    tiff.afterHeader(54773648, tiff.append(ints(3453623, rows.length / 5))).append(ints(rows));
    return tiff;
  }

  private static float[][] digits(String pages) {
    return planes(pages.chars().map(digit -> Character.digit(digit, 16)).toArray());
  }

  private Path save(TestTiff tiff) throws IOException {
    return tiff.save(folder.resolve("a.tif"));
  }
}
