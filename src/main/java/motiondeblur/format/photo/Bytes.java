package motiondeblur.format.photo;

import java.nio.charset.StandardCharsets;

/** Bytes as text with one character for each, which makes them easy to search and to join. */
final class Bytes {

  private Bytes() {
  }

  static String latin1(byte[] bytes) {
    return new String(bytes, StandardCharsets.ISO_8859_1);
  }

  static byte[] latin1(String text) {
    return text.getBytes(StandardCharsets.ISO_8859_1);
  }
}
