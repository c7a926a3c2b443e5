package motiondeblur.format.image;

import java.awt.image.Raster;
import java.util.BitSet;
import motiondeblur.api.DeblurException;
import motiondeblur.api.Limits;
import motiondeblur.format.io.Failures;

/** The size and meaning of a page's samples, known from the header. Turns a decoded page into ImageJ's planes. */
public final class PixelFormat {

  /** A decoder holds a page in one Java array. */
  private static final long MAX_PAGE_SAMPLES = 2_000_000_000L;

  /** Of the upright picture. */
  public final int width;
  public final int height;
  public final Colours colours;
  /** How the samples are stored. Planes come upright. */
  public final Orientation orientation;
  private final int samplesPerPixel;
  private final SampleType type;

  /** Checks the stored size against the limits. */
  public PixelFormat(long storedWidth, long storedHeight, int samplesPerPixel, SampleType type, Colours colours,
      Orientation orientation) {
    String size = storedWidth + "x" + storedHeight;
    if (storedWidth < 1 || storedHeight < 1) {
      throw Failures.damaged("its header gives the size " + size);
    }
    long limit = Math.min(Limits.MAX_PLANE_PIXELS, MAX_PAGE_SAMPLES / samplesPerPixel);
    if ((double) storedWidth * storedHeight > limit) {
      throw new DeblurException("The image is " + size + " px; the limit for this kind of file is "
          + limit / 1_000_000 + " megapixels. Split it into parts.");
    }
    this.width = (int) (orientation.transposed ? storedHeight : storedWidth);
    this.height = (int) (orientation.transposed ? storedWidth : storedHeight);
    this.samplesPerPixel = samplesPerPixel;
    this.type = type;
    this.colours = colours;
    this.orientation = orientation;
  }

  public long pixels() {
    return (long) width * height;
  }

  /** The heap that a decoded page takes until it has become planes. */
  public long rasterBytes() {
    return pixels() * samplesPerPixel * type.decodedBytes();
  }

  /**
   * The indices of a page's transparent pixels, upright. Some programs leave alpha empty, or store a measurement in
   * it, so it counts only if a tenth of the page shows, and half of that fully.
   */
  public BitSet transparentPixels(Raster page, Opacity opacity) {
    BitSet transparent = new BitSet();
    Peak full = new Peak();
    readOpacity(page, opacity, (index, alpha) -> {
      if (alpha == 0) {
        transparent.set(index);
      } else {
        full.add(alpha);
      }
    });
    long shown = pixels() - transparent.cardinality();
    return 10 * shown >= pixels() && 2 * full.count >= shown ? transparent : new BitSet();
  }

  /** Passes on how opaque each pixel of a page is, with its index in the upright picture. */
  public void readOpacity(Raster page, Opacity opacity, OpacitySink sink) {
    int bands = page.getNumBands();
    float[] row = new float[page.getWidth() * bands];
    int[] scratch = new int[row.length];
    for (int y = 0; y < page.getHeight(); y++) {
      type.readRow(page, y, scratch, row);
      for (int x = 0; x < page.getWidth(); x++) {
        sink.accept(orientation.uprightIndex(x, y, width, height), opacity.of(row, x * bands));
      }
    }
  }

  /** The pixel arrays of a page, upright. */
  public Object[] planes(Raster page) {
    Object[] planes = new Object[colours.planes()];
    for (int i = 0; i < planes.length; i++) {
      planes[i] = colours.depth.newPlane(width * height);
    }
    int bands = page.getNumBands();
    float[] row = new float[page.getWidth() * bands];
    int[] scratch = new int[row.length];
    float[][] channels = new float[colours.channels][page.getWidth()];
    for (int y = 0; y < page.getHeight(); y++) {
      type.readRow(page, y, scratch, row);
      for (int c = 0; c < channels.length; c++) {
        colours.conversion.apply(row, bands, c, channels[c]);
      }
      int first = orientation.uprightIndex(0, y, width, height);
      colours.depth.store(channels, planes, first, orientation.uprightIndex(1, y, width, height) - first);
    }
    return planes;
  }

  /** Takes the opacity of one pixel. */
  public interface OpacitySink {
    void accept(int index, float alpha);
  }

  /** The highest value so far, and how often it came. */
  private static final class Peak {
    private float value;
    private long count;

    void add(float next) {
      if (next >= value) {
        count = next > value ? 1 : count + 1;
        value = next;
      }
    }
  }
}
