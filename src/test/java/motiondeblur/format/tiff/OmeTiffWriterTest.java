package motiondeblur.format.tiff;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.Optional;
import java.util.stream.IntStream;
import motiondeblur.format.TestFiles;
import motiondeblur.format.image.Acquisition.Quantity;
import motiondeblur.format.image.ChannelColours;
import motiondeblur.format.image.Depth;
import motiondeblur.format.image.Metadata;
import motiondeblur.format.io.PendingFile;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OmeTiffWriterTest {

  private static final String PROVENANCE = "MotionDeblur.version = 1\n";

  @ParameterizedTest
  @CsvSource({"0, 43", "4294967295, 42"})
  void planesAndNotesComeBackFromEitherKindOfTiff(long classicLimit, int version, @TempDir Path folder)
      throws IOException {
    Metadata metadata = new Metadata();
    metadata.trySetAxes(2, 1, 3, 6);
    metadata.nameChannels(Arrays.asList("DAPI", "GFP"));
    metadata.channelLuts.addAll(Arrays.asList(ChannelColours.ramp(0xffff), ChannelColours.ramp(0xff00ff)));
    metadata.acquisition.channel(1).put(Quantity.EMISSION, Quantity.EMISSION.of(509, "").get());
    metadata.acquisition.plane(1, 0, 2).put(Quantity.X, Quantity.X.of(-12.5, "um").get());
    metadata.calibration.pixelWidth = 65;
    metadata.calibration.setUnit("nm");
    Path file = written(folder, metadata, "", classicLimit);

    assertEquals(version, Files.readAllBytes(file)[3]);
    assertEquals(1005, TestFiles.values(file)[5][0]);
    Metadata read = TestFiles.metadata(file);
    assertEquals("2 3 GFP 0.065 \u00b5m", read.channels + " " + read.frames + " " + read.labels.get(5) + " "
        + read.calibration.pixelWidth + " " + read.calibration.getUnit());
    assertFalse(read.statesDepth);
    assertEquals(Optional.of(0xff00ff), ChannelColours.of(read, 1));
    assertEquals(509, read.acquisition.channel(1).get(Quantity.EMISSION).value);
    assertEquals(-12.5, read.acquisition.plane(1, 0, 2).get(Quantity.X).value);
    assertEquals("\u00b5m", read.acquisition.plane(1, 0, 2).get(Quantity.X).unit);
  }

  @Property(seed = "1", tries = 40)
  void anyTextStaysText(@ForAll String any) throws IOException {
    String text = "</Description>\"&#65;\u00e9\ud83d\ude00\n" + any.replace("\r", "");
    Metadata metadata = new Metadata();
    metadata.acquisition.name = "\"><&";
    Path folder = Files.createTempDirectory("ome");
    Path file = written(folder, metadata, text, PixelPages.MAX_OFFSET);
    Metadata read = TestFiles.metadata(file);
    // Bio-Formats breaks up numeric references.
    assertFalse(new String(Files.readAllBytes(file), StandardCharsets.ISO_8859_1).contains("&#"));
    Files.delete(file);
    Files.delete(folder);
    assertEquals(metadata.acquisition.name, read.acquisition.name);
    assertEquals(PROVENANCE + text.replaceAll("[\\x00-\\x08\\x0b-\\x1f\\p{Cs}\\ufffe\\uffff]", "\ufffd"), read.info);
  }

  @ParameterizedTest
  @CsvSource({"EMISSION, 0, nm", "EMISSION, 500, s", "TIME, 1, furlong", "X, NaN, mm", "X, 1e300, mm"})
  void whatTheSchemaForbidsIsLeftOut(Quantity quantity, double value, String unit) {
    assertFalse(quantity.of(value, unit).isPresent());
  }

  private static Path written(Path folder, Metadata metadata, String info, long classicLimit) {
    try (PendingFile file = new PendingFile(folder.resolve("a.ome.tif"))) {
      PlaneWriter writer = new OmeTiffWriter(file, 3, 1, Depth.SHORT, false, metadata, classicLimit);
      IntStream.range(0, metadata.planeCount()).forEach(n -> writer.append(new short[] {(short) (1000 + n), 2, 3}));
      writer.finish(PROVENANCE, info);
      PendingFile.commit(Collections.singleton(file));
    }
    return folder.resolve("a.ome.tif");
  }
}
