package motiondeblur.batch;

import ij.process.FloatProcessor;
import java.awt.Rectangle;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import motiondeblur.format.image.Depth;
import motiondeblur.format.image.Metadata;
import motiondeblur.format.io.PendingFile;
import motiondeblur.format.tiff.TiffWriter;

/** Keeps float planes of different sizes on the disk until the rectangle that holds them all is known. */
final class PlaneSpool implements AutoCloseable {

  private static final int PLACE_BYTES = 4 * Integer.BYTES;

  private final PendingFile file;
  private Rectangle bounds;
  private long length;

  PlaneSpool(Path target) {
    file = new PendingFile(target);
  }

  void add(Rectangle place, float[] pixels) {
    ByteBuffer record = ByteBuffer.allocate(PLACE_BYTES + Float.BYTES * pixels.length);
    record.putInt(place.x).putInt(place.y).putInt(place.width).putInt(place.height).asFloatBuffer().put(pixels);
    file.write(length, record.array());
    length += record.capacity();
    bounds = bounds == null ? place : bounds.union(place);
  }

  Rectangle bounds() {
    return bounds;
  }

  /** Writes each plane in its place on a canvas of zeros that covers {@link #bounds()}. */
  void writeTo(PendingFile target, Metadata metadata) {
    TiffWriter writer = new TiffWriter(target, bounds.width, bounds.height, Depth.FLOAT, false, metadata);
    for (long position = 0; position < length;) {
      ByteBuffer head = read(position, PLACE_BYTES);
      Rectangle place = new Rectangle(head.getInt(), head.getInt(), head.getInt(), head.getInt());
      float[] pixels = new float[place.width * place.height];
      read(position + PLACE_BYTES, Float.BYTES * pixels.length).asFloatBuffer().get(pixels);
      position += PLACE_BYTES + Float.BYTES * pixels.length;
      FloatProcessor canvas = new FloatProcessor(bounds.width, bounds.height);
      canvas.insert(new FloatProcessor(place.width, place.height, pixels), place.x - bounds.x, place.y - bounds.y);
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
