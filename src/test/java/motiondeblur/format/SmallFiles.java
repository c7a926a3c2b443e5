package motiondeblur.format;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** Builds FITS, DICOM and Netpbm files byte by byte, from their specifications. */
public final class SmallFiles {

  private SmallFiles() {
  }

  public static byte[] ascii(String text) {
    return text.getBytes(StandardCharsets.ISO_8859_1);
  }

  public static byte[] joined(byte[]... parts) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    Arrays.stream(parts).forEach(part -> bytes.write(part, 0, part.length));
    return bytes.toByteArray();
  }

  /** Negative bits stand for floats, as in FITS. */
  public static byte[] samples(int bits, ByteOrder order, int... values) {
    int size = Math.abs(bits) / 8;
    byte[] bytes = new byte[size * values.length];
    for (int i = 0; i < bytes.length; i++) {
      int value = values[i / size];
      long pattern = bits == -32 ? Float.floatToIntBits(value) : bits == -64 ? Double.doubleToLongBits(value) : value;
      bytes[i] = (byte) (pattern >> 8 * (order == ByteOrder.BIG_ENDIAN ? size - 1 - i % size : i % size));
    }
    return bytes;
  }

  /** A header and data unit. The cards read like {@code BITPIX=16 NAXIS=0}. */
  public static byte[] fitsUnit(String cards, byte[] data) {
    StringBuilder header = new StringBuilder();
    for (String card : cards.split(" ")) {
      header.append(String.format("%-80s", String.format("%-8s= %20s / note", (Object[]) card.split("="))));
    }
    return joined(ascii(String.format("%-2880s", header + "END")),
        Arrays.copyOf(data, (data.length + 2879) / 2880 * 2880));
  }

  /** Encodes DICOM's data elements in one transfer syntax. */
  public enum Dicom {
    IMPLICIT("1.2.840.10008.1.2\0", ByteOrder.LITTLE_ENDIAN),
    EXPLICIT("1.2.840.10008.1.2.1\0", ByteOrder.LITTLE_ENDIAN),
    BIG("1.2.840.10008.1.2.2\0", ByteOrder.BIG_ENDIAN);

    public final ByteOrder order;
    private final String syntax;

    Dicom(String syntax, ByteOrder order) {
      this.syntax = syntax;
      this.order = order;
    }

    public byte[] file(byte[]... elements) {
      return joined(new byte[128], ascii("DICM"), EXPLICIT.text(0x00020010, "UI", syntax), text(0x00080060, "CS", "CT"),
          joined(elements));
    }

    public byte[] text(int tag, String form, String value) {
      return element(tag, form, ascii(value.length() % 2 == 0 ? value : value + " "));
    }

    public byte[] shorts(int tag, int... values) {
      return element(tag, "US", samples(16, order, values));
    }

    /** The rows, the columns and the bits allocated. */
    public byte[] size(int width, int height, int bits) {
      return joined(shorts(0x00280010, height), shorts(0x00280011, width), shorts(0x00280100, bits));
    }

    public byte[] pixels(int bits, int... values) {
      return element(0x7fe00010, bits == 8 ? "OB" : "OW", samples(bits, order, values));
    }

    /** A sequence of undefined length, whose items have defined ones. */
    public byte[] sequence(int tag, byte[]... items) {
      return joined(head(tag, "SQ", -1), joined(Arrays.stream(items).map(item -> element(0xfffee000, "", item))
          .toArray(byte[][]::new)), head(0xfffee0dd, "", 0));
    }

    private byte[] element(int tag, String form, byte[] value) {
      return joined(head(tag, form, value.length), value);
    }

    private byte[] head(int tag, String form, int length) {
      ByteBuffer head = ByteBuffer.allocate(12).order(order).putShort((short) (tag >> 16)).putShort((short) tag);
      if (this == IMPLICIT || form.isEmpty()) {
        head.putInt(length);
      } else if (form.matches("O.|SQ")) {
        head.put(ascii(form + "\0\0")).putInt(length);
      } else {
        head.put(ascii(form)).putShort((short) length);
      }
      return Arrays.copyOf(head.array(), head.position());
    }
  }
}
