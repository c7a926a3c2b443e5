package motiondeblur.format.photo;

import com.twelvemonkeys.imageio.color.YCbCrConverter;
import com.twelvemonkeys.imageio.metadata.jpeg.JPEG;
import com.twelvemonkeys.imageio.metadata.jpeg.JPEGSegment;
import com.twelvemonkeys.imageio.metadata.jpeg.JPEGSegmentUtil;
import com.twelvemonkeys.imageio.plugins.jpeg.JPEGImageReaderSpi;
import ij.process.ImageProcessor;
import java.awt.image.DataBufferByte;
import java.awt.image.Raster;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import javax.imageio.ImageReader;
import javax.imageio.spi.ImageReaderSpi;
import javax.imageio.spi.ServiceRegistry;
import javax.imageio.stream.ImageInputStream;
import motiondeblur.api.DeblurException;
import motiondeblur.format.image.Colours;
import motiondeblur.format.image.JpegWarnings;
import motiondeblur.format.image.Orientation;
import motiondeblur.format.image.PixelFormat;
import motiondeblur.format.image.RuntimeDecoders;
import motiondeblur.format.image.SampleType;
import motiondeblur.format.image.StreamFile;
import motiondeblur.format.io.Failures;
import motiondeblur.format.io.PendingFile;
import motiondeblur.format.tiff.Exif;

/** A JPEG file, turned upright by its EXIF tag. It is decoded raw, so that no colour profile changes its values. */
public final class JpegFile extends StreamFile implements PhotoFile {

  private static final List<Integer> SUPPORTED_FRAMES = Arrays.asList(JPEG.SOF0, JPEG.SOF1, JPEG.SOF2);
  private static final List<Integer> OTHER_FRAMES = Arrays.asList(JPEG.SOF3, JPEG.SOF5, JPEG.SOF6, JPEG.SOF7,
      JPEG.SOF9, JPEG.SOF10, JPEG.SOF11, JPEG.SOF13, JPEG.SOF14, JPEG.SOF15, JPEG.SOF55);
  private static final int NO_ADOBE_SEGMENT = -1;
  private static final int BLOCK_SIZE = 8;
  private static final int MID_GREY = 128;
  private static final ImageReaderSpi DECODER = tolerantDecoder();

  private final List<JPEGSegment> segments;
  private final boolean lumaChroma;
  private boolean jfif;
  private boolean progressive;
  private int adobeTransform = NO_ADOBE_SEGMENT;
  private Orientation orientation;

  public JpegFile(ImageInputStream stream) throws IOException {
    super(stream);
    segments = JPEGSegmentUtil.readSegments(stream, JPEGSegmentUtil.ALL_SEGMENTS);
    ByteBuffer frame = readSegments();
    int bits = frame.get();
    int height = Short.toUnsignedInt(frame.getShort());
    int width = Short.toUnsignedInt(frame.getShort());
    int components = frame.get();
    if (bits != 8 || components != 1 && components != 3 && components != 4) {
      throw new DeblurException("JPEG with " + components + " components of " + bits + " bits is not supported.");
    }
    // The rule of libjpeg. The frame lists each component's name, sampling and table.
    boolean namedRgb = components == 3 && frame.get(6) == 'R' && frame.get(9) == 'G' && frame.get(12) == 'B';
    lumaChroma = components == 4 ? adobeTransform > 0
        : components == 3 && (jfif || (adobeTransform == NO_ADOBE_SEGMENT ? !namedRgb : adobeTransform > 0));
    SampleType type = SampleType.unsigned(bits);
    Colours colours = components == 4 ? Colours.cmyk(type) : Colours.direct(type, components, components == 3);
    format = new PixelFormat(width, height, components, type, colours,
        orientation == null ? Orientation.TOP_LEFT : orientation);
    if (components == 4) {
      metadata.remarks.add(Colours.CMYK_REMARK);
    }
  }

  @Override
  public Raster readPage(int page) throws IOException {
    List<String> warnings = new ArrayList<>();
    ImageReader reader = DECODER.createReaderInstance();
    Raster raster;
    try {
      stream.seek(0);
      reader.setInput(stream, false, true);
      reader.addIIOReadWarningListener((source, warning) -> warnings.add(warning));
      raster = reader.readRaster(0, null);
    } finally {
      reader.dispose();
    }
    // Some phones leave out the last few bits together with the end marker.
    if (JpegWarnings.lacksEndMarker(warnings) && !progressive && reachedLastBlock(raster)
        && warnings.removeIf(warning -> warning.contains("premature end of data segment"))) {
      metadata.remarks.add("The JPEG ends within its last block, so a few pixels in one corner may be off.");
    }
    JpegWarnings.requireNoLostPixels(warnings);
    if (JpegWarnings.lacksEndMarker(warnings) && progressive) {
      // Cut between two passes, it still decodes cleanly.
      metadata.remarks.add("This progressive JPEG has no end marker, so its finest detail may be missing.");
    }
    toRgbOrInks(((DataBufferByte) raster.getDataBuffer()).getData(), raster.getNumBands());
    return raster;
  }

