package motiondeblur.format.io;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** Decodes text as editors and spreadsheets save it. */
public final class TextFile {

  private TextFile() {
  }

  /** Reads UTF-8, UTF-16 or UTF-32, with or without a byte-order mark. */
  public static String readUnicode(Path file) throws IOException {
    try {
      return unicode(Files.readAllBytes(file));
    } catch (CharacterCodingException e) {
      throw new IOException("it is not Unicode text", e);
    }
  }

  /** Also accepts any code page, for a text in which only the ASCII characters matter. */
  public static String decode(byte[] bytes) {
    try {
      return unicode(bytes);
    } catch (CharacterCodingException e) {
      return new String(bytes, StandardCharsets.ISO_8859_1);
    }
  }

  private static String unicode(byte[] bytes) throws CharacterCodingException {
    String text = Charset.forName(unicodeForm(bytes)).newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    return text.startsWith("\ufeff") ? text.substring(1) : text;
  }

  /** Without a mark, the zeros around the first character tell, since that is ASCII in the files read here. */
  private static String unicodeForm(byte[] bytes) {
    String start = new String(bytes, 0, Math.min(bytes.length, 4), StandardCharsets.ISO_8859_1);
    if (start.startsWith("\0\0")) {
      return "UTF-32BE";
    }
    if (start.length() == 4 && start.endsWith("\0\0")) {
      return "UTF-32LE";
    }
    if (start.startsWith("\0") || start.startsWith("\u00fe\u00ff")) {
      return "UTF-16BE";
    }
    return start.startsWith("\0", 1) || start.startsWith("\u00ff\u00fe") ? "UTF-16LE" : "UTF-8";
  }
}
