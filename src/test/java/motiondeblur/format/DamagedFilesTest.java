package motiondeblur.format;

import static motiondeblur.format.SmallFiles.ascii;
import static motiondeblur.format.SmallFiles.joined;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import javax.imageio.IIOImage;
import motiondeblur.api.DeblurException;
import motiondeblur.format.SmallFiles.Dicom;
import motiondeblur.format.image.ImageFile;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

/** Holds for FITS, DICOM, BMP, GIF and Netpbm. */
class DamagedFilesTest {

  private static final int LAST_KIND = 5;

  @Property(tries = 300, seed = "1")
  void aFileThatLacksItsEndIsRefused(@ForAll @IntRange(max = LAST_KIND) int kind,
      @ForAll @IntRange(min = 1, max = 4000) int lost) throws IOException {
    byte[] whole = file(kind);
    assertEquals(64, read(whole));
    assertThrows(DeblurException.class, () -> read(Arrays.copyOf(whole, whole.length - 1 - (lost - 1) % whole.length)));
  }

  @Property(tries = 600, seed = "1")
  void aChangedByteGivesAnImageOrAnExplanation(@ForAll @IntRange(max = LAST_KIND) int kind,
      @ForAll @IntRange(max = 500) int position, @ForAll byte value) throws IOException {
    byte[] bytes = file(kind);
    bytes[position % bytes.length] = value;
    try {
      read(bytes);
    } catch (DeblurException e) {
      assertEquals('.', e.getMessage().charAt(e.getMessage().length() - 1));
    }
  }

  /** 8x8 pixels, with nothing after them that a reader may do without. */
  private static byte[] file(int kind) throws IOException {
    Dicom code = Dicom.EXPLICIT;
    switch (kind) {
      case 0:
        return Arrays.copyOf(SmallFiles.fitsUnit("SIMPLE=T BITPIX=8 NAXIS=2 NAXIS1=8 NAXIS2=8", new byte[64]), 2944);
      case 1:
        return code.file(code.sequence(0x00081140, code.text(0x00081150, "UI", "1.2")), code.size(8, 8, 8),
            code.pixels(8, new int[64]));
      case 2:
        return joined(ascii("P5 8 8 255\n"), new byte[64]);
      default:
        BufferedImage picture = new BufferedImage(8, 8, kind == 3 ? BufferedImage.TYPE_3BYTE_BGR
            : BufferedImage.TYPE_BYTE_GRAY);
        return TestFiles.encode(TestFiles.runtimeEncoder(kind == LAST_KIND ? "GIF" : "BMP"),
            new IIOImage(TestFiles.speckled(picture), null, null), options -> { });
    }
  }

  /** Returns the pixels of a plane. Like a batch, this decodes nothing that its header shows to be huge. */
  private static long read(byte[] bytes) throws IOException {
    Path path = Files.write(Files.createTempFile("damaged", ".bin"), bytes);
    try (ImageFile file = ImageFormat.open(path)) {
      return file.format().pixels() > 100_000 ? 0 : TestFiles.values(PagedStack.imageOf(file))[0].length;
    } finally {
      Files.delete(path);
    }
  }
}
