package motiondeblur.format.photo;

import java.awt.image.Raster;
import java.awt.image.WritableRaster;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.InflaterOutputStream;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import motiondeblur.api.DeblurException;
import motiondeblur.format.image.Colours;
import motiondeblur.format.image.Depth;
import motiondeblur.format.image.ImageFile;
import motiondeblur.format.image.Metadata;
import motiondeblur.format.image.Orientation;
import motiondeblur.format.image.PixelFormat;
import motiondeblur.format.image.RuntimeDecoders;
import motiondeblur.format.image.SampleType;
import motiondeblur.format.io.Failures;
import motiondeblur.format.tiff.Exif;

/** A PNG file. The runtime decodes it, but ignores checksums, so they are checked here. Internal. */
public final class PngFile implements ImageFile {

  private static final int SIGNATURE_BYTES = 8;
  private static final int USES_PALETTE = 1;
  private static final int USES_COLOUR = 2;
  private static final int USES_ALPHA = 4;
  private static final List<String> KEPT_CHUNKS = Arrays.asList("IHDR", "PLTE", "iCCP", "eXIf", "tRNS", "acTL");
  private static final int MAX_KEPT_BYTES = 1 << 16;

  private final ImageInputStream stream;
  private final PixelFormat format;
  private final int bits;
  private final Metadata metadata = new Metadata();

  public PngFile(ImageInputStream stream) throws IOException {
    this.stream = stream;
    Map<String, byte[]> chunks = checkedChunks();
    if (!chunks.containsKey("IHDR")) {
      throw Failures.damaged("it has no header");
    }
    if (chunks.containsKey("acTL")) {
      throw new DeblurException("The file is an animated PNG. Save its frames as a TIFF stack.");
    }
    ByteBuffer header = ByteBuffer.wrap(chunks.get("IHDR"));
    long width = Integer.toUnsignedLong(header.getInt());
    long height = Integer.toUnsignedLong(header.getInt());
    bits = header.get();
    SampleType type = SampleType.unsigned(bits);
    int flags = header.get();
    int channels = (flags & USES_COLOUR) == 0 ? 1 : 3;
    boolean alpha = (flags & USES_ALPHA) != 0 || chunks.containsKey("tRNS");
    Colours colours = (flags & USES_PALETTE) == 0 ? Colours.direct(type, channels, channels == 3)
        : palette(chunks.get("PLTE"));
    Orientation orientation = chunks.containsKey("eXIf") ? Exif.orientation(chunks.get("eXIf"))
        : Orientation.TOP_LEFT;
    format = new PixelFormat(width, height, channels + (alpha ? 1 : 0), type, colours, orientation);
    metadata.channels = colours.planes();
    if (alpha) {
      metadata.remarks.add(Colours.ALPHA_REMARK);
    }
    if (chunks.containsKey("iCCP")) {
      metadata.colourProfile = inflatedProfile(chunks.get("iCCP"));
    }
  }

  @Override
  public PixelFormat format() {
    return format;
  }

  @Override
  public Metadata metadata() {
    return metadata;
  }

  @Override
  public Raster readPage(int page) throws IOException {
    ImageReader reader = RuntimeDecoders.of("PNG").createReaderInstance();
    try {
      stream.seek(0);
      reader.setInput(stream, false, true);
      return withStoredBits(reader.read(0).getRaster());
    } finally {
      reader.dispose();
    }
  }

  @Override
  public void close() throws IOException {
    stream.close();
  }

  /** The chunk lists red, green and blue for each entry. Entries past its end are black. */
  private static Colours palette(byte[] chunk) {
    if (chunk == null) {
      throw Failures.damaged("it has no palette");
    }
    int[] table = new int[Metadata.LUT_LENGTH];
    for (int i = 0; i < Math.min(chunk.length, table.length); i++) {
      table[i % 3 * (table.length / 3) + i / 3] = Byte.toUnsignedInt(chunk[i]);
    }
    return Colours.palette(table, Depth.BYTE);
  }

  /** Since Java 11, greys of under 8 bits come spread over 0 to 255 if one of them is transparent. */
  private Raster withStoredBits(WritableRaster raster) {
    int excess = raster.getSampleModel().getSampleSize(0) - bits;
    for (int y = 0; excess > 0 && y < raster.getHeight(); y++) {
      for (int x = 0; x < raster.getWidth(); x++) {
        raster.setSample(x, y, 0, raster.getSample(x, y, 0) >> excess);
      }
    }
    return raster;
  }

  /** Checks every chunk, and returns the data of the small ones that matter. */
  private Map<String, byte[]> checkedChunks() throws IOException {
    Map<String, byte[]> kept = new HashMap<>();
    byte[] buffer = new byte[MAX_KEPT_BYTES];
    stream.seek(SIGNATURE_BYTES);
    for (String name = ""; !name.equals("IEND");) {
      long length = stream.readUnsignedInt();
      stream.readFully(buffer, 0, 4);
      name = new String(buffer, 0, 4, StandardCharsets.US_ASCII);
      CRC32 checksum = new CRC32();
      checksum.update(buffer, 0, 4);
      for (long left = length; left > 0; left -= buffer.length) {
        int count = (int) Math.min(left, buffer.length);
        stream.readFully(buffer, 0, count);
        checksum.update(buffer, 0, count);
      }
      boolean intact = stream.readUnsignedInt() == checksum.getValue();
      if (!intact && Character.isUpperCase(name.charAt(0))) {
        throw Failures.damaged("the checksum of a PNG chunk is wrong");
      }
      if (intact && length <= buffer.length && KEPT_CHUNKS.contains(name)) {
        kept.put(name, Arrays.copyOf(buffer, (int) length));
      }
    }
    return kept;
  }

  /** The chunk holds a name, two zeros and the deflated profile. A broken profile does the pixels no harm. */
  private static byte[] inflatedProfile(byte[] chunk) {
    int start = Math.min(new String(chunk, StandardCharsets.ISO_8859_1).indexOf('\0') + 2, chunk.length);
    ByteArrayOutputStream profile = new ByteArrayOutputStream();
    try (InflaterOutputStream inflater = new InflaterOutputStream(profile)) {
      inflater.write(chunk, start, chunk.length - start);
    } catch (IOException e) {
      return new byte[0];
    }
    return profile.toByteArray();
  }
}
