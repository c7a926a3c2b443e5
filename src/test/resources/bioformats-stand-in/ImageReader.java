package loci.formats;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;

/**
 * Stands in for Bio-Formats 8's reader, with its signatures, defaults and checks of the order of calls. A file has one
 * line of key=value pairs for each series. A sample's value is x + 2y + 20c + 5z + 40t + 100 * series + offset.
 */
public class ImageReader {

  private static final int[] BYTES = {1, 1, 2, 2, 4, 4, 4, 8, 1};

  private final List<Properties> core = new ArrayList<>();
  private MetadataTools.Store store = new MetadataTools.Store();
  private boolean flattened = true;
  private String id;
  private int series;
  private boolean hasRead;

  public void setFlattenedResolutions(boolean flatten) {
    requireOpen(false);
    flattened = flatten;
  }

  public void setMetadataStore(MetadataTools.Store metadata) {
    requireOpen(false);
    store = metadata;
  }

  public void setId(String path) throws IOException {
    Path file = Paths.get(path);
    if (new String(Files.readAllBytes(file), StandardCharsets.ISO_8859_1).startsWith("ZISRAWFILE")) {
      groupByName(file);
      return;
    }
    for (String line : Files.readAllLines(file)) {
      if (!line.contains("=")) {
        throw new IOException("Unknown file format: " + path);
      }
      Properties entry = new Properties();
      entry.load(new java.io.StringReader(line.replace(' ', '\n')));
      for (int level = 0; level < (flattened ? Integer.parseInt(entry.getProperty("levels", "1")) : 1); level++) {
        core.add(entry);
      }
    }
    store.images = core;
    id = path;
  }

  /** As ZeissCZIReader, by names alone. Each file gives a frame. The first one's last byte is the offset. */
  private void groupByName(Path file) throws IOException {
    Path master = file.resolveSibling(file.getFileName().toString().replaceFirst(" ?\\(.*\\)", ""));
    Path first = Files.exists(master) ? master : file;
    String base = first.getFileName().toString().replace(".czi", "");
    byte[] bytes = Files.readAllBytes(first);
    Properties entry = new Properties();
    entry.put("offset", "" + bytes[bytes.length - 1]);
    entry.put("t", "" + (1 + first.getParent().toFile().list((folder, name) -> name.startsWith(base + "(")
        || name.startsWith(base + " (")).length));
    core.add(entry);
    store.images = core;
    id = first.toString();
  }

  public String getFormat() {
    return text("format", "Other");
  }

  public Object getMetadataValue(String key) {
    return text("meta_" + key.replace(' ', '_'), null);
  }

  public Modulo getModuloZ() {
    return new Modulo(1);
  }

  public Modulo getModuloC() {
    return new Modulo(1);
  }

  public Modulo getModuloT() {
    return new Modulo(number("phases", 1));
  }

  public boolean isIndexed() {
    return number("table", 0) == 1;
  }

  /** Cyan, once a plane has been read. */
  public short[][] get16BitLookupTable() {
    short[][] table = new short[3][1 << 16];
    for (int i = 0; i < 1 << 16; i++) {
      table[1][i] = (short) i;
      table[2][i] = (short) i;
    }
    return isIndexed() && hasRead ? table : null;
  }

  public byte[] openBytes(int no, int x, int y, int w, int h) throws IOException {
    return java.util.Arrays.copyOf(openBytes(no), w * h * BYTES[getPixelType()]);
  }

  public String[] getUsedFiles() {
    String companion = text("companion", null);
    return companion == null ? new String[] {id} : new String[] {id, Paths.get(id).resolveSibling(companion) + ""};
  }

  public int getSeriesCount() {
    requireOpen(true);
    return core.size();
  }

  public void setSeries(int no) {
    if (no < 0 || no >= core.size()) {
      throw new IllegalArgumentException("Invalid series: " + no);
    }
    series = no;
  }

  public boolean isThumbnailSeries() {
    return number("thumbnail", 0) == 1;
  }

  public int getSizeX() {
    return 40;
  }

  public int getSizeY() {
    return 36;
  }

  public int getSizeZ() {
    return number("z", 1);
  }

  public int getSizeT() {
    return number("t", 1);
  }

  public int getEffectiveSizeC() {
    return number("c", 1) / getRGBChannelCount();
  }

  public int getRGBChannelCount() {
    return number("samples", 1);
  }

  public int getImageCount() {
    return getEffectiveSizeC() * getSizeZ() * getSizeT();
  }

  public int getPixelType() {
    return number("type", 3);
  }

  public boolean isInterleaved() {
    return number("interleaved", 0) == 1;
  }

  public boolean isLittleEndian() {
    return number("little", 0) == 1;
  }

  /** The dimension order is XYTZC, the reverse of ImageJ's. */
  public int getIndex(int z, int c, int t) {
    return (c * getSizeZ() + z) * getSizeT() + t;
  }

  public byte[] openBytes(int no) throws IOException {
    return openBytes(no, new byte[getSizeX() * getSizeY() * getRGBChannelCount() * BYTES[getPixelType()]]);
  }

  /** As FormatReader.readPlane does, this leaves the end of the buffer alone if the file is short. */
  public byte[] openBytes(int no, byte[] buf) throws IOException {
    if (no >= number("planes", getImageCount())) {
      throw new java.io.EOFException("Attempting to read beyond end of file.");
    }
    int samples = getRGBChannelCount();
    int pixels = getSizeX() * getSizeY();
    int base = 40 * (no % getSizeT()) + 5 * (no / getSizeT() % getSizeZ()) + 100 * series + number("offset", 0);
    ByteBuffer bytes = ByteBuffer.wrap(buf).order(isLittleEndian() ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
    for (int i = 0; i < pixels * samples - number("short", 0); i++) {
      int pixel = isInterleaved() ? i / samples : i % pixels;
      int channel = no / getSizeT() / getSizeZ() * samples + (isInterleaved() ? i % samples : i / pixels);
      put(bytes, base + pixel % getSizeX() + 2 * (pixel / getSizeX()) + 20 * channel);
    }
    hasRead = true;
    return number("flips", 0) == 1 ? flipped(buf) : buf;
  }

  public void close() {
    core.clear();
    id = null;
  }

  /** As DeltavisionReader does after reading. */
  private byte[] flipped(byte[] buf) {
    byte[] stored = buf.clone();
    int row = buf.length / getSizeY();
    for (int y = 0; y < getSizeY(); y++) {
      System.arraycopy(stored, y * row, buf, buf.length - (y + 1) * row, row);
    }
    return buf;
  }

  private ByteBuffer put(ByteBuffer bytes, int value) {
    switch (getPixelType()) {
      case 2:
      case 3:
        return bytes.putShort((short) value);
      case 4:
      case 5:
        return bytes.putInt(value);
      case 6:
        return bytes.putFloat(value);
      case 7:
        return bytes.putDouble(value);
      default:
        return bytes.put((byte) value);
    }
  }

  private int number(String key, int fallback) {
    return Integer.parseInt(text(key, Integer.toString(fallback)));
  }

  private String text(String key, String fallback) {
    requireOpen(true);
    return core.get(series).getProperty(key, fallback);
  }

  private void requireOpen(boolean open) {
    if (open == (id == null)) {
      throw new IllegalStateException(open ? "Call setId first" : "Call close first");
    }
  }

  /** An axis that is folded into another. */
  public static class Modulo {
    public String type = "Phase";
    private final int length;

    Modulo(int length) {
      this.length = length;
    }

    public int length() {
      return length;
    }
  }
}
