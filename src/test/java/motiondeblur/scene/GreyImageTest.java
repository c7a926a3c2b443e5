package motiondeblur.scene;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import motiondeblur.numeric.Plane;
import motiondeblur.numeric.Resampling;
import motiondeblur.testing.Blurs;
import motiondeblur.testing.Images;
import motiondeblur.testing.Nuisance;
import motiondeblur.testing.Scenes;
import motiondeblur.testing.Shot;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GreyImageTest {

  private static final Rectangle ALL = new Rectangle(256, 256);

  private final Shot shot = Shot.standard();

  @ParameterizedTest
  @CsvSource({"PADDING, padding", "FIELD_STOP, field stop", "OVERLAY, text|padding", "SPIKES, cosmic rays",
    "DUST, dust", "STRIPES, stripes", "MOSAIC, mosaic"})
  void eachNuisanceIsNamed(Nuisance nuisance, String name) {
    Random random = new Random(1);
    for (int form = 0; form < 4; form++) {
      Plane spoilt = shot.blurred.copy();
      nuisance.spoil(spoilt, shot.sharp.copy(), random);
      assertTrue(remarks(spoilt).matches("Left out: .*(" + name + ").*"), form + ": " + remarks(spoilt));
    }
  }

  @Test
  void columnsOfPrintAreNoStripesButAFaintRippleIs() {
    Plane print = new Plane(330, 330).rescale(0, 0.9f);
    for (int i = 0; i < 55 * 30; i++) {
      print.paste(Images.random(4, 6, 7919L * i * i).transform(v -> v < 0.5 ? 0.2 : 0.9), i % 55 * 6, i / 55 * 11);
    }
    assertEquals("", remarks(Blurs.noisy(Blurs.convolve(print, Blurs.drift(15, 50)), 0.005, 1)));
    Plane rippled = shot.blurred.copy();
    Arrays.stream(rippled.rows).forEach(row -> IntStream.range(0, row.length)
        .forEach(x -> row[x] += (float) (0.02 * Math.sin(x))));
    assertEquals("Left out: column stripes.", remarks(rippled));
  }

  @Test
  void cleanScenesLoseNothing() {
    List<BiFunction<Integer, Integer, Plane>> scenes = Arrays.asList((w, h) -> Scenes.shapes(w, h, 2),
        (w, h) -> Scenes.cells(w, h, 2), (w, h) -> Scenes.text(w, h, 2));
    for (BiFunction<Integer, Integer, Plane> scene : scenes) {
      for (Plane kernel : Arrays.asList(Blurs.drift(30, 0), Blurs.drift(30, 90), Blurs.drift(5, 30), shot.kernel)) {
        GreyImage grey = Images.grey(new Shot(scene, 256, 256, kernel, 0.005).blurred);
        assertEquals("", grey.remark(Optional.of(Plane.point(1))));
        assertFalse(grey.hasObstacle());
        assertNull(grey.read(ALL).trust);
      }
    }
  }

  @Test
  void aZeroBackgroundAWhitePageAndAHighlightAreNoPadding() {
    Plane cells = new Shot((w, h) -> Scenes.cells(w, h, 3), 256, 256, shot.kernel, 0.005).blurred;
    Plane page = new Shot((w, h) -> Scenes.text(w, h, 3), 256, 256, shot.kernel, 0.005).blurred;
    assertEquals("", remarks(cells.copy().transform(v -> Math.max(0, v - 0.07))));
    assertEquals("", remarks(page.transform(v -> Math.min(v, 0.85))));
    assertEquals("", remarks(cells.transform(v -> Math.min(v, 0.3))));
  }

  @Test
  void theOverviewOfALargeImageFollowsItAndDistrustsWhatIsUnsound() {
    Plane large = new Plane(1100, 1000);
    for (int i = 0; i < 20; i++) {
      large.paste(shot.blurred, i % 5 * 256, i / 5 * 256);
    }
    large.paste(new Plane(20, 20).rescale(0, 3), 40, 200);
    large.rows[100][150] = Float.NaN;
    GreyImage grey = Images.grey(large);
    GreyImage.Part overview = grey.overview(ALL, 4);
    assertEquals(0, overview.trust.rows[52][12]);
    assertEquals(0, overview.trust.rows[25][37]);
    assertTrue(overview.trust.sum() > 0.9 * 64 * 64);
    Plane error = Resampling.bin(grey.read(ALL).values, 4).add(overview.values, -1).multiply(overview.trust);
    assertEquals(0, Math.sqrt(error.dot(error)) / 64, 0.01);
  }

  @Test
  void aWhiteBarIsNeitherContrastNorAnEdge() {
    Plane barred = shot.blurred.copy();
    barred.paste(new Plane(80, 8).rescale(0, 20), 150, 230);
    GreyImage.Part part = Images.grey(barred).read(ALL);
    Plane usual = Images.grey(shot.blurred).read(ALL).values;
    assertEquals(0, part.trust.cropWithZeros(148, 228, 84, 12).max());
    assertEquals(0, Images.distance(usual.cropWithZeros(0, 0, 256, 220), part.values.cropWithZeros(0, 0, 256, 220)),
        0.02);
    assertTrue(part.values.max() < 1.2);
  }

  @Test
  void paddingIsFoundInJpeg() throws IOException {
    BufferedImage picture = new BufferedImage(256, 256, BufferedImage.TYPE_BYTE_GRAY);
    for (int y = 21; y < 256; y++) {
      for (int x = 30 - y / 10; x < 256; x++) {
        picture.getRaster().setSample(x, y, 0, 250 * shot.blurred.rows[y][x]);
      }
    }
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    ImageIO.write(picture, "jpeg", file);
    GreyImage grey = Images.grey(Plane.of(256, 256, ImageIO.read(new ByteArrayInputStream(file.toByteArray()))
        .getRaster().getSamples(0, 0, 256, 256, 0, (float[]) null)));
    assertEquals("Left out: padding.", grey.remark(Optional.of(Plane.point(1))));
    assertEquals(0, grey.read(ALL).trust.cropWithZeros(0, 0, 256, 22).max());
  }

  @Test
  void paddingWiderThanABlockIsFoundWhole() {
    Plane trust = Images.grey(shot.blurred.cropWithZeros(-1400, 0, 1656, 256)).read(new Rectangle(1656, 256)).trust;
    assertEquals(0, trust.cropWithZeros(0, 0, 1400, 256).max());
    assertEquals(1, trust.cropWithZeros(1405, 0, 251, 256).min());
  }

  @Test
  void labelsPlayNoPartAndAreNamed() {
    Plane labels = Scenes.cells(256, 256, 1).transform(v -> v > 0.2 ? 3 : 0);
    labels.paste(labels.cropWithZeros(0, 0, 128, 256).rescale(5, 0), 0, 0);
    for (Plane channel : Arrays.asList(labels, labels.copy().transform(Math::signum))) {
      GreyImage grey = Images.grey(shot.blurred, channel);
      assertEquals("Left out: channel 2 (a mask or labels).", grey.remark(Optional.of(Plane.point(1))));
      assertEquals(0, Images.distance(Images.grey(shot.blurred).read(ALL).values, grey.read(ALL).values));
      assertFalse(grey.hasObstacle());
      assertTrue(Images.grey(channel).isMask());
    }
  }

  @Test
  void sparsePhotonsAreNoLabels() {
    Random random = new Random(1);
    assertFalse(Images.grey(shot.blurred.copy().transform(v -> random.nextDouble() < 0.1 * v ? 1 : 0))
        .hasObstacle());
  }

  @Test
  void interlacingIsAnObstacle() {
    Plane wide = Shot.ofSize(262, 256).blurred;
    Plane frame = new Plane(256, 256);
    for (int y = 0; y < 256; y++) {
      System.arraycopy(wide.rows[y], y % 2 * 6, frame.rows[y], 0, 256);
    }
    assertTrue(Images.grey(frame).isInterlaced());
  }

  private static String remarks(Plane plane) {
    return Images.grey(plane).remark(Optional.of(Plane.point(1)));
  }
}
