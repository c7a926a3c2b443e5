package motiondeblur.format;

import static motiondeblur.format.TestFiles.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.Charset;
import java.util.Random;
import java.util.stream.IntStream;
import motiondeblur.api.DeblurException;
import motiondeblur.api.Kernel;
import motiondeblur.format.io.TextFile;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class KernelTextTest {

  /** Each is a separator followed by a decimal mark. */
  @Provide
  Arbitrary<String> dialects() {
    return Arbitraries.of("\t.", ",.", ";.", " .", "   .", ", .", "\t,", ";,", " ,");
  }

  @Provide
  Arbitrary<String> lineEnds() {
    return Arbitraries.of("\n", "\r\n", "\r", "\n\n");
  }

  @Provide
  Arbitrary<String> encodings() {
    return Arbitraries.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE");
  }

  @Property(seed = "1", tries = 300)
  void everyDialectGivesTheSameKernel(@ForAll @IntRange(min = 2, max = 7) int width,
      @ForAll @IntRange(min = 1, max = 7) int height, @ForAll long seed, @ForAll("dialects") String dialect,
      @ForAll("lineEnds") String lineEnd, @ForAll("encodings") String encoding, @ForAll boolean marked) {
    Random random = new Random(seed);
    float[] weights = new float[width * height];
    StringBuilder text = new StringBuilder(marked ? "\ufeff" : "");
    for (int i = 0; i < weights.length; i++) {
      weights[i] = (float) Math.pow(random.nextDouble(), 6);
      text.append(Double.toString(weights[i]).replace('.', dialect.charAt(dialect.length() - 1)));
      text.append((i + 1) % width == 0 ? lineEnd : dialect.substring(0, dialect.length() - 1));
    }
    assertEquals(Kernel.of(width, height, weights),
        KernelText.parse(TextFile.decode(text.toString().getBytes(Charset.forName(encoding)))));
  }

  @Property(seed = "2", tries = 1000)
  void anyTextGivesAKernelOrASentence(
      @ForAll @StringLength(max = 16) @Chars({'0', '1', '9', '.', ',', ';', '\t', ' ', '\n', '"', 'e', '-', '#'})
      String text) {
    try {
      float[] weights = KernelText.parse(text).values();
      assertEquals(1, IntStream.range(0, weights.length).mapToDouble(i -> weights[i]).sum(), 1e-4);
    } catch (DeblurException e) {
      assertTrue(e.getMessage().matches("[A-Z].*\\."), e.getMessage());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"# saved by numpy\n0 2.5\n4 1", "sep=;\n0;2,5;;\n4;1;;\n;;;", "\"0\",\"2,5\"\n\"4\",\"1\"",
    "My kernel\nX0\tX1\n0\t2.5\n4\t1", ",0,1\n0,0,2.5\n1,4,1", "\"\",\"V1\",\"V2\"\n\"1\",0,2.5\n\"2\",4,1",
    "  0\u00a0\t 2.5e0 \n  +4.\t1"})
  void readsWhatToolsPutAroundTheNumbers(String text) {
    assertEquals(Kernel.of(2, 2, new float[] {0, 2.5f, 4, 1}), KernelText.parse(text));
  }

  @ParameterizedTest
  @CsvSource(delimiter = '>', value = {"1 2|3 > Line 2 has 1 numbers, but line 1 has 2",
    "1,2|3,x > Line 2 has \"x\"", "NaN NaN|1 2 > Line 1 has \"NaN\"", "1;;2|3;4;5 > Line 1 has an empty cell",
    "1;2|#DIV/0!;1 > Line 2 has \"#DIV/0!\"", "0,25|0,5|0,25 > decimal comma", "0,5;1.5 > one decimal mark",
    "987;1.234 > thousands", "0,1,2|0,0,0|0,1,0|0,0,0 > row or column numbers", "|# nothing > no numbers",
    "0 0|0 0 > all zeros", "1e99 1 > not finite"})
  void refusesWhatIsWrongOrAmbiguous(String lines, String words) {
    assertRefused(words, () -> KernelText.parse(lines.replace('|', '\n')));
  }
}
