package motiondeblur.format.tiff;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import motiondeblur.format.image.Metadata;

/**
 * ImageJ's two private TIFF tags, which hold the Info text, labels, lookup tables and overlays. One lists the sizes
 * of the blocks in the other, whose first block names and counts the rest.
 */
final class ImageJBlocks {

  private static final int SIZES_TAG = 50838;
  private static final int DATA_TAG = 50839;
  private static final String MAGIC = "IJIJ";
  private static final String INFO = "info";
  private static final String LABELS = "labl";
  private static final String RANGES = "rang";
  private static final String LUTS = "luts";
  private static final String PROPERTIES = "prop";
  private static final List<String> DRAWINGS = Arrays.asList("roi ", "over");

  private ImageJBlocks() {
  }

  static void decode(TiffTags tags, Metadata metadata) {
    ByteOrder order = tags.container.order;
    long[] sizes = tags.numbers(SIZES_TAG);
    ByteBuffer header = ByteBuffer.wrap(tags.bytes(DATA_TAG)).order(order);
    if (sizes.length == 0 || header.limit() < 4 || !name(header).equals(MAGIC)) {
      return;
    }
    int block = 1;
    int at = (int) sizes[0];
    while (header.position() < sizes[0]) {
      String name = name(header);
      for (int left = header.getInt(); left > 0; left--) {
        int size = (int) sizes[block++];
        take(name, ByteBuffer.wrap(header.array(), at, size).order(order), metadata);
        at += size;
      }
    }
  }

  /** Adds the two tags, big-endian. */
  static void encode(Metadata metadata, TiffDirectory directory) {
    Map<String, List<byte[]>> blocks = new LinkedHashMap<>();
    blocks.put(INFO, texts(Collections.singletonList(metadata.info)));
    if (!metadata.labels.stream().allMatch(String::isEmpty)) {
      blocks.put(LABELS, texts(metadata.labels));
    }
    if (metadata.channels > 1 && metadata.displayRanges.length == 2 * metadata.channels) {
      ByteBuffer ranges = ByteBuffer.allocate(Double.BYTES * metadata.displayRanges.length);
      ranges.asDoubleBuffer().put(metadata.displayRanges);
      blocks.put(RANGES, Collections.singletonList(ranges.array()));
    }
    blocks.put(LUTS, metadata.channelLuts);
    blocks.putAll(metadata.drawings);
    blocks.put(PROPERTIES, texts(metadata.properties));
    blocks.values().removeIf(List::isEmpty);

    ByteBuffer header = ByteBuffer.allocate(4 + 8 * blocks.size()).put(MAGIC.getBytes(StandardCharsets.US_ASCII));
    List<byte[]> all = new ArrayList<>(Collections.singleton(header.array()));
    blocks.forEach((name, parts) -> {
      header.put(name.getBytes(StandardCharsets.US_ASCII)).putInt(parts.size());
      all.addAll(parts);
    });
    ByteBuffer data = ByteBuffer.allocate(all.stream().mapToInt(part -> part.length).sum());
    all.forEach(data::put);
    directory.putLongs(SIZES_TAG, all.stream().mapToLong(part -> part.length).toArray());
    directory.putBytes(DATA_TAG, data.array());
  }

  private static void take(String name, ByteBuffer block, Metadata metadata) {
    if (name.equals(INFO)) {
      metadata.info = block.asCharBuffer().toString();
    } else if (name.equals(LABELS)) {
      metadata.labels.add(block.asCharBuffer().toString());
    } else if (name.equals(PROPERTIES)) {
      metadata.properties.add(block.asCharBuffer().toString());
    } else if (name.equals(RANGES)) {
      metadata.displayRanges = new double[block.remaining() / Double.BYTES];
      block.asDoubleBuffer().get(metadata.displayRanges);
    } else if (name.equals(LUTS)) {
      metadata.channelLuts.add(bytes(block));
    } else if (DRAWINGS.contains(name)) {
      metadata.drawings.computeIfAbsent(name, key -> new ArrayList<>()).add(bytes(block));
    }
  }

  /** Four letters, stored as one number in the file's byte order. */
  private static String name(ByteBuffer header) {
    return new String(ByteBuffer.allocate(4).putInt(header.getInt()).array(), StandardCharsets.US_ASCII);
  }

  private static byte[] bytes(ByteBuffer block) {
    return Arrays.copyOfRange(block.array(), block.position(), block.limit());
  }

  private static List<byte[]> texts(List<String> texts) {
    return texts.stream().map(text -> text.getBytes(StandardCharsets.UTF_16BE)).collect(Collectors.toList());
  }
}
