package motiondeblur.format.photo;

import com.twelvemonkeys.imageio.stream.SubImageInputStream;
import ij.process.ImageProcessor;
import java.awt.image.Raster;
import java.awt.image.WritableRaster;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import motiondeblur.api.DeblurException;
import motiondeblur.format.image.Colours;
import motiondeblur.format.image.Depth;
import motiondeblur.format.image.Metadata;
import motiondeblur.format.image.Opacity;
import motiondeblur.format.image.Orientation;
import motiondeblur.format.image.PixelFormat;
import motiondeblur.format.image.RuntimeDecoders;
import motiondeblur.format.image.SampleType;
import motiondeblur.format.image.StreamFile;
import motiondeblur.format.io.Failures;
import motiondeblur.format.io.PendingFile;
import motiondeblur.format.tiff.Exif;

/** A PNG file, turned upright by its EXIF tag. */
public final class PngFile extends StreamFile implements PhotoFile {

  static final int USES_PALETTE = 1;
  private static final int USES_COLOUR = 2;
  private static final int USES_ALPHA = 4;

  private final PngChunks chunks;
  private final int bits;
  private final int flags;

  public PngFile(ImageInputStream stream) throws IOException {
    super(stream);
    chunks = new PngChunks(stream);
    if (!chunks.has("IHDR")) {
      throw Failures.damaged("it has no header");
    }
    if (chunks.has("acTL")) {
      throw new DeblurException("The file is an animated PNG. Save its frames as a TIFF stack.");
    }
    ByteBuffer header = ByteBuffer.wrap(chunks.get("IHDR"));
    long width = Integer.toUnsignedLong(header.getInt());
    long height = Integer.toUnsignedLong(header.getInt());
    bits = header.get();
    SampleType type = SampleType.unsigned(bits);
    flags = header.get();
    int channels = (flags & USES_COLOUR) == 0 ? 1 : 3;
    boolean alpha = (flags & USES_ALPHA) != 0 || chunks.has("tRNS");
    Colours colours = (flags & USES_PALETTE) == 0 ? Colours.direct(type, channels, channels == 3)
        : palette(chunks.get("PLTE"));
    Orientation orientation = Exif.orientation(chunks.exif());
    format = new PixelFormat(width, height, channels + (alpha ? 1 : 0), type, colours, orientation);
    metadata.channels = colours.planes();
    if (alpha) {
      metadata.remarks.add(Colours.ALPHA_REMARK);
      metadata.opacity = (flags & USES_ALPHA) != 0 ? Opacity.inSample(channels)
          : (flags & USES_PALETTE) != 0 ? Opacity.inTable(chunks.get("tRNS")) : colourKey(chunks.get("tRNS"), channels);
    }
    metadata.info = chunks.info();
    metadata.colourProfile = chunks.colourProfile();
    if (metadata.colourProfile.length == 0 && chunks.has("iCCP")) {
      metadata.remarks.add("The colour profile is damaged or too large, and is not kept.");
    }
  }

  @Override
  public Raster readPage(int page) throws IOException {
    ImageReader reader = RuntimeDecoders.of("PNG").createReaderInstance();
    try {
      stream.seek(0);
      // The decoder flushes its stream, which then cannot go back to the start. So it gets a view.
      reader.setInput(new SubImageInputStream(stream, stream.length()), false, true);
      return withStoredBits(reader.read(0).getRaster());
    } finally {
      reader.dispose();
    }
  }

  /** A palette cannot hold the restored colours, nor can one colour still mark what is transparent. */
  @Override
  public List<String> writeRestored(List<ImageProcessor> planes, boolean unchanged, String info, PendingFile target)
      throws IOException {
    boolean alpha = metadata.opacity != null;
    PngWriter writer = new PngWriter(planes, (flags & USES_COLOUR) != 0, alpha);
    if (alpha) {
      int scale = (flags & (USES_ALPHA | USES_PALETTE)) == 0 ? writer.opaque() : 1;
      format.readOpacity(readPage(0), metadata.opacity, (index, value) -> writer.setAlpha(index, scale * (int) value));
    }
    PngFrame frame = new PngFrame(stream, chunks, format, writer.bits(), flags & USES_COLOUR | (alpha ? USES_ALPHA : 0),
        info);
    writer.write(frame, target);
    List<String> remarks = new ArrayList<>(metadata.remarks);
    remarks.remove(Colours.ALPHA_REMARK);
    remarks.addAll(frame.remarks);
    return remarks;
  }

  /** The chunk gives the transparent colour in 16 bits a sample. Null if it is too short for that. */
  private static Opacity colourKey(byte[] chunk, int channels) {
    return chunk.length < 2 * channels ? null
        : Opacity.exceptColour(IntStream.range(0, channels).map(c -> ByteBuffer.wrap(chunk).getChar(2 * c)).toArray());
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
}
