package motiondeblur.format.photo;

import static motiondeblur.format.photo.Bytes.latin1;

import com.twelvemonkeys.imageio.metadata.jpeg.JPEG;
import com.twelvemonkeys.imageio.metadata.jpeg.JPEGSegment;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import motiondeblur.format.image.Metadata;
import motiondeblur.format.image.PixelFormat;
import motiondeblur.format.tiff.Exif;

/**
 * The start of a restored JPEG, up to its tables: the input's metadata, as far as it is still true. Segments that
 * are not known are left out, since many hold a blurred preview or point past the old picture.
 */
final class JpegHead {

  /** Of the start marker and a JFIF segment with no thumbnail. */
  static final int PLAIN_BYTES = 20;
  /** How the comment that holds a result's Info starts. */
  static final String INFO_MARK = "MotionDeblur.";

  private static final int MAX_PAYLOAD = 0xffff - Short.BYTES;
  private static final String JFIF = "JFIF\0";
  /** A version, a unit, and the densities along x and y. */
  private static final Pattern DENSITY = Pattern.compile("(?s)..(.)(..)(..).*");
  private static final String XMP = "http://ns.adobe.com/xap/1.0/\0";
  private static final String PROFILE = "ICC_PROFILE\0";
  private static final String PHOTOSHOP = "Photoshop 3.0\0";
  /** The IPTC record among Photoshop's resources, and its digest. */
  private static final List<String> IPTC = Arrays.asList("8BIM\4\4", "8BIM\4%");
  private static final int RESOURCE_ID_BYTES = 6;

  final List<String> remarks = new ArrayList<>();
  private final List<JPEGSegment> segments;
  private final StringBuilder head = new StringBuilder(word(JPEG.SOI));

  JpegHead(List<JPEGSegment> segments, PixelFormat format, Metadata metadata, String info) throws IOException {
    this.segments = segments;
    add(JPEG.APP0, JFIF + "\1\2" + density(format) + "\0\0");
    for (String exif : first(JPEG.APP1, "Exif\0")) {
      // The name is padded with one more byte.
      addEdited(Exif.PREFIX, Exif.forRestored(latin1(exif.substring(Math.min(1, exif.length()))), format), Exif.REMARK);
    }
    for (String xmp : first(JPEG.APP1, XMP)) {
      addEdited(XMP, Xmp.forRestored(latin1(xmp), format.orientation), Xmp.REMARK);
    }
    if (metadata.profileFits(format.colours.rgb)) {
      List<String> parts = split(latin1(metadata.colourProfile), MAX_PAYLOAD - PROFILE.length() - 2);
      for (int i = 0; i < parts.size(); i++) {
        add(JPEG.APP2, PROFILE + (char) (i + 1) + (char) parts.size() + parts.get(i));
      }
    }
    split(iptc(String.join("", payloads(JPEG.APP13, PHOTOSHOP))), MAX_PAYLOAD - PHOTOSHOP.length())
        .forEach(part -> add(JPEG.APP13, PHOTOSHOP + part));
    payloads(JPEG.COM, "").stream().filter(text -> !text.startsWith(INFO_MARK)).forEach(text -> add(JPEG.COM, text));
    add(JPEG.COM, info);
  }

  byte[] bytes() {
    return latin1(head.toString());
  }

  static String segment(int marker, String payload) {
    return word(marker) + word(Short.BYTES + payload.length()) + payload;
  }

  private void add(int marker, String payload) {
    head.append(segment(marker, payload));
  }

  private void addEdited(String name, Optional<byte[]> block, String remarkIfLost) {
    if (block.isPresent() && name.length() + block.get().length <= MAX_PAYLOAD) {
      add(JPEG.APP1, name + latin1(block.get()));
    } else {
      remarks.add(remarkIfLost);
    }
  }

  /** Square pixels of no size, if the input says nothing. */
  private String density(PixelFormat format) throws IOException {
    Matcher stored = DENSITY.matcher(String.join("", first(JPEG.APP0, JFIF)));
    return !stored.matches() ? "\0\0\1\0\1" : stored.replaceFirst(format.orientation.transposed ? "$1$3$2" : "$1$2$3");
  }

  /** A resource has an id, a name with its length in front, a size and data. Name and data are padded to even. */
  private static String iptc(String resources) {
    StringBuilder kept = new StringBuilder();
    ByteBuffer bytes = ByteBuffer.wrap(latin1(resources));
    for (int at = 0; at + RESOURCE_ID_BYTES < resources.length();) {
      int sizeAt = at + RESOURCE_ID_BYTES + (resources.charAt(at + RESOURCE_ID_BYTES) + 2 & ~1);
      long end = sizeAt + Integer.BYTES > resources.length() ? Long.MAX_VALUE
          : sizeAt + Integer.BYTES + Integer.toUnsignedLong(bytes.getInt(sizeAt));
      if (end > resources.length()) {
        break;
      }
      if (IPTC.contains(resources.substring(at, at + RESOURCE_ID_BYTES))) {
        kept.append(resources, at, (int) end).append(end % 2 == 0 ? "" : "\0");
      }
      at = (int) (end + end % 2);
    }
    return kept.toString();
  }

  private List<String> first(int marker, String name) throws IOException {
    return payloads(marker, name).stream().limit(1).collect(Collectors.toList());
  }

  /** What follows the name in each segment that has it. */
  private List<String> payloads(int marker, String name) throws IOException {
    List<String> payloads = new ArrayList<>();
    for (JPEGSegment segment : segments) {
      if (segment.marker() == marker && (name.isEmpty() || name.equals(segment.identifier() + "\0"))) {
        payloads.add(latin1(JpegFile.data(segment)));
      }
    }
    return payloads;
  }

  private static List<String> split(String bytes, int most) {
    return IntStream.range(0, (bytes.length() + most - 1) / most)
        .mapToObj(part -> bytes.substring(part * most, Math.min((part + 1) * most, bytes.length())))
        .collect(Collectors.toList());
  }

  private static String word(int value) {
    return latin1(ByteBuffer.allocate(Short.BYTES).putShort((short) value).array());
  }
}