  /** Unchanged pixels are not compressed a second time. They stay as they are stored, with all their metadata. */
  @Override
  public List<String> writeRestored(List<ImageProcessor> planes, boolean unchanged, String info, PendingFile target)
      throws IOException {
    List<String> remarks = new ArrayList<>(metadata.remarks);
    if (unchanged) {
      JpegWriter.copy(stream, info, target);
      remarks.remove(Colours.CMYK_REMARK);
    } else {
      JpegHead head = new JpegHead(segments, format, metadata, info);
      JpegWriter.encode(planes.get(0), head, target);
      remarks.addAll(head.remarks);
    }
    return remarks;
  }

  /** The blocks that the decoder never got to are an even mid-grey. */
  private static boolean reachedLastBlock(Raster raster) {
    int left = (raster.getWidth() - 1) / BLOCK_SIZE * BLOCK_SIZE;
    int top = (raster.getHeight() - 1) / BLOCK_SIZE * BLOCK_SIZE;
    return Arrays.stream(raster.getSamples(left, top, raster.getWidth() - left, raster.getHeight() - top, 0,
        (int[]) null)).anyMatch(sample -> sample != MID_GREY);
  }

  /** Four-component files hold their inks inverted; the luma-chroma transform inverts the first three again. */
  private void toRgbOrInks(byte[] samples, int bands) {
    for (int at = 0; at < samples.length; at += bands) {
      if (lumaChroma) {
        YCbCrConverter.convertJPEGYCbCr2RGB(samples, samples, at);
      }
      for (int band = lumaChroma ? 3 : 0; bands == 4 && band < bands; band++) {
        samples[at + band] = (byte) ~samples[at + band];
      }
    }
  }

  /** Notes what the application segments say, and returns the frame header. */
  private ByteBuffer readSegments() throws IOException {
    ByteBuffer frame = null;
    Map<Integer, byte[]> profileParts = new TreeMap<>();
    for (JPEGSegment segment : segments) {
      int marker = segment.marker();
      if (OTHER_FRAMES.contains(marker)) {
        throw new DeblurException("Lossless, hierarchical and arithmetic-coded JPEG are not supported.");
      } else if (SUPPORTED_FRAMES.contains(marker) && frame == null) {
        frame = ByteBuffer.wrap(data(segment));
        progressive = marker == JPEG.SOF2;
      } else if (is(segment, JPEG.APP0, "JFIF", 0)) {
        jfif = true;
      } else if (is(segment, JPEG.APP1, "Exif", 1) && orientation == null) {
        orientation = Exif.orientation(Arrays.copyOfRange(data(segment), 1, segment.length()));
      } else if (is(segment, JPEG.APP2, "ICC_PROFILE", 2)) {
        byte[] part = data(segment);
        profileParts.put(Byte.toUnsignedInt(part[0]), Arrays.copyOfRange(part, 2, part.length));
      } else if (is(segment, JPEG.APP14, "Adobe", 6)) {
        adobeTransform = data(segment)[5];
      } else if (marker == JPEG.COM && metadata.info.isEmpty()) {
        String comment = Bytes.latin1(data(segment));
        metadata.info = comment.startsWith(JpegHead.INFO_MARK) ? comment : "";
      }
    }
    if (frame == null) {
      throw Failures.truncated();
    }
    ByteArrayOutputStream profile = new ByteArrayOutputStream();
    profileParts.values().forEach(part -> profile.write(part, 0, part.length));
    metadata.colourProfile = profile.toByteArray();
    return frame;
  }

  private static boolean is(JPEGSegment segment, int marker, String identifier, int leastLength) {
    return segment.marker() == marker && identifier.equals(segment.identifier()) && segment.length() >= leastLength;
  }

  static byte[] data(JPEGSegment segment) throws IOException {
    byte[] data = new byte[segment.length()];
    new DataInputStream(segment.data()).readFully(data);
    return data;
  }

  /** TwelveMonkeys wraps the runtime's decoder, which it finds in a registry. A private one leaves Fiji's alone. */
  private static ImageReaderSpi tolerantDecoder() {
    ServiceRegistry registry = new ServiceRegistry(Collections.<Class<?>>singleton(ImageReaderSpi.class).iterator());
    ImageReaderSpi decoder = new JPEGImageReaderSpi();
    registry.registerServiceProvider(RuntimeDecoders.of("JPEG"));
    registry.registerServiceProvider(decoder);
    return decoder;
  }
}
