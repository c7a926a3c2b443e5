/**
 * The readers of everyday formats, and the JPEG and PNG writers. Internal.
 */
package motiondeblur.format.photo;
