/**
 * Reads TIFF and the dialects that microscopes write, and writes TIFF in ImageJ's layout. Internal.
 *
 * <p>{@link motiondeblur.format.tiff.TiffFile} checks the pages and finds their axes and calibration;
 * {@link motiondeblur.format.tiff.TiffWriter} writes a plane at a time.
 */
package motiondeblur.format.tiff;
