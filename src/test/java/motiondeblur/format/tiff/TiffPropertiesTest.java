package motiondeblur.format.tiff;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.twelvemonkeys.imageio.stream.ByteArrayImageInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.LongStream;
import motiondeblur.format.image.Colours;
import motiondeblur.format.image.Metadata;
import motiondeblur.format.image.SampleType;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.AlphaChars;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import net.jqwik.api.constraints.StringLength;

class TiffPropertiesTest {

  @Property(seed = "1", tries = 100)
  void axesInAnyOrderPutEachPageWhereItsCoordinatesSay(@ForAll @IntRange(max = 5) int permutation,
      @ForAll @Size(3) List<@IntRange(min = 1, max = 4) Integer> sizes) {
    String order = "CZT CTZ ZCT ZTC TCZ TZC".split(" ")[permutation];
    Metadata metadata = new Metadata();
    metadata.slices = sizes.get(0) * sizes.get(1) * sizes.get(2);
    IntUnaryOperator stored = PageAxes.inOrder(order, sizes.get(0), sizes.get(1), sizes.get(2))
        .applyTo(metadata, Colours.direct(SampleType.unsigned(8), 1, false));
    int[] at = new int[3];
    for (int page = 0; page < metadata.planeCount(); page++) {
      assertEquals(page, stored.applyAsInt(at[0] + metadata.channels * (at[1] + metadata.slices * at[2])));
      for (char letter : order.toCharArray()) {
        int axis = "CZT".indexOf(letter);
        at[axis] = (at[axis] + 1) % sizes.get(axis);
        if (at[axis] > 0) {
          break;
        }
      }
    }
  }

  @Property(seed = "1", tries = 200)
  void tagsComeBackWhetherOrNotTheyFitIntoTheirEntries(
      @ForAll @Size(min = 1, max = 5) List<@IntRange(max = 65535) Integer> numbers,
      @ForAll @AlphaChars @StringLength(max = 9) String text) throws IOException {
    long[] values = numbers.stream().mapToLong(number -> number).toArray();
    TiffDirectory directory = new TiffDirectory(false);
    directory.putShorts(1, values);
    directory.putText(2, text);
    directory.putLongs(3, LongStream.of(values).map(value -> value << 16).toArray());
    byte[] file = ByteBuffer.allocate(8 + directory.size()).putLong(0x4d4d002a00000008L).put(directory.encode(8, 0))
        .array();
    TiffTags tags = new TiffTags(new TiffContainer(new ByteArrayImageInputStream(file), file.length), 8);
    assertArrayEquals(values, tags.numbers(1));
    assertEquals(text, tags.text(2));
    assertArrayEquals(values, LongStream.of(tags.numbers(3)).map(value -> value >> 16).toArray());
  }
}
