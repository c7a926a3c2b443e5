package motiondeblur.format.tiff;

import com.twelvemonkeys.imageio.metadata.jpeg.JPEG;
import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import motiondeblur.api.DeblurException;
import motiondeblur.format.image.Colours;
import motiondeblur.format.image.Depth;
import motiondeblur.format.image.Orientation;
import motiondeblur.format.image.PixelFormat;
import motiondeblur.format.image.SampleType;
import motiondeblur.format.io.Failures;

/** What one TIFF directory says about its pixels. Refuses the forms that the decoder would get wrong. */
final class TiffPage {

  static final int WHITE_IS_ZERO = 0;
  static final int BLACK_IS_ZERO = 1;
  static final int RGB = 2;
  static final int PALETTE = 3;
  static final int UNCOMPRESSED = 1;
  /** ImageDepth: the number of layers whose strips or tiles one directory lists. */
  static final int DEPTH_TAG = 32997;
  private static final int TILE_DEPTH_TAG = 32998;
  private static final int INKS = 5;
  private static final int LUMA_CHROMA = 6;
  private static final int JPEG = 7;
  private static final int PLANAR = 2;
  /** Writers give a small page tiles of their usual side, up to this. */
  private static final int LARGEST_SPARE_TILE = 4096;
  /** None, three CCITT codings, LZW, JPEG, two codes for deflate, and PackBits. */
  private static final List<Integer> COMPRESSIONS = Arrays.asList(UNCOMPRESSED, 2, 3, 4, 5, JPEG, 8, 32946, 32773);

  final TiffTags tags;
  final int photometric;
  final long width;
  final long height;
  final int samples;
  /** Its layers. */
  final int depth;
  private final int bits;
  private final int numberFormat;
  private final int compression;

  TiffPage(TiffTags tags) {
    this.tags = tags;
    width = tags.number(TIFF.TAG_IMAGE_WIDTH, 0);
    height = tags.number(TIFF.TAG_IMAGE_HEIGHT, 0);
    samples = (int) tags.number(TIFF.TAG_SAMPLES_PER_PIXEL, 1);
    // ISS Vista misuses the tag.
    depth = tags.has(DEPTH_TAG) && !tags.text(TIFF.TAG_SOFTWARE).startsWith("ISS Vista")
        ? Math.max((int) tags.number(DEPTH_TAG, 1), 1) : 1;
    bits = (int) tags.number(TIFF.TAG_BITS_PER_SAMPLE, 1);
    numberFormat = (int) tags.number(TIFF.TAG_SAMPLE_FORMAT, 1);
    compression = (int) tags.number(TIFF.TAG_COMPRESSION, UNCOMPRESSED);
    photometric = (int) tags.number(TIFF.TAG_PHOTOMETRIC_INTERPRETATION, samples < 3 ? BLACK_IS_ZERO : RGB);
  }

  /** Whether it is a thumbnail, a level of a pyramid or a mask: bits 0 and 2 of NewSubfileType. */
  boolean isAuxiliary() {
    return (tags.number(TIFF.TAG_SUBFILE_TYPE, 0) & 0b101) != 0;
  }

  /** Its size and type in words. Pages that agree in these form a stack. */
  String kind() {
    return width + "x" + height + (depth > 1 ? "x" + depth : "") + " with " + samples
        + (hasSamplePlanes() ? " planes of " : " x ") + bits + " bits (sample format " + numberFormat
        + ", photometric " + photometric + ")";
  }

  /** Checks that the page can be decoded, and that all its pixels lie within the file. */
  void check() {
    if (!COMPRESSIONS.contains(compression)) {
      throw unsupported(compressionName() + " compression");
    }
    checkLayout();
    checkSamples();
    long[] offsets = offsets();
    long[] sizes = sizes();
    if (tags.number(TILE_DEPTH_TAG, 1) > 1) {
      throw unsupported("three-dimensional tiles");
    }
    if (offsets.length == 0 || offsets.length < pieces() * samplePlanes() * depth) {
      throw Failures.damaged("a page does not say where all its pixels are");
    }
    for (int i = 0; i < offsets.length; i++) {
      if (offsets[i] == 0) {
        throw unsupported("missing strips or tiles");
      }
      if (offsets[i] + (i < sizes.length ? sizes[i] : 0) > tags.container.length) {
        throw Failures.truncated();
      }
    }
    // The decoder would read on into whatever follows.
    long stored = LongStream.of(sizes).sum();
    if (compression == UNCOMPRESSED && photometric != LUMA_CHROMA && stored > 0 && stored < bytes() * depth) {
      throw Failures.damaged("a page holds fewer pixels than its size of " + width + "x" + height + " needs");
    }
  }

