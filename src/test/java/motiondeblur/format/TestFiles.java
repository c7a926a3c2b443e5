package motiondeblur.format;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.ImagePlus;
import ij.io.FileSaver;
import ij.io.Opener;
import ij.process.FloatProcessor;
import ij.process.ImageProcessor;
import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.WritableRaster;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import motiondeblur.api.DeblurException;
import motiondeblur.format.image.ImageFile;
import motiondeblur.format.image.Metadata;
import motiondeblur.format.image.RuntimeDecoders;
import motiondeblur.numeric.Plane;
import org.junit.jupiter.api.function.Executable;

/** Makes and reads files, where possible with other code than the product's. */
public final class TestFiles {

  private TestFiles() {
  }

  /** Saves with ImageJ, and creates the folder. */
  public static Path save(ImagePlus image, Path file) throws IOException {
    Files.createDirectories(file.getParent());
    FileSaver saver = new FileSaver(image);
    assertTrue(file.toString().endsWith(".png") ? saver.saveAsPng(file.toString()) : saver.saveAsTiff(file.toString()));
    return file;
  }

  /** Opens with ImageJ. */
  public static ImagePlus open(Path file) {
    assertTrue(Files.exists(file), file + " is missing");
    return new Opener().openImage(file.toString());
  }

  public static ImagePlus imageOf(Plane plane) {
    return new ImagePlus("", new FloatProcessor(plane.width, plane.height, plane.toArray()));
  }

  /** All files below a folder, hidden ones too, sorted. */
  public static List<String> list(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.filter(Files::isRegularFile).map(file -> folder.relativize(file).toString().replace('\\', '/'))
          .sorted().collect(Collectors.toList());
    }
  }

  public static void assertContains(String text, String part) {
    assertTrue(text.contains(part), () -> "\"" + part + "\" is not in: " + text);
  }

  public static void assertRefused(String words, Executable action) {
    assertContains(assertThrows(DeblurException.class, action).getMessage(), words);
  }

  /** The values that the product reads, plane by plane. The colours of packed RGB come one after the other. */
  public static float[][] values(Path path) throws IOException {
    try (ImageFile file = ImageFormat.open(path)) {
      return values(PagedStack.imageOf(file));
    }
  }

  public static float[][] values(ImagePlus image) {
    return IntStream.rangeClosed(1, image.getStackSize()).mapToObj(image.getStack()::getProcessor)
        .flatMap(plane -> IntStream.range(0, plane.getNChannels()).mapToObj(c -> measured(image, plane, c)))
        .toArray(float[][]::new);
  }

  /** The first bands of a picture, one after the other. */
  public static float[][] values(BufferedImage picture, int bands) {
    return IntStream.range(0, bands).mapToObj(band -> picture.getRaster().getSamples(0, 0, picture.getWidth(),
        picture.getHeight(), band, (float[]) null)).toArray(float[][]::new);
  }

  public static Metadata metadata(Path path) throws IOException {
    try (ImageFile file = ImageFormat.open(path)) {
      return file.metadata();
    }
  }

  /** Fills every band with seeded values over its whole range. */
  public static BufferedImage speckled(BufferedImage picture) {
    Random random = new Random(1);
    WritableRaster raster = picture.getRaster();
    for (int band = 0; band < raster.getNumBands(); band++) {
      int bits = Math.min(picture.getSampleModel().getSampleSize(band), 16);
      raster.setSamples(0, 0, raster.getWidth(), raster.getHeight(), band,
          random.ints(raster.getWidth() * raster.getHeight(), 0, 1 << bits).toArray());
    }
    return picture;
  }

  public static BufferedImage speckledRgb16(int width, int height) {
    return speckled(ImageTypeSpecifier.createInterleaved(ColorSpace.getInstance(ColorSpace.CS_sRGB),
        new int[] {0, 1, 2}, DataBuffer.TYPE_USHORT, false, false).createBufferedImage(width, height));
  }

  public static ImageWriter runtimeEncoder(String format) throws IOException {
    return ImageIO.getImageWriter(RuntimeDecoders.of(format).createReaderInstance());
  }

  public static byte[] encode(ImageWriter writer, IIOImage picture, Consumer<ImageWriteParam> options)
      throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ImageOutputStream stream = new MemoryCacheImageOutputStream(bytes)) {
      ImageWriteParam param = writer.getDefaultWriteParam();
      options.accept(param);
      writer.setOutput(stream);
      writer.write(null, picture, param);
    }
    return bytes.toByteArray();
  }

  public static byte[] inserted(byte[] file, int position, byte[] part) {
    byte[] longer = Arrays.copyOf(file, file.length + part.length);
    System.arraycopy(part, 0, longer, position, part.length);
    System.arraycopy(file, position, longer, position + part.length, file.length - position);
    return longer;
  }

  /** An EXIF block with one entry: Orientation, tag 274, as one short. */
  public static byte[] exif(int orientation) {
    return ByteBuffer.allocate(26).putInt(0x4d4d002a).putInt(8).putShort((short) 1).putShort((short) 274)
        .putShort((short) 3).putInt(1).putShort((short) orientation).array();
  }

  private static float[] measured(ImagePlus image, ImageProcessor plane, int colour) {
    float[] values = ((float[]) plane.toFloat(colour, null).getPixels()).clone();
    for (int i = 0; i < values.length; i++) {
      values[i] = (float) image.getCalibration().getCValue(values[i]);
    }
    return values;
  }
}
