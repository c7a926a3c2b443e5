package motiondeblur.batch;

import ij.ImageStack;
import ij.process.ImageProcessor;
import java.awt.Rectangle;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.nio.file.Path;
import java.util.stream.IntStream;
import motiondeblur.format.image.Depth;
import motiondeblur.format.image.Metadata;
import motiondeblur.format.io.PendingFile;
import motiondeblur.format.tiff.TiffWriter;

/** Keeps planes of different sizes on the disk until the rectangle that holds them all is known. */
final class PlaneSpool implements AutoCloseable {

  private static final int PLACE_BYTES = 4 * Integer.BYTES;

  private final PendingFile file;
  private final Depth depth;
  private Rectangle bounds;
  private long length;

  /** The planes hold floats, or packed RGB. */
  PlaneSpool(Path target, Depth depth) {
    this.depth = depth;
    file = new PendingFile(target);
  }

  void add(int left, int top, ImageProcessor plane) {
    Rectangle place = new Rectangle(left, top, plane.getWidth(), plane.getHeight());
    ByteBuffer record = ByteBuffer.allocate(PLACE_BYTES + depth.bytes * plane.getPixelCount());
    record.putInt(place.x).putInt(place.y).putInt(place.width).putInt(place.height);
    IntStream.range(0, plane.getPixelCount()).forEach(i -> record.putInt(plane.get(i)));
    file.write(length, record.array());
    length += record.capacity();
    bounds = bounds == null ? place : bounds.union(place);
  }

  Rectangle bounds() {
    return bounds;
  }

  /** Writes each plane in its place on a canvas of zeros that covers {@link #bounds()}. */
  void writeTo(PendingFile target, Metadata metadata) {
    TiffWriter writer = new TiffWriter(target, bounds.width, bounds.height, depth, false, metadata);
    for (long position = 0; position < length;) {
      ByteBuffer head = read(position, PLACE_BYTES);
      Rectangle place = new Rectangle(head.getInt(), head.getInt(), head.getInt(), head.getInt());
      IntBuffer pixels = read(position + PLACE_BYTES, depth.bytes * place.width * place.height).asIntBuffer();
      position += PLACE_BYTES + (long) depth.bytes * pixels.capacity();
      ImageProcessor canvas = ImageStack.create(bounds.width, bounds.height, 1, depth.bits).getProcessor(1);
      IntStream.range(0, pixels.capacity()).forEach(i -> canvas.set(place.x - bounds.x + i % place.width,
          place.y - bounds.y + i / place.width, pixels.get(i)));
      writer.append(canvas.getPixels());
    }
  }

  @Override
  public void close() {
    file.close();
  }

  private ByteBuffer read(long position, int count) {
    byte[] bytes = new byte[count];
    file.read(position, bytes);
    return ByteBuffer.wrap(bytes);
  }
}