  /** Whether its pixels are one uncompressed run, and the file has room for this many such runs from there on. */
  boolean startsRunOf(double pages) {
    long[] offsets = offsets();
    long[] sizes = sizes();
    for (int i = 1; i < offsets.length; i++) {
      if (i > sizes.length || offsets[i] != offsets[i - 1] + sizes[i - 1]) {
        return false;
      }
    }
    return !isCompressed() && !isTiled() && bytes() > 0 && tags.container.holds(offsets[0], pages * bytes());
  }

  /** Of one layer, uncompressed. */
  long bytes() {
    return (width * samples / samplePlanes() * bits + 7) / 8 * height * samplePlanes();
  }

  /** How many layers its strips or tiles would cover. */
  double listedLayers() {
    return tags.count(offsetsTag()) / (pieces() * samplePlanes());
  }

  /** The same page with its pixels further on. */
  TiffPage shifted(long bytes) {
    return new TiffPage(tags.with(offsetsTag(), LongStream.of(offsets()).map(offset -> offset + bytes).toArray()));
  }

  /** One layer as a page. A directory lists all layers of a sample before those of the next. */
  TiffPage layer(int layer) {
    return depth == 1 ? this : new TiffPage(planes(plane -> plane % depth == layer).with(DEPTH_TAG));
  }

  /** One sample as a grey page. This page must have one layer, and {@link #hasSamplePlanes}. */
  TiffPage sample(int sample) {
    return new TiffPage(planes(plane -> plane == sample).with(TIFF.TAG_SAMPLES_PER_PIXEL, 1)
        .with(TIFF.TAG_BITS_PER_SAMPLE, bits).with(TIFF.TAG_SAMPLE_FORMAT, numberFormat)
        .with(TIFF.TAG_PLANAR_CONFIGURATION).with(TIFF.TAG_EXTRA_SAMPLES)).asGrey();
  }

  /** The same samples, with no colours claimed for them. */
  TiffPage asGrey() {
    return new TiffPage(tags.with(TIFF.TAG_PHOTOMETRIC_INTERPRETATION, BLACK_IS_ZERO));
  }

  /** Whether each sample has a plane that can be decoded by itself. Chroma planes are smaller, and cannot. */
  boolean hasSamplePlanes() {
    return samplePlanes() > 1 && !isLumaChroma();
  }

  /** The samples other than alpha. */
  int channels() {
    return hasAlpha() ? samples - 1 : samples;
  }

  boolean isCompressed() {
    return compression != UNCOMPRESSED;
  }

  boolean isJpeg() {
    return compression == JPEG;
  }

  /** Where each strip or tile starts. */
  long[] offsets() {
    return tags.numbers(offsetsTag());
  }

  /** The alpha samples among the extra ones have code 1 or 2. */
  boolean hasAlpha() {
    long[] extras = tags.numbers(TIFF.TAG_EXTRA_SAMPLES);
    return extras.length > 0 && samples == colourSamples() + 1 && extras[0] != 0;
  }

  SampleType sampleType() {
    return new SampleType(SampleType.Kind.values()[numberFormat - 1], bits);
  }

  boolean isLumaChroma() {
    return photometric == LUMA_CHROMA;
  }

  boolean isCmyk() {
    return photometric == INKS;
  }

  /** With {@code paletteIsLut}, a palette only colours the display, and the stored values are the measurements. */
  PixelFormat format(boolean paletteIsLut) {
    SampleType type = sampleType();
    Colours colours;
    if (isCmyk()) {
      colours = Colours.cmyk(type);
    } else if (photometric == PALETTE && !paletteIsLut) {
      colours = palette();
    } else {
      colours = Colours.direct(type, channels(), channels() == 3 && colourSamples() == 3);
    }
    return new PixelFormat(width, height, samples, type, colours, Orientation.TOP_LEFT);
  }

  /** Entries have 16 bits. An 8-bit picture uses the high byte, or the low one if some old program wrote it. */
  private Colours palette() {
    long[] map = tags.numbers(TIFF.TAG_COLOR_MAP);
    if (map.length != 3 << bits) {
      throw Failures.damaged("its palette has the wrong length");
    }
    int shift = bits <= 8 && LongStream.of(map).anyMatch(entry -> entry > 255) ? 8 : 0;
    return Colours.palette(LongStream.of(map).mapToInt(entry -> (int) entry >> shift).toArray(),
        bits <= 8 ? Depth.BYTE : Depth.SHORT);
  }

