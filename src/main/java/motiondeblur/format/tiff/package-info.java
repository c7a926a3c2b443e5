/**
 * Reads TIFF and the dialects that microscopes write, and writes TIFF in ImageJ's layout. Internal.
 *
 * <p>{@link motiondeblur.format.tiff.TiffFile} takes its pages from a {@code PageList}, which checks them, and their
 * axes and calibration from the writer's {@code Dialect}. {@code PageDecoder} hands the library one page at a time.
 * {@link motiondeblur.format.tiff.TiffWriter} writes a plane at a time.
 */
package motiondeblur.format.tiff;
