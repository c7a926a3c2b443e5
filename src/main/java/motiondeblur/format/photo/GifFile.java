package motiondeblur.format.photo;

import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.awt.image.Raster;
import java.io.IOException;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import motiondeblur.format.image.Colours;
import motiondeblur.format.image.Orientation;
import motiondeblur.format.image.PixelFormat;
import motiondeblur.format.image.RuntimeDecoders;
import motiondeblur.format.image.SampleType;
import motiondeblur.format.image.StreamFile;
import motiondeblur.format.io.Failures;

/**
 * A GIF file, whose frames are the pictures that a viewer shows in turn. The runtime decodes only the patch that each
 * frame changes, and takes a short file for a short animation, so the blocks are walked here.
 */
public final class GifFile extends StreamFile {

  private static final int SIGNATURE_BYTES = 6;
  private static final int EXTENSION = 0x21;
  private static final int GRAPHIC_CONTROL = 0xf9;
  private static final int IMAGE = 0x2c;
  private static final int TRAILER = 0x3b;
  private static final int RESTORE_BACKGROUND = 2;
  private static final int RESTORE_PREVIOUS = 3;

  private final List<Patch> patches = new ArrayList<>();
  private final int background;
  private final ImageReader decoder;
  /** What the next patch is drawn on. */
  private int[] canvas;
  private int drawn;

  public GifFile(ImageInputStream stream) throws IOException {
    super(stream);
    stream.setByteOrder(ByteOrder.LITTLE_ENDIAN);
    stream.seek(SIGNATURE_BYTES);
    Rectangle screen = new Rectangle(stream.readUnsignedShort(), stream.readUnsignedShort());
    int flags = stream.readUnsignedByte();
    int backgroundIndex = stream.readUnsignedByte();
    stream.readUnsignedByte();
    int[] palette = readPalette(flags, new int[0]);
    background = backgroundIndex < palette.length ? palette[backgroundIndex] : 0;
    readBlocks(palette);
    if (patches.isEmpty()) {
      throw Failures.damaged("it holds no image");
    }
    // Some writers leave the screen's size at zero, or too small.
    screen.add(patches.get(0).place);
    boolean grey = patches.stream().flatMapToInt(patch -> Arrays.stream(patch.palette))
        .allMatch(rgb -> rgb == (rgb & 0xff) * 0x010101);
    SampleType type = SampleType.unsigned(Byte.SIZE);
    // Room for the patch, the canvas and its copy.
    format = new PixelFormat(screen.width, screen.height, 1 + 2 * Integer.BYTES, type,
        Colours.direct(type, grey ? 1 : 3, !grey), Orientation.TOP_LEFT);
    metadata.frames = patches.size();
    if (patches.size() > 1 && patches.stream().map(patch -> patch.hundredths).distinct().count() == 1) {
      metadata.calibration.frameInterval = patches.get(0).hundredths / 100.0;
    }
    if (patches.get(0).transparent >= 0) {
      metadata.remarks.add(Colours.ALPHA_REMARK);
    }
    stream.seek(0);
    decoder = RuntimeDecoders.of("GIF").createReaderInstance();
    decoder.setInput(stream, false, true);
  }

  @Override
  public Raster readPage(int page) throws IOException {
    if (canvas == null || page < drawn) {
      canvas = new int[format.width * format.height];
      Arrays.fill(canvas, background);
      drawn = 0;
    }
    BufferedImage shown = new BufferedImage(format.width, format.height, BufferedImage.TYPE_INT_RGB);
    for (; drawn <= page; drawn++) {
      shown.getRaster().setDataElements(0, 0, format.width, format.height, canvas);
      draw(patches.get(drawn), decoder.read(drawn).getRaster(), shown);
    }
    return shown.getRaster();
  }

  @Override
  public void close() throws IOException {
    decoder.dispose();
    super.close();
  }

  /** Draws on the picture, and leaves on the canvas what the patch's disposal keeps. */
  private void draw(Patch patch, Raster indices, BufferedImage shown) {
    Rectangle place = patch.place.intersection(new Rectangle(format.width, format.height));
    for (int y = place.y; y < place.y + place.height; y++) {
      for (int x = place.x; x < place.x + place.width; x++) {
        int index = indices.getSample(x - place.x, y - place.y, 0);
        // Nothing lies beneath the first frame, so its transparent pixels keep their own colour.
        if (index != patch.transparent || drawn == 0) {
          shown.setRGB(x, y, index < patch.palette.length ? patch.palette[index] : 0);
        }
        if (patch.disposal != RESTORE_PREVIOUS) {
          canvas[y * format.width + x] = patch.disposal == RESTORE_BACKGROUND ? background : shown.getRGB(x, y);
        }
      }
    }
  }

  private void readBlocks(int[] globalPalette) throws IOException {
    Patch next = new Patch();
    for (int block = stream.readUnsignedByte(); block != TRAILER; block = stream.readUnsignedByte()) {
      if (block == IMAGE) {
        next.place = new Rectangle(stream.readUnsignedShort(), stream.readUnsignedShort(), stream.readUnsignedShort(),
            stream.readUnsignedShort());
        next.palette = readPalette(stream.readUnsignedByte(), globalPalette);
        if (next.palette.length == 0) {
          throw Failures.damaged("a frame has no palette");
        }
        stream.readUnsignedByte();
        patches.add(next);
        next = new Patch();
      } else if (block != EXTENSION) {
        throw Failures.damaged("it has a block of an unknown kind");
      } else if (stream.readUnsignedByte() == GRAPHIC_CONTROL) {
        stream.readUnsignedByte();
        int flags = stream.readUnsignedByte();
        next.disposal = flags >> 2 & 7;
        next.hundredths = stream.readUnsignedShort();
        int index = stream.readUnsignedByte();
        next.transparent = (flags & 1) == 0 ? -1 : index;
      }
      for (int length = stream.readUnsignedByte(); length > 0; length = stream.readUnsignedByte()) {
        stream.seek(stream.getStreamPosition() + length);
      }
    }
  }

  /** The flags' top bit says whether a palette follows, and the lowest three give its size. */
  private int[] readPalette(int flags, int[] fallback) throws IOException {
    if ((flags & 0x80) == 0) {
      return fallback;
    }
    int[] palette = new int[2 << (flags & 7)];
    for (int i = 0; i < palette.length; i++) {
      palette[i] = stream.readUnsignedByte() << 16 | stream.readUnsignedByte() << 8 | stream.readUnsignedByte();
    }
    return palette;
  }

  /** The rectangle that one frame draws. */
  private static final class Patch {
    private Rectangle place;
    private int[] palette;
    private int transparent = -1;
    private int disposal;
    private int hundredths;
  }
}
