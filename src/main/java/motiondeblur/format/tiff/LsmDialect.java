package motiondeblur.format.tiff;

import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import motiondeblur.format.image.ChannelColours;
import motiondeblur.format.image.Colours;
import motiondeblur.format.image.Metadata;

/** Zeiss LSM. A directory holds a plane of each channel, and is followed by a thumbnail's. */
final class LsmDialect implements Dialect {

  private static final int INFO_TAG = 34412;
  private static final List<Integer> MARKS = Arrays.asList(0x0300494c, 0x0400494c);

  // Positions in the record that the tag points at. Lengths are in metres, and older records are shorter.
  private static final int RECORD_SIZE = 4;
  private static final int SLICES = 16;
  private static final int CHANNELS = 20;
  private static final int FRAMES = 24;
  private static final int VOXEL_WIDTH = 40;
  private static final int VOXEL_HEIGHT = 48;
  private static final int VOXEL_DEPTH = 56;
  private static final int SCAN_TYPE = 88;
  private static final int CHANNEL_STYLES = 108;
  private static final int INTERVAL_SECONDS = 112;
  private static final int POSITIONS = 264;
  private static final int TILES = 268;
  private static final int USED_BYTES = 272;

  // The scan types whose pages are x-y planes.
  private static final int STACK = 0;
  private static final int TIME_SERIES = 3;
  private static final int STACK_SERIES = 6;

  private final TiffTags tags;
  private final ByteBuffer info;

  LsmDialect(TiffTags tags) {
    this.tags = tags;
    long start = tags.pointer(INFO_TAG);
    int size = Math.min(tags.container.read(start + RECORD_SIZE, 4).getInt(), USED_BYTES);
    info = ByteBuffer.allocate(USED_BYTES).order(tags.container.order).put(tags.container.read(start, size));
    long places = (long) Math.max(info.getInt(POSITIONS), 1) * Math.max(info.getInt(TILES), 1);
    if (places > 1) {
      throw PageList.severalImages("LSM file", places + " stage positions or tiles");
    }
  }

  static boolean matches(TiffTags tags) {
    return tags.has(INFO_TAG) && tags.container.holds(tags.pointer(INFO_TAG), 4)
        && MARKS.contains(tags.container.read(tags.pointer(INFO_TAG), 4).getInt());
  }

  @Override
  public TiffPage repair(TiffPage page) {
    TiffTags repaired = page.tags;
    // Two depths would fit into their entry, but some versions store them outside it.
    if (repaired.count(TIFF.TAG_BITS_PER_SAMPLE) == 2
        && LongStream.of(repaired.numbers(TIFF.TAG_BITS_PER_SAMPLE)).anyMatch(bits -> bits == 0 || bits > 32)) {
      ByteBuffer depths = tags.container.read(repaired.pointer(TIFF.TAG_BITS_PER_SAMPLE), 4);
      repaired = repaired.with(TIFF.TAG_BITS_PER_SAMPLE, depths.getChar(), depths.getChar());
    }
    // Others list more depths than samples.
    repaired = repaired.with(TIFF.TAG_BITS_PER_SAMPLE, LongStream.of(repaired.numbers(TIFF.TAG_BITS_PER_SAMPLE))
        .limit(page.samples).toArray());
    // A compressed strip is listed with its size before compression, and its own code marks its end.
    if (page.isCompressed()) {
      repaired = repaired.with(TIFF.TAG_STRIP_BYTE_COUNTS, LongStream.of(page.offsets())
          .map(start -> Math.max(tags.container.length - start, 1)).toArray());
    }
    // Any number of channels is called RGB, and a palette is a lookup table.
    return new TiffPage(repaired.with(TIFF.TAG_EXTRA_SAMPLES)).asGrey();
  }

  @Override
  public boolean splitsSamples() {
    return true;
  }

  @Override
  public IntUnaryOperator describe(Metadata metadata, Colours colours) {
    int scan = info.getChar(SCAN_TYPE);
    String order = tags.number(TIFF.TAG_SAMPLES_PER_PIXEL, 1) > 1 ? PageAxes.AXES : scan == STACK ? "ZCT" : "ZTC";
    IntUnaryOperator stored = PageAxes.inOrder(order, Math.max(info.getInt(CHANNELS) / colours.channels, 1),
        Math.max(info.getInt(SLICES), 1), Math.max(info.getInt(FRAMES), 1)).applyTo(metadata, colours);
    if (scan == STACK || scan == TIME_SERIES || scan == STACK_SERIES) {
      PixelSizes.setPlane(metadata.calibration, micrometres(VOXEL_WIDTH), PixelSizes.MICROMETRE,
          micrometres(VOXEL_HEIGHT), PixelSizes.MICROMETRE);
      PixelSizes.setDepth(metadata, micrometres(VOXEL_DEPTH), PixelSizes.MICROMETRE);
      metadata.calibration.frameInterval = info.getDouble(INTERVAL_SECONDS);
    } else {
      metadata.remarks.add("The LSM file is a line, point or x-z scan, so its pixel size was not read.");
    }
    if (info.getInt(CHANNEL_STYLES) != 0) {
      describeChannels(Integer.toUnsignedLong(info.getInt(CHANNEL_STYLES)), metadata);
    }
    return stored;
  }

  private double micrometres(int position) {
    return PixelSizes.scaled(info.getDouble(position), 6);
  }

  /** The block gives its size, the counts of colours and of names, and where in it each list starts. */
  private void describeChannels(long start, Metadata metadata) {
    TiffContainer container = tags.container;
    ByteBuffer block = container.read(start, container.read(start, 4).getInt());
    if (block.getInt(4) == metadata.channels) {
      int[] colours = new int[metadata.channels];
      container.read(start + block.getInt(12), 4L * colours.length).order(ByteOrder.BIG_ENDIAN).asIntBuffer()
          .get(colours);
      ChannelColours.apply(Arrays.stream(colours).mapToObj(colour -> Optional.of(ChannelColours.ramp(colour)))
          .collect(Collectors.toList()), metadata);
    }
    List<String> names = new ArrayList<>();
    // Each name follows its length, which counts a closing zero.
    for (int at = block.getInt(16); names.size() < block.getInt(8) && at > 0 && at < block.limit() - 4;) {
      int length = block.getInt(at);
      if (length < 1 || length > block.limit() - at - 4) {
        return;
      }
      names.add(container.latin1(start + at + 4, length).trim());
      at += 4 + length;
    }
    metadata.nameChannels(names);
  }
}
