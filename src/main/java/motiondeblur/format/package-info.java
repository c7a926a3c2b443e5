/**
 * Reads and writes image and kernel files. Internal: its public classes serve the layers above.
 *
 * <p>{@link motiondeblur.format.ImageFormat} picks the reader for a file, and {@link motiondeblur.format.PagedStack}
 * offers what it reads as a virtual stack. Imports point from here to the readers in {@code bioformats},
 * {@code photo}, {@code science} and {@code tiff}, from those to {@code image}, and from there to {@code io}.
 */
package motiondeblur.format;
