package motiondeblur.imagej;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.twelvemonkeys.imageio.plugins.tiff.TIFFImageWriterSpi;
import ij.IJ;
import ij.ImagePlus;
import ij.ImageStack;
import ij.VirtualStack;
import ij.io.Opener;
import ij.plugin.FileInfoVirtualStack;
import ij.plugin.ListVirtualStack;
import ij.process.ByteProcessor;
import java.io.IOException;
import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.FileImageOutputStream;
import javax.imageio.stream.ImageOutputStream;
import motiondeblur.api.DeblurException;
import motiondeblur.api.Kernel;
import motiondeblur.api.Settings;
import motiondeblur.format.SmallFiles;
import motiondeblur.imagej.kernels.KernelStack;
import motiondeblur.imagej.planes.StackPlanes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class VirtualStackTest {

  private static final int SIZE = 96;

  @TempDir
  private Path folder;

  @Test
  void aTiffStackKeepsItsBlackPlaneAndFailsOnceItsFileIsShortOrGone() throws IOException {
    ImageStack planes = new ImageStack();
    planes.addSlice(noise());
    planes.addSlice(new ByteProcessor(SIZE, SIZE));
    Path file = folder.resolve("stack.tif");
    IJ.saveAsTiff(new ImagePlus("", planes), file.toString());
    ImagePlus image = FileInfoVirtualStack.openVirtual(file.toString());
    assertArrayEquals(new byte[SIZE * SIZE], (byte[]) copy(image).getPixels(2));
    cut(file, Opener.getTiffFileInfo(file.toString())[0].offset + 2 * SIZE * SIZE - 1);
    assertFails(image, "Plane 2", "is truncated");
    Files.delete(file);
    assertFails(image, "Plane 1", "is missing");
  }

  @ParameterizedTest
  @ValueSource(strings = {"LZW", "Deflate", "PackBits"})
  void aCompressedPlaneFailsIfItIsDamagedOrShort(String compression) throws IOException {
    Path file = folder.resolve("packed.tif");
    ImageWriter writer = new TIFFImageWriterSpi().createWriterInstance(null);
    try (ImageOutputStream stream = new FileImageOutputStream(file.toFile())) {
      ImageWriteParam options = writer.getDefaultWriteParam();
      options.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
      options.setCompressionType(compression);
      writer.setOutput(stream);
      writer.write(null, new IIOImage(noise().getBufferedImage(), null, null), options);
    }
    ImageStack stack = new FileInfoVirtualStack(Opener.getTiffFileInfo(file.toString()));
    assertArrayEquals((byte[]) noise().getPixels(), (byte[]) StackPlanes.read(stack, 1).getPixels());
    byte[] bytes = Files.readAllBytes(file);
    Arrays.fill(bytes, bytes.length / 4, bytes.length, (byte) (compression.equals("PackBits") ? 0x80 : 0));
    Files.write(file, bytes);
    assertTrue(assertThrows(DeblurException.class, () -> StackPlanes.read(stack, 1)).getMessage().contains("damaged"));
    cut(file, bytes.length / 2);
    assertTrue(assertThrows(DeblurException.class, () -> StackPlanes.read(stack, 1)).getMessage().contains("trunc"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"tif", "png", "jpg", "gif", "bmp", "fits", "pgm"})
  void aSequenceFailsAtTheFileThatIsShortForeignOrGone(String format) throws IOException {
    VirtualStack stack = new VirtualStack(SIZE, SIZE, null, folder.toString());
    stack.setBitDepth(8);
    for (ByteProcessor plane : Arrays.asList(new ByteProcessor(SIZE, SIZE), noise())) {
      String name = stack.size() + "." + format;
      save(plane, format, folder.resolve(name));
      stack.addSlice(name);
    }
    ImagePlus image = new ImagePlus("", stack);
    assertArrayEquals(new byte[SIZE * SIZE], (byte[]) copy(image).getPixels(1));
    Path second = folder.resolve("1." + format);
    cut(second, (int) Files.size(second) * 2 / 3);
    assertFails(image, "Plane 2", second.toString());
    Files.write(second, new byte[500]);
    assertFails(image, "Plane 2", "is damaged");
    Files.delete(second);
    assertFails(image, "Plane 2", "is missing");
  }

  @Test
  void aStackFromAListFailsAtAMissingFile() throws ReflectiveOperationException {
    String black = folder.resolve("black.tif").toString();
    IJ.saveAsTiff(new ImagePlus("", new ByteProcessor(SIZE, SIZE)), black);
    // Only a dialog fills such a stack.
    ListVirtualStack stack = new ListVirtualStack();
    Object[][] fields = {{"list", new String[] {black, folder.resolve("gone.tif").toString()}},
      {"labels", new String[2]}, {"nImages", 2}, {"imageWidth", SIZE}, {"imageHeight", SIZE}};
    for (Object[] entry : fields) {
      Field field = ListVirtualStack.class.getDeclaredField((String) entry[0]);
      field.setAccessible(true);
      field.set(stack, entry[1]);
    }
    stack.setBitDepth(8);
    assertFails(new ImagePlus("", stack), "Plane 2", "gone.tif is missing");
  }

  @Test
  void aStackWithNoFileIsReadAsItIs() {
    assertEquals(2, copy(new ImagePlus("", new VirtualStack(SIZE, SIZE, 2))).size());
  }

  private static ByteProcessor noise() {
    byte[] pixels = new byte[SIZE * SIZE];
    new Random(1).nextBytes(pixels);
    return new ByteProcessor(SIZE, SIZE, pixels);
  }

  private static void save(ByteProcessor plane, String format, Path file) throws IOException {
    byte[] pixels = (byte[]) plane.getPixels();
    if (format.equals("fits")) {
      Files.write(file, SmallFiles.fitsUnit("SIMPLE=T BITPIX=8 NAXIS=2 NAXIS1=" + SIZE + " NAXIS2=" + SIZE, pixels));
    } else if (format.equals("pgm")) {
      Files.write(file, SmallFiles.joined(SmallFiles.ascii("P5 " + SIZE + " " + SIZE + " 255\n"), pixels));
    } else if (format.equals("tif")) {
      IJ.saveAsTiff(new ImagePlus("", plane), file.toString());
    } else {
      assertTrue(ImageIO.write(plane.getBufferedImage(), format, file.toFile()));
    }
  }

  private static void cut(Path file, int length) throws IOException {
    Files.write(file, Arrays.copyOf(Files.readAllBytes(file), length));
  }

  private static ImageStack copy(ImagePlus image) {
    KernelStack point = KernelStack.of(Kernel.of(1, 1, new float[] {1}));
    return new Gathered(StackJob.deconvolve(image, point, Settings.defaults())).planes;
  }

  private static void assertFails(ImagePlus image, String plane, String cause) {
    String message = assertThrows(DeblurException.class, () -> copy(image)).getMessage();
    assertTrue(message.startsWith(plane) && message.contains(cause), message);
  }
}
