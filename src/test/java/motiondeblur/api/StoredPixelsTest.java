package motiondeblur.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.Rectangle;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import motiondeblur.numeric.Plane;
import motiondeblur.testing.Images;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.img.array.ArrayImgs;
import net.imglib2.type.numeric.RealType;
import net.imglib2.view.Views;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

/** The quick way to an image's pixels, beside the cursor that any view of it gets. */
class StoredPixelsTest {

  private static final Rectangle PART = new Rectangle(2, 1, 6, 5);

  @Property(seed = "1", tries = 30)
  void readsAndWritesWhatACursorDoes(@ForAll long seed, @ForAll @IntRange(max = 2) int type) {
    List<Supplier<RandomAccessibleInterval<? extends RealType<?>>>> stacks = Arrays.asList(
        () -> Views.stack(ArrayImgs.unsignedBytes(9, 7), ArrayImgs.unsignedBytes(9, 7)),
        () -> Views.stack(ArrayImgs.unsignedShorts(9, 7), ArrayImgs.unsignedShorts(9, 7)),
        () -> Views.stack(ArrayImgs.floats(9, 7), ArrayImgs.floats(9, 7)));
    RandomAccessibleInterval<? extends RealType<?>> stored = stacks.get(type).get();
    RandomAccessibleInterval<? extends RealType<?>> viewed = Views.translate(stacks.get(type).get(), 0, 0, 0);
    assertTrue(StoredPixels.of(stored, 1).isPresent());
    assertFalse(StoredPixels.of(viewed, 1).isPresent());

    // Halves, and values beyond both ends of the integers' ranges.
    Plane values = Images.random(PART.width, PART.height, seed)
        .transform(v -> Math.rint(Math.pow(50 * v, 3.2)) / 2 - 9);
    for (ImgChannels image : Arrays.asList(new ImgChannels(stored), new ImgChannels(viewed))) {
      image.destinationFor(image).write(1, PART.x, PART.y, values);
    }
    for (int channel = 0; channel < 2; channel++) {
      assertEquals(0, Images.distance(Images.plane(viewed, channel), Images.plane(stored, channel)));
      assertEquals(0, Images.distance(new ImgChannels(viewed).read(channel, PART),
          new ImgChannels(stored).read(channel, PART)));
    }
  }
}
