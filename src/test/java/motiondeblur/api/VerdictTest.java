package motiondeblur.api;

import static motiondeblur.api.Runs.DEFAULTS;
import static motiondeblur.api.Runs.estimate;
import static motiondeblur.api.Runs.restore;
import static motiondeblur.api.Runs.sized;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.Resampling;
import motiondeblur.testing.Blurs;
import motiondeblur.testing.Images;
import motiondeblur.testing.Scenes;
import motiondeblur.testing.Shot;
import org.junit.jupiter.api.Test;

class VerdictTest {

  private final Shot shot = Shot.standard();

  @Test
  void aSharpSceneComesBackUnchanged() {
    assertUnchanged(Status.SHARP, shot.sharp);
  }

  @Test
  void soDoesAPoorJpegOfIt() throws IOException {
    assertUnchanged(Status.SHARP, throughJpeg(shot.sharp, 0.25f));
  }

  @Test
  void opticalSoftnessIsNotMotion() {
    assertUnchanged(Status.SHARP, Blurs.noisy(Resampling.smooth(Scenes.cells(256, 256, 3), 2), 0.005, 1));
  }

  @Test
  void noiseAndAConstantAreNeverOk() {
    assertUnchanged(Status.UNRELIABLE, Blurs.noisy(new Plane(256, 256), 1, 1));
    assertUnchanged(Status.UNRELIABLE, new Plane(64, 64).rescale(0, 7));
  }

  @Test
  void tooSmallAWindowSuggestsALargerOne() {
    Estimate estimate = estimate(shot.blurred, sized(7));
    assertEquals(Status.UNRELIABLE, estimate.status());
    assertTrue(estimate.message().contains("larger kernel_size"), estimate.message());
  }

  @Test
  void aShortDriftIsMotionWithItsLengthAndAngle() {
    Shot drift = new Shot((w, h) -> Scenes.shapes(w, h, 4), 200, 200, Blurs.drift(6, 30), 0.01);
    Estimate estimate = estimate(drift.blurred, DEFAULTS);
    assertEquals(Status.OK, estimate.status());
    assertEquals(6, estimate.kernel().blurLength(), 1);
    assertEquals(30, estimate.kernel().blurAngle(), 5);
  }

  private static void assertUnchanged(Status expected, Plane image) {
    Estimate estimate = estimate(image, DEFAULTS);
    assertEquals(expected, estimate.status(), estimate.message());
    assertEquals(0, Images.distance(image, restore(image, estimate.kernel())));
  }

  private static Plane throughJpeg(Plane image, float quality) throws IOException {
    BufferedImage grey = new BufferedImage(image.width, image.height, BufferedImage.TYPE_BYTE_GRAY);
    grey.getRaster().setPixels(0, 0, image.width, image.height, image.copy().rescale(255, 0.5f).toArray());
    ImageWriter writer = ImageIO.getImageWritersByFormatName("jpeg").next();
    ImageWriteParam parameters = writer.getDefaultWriteParam();
    parameters.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
    parameters.setCompressionQuality(quality);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ImageOutputStream stream = ImageIO.createImageOutputStream(bytes)) {
      writer.setOutput(stream);
      writer.write(null, new IIOImage(grey, null, null), parameters);
    }
    return Plane.of(image.width, image.height, ImageIO.read(new ByteArrayInputStream(bytes.toByteArray())).getRaster()
        .getPixels(0, 0, image.width, image.height, (float[]) null));
  }
}
