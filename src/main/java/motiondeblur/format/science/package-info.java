/**
 * Reads FITS and DICOM files as ImageJ shows them. ImageJ's own readers are not used: they hold every plane in
 * memory, fill a short file with zeros, open dialogs, and ignore FITS's value scale. Internal.
 */
package motiondeblur.format.science;