  /** The decoder trusts these, and would fail far from the cause or ask for any amount of memory. */
  private void checkLayout() {
    long depths = tags.count(TIFF.TAG_BITS_PER_SAMPLE);
    if (tags.count(TIFF.TAG_IMAGE_WIDTH) > 1 || tags.count(TIFF.TAG_IMAGE_HEIGHT) > 1 || depths > 1
        && depths < samples) {
      throw Failures.damaged("a page's size and samples contradict each other");
    }
    if (tags.number(TIFF.TAG_TILE_WIDTH, 0) > Math.max(2 * width, LARGEST_SPARE_TILE)
        || tags.number(TIFF.TAG_TILE_HEIGTH, 0) > Math.max(2 * height, LARGEST_SPARE_TILE)) {
      throw Failures.damaged("a page's tiles are far larger than the page");
    }
  }

  private void checkSamples() {
    if (photometric > PALETTE && photometric != INKS && photometric != LUMA_CHROMA) {
      throw unsupported("photometric interpretation " + photometric + " (such as Lab colour)");
    }
    if (samples < colourSamples() || isCmyk() && (samples > 5 || numberFormat != 1)) {
      throw unsupported(samples + " samples per pixel under photometric interpretation " + photometric);
    }
    if (isMixed(TIFF.TAG_BITS_PER_SAMPLE) || isMixed(TIFF.TAG_SAMPLE_FORMAT)) {
      throw unsupported("samples of different types");
    }
    if (numberFormat < 1 || numberFormat > SampleType.Kind.values().length) {
      throw unsupported("complex or untyped samples");
    }
    boolean floating = numberFormat == 3;
    boolean whole = bits == 8 && !floating || bits == 16 || bits == 32
        || bits == 64 && floating && (samples == colourSamples() || hasSamplePlanes());
    boolean packed = numberFormat == 1 && !isTiled() && tags.number(TIFF.TAG_PREDICTOR, 1) == 1
        && (Arrays.asList(10, 12, 14).contains(bits) || samples == 1 && Arrays.asList(1, 2, 4).contains(bits));
    if (!whole && !packed) {
      throw unsupported(bits + (floating ? "-bit floats" : "-bit integers") + " in this layout");
    }
    if (samplePlanes() > 1 && isLumaChroma() && (isJpeg() || samples > colourSamples())) {
      throw unsupported("luma and chroma in separate planes, with JPEG compression or extra samples");
    }
  }

  private int samplePlanes() {
    return tags.number(TIFF.TAG_PLANAR_CONFIGURATION, 1) == PLANAR ? Math.max(samples, 1) : 1;
  }

  /** The tags, with only the strips or tiles of the chosen planes. */
  private TiffTags planes(IntPredicate chosen) {
    int pieces = Math.max((int) pieces(), 1);
    TiffTags part = tags;
    for (int tag : new int[] {offsetsTag(), sizesTag()}) {
      long[] all = tags.numbers(tag);
      part = part.with(tag, IntStream.range(0, all.length).filter(i -> chosen.test(i / pieces))
          .mapToLong(i -> all[i]).toArray());
    }
    return part;
  }

  private int colourSamples() {
    return isCmyk() ? 4 : photometric == RGB || photometric == LUMA_CHROMA ? 3 : 1;
  }

  private boolean isMixed(int tag) {
    return LongStream.of(tags.numbers(tag)).distinct().count() > 1;
  }

  private boolean isTiled() {
    return tags.has(TIFF.TAG_TILE_WIDTH);
  }

  /** The least number of strips or tiles that covers the page. */
  private double pieces() {
    long across = tags.number(TIFF.TAG_TILE_WIDTH, width);
    long down = tags.number(isTiled() ? TIFF.TAG_TILE_HEIGTH : TIFF.TAG_ROWS_PER_STRIP, height);
    return Math.ceil((double) width / across) * Math.ceil((double) height / down);
  }

  private int offsetsTag() {
    return tags.has(TIFF.TAG_TILE_OFFSETS) ? TIFF.TAG_TILE_OFFSETS : TIFF.TAG_STRIP_OFFSETS;
  }

  private int sizesTag() {
    return tags.has(TIFF.TAG_TILE_OFFSETS) ? TIFF.TAG_TILE_BYTE_COUNTS : TIFF.TAG_STRIP_BYTE_COUNTS;
  }

  private long[] sizes() {
    return tags.numbers(sizesTag());
  }

  private String compressionName() {
    switch (compression) {
      case 6:
        return "old-style JPEG";
      case 33003:
      case 33005:
      case 34712:
        return "JPEG 2000";
      case 34925:
        return "LZMA";
      case 50000:
        return "Zstandard";
      case 50001:
        return "WebP";
      default:
        return "type " + compression;
    }
  }

  private static DeblurException unsupported(String feature) {
    return new DeblurException("TIFF with " + feature + " is not supported. Convert it to a plain TIFF.");
  }
}
