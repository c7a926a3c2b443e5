package motiondeblur.imagej;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.ImagePlus;
import java.util.Arrays;
import java.util.stream.IntStream;
import motiondeblur.api.DeblurException;
import motiondeblur.imagej.planes.ImgLibStack;
import net.imglib2.FinalInterval;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.img.array.ArrayImgs;
import net.imglib2.view.Views;
import org.junit.jupiter.api.Test;

class ImgLibStackTest {

  @Test
  void planesComeInImageJsOrderWhereverTheImageStarts() {
    ImagePlus image = ImgLibStack.wrap("", Views.translate(
        ArrayImgs.ints(IntStream.range(0, 720).toArray(), 6, 5, 2, 3, 4), 9, -9, 1, -2, 3));
    assertArrayEquals(new int[] {6, 5, 2, 3, 4}, image.getDimensions());
    for (int index = 0; index < 720; index++) {
      assertEquals(index, image.getStack().getProcessor(index / 30 + 1).getf(index % 30));
    }
  }

  @Test
  void imageJsOwnTypesAreKeptAndOthersBecomeFloat() {
    assertArrayEquals(new byte[] {-1}, (byte[]) pixels(ArrayImgs.unsignedBytes(new byte[] {-1}, 1, 1)));
    assertArrayEquals(new short[] {-1}, (short[]) pixels(ArrayImgs.unsignedShorts(new short[] {-1}, 1, 1)));
    assertArrayEquals(new int[] {0xfffe0103}, (int[]) pixels(ArrayImgs.argbs(new int[] {0xfffe0103}, 1, 1)));
    assertArrayEquals(new float[] {-5}, (float[]) pixels(ArrayImgs.shorts(new short[] {-5}, 1, 1)));
    assertArrayEquals(new float[] {0.25f}, (float[]) pixels(ArrayImgs.doubles(new double[] {0.25}, 1, 1)));
  }

  @Test
  void whatImageJCannotHoldIsRefused() {
    assertRefused("not 1", ArrayImgs.floats(9));
    assertRefused("not 6", ArrayImgs.floats(1, 1, 1, 1, 1, 1));
    assertRefused("ComplexFloatType", ArrayImgs.complexFloats(2, 2));
    for (FinalInterval bounds : new FinalInterval[] {new FinalInterval(0, 5), new FinalInterval(1L << 32, 1L << 32),
      new FinalInterval(1, 1, 1 << 16, 1 << 16)}) {
      long[] ones = new long[bounds.numDimensions()];
      Arrays.fill(ones, 1);
      assertRefused("empty or too large", Views.interval(Views.extendZero(ArrayImgs.floats(ones)), bounds));
    }
  }

  private static Object pixels(RandomAccessibleInterval<?> image) {
    return ImgLibStack.wrap("", image).getStack().getPixels(1);
  }

  private static void assertRefused(String words, RandomAccessibleInterval<?> image) {
    String message = assertThrows(DeblurException.class, () -> ImgLibStack.wrap("", image)).getMessage();
    assertTrue(message.contains(words), message);
  }
}
