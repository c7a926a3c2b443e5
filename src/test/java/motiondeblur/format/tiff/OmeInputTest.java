package motiondeblur.format.tiff;

import static motiondeblur.format.TestFiles.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import ij.ImagePlus;
import ij.measure.Calibration;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import motiondeblur.api.Settings;
import motiondeblur.batch.Batch;
import motiondeblur.format.TestFiles;
import motiondeblur.format.image.Depth;
import motiondeblur.format.image.Metadata;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What an OME-TIFF's result in ImageJ's layout tells ImageJ, and what it tells Bio-Formats. */
class OmeInputTest {

  @TempDir
  private Path folder;

  @Test
  void lengthsAreInMicrometresTimesInSecondsAndTheUnitOfLengthComesLast() throws IOException {
    ImagePlus result = result(TestTiff.stack(4).description(ome("SizeZ='2' SizeT='2' PhysicalSizeX='65' "
        + "PhysicalSizeXUnit='nm' PhysicalSizeZ='300' PhysicalSizeZUnit='nm' TimeIncrement='500' "
        + "TimeIncrementUnit='ms'>")));
    Calibration scale = result.getCalibration();
    assertEquals("0.065 0.3 \u00b5m 0.5 sec", scale.pixelWidth + " " + scale.pixelDepth + " " + scale.getUnit() + " "
        + scale.frameInterval + " " + scale.getTimeUnit());
    scale.setValueUnit("counts");
    assertContains(ImageJDescription.write(Metadata.of(result, ""), Depth.BYTE, 4), "vunit=counts\nunit=");
  }

  @Test
  void timeStampsGiveTheInterval() throws IOException {
    assertEquals(30, result(TestTiff.stack(3).description(ome("SizeT='3'><Plane TheT='0' DeltaT='5'/>"
        + "<Plane TheT='2' DeltaT='65000' DeltaTUnit='ms'/>"))).getCalibration().frameInterval);
  }

  @Test
  void channelsStayACompositeUnderAnOrientation() throws IOException {
    assertTrue(result(TestTiff.stack(4).set(TIFF.TAG_ORIENTATION, 4).description(ome("SizeC='2' SizeT='2'>")))
        .isComposite());
  }

  private static String ome(String pixels) {
    return "<OME ><Image><Pixels DimensionOrder='XYCZT' " + pixels + "</Pixels></Image></OME>";
  }

  private ImagePlus result(TestTiff input) throws IOException {
    Path point = Files.write(folder.resolve("point.txt"), new byte[] {'1'});
    new Batch(Collections.singletonList(input.save(folder.resolve("a.tif"))), folder, Settings.defaults())
        .withKernelFile(point).run((stage, fraction) -> { });
    return TestFiles.open(folder.resolve("a_deblurred.tif"));
  }
}
